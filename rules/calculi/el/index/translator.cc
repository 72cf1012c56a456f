#include "elsat/rules/calculi/el/index/translator.h"

#include <utility>

namespace elsat::el {
namespace {

using enum Kind;

// For EquivalentClasses(A C) with a name A and an expression C that EL takes apart: A, then C.
std::pair<TermId, TermId> AsDefinition(const Terms& terms, std::span<const TermId> members) {
  if (members.size() != 2) return {};
  const size_t named = terms.kind(members[0]) == kClass ? 0 : 1;
  const Kind other = terms.kind(members[1 - named]);
  if (terms.kind(members[named]) != kClass || members[named] <= kNothing ||
      (other != kObjectIntersectionOf && other != kObjectSomeValuesFrom)) {
    return {};
  }
  return {members[named], members[1 - named]};
}

}  // namespace

Translator::Translator(const LogicInput& input, Index& index)
    : terms_(input.ontology.terms()),
      index_(index),
      expressions_(terms_, input.signature.classes, index),
      keys_(terms_, index, expressions_),
      definitions_(input.ontology.axiom_count()) {
  for (const TermId individual : input.signature.individuals) expressions_.Awaited(individual);
  for (const AxiomId axiom : input.axioms) Prepare(input.ontology.term(axiom), axiom);
  index_.roles.Close(input.cancellation);
  std::vector<RoleId> roles_with_ranges;
  for (const Range& range : ranges_) roles_with_ranges.push_back(range.role);
  expressions_.restrictions().DeclareRanges(roles_with_ranges);
  if (const RoleId top = index_.roles.Find(kTopObjectProperty);
      top && !index_.roles.ToldSupers(top).empty()) {
    expressions_.restrictions().Self(top);
  }
  for (const AxiomId axiom : input.axioms) {
    input.cancellation.ThrowIfCancelled();
    Translate(input.ontology.term(axiom), axiom);
  }
}

// What must be known before any expression is translated.
void Translator::Prepare(TermId term, AxiomId axiom) {
  const std::span<const TermId> operands = terms_.operands(term);
  const auto role = [&](size_t i) { return expressions_.Role(operands[i % operands.size()]); };
  switch (terms_.kind(term)) {
    case kSubObjectPropertyOf:
      if (terms_.kind(operands[0]) == kObjectPropertyChain) {
        std::vector<RoleId> chain;
        for (const TermId step : terms_.operands(operands[0]))
          chain.push_back(expressions_.Role(step));
        return index_.roles.AddChain(chain, role(1), axiom);
      }
      [[fallthrough]];
    case kSubDataPropertyOf: {
      const RoleId sub = role(0);
      return index_.roles.AddInclusion(sub, role(1), axiom);
    }
    case kEquivalentObjectProperties:
    case kEquivalentDataProperties:
      for (size_t i = 0; i < operands.size(); ++i) {
        const RoleId sub = role(i);
        index_.roles.AddInclusion(sub, role(i + 1), axiom);
      }
      return;
    case kTransitiveObjectProperty:
      return index_.roles.AddChain(std::array{role(0), role(0)}, role(0), axiom);
    case kObjectPropertyRange:
    case kDataPropertyRange:
      return ranges_.push_back({role(0), operands[1], axiom});
    case kEquivalentClasses:
      if (const TermId defined = AsDefinition(terms_, operands).first) {
        definitions_[axiom.index()] = expressions_.SetApart(defined);
      }
      return;
    default:
      return;
  }
}

void Translator::Translate(TermId term, AxiomId axiom) {
  const std::span<const TermId> operands = terms_.operands(term);
  const auto role = [&] { return expressions_.Role(operands[0]); };
  Restrictions& restrictions = expressions_.restrictions();
  switch (terms_.kind(term)) {
    case kSubClassOf:
      return Include(operands[0], operands[1], axiom);
    case kEquivalentClasses:
    case kSameIndividual:
    case kDatatypeDefinition:
      return Equate(operands, axiom);
    case kDisjointClasses:
    case kDifferentIndividuals:
      return Separate(operands, axiom);
    case kDisjointUnion:
      for (const TermId part : operands.subspan(1)) Include(part, operands[0], axiom);
      return Separate(operands.subspan(1), axiom);
    case kObjectPropertyDomain:
      return expressions_.Tell(expressions_.Having(role(), kTop), operands[1], axiom);
    case kDataPropertyDomain: {
      const ConceptId any = expressions_.data().Any();
      return expressions_.Tell(expressions_.Having(role(), any), operands[1], axiom);
    }
    case kObjectPropertyRange:
    case kDataPropertyRange:
      if (operands[0] == kTopObjectProperty) restrictions.Self(role());
      return expressions_.Tell(restrictions.ValueOf(role()), operands[1], axiom);
    case kReflexiveObjectProperty:
      return index_.concepts.AddTold(kTop, restrictions.Self(role()), axiom);
    case kIrreflexiveObjectProperty:
      return index_.concepts.AddTold(restrictions.AwaitedSelf(role()), kBottom, axiom);
    case kFunctionalDataProperty:
      return expressions_.data().AddFunctional(role(), axiom);
    case kHasKey:
      return keys_.Add(term, axiom);
    case kClassAssertion:
      return Include(operands[1], operands[0], axiom);
    case kObjectPropertyAssertion:
    case kDataPropertyAssertion:
    case kNegativeObjectPropertyAssertion:
    case kNegativeDataPropertyAssertion:
      return TranslateAssertion(term, axiom);
    default:
      return;
  }
}

void Translator::TranslateAssertion(TermId term, AxiomId axiom) {
  const RoleId role = expressions_.Role(terms_.operand(term, 0));
  const ConceptId subject = expressions_.Awaited(terms_.operand(term, 1));
  ConceptId object = expressions_.Awaited(terms_.operand(term, 2));
  Restrictions& restrictions = expressions_.restrictions();
  switch (terms_.kind(term)) {
    case kObjectPropertyAssertion:
      // The object surely is a value of the role, so the link can end in its own context.
      if (const ConceptId value = restrictions.ValueOf(role)) {
        index_.concepts.AddTold(object, value, axiom);
      }
      break;
    case kDataPropertyAssertion:
      expressions_.data().NoteAsserted(role, object);
      object = restrictions.Target(role, object);
      break;
    default:
      return index_.concepts.AddConjunction(subject, expressions_.Having(role, object), kBottom,
                                            axiom);
  }
  index_.concepts.AddTrigger(subject, List::kLinks, {role.index(), object}, axiom);
}

void Translator::Include(TermId sub, TermId super, AxiomId axiom) {
  if (terms_.kind(sub) == kObjectIntersectionOf) {
    expressions_.Tell(sub, expressions_.Asserted(super), axiom);
  } else {
    expressions_.Tell(expressions_.Awaited(sub), super, axiom);
  }
}

void Translator::Equate(std::span<const TermId> members, AxiomId axiom) {
  if (definitions_[axiom.index()]) {
    const auto [defined, definition] = AsDefinition(terms_, members);
    expressions_.Tell(expressions_.Asserted(defined), definition, axiom);
    return expressions_.Tell(definition, expressions_.Awaited(defined), axiom);
  }
  // A star keeps a proof at two steps, however many members there are.
  for (const TermId member : members.subspan(1)) {
    Include(members[0], member, axiom);
    Include(member, members[0], axiom);
  }
}

void Translator::Separate(std::span<const TermId> members, AxiomId axiom) {
  std::vector<ConceptId> concepts;
  for (const TermId member : members) concepts.push_back(expressions_.Awaited(member));
  index_.concepts.AddDisjointness(concepts, axiom);
}

Translator::Change Translator::Commit() {
  for (; committed_roles_ < index_.roles.size(); ++committed_roles_) {
    const RoleId role(committed_roles_);
    const TermId property = index_.roles.term(role);
    if (property != kBottomObjectProperty && property != kBottomDataProperty) continue;
    const ConceptId any = property == kBottomObjectProperty ? kTop : expressions_.data().Any();
    index_.concepts.AddTold(expressions_.Having(role, any), kBottom);
  }
  keys_.Complete();
  expressions_.data().Complete();
  expressions_.restrictions().Complete();
  if (!index_.uncommitted()) return {};

  Change change{.any = true, .revisited = index_.concepts.Commit()};
  index_.recorded_chains.Commit();
  change.invalidates = index_.composed_chains.Commit();
  if (!index_.nominals.empty() && !std::exchange(had_nominals_, true)) change.invalidates = true;
  index_.first_new = ConceptId(std::exchange(committed_concepts_, index_.concepts.size()));
  return change;
}

}  // namespace elsat::el
