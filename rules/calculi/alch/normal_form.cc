#include "elsat/rules/calculi/alch/normal_form.h"

#include <utility>

namespace elsat::alch {

using enum Kind;
using Shape = Meaning::Shape;

NormalForm::NormalForm(const LogicInput& input)
    : AxiomReader(input.ontology),
      roles_(input.ontology, input.axioms, RoleHierarchy::With::kChains, input.cancellation) {
  for (const TermId named : input.signature.classes) AtomFor(named);
  for (const TermId individual : input.signature.individuals) AtomFor(individual);
  Add({.body = {AtomFor(kNothing)}});
  for (const AxiomId axiom : input.axioms) {
    input.cancellation.ThrowIfCancelled();
    Read(axiom);
  }
  for (size_t atom = 0; atom < atoms_.size(); ++atom) {
    const TermId term = atoms_[atom].term;
    if (term && Fits(terms_.kind(term), Sort::kIndividual)) individuals_.emplace_back(atom);
  }
}

void NormalForm::Include(TermId sub, TermId super) { Imply(Supposing(sub, axiom()), super); }

void NormalForm::Separate(Members members) { SeparateHalves(members, /*unite=*/false); }

void NormalForm::Cover(TermId whole, Members parts) {
  Implication covering = Supposing(whole, axiom());
  for (const TermId part : parts) Conclude(part, covering);
  Add(std::move(covering));
}

void NormalForm::Domain(TermId property, TermId domain) {
  Imply({{Restriction(Shape::kAwaited, property, {kTop})}, {}, axiom()}, domain);
}

void NormalForm::Range(TermId property, TermId range) {
  const ToldRange told{Concluded(range), axiom()};
  const RoleId role = roles_.Of(property);
  ranges_.resize(roles_.size());
  ranges_[role.index()].push_back(told);
}

void NormalForm::Relate(TermId property, TermId subject, TermId object, bool holds) {
  if (!holds) return;
  Add({{AtomFor(subject)}, {Restriction(Shape::kSome, property, {AtomFor(object)})}, axiom()});
}

void NormalForm::Imply(Implication supposed, TermId super) {
  if (terms_.kind(super) == kObjectIntersectionOf) {
    for (const TermId conjunct : terms_.operands(super)) Imply(supposed, conjunct);
    return;
  }
  Conclude(super, supposed);
  Add(std::move(supposed));
}

// Makes the expressions pairwise disjoint in linear space, by keeping apart the unions of the two
// halves. Returns an atom for the union of all if `unite` is set.
AtomId NormalForm::SeparateHalves(Members expressions, bool unite) {
  if (expressions.size() == 1) return Awaited(expressions[0]);
  const AtomId left = SeparateHalves(expressions.first(expressions.size() / 2), /*unite=*/true);
  const AtomId right = SeparateHalves(expressions.subspan(expressions.size() / 2), /*unite=*/true);
  Add({{left, right}, {}, axiom()});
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
    case kDataHasValue:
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
  Imply({.body = {atom}}, expression);
  return atom;
}

AtomId NormalForm::Awaited(TermId expression) {
  const std::span<const TermId> operands = terms_.operands(expression);
  std::span<const TermId> cases(&expression, 1);
  switch (terms_.kind(expression)) {
    case kObjectSomeValuesFrom:
    case kObjectHasValue:
    case kDataHasValue:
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
  const RoleId id = roles_.Of(role);
  AtomId& atom = restrictions_[{shape, id, filler}];
  if (!atom) atom = Make({.shape = shape, .role = id, .filler = filler});
  return atom;
}

AtomId NormalForm::Make(Meaning meaning) {
  atoms_.push_back(meaning);
  return AtomId(atoms_.size() - 1);
}

}  // namespace elsat::alch
