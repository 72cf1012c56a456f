// The tasks on a forest logic program, alone or with an ontology.

#include <absl/strings/ascii.h>

#include <algorithm>
#include <optional>

#include "elsat/base/printable.h"
#include "elsat/ontology/io/archive.h"
#include "elsat/rules/search/folp/automaton.h"
#include "elsat/rules/search/folp/hybrid.h"
#include "elsat/rules/search/folp/search/emptiness.h"
#include "elsat/tools/command/log.h"
#include "elsat/tools/command/tasks/tasks.h"
#include "elsat/tools/command/tasks/verdict.h"

namespace elsat {
namespace {

bool IsProgramFile(std::string_view path) { return UnpackedName(path).ends_with(".folp"); }

void CheckUsage(const Options& options) {
  if (!options.logic.empty() && options.logic != "folp") {
    throw Error("a .folp file is a forest logic program, so --logic " + options.logic +
                " does not apply");
  }
  if (options.task == Task::kExplain || options.task == Task::kExplainEach ||
      options.task == Task::kExplainClash || options.task == Task::kDiagnose) {
    throw Error(options.task_name +
                " does not apply to forest logic programs: justifications need monotonicity, and "
                "negation as failure has none. --satisfiable shows a witness, with the rule that "
                "supports each atom");
  }
  if (options.task != Task::kClassify && options.task != Task::kConsistent &&
      options.task != Task::kSatisfiable && options.task != Task::kTranslate) {
    throw Error(options.task_name +
                " does not apply to forest logic programs; choose --satisfiable, --consistent or "
                "--translate");
  }
  const std::string& automaton = options.explanation.automaton;
  if (!automaton.empty() && !HasExtension(automaton, ".json") && !HasExtension(automaton, ".dot")) {
    throw Error("for a forest logic program, the file of --automaton must end in .json or .dot");
  }
  if (options.task == Task::kTranslate) return options.RequireFormat({Format::kText});
  options.RequireFormat({Format::kText, Format::kTsv, Format::kJson, Format::kDot});
}

class ProgramRun {
 public:
  // With --logic folp, standard input is a program, and so is the first file if none says it is.
  explicit ProgramRun(Session& session) : session_(session), options_(session.options()) {
    const bool marked = std::ranges::any_of(options_.files, IsProgramFile);
    std::vector<std::string> programs;
    std::vector<std::string> ontologies;
    for (const std::string& file : options_.files) {
      const bool is_program =
          IsProgramFile(file) ||
          (options_.logic == "folp" && (file == "-" || (!marked && programs.empty())));
      (is_program ? programs : ontologies).push_back(file);
    }
    session.monitor().Phase("read");
    folp::Reader::Rename rename;
    if (!ontologies.empty()) {
      hybrid_.emplace(ontology_.emplace(LoadOntology(ontologies, session.load_options())));
      rename = std::bind_front(&folp::Hybrid::Rename, &*hybrid_);
      if (const auto warning = hybrid_->WarnOfUniqueNames())
        LogWarning(warning->location, warning->message);
    }
    for (const std::string& file : programs) {
      const Source source = Source::Open(file, session.cancellation());
      source.RequireUtf8();
      reader_.Read(source.text(), source.name(), rename);
    }
    if (!programs.empty() && reader_.program().rules.empty())
      LogWarning({programs.back()}, "there are no rules");
    if (hybrid_) hybrid_->Translate(reader_);
  }

  ExitStatus Translate() {
    for (const folp::Rule& rule : reader_.program().rules) {
      session_.output().Write(rule.text + "  % " + Printable(rule.place.ToString()) + '\n');
    }
    return kExitYes;
  }

  ExitStatus Decide() {
    const folp::Program& program = reader_.program();
    const bool asks = options_.task == Task::kSatisfiable;
    const folp::Predicate wanted = asks ? Resolve(options_.task_arguments[0]) : folp::Predicate();
    std::optional<folp::ProgramAutomaton> automaton;
    if (const std::string& path = options_.explanation.automaton; !path.empty()) {
      session_.RequireNoInput(path);
      Output file(path);
      const EnrichedAutomaton& built =
          automaton.emplace(program, wanted, session_.cancellation()).automaton();
      file.Write(HasExtension(path, ".json") ? ToJson(built) : ToDot(built));
      file.Commit();
    }
    session_.monitor().Phase("search");
    const auto answer = folp::FindAnswerSet(program, wanted, session_.cancellation());
    if (const auto forest =
            automaton && answer && options_.verbose ? automaton->ForestOf(*answer) : std::nullopt) {
      const bool accepted = Accepts(automaton->automaton(), *forest, session_.cancellation());
      LogDetail(std::string("the automaton ") + (accepted ? "accepts" : "rejects") +
                " the forest of the witness");
    }
    session_.monitor().Phase("write");
    std::optional<Witness> witness;
    if (answer && options_.format != Format::kTsv)
      witness = folp::WitnessOf(*answer, program, wanted);
    return WriteVerdict(session_, answer.has_value(), asks ? "satisfiable" : "consistent",
                        asks ? "unsatisfiable" : "inconsistent", witness);
  }

 private:
  folp::Predicate Resolve(std::string name) {
    if (hybrid_ && !name.empty()) {
      if (name[0] == ':') name.erase(0, 1);
      name[0] = absl::ascii_tolower(name[0]);
      name = hybrid_->Rename(name, folp::Arity::kUnary, {});
    }
    if (const folp::Predicate found = reader_.Find(name, folp::Arity::kUnary)) return found;
    constexpr size_t kMostListed = 12;
    std::string known;
    size_t count = 0;
    for (const folp::Program::PredicateInfo& info : reader_.program().predicates) {
      if (info.binary || info.auxiliary || ++count > kMostListed) continue;
      known += (count == 1 ? "; there are " : ", ") + info.name;
    }
    throw Error("the program has no unary predicate \"" + name + '"' + known +
                (count > kMostListed ? " and more" : ""));
  }

  Session& session_;
  const Options& options_;
  std::optional<Ontology> ontology_;
  std::optional<folp::Hybrid> hybrid_;
  folp::Reader reader_{session_.cancellation()};
};

}  // namespace

ExitStatus RunProgram(Session& session) {
  CheckUsage(session.options());
  ProgramRun run(session);
  return session.options().task == Task::kTranslate ? run.Translate() : run.Decide();
}

}  // namespace elsat
