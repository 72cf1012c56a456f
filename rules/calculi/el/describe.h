// Puts the assertions of the EL calculus into words.
#pragma once

#include <string>

#include "elsat/ontology/names.h"
#include "elsat/rules/calculi/el/calculus/assertion.h"
#include "elsat/rules/calculi/el/index/index.h"

namespace elsat::el {

// In the style of Manchester syntax, with labels.
class Describer {
 public:
  Describer(const Ontology& ontology, const Index& index)
      : terms_(ontology.terms()), names_(ontology), index_(index) {}

  std::string Describe(Assertion assertion) const;

 private:
  std::string Concept(ConceptId id) const;
  std::string Operand(ConceptId id) const;
  std::string Some(RoleId role, ConceptId filler) const;
  std::string Role(RoleId role) const;
  // The individual or literal that is the only instance of a concept, or none.
  TermId OnlyInstance(ConceptId id) const;

  const Terms& terms_;
  Names names_;
  const Index& index_;
};

}  // namespace elsat::el
