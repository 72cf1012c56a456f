#include "elsat/rules/calculi/alch/normal_form.h"

#include <utility>

namespace elsat::alch {

using enum Kind;
using Shape = Meaning::Shape;

NormalForm::NormalForm(const LogicInput& input)
    : ontology_(input.ontology), terms_(input.ontology.terms()) {
  for (const TermId named : input.signature.classes) AtomFor(named);
  for (const TermId individual : input.signature.individuals) AtomFor(individual);
  Add({.body = {AtomFor(kNothing)}});
  for (const AxiomId axiom : input.axioms) {
    input.cancellation.ThrowIfCancelled();
    Translate(axiom);
  }
  for (size_t atom = 0; atom < atoms_.size(); ++atom) {
    const TermId term = atoms_[atom].term;
    if (term && Fits(terms_.kind(term), Sort::kIndividual)) individuals_.emplace_back(atom);
  }
}

void NormalForm::Translate(AxiomId axiom) {
  const TermId term = ontology_.term(axiom);
  const std::span<const TermId> operands = terms_.operands(term);
  const auto put_under = [&](TermId sub, TermId super) {
    const Role::Super told{RoleOf(super), axiom};
    const RoleId role = RoleOf(sub);
    roles_[role.index()].told_supers.push_back(told);
  };
  switch (terms_.kind(term)) {
    case kSubClassOf:
      return Include(Supposing(operands[0], axiom), operands[1]);
    case kClassAssertion:
      return Include(Supposing(operands[1], axiom), operands[0]);
    case kEquivalentClasses:
    case kSameIndividual:
      return Equate(operands, axiom);
    case kDisjointClasses:
    case kDifferentIndividuals:
      Separate(operands, axiom, /*unite=*/false);
      return;
    case kDisjointUnion: {
      Implication covering = Supposing(operands[0], axiom);
      for (const TermId part : operands.subspan(1)) {
        Conclude(part, covering);
        Include(Supposing(part, axiom), operands[0]);
      }
      Separate(operands.subspan(1), axiom, /*unite=*/false);
      return Add(std::move(covering));
    }
    case kSubObjectPropertyOf:
      if (terms_.kind(operands[0]) != kObjectPropertyChain) put_under(operands[0], operands[1]);
      return;
    case kEquivalentObjectProperties:
      for (size_t i = 0; i < operands.size(); ++i) {
        put_under(operands[i], operands[(i + 1) % operands.size()]);
      }
      return;
    case kObjectPropertyDomain:
      return Include({{Restriction(Shape::kAwaited, operands[0], {kTop})}, {}, axiom}, operands[1]);
    case kObjectPropertyRange: {
      const Role::Range range{Concluded(operands[1]), axiom};
      const RoleId role = RoleOf(operands[0]);
      return roles_[role.index()].ranges.push_back(range);
    }
    case kObjectPropertyAssertion:
      return Add({{AtomFor(operands[1])},
                  {Restriction(Shape::kSome, operands[0], {AtomFor(operands[2])})},
                  axiom});
    default:
      return;
  }
}

void NormalForm::Include(Implication supposed, TermId super) {
  if (terms_.kind(super) == kObjectIntersectionOf) {
    for (const TermId conjunct : terms_.operands(super)) Include(supposed, conjunct);
    return;
  }
  Conclude(super, supposed);
  Add(std::move(supposed));
}

void NormalForm::Equate(std::span<const TermId> expressions, AxiomId axiom) {
  for (const TermId other : expressions.subspan(1)) {
    Include(Supposing(expressions[0], axiom), other);
    Include(Supposing(other, axiom), expressions[0]);
  }
}

// Makes the expressions pairwise disjoint in linear space, by keeping apart the unions of the two
// halves. Returns an atom for the union of all if `unite` is set.
AtomId NormalForm::Separate(std::span<const TermId> expressions, AxiomId axiom, bool unite) {
  if (expressions.size() == 1) return Awaited(expressions[0]);
  const AtomId left = Separate(expressions.first(expressions.size() / 2), axiom, /*unite=*/true);
  const AtomId right = Separate(expressions.subspan(expressions.size() / 2), axiom, /*unite=*/true);
  Add({{left, right}, {}, axiom});
  if (!unite) return {};
  const AtomId either = Make({.shape = Shape::kEither, .filler = {left}, .other = right});
  for (const AtomId half : {left, right}) Add({{half}, {either}});
  return either;
}

// A complement or a universal restriction moves to the other side, so that the disjunction arises
// only where the rest of the body holds.
void NormalForm::Suppose(TermId expression, Implication& implication) {
  const std::span<const TermId> operands = terms_.operands(expression);
  switch (terms_.kind(expression)) {
    case kObjectIntersectionOf:
      for (const TermId conjunct : operands) Suppose(conjunct, implication);
      return;
    case kObjectComplementOf:
      return Conclude(operands[0], implication);
    case kObjectAllValuesFrom:
      return implication.head.push_back(
          Restriction(Shape::kSome, operands[0], {Awaited(operands[1]), /*negated=*/true}));
    default:
      return implication.body.push_back(Awaited(expression));
  }
}

void NormalForm::Conclude(TermId expression, Implication& implication) {
  const std::span<const TermId> operands = terms_.operands(expression);
  switch (terms_.kind(expression)) {
    case kObjectUnionOf:
      for (const TermId disjunct : operands) Conclude(disjunct, implication);
      return;
    case kObjectComplementOf:
      return Suppose(operands[0], implication);
    default:
      if (expression != kNothing) implication.head.push_back(Concluded(expression));
  }
}

Implication NormalForm::Supposing(TermId expression, AxiomId axiom) {
  Implication implication{.axiom = axiom};
  Suppose(expression, implication);
  return implication;
}

void NormalForm::Add(Implication implication) {
  auto& body = implication.body;
  std::ranges::sort(body);
  body.erase(std::unique(body.begin(), body.end()), body.end());
  if (body.size() > 1 && body.front() == kTop) body.erase(body.begin());
  if (body.empty()) body.push_back(kTop);
  implications_.push_back(std::move(implication));
}

AtomId NormalForm::Concluded(TermId expression) {
  const std::span<const TermId> operands = terms_.operands(expression);
  switch (terms_.kind(expression)) {
    case kObjectSomeValuesFrom:
    case kObjectHasValue:
      return Restriction(Shape::kSome, operands[0], {Concluded(operands[1])});
    case kObjectAllValuesFrom:
      return Restriction(Shape::kOnly, operands[0], {Concluded(operands[1])});
    case kObjectIntersectionOf:
    case kObjectUnionOf:
    case kObjectComplementOf:
      break;
    default:
      return AtomFor(expression);
  }
  if (const auto known = concluded_.find(expression); known != concluded_.end()) {
    return known->second;
  }
  const AtomId atom = concluded_[expression] = Make({.term = expression});
  Include({.body = {atom}}, expression);
  return atom;
}

AtomId NormalForm::Awaited(TermId expression) {
  const std::span<const TermId> operands = terms_.operands(expression);
  std::span<const TermId> cases(&expression, 1);
  switch (terms_.kind(expression)) {
    case kObjectSomeValuesFrom:
    case kObjectHasValue:
      return Restriction(Shape::kAwaited, operands[0], {Awaited(operands[1])});
    case kObjectUnionOf:
      cases = operands;
      break;
    case kObjectIntersectionOf:
    case kObjectComplementOf:
    case kObjectAllValuesFrom:
      break;
    default:
      return AtomFor(expression);
  }
  if (const auto known = awaited_.find(expression); known != awaited_.end()) return known->second;
  const AtomId atom = awaited_[expression] = Make({.term = expression});
  for (const TermId one : cases) {
    Implication implication = Supposing(one);
    implication.head.push_back(atom);
    Add(std::move(implication));
  }
  return atom;
}

AtomId NormalForm::AtomFor(TermId term) {
  if (terms_.kind(term) == kObjectOneOf && terms_.operands(term).size() == 1) {
    term = terms_.operand(term, 0);
  }
  AtomId& atom = opaque_[term];
  if (!atom) atom = Make({.term = term});
  return atom;
}

AtomId NormalForm::Restriction(Shape shape, TermId role, Literal filler) {
  const RoleId id = RoleOf(role);
  AtomId& atom = restrictions_[{shape, id, filler}];
  if (!atom) atom = Make({.shape = shape, .role = id, .filler = filler});
  return atom;
}

AtomId NormalForm::Make(Meaning meaning) {
  atoms_.push_back(meaning);
  return AtomId(atoms_.size() - 1);
}

RoleId NormalForm::RoleOf(TermId term) {
  const auto [entry, fresh] = role_of_.try_emplace(term, roles_.size());
  if (fresh) roles_.push_back({term});
  return entry->second;
}

}  // namespace elsat::alch
