#include "elsat/ontology/obo/stanzas.h"

#include <algorithm>

#include "elsat/ontology/obo/layout.h"
#include "elsat/ontology/obo/tags.h"

namespace elsat {
namespace {

using enum Kind;

std::string Qualifier(std::string_view name, const std::string& value) {
  return std::string(name) + "=\"" + value + '"';
}

}  // namespace

void OboStanzaWriter::Write(const Entry& entry, std::span<const AnnotatedAxiom> inclusions) {
  const Kind kind = terms_.kind(entry.subject);
  id_ = IdOf(entry.subject);
  has_id_ = false;
  bool is_declared = false;
  // A tag that may stand only once goes to a value without a language, else to an English one.
  const auto turn_of = [&](AnnotatedAxiom one) {
    if (terms_.kind(one.axiom) != kAnnotationAssertion ||
        terms_.kind(terms_.operand(one.axiom, 2)) != kLiteral)
      return 0;
    const TermId type = terms_.operand(terms_.operand(one.axiom, 2), 1);
    return terms_.kind(type) != kText ? 0 : terms_.text(type) == "en" ? 1 : 2;
  };
  std::vector<AnnotatedAxiom> axioms(entry.axioms.begin(), entry.axioms.end());
  if (std::ranges::any_of(axioms, turn_of)) std::ranges::stable_sort(axioms, {}, turn_of);
  axioms.insert(axioms.end(), inclusions.begin(), inclusions.end());
  for (const AnnotatedAxiom one : axioms) {
    page_.axiom = one.axiom;
    if (id_.empty()) {
      rest_.push_back(one);
      continue;
    }
    Held held = Held::kNothing;
    if (terms_.kind(one.axiom) == kDeclaration) {
      is_declared = true;
      held = one.annotations ? Held::kNothing : Held::kAll;
    } else if (terms_.kind(one.axiom) == kAnnotationAssertion) {
      held = Annotation(entry, one);
    } else {
      held = kind == kClass ? ClassAxiom(one) : PropertyAxiom(one);
    }
    if (held != Held::kAll) rest_.push_back(one);
  }
  // A bare stanza is needed only to show that there is such an entity.
  const bool is_shown = dialect_.OwnerOfAltId(entry.subject) ||
                        (kind == kClass ? entry.is_used : !is_declared && dialect_.is_native());
  if (id_.empty() ||
      (lines_.empty() && !has_id_ && (is_shown || (!is_declared && !entry.needs_declaration))))
    return;
  page_.text.append(kind == kClass ? "[Term]\nid: " : "[Typedef]\nid: ").append(id_) += '\n';
  if (kind != kClass) lines_.PutFirst(dialect_.XrefOfShorthand(entry.subject));
  lines_.Flush(kind == kClass ? std::span<const std::string_view>(kTermOrder) : kTypedefOrder);
  page_.text += '\n';
}

TermId OboStanzaWriter::ClassOfInclusion(const Outline& outline, TermId axiom) {
  const Terms& terms = outline.terms();
  if (terms.kind(axiom) != kSubClassOf ||
      terms.kind(terms.operand(axiom, 0)) != kObjectIntersectionOf)
    return {};
  const std::span<const TermId> parts = outline.order().operands(terms.operand(axiom, 0));
  return parts.size() == 2 && terms.kind(parts[0]) == kClass &&
                 terms.kind(parts[1]) == kObjectSomeValuesFrom
             ? parts[0]
             : TermId();
}

Held OboStanzaWriter::Annotation(const Entry& entry, AnnotatedAxiom statement) {
  const TermId property = terms_.operand(statement.axiom, 0);
  const TermId value = terms_.operand(statement.axiom, 2);
  const std::string_view tag = dialect_.TagOf(property);
  if (!statement.annotations && dialect_.IsString(value)) {
    const std::string_view text = dialect_.TextOf(value);
    const bool is_id =
        text == id_ && (tag == "id" || (tag == "shorthand" &&
                                        id_ != dialect_.PlainId(terms_.text(entry.subject))));
    if (is_id || (tag == "namespace" && !text.empty() && text == dialect_.default_namespace())) {
      has_id_ = true;
      return Held::kAll;
    }
  }
  if (!statement.annotations && FollowsFromAltId(entry.subject, property, value)) return Held::kAll;
  const Kind kind = terms_.kind(entry.subject);
  const bool is_flag = tag == "is_class_level" || tag == "is_metadata_tag";
  // Of both truth values, a reader would keep the one that the dialect does not count on.
  if (is_flag && dialect_.IsBoolean(value) && dialect_.TextOf(value) == "false") {
    const OboIds::Relation relation = dialect_.RelationOf(entry.subject);
    if (tag == "is_class_level" ? relation.is_class_level : relation.is_metadata)
      return Held::kNothing;
  }
  return lines_.AddAnnotation(kind, property, value, statement.annotations);
}

bool OboStanzaWriter::FollowsFromAltId(TermId entity, TermId property, TermId value) const {
  const TermId owner = dialect_.OwnerOfAltId(entity);
  if (!owner) return false;
  const std::string_view tag = dialect_.TagOf(property);
  if (tag == "is_obsolete") return dialect_.IsBoolean(value) && dialect_.TextOf(value) == "true";
  if (tag == "replaced_by") return value == owner;
  return terms_.text(property) == "http://purl.obolibrary.org/obo/IAO_0000231" &&
         terms_.kind(value) == kIri &&
         terms_.text(value) == "http://purl.obolibrary.org/obo/IAO_0000227";
}

Held OboStanzaWriter::ClassAxiom(AnnotatedAxiom statement) {
  const Kind kind = terms_.kind(statement.axiom);
  const std::span<const TermId> operands = dialect_.outline().order().operands(statement.axiom);
  if (kind == kSubClassOf) return Inclusion(operands[0], operands[1], statement.annotations);
  const auto* const known = std::ranges::find(kOboClassAxioms, kind, &OboAxiomTag::kind);
  if (known == kOboClassAxioms.end() || operands.size() != 2 || operands[0] == operands[1])
    return Held::kNothing;
  if (terms_.kind(operands[1]) != kClass)
    return kind == kEquivalentClasses ? Definition(operands[1], statement.annotations)
                                      : Held::kNothing;
  std::optional<Clause> clause = Conjunct(operands[1]);
  if (!clause) return Held::kNothing;
  clause->tag = known->tag;
  return lines_.Add(*std::move(clause), statement.annotations);
}

Held OboStanzaWriter::Inclusion(TermId sub, TermId super, TermId annotations) {
  std::optional<Clause> clause = Conjunct(super);
  if (!clause) return Held::kNothing;
  clause->tag = terms_.kind(super) == kClass ? "is_a" : "relationship";
  if (terms_.kind(sub) != kClass) {
    const TermId condition = dialect_.outline().order().operands(sub)[1];
    if (!Restriction(condition)) return Held::kNothing;
    clause->qualifiers.append(clause->qualifiers.empty() ? "" : ", ")
        .append(Qualifier("gci_relation", IdOf(terms_.operand(condition, 0))) + ", " +
                Qualifier("gci_filler", IdOf(terms_.operand(condition, 1))));
  }
  return lines_.Add(*std::move(clause), annotations);
}

Held OboStanzaWriter::Definition(TermId expression, TermId annotations) {
  const Kind kind = terms_.kind(expression);
  const std::string_view tag = kind == kObjectUnionOf ? "union_of" : "intersection_of";
  const std::span<const TermId> parts = dialect_.outline().order().operands(expression);
  if (!IsConnective(kind) || lines_.Has(tag) || parts[0] == parts[1]) return Held::kNothing;
  std::vector<Clause> clauses;
  for (const TermId part : parts) {
    std::optional<Clause> clause = Conjunct(part);
    if (!clause || (kind == kObjectUnionOf && terms_.kind(part) != kClass)) return Held::kNothing;
    clauses.emplace_back(*std::move(clause)).tag = tag;
  }
  Held held = Held::kAll;
  for (Clause& clause : clauses) held = lines_.Add(std::move(clause), annotations);
  return held;
}

Held OboStanzaWriter::PropertyAxiom(AnnotatedAxiom statement) {
  Kind kind = terms_.kind(statement.axiom);
  const std::span<const TermId> operands = dialect_.outline().order().operands(statement.axiom);
  if (terms_.kind(operands[0]) == kObjectPropertyChain)
    return Chain(terms_.operands(operands[0]), operands[1], statement.annotations);
  if (kind == kSubAnnotationPropertyOf) kind = kSubObjectPropertyOf;
  const auto* const known = std::ranges::find(kOboPropertyAxioms, kind, &OboAxiomTag::kind);
  if (known == kOboPropertyAxioms.end() || operands.size() > 2 || !IsLeaf(terms_.kind(operands[0])))
    return Held::kNothing;
  const bool is_single =
      operands.size() == 1 || kind == kObjectPropertyDomain || kind == kObjectPropertyRange;
  if (is_single && lines_.Has(known->tag)) return Held::kNothing;
  if (operands.size() == 1) return lines_.Add({known->tag, "true"}, statement.annotations);
  const std::string other = terms_.kind(operands[1]) == kAnnotationProperty
                                ? dialect_.Id(operands[1])
                                : IdOf(operands[1]);
  if (other.empty() || (operands[0] == operands[1] && kind != kInverseObjectProperties))
    return Held::kNothing;
  return lines_.Add({known->tag, other, {}, dialect_.CommentOn({}, operands[1])},
                    statement.annotations);
}

Held OboStanzaWriter::Chain(std::span<const TermId> links, TermId super, TermId annotations) {
  if (links.size() != 2 || IdOf(links[0]).empty() || IdOf(links[1]).empty()) return Held::kNothing;
  const std::string both = IdOf(links[0]) + ' ' + IdOf(links[1]);
  for (const TermId note : annotations ? terms_.operands(annotations) : std::span<const TermId>()) {
    const std::span<const TermId> parts = terms_.operands(note);
    if (parts.size() == 2 && terms_.text(parts[0]) == kReversibleChain &&
        dialect_.IsString(parts[1]) && dialect_.TextOf(parts[1]) == "true") {
      return lines_.Add({"equivalent_to_chain", both}, annotations, note);
    }
  }
  if (links[0] != super) return lines_.Add({"holds_over_chain", both}, annotations);
  return lines_.Add({"transitive_over", IdOf(links[1]), {}, dialect_.CommentOn({}, links[1])},
                    annotations);
}

std::optional<OboLines::Clause> OboStanzaWriter::Conjunct(TermId expression) const {
  if (terms_.kind(expression) == kClass) {
    std::string id = expression <= kNothing ? "" : IdOf(expression);
    if (id.empty()) return std::nullopt;
    return Clause{{}, std::move(id), {}, dialect_.CommentOn({}, expression)};
  }
  if (terms_.kind(expression) != kObjectIntersectionOf) return Restriction(expression);
  const std::span<const TermId> parts = dialect_.outline().order().operands(expression);
  if (parts.size() != 2) return std::nullopt;
  std::optional<Clause> first = Restriction(parts[0]);
  const std::optional<Clause> second = Restriction(parts[1]);
  if (!first || !second || first->value != second->value) return std::nullopt;
  if (terms_.kind(parts[0]) == kObjectSomeValuesFrom &&
      second->qualifiers.starts_with("all_only")) {
    first->qualifiers = second->qualifiers + ", " + Qualifier("all_some", "true");
  } else if (terms_.kind(parts[0]) == kObjectMinCardinality &&
             terms_.kind(parts[1]) == kObjectMaxCardinality) {
    first->qualifiers = second->qualifiers + ", " + first->qualifiers;
  } else {
    return std::nullopt;
  }
  return first;
}

std::optional<OboLines::Clause> OboStanzaWriter::Restriction(TermId expression) const {
  const Kind kind = terms_.kind(expression);
  if (kind < kObjectSomeValuesFrom || kind > kObjectExactCardinality || kind == kObjectHasSelf)
    return std::nullopt;
  const std::span<const TermId> operands = terms_.operands(expression);
  const TermId property = operands[operands.size() - 2];
  TermId filler = operands.back();
  Clause clause;
  if (IsCardinality(kind)) {
    const uint32_t count = terms_.number(operands[0]);
    if (count == 0 && kind != kObjectMinCardinality) return std::nullopt;
    clause.qualifiers = Qualifier(kind == kObjectMinCardinality   ? "minCardinality"
                                  : kind == kObjectMaxCardinality ? "maxCardinality"
                                                                  : "cardinality",
                                  std::to_string(count));
  } else if (kind == kObjectAllValuesFrom) {
    const bool denies = terms_.kind(filler) == kObjectComplementOf;
    if (denies) filler = terms_.operand(filler, 0);
    clause.qualifiers = denies ? Qualifier("cardinality", "0") : Qualifier("all_only", "true");
  }
  const std::string relation = IdOf(property);
  const std::string target = IdOf(filler);
  if (relation.empty() || target.empty()) return std::nullopt;
  if (clause.qualifiers.empty() &&
      dialect_.RelationOf(property).is_class_level != (kind == kObjectHasValue))
    return std::nullopt;
  clause.value = relation + ' ' + target;
  clause.comment = dialect_.CommentOn(property, filler);
  return clause;
}

std::string OboStanzaWriter::IdOf(TermId term) const {
  const Kind kind = terms_.kind(term);
  if (!IsEntity(kind) || (kind == kObjectProperty && dialect_.RelationOf(term).is_metadata))
    return {};
  return dialect_.Id(term);
}

}  // namespace elsat
