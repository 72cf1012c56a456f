// The tasks whose answer is a yes or a no, in any logic.

#include "elsat/automata/looping/enriched.h"
#include "elsat/reasoner/explain/words.h"
#include "elsat/reports/witness.h"
#include "elsat/tools/command/tasks/tasks.h"

namespace elsat {
namespace {

using enum Format;

// A logic that cannot explain shows a witness unasked, as the only reason that it can give.
bool ShowsWitnessUnasked(const Abilities& logic) { return logic.witnesses && !logic.explanations; }

void CheckVerdictUsage(Session& session) {
  const Options& options = session.options();
  const LogicEntry& logic = session.logic();
  if (options.witness && !logic.abilities.witnesses) {
    throw Error("the logic " + logic.name + " has no witness to show" +
                (logic.abilities.classes ? "; --logic shif finds models" : ""));
  }
  ShowsWitnessUnasked(logic.abilities)
      ? options.RequireFormat({kText, kTsv, kJson, kDot})
      : options.RequireFormat({kText, options.witness ? kDot : kTsv, kJson});
  const std::string& path = options.explanation.automaton;
  if (!path.empty() && !HasExtension(path, ".json") && !HasExtension(path, ".dot")) {
    throw Error("for the logic " + logic.name +
                ", the file of --automaton must end in .json or .dot");
  }
}

// owl:Thing stands for the input as a whole.
ExitStatus Decide(Session& session, TermId subject, std::string_view yes, std::string_view no,
                  absl::FunctionRef<bool()> decide) {
  const Options& options = session.options();
  Logic& logic = session.reasoner().logic();
  if (const std::string& path = options.explanation.automaton; !path.empty()) {
    session.RequireNoInput(path);
    Output file(path);
    const EnrichedAutomaton& automaton = logic.AcceptorOf(subject);
    file.Write(HasExtension(path, ".json") ? ToJson(automaton) : ToDot(automaton));
    file.Commit();
  }
  session.monitor().Phase("saturate");
  const bool holds = decide();
  std::optional<Witness> witness;
  if (holds && options.format != kTsv &&
      (options.witness || ShowsWitnessUnasked(logic.abilities()))) {
    witness = logic.WitnessOf(subject, session.names());
    if (!session.covered()) witness->note += " It may break the axioms that are beyond the logic.";
  }
  session.output().Write(VerdictReport(holds, yes, no, witness, session.style()));
  return holds ? kExitYes : kExitNo;
}

}  // namespace

ExitStatus RunConsistent(Session& session) {
  CheckVerdictUsage(session);
  return Decide(session, kThing, "consistent", "inconsistent",
                [&] { return session.reasoner().IsConsistent(); });
}

ExitStatus RunSatisfiable(Session& session) {
  CheckVerdictUsage(session);
  const Abilities& logic = session.logic().abilities;
  const TermId subject =
      ParseSubject(session.options().task_arguments[0], logic, session.ontology(), session.names());
  session.ReportGaps(session.reasoner().GapsOf({subject, kNothing}));
  const ExitStatus status = Decide(session, subject, "satisfiable", "unsatisfiable",
                                   [&] { return session.reasoner().IsSatisfiable(subject); });
  if (logic.classes) session.WarnIfInconsistent();
  return status;
}

}  // namespace elsat
