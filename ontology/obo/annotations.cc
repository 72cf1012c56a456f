#include "elsat/ontology/obo/annotations.h"

#include <utility>

#include "elsat/ontology/io/scanner.h"
#include "elsat/ontology/obo/tags.h"

namespace elsat {

OboAnnotations::Annotation OboAnnotations::OfClause(OboClause& clause) {
  const std::string_view tag = clause.tag();
  std::vector<Ref> notes;
  Annotation annotation;
  if (tag == "synonym") {
    annotation = Synonym(clause, notes);
  } else if (tag == "property_value") {
    annotation = PropertyValue(clause);
  } else if (tag == "subset") {
    annotation = {Property(tag), Iri(clause.Id())};
  } else if (IsBooleanOboTag(tag)) {
    annotation = {Property(tag), Boolean(clause.Boolean())};
  } else if (clause.At('"') &&
             (tag == "def" || tag.ends_with("_synonym") || tag.starts_with("expand_"))) {
    annotation = {Property(tag), Text(clause.Quoted())};
  } else if (tag == "xref") {
    const std::string text = clause.Text();
    const size_t quote = text.ends_with('"') ? text.find(" \"") : std::string::npos;
    if (quote != std::string::npos) {
      notes.push_back(Note("name", Text(text.substr(quote + 2, text.size() - quote - 3))));
    }
    annotation = {Property(tag), Text(Trimmed(std::string_view(text).substr(0, quote)))};
  } else {
    annotation = {Property(tag), Text(clause.Text())};
  }
  for (const std::string& xref : clause.Xrefs()) notes.push_back(Note("xref", Text(xref)));
  if (!clause.AtEnd()) notes.push_back(Note("comment", Text(clause.Text())));
  annotation.annotations = OfQualifiers(clause.Qualifiers(), std::move(notes));
  return annotation;
}

TermBatch::Ref OboAnnotations::OfQualifiers(std::span<const OboClause::Qualifier> qualifiers,
                                            std::vector<Ref> more) {
  for (const auto& [name, value] : qualifiers) {
    if (IsLogicalQualifier(name)) continue;
    more.push_back(Note(name, Text(value)));
  }
  return more.empty() ? Ref() : batch_.Make(Kind::kAnnotations, more);
}

TermBatch::Ref OboAnnotations::Property(std::string_view tag) {
  if (const OboProperty* const known = PropertyOfTag(tag)) {
    const Ref property = batch_.Leaf(Kind::kAnnotationProperty, known->name_space, known->name);
    if (!known->label.empty() && labels_vocabulary_ &&
        !std::exchange(labelled_[known - OboProperties().data()], true)) {
      Describe(batch_.Leaf(Kind::kIri, known->name_space, known->name), "name", Text(known->label),
               1);
    }
    return property;
  }
  if (tag.find(':') == std::string_view::npos) {
    return batch_.Leaf(Kind::kAnnotationProperty, kOboInOwl, tag);
  }
  return batch_.Leaf(Kind::kAnnotationProperty, ids_.Iri(std::string(tag)));
}

void OboAnnotations::Describe(Ref subject, std::string_view tag, Ref value, uint32_t line) {
  batch_.Add(batch_.Make(Kind::kAnnotationAssertion, {Property(tag), subject, value}), line);
}

void OboAnnotations::DefineSubsetOrSynonymType(OboClause& clause) {
  const std::string id = clause.Id();
  const std::string text = clause.At('"') ? clause.Quoted() : clause.Text();
  const bool is_subset = clause.tag() == "subsetdef";
  const Ref property = batch_.Leaf(Kind::kAnnotationProperty, ids_.Iri(id));
  Describe(Iri(id), is_subset ? "comment" : "name", Text(text), clause.line());
  if (const OboProperty* const scope = clause.AtEnd() ? nullptr : PropertyOfTag(clause.Text())) {
    Property(scope->tag);
    Describe(Iri(id), "scope", batch_.Leaf(Kind::kIri, scope->name_space, scope->name),
             clause.line());
  }
  batch_.Add(batch_.Make(Kind::kSubAnnotationPropertyOf, {property, Property(clause.tag())}),
             clause.line(), OfQualifiers(clause.Qualifiers()));
}

TermBatch::Ref OboAnnotations::Boolean(bool value) {
  return batch_.Literal(value ? "true" : "false", batch_.Leaf(Kind::kDatatype, kXsd, "boolean"));
}

OboAnnotations::Annotation OboAnnotations::Synonym(OboClause& clause, std::vector<Ref>& notes) {
  const Ref text = Text(clause.Quoted());
  const auto at_word = [&] { return !clause.AtEnd() && !clause.At('['); };
  const std::string scope = at_word() ? clause.Id() : "RELATED";
  if (at_word()) notes.push_back(Note("has_synonym_type", Iri(clause.Id())));
  return {Property(scope), text};
}

OboAnnotations::Annotation OboAnnotations::PropertyValue(OboClause& clause) {
  const Ref property = batch_.Leaf(Kind::kAnnotationProperty, ids_.Iri(clause.Id()));
  const bool quoted = clause.At('"');
  const std::string value = quoted ? clause.Quoted() : clause.Id();
  if (clause.AtEnd()) return {property, quoted ? Text(value) : Iri(value)};
  return {property, batch_.Literal(value, batch_.Leaf(Kind::kDatatype, ids_.Iri(clause.Id())))};
}

}  // namespace elsat
