#include "elsat/tools/command/tasks/verdict.h"

#include <string>

#include "elsat/reports/witness.h"
#include "elsat/reports/wording.h"
#include "elsat/rules/tree_logic.h"

namespace elsat {

using enum Format;

void RequireVerdictFormat(const Options& options, bool with_witness) {
  options.RequireFormat({kText, with_witness ? kDot : kTsv, kJson});
}

std::optional<Witness> AskedWitness(Session& session, TermId expression) {
  if (!session.options().witness) return std::nullopt;
  TreeLogic* const logic = session.reasoner().tree_logic();
  if (logic == nullptr) throw Error("--witness needs a logic that finds models; add --logic shif");
  if (!session.reasoner().IsSatisfiable(expression)) return std::nullopt;
  Witness witness = logic->WitnessOf(expression, session.names());
  if (!session.covered()) witness.note += " It may break the axioms that are beyond the logic.";
  return witness;
}

ExitStatus WriteVerdict(Session& session, bool holds, std::string_view yes, std::string_view no,
                        const std::optional<Witness>& witness) {
  const Format format = session.options().format;
  const std::string word(holds ? yes : no);
  if (format == kJson) {
    const std::string verdict = JsonVerdict(yes, holds, session.covered());
    session.output().Write(witness ? WitnessJson(*witness, verdict) : verdict);
  } else if (format == kDot) {
    session.output().Write(witness ? WitnessDot(*witness)
                                   : "digraph witness {\n  " + word + " [shape=plaintext];\n}\n");
  } else {
    session.output().Write(word + '\n' + (witness ? WitnessText(*witness) : ""));
  }
  return holds ? kExitYes : kExitNo;
}

}  // namespace elsat
