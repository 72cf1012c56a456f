// Finds the concepts whose having an instance would tell something new about an individual.
#pragma once

#include <absl/container/flat_hash_set.h>

#include <vector>

#include "elsat/rules/calculi/el/calculus/assertion.h"
#include "elsat/rules/calculi/el/calculus/context.h"
#include "elsat/rules/calculi/el/index/index.h"

namespace elsat::el {

// If C ⊑ {a}, then a is a C only where C has an instance. That is so wherever a concept that leads
// to C has one, and the subsumers of a concept may be found by supposing that it has. Only such
// concepts need that second, conditional saturation.
//
// Returns the roots that lead to some C ⊑ {a} for which matters(C's context, a's context) holds.
template <typename AnySaturation, typename Matters>
absl::flat_hash_set<ConceptId> RootsThatReachNominals(const Index& index,
                                                      const AnySaturation& saturation,
                                                      Matters matters) {
  absl::flat_hash_set<ConceptId> roots;
  std::vector<ConceptId> todo;
  const auto add = [&](ConceptId root) {
    const bool exists = root == kTop || index.concepts.nature(root) == Nature::kNominal;
    if (!exists && roots.insert(root).second) todo.push_back(root);
  };
  for (const ConceptId nominal : index.nominals) {
    const Context* const individual = saturation.Find(ContextOf(nominal));
    if (individual == nullptr || individual->extras.get() == nullptr) continue;
    for (const ConceptId alias : individual->extras.get()->aliases) {
      if (matters(*saturation.Find(ContextOf(alias)), *individual)) add(alias);
    }
  }
  while (!todo.empty()) {
    const Context& context = *saturation.Find(ContextOf(todo.back()));
    todo.pop_back();
    for (const Context::Predecessors& links : context.predecessors) {
      for (const ConceptId source : links.sources) add(source);
    }
  }
  return roots;
}

}  // namespace elsat::el
