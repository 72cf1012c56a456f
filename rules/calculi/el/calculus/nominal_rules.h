// The rules for individuals, after Kazakov, Krötzsch and Simančík, "Practical Reasoning with
// Nominals in the EL Family of Description Logics".
#pragma once

#include "elsat/rules/calculi/el/calculus/assertion.h"
#include "elsat/rules/calculi/el/calculus/context.h"
#include "elsat/rules/calculi/el/calculus/rule_names.h"
#include "elsat/rules/calculi/el/index/index.h"

namespace elsat::el {

class NominalRules {
 public:
  explicit NominalRules(const Index& index) : concepts_(index.concepts) {}

  bool AlwaysNonempty(ConceptId root) const {
    return root == kTop || concepts_.nature(root) == Nature::kNominal;
  }

  template <typename Out>
  static void ApplyNominal(Context& context, Subsumption premise, Out& out) {
    if (premise.super() == premise.sub()) return;
    context.extras->nominals.push_back(premise.super());
    FollowNominal(context, premise, out);
  }

  // Each Follow draws the conclusions of an Apply, and stores nothing.
  template <typename Out>
  static void FollowNominal(const Context& context, Subsumption premise, Out& out) {
    out.Notify(Alias(premise));
    if (context.nonempty) Merge(premise, out);
  }

  template <typename Out>
  static void ApplyAlias(Context& context, Subsumption alias, Out& out) {
    context.extras->aliases.push_back(alias.sub());
    FollowAlias(context, alias, out);
  }

  template <typename Out>
  static void FollowAlias(const Context& context, Subsumption alias, Out& out) {
    for (const ConceptId subsumer : context.applied()) {
      Inherit(alias.sub(), Subsumption(alias.super(), subsumer), out);
    }
  }

  //  C ⊑ {a}    {a} ⊑ D
  //  ───────────────────
  //         C ⊑ D
  template <typename Out>
  static void Inherit(ConceptId alias, Subsumption premise, Out& out) {
    out.Derive(Subsumption(alias, premise.super()), Rule::kNominalSubsumer, kNoAxiom,
               Subsumption(alias, premise.sub()), premise);
  }

  template <typename Out>
  void ApplyNonempty(const Context& context, ConceptId root, Out& out) const {
    for (const ConceptId nominal : context.nominals()) Merge(Subsumption(root, nominal), out);
    for (const ConceptId subsumer : context.applied()) Reach(Subsumption(root, subsumer), out);
  }

  template <typename Out>
  void Reach(Subsumption premise, Out& out) const {
    for (const Trigger& link : concepts_.triggers(premise.super(), List::kLinks)) {
      ReachBy(premise, link, out);
    }
  }

  //  C is nonempty    C →r D
  //  ────────────────────────
  //       D is nonempty
  template <typename Out>
  void ReachBy(Subsumption premise, const Trigger& link, Out& out) const {
    if (!link.result || AlwaysNonempty(link.result)) return;
    out.Derive(Nonempty(link.result), Rule::kNonempty, kNoAxiom, Nonempty(premise.sub()),
               Link(premise.sub(), link.role(), link.result));
  }

  //  C is nonempty    C ⊑ {a}
  //  ─────────────────────────
  //           {a} ⊑ C
  template <typename Out>
  static void Merge(Subsumption premise, Out& out) {
    out.Derive(Subsumption(premise.super(), premise.sub()), Rule::kNominalMerge, kNoAxiom,
               Nonempty(premise.sub()), premise);
  }

 private:
  const ConceptGraph& concepts_;
};

}  // namespace elsat::el
