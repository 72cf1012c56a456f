// The one way in which elsat reports a failure: an exception that carries its place.
#pragma once

#include <cstdint>
#include <stdexcept>
#include <string>

namespace elsat {

// A place in an input. Lines and columns count from 1; 0 or an empty file name means unknown.
struct Location {
  std::string file;
  uint32_t line = 0;
  uint32_t column = 0;

  // "file:line:column", as far as it is known.
  std::string ToString() const;
};

// Something that the user should hear about, but that does not stop the work.
struct Warning {
  Location location;
  std::string message;
};

// Bad input or bad usage. The message says what is wrong and, where it can, what to do.
class Error : public std::runtime_error {
 public:
  explicit Error(const std::string& message);
  Error(Location location, std::string message);

  const Location& location() const { return location_; }
  // The text without its place; what() has both.
  const std::string& message() const { return message_; }

 private:
  Location location_;
  std::string message_;
};

// The input is fine but the question stays open: the work was cancelled, or it met a limit.
class Undecided : public Error {
 public:
  using Error::Error;
};

}  // namespace elsat
