// The rules that make, follow and compose links. C →r D is a link: C ⊑ ∃r.D. The public
// members find their premises.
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

  template <typename Out>
  [[gnu::always_inline]] void MakeLinks(Subsumption premise, Out& out) const {
    for (const Trigger& some : concepts_.triggers(premise.super(), List::kLinks)) {
      SendLink(premise, some, out);
    }
  }

  template <typename Out>
  void SendLink(Subsumption premise, const Trigger& some, Out& out) const {
    const Link link = MakeLink(premise, some, out);
    if (chains_.EndsChain(link.role())) out.Notify(link.Forwarded());
  }

  // In the context of the link's target.
  template <typename Out>
  void JoinIncoming(Context& context, Link link, Out& out) const {
    Context::Predecessors& predecessors = PredecessorsOf<Out>(context, link.role());
    predecessors.sources.push_back(link.source());
    FollowIncoming(context, predecessors, link, out);
  }

  // Each Follow draws the conclusions of a Join, and stores nothing.
  template <typename Out>
  void FollowIncoming(const Context& context, const Context::Predecessors& predecessors, Link link,
                      Out& out) const {
    for (const ConceptId some : predecessors.existentials) Recognize(link, some, out);
    if (context.empty) Empty(link, out);
    ExtendIncoming(context, link, out);
  }

  template <typename Out>
  void ExtendIncoming(const Context& context, Link link, Out& out) const {
    const Context::Extras* const extras = context.extras.get();
    if (extras == nullptr) return;
    for (const Compositions::Chain& chain : chains_.ChainsFrom(link.role())) {
      for (const auto& [role, targets] : extras->successors) {
        if (!roles_.Implies(role, chain.right)) continue;
        for (const ConceptId end : targets) Extend(link, {link.target(), role, end}, chain, out);
      }
    }
  }

  // In the context of the link's source.
  template <typename Out>
  void JoinOutgoing(Context& context, Link link, Out& out) const {
    std::vector<Context::Successors>& all = context.extras->successors;
    const auto same = std::ranges::find(all, link.role(), &Context::Successors::role);
    (same != all.end() ? *same : all.emplace_back(link.role())).targets.push_back(link.target());
    FollowOutgoing(context, link, out);
  }

  template <typename Out>
  void FollowOutgoing(const Context& context, Link link, Out& out) const {
    for (const Context::Predecessors& links : context.predecessors) {
      for (const Compositions::Chain& chain : chains_.ChainsFrom(links.role)) {
        if (!roles_.Implies(link.role(), chain.right)) continue;
        for (const ConceptId start : links.sources) {
          Extend({start, links.role, link.source()}, link, chain, out);
        }
      }
    }
  }

  // `some` is an awaited existential whose filler the premise has derived.
  template <typename Out>
  void JoinFiller(Context& context, Subsumption premise, const Trigger& some, Out& out) const {
    if (Out::kRecording && concepts_.IsShortcut(some)) return;
    for (Context::Predecessors& links : context.predecessors) {
      if (FollowFiller(links, premise, some, out)) links.existentials.push_back(some.result);
    }
  }

  // Returns whether these links are of a role that counts.
  template <typename Out>
  bool FollowFiller(const Context::Predecessors& links, Subsumption premise, const Trigger& some,
                    Out& out) const {
    if (!roles_.Implies(links.role, some.role())) return false;
    for (const ConceptId source : links.sources) {
      Recognize({source, links.role, premise.sub()}, some.result, out);
    }
    return true;
  }

  template <typename Out>
  static void FollowEmptyTarget(const Context& context, ConceptId target, Out& out) {
    for (const Context::Predecessors& links : context.predecessors) {
      for (const ConceptId source : links.sources) Empty({source, links.role, target}, out);
    }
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
  //  C ⊑ ∃r.D    C ⊑ ∃r.Self
  //  ────────    ───────────
  //   C →r D       C →r C
  template <typename Out>
  Link MakeLink(Subsumption premise, const Trigger& some, Out& out) const {
    const Link link(premise.sub(), some.role(), some.result ? some.result : premise.sub());
    const AxiomId axiom = concepts_.AxiomOf(some);
    out.Derive(link, axiom ? Rule::kTold : Rule::kLink, axiom, premise);
    return link;
  }

  //  C →r D    D ⊑ E    r ⊑ s    ∃s.E is waited for
  //  ───────────────────────────────────────────────
  //                     C ⊑ ∃s.E
  template <typename Out>
  void Recognize(Link link, ConceptId existential, Out& out) const {
    const Meaning& some = concepts_.meaning(existential);
    out.Derive(Subsumption(link.source(), existential), Rule::kExistential, kNoAxiom, link,
               Subsumption(link.target(), some.filler()), Inclusion(link.role(), some.role(), out));
  }

  //  C →r D    D ⊑ ⊥
  //  ────────────────
  //       C ⊑ ⊥
  template <typename Out>
  static void Empty(Link link, Out& out) {
    out.Derive(Subsumption(link.source(), kBottom), Rule::kEmptySuccessor, kNoAxiom, link,
               Subsumption(link.target(), kBottom));
  }

  //  C →r D    D →s E    r ⊑ r'    s ⊑ s'    r' ∘ s' ⊑ t is told
  //  ────────────────────────────────────────────────────────────
  //                            C →t E
  template <typename Out>
  static Link Compose(Link first, Link second, const Compositions::Chain& chain, Out& out) {
    const Link both(first.source(), chain.result, second.target());
    out.Derive(both, Rule::kChain, chain.axiom, first, second,
               Inclusion(first.role(), chain.left, out),
               Inclusion(second.role(), chain.right, out));
    return both;
  }

  // Composes, and offers the result to further chains.
  template <typename Out>
  void Extend(Link first, Link second, const Compositions::Chain& chain, Out& out) const {
    const Link both = Compose(first, second, chain, out);
    if (Out::kRecording ? chains_.EndsChain(chain.result) : chain.continues)
      out.Notify(both.Forwarded());
  }

  // The rules read r ⊑ s from a table. A proof needs its axioms, so it is derived as well.
  template <typename Out>
  static std::optional<Assertion> Inclusion(RoleId sub, RoleId super, Out& out) {
    if (!Out::kRecording || sub == super) return std::nullopt;
    out.Demand(ContextOf(SubRole(sub, super).home()));
    return SubRole(sub, super);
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

  const ConceptGraph& concepts_;
  const RoleHierarchy& roles_;
  const Compositions& chains_;
};

}  // namespace elsat::el
