#include "elsat/rules/answers.h"

#include <algorithm>

#include "elsat/base/rows.h"

namespace elsat {

std::vector<TermId> SubjectsOf(const Signature& signature) {
  std::vector<TermId> subjects = signature.classes;
  subjects.insert(subjects.end(), signature.individuals.begin(), signature.individuals.end());
  return subjects;
}

std::vector<bool> SubjectsUnder(TermId expression, Logic& logic, const Signature& signature) {
  std::vector<Inclusion> questions;
  for (const TermId subject : SubjectsOf(signature)) questions.push_back({subject, expression});
  return logic.Entails(questions);
}

Logic::Extension ExtensionOf(const std::vector<bool>& under, const Signature& signature) {
  Logic::Extension below;
  for (size_t at = 0; at < under.size(); ++at) {
    if (!under[at]) continue;
    if (at < signature.classes.size()) {
      below.classes.emplace_back(at);
    } else {
      below.individuals.emplace_back(at - signature.classes.size());
    }
  }
  return below;
}

void MarkAsserted(std::vector<Relation>& relations, const LogicInput& input,
                  absl::FunctionRef<TermId(TermId)> stand_in) {
  SortUnique(relations);
  const Terms& terms = input.ontology.terms();
  for (const AxiomId axiom : input.axioms) {
    const TermId term = input.ontology.term(axiom);
    const Kind kind = terms.kind(term);
    if (kind != Kind::kObjectPropertyAssertion && kind != Kind::kDataPropertyAssertion) continue;
    const Relation stated{terms.operand(term, 1), terms.operand(term, 0),
                          stand_in(terms.operand(term, 2))};
    const auto found = std::ranges::lower_bound(relations, stated);
    if (found != relations.end() && *found == stated) found->asserted = true;
  }
}

}  // namespace elsat
