#include "elsat/rules/calculi/rule_file/plan.h"

#include <array>
#include <deque>
#include <utility>

#include "elsat/ontology/io/scanner.h"
#include "elsat/rules/calculi/rule_file/comparing.h"
#include "elsat/rules/calculi/rule_file/estimates.h"

namespace elsat::rule_file {
namespace {

bool IsLoose(const Rule& rule) {
  Slots cited = 0;
  Slots all = 0;
  for (const Atom& atom : rule.body) {
    all |= rule.Within(atom);
    if (atom.cited) cited |= rule.Within(atom);
  }
  return (all & ~cited & rule.variables) != 0;
}

class RulePlanner {
 public:
  // Without estimates, the premises keep their order as far as they share terms, and the
  // comparisons come last.
  RulePlanner(const Program& program, const Facts& facts, const Estimates* estimates,
              uint32_t number, Plan& plan)
      : program_(program),
        facts_(facts),
        estimates_(estimates),
        rule_(program.rules[number]),
        number_(number),
        join_rule_(JoinRule(program, IsLoose(rule_))),
        plan_(plan),
        matcher_(rule_, facts, number),
        comparer_(rule_, !program.reads_ontologies),
        step_(NewStep()) {
    for (const Atom& atom : rule_.body) {
      pending_.push_back({atom, program.IsAssertion(atom)
                                    ? Lookup()
                                    : Lookup(atom, matcher_, facts.table(atom.predicate))});
      for (const Slot slot : ListOf(rule_.Within(atom))) ++uses_[slot];
      wanted_ |= rule_.Within(atom);
    }
    for (const Atom& head : rule_.heads) concluded_ |= rule_.Within(head);
    const auto is_assertion = [&](const Atom& atom) { return IsJoined(atom); };
    if (rule_.body.empty() || std::ranges::any_of(rule_.body, is_assertion)) return;
    const Atom& first = rule_.body[0];
    if (first.predicate != kAsked) return;
    if (!rule_.Is(first.arguments[0], Pattern::Shape::kVariable)) return;
    step_.asked = first.arguments[0];
    bound_ = Only(first.arguments[0]);
  }

  void Run(const Cancellation& cancellation) && {
    while (!pending_.empty()) {
      cancellation.ThrowIfCancelled();
      const auto next = Next();
      const bool begun = !step_.sides.empty() || !step_.lookups.empty();
      if (estimates_ != nullptr && begun && !IsKnown(next->atom) && Compare()) {
        continue;  // an equation has bound a variable, which may favour another premise
      }
      Pending taken = std::move(*next);
      pending_.erase(next);
      Take(std::move(taken));
    }
    Compare();
    step_.rule = number_;
    step_.heads = rule_.heads;
    plan_.steps.push_back(std::move(step_));
  }

 private:
  struct Pending {
    Atom atom;
    Lookup matches;  // of an axiom or a condition, not yet indexed
  };

  Step NewStep() const { return {matcher_, join_rule_}; }

  bool IsJoined(const Atom& atom) const {
    return plan_.tables == Tables::kJoined || program_.IsAssertion(atom);
  }

  bool IsKnown(const Atom& atom) const {
    return (rule_.Within(atom) & rule_.variables & ~bound_) == 0;
  }

  // What the pending premises, the comparisons and the conclusions refer to.
  Slots Needed() const { return wanted_ | comparer_.needed() | concluded_; }

  // Adds the comparisons that are due. Returns whether they bind anything.
  bool Compare() {
    const Slots before = bound_;
    comparer_.Schedule(wanted_, pending_.empty(), bound_,
                       step_.lookups.empty() ? step_.tests : step_.lookups.back().tests);
    return bound_ != before;
  }

  void Take(Pending taken) {
    const Slots within = rule_.Within(taken.atom);
    for (const Slot slot : ListOf(within)) wanted_ &= --uses_[slot] == 0 ? ~Only(slot) : ~Slots{0};
    if (!IsJoined(taken.atom)) {
      taken.matches.IndexBy(bound_);
      taken.matches.one_suffices = (within & ~bound_ & Needed()) == 0;
      step_.lookups.push_back(std::move(taken.matches));
    } else if (step_.sides.empty()) {
      step_.sides.push_back(Filtered(taken.atom));
    } else {
      Join(taken.atom);
    }
    bound_ |= within;
  }

  double FanOut(const Pending& premise) const {
    const bool assertion = program_.IsAssertion(premise.atom);
    if (IsKnown(premise.atom)) return assertion ? 0.4 : 0;
    return assertion ? estimates_->FanOut(rule_, premise.atom, bound_)
                     : premise.matches.FanOut(bound_);
  }

  std::deque<Pending>::iterator Next() {
    constexpr size_t kMostCandidates = 16;
    constexpr double kFarFewer = 0.5;
    if (step_.sides.empty() && step_.lookups.empty()) {
      const auto first = std::ranges::find_if(
          pending_, [&](const Pending& one) { return program_.IsAssertion(one.atom); });
      if (first != pending_.end()) return first;
    }
    std::vector<std::deque<Pending>::iterator> candidates;
    for (auto at = pending_.begin(); at != pending_.end(); ++at) {
      if ((rule_.Within(at->atom) & bound_) != 0) candidates.push_back(at);
      if (candidates.size() == kMostCandidates) break;
    }
    if (candidates.empty()) return pending_.begin();
    auto best = candidates[0];
    if (candidates.size() == 1 || estimates_ == nullptr) return best;
    double least = FanOut(*best);
    for (const auto& other : std::span(candidates).subspan(1)) {
      const double fan_out = least == 0 ? least : FanOut(*other);
      if (fan_out >= kFarFewer * least) continue;
      best = other;
      least = fan_out;
    }
    return best;
  }

  Step::Side Filtered(const Atom& atom) const {
    Step::Side side{atom};
    if (plan_.tables == Tables::kJoined) return side;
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

  void Join(const Atom& right) {
    const Slots within = rule_.Within(right);
    const Slots shared = within & bound_;
    const Atom& first = step_.sides[0].atom;
    const bool untouched = step_.sides.size() == 1 && step_.lookups.empty() && step_.tests.empty();
    const auto starts_in = [](const Atom& atom, Slots slots) {
      return !atom.arguments.empty() && Has(slots, atom.arguments[0]);
    };
    const Slot home = starts_in(right, shared)                ? right.arguments[0]
                      : untouched && starts_in(first, shared) ? first.arguments[0]
                      : shared != 0                           ? ListOf(shared)[0]
                                                              : kAnywhere;
    // A side with a variable of no further use is first cut down, or its matches would multiply.
    Slots used = Needed() | shared;
    for (const Slot slot : ListOf(used)) used |= rule_.patterns[slot].within;
    const auto enters = [&](const Atom& atom) {
      const Slots idle = rule_.Within(atom) & rule_.variables & ~used;
      return starts_in(atom, Only(home)) && (idle == 0 || estimates_ == nullptr);
    };
    Step join = NewStep();
    join.shared = ListOf(shared);
    if (untouched && enters(first)) {
      join.sides.push_back(std::move(step_.sides[0]));
    } else {
      join.sides.push_back({Carry(std::move(step_), home, bound_ & (Needed() | shared))});
    }
    if (enters(right)) {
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
  const Estimates* const estimates_;
  const Rule& rule_;
  const uint32_t number_;
  const uint32_t join_rule_;
  Plan& plan_;
  const Matcher matcher_;
  Comparer comparer_;
  std::deque<Pending> pending_;
  std::array<uint32_t, kMaxSlots> uses_ = {};  // by the pending premises
  Slots wanted_ = 0;                           // the slots with such uses
  Slots concluded_ = 0;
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

Plan MakePlan(const Program& program, const Facts& facts, Tables tables, const Workers& workers,
              const Cancellation& cancellation) {
  Plan plan{tables};
  for (const Predicate& predicate : program.predicates) {
    plan.arities.push_back(predicate.parameters.size());
  }
  std::vector<Plan> parts(program.rules.size(), Plan{tables});
  const Estimates estimates(program, facts);
  const auto prepare = [&](size_t number) {
    try {
      RulePlanner(program, facts, &estimates, number, parts[number]).Run(cancellation);
    } catch (const Error&) {  // the order as written may carry fewer terms
      parts[number] = {tables};
      RulePlanner(program, facts, nullptr, number, parts[number]).Run(cancellation);
    }
  };
  workers.Pipeline(parts.size(), parts.size() + 1, prepare,
                   [&](size_t number) { Append(parts[number], program.predicates.size(), plan); });
  for (const Rule& rule : program.rules) {
    const bool trivial = std::ranges::none_of(rule.body, &Atom::cited);
    plan.rules.push_back({rule.name, rule.description, /*bookkeeping=*/trivial});
  }
  const RuleInfo join{"join", "a part of a rule's premises", /*bookkeeping=*/true};
  plan.rules.push_back(join);
  const auto is_loose = [&](const Step& step) { return step.rule == JoinRule(program, true); };
  if (std::ranges::any_of(plan.steps, is_loose)) plan.rules.push_back(join);
  for (uint32_t arity = 0; arity <= kMaxArity; ++arity) plan.arities.push_back(arity);
  plan.ports.resize(plan.arities.size());
  for (uint32_t step = 0; step < plan.steps.size(); ++step) {
    for (uint32_t side = 0; side < plan.steps[step].sides.size(); ++side) {
      plan.ports[plan.steps[step].sides[side].atom.predicate].push_back({step, side});
    }
  }
  return plan;
}

}  // namespace elsat::rule_file
