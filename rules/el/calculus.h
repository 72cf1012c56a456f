// The rules of EL with nominals, after Kazakov, Krötzsch and Simančík, "The Incredible ELK" and
// "Practical Reasoning with Nominals in the EL Family of Description Logics".
//
// C and D are the roots of contexts, and C →r D is a link: C ⊑ ∃r.D. Everything else in OWL 2 EL
// reaches these rules as told inclusions; see index/translator.h.
#pragma once

#include <algorithm>
#include <optional>
#include <span>

#include "elsat/engine/rule_system.h"
#include "elsat/rules/el/assertion.h"
#include "elsat/rules/el/context.h"
#include "elsat/rules/el/index/index.h"
#include "elsat/rules/el/rule_names.h"

namespace elsat::el {

class Calculus {
 public:
  using Assertion = el::Assertion;
  using Context = el::Context;
  using Workspace = MarkedSet<ConceptId>::Marks;

  explicit Calculus(const Index& index)
      : index_(index), concepts_(index.concepts), roles_(index.roles) {}

  Workspace MakeWorkspace() const { return Workspace(concepts_.size()); }

  static ContextId Home(Assertion assertion) { return ContextOf(assertion.home()); }

  bool IsClash(Assertion assertion) const {
    return assertion == Subsumption(assertion.home(), kBottom) && AlwaysNonempty(assertion.home());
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
      return ExtendInclusion(RoleId(context.index() - kFirstRoleContext), std::nullopt, out);
    }
    const ConceptId root(context.index());
    out.Derive(Subsumption(root, root), Rule::kStart, kNoAxiom);
    if (!index_.IsDataRange(root)) out.Derive(Subsumption(root, kTop), Rule::kStart, kNoAxiom);
    if (!index_.nominals.empty() && AlwaysNonempty(root)) {
      out.Derive(Nonempty(root), Rule::kStart, kNoAxiom);
    }
  }

  [[gnu::always_inline]] bool Add(Context& context, Assertion assertion) const {
    if (assertion.form() == Form::kSubsumption) [[likely]] {
      concepts_.Prefetch(assertion.other());
      return context.subsumers.Insert(assertion.other());
    }
    if (assertion.form() == Form::kNonempty) return !std::exchange(context.nonempty, true);
    // Only composition can go round in circles: the other links come from one subsumer each.
    const bool recurs = assertion.form() == Form::kSubRole ||
                        (assertion.form() != Form::kRevisit && assertion.form() != Form::kAlias &&
                         roles_.IsComposed(assertion.role()));
    return !recurs || context.extras->seen.insert(assertion.key()).second;
  }

  template <Sink<Assertion> Out>
  void Apply(Context& context, Assertion premise, Out& out) const {
    switch (premise.form()) {
      case Form::kSubsumption:
        return ApplySubsumption(context, premise, out);
      case Form::kLink:
        return ApplyLink(context, premise, out);
      case Form::kForwardLink:
        return ApplyForwardLink(context, premise, out);
      case Form::kNonempty:
        return ApplyNonempty(context, premise.home(), out);
      case Form::kAlias:
        return ApplyAlias(context, premise, out);
      case Form::kSubRole:
        return ExtendInclusion(SubRoleOf(premise), premise, out);
      case Form::kRevisit:
        return Revisit(context, Subsumption(premise.home(), premise.other()), out);
    }
  }

 private:
  using Form = Assertion::Form;
  static constexpr AxiomId kNoAxiom = AxiomId();

  bool AlwaysNonempty(ConceptId root) const {
    return root == kTop || concepts_.nature(root) == Nature::kNominal;
  }

  template <typename Out>
  void ApplySubsumption(Context& context, Assertion premise, Out& out) const {
    const ConceptId subsumer = premise.other();
    ++context.applied_count;
    ApplyTold(premise, out);
    Conjoin(context, premise, out);
    ApplyDisjointness(context, premise, out);
    MakeLinks(context, premise, out);
    if (!context.predecessors.empty()) {
      for (const Trigger& existential : concepts_.triggers(subsumer, List::kExistentials)) {
        Propagate(context, premise, existential, out);
      }
    }
    if (subsumer == kBottom) EmptyPredecessors(context, premise, out);
    if (concepts_.nature(subsumer) == Nature::kNominal) ApplyNominal(context, premise, out);
    if (const Context::Extras* const extras = context.extras.get()) {
      for (const ConceptId alias : extras->aliases) Inherit(alias, premise, out);
    }
  }

  // Catches up with triggers that a question has added to a subsumer.
  template <typename Out>
  void Revisit(Context& context, Assertion premise, Out& out) const {
    ApplyTold(premise, out);
    ConjoinWith(context.subsumers.probe(), premise, List::kCommoner, out);
    ApplyDisjointness(context, premise, out);
    for (const Trigger& existential : concepts_.triggers(premise.other(), List::kExistentials)) {
      if (existential.result >= index_.first_new) Propagate(context, premise, existential, out);
    }
  }

  //  C ⊑ D    D ⊑ E is told
  //  ───────────────────────
  //          C ⊑ E
  template <typename Out>
  void ApplyTold(Assertion premise, Out& out) const {
    const bool bundle = concepts_.nature(premise.other()) == Nature::kBundle;
    for (const Trigger& told : concepts_.triggers(premise.other(), List::kTold)) {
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

  //  C ⊑ ∃r.D    C ⊑ ∃r.Self
  //  ────────    ───────────
  //   C →r D       C →r C
  template <typename Out>
  void MakeLinks(const Context& context, Assertion premise, Out& out) const {
    const ConceptId source = premise.home();
    for (const Trigger& link : concepts_.triggers(premise.other(), List::kLinks)) {
      const ConceptId target = link.result ? link.result : source;
      const AxiomId axiom = concepts_.AxiomOf(link);
      out.Derive(Link(source, link.role(), target), axiom ? Rule::kTold : Rule::kLink, axiom,
                 premise);
      if (roles_.EndsChain(link.role())) {
        out.Notify({Form::kForwardLink, source, target, link.role()});
      }
      if (context.nonempty) Reach(source, link, out);
    }
  }

  template <typename Out>
  void ApplyLink(Context& context, Assertion link, Out& out) const {
    Context::Predecessors& predecessors = PredecessorsOf(context, link.role());
    predecessors.sources.push_back(link.other());
    for (const ConceptId existential : predecessors.existentials) {
      Recognize(link, existential, out);
    }
    if (context.empty) Empty(link, out);
    const Context::Extras* const extras = context.extras.get();
    if (extras == nullptr) return;
    for (const RoleBox::Chain& chain : roles_.ChainsFrom(link.role())) {
      for (const auto& [role, targets] : extras->successors) {
        if (!roles_.Implies(role, chain.right)) continue;
        for (const ConceptId target : targets) {
          Compose(link, Link(link.home(), role, target), chain, out);
        }
      }
    }
  }

  Context::Predecessors& PredecessorsOf(Context& context, RoleId role) const {
    for (Context::Predecessors& known : context.predecessors) {
      if (known.role == role) return known;
    }
    Context::Predecessors& first = context.predecessors.emplace_back(role);
    for (const ConceptId subsumer : context.applied()) {
      for (const Trigger& existential : concepts_.triggers(subsumer, List::kExistentials)) {
        if (roles_.Implies(role, existential.role())) {
          first.existentials.push_back(existential.result);
        }
      }
    }
    return first;
  }

  template <typename Out>
  void Propagate(Context& context, Assertion premise, const Trigger& existential, Out& out) const {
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
    auto same = std::ranges::find(all, forward.role(), &Context::Successors::role);
    if (same == all.end()) same = all.emplace(same, forward.role());
    same->targets.push_back(forward.other());
    const Assertion second = Link(forward.home(), forward.role(), forward.other());
    for (const Context::Predecessors& links : context.predecessors) {
      for (const RoleBox::Chain& chain : roles_.ChainsFrom(links.role)) {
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
  void Compose(Assertion first, Assertion second, const RoleBox::Chain& chain, Out& out) const {
    out.Derive(Link(first.other(), chain.result, second.home()), Rule::kChain, chain.axiom, first,
               second, Inclusion(first.role(), chain.left, out),
               Inclusion(second.role(), chain.right, out));
    if (Out::kRecording ? roles_.EndsChain(chain.result) : chain.continues) {
      out.Notify({Form::kForwardLink, first.other(), second.home(), chain.result});
    }
  }

  // The rules read r ⊑ s from a table. A proof needs its axioms, so it is derived as well.
  template <typename Out>
  static std::optional<Assertion> Inclusion(RoleId sub, RoleId super, Out& out) {
    if (!Out::kRecording || sub == super) return std::nullopt;
    out.Demand(Home(SubRole(sub, super)));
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

  template <typename Out>
  static void ApplyNominal(Context& context, Assertion premise, Out& out) {
    if (premise.other() == premise.home()) return;
    context.extras->nominals.push_back(premise.other());
    out.Notify({Form::kAlias, premise.other(), premise.home()});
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
    for (const ConceptId subsumer : context.applied()) {
      for (const Trigger& link : concepts_.triggers(subsumer, List::kLinks)) Reach(root, link, out);
    }
  }

  //  C is nonempty    C →r D
  //  ────────────────────────
  //       D is nonempty
  template <typename Out>
  void Reach(ConceptId source, const Trigger& link, Out& out) const {
    if (!link.result || AlwaysNonempty(link.result)) return;
    out.Derive(Nonempty(link.result), Rule::kNonempty, kNoAxiom, Nonempty(source),
               Link(source, link.role(), link.result));
  }

  //  C is nonempty    C ⊑ {a}
  //  ─────────────────────────
  //           {a} ⊑ C
  template <typename Out>
  static void Merge(Assertion premise, Out& out) {
    out.Derive(Subsumption(premise.other(), premise.home()), Rule::kNominalMerge, kNoAxiom,
               Nonempty(premise.home()), premise);
  }

  const Index& index_;
  const ConceptGraph& concepts_;
  const RoleBox& roles_;
};

static_assert(RuleSystem<Calculus>);

}  // namespace elsat::el
