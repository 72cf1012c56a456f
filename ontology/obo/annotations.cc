#include "elsat/ontology/obo/annotations.h"

#include <algorithm>
#include <array>

#include "elsat/ontology/io/scanner.h"

namespace elsat {
namespace {

constexpr std::string_view kOboInOwl = "http://www.geneontology.org/formats/oboInOwl#";

struct TagProperty {
  std::string_view tag;
  std::string_view name;
  std::string_view name_space = kOboInOwl;
};

// Any other tag is its own name in oboInOwl.
constexpr std::array<TagProperty, 23> kTagProperties = {{
    {"name", "label", kRdfs},
    {"comment", "comment", kRdfs},
    {"remark", "comment", kRdfs},
    {"is_obsolete", "deprecated", kOwl},
    {"def", "IAO_0000115", kObo},
    {"replaced_by", "IAO_0100001", kObo},
    {"expand_expression_to", "IAO_0000424", kObo},
    {"expand_assertion_to", "IAO_0000425", kObo},
    {"is_anti_symmetric", "IAO_0000427", kObo},
    {"xref", "hasDbXref"},
    {"namespace", "hasOBONamespace"},
    {"alt_id", "hasAlternativeId"},
    {"subset", "inSubset"},
    {"format-version", "hasOBOFormatVersion"},
    {"has_synonym_type", "hasSynonymType"},
    {"EXACT", "hasExactSynonym"},
    {"NARROW", "hasNarrowSynonym"},
    {"BROAD", "hasBroadSynonym"},
    {"RELATED", "hasRelatedSynonym"},
    {"exact_synonym", "hasExactSynonym"},
    {"narrow_synonym", "hasNarrowSynonym"},
    {"broad_synonym", "hasBroadSynonym"},
    {"related_synonym", "hasRelatedSynonym"},
}};

constexpr std::array<std::string_view, 7> kLogicalQualifiers = {
    "gci_relation",   "gci_filler", "cardinality", "minCardinality",
    "maxCardinality", "all_some",   "all_only"};

}  // namespace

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
  } else if (tag.starts_with("is_")) {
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
    if (std::ranges::find(kLogicalQualifiers, name) != kLogicalQualifiers.end()) continue;
    more.push_back(Note(name, Text(value)));
  }
  return more.empty() ? Ref() : batch_.Make(Kind::kAnnotations, more);
}

TermBatch::Ref OboAnnotations::Property(std::string_view tag) {
  const auto* const known = std::ranges::find(kTagProperties, tag, &TagProperty::tag);
  if (known != kTagProperties.end()) {
    return batch_.Leaf(Kind::kAnnotationProperty, known->name_space, known->name);
  }
  if (tag.find(':') == std::string_view::npos) {
    return batch_.Leaf(Kind::kAnnotationProperty, kOboInOwl, tag);
  }
  return batch_.Leaf(Kind::kAnnotationProperty, ids_.Iri(std::string(tag)));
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
