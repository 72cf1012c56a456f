// A slow reasoner for OWL 2 EL that shares nothing with the real one.
#pragma once

#include <algorithm>
#include <bit>
#include <map>
#include <set>
#include <string>
#include <utility>
#include <vector>

#include "elsat/ontology/ontology.h"

namespace elsat {

// Builds the least model in which one expression has an instance, by mending whatever an axiom
// finds wrong until none does. It knows the datatypes and literals that RandomOntology uses.
class NaiveModel {
 public:
  NaiveModel(const Terms& terms, const std::vector<TermId>& axioms, TermId supposed)
      : terms_(terms), axioms_(axioms) {
    elements_.emplace_back();
    Enforce(0, supposed);
    for (const TermId axiom : axioms) Mention(axiom);
    MendAll();
  }

  // Whether the supposed expression is under this one.
  bool Under(TermId expression) {
    Mention(expression);
    if (changed_) MendAll();
    return clash_ || Holds(Find(0), expression);
  }

 private:
  using enum Kind;
  using Element = size_t;
  using Values = unsigned;  // a set of the values in Denotation

  // One value, of which only this is known.
  struct Datum {
    std::set<TermId> properties;
    Values values;
  };
  struct Facts {
    std::set<TermId> classes;
    std::set<TermId> loops;  // an edge to itself is not one: a witness stands for many things
    std::set<std::pair<TermId, Element>> edges;
    std::vector<Datum> data;
    std::set<TermId> names;
    Element merged_into = SIZE_MAX;
  };

  // The bits are 1, 2, -1, 0.5 and "a", then two unnamed values for each datatype.
  Values Denotation(TermId range) const {
    if (terms_.kind(range) == kDataOneOf) return Denotation(terms_.operand(range, 0));
    if (terms_.kind(range) == kDataIntersectionOf) {
      return Denotation(terms_.operand(range, 0)) & Denotation(terms_.operand(range, 1));
    }
    static const std::map<std::string_view, Values> kMeanings = {{"1", 1},
                                                                 {"1.0", 1},
                                                                 {"2", 2},
                                                                 {"-1", 4},
                                                                 {"0.5", 8},
                                                                 {"a", 16},
                                                                 {"nonNegativeInteger", 0x63},
                                                                 {"integer", 0x1E7},
                                                                 {"decimal", 0x7EF},
                                                                 {"string", 0x1810},
                                                                 {"Literal", 0x7FFF}};
    const std::string_view text =
        terms_.text(terms_.kind(range) == kLiteral ? terms_.operand(range, 0) : range);
    return kMeanings.at(text.substr(text.find('#') + 1));
  }

  Element Find(Element element) const {
    while (elements_[element].merged_into != SIZE_MAX) element = elements_[element].merged_into;
    return element;
  }
  Facts& At(Element element) { return elements_[Find(element)]; }

  std::vector<Element> All() const {
    std::vector<Element> all;
    for (Element element = 0; element < elements_.size(); ++element) {
      if (Find(element) == element) all.push_back(element);
    }
    return all;
  }

  // The individual `term`, or the witness of the existential `term`.
  Element ElementFor(TermId term) {
    const auto [entry, fresh] = made_.try_emplace(term, elements_.size());
    if (fresh) {
      changed_ = true;
      elements_.emplace_back();
      if (terms_.kind(term) == kNamedIndividual) elements_.back().names.insert(term);
    }
    return Find(entry->second);
  }

  std::vector<Element> Successors(Element from, TermId role) {
    if (role == kTopObjectProperty) return All();
    std::vector<Element> successors;
    for (const auto& [label, to] : At(from).edges) {
      if (label == role) successors.push_back(Find(to));
    }
    return successors;
  }
  bool Related(Element from, TermId role, Element to) {
    return std::ranges::count(Successors(from, role), Find(to)) != 0;
  }
  void Relate(Element from, TermId role, Element to) {
    clash_ |= role == kBottomObjectProperty;
    changed_ |= At(from).edges.emplace(role, Find(to)).second;
  }
  void Loop(Element element, TermId role) {
    changed_ |= At(element).loops.insert(role).second;
    Relate(element, role, element);
  }

  void Merge(Element a, Element b) {
    if (Find(a) == Find(b)) return;
    Facts& gone = At(a);
    Facts& kept = At(b);
    kept.classes.merge(gone.classes);
    kept.loops.merge(gone.loops);
    kept.edges.merge(gone.edges);
    kept.names.merge(gone.names);
    kept.data.insert(kept.data.end(), gone.data.begin(), gone.data.end());
    gone.merged_into = Find(b);
    changed_ = true;
  }

  bool HasDatum(Element element, TermId property, Values values) {
    return std::ranges::any_of(At(element).data, [&](const Datum& datum) {
      return datum.properties.contains(property) && (datum.values & ~values) == 0;
    });
  }
  void AddDatum(Element element, TermId property, Values values) {
    if (HasDatum(element, property, values)) return;
    At(element).data.push_back({{property}, values});
    clash_ |= values == 0;
    changed_ = true;
  }
  void Narrow(Datum& datum, Values values, const std::set<TermId>& properties) {
    changed_ |= (datum.values & ~values) != 0;
    datum.values &= values;
    clash_ |= datum.values == 0;
    for (const TermId property : properties) changed_ |= datum.properties.insert(property).second;
  }

  bool Holds(Element element, TermId term) {
    const auto operands = terms_.operands(term);
    const auto holds = [&](TermId part) { return Holds(element, part); };
    switch (terms_.kind(term)) {
      case kNamedIndividual:
        return ElementFor(term) == Find(element);
      case kObjectOneOf:
        return std::ranges::any_of(operands, holds);
      case kObjectIntersectionOf:
        return std::ranges::all_of(operands, holds);
      case kObjectSomeValuesFrom:
      case kObjectHasValue:
        return std::ranges::any_of(Successors(element, operands[0]),
                                   [&](Element to) { return Holds(to, operands[1]); });
      case kObjectHasSelf:
        return At(element).loops.contains(operands[0]) ||
               (!At(element).names.empty() && Related(element, operands[0], element));
      case kDataSomeValuesFrom:
      case kDataHasValue:
        return HasDatum(element, operands[0], Denotation(operands[1]));
      default:
        return term == kThing || At(element).classes.contains(term);
    }
  }

  void Enforce(Element element, TermId term) {
    const auto operands = terms_.operands(term);
    switch (terms_.kind(term)) {
      case kNamedIndividual:
        return Merge(element, ElementFor(term));
      case kObjectOneOf:
      case kObjectIntersectionOf:
        for (const TermId part : operands) Enforce(element, part);
        return;
      case kObjectSomeValuesFrom:
      case kObjectHasValue:
        Relate(element, operands[0], ElementFor(term));
        return Enforce(ElementFor(term), operands[1]);
      case kObjectHasSelf:
        return Loop(element, operands[0]);
      case kDataSomeValuesFrom:
      case kDataHasValue:
        return AddDatum(element, operands[0], Denotation(operands[1]));
      default:
        clash_ |= term == kNothing;
        changed_ |= At(element).classes.insert(term).second;
    }
  }

  void Include(Element element, std::vector<TermId> chain, TermId super) {
    if (chain.size() == 1 && At(element).loops.contains(chain[0])) Loop(element, super);
    std::set<Element> ends = {element};
    for (const TermId step : chain) {
      for (const Element from : std::exchange(ends, {})) {
        for (const Element to : Successors(from, step)) ends.insert(to);
      }
    }
    for (const Element to : ends) Relate(element, super, to);
    for (Datum& datum : At(element).data) {
      if (datum.properties.contains(chain[0])) Narrow(datum, datum.values, {super});
    }
  }

  bool AgreeOnKey(Element a, Element b, TermId key) {
    const auto share_object = [&](TermId role) {
      return std::ranges::any_of(Successors(a, role), [&](Element value) {
        return !At(value).names.empty() && Related(b, role, value);
      });
    };
    const auto share_datum = [&](TermId property) {
      return std::ranges::any_of(std::vector<Values>{1, 2, 4, 8, 16}, [&](Values value) {
        return HasDatum(a, property, value) && HasDatum(b, property, value);
      });
    };
    const auto applies = [&](Element one) {
      return !At(one).names.empty() && Holds(one, terms_.operand(key, 0));
    };
    return applies(a) && applies(b) &&
           std::ranges::all_of(terms_.operands(terms_.operand(key, 1)), share_object) &&
           std::ranges::all_of(terms_.operands(terms_.operand(key, 2)), share_datum);
  }

  // An individual exists as soon as it is mentioned.
  void Mention(TermId term) {
    if (terms_.kind(term) == kNamedIndividual) ElementFor(term);
    for (const TermId part : terms_.operands(term)) Mention(part);
  }

  void MendAll() {
    do {
      changed_ = false;
      for (const TermId axiom : axioms_) {
        for (const Element element : All()) {
          MendClasses(element, axiom);
          MendProperties(element, axiom);
        }
      }
    } while (changed_ && !clash_);
  }

  void MendClasses(Element element, TermId axiom) {
    const auto operands = terms_.operands(axiom);
    const auto holds = [&](TermId part) { return Holds(element, part); };
    switch (terms_.kind(axiom)) {
      case kSubClassOf:
        if (holds(operands[0])) Enforce(element, operands[1]);
        return;
      case kClassAssertion:
        if (holds(operands[1])) Enforce(element, operands[0]);
        return;
      case kEquivalentClasses:
      case kSameIndividual:
        if (std::ranges::none_of(operands, holds)) return;
        for (const TermId member : operands) Enforce(element, member);
        return;
      case kDisjointClasses:
      case kDifferentIndividuals:
        clash_ |= std::ranges::count_if(operands, holds) > 1;
        return;
      case kObjectPropertyAssertion:
        return Relate(ElementFor(operands[1]), operands[0], ElementFor(operands[2]));
      case kNegativeObjectPropertyAssertion:
        clash_ |= Related(ElementFor(operands[1]), operands[0], ElementFor(operands[2]));
        return;
      case kDataPropertyAssertion:
        return AddDatum(ElementFor(operands[1]), operands[0], Denotation(operands[2]));
      case kNegativeDataPropertyAssertion:
        clash_ |= HasDatum(ElementFor(operands[1]), operands[0], Denotation(operands[2]));
        return;
      case kHasKey:
        for (const Element other : All()) {
          if (AgreeOnKey(element, other, axiom)) Merge(element, other);
        }
        return;
      default:
        return;
    }
  }

  void MendProperties(Element element, TermId axiom) {
    const auto operands = terms_.operands(axiom);
    switch (terms_.kind(axiom)) {
      case kEquivalentObjectProperties:
      case kEquivalentDataProperties:
        Include(element, {operands[1]}, operands[0]);
        [[fallthrough]];
      case kSubObjectPropertyOf:
      case kSubDataPropertyOf: {
        const auto chain =
            IsLeaf(terms_.kind(operands[0])) ? operands.first(1) : terms_.operands(operands[0]);
        return Include(element, {chain.begin(), chain.end()}, operands[1]);
      }
      case kTransitiveObjectProperty:
        return Include(element, {operands[0], operands[0]}, operands[0]);
      case kReflexiveObjectProperty:
        return Loop(element, operands[0]);
      case kObjectPropertyDomain:
        if (!Successors(element, operands[0]).empty()) Enforce(element, operands[1]);
        return;
      case kObjectPropertyRange:
        for (const Element to : Successors(element, operands[0])) Enforce(to, operands[1]);
        return;
      case kDataPropertyDomain:
        if (HasDatum(element, operands[0], ~0U)) Enforce(element, operands[1]);
        return;
      case kDataPropertyRange:
      case kFunctionalDataProperty:
        for (Datum& datum : At(element).data) {
          if (!datum.properties.contains(operands[0])) continue;
          if (operands.size() == 2) Narrow(datum, Denotation(operands[1]), {});
          for (const Datum& same : std::vector(At(element).data)) {
            if (operands.size() == 1 && same.properties.contains(operands[0])) {
              Narrow(datum, same.values, same.properties);
            }
          }
        }
        return;
      default:
        return;
    }
  }

  const Terms& terms_;
  std::vector<TermId> axioms_;
  std::vector<Facts> elements_;
  std::map<TermId, Element> made_;
  bool changed_ = false;
  bool clash_ = false;
};

inline std::vector<AxiomId> LogicalAxiomsOf(const Ontology& ontology) {
  std::vector<AxiomId> axioms;
  for (size_t i = 0; i < ontology.axiom_count(); ++i) {
    if (IsLogicalAxiom(ontology.terms().kind(ontology.term(AxiomId(i))))) axioms.emplace_back(i);
  }
  return axioms;
}

// The terms of the logical axioms whose positions among them are in the mask.
inline std::vector<TermId> AxiomTermsOf(const Ontology& ontology, uint64_t mask = UINT64_MAX) {
  std::vector<TermId> terms;
  for (const AxiomId axiom : LogicalAxiomsOf(ontology)) {
    if ((mask & 1) != 0) terms.push_back(ontology.term(axiom));
    mask = std::rotr(mask, 1);
  }
  return terms;
}

}  // namespace elsat
