// Puts the assertions of the calculus for ALCH into words.
#pragma once

#include <absl/strings/str_join.h>

#include <memory>
#include <span>
#include <string>
#include <utility>
#include <vector>

#include "elsat/ontology/names.h"
#include "elsat/rules/calculi/alch/index.h"

namespace elsat::alch {

// In the style of Manchester syntax, with labels.
class Describer {
 public:
  Describer(const Ontology& ontology, std::shared_ptr<const Index> index)
      : terms_(ontology.terms()), names_(ontology), index_(std::move(index)) {}

  std::string Describe(Inclusion inclusion) const {
    const bool individual = Fits(terms_.kind(inclusion.sub), Sort::kIndividual);
    return names_.Render(inclusion.sub) + (individual ? " Type " : " SubClassOf ") +
           names_.Render(inclusion.super);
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
  struct Phrase {
    std::string text;
    bool atomic = false;

    std::string Operand() const { return atomic ? text : '(' + text + ')'; }
    friend auto operator<=>(const Phrase&, const Phrase&) = default;
  };

  static Phrase Join(const std::vector<Phrase>& phrases, const char* word, const char* unit) {
    if (phrases.size() < 2) return phrases.empty() ? Phrase{unit, true} : phrases[0];
    const auto spell = [](std::string* out, const Phrase& one) { *out += one.Operand(); };
    return {absl::StrJoin(phrases, word, spell)};
  }

  std::string Name(RoleId role) const { return names_.Render(index_->roles().PropertyOf(role)); }

  Phrase Spell(Literal literal) const {
    if (literal.negated) return {"not " + Spell(Literal{literal.atom}).Operand()};
    const Meaning& meaning = index_->meaning(literal.atom);
    switch (meaning.shape) {
      case Meaning::Shape::kTerm: {
        const Kind kind = terms_.kind(meaning.term);
        const std::string text = names_.Render(meaning.term);
        return Fits(kind, Sort::kIndividual) ? Phrase{'{' + text + '}', true}
                                             : Phrase{text, IsLeaf(kind)};
      }
      case Meaning::Shape::kEither:
        return Join({Spell(meaning.filler), Spell(Literal{meaning.other})}, " or ", "");
      case Meaning::Shape::kOnly:
        return {Name(meaning.role) + " only " + Spell(meaning.filler).Operand()};
      default:
        return {Name(meaning.role) + " some " + Spell(meaning.filler).Operand()};
    }
  }

  Phrase Spell(const Core& core) const {
    std::vector<Phrase> phrases;
    for (const bool negated : {false, true}) {
      for (const Literal literal : core.literals) {
        if (literal.negated == negated) phrases.push_back(Spell(literal));
      }
    }
    return Join(phrases, " and ", "owl:Thing");
  }

  Phrase Spell(const Disjunct& disjunct) const {
    if (!disjunct.is_link()) return Spell(Literal{disjunct.atom()});
    return {Name(disjunct.role()) + " some " + Spell(*disjunct.filler).Operand()};
  }

  Phrase Union(std::span<const Disjunct> disjuncts) const {
    std::vector<Phrase> phrases;
    for (const Disjunct& disjunct : disjuncts) phrases.push_back(Spell(disjunct));
    // A step that only turns a concluded expression into an awaited one then reads as no step.
    SortUnique(phrases);
    return Join(phrases, " or ", "owl:Nothing");
  }

  const Terms& terms_;
  const Names names_;
  const std::shared_ptr<const Index> index_;
};

}  // namespace elsat::alch
