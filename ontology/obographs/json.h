// JSON with the line of each value, read piece by piece.
#pragma once

#include <absl/functional/function_ref.h>

#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "elsat/ontology/io/source.h"

namespace elsat {

// What is absent is null. A value of another type than is asked for is an Error with its line, but
// without the file.
struct JsonValue {
  enum class Type : uint8_t { kNull, kScalar, kString, kArray, kObject };

  bool is_null() const { return type == Type::kNull; }
  // The first member with this key.
  const JsonValue& operator[](std::string_view name) const;
  std::span<const JsonValue> Members() const;
  std::span<const JsonValue> Items() const;
  // A number or a truth value is its own text.
  const std::string& Text() const;
  // The text of a member that must be there.
  const std::string& Required(std::string_view name) const;
  [[noreturn]] void Fail(const std::string& message) const;

  Type type = Type::kNull;
  uint32_t line = 0;  // where it starts
  std::string key;    // that of its array, for an item
  std::string text;
  std::vector<JsonValue> parts;
};

// `take` gets each array and object when it ends, with those that are open around it. What it
// returns true for is dropped, so that a large document never is in memory at once.
JsonValue ReadJson(
    const Source& source,
    absl::FunctionRef<bool(std::span<const JsonValue> open, const JsonValue& ended)> take);

}  // namespace elsat
