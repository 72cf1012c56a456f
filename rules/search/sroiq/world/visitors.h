// A visitor is an unnamed element with a link to an individual, which does not see it. So what the
// individual asks of its neighbours becomes rules for whoever has such a link:
//
//     ∃r.{a}  ⊑  C ⊔ "a is not in ∀r⁻.C"
//     ∃r.{a} ⊓ D  ⊑  {o₁} ⊔ … ⊔ {oₙ} ⊔ "a is not in ≤n r⁻.D"
//
// The second gives the few neighbours new names, so that they can be counted. It is the rule NN of
// Horrocks and Sattler, "A Tableau Decision Procedure for SHOIQ".
#pragma once

#include <absl/container/flat_hash_map.h>
#include <absl/container/flat_hash_set.h>
#include <absl/functional/function_ref.h>

#include <vector>

#include "elsat/rules/search/sroiq/search.h"

namespace elsat::sroiq {

class Visitors {
 public:
  // Past these numbers of new names, for one cardinality and in all, it throws Undecided.
  static constexpr uint64_t kMaxNamesEach = 100;
  static constexpr uint64_t kMaxNames = 100'000;

  Visitors(Knowledge& knowledge, Search& search)
      : knowledge_(knowledge), concepts_(knowledge.concepts()), search_(search) {}

  // Returns whether no visitor had that link before.
  bool Note(Concept link);
  // Whether there are such links to the individual since it was last instructed.
  bool HasNews(Neighbour individual) const { return news_.contains(individual); }
  // The roles that lead to the visitors of the individual in this state.
  std::vector<Role> RolesAt(const State& state) const;

  // Makes the rules for that individual. `certain` gives what it has in all models, ascending.
  // Returns whether any is new.
  bool Instruct(const State& state, absl::FunctionRef<std::vector<Concept>()> certain);

 private:
  std::vector<std::vector<Concept>> Duties(Neighbour individual, Role edge, Concept restriction);

  Knowledge& knowledge_;
  Concepts& concepts_;
  Search& search_;
  absl::flat_hash_map<Neighbour, std::vector<Concept>> links_;
  absl::flat_hash_set<Neighbour> news_;
  // For a link and a restriction: whether its rules hold without condition.
  absl::flat_hash_map<std::pair<Concept, Concept>, bool> made_;
  absl::flat_hash_map<std::pair<Neighbour, Concept>, std::vector<Concept>> names_;
  uint64_t name_count_ = 0;
};

}  // namespace elsat::sroiq
