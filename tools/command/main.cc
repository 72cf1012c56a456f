// The elsat command.

#include <cerrno>
#include <csignal>
#include <cstdio>
#include <cstdlib>
#include <exception>
#include <mutex>
#include <new>

#ifdef ELSAT_MIMALLOC
#include <mimalloc.h>
#include <sys/mman.h>
#include <unistd.h>
#endif

#include "elsat/tools/command/log.h"
#include "elsat/tools/command/tasks/tasks.h"

namespace elsat {
namespace {

ExitStatus RunTask(Session& session) {
  const Task task = session.options().task;
  if (task != Task::kListLogics && task != Task::kConvert) session.RequireAbleLogic();
  switch (task) {
    case Task::kClassify:
      return session.logic().abilities.classes ? RunClassify(session) : RunConsistent(session);
    case Task::kRealize:
    case Task::kProperties:
      return RunClassify(session);
    case Task::kConsistent:
      return RunConsistent(session);
    case Task::kSatisfiable:
      return RunSatisfiable(session);
    case Task::kEntails:
      return RunEntails(session);
    case Task::kQuery:
      return RunQuery(session);
    case Task::kSearch:
      return RunSearch(session);
    case Task::kExplain:
      return RunExplain(session);
    case Task::kExplainEach:
      return RunExplainEach(session);
    case Task::kExplainClash:
      return RunExplainClash(session);
    case Task::kDiagnose:
      return RunDiagnose(session);
    case Task::kCheck:
      return RunCheck(session);
    case Task::kConvert:
    case Task::kReason:
      return RunRelease(session);
    case Task::kExtract:
      return RunExtract(session);
    case Task::kRelations:
      return RunRelations(session);
    case Task::kDiff:
      return RunDiff(session);
    case Task::kCompareLogic:
      return RunCompareLogic(session);
    case Task::kDerive:
      return RunDerive(session);
    case Task::kTranslate:
      return RunTranslate(session);
    case Task::kListLogics:
      return RunListLogics(session);
  }
  return kExitBadInput;
}

ExitStatus Run(int argc, const char* const* argv) {
  const std::optional<Options> options = ParseOptions(argc, argv);
  if (!options) {
    if (std::fflush(stdout) != 0) throw Error("cannot write to standard output");
    return kExitYes;
  }
  SetVerbosity(options->quiet, options->verbose);
  Session session(*options);
  const ExitStatus status = RunTask(session);
  session.Finish();
  // Freeing millions of contexts one by one would add a tenth to the run.
  std::fflush(nullptr);
  std::_Exit(status);
}

// Reports the exception that is being handled.
ExitStatus ReportFailure() {
  try {
    throw;
  } catch (const Undecided& undecided) {
    LogError(undecided.location(), undecided.message());
  } catch (const Error& error) {
    LogError(error.location(), error.message());
    return kExitBadInput;
  } catch (const std::bad_alloc&) {
    LogError({}, "out of memory");
  } catch (const std::exception& failure) {
    const bool lacks_threads = std::string_view(failure.what()).starts_with("pthread_create");
    LogError({}, lacks_threads ? "out of memory or processes for more threads; lower --threads"
                               : failure.what());
  }
  return kExitUndecided;
}

// oneTBB starts threads from its own, where nothing can catch a failure to do so.
[[noreturn]] void OnUncaughtException() {
  static std::mutex first;
  first.lock();
  if (!std::current_exception()) std::abort();
  std::_Exit(ReportFailure());
}

void TuneAllocator() {
#ifdef ELSAT_MIMALLOC
  mi_option_enable(mi_option_large_os_pages);
  // That comes too late for the first segment, whose page faults are a tenth of a short run. Huge
  // pages for all of it would round up too many tables.
  constexpr size_t kEarlyBytes = size_t{12} << 20;
  void* const early = mi_malloc_aligned(kEarlyBytes, getpagesize());
  madvise(early, kEarlyBytes, MADV_HUGEPAGE);
  mi_free(early);
  // Its operator new would abort instead of throwing.
  mi_register_error(
      [](int error, void* /*argument*/) {
        if (error != ENOMEM) return;
        std::fputs("elsat: error: out of memory\n", stderr);
        std::_Exit(kExitUndecided);
      },
      nullptr);
#endif
}

}  // namespace
}  // namespace elsat

int main(int argc, char** argv) {
  elsat::TuneAllocator();
  std::set_terminate(elsat::OnUncaughtException);
  std::signal(SIGPIPE, SIG_DFL);  // a closed pipe ends the run quietly, whatever the parent chose
  std::signal(SIGXFSZ, SIG_IGN);  // a limit on the size of files is an error like a full disk
  try {
    return elsat::Run(argc, argv);
  } catch (const std::exception&) {
    return elsat::ReportFailure();
  }
}
