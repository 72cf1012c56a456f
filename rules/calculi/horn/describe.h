// Puts the assertions of the Horn calculus into words, in the style of Manchester syntax.
#pragma once

#include <absl/container/flat_hash_map.h>

#include <memory>
#include <string>

#include "elsat/ontology/names.h"
#include "elsat/rules/calculi/horn/index.h"
#include "elsat/rules/interface/logic.h"
#include "elsat/rules/interface/spelling.h"

namespace elsat::horn {

class Describer {
 public:
  Describer(const Ontology& ontology, std::shared_ptr<sroiq::Knowledge> knowledge,
            std::shared_ptr<const Index> index);

  std::string Describe(Inclusion inclusion) const {
    return SpellInclusion(names_, terms_, inclusion);
  }
  std::string Describe(const Assertion& assertion) const;

 private:
  std::string Name(Role role) const;
  Spelling Spell(const Core& core) const;
  Spelling Spell(Atom atom) const;
  Spelling Spell(Concept c) const;
  Spelling SpellRestriction(Concept c) const;
  Spelling SpellMark(Concept mark) const;
  Spelling SpellIndividual(sroiq::Neighbour individual) const;

  const Terms& terms_;
  const Names names_;
  const std::shared_ptr<sroiq::Knowledge> knowledge_;
  const std::shared_ptr<const Index> index_;
  const sroiq::Concepts& concepts_;
  const absl::flat_hash_map<Concept, sroiq::Rules::Meaning> meanings_;
};

}  // namespace elsat::horn
