// A consequence-based calculus for the Horn part of SROIQ. Its contexts are conjunctions (Kazakov,
// "Consequence-Driven Reasoning for Horn SHIQ Ontologies"), and universal restrictions travel along
// the automata of role_paths.h. It is sound for all input, where individuals are mere names.
//
// Links are made in rounds, when all else is derived. So a successor gets all that is pushed to it
// at once, where the paper's rule would make a context for every subset. That is a shortcut that
// depends on what else is derived: the recorded proofs are right, but are not all there are.
#pragma once

#include <span>
#include <utility>
#include <vector>

#include "elsat/base/partition.h"
#include "elsat/rules/calculi/horn/context.h"

namespace elsat::horn {

class Calculus {
 public:
  using Assertion = horn::Assertion;
  using Context = horn::Context;
  using Workspace = horn::Workspace;
  using Kind = Assertion::Kind;
  using Form = sroiq::Form;

  // Between runs, these may change.
  struct Policy {
    bool hints = false;  // whether successors get them too
    size_t cores = 0;    // past so many, a successor gets only its filler
  };

  Calculus(const Index& index, const Policy& policy)
      : index_(index), concepts_(index.concepts()), roles_(index.roles()), policy_(policy) {}

  static ContextId Home(const Assertion& assertion) { return assertion.home; }
  static bool IsClash(const Assertion& /*assertion*/) { return false; }
  Workspace MakeWorkspace() const { return {MarkedSet<Member>::Marks(index_.concept_count())}; }
  static void Initialize(auto& /*out*/) {}

  //  ───────────    ─────────
  //  A ⊓ M ⊑ A       M ⊑ ⊤
  template <Sink<Assertion> Out>
  void Start(ContextId id, Out& out) const {
    out.Derive(Assertion::Has(id, {sroiq::kTop}), Inference::kStart, AxiomId());
    for (const Atom atom : index_.CoreOf(id))
      out.Derive(Assertion::Has(id, atom), Inference::kStart, AxiomId());
  }

  static bool Add(Context& context, const Assertion& assertion) {
    if (assertion.kind != Kind::kAtom) return true;
    const Atom atom = assertion.atom();
    return atom.is_universal() ? context.all_universals.insert(atom).second
                               : context.members.Insert(Member(IndexOf(atom.what)));
  }

  template <Sink<Assertion> Out>
  void Apply(Context& context, const Assertion& assertion, Out& out) const {
    const Site<Out> here{context, assertion.home, out};
    if (assertion.kind == Kind::kPredecessor) {
      AddPredecessor(here, assertion.role(), assertion.other());
    } else if (assertion.kind == Kind::kLink) {
      out.Notify(Assertion::Link(assertion.other(), assertion.role(), here.id, Kind::kPredecessor));
    } else if (context.empty) {
      context.due = false;
    } else if (assertion.kind == Kind::kRound) {
      context.due = false;
      std::erase_if(context.choices, [&](Context::Choice choice) { return Narrow(here, choice); });
      MakeLinks(here);
    } else {
      context.due |= !context.choices.empty();
      const Atom atom = assertion.atom();
      atom.is_universal() ? AddUniversal(here, atom) : AddConcept(here, atom.what);
    }
  }

 private:
  template <typename Out>
  struct Site {
    Assertion Has(Atom atom) const { return Assertion::Has(id, atom); }

    Context& context;
    ContextId id;
    Out& out;
  };
  // What an inference rests on. It is only filled in for a recording.
  struct Grounds {
    void Cite(const std::vector<AxiomId>& more) {
      axioms.insert(axioms.end(), more.begin(), more.end());
    }

    std::vector<Assertion> premises;
    std::vector<AxiomId> axioms;
  };

  template <typename Out>
  static void Conclude(Out& out, Assertion conclusion, Inference inference, auto find_grounds) {
    Grounds grounds;
    if constexpr (Out::kRecording) find_grounds(grounds);
    if constexpr (Out::kRecording) SortUnique(grounds.axioms);
    out.DeriveFrom(conclusion, inference, grounds.axioms, grounds.premises);
  }

  RolePaths& paths() const { return index_.knowledge().paths(); }
  std::span<const PathId> Step(Context& context, PathId path, Role edge) const {
    return index_.Step(path, edge, context.workspace->steps);
  }

  template <typename Out>
  void AddConcept(Site<Out> here, Concept c) const {
    Context& context = here.context;
    if (c == sroiq::kBottom) return BecomeEmpty(here);
    //  M ⊑ C    M ⊑ ¬C
    //  ───────────────
    //       M ⊑ ⊥
    if (context.Has({Not(c)})) {
      return here.out.Derive(here.Has({sroiq::kBottom}), Inference::kConnective, AxiomId(),
                             here.Has({c}), here.Has({Not(c)}));
    }
    if (concepts_.form(c) >= Form::kNominal) TakeApart(here, c);
    for (const sroiq::Rule* const rule : index_.RulesOf(c)) TryRule(here, *rule);
    if (!index_.IsAwaited(c) || context.waiting.empty()) return;
    if (const auto waiting = context.waiting.extract(c)) {
      for (const sroiq::Rule* const rule : waiting.mapped()) TryRule(here, *rule);
    }
  }

  //  M ⊑ C ⊓ D
  //  ─────────    and the rest is put by for the next round
  //    M ⊑ C
  template <typename Out>
  void TakeApart(Site<Out> here, Concept c) const {
    Context& context = here.context;
    const sroiq::Node& node = concepts_[c];
    const auto put_by = [&](auto& list, auto entry) {
      list.push_back(entry);
      context.due = true;
    };
    if (concepts_.Is(Form::kAnd, c)) {
      for (const Concept operand : node.operands) {
        here.out.Derive(here.Has(index_.AtomOf(operand)), Inference::kConnective, AxiomId(),
                        here.Has({c}));
      }
    } else if (node.form == Form::kAnd) {
      put_by(context.choices, Context::Choice{.either = c});
    } else if (node.form == Form::kSome || node.form == Form::kMany) {
      if (index_.IsData(node.role)) {
        context.has_data = true;
      } else {
        put_by(IsNegated(c) ? context.limits : context.minimums, c);
      }
    } else if (concepts_.Is(Form::kLink, c) && node.number == sroiq::kSelf) {
      context.loops.push_back(node.role);
      for (const auto& [path, fillers] : context.universals) {
        for (const Concept what : fillers) Loop(here, {what, path}, node.role);
      }
    } else {
      context.has_individuals |= node.form == Form::kAt || !IsNegated(c);
    }
  }

  //  M ⊑ A₁  …  M ⊑ Aₙ    A₁ ⊓ … ⊓ Aₙ ⊑ C ∈ O
  //  ─────────────────────────────────────────
  //                   M ⊑ C
  template <typename Out>
  void TryRule(Site<Out> here, const sroiq::Rule& rule) const {
    for (const Concept trigger : rule.triggers) {
      if (!here.context.Has({trigger})) return here.context.waiting[trigger].push_back(&rule);
    }
    if (rule.alternatives.size() > 1) {
      here.context.choices.push_back({&rule});
      here.context.due = true;
      return;
    }
    const Concept result = rule.alternatives.empty() ? sroiq::kBottom : rule.alternatives[0];
    const bool is_hint = concepts_.IsUniversal(result) && concepts_.IsHint(result);
    Conclude(here.out, here.Has(index_.AtomOf(result)),
             rule.axiom ? Inference::kAxiom
             : is_hint  ? Inference::kHint
                        : Inference::kConnective,
             [&](Grounds& grounds) { CiteRule(here.id, rule, grounds); });
  }

  void CiteRule(ContextId id, const sroiq::Rule& rule, Grounds& grounds) const {
    if (rule.axiom) grounds.axioms.push_back(rule.axiom);
    for (const Concept trigger : rule.triggers) {
      grounds.premises.push_back(Assertion::Has(id, {trigger}));
      const Role role = concepts_[trigger].role;
      if (role && !rule.axiom) grounds.Cite(paths().AxiomsAbove(role));
    }
  }

  //  M ⊑ C₁ ⊔ … ⊔ Cₙ ⊔ D    M ⊑ ¬C₁  …  M ⊑ ¬Cₙ
  //  ───────────────────────────────────────────    Returns whether the choice is made.
  //                    M ⊑ D
  template <typename Out>
  bool Narrow(Site<Out> here, Context::Choice choice) const {
    std::vector<Concept> options =
        choice.rule != nullptr ? choice.rule->alternatives : concepts_[choice.either].operands;
    if (choice.rule == nullptr) std::ranges::transform(options, options.begin(), sroiq::Not);
    const auto holds = [&](Concept c) { return here.context.Has(index_.AtomOf(c)); };
    if (std::ranges::any_of(options, holds)) return true;
    const auto excluded = std::ranges::partition(options, std::not_fn(holds), sroiq::Not);
    if (excluded.size() + 1 < options.size()) return false;
    const Concept left = excluded.size() == options.size() ? sroiq::kBottom : options[0];
    Conclude(here.out, here.Has(index_.AtomOf(left)), Inference::kExclusion, [&](Grounds& grounds) {
      if (choice.rule != nullptr) CiteRule(here.id, *choice.rule, grounds);
      if (choice.rule == nullptr) grounds.premises.push_back(here.Has({choice.either}));
      for (const Concept c : excluded) grounds.premises.push_back(here.Has(index_.AtomOf(Not(c))));
    });
    return true;
  }

  template <typename Out>
  void AddUniversal(Site<Out> here, Atom universal) const {
    Context& context = here.context;
    ValuesAt(context.universals, universal.path).push_back(universal.what);
    context.due |= !context.minimums.empty() && IsPushed(universal.what);
    for (const auto& [role, sources] : context.predecessors) {
      for (const PathId rest : Step(context, universal.path, Inverse(role))) {
        for (const ContextId source : sources) SendBack(here, universal, rest, role, source);
      }
    }
    for (const Role role : context.loops) Loop(here, universal, role);
  }

  template <typename Out>
  void AddPredecessor(Site<Out> here, Role role, ContextId source) const {
    Context& context = here.context;
    ValuesAt(context.predecessors, role).push_back(source);
    if (context.empty) return SendEmptiness(here, role, source);
    context.due |= !context.limits.empty();
    for (const auto& [path, fillers] : context.universals) {
      for (const PathId rest : Step(context, path, Inverse(role))) {
        for (const Concept what : fillers) SendBack(here, {what, path}, rest, role, source);
      }
    }
  }

  //  M ⊑ ∃r.N    N ⊑ ∀p.C    a step by r⁻ leaves q of p
  //  ───────────────────────────────────────────────────
  //                       M ⊑ ∀q.C
  template <typename Out>
  void SendBack(Site<Out> here, Atom universal, PathId rest, Role role, ContextId source) const {
    const bool is_hint = rest != kEndOfPath && concepts_.IsHint(universal.what);
    Conclude(here.out, Assertion::Has(source, index_.Along(rest, universal.what)),
             is_hint ? Inference::kHint : Inference::kBack, [&](Grounds& grounds) {
               grounds = {{Assertion::Link(source, role, here.id), here.Has(universal)},
                          paths().AxiomsBehind(universal.path)};
             });
  }

  //  M ⊑ ∃r.Self    M ⊑ ∀p.C    a step by r leaves q of p
  //  ─────────────────────────────────────────────────────
  //                        M ⊑ ∀q.C
  template <typename Out>
  void Loop(Site<Out> here, Atom universal, Role role) const {
    for (const PathId rest : Step(here.context, universal.path, role)) {
      Conclude(here.out, here.Has(index_.Along(rest, universal.what)), Inference::kLoop,
               [&](Grounds& grounds) {
                 const Concept loop = index_.knowledge().concepts().Link(sroiq::kSelf, role);
                 grounds = {{here.Has({loop}), here.Has(universal)},
                            paths().AxiomsBehind(universal.path)};
               });
    }
  }

  template <typename Out>
  static void BecomeEmpty(Site<Out> here) {
    here.context.empty = true;
    for (const auto& [role, sources] : here.context.predecessors) {
      for (const ContextId source : sources) SendEmptiness(here, role, source);
    }
  }

  //  M ⊑ ∃r.N    N ⊑ ⊥
  //  ─────────────────
  //        M ⊑ ⊥
  template <typename Out>
  static void SendEmptiness(Site<Out> here, Role role, ContextId source) {
    here.out.Derive(Assertion::Has(source, {sroiq::kBottom}), Inference::kEmptyFiller, AxiomId(),
                    Assertion::Link(source, role, here.id), here.Has({sroiq::kBottom}));
  }

  bool IsPushed(Concept filler) const { return policy_.hints || !concepts_.IsHint(filler); }

  // Whether the limit allows one neighbour only, and counts those that serve the minimum.
  bool Confines(Concept limit, Concept minimum) const {
    const sroiq::Node& most = concepts_[limit];
    const sroiq::Node& least = concepts_[minimum];
    return most.least() == 2 && roles_.Implies(least.role, most.role) &&
           (most.filler() == sroiq::kTop || most.filler() == least.filler());
  }

  template <typename Out>
  void MakeLinks(Site<Out> here) const {
    Context& context = here.context;
    const std::vector<Concept>& minimums = context.minimums;
    Partition shared(context.limits.empty() ? 0 : minimums.size());
    for (const Concept limit : context.limits) {
      for (size_t at = 0, first = SIZE_MAX; at < minimums.size(); ++at) {
        if (!Confines(limit, minimums[at])) continue;
        shared.Unite(first = std::min(first, at), at);
        if (concepts_[limit].filler() == sroiq::kTop) MeetPredecessors(here, limit, minimums[at]);
      }
    }
    std::vector<std::pair<uint32_t, uint32_t>> groups;
    for (size_t at = 0; at < minimums.size(); ++at) {
      groups.emplace_back(context.limits.empty() ? at : shared.Find(at), at);
    }
    std::ranges::sort(groups);
    context.edges.resize(minimums.size());
    std::vector<uint32_t> group;
    for (size_t at = 0; at < groups.size(); ++at) {
      group.push_back(groups[at].second);
      if (at + 1 < groups.size() && groups[at + 1].first == groups[at].first) continue;
      MakeSuccessor(here, group);
      group.clear();
    }
  }

  //  M ⊑ ∃r.N    N ⊑ ∃s.C    N ⊑ ≤1 t    r⁻ ⊑ t    s ⊑ t
  //  ────────────────────────────────────────────────────
  //                         M ⊑ C
  template <typename Out>
  void MeetPredecessors(Site<Out> here, Concept limit, Concept minimum) const {
    const Atom filler = index_.AtomOf(concepts_[minimum].filler());
    for (const auto& one : here.context.predecessors) {
      if (!roles_.Implies(Inverse(one.key), concepts_[limit].role)) continue;
      for (const ContextId source : one.values) {
        Conclude(here.out, Assertion::Has(source, filler), Inference::kOnlyNeighbour,
                 [&](Grounds& grounds) {
                   grounds = {{Assertion::Link(source, one.key, here.id), here.Has({minimum}),
                               here.Has({limit})},
                              paths().AxiomsBehind(paths().Of(concepts_[limit].role))};
                 });
      }
    }
  }

  //  M ⊑ ∃rᵢ.Cᵢ, for all i    M ⊑ ∀pⱼ.Dⱼ    a step by some rᵢ leaves qⱼ of pⱼ
  //  ─────────────────────────────────────────────────────────────────────────
  //                      M ⊑ ∃rᵢ.(⊓ Cᵢ ⊓ ⊓ ∀qⱼ.Dⱼ)
  //
  // There are several i if limits of one confine them to the same neighbour.
  template <typename Out>
  void MakeSuccessor(Site<Out> here, std::span<const uint32_t> group) const {
    Context& context = here.context;
    const bool afford = index_.core_count() < policy_.cores;
    Core core;
    Grounds grounds;
    for (const uint32_t at : afford ? group : group.first(0)) {
      Push(here, context.minimums[at], core, grounds);
    }
    for (const Concept limit :
         Out::kRecording&& group.size() > 1 ? context.limits : std::vector<Concept>()) {
      grounds.premises.push_back(here.Has({limit}));
      grounds.Cite(paths().AxiomsBehind(paths().Of(concepts_[limit].role)));
    }
    SortUnique(grounds.axioms);
    const ContextId shared = afford ? index_.ContextOf(std::move(core)) : ContextId();
    for (const uint32_t at : group) {
      const Concept minimum = context.minimums[at];
      const sroiq::Node& node = concepts_[minimum];
      Context::Edge& edge = context.edges[at];
      if (!afford && edge.target) continue;
      const ContextId target = afford ? shared : index_.ContextOf({index_.AtomOf(node.filler())});
      if (!afford && Out::kRecording) grounds = {{here.Has({minimum})}};
      if (std::exchange(edge, {minimum, target, afford ? group[0] : at}).target == target) continue;
      here.out.DeriveFrom(Assertion::Link(here.id, node.role, target), Inference::kSuccessor,
                          grounds.axioms, grounds.premises);
    }
  }

  template <typename Out>
  void Push(Site<Out> here, Concept minimum, Core& core, Grounds& grounds) const {
    const sroiq::Node& node = concepts_[minimum];
    const std::span<const Concept> ranges = index_.DomainMarks(Inverse(node.role));
    core.push_back(index_.AtomOf(node.filler()));
    for (const Concept mark : ranges) core.push_back({mark});
    if constexpr (Out::kRecording) {
      grounds.premises.push_back(here.Has({minimum}));
      if (!ranges.empty()) grounds.Cite(paths().AxiomsAbove(node.role));
    }
    for (const auto& [path, fillers] : here.context.universals) {
      for (const PathId rest : Step(here.context, path, node.role)) {
        for (const Concept what : fillers) {
          if (!IsPushed(what)) continue;
          core.push_back(index_.Along(rest, what));
          if constexpr (Out::kRecording) {
            grounds.premises.push_back(here.Has({what, path}));
            grounds.Cite(paths().AxiomsBehind(path));
          }
        }
      }
    }
  }

  const Index& index_;
  const sroiq::Concepts& concepts_;
  const RoleHierarchy& roles_;
  const Policy& policy_;
};

// Runs a saturation of the calculus, round by round, until no link changes.
void RunRounds(auto& saturation) {
  for (bool again = true; std::exchange(again, false);) {
    saturation.Run();
    for (const ContextId id : saturation.TakeChanged()) {
      if (!saturation.Find(id)->due) continue;
      saturation.Assume({id, Assertion::Kind::kRound});
      again = true;
    }
  }
}

}  // namespace elsat::horn
