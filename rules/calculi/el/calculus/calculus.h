// The calculus for EL, after Kazakov, Krötzsch and Simančík, "The Incredible ELK": which rules an
// assertion sets off.
//
// C and D are the roots of contexts. Whatever in OWL 2 EL has no rule reaches the rules as told
// inclusions; see index/translator.h.
#pragma once

#include <algorithm>
#include <optional>

#include "elsat/engine/rule_system.h"
#include "elsat/rules/calculi/el/calculus/class_rules.h"
#include "elsat/rules/calculi/el/calculus/link_rules.h"
#include "elsat/rules/calculi/el/calculus/nominal_rules.h"

namespace elsat::el {

class Calculus {
 public:
  using Assertion = el::Assertion;
  using Context = el::Context;
  using Workspace = MarkedSet<ConceptId>::Marks;

  // `chains` is the index's table for recording, or that for saturation.
  Calculus(const Index& index, const Compositions& chains)
      : index_(index),
        concepts_(index.concepts),
        chains_(chains),
        classes_(index),
        links_(index, chains),
        nominals_(index) {}

  Workspace MakeWorkspace() const { return Workspace(concepts_.size()); }

  static ContextId Home(Assertion assertion) { return ContextOf(assertion.home()); }

  bool IsClash(Assertion assertion) const {
    return assertion == Subsumption(assertion.home(), kBottom) &&
           nominals_.AlwaysNonempty(assertion.home());
  }

  // A clash can arise in anything that must exist, so those contexts are always needed.
  template <Sink<Assertion> Out>
  void Initialize(Out& out) const {
    out.Demand(ContextOf(kTop));
    for (const ConceptId nominal : index_.nominals) out.Demand(ContextOf(nominal));
  }

  //  ───────   ───────   ──────────────   ────────────────
  //   C ⊑ C     C ⊑ ⊤     ⊤ is nonempty    {a} is nonempty
  template <Sink<Assertion> Out>
  void Start(ContextId context, Out& out) const {
    if (context.index() >= kFirstRoleContext) {
      return links_.ExtendInclusion(RoleId(context.index() - kFirstRoleContext), std::nullopt, out);
    }
    const ConceptId root(context.index());
    out.Derive(Subsumption(root, root), Rule::kStart, kNoAxiom);
    if (!index_.IsDataRange(root)) out.Derive(Subsumption(root, kTop), Rule::kStart, kNoAxiom);
    if (!index_.nominals.empty() && nominals_.AlwaysNonempty(root)) {
      out.Derive(Nonempty(root), Rule::kStart, kNoAxiom);
    }
  }

  [[gnu::always_inline]] bool Add(Context& context, Assertion assertion) const {
    if (assertion.form() == Form::kSubsumption) [[likely]] {
      return context.subsumers.Insert(assertion.other());
    }
    if (assertion.form() == Form::kNonempty) return !std::exchange(context.nonempty, true);
    // Only composition can go round in circles: the other links come from one subsumer each.
    const bool recurs = assertion.form() == Form::kSubRole ||
                        (assertion.form() != Form::kRevisit && assertion.form() != Form::kAlias &&
                         chains_.IsComposed(assertion.role()));
    return !recurs || context.extras->seen.insert(assertion.key()).second;
  }

  [[gnu::always_inline]] void Anticipate(Assertion assertion) const {
    if (assertion.form() == Form::kSubsumption) concepts_.Prefetch(assertion.other());
  }

  [[gnu::always_inline]] void Prefetch(Assertion assertion) const {
    if (assertion.form() == Form::kSubsumption) concepts_.PrefetchTriggers(assertion.other());
  }

  template <Sink<Assertion> Out>
  [[gnu::always_inline]] void Apply(Context& context, Assertion premise, Out& out) const {
    const ConceptId home = premise.home();
    const ConceptId other = premise.other();
    switch (premise.form()) {
      case Form::kSubsumption:
        return ApplySubsumption(context, {home, other}, out);
      case Form::kLink:
        return links_.JoinIncoming(context, {other, premise.role(), home}, out);
      case Form::kForwardLink:
        return links_.JoinOutgoing(context, {home, premise.role(), other}, out);
      case Form::kNonempty:
        return nominals_.ApplyNonempty(context, home, out);
      case Form::kAlias:
        return NominalRules::ApplyAlias(context, {other, home}, out);
      case Form::kSubRole:
        return links_.ExtendInclusion(SubRoleOf(premise), premise, out);
      case Form::kRevisit:
        return Revisit(context, {home, other}, out);
    }
  }

  template <Sink<Assertion> Out>
  void Settle(ContextId id, Context& context, Out& out) const {
    classes_.JoinConjunctions(context, ConceptId(id.index()), out);
  }

 protected:
  using Form = Assertion::Form;

  const Index& index_;
  const ConceptGraph& concepts_;
  const Compositions& chains_;
  const ClassRules classes_;
  const LinkRules links_;
  const NominalRules nominals_;

 private:
  template <typename Out>
  [[gnu::always_inline]] void ApplySubsumption(Context& context, Subsumption premise,
                                               Out& out) const {
    const ConceptId subsumer = premise.super();
    ++context.applied_count;
    classes_.JoinTold(premise, out);
    context.conjunctions.Arrive(subsumer, concepts_);
    classes_.JoinDisjointGroups(context, premise, out);
    links_.MakeLinks(premise, out);
    if (context.nonempty) nominals_.Reach(premise, out);
    if (!context.predecessors.empty()) {
      for (const Trigger& existential : concepts_.triggers(subsumer, List::kExistentials)) {
        links_.JoinFiller(context, premise, existential, out);
      }
    }
    if (subsumer == kBottom) {
      context.empty = true;
      LinkRules::FollowEmptyTarget(context, premise.sub(), out);
    }
    if (concepts_.nature(subsumer) == Nature::kNominal)
      NominalRules::ApplyNominal(context, premise, out);
    if (const Context::Extras* const extras = context.extras.get()) {
      for (const ConceptId alias : extras->aliases) NominalRules::Inherit(alias, premise, out);
    }
  }

  // Catches up with triggers that a question or an edit has added to a subsumer.
  template <typename Out>
  [[gnu::noinline]] void Revisit(Context& context, Subsumption premise, Out& out) const {
    classes_.JoinTold(premise, out);
    classes_.RejoinConjunctions(context, premise, out);
    classes_.JoinDisjointGroups(context, premise, out);
    for (const Trigger& existential : concepts_.triggers(premise.super(), List::kExistentials)) {
      if (existential.result >= index_.first_new)
        links_.JoinFiller(context, premise, existential, out);
    }
    if (index_.new_axioms.empty()) return;
    for (const Trigger& some : concepts_.triggers(premise.super(), List::kLinks)) {
      if (!std::ranges::binary_search(index_.new_axioms, concepts_.AxiomOf(some))) continue;
      links_.SendLink(premise, some, out);
      if (context.nonempty) nominals_.ReachBy(premise, some, out);
    }
  }
};

static_assert(RuleSystem<Calculus>);

}  // namespace elsat::el
