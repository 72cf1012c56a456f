// The rules that join the subsumers of one context. The public members find their premises.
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

  template <typename Out>
  [[gnu::always_inline]] void JoinTold(Subsumption premise, Out& out) const {
    for (const Trigger& told : concepts_.triggers(premise.super(), List::kTold)) {
      if (!Out::kRecording || !concepts_.IsShortcut(told)) ApplyTold(premise, told, out);
    }
  }

  template <typename Out>
  void JoinConjunctions(Context& context, ConceptId root, Out& out) const {
    context.conjunctions.Join(context.subsumers, concepts_, Conjoiner(root, out));
  }

  // For a subsumer that a question has put in more conjunctions.
  template <typename Out>
  void RejoinConjunctions(Context& context, Subsumption premise, Out& out) const {
    ConjunctionJoin::Scan(premise.super(), List::kCommoner, context.subsumers.probe(), concepts_,
                          Conjoiner(premise.sub(), out));
  }

  // All conjunctions that the premise is an operand of, in a context that is saturated.
  template <typename Out>
  void FollowConjunctions(Context& context, Subsumption premise, Out& out) const {
    context.conjunctions.FindAll(premise.super(), context.subsumers, concepts_,
                                 Conjoiner(premise.sub(), out));
  }

  template <typename Out>
  [[gnu::always_inline]] void JoinDisjointGroups(Context& context, Subsumption premise,
                                                 Out& out) const {
    for (const Trigger& group : concepts_.triggers(premise.super(), List::kDisjointGroups)) {
      JoinGroup(context, premise, group, out);
    }
  }

 private:
  template <typename Out>
  void JoinGroup(Context& context, Subsumption premise, const Trigger& group, Out& out) const {
    Concepts& members = context.extras->disjoint_members[group.key];
    if (!Out::kRecording && members.size() > 1) return;
    if (std::ranges::count(members, premise.super()) != 0) return;
    for (const ConceptId member : members) {
      ApplyDisjointness(premise, {premise.sub(), member}, group, out);
    }
    members.push_back(premise.super());
  }

  //  C ⊑ D    D ⊑ E is told
  //  ───────────────────────
  //          C ⊑ E
  template <typename Out>
  void ApplyTold(Subsumption premise, const Trigger& told, Out& out) const {
    const AxiomId axiom = concepts_.AxiomOf(told);
    const bool bundle = concepts_.nature(premise.super()) == Nature::kBundle;
    out.Derive(Subsumption(premise.sub(), told.result),
               axiom    ? Rule::kTold
               : bundle ? Rule::kUnfolding
                        : Rule::kTautology,
               axiom, premise);
  }

  //  C ⊑ D    C ⊑ D'    D ⊓ D' ⊑ E is told
  //  ──────────────────────────────────────
  //                  C ⊑ E
  template <typename Out>
  void Conjoin(Subsumption one, Subsumption other, const Trigger& told, Out& out) const {
    const bool partial = concepts_.nature(told.result) == Nature::kPartial;
    out.Derive(Subsumption(one.sub(), told.result),
               partial ? Rule::kPartialConjunction : Rule::kConjunction, concepts_.AxiomOf(told),
               std::min(one, other), std::max(one, other));
  }

  //  C ⊑ D    C ⊑ D'    D and D' are in one disjoint group
  //  ──────────────────────────────────────────────────────
  //                          C ⊑ ⊥
  template <typename Out>
  void ApplyDisjointness(Subsumption one, Subsumption other, const Trigger& group, Out& out) const {
    out.Derive(Subsumption(one.sub(), kBottom), Rule::kDisjointness, concepts_.AxiomOf(group),
               std::min(one, other), std::max(one, other));
  }

  template <typename Out>
  auto Conjoiner(ConceptId root, Out& out) const {
    return [this, root, &out](ConceptId operand, const Trigger& told) {
      Conjoin({root, operand}, {root, told.partner()}, told, out);
    };
  }

  const ConceptGraph& concepts_;
};

}  // namespace elsat::el
