// Rules cut into steps that the engine can run.
//
// An assertion is at home in the context of its first argument. A step joins at most two
// assertions, both at home in a term that they share, and then looks up axioms and conditions,
// whose tables every context can read. Hidden predicates carry a premise or a partial join to the
// context where the next step needs it.
#pragma once

#include <absl/container/flat_hash_map.h>

#include <optional>
#include <vector>

#include "elsat/engine/derivations.h"
#include "elsat/rules/calculi/rule_file/matching.h"

namespace elsat::rule_file {

// All the matches of one axiom or condition of a rule, by the slots that are bound before it.
struct Lookup {
  std::span<const Value> Row(size_t row) const {
    return {values.data() + row * slots.size(), slots.size()};
  }

  std::vector<Slot> slots;
  std::vector<Slot> key;
  std::vector<Value> values;    // of the slots, row by row, grouped by the hash of the key
  std::vector<AxiomId> axioms;  // one for each row
  absl::flat_hash_map<uint32_t, std::pair<uint32_t, uint32_t>> ranges;
};

struct Step {
  // The values that a later look-up has for a slot. No other value is worth joining.
  struct Filter {
    Slot slot;
    std::vector<bool> allowed;
  };
  struct Side {
    Atom atom;
    std::vector<Filter> filters;
  };

  Matcher matcher;
  uint32_t rule;  // the number that its inferences carry
  std::vector<Side> sides;
  // A step without sides that begins with asked(A, _) waits until the context of A starts.
  std::optional<Slot> asked;
  std::vector<Slot> shared;  // by the two sides
  std::vector<Lookup> lookups;
  std::vector<std::pair<Slot, Slot>> different;
  std::vector<Atom> heads;
};

struct Plan {
  // A side of a step that a predicate's assertions enter.
  struct Port {
    uint32_t step;
    uint32_t side;
  };

  std::vector<RuleInfo> rules;
  std::vector<Step> steps;
  std::vector<uint32_t> arities;         // by predicate; the hidden ones come last
  std::vector<std::vector<Port>> ports;  // by predicate
};

// Premises are joined in the order written, except that one which shares no term with those before
// it waits. Throws Error if a rule must carry more terms than an assertion has room for.
Plan MakePlan(const Program& program, const Facts& facts, const Workers& workers,
              const Cancellation& cancellation);

}  // namespace elsat::rule_file
