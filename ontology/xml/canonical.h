// The one spelling of an XML literal.
#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>

namespace elsat {

struct XmlNamespace {
  std::string prefix;
  std::string iri;
};

// The content of an element as in "Exclusive XML Canonicalization", with comments; or none if it is
// not well formed. It stands in the scope of `namespaces`, of which the later hide the earlier, and
// may use the entities that `prolog` declares.
std::optional<std::string> CanonicalXml(std::string_view content,
                                        std::span<const XmlNamespace> namespaces = {},
                                        std::string_view prolog = {});

}  // namespace elsat
