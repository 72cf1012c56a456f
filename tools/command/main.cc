// The elsat command.

#include <cerrno>
#include <cstdio>
#include <cstdlib>
#include <new>

#ifdef ELSAT_MIMALLOC
#include <mimalloc.h>
#endif

#include "elsat/tools/command/log.h"
#include "elsat/tools/command/tasks.h"

namespace elsat {
namespace {

ExitStatus RunTask(Session& session) {
  const Task task = session.options().task;
  if (task != Task::kListLogics) {
    if (session.options().HasProgram()) return RunProgram(session);
    if (session.logic().solve) return RunTheory(session);
  }
  switch (task) {
    case Task::kClassify:
    case Task::kRealize:
      return RunClassify(session);
    case Task::kConsistent:
      return RunConsistent(session);
    case Task::kSatisfiable:
      return RunSatisfiable(session);
    case Task::kEntails:
      return RunEntails(session);
    case Task::kQuery:
      return RunQuery(session);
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
    case Task::kTranslate:
      throw Error("--translate goes with an ontology and a .folp file, which may be empty");
    case Task::kListLogics:
      return RunListLogics(session);
  }
  return kExitBadInput;
}

ExitStatus Run(int argc, const char* const* argv) {
  const std::optional<Options> options = ParseOptions(argc, argv);
  if (!options) return kExitYes;
  SetVerbosity(options->quiet, options->verbose);
  Session session(*options);
  const ExitStatus status = RunTask(session);
  session.Finish();
  // Freeing millions of contexts one by one would add a tenth to the run.
  std::fflush(nullptr);
  std::_Exit(status);
}

}  // namespace
}  // namespace elsat

int main(int argc, char** argv) {
#ifdef ELSAT_MIMALLOC
  mi_option_enable(mi_option_large_os_pages);
  // Its operator new would abort instead of throwing.
  mi_register_error(
      [](int error, void* /*argument*/) {
        if (error != ENOMEM) return;
        std::fputs("elsat: error: out of memory\n", stderr);
        std::_Exit(elsat::kExitUndecided);
      },
      nullptr);
#endif
  try {
    return elsat::Run(argc, argv);
  } catch (const elsat::Undecided& undecided) {
    elsat::LogError(undecided.location(), undecided.message());
    return elsat::kExitUndecided;
  } catch (const elsat::Error& error) {
    elsat::LogError(error.location(), error.message());
    return elsat::kExitBadInput;
  } catch (const std::bad_alloc&) {
    elsat::LogError({}, "out of memory");
    return elsat::kExitUndecided;
  } catch (const std::exception& failure) {
    elsat::LogError({}, failure.what());
    return elsat::kExitUndecided;
  }
}
