// The rules of the calculus that concern links between contexts.
//
// Links are made in rounds, when all else is derived. So a successor gets all that is pushed to it
// at once, where the paper's rule would make a context for every subset. That is a shortcut that
// depends on what else is derived: the recorded proofs are right, but are not all there are.
#pragma once

#include <span>
#include <utility>
#include <vector>

#include "elsat/base/partition.h"
#include "elsat/rules/calculi/horn/site.h"

namespace elsat::horn {

// Between runs, these may change.
struct Policy {
  bool hints = false;  // whether successors get them too
  size_t cores = 0;    // past so many, a successor gets only its filler
};

class NeighbourRules {
 public:
  NeighbourRules(const Index& index, const Policy& policy)
      : index_(index), concepts_(index.concepts()), roles_(index.roles()), policy_(policy) {}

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

  template <typename Out>
  void AddLoop(Site<Out> here, Role role) const {
    here.context.loops.push_back(role);
    for (const auto& [path, fillers] : here.context.universals) {
      for (const Concept what : fillers) Loop(here, {what, path}, role);
    }
  }

  template <typename Out>
  static void BecomeEmpty(Site<Out> here) {
    here.context.empty = true;
    for (const auto& [role, sources] : here.context.predecessors) {
      for (const ContextId source : sources) SendEmptiness(here, role, source);
    }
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

 private:
  RolePaths& paths() const { return index_.knowledge().paths(); }
  std::span<const PathId> Step(Context& context, PathId path, Role edge) const {
    return index_.Step(path, edge, context.workspace->steps);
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
    const bool cites_limits = group.size() > 1 && Out::kRecording;
    for (const Concept limit :
         std::span(context.limits).first(cites_limits ? context.limits.size() : 0)) {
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

}  // namespace elsat::horn
