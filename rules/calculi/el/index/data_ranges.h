// Datatypes, data values and functional data properties, as concepts and told inclusions.
#pragma once

#include <absl/container/flat_hash_map.h>
#include <absl/container/flat_hash_set.h>

#include <string>
#include <utility>
#include <vector>

#include "elsat/ontology/data/datatypes.h"
#include "elsat/rules/calculi/el/index/restrictions.h"

namespace elsat::el {

// The datatypes of the profile form chains, and each has infinitely many values outside the next.
// So an intersection of datatypes and values is empty or is its smallest member, and no reasoning
// by cases is needed. Call those members atoms.
class DataRanges {
 public:
  DataRanges(const Terms& terms, Index& index, Restrictions& restrictions)
      : terms_(terms), index_(index), restrictions_(restrictions) {}

  // rdfs:Literal
  ConceptId Any();
  // A data range of which nothing is known yet.
  ConceptId Opaque(TermId term, Nature nature = Nature::kOrdinary);
  ConceptId OfDatatype(TermId datatype);
  // Literals of one value share their concept. One without a known value is opaque.
  ConceptId OfLiteral(TermId literal);
  // Every concept that OfLiteral has made.
  std::span<const ConceptId> literals() const { return literals_; }

  void AddFunctional(RoleId role, AxiomId axiom);
  // Notes that something may have this value for `role`, or for any role if that is none.
  void NoteAsserted(RoleId role, ConceptId value);

  // Adds what functionality says of each asserted value. Call before each commit.
  void Complete();

 private:
  struct Functional {
    RoleId role;
    AxiomId axiom;
    uint32_t values;    // a disjoint group: ∃role.{v} for each value v
    uint32_t families;  // another: ∃role.T for each first datatype T of a family
    absl::flat_hash_set<ConceptId> done;
  };

  ConceptId Of(Datatype datatype) const { return datatypes_[static_cast<size_t>(datatype)]; }
  ConceptId NextSmaller(Datatype datatype) const;
  void Narrow(const Functional& functional, ConceptId atom);

  const Terms& terms_;
  Index& index_;
  Restrictions& restrictions_;
  ConceptId any_;
  std::vector<ConceptId> datatypes_;
  uint32_t distinct_values_ = 0;  // a disjoint group
  absl::flat_hash_map<std::pair<Datatype, std::string>, ConceptId> values_;
  absl::flat_hash_map<ConceptId, Datatype> datatype_of_value_;
  std::vector<ConceptId> literals_;
  std::vector<Functional> functionals_;
  std::vector<std::pair<RoleId, ConceptId>> asserted_;  // since the last Complete
  absl::flat_hash_map<std::pair<RoleId, ConceptId>, ConceptId> universals_;
};

}  // namespace elsat::el
