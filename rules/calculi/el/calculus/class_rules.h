// The rules that join the subsumers of one context.
#pragma once

#include <algorithm>
#include <span>

#include "elsat/rules/calculi/el/calculus/assertion.h"
#include "elsat/rules/calculi/el/calculus/context.h"
#include "elsat/rules/calculi/el/calculus/rule_names.h"
#include "elsat/rules/calculi/el/index/index.h"

namespace elsat::el {

class ClassRules {
 public:
  explicit ClassRules(const Index& index) : concepts_(index.concepts) {}

  //  C ⊑ D    D ⊑ E is told
  //  ───────────────────────
  //          C ⊑ E
  template <typename Out>
  void ApplyTold(Assertion premise, Out& out) const {
    const bool bundle = concepts_.nature(premise.other()) == Nature::kBundle;
    for (const Trigger& told : concepts_.triggers(premise.other(), List::kTold)) {
      if (Out::kRecording && concepts_.IsShortcut(told)) continue;
      const AxiomId axiom = concepts_.AxiomOf(told);
      const Rule rule = axiom ? Rule::kTold : bundle ? Rule::kUnfolding : Rule::kTautology;
      out.Derive(Subsumption(premise.home(), told.result), rule, axiom, premise);
    }
  }

  //  C ⊑ D    C ⊑ D'    D ⊓ D' ⊑ E is told
  //  ──────────────────────────────────────
  //                  C ⊑ E
  template <typename Out>
  void ConjoinWith(MarkedSet<ConceptId>::Probe holds, Assertion premise, List partners,
                   Out& out) const {
    for (const Trigger& pair : concepts_.triggers(premise.other(), partners)) {
      if (!holds(pair.partner())) continue;
      const bool partial = concepts_.nature(pair.result) == Nature::kPartial;
      const Assertion other = Subsumption(premise.home(), pair.partner());
      out.Derive(Subsumption(premise.home(), pair.result),
                 partial ? Rule::kPartialConjunction : Rule::kConjunction, concepts_.AxiomOf(pair),
                 std::min(premise, other), std::max(premise, other));
    }
  }

  // Joins from the smaller side. A concept like "finding" is in more conjunctions than a context
  // has subsumers, so instead of reading its list, each subsumer looks for its commoner partners.
  // That also serves all the subsumers that have been added but not yet applied.
  template <typename Out>
  void Conjoin(Context& context, Assertion premise, Out& out) const {
    const size_t commoner = concepts_.triggers(premise.other(), List::kCommoner).size();
    const size_t rarer = concepts_.triggers(premise.other(), List::kRarer).size();
    context.commoner_count += commoner;
    if (commoner + rarer == 0 || context.applied_count <= context.conjoined_count) return;
    const auto holds = context.subsumers.probe();
    const std::span<const ConceptId> subsumers = context.subsumers.members();
    if (rarer <= context.commoner_count + 4 * subsumers.size()) {
      ConjoinWith(holds, premise, List::kCommoner, out);
      ConjoinWith(holds, premise, List::kRarer, out);
      return;
    }
    for (const ConceptId subsumer : subsumers) {
      ConjoinWith(holds, Subsumption(premise.home(), subsumer), List::kCommoner, out);
    }
    context.conjoined_count = subsumers.size();
  }

  //  C ⊑ D    C ⊑ D'    D and D' are in one disjoint group
  //  ──────────────────────────────────────────────────────
  //                          C ⊑ ⊥
  template <typename Out>
  void ApplyDisjointness(Context& context, Assertion premise, Out& out) const {
    for (const Trigger& group : concepts_.triggers(premise.other(), List::kDisjointGroups)) {
      Concepts& members = context.extras->disjoint_members[group.key];
      if (!Out::kRecording && members.size() > 1) continue;
      if (std::ranges::count(members, premise.other()) != 0) continue;
      for (const ConceptId member : members) {
        const Assertion other = Subsumption(premise.home(), member);
        out.Derive(Subsumption(premise.home(), kBottom), Rule::kDisjointness,
                   concepts_.AxiomOf(group), std::min(premise, other), std::max(premise, other));
      }
      members.push_back(premise.other());
    }
  }

 private:
  const ConceptGraph& concepts_;
};

}  // namespace elsat::el
