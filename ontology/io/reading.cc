#include "elsat/ontology/io/reading.h"

namespace elsat {

void Reading::Warn(uint32_t line, const std::string& message) {
  if (!options_.warn || !warned_.insert(message).second) return;
  Warning warning;
  warning.location.file = source_.name();
  warning.location.line = line;
  warning.message = message;
  options_.warn(warning);
}

}  // namespace elsat
