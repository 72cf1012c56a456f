#include "elsat/rules/search/shif/knowledge/translator.h"

#include <algorithm>
#include <map>

#include "elsat/ontology/limits.h"
#include "elsat/ontology/parts.h"

namespace elsat::shif {
namespace {

using enum Kind;

// The classes whose only axiom as a subclass equates them with an expression.
std::map<TermId, TermId> SoleDefinitions(const Ontology& ontology,
                                         std::span<const AxiomId> axioms) {
  const Terms& terms = ontology.terms();
  std::map<TermId, TermId> definitions;
  absl::flat_hash_map<TermId, int> uses = {{kThing, 1}, {kNothing, 1}};
  for (const AxiomId id : axioms) {
    const Kind kind = terms.kind(ontology.term(id));
    const std::span<const TermId> operands = terms.operands(ontology.term(id));
    if (kind == kSubClassOf || kind == kDisjointUnion) ++uses[operands[0]];
    if (kind != kEquivalentClasses) continue;
    for (const TermId operand : operands) ++uses[operand];
    const bool first = terms.kind(operands[0]) == kClass;
    if (operands.size() == 2 && first != (terms.kind(operands[1]) == kClass)) {
      definitions[operands[first ? 0 : 1]] = operands[first ? 1 : 0];
    }
  }
  std::erase_if(definitions, [&](const auto& entry) { return uses[entry.first] > 1; });
  return definitions;
}

}  // namespace

void Translator::Unfold(const Ontology& ontology, std::span<const AxiomId> axioms) {
  const std::map<TermId, TermId> definitions = SoleDefinitions(ontology, axioms);
  // A definition is ready when those that it uses are settled, so a cyclic one never is.
  absl::flat_hash_map<TermId, std::vector<TermId>> users;
  absl::flat_hash_map<TermId, size_t> waiting;
  std::vector<TermId> ready;
  for (const auto& [named, definition] : definitions) {
    for (const TermId part : PartsOf(terms_, definition)) {
      if (!definitions.contains(part)) continue;
      users[part].push_back(named);
      ++waiting[named];
    }
    if (!waiting.contains(named)) ready.push_back(named);
  }
  for (size_t next = 0; next < ready.size(); ++next) {
    const TermId named = ready[next];
    const Concept meaning = Translate(definitions.at(named));
    if (concepts_.recognition(meaning) != Recognition::kExact &&
        concepts_[meaning].depth <= kMaxNesting) {
      done_[named] = meaning;
      unfolded_.emplace_back(named, meaning);
    }
    for (const TermId user : users[named]) {
      if (--waiting[user] == 0) ready.push_back(user);
    }
  }
}

Concept Translator::Translate(TermId expression) {
  if (const auto found = done_.find(expression); found != done_.end()) return found->second;
  const Concept made = Compose(expression);
  done_.emplace(expression, made);
  return made;
}

std::vector<Concept> Translator::Translate(std::span<const TermId> expressions) {
  std::vector<Concept> parts;
  for (const TermId expression : expressions) parts.push_back(Translate(expression));
  return parts;
}

Concept Translator::Compose(TermId expression) {
  const std::span<const TermId> operands = terms_.operands(expression);
  switch (terms_.kind(expression)) {
    case kNamedIndividual:
    case kAnonymousIndividual:
      individuals_.push_back(expression.index());
      return concepts_.Nominal(expression.index());
    case kObjectIntersectionOf:
      return concepts_.And(Translate(operands));
    case kObjectUnionOf:
    case kObjectOneOf:
      return concepts_.Or(Translate(operands));
    case kObjectComplementOf:
      return Not(Translate(operands[0]));
    case kObjectSomeValuesFrom:
    case kObjectHasValue:
      return concepts_.Some({roles_.Of(operands[0])}, Translate(operands[1]));
    case kObjectAllValuesFrom: {
      const Role role = roles_.Of(operands[0]);
      return concepts_.All(role, Translate(operands[1]));
    }
    case kObjectMinCardinality:
    case kObjectMaxCardinality:
    case kObjectExactCardinality:
      return Count(expression);
    default:
      return Opaque(expression);
  }
}

Concept Translator::Count(TermId expression) {
  const Kind kind = terms_.kind(expression);
  const uint64_t bound = terms_.number(terms_.operand(expression, 0));
  const TermId property = terms_.operand(expression, 1);
  const Role role = roles_.Of(property);
  const Concept filler = Translate(terms_.operand(expression, 2));
  const bool simple = whole_.IsSimple(property);
  // All of "at least n" where that can be said, and else what it implies.
  const auto at_least = [&](uint64_t n) {
    if (n == 0) return kTop;
    const Concept some = concepts_.Some({role}, filler);
    return n == 1 || !simple ? some : concepts_.And({some, Not(concepts_.AtMostOne(role))});
  };
  const auto exact = [&](uint64_t n) { return n < 2 || (n == 2 && filler == kTop && simple); };
  const Concept lower = kind == kObjectMaxCardinality ? kTop : at_least(bound);
  if (kind == kObjectMinCardinality) {
    return exact(bound) ? lower : concepts_.And({lower, Opaque(expression)});
  }
  const Concept upper = Not(at_least(bound + 1));
  if (!exact(bound + 1)) {
    return kind == kObjectMaxCardinality ? concepts_.Or({upper, Opaque(expression)})
                                         : concepts_.And({lower, Opaque(expression)});
  }
  // Having no neighbour is one way to have at most one, so that needs no case of its own.
  return concepts_.And({lower, bound == 0 ? upper : concepts_.AtMostOne(role)});
}

}  // namespace elsat::shif
