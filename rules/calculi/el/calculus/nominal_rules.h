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
  static void ApplyNominal(Context& context, Assertion premise, Out& out) {
    if (premise.other() == premise.home()) return;
    context.extras->nominals.push_back(premise.other());
    out.Notify({Assertion::Form::kAlias, premise.other(), premise.home()});
    if (context.nonempty) Merge(premise, out);
  }

  template <typename Out>
  static void ApplyAlias(Context& context, Assertion alias, Out& out) {
    context.extras->aliases.push_back(alias.other());
    for (const ConceptId subsumer : context.applied()) {
      Inherit(alias.other(), Subsumption(alias.home(), subsumer), out);
    }
  }

  //  C ⊑ {a}    {a} ⊑ D
  //  ───────────────────
  //         C ⊑ D
  template <typename Out>
  static void Inherit(ConceptId alias, Assertion premise, Out& out) {
    out.Derive(Subsumption(alias, premise.other()), Rule::kNominalSubsumer, kNoAxiom,
               Subsumption(alias, premise.home()), premise);
  }

  template <typename Out>
  void ApplyNonempty(const Context& context, ConceptId root, Out& out) const {
    for (const ConceptId nominal : context.nominals()) Merge(Subsumption(root, nominal), out);
    for (const ConceptId subsumer : context.applied()) Reach(Subsumption(root, subsumer), out);
  }

  //  C is nonempty    C →r D
  //  ────────────────────────
  //       D is nonempty
  template <typename Out>
  void Reach(Assertion premise, Out& out) const {
    for (const Trigger& link : concepts_.triggers(premise.other(), List::kLinks)) {
      if (!link.result || AlwaysNonempty(link.result)) continue;
      out.Derive(Nonempty(link.result), Rule::kNonempty, kNoAxiom, Nonempty(premise.home()),
                 Link(premise.home(), link.role(), link.result));
    }
  }

  //  C is nonempty    C ⊑ {a}
  //  ─────────────────────────
  //           {a} ⊑ C
  template <typename Out>
  static void Merge(Assertion premise, Out& out) {
    out.Derive(Subsumption(premise.other(), premise.home()), Rule::kNominalMerge, kNoAxiom,
               Nonempty(premise.home()), premise);
  }

 private:
  const ConceptGraph& concepts_;
};

}  // namespace elsat::el
