// Refuses rules that are unsafe or might not end.
//
// The test for termination is weak acyclicity (Fagin, Kolaitis, Miller and Popa, "Data Exchange:
// Semantics and Query Answering"). Terms flow between the argument positions of the assertions. If
// no cycle of that flow passes through a place where a term is built, their depth is bounded.

#include <utility>
#include <vector>

#include "elsat/base/components.h"
#include "elsat/base/id.h"
#include "elsat/ontology/io/scanner.h"
#include "elsat/rules/calculi/rule_file/program.h"

namespace elsat::rule_file {
namespace {

using Position = Id<struct PositionTag>;  // a predicate and one of its arguments
using Flow = std::vector<std::pair<Position, Position>>;

Position PositionOf(const Atom& atom, size_t argument) {
  return Position(atom.predicate * kMaxArity + argument);
}

struct Growth {
  const Rule* rule;
  Position from;
  Position to;
};

void RequireSafety(const Rule& rule, Slots bound) {
  Slots needed = 0;
  for (const Atom& head : rule.heads) needed |= rule.Within(head);
  for (const auto& [a, b] : rule.different)
    needed |= rule.patterns[a].within | rule.patterns[b].within;
  for (const Slot slot : ListOf(needed & ~bound)) {
    if (rule.patterns[slot].shape != Pattern::Shape::kVariable) continue;
    throw Error(rule.place, "the variable " + rule.patterns[slot].name + " of the rule " +
                                Excerpt(rule.name) +
                                " is unsafe: it must occur in a premise or a condition");
  }
}

// The matched terms that a head's argument is made of.
Slots Ingredients(const Rule& rule, Slot slot, Slots bound) {
  if (Has(bound, slot)) return Only(slot);
  Slots all = 0;
  for (const Slot operand : rule.patterns[slot].operands) all |= Ingredients(rule, operand, bound);
  return all;
}

// For each position, a number that it shares with just those on a cycle with it.
std::vector<size_t> ComponentsOf(const Flow& flow, size_t positions) {
  const auto targets = Rows<Position>::Group(positions, [&](auto put) {
    for (const auto& [from, to] : flow) put(from.index(), to);
  });
  const Rows<Position> components = StrongComponents<Position>(targets, targets.values());
  std::vector<size_t> numbers(positions, components.size());
  for (size_t at = 0; at < components.size(); ++at) {
    for (const Position member : components[at]) numbers[member.index()] = at;
  }
  return numbers;
}

// Returns whether the rule builds terms.
bool AddFlow(const Program& program, const Rule& rule, Flow& flow, std::vector<Growth>& growths) {
  Slots bound = 0;
  Slots finite = 0;  // these are parts of the input
  for (const Atom& atom : rule.body) {
    bound |= rule.Within(atom);
    if (!program.IsAssertion(atom)) finite |= rule.Within(atom);
  }
  RequireSafety(rule, bound);
  const auto is_built = [&](Slot slot) {
    return rule.patterns[slot].shape == Pattern::Shape::kCompound && !Has(bound, slot);
  };
  bool builds = false;
  for (const auto& [a, b] : rule.different) builds |= is_built(a) || is_built(b);
  for (const Atom& head : rule.heads) {
    for (size_t at = 0; at < head.arguments.size(); ++at) {
      const Position to = PositionOf(head, at);
      const Slots open = Ingredients(rule, head.arguments[at], bound) & ~finite;
      builds |= is_built(head.arguments[at]);
      for (const Atom& atom : rule.body) {
        for (size_t from = 0; from < atom.arguments.size(); ++from) {
          if ((rule.patterns[atom.arguments[from]].within & open) == 0) continue;
          flow.emplace_back(PositionOf(atom, from), to);
          if (is_built(head.arguments[at])) growths.push_back({&rule, PositionOf(atom, from), to});
        }
      }
    }
  }
  return builds;
}

}  // namespace

bool CheckRules(const Program& program) {
  Flow flow;
  std::vector<Growth> growths;
  bool builds = false;
  for (const Rule& rule : program.rules) builds |= AddFlow(program, rule, flow, growths);
  const std::vector<size_t> components = ComponentsOf(flow, program.predicates.size() * kMaxArity);
  for (const auto& [rule, from, to] : growths) {
    if (components[from.index()] != components[to.index()]) continue;
    throw Error(rule->place, "the rule " + Excerpt(rule->name) +
                                 " could build terms without end; bound what it builds, as with "
                                 "\"when occurs(TERM)\"");
  }
  return builds;
}

}  // namespace elsat::rule_file
