#include "elsat/ontology/obo/tags.h"

#include <absl/strings/ascii.h>

#include <algorithm>
#include <string>

namespace elsat {
namespace {

constexpr auto kTagProperties = std::to_array<OboProperty>({
    {"name", "label", "", kRdfs},
    {"xref", "hasDbXref", "database_cross_reference"},
    {"def", "IAO_0000115", "definition", kObo},
    {"namespace", "hasOBONamespace", "has_obo_namespace"},
    {"EXACT", "hasExactSynonym", "has_exact_synonym"},
    {"NARROW", "hasNarrowSynonym", "has_narrow_synonym"},
    {"BROAD", "hasBroadSynonym", "has_broad_synonym"},
    {"RELATED", "hasRelatedSynonym", "has_related_synonym"},
    {"subset", "inSubset", "in_subset"},
    {"comment", "comment", "", kRdfs},
    {"remark", "comment", "", kRdfs},
    {"is_obsolete", "deprecated", "", kOwl},
    {"replaced_by", "IAO_0100001", "term replaced by", kObo},
    {"consider", "consider", "consider"},
    {"expand_expression_to", "IAO_0000424", "expand expression to", kObo},
    {"expand_assertion_to", "IAO_0000425", "expand assertion to", kObo},
    {"is_anti_symmetric", "IAO_0000427", "antisymmetric property", kObo},
    {"alt_id", "hasAlternativeId", "has_alternative_id"},
    {"format-version", "hasOBOFormatVersion", "has_obo_format_version"},
    {"has_synonym_type", "hasSynonymType", "has_synonym_type"},
    {"shorthand", "shorthand", "shorthand"},
    {"subsetdef", "SubsetProperty", "subset_property"},
    {"synonymtypedef", "SynonymTypeProperty", "synonym_type_property"},
    {"scope", "hasScope", "has_scope"},
    {"namespace-id-rule", "NamespaceIdRule", "namespace-id-rule"},
    {kViewRelationTag, kViewRelationTag, kViewRelationTag},
    {"treat-xrefs-as-equivalent", "treat-xrefs-as-equivalent", "treat-xrefs-as-equivalent"},
    {"treat-xrefs-as-is_a", "treat-xrefs-as-is_a", "treat-xrefs-as-is_a"},
    {"treat-xrefs-as-has-subclass", "treat-xrefs-as-has-subclass", "treat-xrefs-as-has-subclass"},
    {"treat-xrefs-as-relationship", "treat-xrefs-as-relationship", "treat-xrefs-as-relationship"},
    {"treat-xrefs-as-genus-differentia", "treat-xrefs-as-genus-differentia",
     "treat-xrefs-as-genus-differentia"},
    {"treat-xrefs-as-reverse-genus-differentia", "treat-xrefs-as-reverse-genus-differentia",
     "treat-xrefs-as-reverse-genus-differentia"},
    {"exact_synonym", "hasExactSynonym", "has_exact_synonym"},
    {"narrow_synonym", "hasNarrowSynonym", "has_narrow_synonym"},
    {"broad_synonym", "hasBroadSynonym", "has_broad_synonym"},
    {"related_synonym", "hasRelatedSynonym", "has_related_synonym"},
});

// The most frequent come first. The last are from OBO 1.0.
constexpr auto kAnnotationTags =
    std::to_array<std::string_view>({"synonym",        "xref",          "id",
                                     "name",           "def",           "subset",
                                     "namespace",      "created_by",    "creation_date",
                                     "property_value", "comment",       "is_obsolete",
                                     "alt_id",         "consider",      "replaced_by",
                                     "is_anonymous",   "builtin",       "exact_synonym",
                                     "narrow_synonym", "broad_synonym", "related_synonym",
                                     "xref_analog",    "xref_unknown",  "use_term"});

constexpr auto kRelationAnnotationTags = std::to_array<std::string_view>(
    {"is_metadata_tag", "is_class_level", "is_cyclic", "is_anti_symmetric", "expand_assertion_to",
     "expand_expression_to", "disjoint_over", "transitive_under", "always_implies_inverse",
     "inverse_of_on_instance_level"});

constexpr auto kLogicalTags = std::to_array<std::string_view>({"is_a",
                                                               "relationship",
                                                               "intersection_of",
                                                               "union_of",
                                                               "disjoint_from",
                                                               "equivalent_to",
                                                               "instance_of",
                                                               "inverse_of",
                                                               "domain",
                                                               "range",
                                                               "is_transitive",
                                                               "is_reflexive",
                                                               "is_symmetric",
                                                               "is_asymmetric",
                                                               "is_functional",
                                                               "is_inverse_functional",
                                                               "transitive_over",
                                                               "holds_over_chain",
                                                               "equivalent_to_chain",
                                                               "import",
                                                               "idspace",
                                                               "ontology",
                                                               "owl-axioms",
                                                               kViewRelationTag});

constexpr auto kLogicalQualifiers =
    std::to_array<std::string_view>({"gci_relation", "gci_filler", "cardinality", "minCardinality",
                                     "maxCardinality", "all_some", "all_only"});

bool Holds(std::span<const std::string_view> words, std::string_view word) {
  return std::ranges::find(words, word) != words.end();
}

std::string LettersOf(std::string_view word) {
  std::string letters;
  for (const char byte : word) {
    if (absl::ascii_isalnum(byte)) letters += absl::ascii_tolower(byte);
  }
  return letters;
}

// Whether at most so many letters are added, dropped, changed or swapped.
bool IsWithinEdits(std::string_view a, std::string_view b, int edits) {
  while (!a.empty() && !b.empty() && a[0] == b[0]) {
    a.remove_prefix(1);
    b.remove_prefix(1);
  }
  if (a.empty() || b.empty()) return a.size() + b.size() <= static_cast<size_t>(edits);
  if (edits-- == 0) return false;
  const bool swapped = a.size() > 1 && b.size() > 1 && a[0] == b[1] && a[1] == b[0];
  return IsWithinEdits(a.substr(1), b, edits) || IsWithinEdits(a, b.substr(1), edits) ||
         IsWithinEdits(a.substr(1), b.substr(1), edits) ||
         (swapped && IsWithinEdits(a.substr(2), b.substr(2), edits));
}

std::string_view NearestOf(std::initializer_list<std::span<const std::string_view>> lists,
                           std::string_view word) {
  const std::string letters = LettersOf(word);
  for (int edits = 0; edits <= (letters.size() < 8 ? 1 : 2); ++edits) {
    for (const std::span<const std::string_view> list : lists) {
      for (const std::string_view known : list) {
        if (known.size() + edits < letters.size()) continue;
        if (IsWithinEdits(letters, LettersOf(known), edits)) return known;
      }
    }
  }
  return {};
}

}  // namespace

std::span<const OboProperty> OboProperties() { return kTagProperties; }

const OboProperty* PropertyOfTag(std::string_view tag) {
  const auto* const found = std::ranges::find(kTagProperties, tag, &OboProperty::tag);
  return found == kTagProperties.end() ? nullptr : found;
}

bool IsOboTag(std::string_view tag) {
  return Holds(kAnnotationTags, tag) || Holds(kRelationAnnotationTags, tag) || IsLogicalOboTag(tag);
}

bool IsLogicalOboTag(std::string_view tag) { return Holds(kLogicalTags, tag); }

bool IsAnnotationTag(std::string_view tag, Kind entity) {
  if (Holds(kAnnotationTags, tag)) return true;
  if (entity != Kind::kObjectProperty && entity != Kind::kAnnotationProperty) return false;
  // What a metadata tag is said to be has no logical meaning, and nor has "is_symmetric: false".
  const bool is_moot = entity == Kind::kAnnotationProperty || IsBooleanOboTag(tag);
  return Holds(kRelationAnnotationTags, tag) || (is_moot && IsLogicalOboTag(tag));
}

bool IsBooleanOboTag(std::string_view tag) {
  return (tag.starts_with("is_") && tag != "is_a" && IsOboTag(tag)) || tag == "builtin";
}

bool IsLogicalQualifier(std::string_view name) { return Holds(kLogicalQualifiers, name); }

std::string_view NearestOboTag(std::string_view word) {
  return NearestOf({kLogicalTags, kAnnotationTags, kRelationAnnotationTags}, word);
}

std::string_view NearestLogicalQualifier(std::string_view word) {
  // The usual qualifiers, such as source, start otherwise.
  if (word.empty() ||
      std::string_view("gcma").find(absl::ascii_tolower(word[0])) == std::string_view::npos)
    return {};
  return NearestOf({kLogicalQualifiers}, word);
}

}  // namespace elsat
