#include "elsat/rules/calculi/rule_file/plan.h"

#include <deque>
#include <utility>

#include "elsat/ontology/io/scanner.h"

namespace elsat::rule_file {
namespace {

class RulePlanner {
 public:
  RulePlanner(const Program& program, const Facts& facts, uint32_t number, Plan& plan)
      : program_(program),
        facts_(facts),
        rule_(program.rules[number]),
        number_(number),
        plan_(plan),
        matcher_(rule_, facts, number),
        step_(NewStep()) {
    for (const Atom& atom : rule_.body) {
      pending_.push_back({atom, program.IsAssertion(atom) ? Lookup() : Matches(atom)});
    }
    const auto is_assertion = [&](const Atom& atom) { return program.IsAssertion(atom); };
    if (rule_.body.empty() || std::ranges::any_of(rule_.body, is_assertion)) return;
    const Atom& first = rule_.body[0];
    if (first.predicate != kAsked) return;
    if (rule_.patterns[first.arguments[0]].shape != Pattern::Shape::kVariable) return;
    step_.asked = first.arguments[0];
    bound_ = Only(first.arguments[0]);
  }

  void Run(const Cancellation& cancellation) && {
    while (!pending_.empty()) {
      cancellation.ThrowIfCancelled();
      const auto next = Next();
      const Slots within = rule_.Within(next->atom);
      Pending taken = std::move(*next);
      pending_.erase(next);
      if (!program_.IsAssertion(taken.atom)) {
        step_.lookups.push_back(Indexed(taken.matches, ListOf(within & bound_)));
      } else if (step_.sides.empty()) {
        step_.sides.push_back(Filtered(taken.atom));
      } else {
        Join(taken.atom);
      }
      bound_ |= within;
    }
    step_.rule = number_;
    step_.different = rule_.different;
    step_.heads = rule_.heads;
    plan_.steps.push_back(std::move(step_));
  }

 private:
  struct Pending {
    Atom atom;
    Lookup matches;  // of an axiom or a condition, not yet indexed
  };

  Step NewStep() const { return {matcher_, static_cast<uint32_t>(program_.rules.size())}; }

  std::deque<Pending>::iterator Next() {
    auto next = pending_.end();
    if (step_.sides.empty() && step_.lookups.empty()) {
      next = std::ranges::find_if(
          pending_, [&](const Pending& one) { return program_.IsAssertion(one.atom); });
    }
    if (next != pending_.end()) return next;
    next = std::ranges::find_if(
        pending_, [&](const Pending& one) { return (rule_.Within(one.atom) & bound_) != 0; });
    return next != pending_.end() ? next : pending_.begin();
  }

  Lookup Matches(const Atom& atom) const {
    const Facts::Table& table = facts_.table(atom.predicate);
    Lookup matches{ListOf(rule_.Within(atom))};
    for (size_t row = 0; row < table.rows.size(); ++row) {
      Frame frame;
      if (!matcher_.Match(atom.arguments, table.rows[row].data(), frame)) continue;
      for (const Slot slot : matches.slots) matches.values.push_back(frame.values[slot]);
      matches.axioms.push_back(atom.cited ? table.axioms[row] : AxiomId());
    }
    return matches;
  }

  // A counting sort by the hash of the key.
  static Lookup Indexed(const Lookup& matches, std::vector<Slot> key) {
    const size_t width = matches.slots.size();
    Lookup lookup{matches.slots, std::move(key), matches.values, matches.axioms};
    std::vector<uint32_t> hashes(matches.axioms.size());
    for (size_t row = 0; row < hashes.size(); ++row) {
      Frame frame;
      for (size_t at = 0; at < width; ++at) frame.values[matches.slots[at]] = matches.Row(row)[at];
      ++lookup.ranges[hashes[row] = frame.Hash(lookup.key)].second;
    }
    uint32_t end = 0;
    for (auto& [hash, range] : lookup.ranges) {
      range.first = end += range.second;
      range.second = end;
    }
    for (size_t row = hashes.size(); row-- > 0;) {
      const uint32_t place = --lookup.ranges[hashes[row]].first;
      std::ranges::copy(matches.Row(row), lookup.values.data() + place * width);
      lookup.axioms[place] = matches.axioms[row];
    }
    return lookup;
  }

  Step::Side Filtered(const Atom& atom) const {
    Step::Side side{atom};
    for (const auto& [later, matches] : pending_) {
      for (size_t at = 0; at < matches.slots.size(); ++at) {
        if (!Has(rule_.Within(atom), matches.slots[at])) continue;
        std::vector<bool> allowed(facts_.universe().size());
        for (size_t row = 0; row < matches.axioms.size(); ++row)
          allowed[matches.Row(row)[at]] = true;
        side.filters.push_back({matches.slots[at], std::move(allowed)});
      }
    }
    return side;
  }

  // What the pending premises and the conclusions refer to.
  Slots Needed() const {
    Slots needed = 0;
    for (const Pending& one : pending_) needed |= rule_.Within(one.atom);
    for (const Atom& head : rule_.heads) needed |= rule_.Within(head);
    for (const auto& [a, b] : rule_.different) {
      needed |= rule_.patterns[a].within | rule_.patterns[b].within;
    }
    return needed;
  }

  void Join(const Atom& right) {
    const Slots within = rule_.Within(right);
    const Slots shared = within & bound_;
    const Atom& first = step_.sides[0].atom;
    const bool untouched = step_.sides.size() == 1 && step_.lookups.empty();
    const auto starts_in = [](const Atom& atom, Slots slots) {
      return !atom.arguments.empty() && Has(slots, atom.arguments[0]);
    };
    const Slot home = starts_in(right, shared)                ? right.arguments[0]
                      : untouched && starts_in(first, shared) ? first.arguments[0]
                      : shared != 0                           ? ListOf(shared)[0]
                                                              : kAnywhere;
    Step join = NewStep();
    join.shared = ListOf(shared);
    if (untouched && starts_in(first, Only(home))) {
      join.sides.push_back(std::move(step_.sides[0]));
    } else {
      join.sides.push_back({Carry(std::move(step_), home, bound_ & (Needed() | shared))});
    }
    if (starts_in(right, Only(home))) {
      join.sides.push_back(Filtered(right));
    } else {
      Step copy = NewStep();
      copy.sides.push_back(Filtered(right));
      join.sides.push_back({Carry(std::move(copy), home, within & (Needed() | shared))});
    }
    step_ = std::move(join);
  }

  // Ends a step with a hidden assertion that takes some slots to `home`. Matching a compound term
  // binds its parts, so those need no room.
  Atom Carry(Step step, Slot home, Slots slots) {
    for (const Slot slot : ListOf(slots)) slots &= ~rule_.patterns[slot].within | Only(slot);
    Atom hidden{static_cast<uint32_t>(program_.predicates.size() + plan_.arities.size()), {home}};
    for (const Slot slot : ListOf(slots & ~Only(home))) hidden.arguments.push_back(slot);
    if (hidden.arguments.size() > kMaxArity) {
      throw Error(rule_.place, "the rule " + Excerpt(rule_.name) + " must carry more than " +
                                   std::to_string(kMaxArity) +
                                   " terms from one premise to the next; reorder or split it");
    }
    plan_.arities.push_back(hidden.arguments.size());
    step.heads = {hidden};
    plan_.steps.push_back(std::move(step));
    return hidden;
  }

  const Program& program_;
  const Facts& facts_;
  const Rule& rule_;
  const uint32_t number_;
  Plan& plan_;
  const Matcher matcher_;
  std::deque<Pending> pending_;
  Step step_;
  Slots bound_ = 0;
};

// Each rule is planned alone, with the arities of just its hidden predicates, which it numbers from
// `first_hidden`.
void Append(Plan& part, uint32_t first_hidden, Plan& plan) {
  const auto renumber = [&](Atom& atom) {
    if (atom.predicate >= first_hidden) atom.predicate += plan.arities.size() - first_hidden;
  };
  for (Step& step : part.steps) {
    for (Step::Side& side : step.sides) renumber(side.atom);
    std::ranges::for_each(step.heads, renumber);
    plan.steps.push_back(std::move(step));
  }
  plan.arities.insert(plan.arities.end(), part.arities.begin(), part.arities.end());
}

}  // namespace

Plan MakePlan(const Program& program, const Facts& facts, const Workers& workers,
              const Cancellation& cancellation) {
  Plan plan;
  for (const Predicate& predicate : program.predicates) {
    plan.arities.push_back(predicate.parameters.size());
  }
  std::vector<Plan> parts(program.rules.size());
  workers.Pipeline(
      parts.size(), parts.size() + 1,
      [&](size_t number) { RulePlanner(program, facts, number, parts[number]).Run(cancellation); },
      [&](size_t number) { Append(parts[number], program.predicates.size(), plan); });
  for (const Rule& rule : program.rules) {
    const bool trivial = std::ranges::none_of(rule.body, &Atom::cited);
    plan.rules.push_back({rule.name, rule.description, /*bookkeeping=*/trivial});
  }
  plan.rules.push_back({"join", "a part of a rule's premises", /*bookkeeping=*/true});
  plan.ports.resize(plan.arities.size());
  for (uint32_t step = 0; step < plan.steps.size(); ++step) {
    for (uint32_t side = 0; side < plan.steps[step].sides.size(); ++side) {
      plan.ports[plan.steps[step].sides[side].atom.predicate].push_back({step, side});
    }
  }
  return plan;
}

}  // namespace elsat::rule_file
