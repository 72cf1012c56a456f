#include "elsat/rules/calculi/horn/model_check.h"

#include <absl/container/flat_hash_map.h>

#include <algorithm>
#include <utility>

#include "elsat/rules/knowledge/counting/data_values.h"

namespace elsat::horn {
namespace {

class ModelCheck {
 public:
  ModelCheck(const Index& index, absl::FunctionRef<const Context*(ContextId)> find,
             const Cancellation& cancellation)
      : index_(index),
        knowledge_(index.knowledge()),
        concepts_(index.concepts()),
        roles_(index.roles()),
        find_(find),
        cancellation_(cancellation) {}

  Flaw FlawOf(const Context& context) {
    const auto is_separated = [&](Role role) { return knowledge_.IsSeparated(role); };
    const auto is_kept = [&](Concept limit) {
      return Count(context, limit) < concepts_[limit].least();
    };
    if (context.empty || context.has_individuals || !context.choices.empty() ||
        std::ranges::any_of(context.loops, is_separated) ||
        !std::ranges::all_of(context.limits, is_kept) ||
        (context.has_data && !HasValues(context))) {
      return Flaw::kBeyond;
    }
    Flaw flaw = Flaw::kNone;
    for (const Context::Edge& edge : context.edges) {
      if (!MayLead(context, edge)) return Flaw::kBeyond;
      if (flaw = std::max(flaw, FlawOfPushes(context, edge)); flaw == Flaw::kBeyond) break;
    }
    return flaw;
  }

 private:
  Role RoleOf(const Context::Edge& edge) const { return concepts_[edge.minimum].role; }

  // How many of its own neighbours the limit may count.
  uint64_t Count(const Context& context, Concept limit) const {
    const auto is_counted = [&](Role role) { return roles_.Implies(role, concepts_[limit].role); };
    uint64_t count = std::ranges::any_of(context.loops, is_counted) ? 1 : 0;
    std::vector<uint32_t> groups;
    for (const Context::Edge& edge : context.edges) {
      const bool counted =
          is_counted(RoleOf(edge)) &&
          !find_(edge.target)->Lists(index_.AtomOf(Not(concepts_[limit].filler())));
      if (!counted) continue;
      groups.push_back(edge.group);
      count += concepts_[edge.minimum].least() - 1;
    }
    SortUnique(groups);
    return count + groups.size();
  }

  bool HasValues(const Context& context) {
    std::vector<Concept> label;
    for (const Member member : context.members.members()) label.push_back(Concept{member.index()});
    const auto [entry, fresh] = valued_.try_emplace(sroiq::DataRestrictions(knowledge_, label));
    if (fresh) entry->second = PlanValues(knowledge_, entry->first, cancellation_).conflict.empty();
    return entry->second;
  }

  // Whether the successor can have this parent.
  bool MayLead(const Context& parent, const Context::Edge& edge) const {
    const Role role = RoleOf(edge);
    const auto is_against = [&](const Context::Edge& other) {
      return other.group == edge.group &&
             (knowledge_.AreDisjoint(role, RoleOf(other)) ||
              (&other != &edge && concepts_[edge.minimum].least() > 1));
    };
    if (knowledge_.AreDisjoint(role, role) ||
        (!parent.limits.empty() && std::ranges::any_of(parent.edges, is_against))) {
      return false;
    }
    const Context& child = *find_(edge.target);
    return std::ranges::all_of(child.limits, [&](Concept limit) {
      return !roles_.Implies(Inverse(role), concepts_[limit].role) ||
             Count(child, limit) + 1 < concepts_[limit].least() ||
             ServesAlone(parent, Inverse(role), child, concepts_[limit].role);
    });
  }

  // Whether the parent can take the place of all the child's neighbours by the `limited` role.
  bool ServesAlone(const Context& parent, Role back, const Context& child, Role limited) const {
    const auto is_limited = [&](Role role) { return roles_.Implies(role, limited); };
    const auto is_served = [&](const Context::Edge& edge) {
      const sroiq::Node& minimum = concepts_[edge.minimum];
      return !is_limited(minimum.role) ||
             (minimum.least() == 1 && roles_.Implies(back, minimum.role) &&
              parent.Lists(index_.AtomOf(minimum.filler())));
    };
    return std::ranges::none_of(child.loops, is_limited) &&
           std::ranges::all_of(child.edges, is_served);
  }

  Flaw FlawOfPushes(const Context& parent, const Context::Edge& edge) {
    const Core& core = index_.CoreOf(edge.target);
    const auto has = [&](Atom atom) {
      return std::ranges::binary_search(core, atom) || find_(edge.target)->Lists(atom);
    };
    for (const Concept mark : index_.DomainMarks(Inverse(RoleOf(edge)))) {
      if (!has({mark})) return Flaw::kBeyond;
    }
    Flaw flaw = Flaw::kNone;
    for (const auto& [path, fillers] : parent.universals) {
      for (const PathId rest : index_.Step(path, RoleOf(edge), steps_)) {
        for (const Concept what : fillers) {
          const Flaw lack = concepts_.IsHint(what) ? Flaw::kHints : Flaw::kBeyond;
          if (lack > flaw && !has(index_.Along(rest, what))) flaw = lack;
        }
      }
    }
    return flaw;
  }

  const Index& index_;
  sroiq::Knowledge& knowledge_;
  const sroiq::Concepts& concepts_;
  const RoleHierarchy& roles_;
  const absl::FunctionRef<const Context*(ContextId)> find_;
  const Cancellation& cancellation_;
  Index::Steps steps_;
  absl::flat_hash_map<std::vector<Concept>, bool> valued_;
};

}  // namespace

std::vector<Flaw> FindFlaws(const Index& index, absl::FunctionRef<const Context*(ContextId)> find,
                            std::span<const ContextId> roots, const Cancellation& cancellation) {
  std::vector<Flaw> flaws(index.core_count(), Flaw::kBeyond);
  if (index.misses_rules()) return flaws;
  ModelCheck check(index, find, cancellation);
  std::vector<bool> seen(flaws.size());
  std::vector<ContextId> reached;
  const auto reach = [&](ContextId id) {
    if (!seen[id.index()]) reached.push_back(id);
    seen[id.index()] = true;
  };
  std::ranges::for_each(roots, reach);
  std::vector<ContextId> flawed;
  for (size_t next = 0; next < reached.size();) {
    cancellation.ThrowIfCancelled();
    const ContextId id = reached[next++];
    const Flaw flaw = flaws[id.index()] = check.FlawOf(*find(id));
    if (flaw != Flaw::kNone) flawed.push_back(id);
    if (flaw == Flaw::kBeyond) continue;
    for (const Context::Edge& edge : find(id)->edges) reach(edge.target);
  }
  const auto parents = Rows<ContextId>::Group(flaws.size(), [&](auto put) {
    for (const ContextId id : reached) {
      for (const Context::Edge& edge : find(id)->edges) put(edge.target.index(), id);
    }
  });
  while (!flawed.empty()) {
    const ContextId id = flawed.back();
    flawed.pop_back();
    for (const ContextId parent : parents[id.index()]) {
      if (flaws[parent.index()] >= flaws[id.index()]) continue;
      flaws[parent.index()] = flaws[id.index()];
      flawed.push_back(parent);
    }
  }
  return flaws;
}

}  // namespace elsat::horn
