// What is known about one core.
#pragma once

#include <absl/container/flat_hash_map.h>
#include <absl/container/flat_hash_set.h>

#include <algorithm>
#include <vector>

#include "elsat/rules/calculi/alch/assertion.h"

namespace elsat::alch {

// What is resolved on one disjunct.
struct Shelf {
  void Put(const Assertion& clause, bool drop_weaker) {
    const auto is_weaker = [&](const Assertion& known) {
      return std::ranges::includes(known.parts, clause.parts);
    };
    if (drop_weaker)
      clauses.erase(std::ranges::remove_if(clauses, is_weaker).begin(), clauses.end());
    clauses.push_back(clause);
  }

  bool certain = false;    // it is a clause by itself
  bool announced = false;  // a link to its filler; an atom to the predecessors, as a possibility
  const Core* stronger = nullptr;  // of a link: a filler that it has for certain
  absl::InlinedVector<Assertion, 1> clauses;
  std::vector<Assertion> lemmas;
};

// The lists and shelves hold only what has been applied.
struct Context {
  const Shelf* Find(const Disjunct& disjunct) const {
    const auto found = shelves.find(disjunct);
    return found != shelves.end() ? &found->second : nullptr;
  }

  // Whether a part of the clause is known to hold by itself.
  bool Outdoes(const Assertion& clause) const {
    return clause.parts.size() > 1 && std::ranges::any_of(clause.parts, [&](const Disjunct& part) {
             const Shelf* const shelf = Find(part);
             return shelf != nullptr && shelf->certain;
           });
  }

  // Whether a shorter clause is known.
  bool Subsumes(const Assertion& clause) const {
    if (clause.parts.size() <= 1) return empty && !clause.parts.empty();
    return empty || Outdoes(clause) || std::ranges::any_of(clause.parts, [&](const Disjunct& part) {
             const Shelf* const shelf = Find(part);
             return shelf != nullptr && std::ranges::any_of(shelf->clauses, [&](const auto& known) {
                      return std::ranges::includes(clause.parts, known.parts);
                    });
           });
  }

  bool empty = false;
  absl::flat_hash_set<Assertion> seen;  // but for clauses of one disjunct, which mark their shelf
  absl::flat_hash_map<Disjunct, Shelf> shelves;
  std::vector<Disjunct> links;
  std::vector<AtomId> certain_universals;
  std::vector<Assertion> universals;  // clauses whose pivot is a universal restriction
  std::vector<Assertion> news;        // clauses that predecessors must hear of
  std::vector<Disjunct> predecessors;
};

}  // namespace elsat::alch
