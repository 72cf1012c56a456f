#include "elsat/ontology/data/language.h"

#include <absl/container/flat_hash_map.h>

#include <algorithm>
#include <utility>

#include "elsat/base/error.h"
#include "elsat/base/reachable.h"
#include "elsat/base/rows.h"

namespace elsat {
namespace {

void CheckStateCount(size_t count) {
  if (count <= Language::kMaxStates) return;
  throw Undecided("the lengths and patterns of a data range need an automaton of more than " +
                  std::to_string(Language::kMaxStates) + " states");
}

// Calls `visit` for the stretches of letters that no edge divides.
void ForEachStretch(const std::vector<Language::Edge>& edges, auto visit) {
  std::vector<char32_t> bounds;
  for (const Language::Edge& edge : edges) bounds.insert(bounds.end(), {edge.first, edge.last + 1});
  SortUnique(bounds);
  for (size_t at = 1; at < bounds.size(); ++at) visit(bounds[at - 1], bounds[at] - 1);
}

}  // namespace

// `expand(key, add_edge)` returns whether the state with that key accepts.
template <typename Key, typename Expand>
Language Language::Explore(Key start, Expand expand) {
  Language made;
  std::vector<Key> keys = {start};
  absl::flat_hash_map<Key, uint32_t> numbers = {{start, 0}};
  for (size_t next = 0; next < keys.size(); ++next) {
    CheckStateCount(keys.size());
    State state;
    state.accepts = expand(Key(keys[next]), [&](char32_t first, char32_t last, Key target) {
      const auto [entry, fresh] = numbers.try_emplace(target, keys.size());
      if (fresh) keys.push_back(std::move(target));
      state.edges.push_back({first, last, entry->second});
    });
    made.states_.push_back(std::move(state));
  }
  made.Trim();
  return made;
}

void Language::Trim() {
  std::vector<std::vector<uint32_t>> sources(states_.size());
  std::vector<uint32_t> useful;
  for (uint32_t at = 0; at < states_.size(); ++at) {
    if (states_[at].accepts) useful.push_back(at);
    for (const Edge& edge : states_[at].edges) sources[edge.target].push_back(at);
  }
  useful = Reachable(useful, [&](uint32_t state) -> const auto& { return sources[state]; });
  std::ranges::sort(useful);
  std::vector<uint32_t> numbers(states_.size(), kNoState);
  std::vector<State> kept;
  for (const uint32_t state : useful) {
    numbers[state] = kept.size();
    kept.push_back(std::move(states_[state]));
  }
  for (State& state : kept) {
    for (Edge& edge : state.edges) edge.target = numbers[edge.target];
    std::erase_if(state.edges, [](const Edge& edge) { return edge.target == kNoState; });
  }
  states_ = std::move(kept);
}

uint32_t Language::Builder::AddState() {
  CheckStateCount(edges_.size() / 8);
  edges_.emplace_back();
  jumps_.emplace_back();
  return edges_.size() - 1;
}

uint32_t Language::Builder::Append(uint32_t from, const Language& language) {
  const uint32_t end = AddState();
  if (!language.empty()) AddJump(from, end + 1);
  for (const State& state : language.states_) {
    const uint32_t copy = AddState();
    for (const Edge& edge : state.edges) {
      AddEdge(copy, {edge.first, edge.last, end + 1 + edge.target});
    }
    if (state.accepts) AddJump(copy, end);
  }
  return end;
}

Language Language::Builder::Build(uint32_t accepting) const {
  const auto closed = [&](std::vector<uint32_t> states) {
    states = Reachable(states, [&](uint32_t state) -> const auto& { return jumps_[state]; });
    std::ranges::sort(states);
    return states;
  };
  return Explore(closed({0}), [&](const std::vector<uint32_t>& states, auto add_edge) {
    std::vector<Edge> all;
    for (const uint32_t one : states) all.insert(all.end(), edges_[one].begin(), edges_[one].end());
    ForEachStretch(all, [&](char32_t first, char32_t last) {
      std::vector<uint32_t> targets;
      for (const Edge& edge : all) {
        if (edge.first <= first && last <= edge.last) targets.push_back(edge.target);
      }
      if (!targets.empty()) add_edge(first, last, closed(std::move(targets)));
    });
    return std::ranges::binary_search(states, accepting);
  });
}

Language Language::OfWord(std::u32string_view word) {
  Language made;
  for (const char32_t letter : word) {
    const auto next = static_cast<uint32_t>(made.states_.size() + 1);
    made.states_.push_back({false, {{letter, letter, next}}});
  }
  made.states_.push_back({true, {}});
  return made;
}

Language Language::Combine(SetOperation operation, const Language& left, const Language& right) {
  using Pair = std::pair<uint32_t, uint32_t>;
  const Pair start(left.empty() ? kNoState : 0, right.empty() ? kNoState : 0);
  const State none;
  return Explore(start, [&](Pair from, auto add_edge) {
    const State& one = from.first == kNoState ? none : left.states_[from.first];
    const State& other = from.second == kNoState ? none : right.states_[from.second];
    std::vector<Edge> all = one.edges;
    all.insert(all.end(), other.edges.begin(), other.edges.end());
    ForEachStretch(all, [&](char32_t first, char32_t last) {
      const Pair to(left.Next(from.first, first), right.Next(from.second, first));
      if (to != Pair(kNoState, kNoState)) add_edge(first, last, to);
    });
    return Apply(operation, one.accepts, other.accepts);
  });
}

uint32_t Language::Next(uint32_t state, char32_t letter) const {
  if (state >= states_.size()) return kNoState;
  const std::vector<Edge>& edges = states_[state].edges;
  const auto edge = std::ranges::lower_bound(edges, letter, {}, &Edge::last);
  return edge != edges.end() && edge->first <= letter ? edge->target : kNoState;
}

bool Language::Contains(std::u32string_view word) const {
  uint32_t state = 0;
  for (const char32_t letter : word) state = Next(state, letter);
  return state < states_.size() && states_[state].accepts;
}

// Counts the paths to each state in topological order. What that does not reach is on a cycle.
uint64_t Language::size() const {
  if (empty()) return 0;
  std::vector<size_t> unseen(states_.size());
  for (const State& state : states_) {
    for (const Edge& edge : state.edges) ++unseen[edge.target];
  }
  if (unseen[0] > 0) return kCountless;
  std::vector<uint64_t> paths(states_.size());
  paths[0] = 1;
  uint64_t words = 0;
  std::vector<uint32_t> order = {0};
  for (size_t next = 0; next < order.size(); ++next) {
    const uint32_t from = order[next];
    if (states_[from].accepts) words = AddSizes(words, paths[from]);
    for (const Edge& edge : states_[from].edges) {
      const uint64_t letters = edge.last - edge.first + 1;
      const bool countless = paths[from] > kCountless / letters;
      paths[edge.target] =
          AddSizes(paths[edge.target], countless ? kCountless : paths[from] * letters);
      if (--unseen[edge.target] == 0) order.push_back(edge.target);
    }
  }
  return order.size() < states_.size() ? kCountless : words;
}

std::u32string Language::ShortestWord() const {
  std::vector<std::pair<uint32_t, char32_t>> arrival(states_.size(), {kNoState, 0});
  std::vector<uint32_t> order = {0};
  size_t next = 0;
  for (; !states_[order[next]].accepts; ++next) {
    for (const Edge& edge : states_[order[next]].edges) {
      if (edge.target == 0 || arrival[edge.target].first != kNoState) continue;
      arrival[edge.target] = {order[next], edge.first};
      order.push_back(edge.target);
    }
  }
  std::u32string word;
  for (uint32_t at = order[next]; at != 0; at = arrival[at].first) word += arrival[at].second;
  std::ranges::reverse(word);
  return word;
}

}  // namespace elsat
