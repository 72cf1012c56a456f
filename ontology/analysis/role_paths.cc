#include "elsat/ontology/analysis/role_paths.h"

#include <algorithm>

#include "elsat/base/components.h"
#include "elsat/base/reachable.h"
#include "elsat/base/rows.h"

namespace elsat {
namespace {

bool AreEquivalent(const RoleHierarchy& roles, RoleId a, RoleId b) {
  return roles.Implies(a, b) && roles.Implies(b, a);
}

// The steps of a chain but for its result at one end, or at both if that is all.
std::span<const RoleId> LowerSteps(const RoleHierarchy& roles, const RoleHierarchy::Word& chain) {
  const std::span<const RoleId> steps = chain.steps;
  const bool first = AreEquivalent(roles, steps.front(), chain.result);
  const bool last = AreEquivalent(roles, steps.back(), chain.result);
  if (first && last && steps.size() == 2) return {};
  if (first) return steps.subspan(1);
  return last ? steps.first(steps.size() - 1) : steps;
}

bool IsTop(const RoleHierarchy& roles, RoleId role) {
  return roles.PropertyOf(role) == kTopObjectProperty;
}

}  // namespace

std::vector<AxiomId> IrregularChains(const RoleHierarchy& roles) {
  if (roles.words().empty()) return {};
  const auto lower = Rows<RoleId>::Group(roles.size(), [&](auto put) {
    for (size_t role = 0; role < roles.size(); ++role) {
      if (roles.IsUniversal(RoleId(role))) continue;
      for (const auto& sub : roles.ToldSubs(RoleId(role))) put(role, sub.role);
      for (const uint32_t at : roles.WordsInto(RoleId(role))) {
        for (const RoleId step : LowerSteps(roles, roles.words()[at])) put(role, step);
      }
    }
  });
  std::vector<RoleId> results;
  for (const RoleHierarchy::Word& chain : roles.words()) results.push_back(chain.result);
  const Rows<RoleId> components = StrongComponents<RoleId>(lower, results);
  std::vector<size_t> component(roles.size());
  for (size_t at = 0; at < components.size(); ++at) {
    for (const RoleId role : components[at]) component[role.index()] = at;
  }
  std::vector<AxiomId> irregular;
  for (const RoleHierarchy::Word& chain : roles.words()) {
    const auto is_not_lower = [&](RoleId step) {
      return component[step.index()] == component[chain.result.index()];
    };
    if (!roles.IsUniversal(chain.result) &&
        std::ranges::any_of(LowerSteps(roles, chain), is_not_lower)) {
      irregular.push_back(chain.axiom);
    }
  }
  SortUnique(irregular);
  return irregular;
}

RolePaths::RolePaths(const RoleHierarchy& roles, std::span<const AxiomId> irregular)
    : roles_(roles), irregular_(irregular.begin(), irregular.end()) {}

bool RolePaths::IsUsed(const RoleHierarchy::Word& chain) const {
  return !std::ranges::binary_search(irregular_, chain.axiom);
}

const RolePaths::Words& RolePaths::WordsOf(RoleId role) {
  if (const auto known = words_.find(role); known != words_.end()) return known->second;
  Words words{.first = {role}};
  // The walk stops at a proper subrole with chains of its own, which then is a word of one letter.
  const auto is_own = [&](RoleId sub) { return roles_.Implies(role, sub); };
  const auto lower = [&](RoleId sub) {
    const bool passes = !IsTop(roles_, sub) && (is_own(sub) || roles_.WordsInto(sub).empty());
    return passes ? roles_.ToldSubs(sub) : std::span<const RoleHierarchy::Inclusion>();
  };
  for (const RoleId sub : roles_.IsUniversal(role) || roles_.IsSimple(role)
                              ? std::vector<RoleId>()
                              : Reachable<RoleId>({role}, lower, &RoleHierarchy::Inclusion::role)) {
    if (!is_own(sub) && !roles_.WordsInto(sub).empty()) words.base.push_back({sub});
    for (const uint32_t at : is_own(sub) ? roles_.WordsInto(sub) : std::span<const uint32_t>()) {
      const RoleHierarchy::Word& chain = roles_.words()[at];
      if (!IsUsed(chain)) continue;
      const std::span<const RoleId> steps = LowerSteps(roles_, chain);
      std::vector<Word>& list = steps.size() == chain.steps.size()   ? words.base
                                : steps.data() == chain.steps.data() ? words.before
                                                                     : words.after;
      words.transitive |= steps.empty();
      if (!steps.empty()) list.emplace_back(steps.begin(), steps.end());
    }
  }
  // Under a transitive role, one that is only transitive has no word to add.
  std::erase_if(words.base, [&](const Word& word) {
    if (!words.transitive || word.size() > 1) return false;
    const Words& below = WordsOf(word[0]);
    return below.before.empty() && below.base.empty() && below.after.empty();
  });
  for (const auto* const list : {&words.before, &words.base}) {
    for (const Word& word : *list) {
      for (const RoleId letter : WordsOf(word[0]).first) {
        if (!roles_.Implies(letter, role)) words.first.push_back(letter);
      }
    }
  }
  SortUnique(words.first);
  return words_[role] = std::move(words);
}

RoleId RolePaths::RoleOf(PathId path) const {
  const Path& one = paths_[path.index()];
  return one.next == kEndOfPath && !one.item.rest ? one.item.role : RoleId();
}

std::vector<RoleId> RolePaths::RolesOf(PathId path) const {
  std::vector<RoleId> roles;
  for (; path != kEndOfPath; path = paths_[path.index()].next) {
    if (!paths_[path.index()].item.rest) roles.push_back(paths_[path.index()].item.role);
  }
  return roles;
}

PathId RolePaths::Prepend(Item item, PathId next) {
  const auto [entry, fresh] = ids_.try_emplace({item.role, item.rest, next}, paths_.size());
  if (fresh) paths_.push_back({item, next});
  return entry->second;
}

PathId RolePaths::Prepend(std::span<const RoleId> word, PathId next) {
  for (size_t at = word.size(); at-- > 0;) next = Prepend({word[at], false}, next);
  return next;
}

std::span<const PathId> RolePaths::Step(PathId path, RoleId edge) {
  if (const auto known = steps_.find({path, edge}); known != steps_.end()) return known->second;
  std::vector<PathId> remains;
  Derive(path, edge, remains);
  SortUnique(remains);
  return steps_[{path, edge}] = std::move(remains);
}

// The path begins with a whole word of some role.
void RolePaths::Derive(PathId path, RoleId edge, std::vector<PathId>& out) {
  const auto [item, next] = paths_[path.index()];
  const Words& words = WordsOf(item.role);
  const auto matches = [&](RoleId letter) { return roles_.Implies(edge, letter); };
  if (std::ranges::none_of(words.first, matches)) return;
  const bool goes_on = words.transitive || !words.after.empty();
  const PathId rest = goes_on ? Prepend({item.role, true}, next) : next;
  if (matches(item.role)) Unfold(rest, out);
  const auto read = [&](const Word& word, PathId then) {
    std::ranges::copy(Step(Prepend(word, then), edge), std::back_inserter(out));
  };
  for (const Word& word : words.base) read(word, rest);
  for (const Word& word : words.before) read(word, path);
}

// Replaces a path by those that end at once or begin with a whole word.
void RolePaths::Unfold(PathId path, std::vector<PathId>& out) {
  for (; path != kEndOfPath && paths_[path.index()].item.rest; path = paths_[path.index()].next) {
    const auto [item, next] = paths_[path.index()];
    const Words& words = WordsOf(item.role);
    if (words.transitive) out.push_back(Prepend({item.role, false}, next));
    for (const Word& word : words.after) out.push_back(Prepend(word, path));
  }
  out.push_back(path);
}

std::vector<RoleId> RolePaths::RolesBelow(RoleId role) const {
  return Reachable<RoleId>({role}, [&](RoleId upper) {
    std::vector<RoleId> lower;
    if (IsTop(roles_, upper)) return lower;
    for (const auto& sub : roles_.ToldSubs(upper)) lower.push_back(sub.role);
    for (const uint32_t at : roles_.WordsInto(upper)) {
      const RoleHierarchy::Word& chain = roles_.words()[at];
      if (IsUsed(chain)) lower.insert(lower.end(), chain.steps.begin(), chain.steps.end());
    }
    return lower;
  });
}

std::vector<AxiomId> RolePaths::AxiomsBehind(RoleId role) const {
  std::vector<AxiomId> axioms;
  for (const RoleId below : RolesBelow(role)) {
    for (const auto& sub : roles_.ToldSubs(below)) axioms.push_back(sub.axiom);
    for (const uint32_t at : roles_.WordsInto(below)) axioms.push_back(roles_.words()[at].axiom);
  }
  SortUnique(axioms);
  return axioms;
}

bool RolePaths::MayPassTop(RoleId role) const {
  return std::ranges::any_of(RolesBelow(role), [&](RoleId one) { return IsTop(roles_, one); });
}

}  // namespace elsat
