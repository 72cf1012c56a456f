// Refuses rules that are unsafe or might build terms without end. Arithmetic is left to the limits.
//
// The test for termination is weak acyclicity (Fagin, Kolaitis, Miller and Popa, "Data Exchange:
// Semantics and Query Answering"). Terms flow between the argument positions of the assertions. If
// no cycle of that flow passes through a place where a term is built, their depth is bounded.

#include <numeric>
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

// How the terms of a rule get their values: by a match, or else by an equation.
class Bindings {
 public:
  explicit Bindings(const Rule& rule) : rule_(rule), meaning_(rule.patterns.size()) {
    for (const Atom& atom : rule.body) matched_ |= rule.Within(atom);
    std::iota(meaning_.begin(), meaning_.end(), 0);
    Slots known = matched_;
    for (Slots before = ~known; std::exchange(before, known) != known;) {
      for (const auto [is, left, right] : rule.comparisons) {
        for (const auto& [a, b] : {std::pair(left, right), std::pair(right, left)}) {
          const Slots open = rule.variables & ~known;
          if (is != Comparison::Is::kEqual || !Has(open, a)) continue;
          if ((rule.patterns[b].within & open) != 0) continue;
          meaning_[a] = meaning_[b];
          known |= Only(a);
        }
      }
    }
    for (const Slot slot : ListOf(rule.variables & ~known)) {
      throw Error(rule.place, "the variable " + rule.patterns[slot].name + " of the rule " +
                                  Excerpt(rule.name) +
                                  " is unsafe: it must occur in a premise or a condition, or alone "
                                  "on one side of \"=\"");
    }
  }

  bool IsBuilt(Slot slot) const {
    return rule_.Is(meaning_[slot], Pattern::Shape::kCompound) && !Has(matched_, meaning_[slot]);
  }

  // The matched terms that a head's argument is made of. An integer has no depth to inherit.
  Slots Ingredients(Slot slot) const {
    Slots all = Only(slot);
    for (Slots before = 0; std::exchange(before, all) != all;) {
      for (const Slot one : ListOf(all & ~matched_)) {
        all |= Only(meaning_[one]);
        if (!rule_.Is(one, Pattern::Shape::kCompound)) continue;
        for (const Slot operand : rule_.patterns[one].operands) all |= Only(operand);
      }
    }
    return all;
  }

  Slots matched() const { return matched_; }

 private:
  const Rule& rule_;
  Slots matched_ = 0;
  std::vector<Slot> meaning_;  // for a variable that an equation defines, that term
};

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

// Returns whether the rule concludes something that it has calculated.
bool AddFlow(Program& program, const Rule& rule, Flow& flow, std::vector<Growth>& growths) {
  const Bindings bindings(rule);
  Slots finite = 0;  // these are parts of the input
  for (const Atom& atom : rule.body) finite |= program.IsAssertion(atom) ? 0 : rule.Within(atom);
  Slots operations = 0;
  for (Slot slot = 0; slot < static_cast<Slot>(rule.patterns.size()); ++slot) {
    if (rule.Is(slot, Pattern::Shape::kOperation)) operations |= Only(slot);
    program.builds_terms |= operations != 0 || bindings.IsBuilt(slot);
  }
  program.calculates |= operations != 0;
  bool calculated = false;
  for (const Atom& head : rule.heads) {
    for (size_t at = 0; at < head.arguments.size(); ++at) {
      const Position to = PositionOf(head, at);
      const Slots ingredients = bindings.Ingredients(head.arguments[at]);
      const Slots open = ingredients & bindings.matched() & ~finite;
      calculated |= (ingredients & operations) != 0;
      for (const Atom& atom : rule.body) {
        for (size_t from = 0; from < atom.arguments.size(); ++from) {
          if ((rule.patterns[atom.arguments[from]].within & open) == 0) continue;
          flow.emplace_back(PositionOf(atom, from), to);
          if (!bindings.IsBuilt(head.arguments[at])) continue;
          growths.push_back({&rule, PositionOf(atom, from), to});
        }
      }
    }
  }
  return calculated;
}

// Only a rule on a cycle of predicates can go on calculating.
void KeepRecursiveGrowth(Program& program) {
  Flow flow;
  const size_t first_rule = program.predicates.size();
  for (size_t at = 0; at < program.rules.size(); ++at) {
    const Position rule(first_rule + at);
    for (const Atom& atom : program.rules[at].body) flow.emplace_back(atom.predicate, rule);
    for (const Atom& head : program.rules[at].heads) flow.emplace_back(rule, head.predicate);
  }
  const std::vector<size_t> components = ComponentsOf(flow, first_rule + program.rules.size());
  for (size_t at = 0; at < program.rules.size(); ++at) {
    Rule& rule = program.rules[at];
    rule.may_grow &= std::ranges::any_of(rule.heads, [&](const Atom& head) {
      return components[head.predicate] == components[first_rule + at];
    });
  }
}

}  // namespace

void CheckRules(Program& program) {
  Flow flow;
  std::vector<Growth> growths;
  for (Rule& rule : program.rules) rule.may_grow = AddFlow(program, rule, flow, growths);
  if (program.calculates) KeepRecursiveGrowth(program);
  const std::vector<size_t> components = ComponentsOf(flow, program.predicates.size() * kMaxArity);
  for (const auto& [rule, from, to] : growths) {
    if (components[from.index()] != components[to.index()]) continue;
    throw Error(rule->place, "the rule " + Excerpt(rule->name) +
                                 " could build terms without end; bound what it builds, as with "
                                 "\"when occurs(TERM)\"");
  }
}

}  // namespace elsat::rule_file
