// A rule file, parsed and checked.
#pragma once

#include <absl/container/flat_hash_map.h>

#include <algorithm>
#include <bit>
#include <cstdint>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "elsat/ontology/io/source.h"

namespace elsat::rule_file {

inline constexpr int kFormatVersion = 1;
inline constexpr size_t kMaxArity = 7;
inline constexpr size_t kMaxSlots = 63;  // and one that the planner adds

// Each different term of a rule has a slot, and a set of slots is a mask.
using Slot = uint8_t;
using Slots = uint64_t;

constexpr Slots Only(Slot slot) { return Slots{1} << slot; }
constexpr bool Has(Slots slots, Slot slot) { return (slots & Only(slot)) != 0; }

inline std::vector<Slot> ListOf(Slots slots) {
  std::vector<Slot> list;
  for (; slots != 0; slots &= slots - 1) list.push_back(std::countr_zero(slots));
  return list;
}

struct Pattern {
  enum class Shape : uint8_t { kVariable, kConstant, kCompound, kOperation };

  Shape shape;
  std::string name;
  std::vector<Slot> operands;
  Slots within = 0;       // the variables and compounds among itself and all its parts
  uint32_t line = 0;      // where it first occurs
  bool repeated = false;  // it occurs again
  bool glued = false;     // its name looks like arithmetic
};

// A > B is B < A.
struct Comparison {
  enum class Is : uint8_t { kDifferent, kEqual, kLess, kAtMost };

  Is is;
  Slot left;
  Slot right;
};

struct Predicate {
  enum class Source : uint8_t { kAssertion, kAxiom, kCondition };

  std::string name;
  Source source = Source::kAssertion;
  std::vector<std::string> parameters;
  std::string wording;  // in which the parameters stand for the arguments; may be empty
  Location place;
};

// The predicates that every program begins with. A clash has no arguments.
enum BuiltIn : uint32_t { kClash, kAsked, kOccurs, kAwaited };

struct Atom {
  uint32_t predicate;
  std::vector<Slot> arguments;
  bool cited = true;  // a premise is, and a condition is not
};

struct Rule {
  Slots Within(const Atom& atom) const {
    Slots slots = 0;
    for (const Slot argument : atom.arguments) slots |= patterns[argument].within;
    return slots;
  }
  Slots Within(const Comparison& comparison) const {
    return patterns[comparison.left].within | patterns[comparison.right].within;
  }
  bool Is(Slot slot, Pattern::Shape shape) const { return patterns[slot].shape == shape; }
  // Whether it is an operation, or has one as a part.
  bool Calculates(Slot slot) const {
    return Is(slot, Pattern::Shape::kOperation) ||
           std::ranges::any_of(patterns[slot].operands,
                               [&](Slot part) { return Calculates(part); });
  }

  std::string name;
  std::string description;
  Location place;
  std::vector<Pattern> patterns;  // by slot
  std::vector<Atom> body;
  std::vector<Comparison> comparisons;
  std::vector<Atom> heads;
  Slots variables = 0;
  bool may_grow = false;  // what it calculates can come back to its premises
};

struct Program {
  bool IsAssertion(const Atom& atom) const {
    return predicates[atom.predicate].source == Predicate::Source::kAssertion;
  }

  bool MayClash() const {
    return std::ranges::any_of(rules,
                               [](const Rule& rule) { return rule.heads[0].predicate == kClash; });
  }

  std::optional<uint32_t> Find(const std::string& name) const {
    const auto found = by_name.find(name);
    return found != by_name.end() ? std::optional(found->second) : std::nullopt;
  }
  std::optional<uint32_t> FindAxioms(const std::string& name) const {
    const std::optional<uint32_t> found = Find(name);
    return found && predicates[*found].source == Predicate::Source::kAxiom ? found : std::nullopt;
  }
  // Of the predicates that the file declares, for a message.
  std::string NamesOf(Predicate::Source source) const {
    std::string names;
    for (size_t at = kAwaited + 1; at < predicates.size(); ++at) {
      if (predicates[at].source == source)
        names += (names.empty() ? "" : ", ") + predicates[at].name;
    }
    return names.empty() ? "none" : names;
  }
  void Declare(Predicate predicate) {
    by_name.emplace(predicate.name, predicates.size());
    predicates.push_back(std::move(predicate));
  }

  std::string summary;
  bool reads_ontologies = false;
  std::vector<Predicate> predicates;
  absl::flat_hash_map<std::string, uint32_t> by_name;
  absl::flat_hash_map<std::string, size_t> functors;  // with their arities
  std::optional<uint32_t> goal;
  std::vector<Rule> rules;
  std::vector<std::string> constructs;  // of OWL, that the rules mention
  bool builds_terms = false;            // integers included
  bool calculates = false;
};

Program ParseProgram(const Source& source);

// Throws Error for a variable that nothing binds, and for a rule that could build terms without
// end. Notes which rules build terms, and which may calculate without end.
void CheckRules(Program& program);

// What is allowed but hardly meant, in the order of the file.
std::vector<Warning> FindSlips(const Program& program);
Warning NeverFires(const Rule& rule, const std::string& reason);

}  // namespace elsat::rule_file
