// The facts that are taken to hold, each a decision or a consequence of earlier ones.
//
// This is the core of a SAT solver that learns from conflicts (Marques-Silva and Sakallah, "GRASP:
// A Search Algorithm for Propositional Satisfiability"). It has no clauses of its own: the world
// tells it what follows and what clashes, and decides only the facts that somebody asks for.
#pragma once

#include <absl/container/flat_hash_map.h>

#include <span>
#include <utility>
#include <vector>

#include "elsat/rules/search/sroiq/state.h"

namespace elsat::sroiq {

class Trail {
 public:
  Trail() { held_.Set(kTop, true); }

  const FactSet& held() const { return held_; }
  bool Has(Concept fact) const { return held_.Has(fact); }
  bool IsOpen(Concept fact) const { return !Has(fact) && !Has(Not(fact)); }
  // Whether it holds, and rests on no decision.
  bool IsCertain(Concept fact) const { return Has(fact) && LevelOf(fact) == 0; }
  // Whether a clash rested on no decision. Nothing may be added then.
  bool refuted() const { return refuted_; }

  size_t size() const { return entries_.size(); }
  Concept operator[](size_t position) const { return entries_[position].fact; }
  // The least size that it has had since the last call.
  size_t TakeLowWater() { return std::exchange(low_water_, size()); }

  // Each of these returns false if it had to take decisions back.

  // For an open fact.
  bool Decide(Concept fact);
  // The premises hold.
  bool Imply(Concept fact, std::vector<Concept> premises);
  // These hold, and cannot all.
  bool Clash(std::vector<Concept> facts) { return Imply(kBottom, std::move(facts)); }

  // Takes back the decision that a fact rests on last, with all later ones. It is not certain.
  void Retract(Concept fact) { Backtrack(LevelOf(fact) - 1); }
  void RetractAll() { Backtrack(0); }
  // The facts that rest on no decision but this one.
  std::vector<Concept> Consequences(Concept decision) const;

 private:
  struct Entry {
    Concept fact;
    uint32_t level;
    std::vector<Concept> premises;  // without the certain ones
  };

  uint32_t PositionOf(Concept fact) const { return positions_[IndexOf(fact) / 2]; }
  uint32_t LevelOf(Concept fact) const {
    return fact == kTop ? 0 : entries_[PositionOf(fact)].level;
  }
  void Push(Concept fact, std::vector<Concept> premises);
  void Backtrack(uint32_t level);
  bool Propagate();
  std::vector<Concept> Visit(Concept fact);
  void Learn(const std::vector<Concept>& clash);

  FactSet held_;
  std::vector<Entry> entries_;
  std::vector<uint32_t> positions_;  // by node
  std::vector<size_t> decisions_;    // their positions
  size_t propagated_ = 0;
  size_t low_water_ = 0;
  bool refuted_ = false;
  // Facts that cannot all hold. The first two of each are watched.
  std::vector<std::vector<Concept>> clashes_;
  absl::flat_hash_map<Concept, std::vector<uint32_t>> watches_;
};

}  // namespace elsat::sroiq
