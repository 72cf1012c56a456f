// Regular sets of words over 32-bit letters, as deterministic automata.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

namespace elsat {

// Sizes saturate here, so it also stands for infinitely many.
inline constexpr uint64_t kCountless = UINT64_MAX;
constexpr uint64_t AddSizes(uint64_t a, uint64_t b) {
  return a > kCountless - b ? kCountless : a + b;
}

// How membership in two sets decides that in a third. None makes a member of what is in neither.
enum class SetOperation : uint8_t { kIntersection, kUnion, kDifference };
constexpr bool Apply(SetOperation operation, bool left, bool right) {
  if (operation == SetOperation::kUnion) return left || right;
  return left && right == (operation == SetOperation::kIntersection);
}

// Whatever would take more than kMaxStates throws Undecided.
class Language {
 public:
  static constexpr size_t kMaxStates = 200'000;

  struct Edge {
    char32_t first;
    char32_t last;
    uint32_t target;
  };

  // An automaton that may have choices. It starts in state 0.
  class Builder {
   public:
    uint32_t AddState();
    void AddEdge(uint32_t from, Edge edge) { edges_[from].push_back(edge); }
    void AddJump(uint32_t from, uint32_t to) { jumps_[from].push_back(to); }
    // Adds the words of a language from a state on, and returns the state where they end.
    uint32_t Append(uint32_t from, const Language& language);
    Language Build(uint32_t accepting) const;

   private:
    std::vector<std::vector<Edge>> edges_{1};
    std::vector<std::vector<uint32_t>> jumps_{1};
  };

  static Language OfWord(std::u32string_view word);
  static Language Combine(SetOperation operation, const Language& left, const Language& right);

  bool empty() const { return states_.empty(); }
  bool Contains(std::u32string_view word) const;
  uint64_t size() const;
  // It is not empty.
  std::u32string ShortestWord() const;

 private:
  struct State {
    bool accepts = false;
    std::vector<Edge> edges;  // ascending, and disjoint
  };
  static constexpr uint32_t kNoState = UINT32_MAX;

  template <typename Key, typename Expand>
  static Language Explore(Key start, Expand expand);
  uint32_t Next(uint32_t state, char32_t letter) const;
  void Trim();

  std::vector<State> states_;  // each is on a path from the first to one that accepts
};

}  // namespace elsat
