// Logic::Below for a logic that has no better way than to ask.
#pragma once

#include <vector>

#include "elsat/rules/logic.h"

namespace elsat {

inline Logic::Extension ExtensionByEntailment(Logic& logic, const Signature& signature,
                                              TermId expression) {
  std::vector<Inclusion> questions;
  for (const TermId named : signature.classes) questions.push_back({named, expression});
  for (const TermId one : signature.individuals) questions.push_back({one, expression});
  const std::vector<bool> holds = logic.Entails(questions);
  Logic::Extension below;
  for (size_t at = 0; at < holds.size(); ++at) {
    if (!holds[at]) continue;
    if (at < signature.classes.size()) {
      below.classes.emplace_back(at);
    } else {
      below.individuals.emplace_back(at - signature.classes.size());
    }
  }
  return below;
}

}  // namespace elsat
