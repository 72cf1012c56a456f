// The rules that make, follow and compose links. C →r D is a link: C ⊑ ∃r.D.
#pragma once

#include <algorithm>
#include <optional>
#include <vector>

#include "elsat/rules/calculi/el/calculus/assertion.h"
#include "elsat/rules/calculi/el/calculus/context.h"
#include "elsat/rules/calculi/el/calculus/rule_names.h"
#include "elsat/rules/calculi/el/index/index.h"

namespace elsat::el {

class LinkRules {
 public:
  LinkRules(const Index& index, const Compositions& chains)
      : concepts_(index.concepts), roles_(index.roles), chains_(chains) {}

  //  C ⊑ ∃r.D    C ⊑ ∃r.Self
  //  ────────    ───────────
  //   C →r D       C →r C
  template <typename Out>
  void MakeLinks(Assertion premise, Out& out) const {
    const ConceptId source = premise.home();
    for (const Trigger& link : concepts_.triggers(premise.other(), List::kLinks)) {
      const ConceptId target = link.result ? link.result : source;
      const AxiomId axiom = concepts_.AxiomOf(link);
      out.Derive(Link(source, link.role(), target), axiom ? Rule::kTold : Rule::kLink, axiom,
                 premise);
      if (chains_.EndsChain(link.role())) {
        out.Notify({Assertion::Form::kForwardLink, source, target, link.role()});
      }
    }
  }

  template <typename Out>
  void ApplyLink(Context& context, Assertion link, Out& out) const {
    Context::Predecessors& predecessors = PredecessorsOf<Out>(context, link.role());
    predecessors.sources.push_back(link.other());
    for (const ConceptId existential : predecessors.existentials) {
      Recognize(link, existential, out);
    }
    if (context.empty) Empty(link, out);
    const Context::Extras* const extras = context.extras.get();
    if (extras == nullptr) return;
    for (const Compositions::Chain& chain : chains_.ChainsFrom(link.role())) {
      for (const auto& [role, targets] : extras->successors) {
        if (!roles_.Implies(role, chain.right)) continue;
        for (const ConceptId target : targets) {
          Compose(link, Link(link.home(), role, target), chain, out);
        }
      }
    }
  }

  template <typename Out>
  Context::Predecessors& PredecessorsOf(Context& context, RoleId role) const {
    for (Context::Predecessors& known : context.predecessors) {
      if (known.role == role) return known;
    }
    Context::Predecessors& first = context.predecessors.emplace_back(role);
    for (const ConceptId subsumer : context.applied()) {
      for (const Trigger& existential : concepts_.triggers(subsumer, List::kExistentials)) {
        if (Out::kRecording && concepts_.IsShortcut(existential)) continue;
        if (roles_.Implies(role, existential.role())) {
          first.existentials.push_back(existential.result);
        }
      }
    }
    return first;
  }

  template <typename Out>
  void Propagate(Context& context, Assertion premise, const Trigger& existential, Out& out) const {
    if (Out::kRecording && concepts_.IsShortcut(existential)) return;
    for (auto& [role, sources, existentials] : context.predecessors) {
      if (!roles_.Implies(role, existential.role())) continue;
      existentials.push_back(existential.result);
      for (const ConceptId source : sources) {
        Recognize(Link(source, role, premise.home()), existential.result, out);
      }
    }
  }

  //  C →r D    D ⊑ E    r ⊑ s    ∃s.E is waited for
  //  ───────────────────────────────────────────────
  //                     C ⊑ ∃s.E
  template <typename Out>
  void Recognize(Assertion link, ConceptId existential, Out& out) const {
    const Meaning& some = concepts_.meaning(existential);
    out.Derive(Subsumption(link.other(), existential), Rule::kExistential, kNoAxiom, link,
               Subsumption(link.home(), some.filler()), Inclusion(link.role(), some.role(), out));
  }

  //  C →r D    D ⊑ ⊥
  //  ────────────────
  //       C ⊑ ⊥
  template <typename Out>
  static void Empty(Assertion link, Out& out) {
    out.Derive(Subsumption(link.other(), kBottom), Rule::kEmptySuccessor, kNoAxiom, link,
               Subsumption(link.home(), kBottom));
  }

  template <typename Out>
  static void EmptyPredecessors(Context& context, Assertion premise, Out& out) {
    context.empty = true;
    for (const Context::Predecessors& links : context.predecessors) {
      for (const ConceptId source : links.sources) {
        Empty(Link(source, links.role, premise.home()), out);
      }
    }
  }

  template <typename Out>
  void ApplyForwardLink(Context& context, Assertion forward, Out& out) const {
    std::vector<Context::Successors>& all = context.extras->successors;
    const auto same = std::ranges::find(all, forward.role(), &Context::Successors::role);
    (same != all.end() ? *same : all.emplace_back(forward.role()))
        .targets.push_back(forward.other());
    const Assertion second = Link(forward.home(), forward.role(), forward.other());
    for (const Context::Predecessors& links : context.predecessors) {
      for (const Compositions::Chain& chain : chains_.ChainsFrom(links.role)) {
        if (!roles_.Implies(forward.role(), chain.right)) continue;
        for (const ConceptId source : links.sources) {
          Compose(Link(source, links.role, forward.home()), second, chain, out);
        }
      }
    }
  }

  //  C →r D    D →s E    r ⊑ r'    s ⊑ s'    r' ∘ s' ⊑ t is told
  //  ────────────────────────────────────────────────────────────
  //                            C →t E
  template <typename Out>
  void Compose(Assertion first, Assertion second, const Compositions::Chain& chain,
               Out& out) const {
    out.Derive(Link(first.other(), chain.result, second.home()), Rule::kChain, chain.axiom, first,
               second, Inclusion(first.role(), chain.left, out),
               Inclusion(second.role(), chain.right, out));
    if (Out::kRecording ? chains_.EndsChain(chain.result) : chain.continues) {
      out.Notify({Assertion::Form::kForwardLink, first.other(), second.home(), chain.result});
    }
  }

  // The rules read r ⊑ s from a table. A proof needs its axioms, so it is derived as well.
  template <typename Out>
  static std::optional<Assertion> Inclusion(RoleId sub, RoleId super, Out& out) {
    if (!Out::kRecording || sub == super) return std::nullopt;
    out.Demand(ContextOf(SubRole(sub, super).home()));
    return SubRole(sub, super);
  }

  //  r ⊑ s is told    r ⊑ s    s ⊑ t is told
  //  ─────────────    ───────────────────────
  //      r ⊑ s                 r ⊑ t
  template <typename Out>
  void ExtendInclusion(RoleId sub, std::optional<Assertion> premise, Out& out) const {
    for (const auto& [super, axiom] : roles_.ToldSupers(premise ? premise->role() : sub)) {
      if (super != sub) out.Derive(SubRole(sub, super), Rule::kSubRole, axiom, premise);
    }
  }

 private:
  const ConceptGraph& concepts_;
  const RoleBox& roles_;
  const Compositions& chains_;
};

}  // namespace elsat::el
