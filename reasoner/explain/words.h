// From what a user types to the terms of a question, for any logic.
#pragma once

#include <string>

#include "elsat/ontology/names.h"
#include "elsat/rules/plugin/solver.h"

namespace elsat {

// A class expression; or for a logic without classes, just that word.
inline TermId ParseSubject(const std::string& word, const Abilities& logic, Ontology& ontology,
                           const Names& names) {
  return logic.classes ? ParseClassExpression(word, ontology, names)
                       : ontology.terms().Leaf(Kind::kText, word);
}

// The first word may also name an individual.
inline Inclusion ParseQuestion(const Words& words, const Abilities& logic, Ontology& ontology,
                               const Names& names) {
  return {logic.classes ? ParseClassOrIndividual(words.first, ontology, names)
                        : ParseSubject(words.first, logic, ontology, names),
          ParseSubject(words.second, logic, ontology, names)};
}

}  // namespace elsat
