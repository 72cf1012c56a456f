// Keys, by making only those of their ground instances that apply.
#pragma once

#include <absl/container/flat_hash_map.h>
#include <absl/container/flat_hash_set.h>
#include <absl/functional/function_ref.h>

#include <span>
#include <utility>
#include <vector>

#include "elsat/rules/calculi/el/index/expressions.h"

namespace elsat::el {

// A key joins two individuals that need not be related, which no rule of one context can. So after
// a saturation, individuals are grouped by their key values, and each pair in a group gets the
// inclusion {a} ⊓ K ⊓ ∃U.({b} ⊓ K) ⊑ {b}. K is the key's class with those values, and U relates
// everything. The key alone entails that, so the rules still prove, and explain, all the rest.
class Keys {
 public:
  Keys(const Terms& terms, Index& index, Expressions& expressions)
      : terms_(terms), index_(index), expressions_(expressions) {}

  void Add(TermId keyed, std::span<const TermId> object_properties,
           std::span<const TermId> data_properties, AxiomId axiom);
  bool empty() const { return keys_.empty(); }

  // Makes ∃p.{v} awaited for every property and value that a key can have. Call before each commit.
  void Complete();

  // Returns whether there are new instances.
  bool Instantiate(absl::FunctionRef<std::span<const ConceptId>(ConceptId)> subsumers_of,
                   const Cancellation& cancellation);

 private:
  using Tuple = std::vector<ConceptId>;  // the class, then one existential for each property

  struct Key {
    AxiomId axiom;
    ConceptId keyed_class;
    std::vector<RoleId> roles;
  };
  struct Property {
    RoleId role;
    bool data;
    size_t values_done = 0;
  };

  std::vector<Tuple> TuplesOf(const Key& key, std::span<const ConceptId> subsumers) const;
  void Equate(ConceptId a, ConceptId b, Tuple tuple, AxiomId axiom);

  const Terms& terms_;
  Index& index_;
  Expressions& expressions_;
  std::vector<Key> keys_;
  std::vector<Property> properties_;
  std::vector<ConceptId> named_;
  size_t nominals_done_ = 0;
  absl::flat_hash_map<ConceptId, RoleId> key_values_;
  absl::flat_hash_set<std::tuple<AxiomId, ConceptId, ConceptId, Tuple>> instances_;
};

}  // namespace elsat::el
