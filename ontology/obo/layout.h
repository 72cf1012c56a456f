// The order in which the OWL API writes the tags of OBO. Any other tag comes last.
#pragma once

#include <array>
#include <string_view>

namespace elsat {

// clang-format off
inline constexpr auto kHeaderOrder = std::to_array<std::string_view>({
    "format-version", "data-version", "date", "saved-by", "auto-generated-by", "subsetdef",
    "synonymtypedef", "default-namespace", "namespace-id-rule", "idspace",
    "treat-xrefs-as-equivalent", "treat-xrefs-as-genus-differentia", "treat-xrefs-as-relationship",
    "treat-xrefs-as-is_a", "remark", "import", "ontology", "property_value", "owl-axioms"});

inline constexpr auto kTermOrder = std::to_array<std::string_view>({
    "is_anonymous", "name", "namespace", "alt_id", "def", "comment", "subset", "synonym", "xref",
    "builtin", "is_a", "intersection_of", "union_of", "equivalent_to", "disjoint_from",
    "relationship", "property_value", "is_obsolete", "replaced_by", "consider", "created_by",
    "creation_date"});

inline constexpr auto kTypedefOrder = std::to_array<std::string_view>({
    "is_anonymous", "name", "namespace", "alt_id", "def", "comment", "subset", "synonym", "xref",
    "property_value", "domain", "range", "builtin", "holds_over_chain", "is_anti_symmetric",
    "is_cyclic", "is_reflexive", "is_symmetric", "is_transitive", "is_functional",
    "is_inverse_functional", "is_a", "equivalent_to", "disjoint_from", "inverse_of",
    "transitive_over", "equivalent_to_chain", "disjoint_over", "relationship", "is_obsolete",
    "replaced_by", "consider", "created_by", "creation_date", "expand_assertion_to",
    "expand_expression_to", "is_metadata_tag", "is_class_level"});
// clang-format on

}  // namespace elsat
