// How Manchester syntax spells the facets of a datatype restriction.
#pragma once

#include <array>
#include <string_view>

#include "elsat/ontology/terms.h"

namespace elsat {

struct FacetSpelling {
  std::string_view keyword;
  std::string_view local_name;
  std::string_view name_space = kXsd;
};

// A keyword comes before those that start it.
inline constexpr std::array<FacetSpelling, 11> kFacetSpellings = {{
    {"<=", "maxInclusive"},
    {"<", "maxExclusive"},
    {">=", "minInclusive"},
    {">", "minExclusive"},
    {"length", "length"},
    {"minLength", "minLength"},
    {"maxLength", "maxLength"},
    {"pattern", "pattern"},
    {"totalDigits", "totalDigits"},
    {"fractionDigits", "fractionDigits"},
    {"langRange", "langRange", kRdf},
}};

}  // namespace elsat
