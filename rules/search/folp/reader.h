// Reads forest logic programs in the syntax of clingo.
#pragma once

#include <absl/container/flat_hash_map.h>

#include <functional>
#include <string>
#include <string_view>
#include <utility>

#include "elsat/rules/search/folp/program.h"

namespace elsat::folp {

enum class Arity : uint8_t { kConstant, kUnary, kBinary };

// Whether this can be written as a predicate or a constant without angle brackets.
bool IsIdentifier(std::string_view name);

class Reader {
 public:
  // Gives the one spelling of a name, and may throw Error to refuse it.
  using Rename = std::function<std::string(const std::string& name, Arity, const Location&)>;

  explicit Reader(Cancellation cancellation = {}) : cancellation_(std::move(cancellation)) {}

  // Adds the rules of a text. Throws Error for bad syntax, and for a rule that is not
  // forest-shaped.
  void Read(std::string_view text, const std::string& file, const Rename& rename = {});

  Program& program() { return program_; }
  // None if no rule has it.
  Predicate Find(const std::string& name, Arity arity) const;

 private:
  class Parser;

  uint32_t Intern(const std::string& name, Arity arity);

  Cancellation cancellation_;
  Program program_;
  absl::flat_hash_map<std::pair<std::string, Arity>, uint32_t> numbers_;
};

}  // namespace elsat::folp
