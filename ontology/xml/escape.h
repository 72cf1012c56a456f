// Text as XML.
#pragma once

#include <string>
#include <string_view>

#include "elsat/ontology/output/printer.h"

namespace elsat {

// As content. XML 1.0 cannot hold most control characters, so those are lost.
void AppendXmlText(Page& page, std::string_view text);
// As content or as the value of an attribute, made absolute.
void AppendXmlIri(std::string& text, std::string_view iri);

}  // namespace elsat
