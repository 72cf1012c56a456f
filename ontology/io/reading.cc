#include "elsat/ontology/io/reading.h"

#include <algorithm>

namespace elsat {

bool Reading::Keeps(std::string_view head, std::string_view tail) const {
  const auto is = [&](std::string_view iri) {
    return iri.size() == head.size() + tail.size() && iri.ends_with(tail) && iri.starts_with(head);
  };
  return !labels_only() || is(ontology_.terms().text(kRdfsLabel)) ||
         std::ranges::any_of(options_.kept_annotations, is);
}

void Reading::Warn(uint32_t line, const std::string& message) {
  if (warned_.insert(message).second) options_.Warn({source_.name(), line}, message);
}

}  // namespace elsat
