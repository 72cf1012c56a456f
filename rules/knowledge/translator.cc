#include "elsat/rules/knowledge/translator.h"

#include <algorithm>
#include <map>

#include "elsat/ontology/analysis/axiom_reader.h"
#include "elsat/ontology/limits.h"
#include "elsat/ontology/parts.h"

namespace elsat::sroiq {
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
  const Kind kind = terms_.kind(expression);
  const std::span<const TermId> operands = terms_.operands(expression);
  if (IsAboutData(kind)) return beyond_ != nullptr ? RestrictData(expression) : Opaque(expression);
  switch (kind) {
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
    case kObjectHasValue: {
      const Role role = roles_.Of(operands[0]);
      return Some(role, Translate(operands[1]));
    }
    case kObjectAllValuesFrom: {
      const Role role = roles_.Of(operands[0]);
      return Not(Some(role, Not(Translate(operands[1]))));
    }
    case kObjectHasSelf:
      return beyond_ != nullptr ? Self(expression) : Opaque(expression);
    case kObjectMinCardinality:
    case kObjectMaxCardinality:
    case kObjectExactCardinality:
      return Count(expression);
    default:
      return Opaque(expression);
  }
}

Concept Translator::Some(Role role, Concept filler) {
  return beyond_ != nullptr ? beyond_->Some(role, filler) : concepts_.Some(role, filler);
}

Concept Translator::Self(TermId expression) {
  const TermId property = terms_.operand(expression, 0);
  const Role role = roles_.Of(property);
  if (roles_.IsUniversal(role)) return kTop;
  const Concept loop = concepts_.Link(kSelf, role);
  return IsCountable(whole_, property) ? loop : concepts_.And({loop, Opaque(expression)});
}

// What a cardinality says, from a function that gives "at least n".
Concept Translator::Bounded(TermId expression, absl::FunctionRef<Concept(uint64_t)> at_least) {
  const Kind kind = terms_.kind(expression);
  const uint64_t bound = terms_.number(terms_.operand(expression, 0));
  if (kind == kObjectMinCardinality || kind == kDataMinCardinality) return at_least(bound);
  const Concept upper = Not(at_least(bound + 1));
  if (kind == kObjectMaxCardinality || kind == kDataMaxCardinality) return upper;
  return concepts_.And({at_least(bound), upper});
}

Concept Translator::Count(TermId expression) {
  const TermId property = terms_.operand(expression, 1);
  const Role role = roles_.Of(property);
  const Concept filler = Translate(terms_.operand(expression, 2));
  const bool simple =
      beyond_ != nullptr ? IsCountable(whole_, property) : whole_.IsSimple(property);
  return Bounded(expression, [&](uint64_t n) {
    if (n < 2) return n == 0 ? kTop : Some(role, filler);
    if (simple && (beyond_ != nullptr || (n == 2 && filler == kTop))) {
      return concepts_.AtLeast(n, role, filler);
    }
    // What it implies, and a name for the rest.
    const auto [entry, fresh] = uncounted_.try_emplace({n, role, filler});
    if (fresh) entry->second = concepts_.NewMark();
    return concepts_.And(
        {entry->second, Some(role, filler), simple ? concepts_.AtLeast(2, role, kTop) : kTop});
  });
}

Concept Translator::RestrictData(TermId expression) {
  const Kind kind = terms_.kind(expression);
  const std::span<const TermId> operands = terms_.operands(expression).last(2);
  const Role role = roles_.Of(operands[0]);
  const std::optional<Concept> range = beyond_->Range(operands[1]);
  const auto at_least = [&](uint64_t n, bool inside = true) {
    if (range) return beyond_->HasValues(n, role, inside ? *range : Not(*range));
    // Of an unknown range, only that there are so many values at all.
    const auto [entry, fresh] = unknown_.try_emplace({n, role, operands[1], inside});
    if (fresh) entry->second = n == 0 ? kTop : concepts_.NewMark();
    return concepts_.And({entry->second, beyond_->HasValues(n, role, kTop)});
  };
  if (IsCardinality(kind)) return Bounded(expression, [&](uint64_t n) { return at_least(n); });
  return kind == kDataAllValuesFrom ? Not(at_least(1, false)) : at_least(1);
}

bool IsCountable(const RoleHierarchy& roles, TermId property) {
  const Role role = roles.Find(property);
  return !role || (roles.IsSimple(role) && !roles.IsUniversal(role));
}

}  // namespace elsat::sroiq
