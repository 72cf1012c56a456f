#include "elsat/rules/calculi/el/index/compositions.h"

#include <algorithm>
#include <utility>

namespace elsat::el {

void Compositions::Want(RoleId role) {
  uses_.resize(roles_.size());
  if (uses_[role.index()].wanted) return;
  for (std::vector<RoleId> todo = {role}; !todo.empty();) {
    const RoleId next = todo.back();
    todo.pop_back();
    if (std::exchange(uses_[next.index()].wanted, true)) continue;
    for (const RoleHierarchy::Inclusion& sub : roles_.ToldSubs(next)) todo.push_back(sub.role);
    for (const uint32_t chain : roles_.ChainsInto(next)) {
      todo.insert(todo.end(), {roles_.chains()[chain].left, roles_.chains()[chain].right});
      more_chains_ = true;
    }
  }
}

void Compositions::WantAll() {
  for (const RoleHierarchy::Chain& chain : roles_.chains()) Want(chain.result);
}

// Whether q ∘ (r ∘ s), with `inner` as r ∘ s and `outer` around it, also follows as (q ∘ r) ∘ s.
bool Compositions::Reassociates(const Chain& outer, const Chain& inner) const {
  return std::ranges::any_of(ChainsFrom(outer.left), [&](const Chain& first) {
    return roles_.Implies(inner.left, first.right) &&
           std::ranges::any_of(ChainsFrom(first.result), [&](const Chain& second) {
             return roles_.Implies(inner.right, second.right) &&
                    roles_.Implies(second.result, outer.result);
           });
  });
}

bool Compositions::Commit() {
  uses_.resize(roles_.size());
  if (!std::exchange(more_chains_, false)) return false;
  std::vector<Chain> composed;
  for (const RoleHierarchy::Chain& chain : roles_.chains()) {
    if (uses_[chain.result.index()].wanted) composed.push_back({chain});
  }
  const auto list_by_left = [&] {
    for (Use& use : uses_) use.chains_from.clear();
    for (const Chain& chain : composed) {
      for (const RoleId sub : roles_.Subs(chain.left))
        uses_[sub.index()].chains_from.push_back(chain);
    }
  };
  list_by_left();
  std::vector<std::vector<const Chain*>> by_right(roles_.size());
  for (const Chain& chain : composed) {
    uses_[chain.result.index()].composed = true;
    for (const RoleId sub : roles_.Subs(chain.right)) {
      uses_[sub.index()].ends_chain = true;
      by_right[sub.index()].push_back(&chain);
    }
  }
  for (Chain& inner : composed) {
    inner.continues = !std::ranges::all_of(by_right[inner.result.index()], [&](const Chain* outer) {
      return Reassociates(*outer, inner);
    });
  }
  list_by_left();
  return true;
}

}  // namespace elsat::el
