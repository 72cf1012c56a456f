// What a logic is given of an ontology: its logical axioms, and its named things, numbered densely.
#pragma once

#include <span>
#include <vector>

#include "elsat/base/id.h"
#include "elsat/ontology/ontology.h"

namespace elsat {

using ClassId = Id<struct ClassTag>;
using IndividualId = Id<struct IndividualTag>;

inline constexpr ClassId kThingClass{0};
inline constexpr ClassId kNothingClass{1};

// What is declared or occurs in a logical axiom, in the order of reading.
struct Signature {
  explicit Signature(const Ontology& ontology);
  // That of some axioms and further terms alone.
  Signature(const Ontology& ontology, std::span<const AxiomId> axioms,
            std::span<const TermId> more);

  // None for a term that is no class of the signature.
  ClassId ClassOf(TermId term) const;

  std::vector<TermId> classes;  // owl:Thing and owl:Nothing come first
  std::vector<TermId> individuals;
  std::vector<TermId> object_properties;  // without the top and the bottom one
};

// Ascending, without declarations and annotations.
std::vector<AxiomId> LogicalAxioms(const Ontology& ontology);

}  // namespace elsat
