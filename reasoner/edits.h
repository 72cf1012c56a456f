// Collects edits until a question needs them, and works out what they come to.
#pragma once

#include <absl/container/flat_hash_map.h>

#include <cstdint>
#include <vector>

#include "elsat/rules/interface/logic.h"

namespace elsat {

class Edits {
 public:
  // Make it before the first edit.
  explicit Edits(const Ontology& ontology);

  // Call before the ontology gains or loses a logical axiom or a declaration. One that it has may
  // be added too, if it was not reasoned with.
  void Note(TermId axiom, bool adds);

  // Makes both what they would be for a new reasoner. Edits that cancel out come to nothing.
  LogicEdit Apply(Signature& signature, std::vector<AxiomId>& axioms);

 private:
  struct Pending {
    AxiomId axiom;  // none if it is new
    bool wanted;
  };

  void Count(TermId term, bool more);
  // Returns how many of the first stay where they are.
  size_t Update(std::vector<TermId>& names, Kind kind) const;

  const Ontology& ontology_;
  // For each term, how often the axioms and the terms that they reach have it as an operand. An
  // entity is in the signature while that is not 0.
  std::vector<uint32_t> uses_;
  std::vector<TermId> entities_;  // those that have come or gone, ascending during Apply
  absl::flat_hash_map<TermId, Pending> pending_;
};

}  // namespace elsat
