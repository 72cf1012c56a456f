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
    : AxiomReader(input.ontology),
      workers_(input.workers),
      index_(index),
      expressions_(terms_, input.signature.classes, index),
      keys_(terms_, index, expressions_),
      definitions_(input.ontology.axiom_count()) {
  for (const TermId individual : input.signature.individuals) expressions_.Awaited(individual);
  for (const AxiomId axiom : input.axioms) Prepare(axiom);
  std::vector<RoleId> roles_with_ranges;
  for (const ToldRange& range : ranges_) roles_with_ranges.push_back(range.role);
  expressions_.restrictions().DeclareRanges(roles_with_ranges);
  if (const RoleId top = index_.roles.Find(kTopObjectProperty);
      top && !index_.roles.ToldSupers(top).empty()) {
    expressions_.restrictions().Self(top);
  }
  for (const AxiomId axiom : input.axioms) {
    input.cancellation.ThrowIfCancelled();
    Read(axiom);
  }
}

bool Translator::IsEditable(Kind kind) {
  if (kind == kObjectPropertyDomain || kind == kDataPropertyDomain) return true;
  return !IsPropertyAxiom(kind) && kind != kDatatypeDefinition && kind != kHasKey;
}

void Translator::Add(std::span<const AxiomId> axioms) {
  definitions_.resize(ontology_.axiom_count());
  for (const AxiomId axiom : axioms) Prepare(axiom);
  for (const AxiomId axiom : axioms) Read(axiom);
  added_.assign(axioms.begin(), axioms.end());
}

// What must be known before any expression is translated.
void Translator::Prepare(AxiomId axiom) {
  const Kind kind = terms_.kind(ontology_.term(axiom));
  const std::span<const TermId> operands = terms_.operands(ontology_.term(axiom));
  if (kind == kObjectPropertyRange || kind == kDataPropertyRange) {
    ranges_.push_back({expressions_.Role(operands[0]), operands[1]});
  } else if (kind == kEquivalentClasses && !definitions_[axiom.index()]) {
    const TermId defined = AsDefinition(terms_, operands).first;
    definitions_[axiom.index()] = defined && expressions_.SetApart(defined);
  }
}

void Translator::Include(TermId sub, TermId super) {
  if (terms_.kind(sub) == kObjectIntersectionOf) {
    expressions_.Tell(sub, expressions_.Asserted(super), axiom());
  } else {
    expressions_.Tell(expressions_.Awaited(sub), super, axiom());
  }
}

void Translator::Equate(Members members) {
  if (!definitions_[axiom().index()]) return AxiomReader::Equate(members);
  const auto [defined, definition] = AsDefinition(terms_, members);
  expressions_.Tell(expressions_.Asserted(defined), definition, axiom());
  expressions_.Tell(definition, expressions_.Awaited(defined), axiom());
}

void Translator::Separate(Members members) {
  std::vector<ConceptId> concepts;
  for (const TermId member : members) concepts.push_back(expressions_.Awaited(member));
  index_.concepts.AddDisjointness(concepts, axiom());
}

// An axiom that is added again finds its concept.
ConceptId Translator::Having(RoleId role, ConceptId filler) {
  ConceptId& some = havings_[axiom()];
  if (!some) some = expressions_.Having(role, filler);
  return some;
}

void Translator::Domain(TermId property, TermId domain) {
  const ConceptId any = terms_.kind(property) == kDataProperty ? expressions_.data().Any() : kTop;
  expressions_.Tell(Having(expressions_.Role(property), any), domain, axiom());
}

void Translator::Range(TermId property, TermId range) {
  const RoleId role = expressions_.Role(property);
  if (property == kTopObjectProperty) expressions_.restrictions().Self(role);
  expressions_.Tell(expressions_.restrictions().ValueOf(role), range, axiom());
}

void Translator::Relate(TermId property, TermId subject, TermId object, bool holds) {
  const RoleId role = expressions_.Role(property);
  const ConceptId source = expressions_.Awaited(subject);
  ConceptId target = expressions_.Awaited(object);
  if (!holds) {
    const ConceptId related = Having(role, target);
    return index_.concepts.AddConjunction(source, related, kBottom, axiom());
  }
  if (terms_.kind(object) == kLiteral) {
    expressions_.data().NoteAsserted(role, target);
    target = expressions_.restrictions().Target(role, target);
  } else if (const ConceptId value = expressions_.restrictions().ValueOf(role)) {
    // The object surely is a value of the role, so the link can end in its own context.
    index_.concepts.AddTold(target, value, axiom());
  }
  index_.concepts.AddTrigger(source, List::kLinks, {role.index(), target}, axiom());
}

void Translator::Functional(TermId property, bool /*inverse*/) {
  if (terms_.kind(property) != kDataProperty) return;
  expressions_.data().AddFunctional(expressions_.Role(property), axiom());
}

void Translator::Reflexive(TermId property, bool holds) {
  const RoleId role = expressions_.Role(property);
  Restrictions& restrictions = expressions_.restrictions();
  holds ? index_.concepts.AddTold(kTop, restrictions.Self(role), axiom())
        : index_.concepts.AddTold(restrictions.AwaitedSelf(role), kBottom, axiom());
}

void Translator::Key(TermId keyed, Members object_properties, Members data_properties) {
  keys_.Add(keyed, object_properties, data_properties, axiom());
}

Translator::Change Translator::Commit() {
  for (; committed_roles_ < index_.roles.size(); ++committed_roles_) {
    const RoleId role(committed_roles_);
    const TermId property = index_.roles.PropertyOf(role);
    if (property != kBottomObjectProperty && property != kBottomDataProperty) continue;
    const ConceptId any = property == kBottomObjectProperty ? kTop : expressions_.data().Any();
    index_.concepts.AddTold(expressions_.Having(role, any), kBottom);
  }
  keys_.Complete();
  expressions_.data().Complete();
  expressions_.restrictions().Complete();
  if (!index_.uncommitted()) {
    added_.clear();
    return {};
  }

  Change change{.any = true, .revisited = index_.concepts.Commit(workers_)};
  index_.recorded_chains.Commit();
  change.invalidates = index_.composed_chains.Commit();
  if (!index_.nominals.empty() && !std::exchange(had_nominals_, true)) change.invalidates = true;
  index_.first_new = ConceptId(std::exchange(committed_concepts_, index_.concepts.size()));
  index_.new_axioms = std::exchange(added_, {});
  return change;
}

}  // namespace elsat::el
