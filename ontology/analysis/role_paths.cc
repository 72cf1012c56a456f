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

std::string RolePaths::Spell(PathId path, absl::FunctionRef<std::string(RoleId)> name) const {
  const auto [item, next] = paths_[path.index()];
  const std::string first = item.rest ? "(rest of " + name(item.role) + ')' : name(item.role);
  return next == kEndOfPath ? first : first + " o " + Spell(next, name);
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
  for (PathId one : Derivative(path, edge)) {
    while (paths_[one.index()].item.rest) {
      const auto [item, next] = paths_[one.index()];
      const bool repeats = next == kEndOfPath && WordsOf(item.role).after.empty();
      if (!repeats && (next == kEndOfPath || !Includes(next, one))) break;
      one = repeats ? Of(item.role) : next;
    }
    remains.push_back(one);
  }
  SortUnique(remains);
  for (size_t at = remains.size(); at-- > 0;) {
    const PathId one = remains[at];
    const auto covers = [&](PathId other) { return other != one && Includes(other, one); };
    if (std::ranges::any_of(remains, covers)) std::erase(remains, one);
  }
  return steps_[{path, edge}] = std::move(remains);
}

// A no may only mean that it was too much work to find out.
bool RolePaths::Includes(PathId wide, PathId narrow) {
  constexpr size_t kMaxPairs = 1000;
  constexpr size_t kMaxPairsInAll = 100'000;
  std::vector<std::pair<PathId, PathId>> assumed;
  size_t budget = simulations_.size() < kMaxPairsInAll ? kMaxPairs : 0;
  return Simulates(wide, narrow, assumed, budget);
}

// A pair is assumed to hold while it is looked at. If it fails, so may those that were found since.
bool RolePaths::Simulates(PathId wide, PathId narrow,
                          std::vector<std::pair<PathId, PathId>>& assumed, size_t& budget) {
  if (wide == narrow) return true;
  if (wide == kEndOfPath || narrow == kEndOfPath) return false;
  const std::pair pair(wide, narrow);
  if (const auto known = simulations_.find(pair); known != simulations_.end()) return known->second;
  if (budget == 0) return false;
  --budget;
  const std::vector<RoleId> letters = FirstLettersOf(narrow);
  const auto is_read = [&](RoleId letter) { return !Derivative(wide, letter).empty(); };
  const auto is_matched = [&](RoleId letter) {
    const std::span<const PathId> answers = Derivative(wide, letter);
    return std::ranges::all_of(Derivative(narrow, letter), [&](PathId move) {
      return std::ranges::binary_search(answers, move) ||
             std::ranges::any_of(
                 answers, [&](PathId answer) { return Simulates(answer, move, assumed, budget); });
    });
  };
  const size_t before = assumed.size();
  simulations_[assumed.emplace_back(pair)] = true;
  if (std::ranges::all_of(letters, is_read) && std::ranges::all_of(letters, is_matched))
    return true;
  for (; assumed.size() > before; assumed.pop_back()) simulations_.erase(assumed.back());
  return simulations_[pair] = false;
}

std::vector<RoleId> RolePaths::FirstLettersOf(PathId path) {
  std::vector<RoleId> letters;
  const auto add = [&](RoleId role) {
    std::ranges::copy(FirstLetters(role), std::back_inserter(letters));
  };
  for (; paths_[path.index()].item.rest; path = paths_[path.index()].next) {
    const RoleId role = paths_[path.index()].item.role;
    if (WordsOf(role).transitive) add(role);
    for (const Word& word : WordsOf(role).after) add(word[0]);
  }
  if (path != kEndOfPath) add(paths_[path.index()].item.role);
  SortUnique(letters);
  return letters;
}

std::span<const PathId> RolePaths::Derivative(PathId path, RoleId edge) {
  const auto known = derivatives_.find({path, edge});
  if (known != derivatives_.end()) return known->second;
  std::vector<PathId> remains;
  Derive(path, edge, remains);
  const auto may_end = [&](PathId one) {
    while (paths_[one.index()].item.rest) one = paths_[one.index()].next;
    return one == kEndOfPath;
  };
  if (std::ranges::any_of(remains, may_end)) remains.push_back(kEndOfPath);
  SortUnique(remains);
  return derivatives_[{path, edge}] = std::move(remains);
}

void RolePaths::Derive(PathId path, RoleId edge, std::vector<PathId>& out) {
  if (path == kEndOfPath) return;
  const auto [item, next] = paths_[path.index()];
  const Words& words = WordsOf(item.role);
  const auto read = [&](PathId longer) {
    std::ranges::copy(Derivative(longer, edge), std::back_inserter(out));
  };
  if (item.rest) {
    if (words.transitive) read(Prepend({item.role, false}, next));
    for (const Word& word : words.after) read(Prepend(word, path));
    return read(next);
  }
  const auto matches = [&](RoleId letter) { return roles_.Implies(edge, letter); };
  if (std::ranges::none_of(words.first, matches)) return;
  const bool goes_on = words.transitive || !words.after.empty();
  const PathId rest = goes_on ? Prepend({item.role, true}, next) : next;
  if (matches(item.role)) out.push_back(rest);
  for (const Word& word : words.base) read(Prepend(word, rest));
  for (const Word& word : words.before) read(Prepend(word, path));
}

std::vector<RoleId> RolePaths::RolesBelow(std::vector<RoleId> roles) const {
  return Reachable(std::move(roles), [&](RoleId upper) {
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

std::vector<AxiomId> RolePaths::AxiomsAbove(RoleId role) const {
  std::vector<AxiomId> axioms;
  for (const RoleId above : roles_.Supers(role)) {
    for (const auto& super : roles_.ToldSupers(above)) axioms.push_back(super.axiom);
  }
  SortUnique(axioms);
  return axioms;
}

std::vector<AxiomId> RolePaths::AxiomsBehind(PathId path) const {
  std::vector<RoleId> named;
  for (; path != kEndOfPath; path = paths_[path.index()].next) {
    named.push_back(paths_[path.index()].item.role);
  }
  std::vector<AxiomId> axioms;
  for (const RoleId below : RolesBelow(named)) {
    for (const auto& sub : roles_.ToldSubs(below)) axioms.push_back(sub.axiom);
    for (const uint32_t at : roles_.WordsInto(below)) axioms.push_back(roles_.words()[at].axiom);
  }
  SortUnique(axioms);
  return axioms;
}

bool RolePaths::MayPassTop(RoleId role) const {
  return std::ranges::any_of(RolesBelow({role}), [&](RoleId one) { return IsTop(roles_, one); });
}

}  // namespace elsat
