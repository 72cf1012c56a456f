#include "elsat/ontology/obo/frames.h"

#include <algorithm>
#include <array>

#include "elsat/ontology/io/scanner.h"
#include "elsat/ontology/obo/slips.h"
#include "elsat/ontology/obo/tags.h"

namespace elsat {
namespace {

using enum Kind;

std::optional<Kind> AxiomOf(std::span<const OboAxiomTag> table, std::string_view tag) {
  const auto found = std::ranges::find(table, tag, &OboAxiomTag::tag);
  return found == table.end() ? std::nullopt : std::optional(found->kind);
}

std::string ValueOf(std::span<const OboClause::Qualifier> qualifiers, std::string_view name) {
  const auto found = std::ranges::find(qualifiers, name, &OboClause::Qualifier::name);
  return found == qualifiers.end() ? "" : std::string(Trimmed(WithoutInvisible(found->value)));
}

std::optional<uint32_t> CountOf(std::span<const OboClause::Qualifier> qualifiers,
                                std::string_view name, const OboClause& clause) {
  const std::string text = ValueOf(qualifiers, name);
  if (text.empty()) return std::nullopt;
  const std::optional<uint32_t> count = ParseCardinality(text);
  if (!count) {
    clause.Fail("expected a whole number as " + std::string(name) + ", but found " + Excerpt(text));
  }
  return count;
}

}  // namespace

void OboFrameTranslator::Translate(const OboFrame& frame) {
  iri_ = ids_.Iri(frame.id);
  kind_ = frame.type == OboFrame::Type::kTerm ? kClass : kNamedIndividual;
  if (frame.type == OboFrame::Type::kTypedef) {
    kind_ = ids_.RelationOf(iri_).is_metadata ? kAnnotationProperty : kObjectProperty;
  }
  entity_ = batch_.Leaf(kind_, iri_);
  intersection_ = union_ = {};
  const uint32_t heading = frame.stanzas[0].line - 1;
  Add(kDeclaration, {entity_}, {}, heading);
  if (frame.type == OboFrame::Type::kTypedef && ids_.IsShorthand(frame.id)) {
    annotations_.Describe(batch_.Leaf(kIri, iri_), "shorthand", annotations_.Text(frame.id),
                          heading);
  }
  bool has_namespace = false;
  for (const auto& [text, line] : frame.stanzas) {
    OboClauses clauses(reading_.source(), text, line);
    while (std::optional<OboClause> clause = clauses.Next()) {
      if (clause->tag() == "id" && OboClause(*clause).Id() != frame.id) {
        clause->Fail("this stanza already has an id; is a heading such as [Term] missing above?");
      }
      has_namespace |= clause->tag() == "namespace";
      if (clause->tag() == "relationship") {
        Relationship(*clause);
      } else if (!TermClause(*clause) && !TypedefClause(*clause) && !MetadataClause(*clause) &&
                 !InstanceClause(*clause)) {
        AnnotationClause(*clause);
      }
    }
  }
  if (!has_namespace && !header_.default_namespace.empty() && reading_.options().for_writing) {
    annotations_.Describe(batch_.Leaf(kIri, iri_), "namespace",
                          annotations_.Text(header_.default_namespace), heading);
  }
  Define(kObjectIntersectionOf, intersection_);
  Define(kObjectUnionOf, union_);
}

bool OboFrameTranslator::TermClause(OboClause& clause) {
  if (kind_ != kClass) return false;
  if (const std::optional<Kind> kind = AxiomOf(kOboClassAxioms, clause.tag())) {
    const Ref other = Named(kClass, clause.Id());
    const Qualifiers qualifiers = CheckedQualifiers(clause, batch_);
    Add(*kind, {Subject(qualifiers, clause), other}, qualifiers, clause.line());
    return true;
  }
  if (clause.tag() != "intersection_of" && clause.tag() != "union_of") return false;
  Extend(clause.tag() == "union_of" ? union_ : intersection_, clause);
  return true;
}

bool OboFrameTranslator::TypedefClause(OboClause& clause) {
  if (kind_ != kObjectProperty) return false;
  const std::string_view tag = clause.tag();
  if (tag == "transitive_over" || tag == "holds_over_chain" || tag == "equivalent_to_chain") {
    Chain(clause);
    return true;
  }
  if (tag == "intersection_of" || tag == "union_of") {
    batch_.Omit("intersections and unions of relations, which OWL cannot express", clause.line());
    return true;
  }
  const std::optional<Kind> kind = AxiomOf(kOboPropertyAxioms, tag);
  if (!kind) return false;
  if (InfoOf(*kind).min_operands == 2) {
    const bool takes_class = InfoOf(*kind).OperandSort(1) == Sort::kClassExpression;
    const Ref other = takes_class ? Named(kClass, clause.Id()) : Relation(clause);
    Add(*kind, {entity_, other}, clause.Qualifiers(), clause.line());
  } else if (OboClause(clause).Boolean()) {
    clause.Boolean();
    Add(*kind, {entity_}, clause.Qualifiers(), clause.line());
  } else if (reading_.options().for_writing) {
    return false;  // the denial is an annotation
  }
  return true;
}

bool OboFrameTranslator::MetadataClause(OboClause& clause) {
  if (kind_ != kAnnotationProperty || clause.tag() != "is_a") return false;
  const Ref super = Named(kAnnotationProperty, clause.Id());
  Add(kSubAnnotationPropertyOf, {entity_, super}, clause.Qualifiers(), clause.line());
  return true;
}

bool OboFrameTranslator::InstanceClause(OboClause& clause) {
  if (kind_ != kNamedIndividual || clause.tag() != "instance_of") return false;
  const Ref type = Named(kClass, clause.Id());
  Add(kClassAssertion, {type, entity_}, clause.Qualifiers(), clause.line());
  return true;
}

void OboFrameTranslator::AnnotationClause(OboClause& clause) {
  if (!IsAnnotationTag(clause.tag(), kind_)) ReportStrayTag(clause, batch_);
  // The OWL API makes an alternative id an obsolete entity of its own.
  if (clause.tag() == "alt_id" && (kind_ == kClass || kind_ == kObjectProperty)) {
    const std::string id = OboClause(clause).Id();
    Add(kDeclaration, {Named(kind_, id)}, {}, clause.line());
    if (!reading_.Keeps(kOwl, "deprecated")) return;
    const Ref old = Named(kIri, id);
    const auto say = [&](std::string_view name_space, std::string_view name, Ref value) {
      Assert(old, {batch_.Leaf(kAnnotationProperty, name_space, name), value}, clause.line());
    };
    say(kOwl, "deprecated", annotations_.Boolean(true));
    say(kObo, "IAO_0100001", batch_.Leaf(kIri, iri_));
    if (reading_.options().for_writing)
      say(kObo, "IAO_0000231", batch_.Leaf(kIri, kObo, "IAO_0000227"));
  }
  if (clause.tag().starts_with("expand_")) WarnOfMacro(clause, reading_, batch_);
  if (reading_.labels_only() && clause.tag() != "name") return KeptAnnotationClause(clause);
  Assert(batch_.Leaf(kIri, iri_), annotations_.OfClause(clause), clause.line());
}

// Most runs skip these clauses, so a fault in one must not stop the few that do not.
void OboFrameTranslator::KeptAnnotationClause(OboClause& clause) {
  if (reading_.options().kept_annotations.empty()) return;
  const auto is_kept = [&](std::string_view tag) {
    const OboProperty* const property = PropertyOfTag(tag);
    return property != nullptr && reading_.Keeps(property->name_space, property->name);
  };
  try {
    if (clause.tag() == "synonym") {
      const std::string text = clause.Quoted();
      const std::string scope = clause.AtEnd() || clause.At('[') ? "RELATED" : clause.Id();
      if (!is_kept(scope)) return;
      Assert(batch_.Leaf(kIri, iri_), {annotations_.Property(scope), annotations_.Text(text)},
             clause.line());
    } else if (is_kept(clause.tag())) {
      Assert(batch_.Leaf(kIri, iri_), annotations_.OfClause(clause), clause.line());
    }
  } catch (const Error& error) {
    if (clause.tag() == "synonym" && !is_kept("EXACT")) return;
    batch_.Warn(clause.line(), "skipping this clause: " + error.message());
  }
}

std::string OboFrameTranslator::RelationIri(const std::string& id, const OboClause& clause) {
  std::string iri = ids_.Iri(id);
  if (id.find(':') == std::string::npos && !ids_.HasRelation(iri))
    undefined_.try_emplace(id, clause.line());
  return iri;
}

void OboFrameTranslator::Relationship(OboClause& clause) {
  const std::string relation = RelationIri(clause.Id(), clause);
  const std::string filler = clause.Id();
  const Qualifiers qualifiers = CheckedQualifiers(clause, batch_);
  const bool is_property = kind_ == kObjectProperty || kind_ == kAnnotationProperty;
  if (ids_.RelationOf(relation).is_metadata) {
    Add(kAnnotationAssertion,
        {batch_.Leaf(kAnnotationProperty, relation), batch_.Leaf(kIri, iri_), Named(kIri, filler)},
        qualifiers, clause.line());
  } else if (is_property) {
    batch_.Omit("relationships of a relation that are not metadata", clause.line(), false);
  } else if (kind_ == kClass) {
    Add(kSubClassOf,
        {Subject(qualifiers, clause), Restriction(relation, filler, qualifiers, clause)},
        qualifiers, clause.line());
  } else {
    Add(kObjectPropertyAssertion,
        {batch_.Leaf(kObjectProperty, relation), entity_, Named(kNamedIndividual, filler)},
        qualifiers, clause.line());
  }
}

void OboFrameTranslator::Chain(OboClause& clause) {
  std::vector<Ref> links;
  if (clause.tag() == "transitive_over") links.push_back(entity_);
  while (links.size() < 2 || !clause.AtEnd()) links.push_back(Relation(clause));
  Qualifiers qualifiers = clause.Qualifiers();
  if (clause.tag() == "equivalent_to_chain" && reading_.options().for_writing) {
    qualifiers.push_back({std::string(kReversibleChain), "true"});
  }
  Add(kSubObjectPropertyOf, {batch_.Make(kObjectPropertyChain, links), entity_}, qualifiers,
      clause.line());
}

void OboFrameTranslator::Extend(Definition& definition, OboClause& clause) {
  const std::string first = clause.Id();
  const std::string filler = clause.AtEnd() ? "" : clause.Id();
  const Qualifiers qualifiers = CheckedQualifiers(clause, batch_);
  if (definition.operands.empty()) definition.line = clause.line();
  definition.operands.push_back(
      filler.empty() ? Named(kClass, first)
                     : Restriction(RelationIri(first, clause), filler, qualifiers, clause));
  definition.qualifiers.insert(definition.qualifiers.end(), qualifiers.begin(), qualifiers.end());
}

void OboFrameTranslator::Define(Kind connective, const Definition& definition) {
  if (definition.operands.size() == 1) {
    batch_.Omit("intersection_of and union_of clauses that stand alone, which OBO forbids",
                definition.line);
  } else if (!definition.operands.empty()) {
    Ref expression = batch_.Make(connective, definition.operands);
    if (!header_.view_relation.empty()) {
      expression = batch_.Make(kObjectSomeValuesFrom,
                               {Named(kObjectProperty, header_.view_relation), expression});
    }
    Add(kEquivalentClasses, {entity_, expression}, definition.qualifiers, definition.line);
  }
}

TermBatch::Ref OboFrameTranslator::Restriction(const std::string& relation,
                                               const std::string& filler,
                                               const Qualifiers& qualifiers,
                                               const OboClause& clause) {
  const Ref property = batch_.Leaf(kObjectProperty, relation);
  const Ref type = Named(kClass, filler);
  const auto quantified = [&](Kind kind) { return batch_.Make(kind, {property, type}); };
  const auto counted = [&](Kind kind, uint32_t count) {
    return batch_.Make(kind, {batch_.Number(count), property, type});
  };
  const std::optional<uint32_t> exact = CountOf(qualifiers, "cardinality", clause);
  const std::optional<uint32_t> min = CountOf(qualifiers, "minCardinality", clause);
  const std::optional<uint32_t> max = CountOf(qualifiers, "maxCardinality", clause);
  if (exact && *exact > 0) return counted(kObjectExactCardinality, *exact);
  if (exact || max == 0U) {
    return batch_.Make(kObjectAllValuesFrom, {property, batch_.Make(kObjectComplementOf, {type})});
  }
  if (min && max) {
    return batch_.Make(kObjectIntersectionOf, {counted(kObjectMinCardinality, *min),
                                               counted(kObjectMaxCardinality, *max)});
  }
  if (min) return counted(kObjectMinCardinality, *min);
  if (max) return counted(kObjectMaxCardinality, *max);
  if (ValueOf(qualifiers, "all_only") == "true") {
    if (ValueOf(qualifiers, "all_some") != "true") return quantified(kObjectAllValuesFrom);
    return batch_.Make(kObjectIntersectionOf,
                       {quantified(kObjectSomeValuesFrom), quantified(kObjectAllValuesFrom)});
  }
  if (!ids_.RelationOf(relation).is_class_level) return quantified(kObjectSomeValuesFrom);
  return batch_.Make(kObjectHasValue, {property, Named(kNamedIndividual, filler)});
}

TermBatch::Ref OboFrameTranslator::Subject(const Qualifiers& qualifiers, const OboClause& clause) {
  const std::string relation = ValueOf(qualifiers, "gci_relation");
  const std::string filler = ValueOf(qualifiers, "gci_filler");
  if (relation.empty() != filler.empty()) {
    clause.Fail("the qualifiers gci_relation and gci_filler must come together");
  }
  if (relation.empty()) return entity_;
  return batch_.Make(kObjectIntersectionOf,
                     {entity_, Restriction(RelationIri(relation, clause), filler, {}, clause)});
}

void OboFrameTranslator::Add(Kind kind, std::initializer_list<Ref> operands,
                             const Qualifiers& qualifiers, uint32_t line) {
  const Ref axiom = batch_.Make(kind, operands);
  batch_.Add(axiom, line, annotations_.OfQualifiers(qualifiers));
}

void OboFrameTranslator::Assert(Ref subject, OboAnnotations::Annotation annotation, uint32_t line) {
  batch_.Add(batch_.Make(kAnnotationAssertion, {annotation.property, subject, annotation.value}),
             line, annotation.annotations);
}

}  // namespace elsat
