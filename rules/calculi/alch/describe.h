// Puts the assertions of the calculus for ALCH into words.
#pragma once

#include <memory>
#include <span>
#include <string>
#include <utility>
#include <vector>

#include "elsat/ontology/names.h"
#include "elsat/rules/calculi/alch/index.h"
#include "elsat/rules/interface/spelling.h"

namespace elsat::alch {

// In the style of Manchester syntax, with labels.
class Describer {
 public:
  Describer(const Ontology& ontology, std::shared_ptr<const Index> index)
      : terms_(ontology.terms()), names_(ontology), index_(std::move(index)) {}

  std::string Describe(Inclusion inclusion) const {
    return SpellInclusion(names_, terms_, inclusion);
  }

  std::string Describe(const Assertion& assertion) const {
    switch (assertion.form) {
      case Assertion::Form::kSubRole:
        return Name(assertion.parts[0].role()) + " SubPropertyOf " + Name(assertion.pivot().role());
      case Assertion::Form::kLemma:
        return Spell(assertion.pivot()).text + " SubClassOf " + Union(assertion.rest()).text;
      default:
        return Spell(*assertion.home).text + " SubClassOf " + Union(assertion.parts).text;
    }
  }

 private:
  std::string Name(RoleId role) const { return names_.Render(index_->roles().PropertyOf(role)); }

  Spelling Spell(Literal literal) const {
    if (literal.negated) return {"not " + Spell(Literal{literal.atom}).Operand()};
    const Meaning& meaning = index_->meaning(literal.atom);
    switch (meaning.shape) {
      case Meaning::Shape::kTerm: {
        const Kind kind = terms_.kind(meaning.term);
        const std::string text = names_.Render(meaning.term);
        return Fits(kind, Sort::kIndividual) ? Spelling{'{' + text + '}', true}
                                             : Spelling{text, IsLeaf(kind)};
      }
      case Meaning::Shape::kEither:
        return Spelling::Join({Spell(meaning.filler), Spell(Literal{meaning.other})}, " or ", "");
      case Meaning::Shape::kOnly:
        return {Name(meaning.role) + " only " + Spell(meaning.filler).Operand()};
      default:
        return {Name(meaning.role) + " some " + Spell(meaning.filler).Operand()};
    }
  }

  Spelling Spell(const Core& core) const {
    std::vector<Spelling> phrases;
    for (const bool negated : {false, true}) {
      for (const Literal literal : core.literals) {
        if (literal.negated == negated) phrases.push_back(Spell(literal));
      }
    }
    return Spelling::Join(phrases, " and ", "owl:Thing");
  }

  Spelling Spell(const Disjunct& disjunct) const {
    if (!disjunct.is_link()) return Spell(Literal{disjunct.atom()});
    return {Name(disjunct.role()) + " some " + Spell(*disjunct.filler).Operand()};
  }

  Spelling Union(std::span<const Disjunct> disjuncts) const {
    std::vector<Spelling> phrases;
    for (const Disjunct& disjunct : disjuncts) phrases.push_back(Spell(disjunct));
    // A step that only turns a concluded expression into an awaited one then reads as no step.
    SortUnique(phrases);
    return Spelling::Join(phrases, " or ", "owl:Nothing");
  }

  const Terms& terms_;
  const Names names_;
  const std::shared_ptr<const Index> index_;
};

}  // namespace elsat::alch
