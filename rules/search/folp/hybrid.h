// f-hybrid knowledge bases: a SHOQ ontology as forest rules, to be decided together with a program
// (Feier and Heymans, "Reasoning with Forest Logic Programs and f-hybrid Knowledge Bases").
//
// Classes and properties are free predicates, each expression is a predicate that rules define, and
// each axiom is a constraint. Individuals are constants, so different names are different things.
#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "elsat/ontology/analysis/role_hierarchy.h"
#include "elsat/ontology/ontology.h"
#include "elsat/rules/interface/logic.h"
#include "elsat/rules/search/folp/reader.h"

namespace elsat::folp {

class Hybrid {
 public:
  // Throws Error for anything outside SHOQ, since no axiom can be dropped under negation as
  // failure.
  explicit Hybrid(const LogicInput& input);

  // For reading the rules. An entity goes by <IRI>, and by its local name with a small first letter
  // unless another has that too. Throws Error for a property whose closure the rules could not see.
  std::string Rename(const std::string& name, Arity arity, const Location& place) const;

  // Adds the translation, after the rules have been read.
  void Translate(Reader& reader);

  // Says so if answers may rest on the unique names, which OWL does not assume.
  std::optional<Warning> WarnOfUniqueNames() const;

 private:
  class Writer;

  const Ontology& ontology_;
  const Terms& terms_;
  const std::span<const AxiomId> axioms_;
  const Signature& signature_;
  RoleHierarchy roles_;
  std::map<std::pair<std::string, Arity>, std::vector<TermId>> entities_;
  std::map<TermId, std::string> names_;
};

}  // namespace elsat::folp
