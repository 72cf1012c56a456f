// Rules cut into steps that the engine can run.
//
// An assertion is at home in the context of its first argument. A step joins at most two
// assertions, both at home in a term that they share, and then looks up axioms and conditions,
// whose tables every context can read. Hidden predicates carry a premise or a partial join to the
// context where the next step needs it.
#pragma once

#include <optional>
#include <vector>

#include "elsat/engine/derivations.h"
#include "elsat/rules/calculi/rule_file/lookup.h"

namespace elsat::rule_file {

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
  std::vector<Test> tests;   // before the look-ups
  std::vector<Lookup> lookups;
  std::vector<Atom> heads;
};

// How steps meet axioms and conditions. Joining them as assertions is slower, but they can change.
enum class Tables : uint8_t { kLookedUp, kJoined };

struct Plan {
  // A side of a step that a predicate's assertions enter.
  struct Port {
    uint32_t step;
    uint32_t side;
  };

  Tables tables = Tables::kLookedUp;
  std::vector<RuleInfo> rules;
  std::vector<Step> steps;
  // By predicate. The hidden ones follow the program's, and the last mark withdrawn assertions.
  std::vector<uint32_t> arities;
  std::vector<std::vector<Port>> ports;  // by predicate

  uint32_t MarkOfWithdrawn(uint32_t arity) const { return arities.size() - 1 - kMaxArity + arity; }
};

// The steps of a rule's partial joins carry a number after those of the program's rules. They are
// loose if a condition gives them terms of its own.
inline uint32_t JoinRule(const Program& program, bool loose) {
  return program.rules.size() + (loose ? 1 : 0);
}

// The first assertion among the premises comes first. Then the next premise is the first that
// shares a term with those before it, unless another has far fewer matches. Throws Error if a rule
// must carry more terms than an assertion has room for.
Plan MakePlan(const Program& program, const Facts& facts, Tables tables, const Workers& workers,
              const Cancellation& cancellation);

}  // namespace elsat::rule_file
