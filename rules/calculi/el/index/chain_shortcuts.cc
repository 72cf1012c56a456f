#include "elsat/rules/calculi/el/index/chain_shortcuts.h"

#include <algorithm>

namespace elsat::el {
namespace {

constexpr size_t kMaxCost = 10'000;
constexpr int kMaxDepth = 50;
constexpr size_t kFreeConcepts = 1'000'000;

}  // namespace

void ChainShortcuts::Add(RoleId role, ConceptId filler, ConceptId some) {
  index_.recorded_chains.Want(role);
  const size_t before = index_.concepts.size();
  if (PlanFor(role).cost > kMaxCost || added_concepts_ > kFreeConcepts + before / 2) {
    return index_.composed_chains.Want(role);
  }
  Unfold(role, filler, some);
  added_concepts_ += index_.concepts.size() - before;
}

// A plan that is still being made costs too much, so one that needs itself does too.
const ChainShortcuts::Plan& ChainShortcuts::PlanFor(RoleId role, int depth) {
  const auto [entry, fresh] = plans_.try_emplace(role);
  Plan& plan = entry->second;
  if (!fresh || depth > kMaxDepth) return plan;
  plan = Sketch(role);
  size_t cost = 3;
  const auto count = [&](RoleId part) {
    cost += std::min(PlanFor(part, depth + 1).cost, kMaxCost);
  };
  for (const auto* const parts : {&plan.before, &plan.after, &plan.subroles}) {
    std::ranges::for_each(*parts, count);
  }
  for (const auto& [left, right] : plan.pairs)
    std::ranges::for_each(std::array{left, right}, count);
  plan.cost = cost;
  return plan;
}

ChainShortcuts::Plan ChainShortcuts::Sketch(RoleId role) const {
  const RoleHierarchy& roles = index_.roles;
  const auto under = [&](RoleId other) { return roles.Implies(other, role); };
  const auto same = [&](RoleId other) { return under(other) && roles.Implies(role, other); };
  const auto under_any = [&](RoleId sub, const std::vector<RoleId>& supers) {
    return std::ranges::any_of(supers, [&](RoleId super) { return roles.Implies(sub, super); });
  };
  const auto add = [&](RoleId super, std::vector<RoleId>& maximal) {
    if (under_any(super, maximal)) return;
    std::erase_if(maximal, [&](RoleId sub) { return roles.Implies(sub, super); });
    maximal.push_back(super);
  };
  std::vector<RoleHierarchy::Chain> chains;
  std::ranges::copy_if(roles.chains(), std::back_inserter(chains),
                       [&](const RoleHierarchy::Chain& chain) { return under(chain.result); });

  Plan plan;
  plan.transitive = std::ranges::any_of(chains, [&](const RoleHierarchy::Chain& chain) {
    return same(chain.left) && same(chain.right);
  });
  std::erase_if(chains, [&](const RoleHierarchy::Chain& chain) {
    return plan.transitive && under(chain.left) && under(chain.right);
  });
  for (const RoleHierarchy::Chain& chain : chains) {
    if (same(chain.left)) add(chain.right, plan.after);
    if (same(chain.right)) add(chain.left, plan.before);
  }
  for (const RoleHierarchy::Chain& chain : chains) {
    if (under(chain.left) && under_any(chain.right, plan.after)) continue;
    if (under(chain.right) && under_any(chain.left, plan.before)) continue;
    if (same(chain.result)) {
      plan.pairs.emplace_back(chain.left, chain.right);
    } else {
      add(chain.result, plan.subroles);
    }
  }
  return plan;
}

void ChainShortcuts::Unfold(RoleId role, ConceptId filler, ConceptId some) {
  ConceptGraph& concepts = index_.concepts;
  const Plan& plan = PlanFor(role);
  // Where a middle part may end.
  ConceptId end = filler;
  const bool goes_on = !plan.after.empty() || (plan.transitive && !plan.direct());
  if (goes_on && filler != kTop) {
    end = concepts.Add(Meaning::Some(role, filler));
    concepts.AddShortcut(filler, List::kTold, {0, end});
    concepts.AddShortcut(end, List::kExistentials, {role.index(), some});
    if (plan.transitive) concepts.AddShortcut(some, List::kTold, {0, end});
    for (const RoleId next : plan.after) Include(next, end, end);
  } else if (plan.transitive && filler != kTop) {
    concepts.AddShortcut(some, List::kExistentials, {role.index(), some});
  }
  for (const RoleId subrole : plan.subroles) Include(subrole, end, some);
  for (const auto& [left, right] : plan.pairs) Include(left, Some(right, end), some);
  for (const RoleId previous : plan.before) Include(previous, some, some);
}

ConceptId ChainShortcuts::Some(RoleId role, ConceptId filler) {
  if (const auto known = made_.find({role, filler}); known != made_.end()) return known->second;
  const ConceptId some = made_[{role, filler}] = index_.concepts.Add(Meaning::Some(role, filler));
  index_.concepts.AddShortcut(filler, List::kExistentials, {role.index(), some});
  Unfold(role, filler, some);
  return some;
}

// ∃role.filler ⊑ super
void ChainShortcuts::Include(RoleId role, ConceptId filler, ConceptId super) {
  const Plan& plan = PlanFor(role);
  if (plan.direct() && plan.before.empty() && (!plan.transitive || filler == super)) {
    index_.concepts.AddShortcut(filler, List::kExistentials, {role.index(), super});
  } else {
    index_.concepts.AddShortcut(Some(role, filler), List::kTold, {0, super});
  }
}

}  // namespace elsat::el
