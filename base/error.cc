#include "elsat/base/error.h"

#include <utility>

namespace elsat {

std::string Location::ToString() const {
  std::string text = file;
  if (line != 0) text += ':' + std::to_string(line);
  if (line != 0 && column != 0) text += ':' + std::to_string(column);
  return text;
}

Error::Error(const std::string& message) : Error(Location{}, message) {}

Error::Error(Location location, std::string message)
    : std::runtime_error(location.file.empty() ? message : location.ToString() + ": " + message),
      location_(std::move(location)),
      message_(std::move(message)) {}

}  // namespace elsat
