#include "elsat/rules/search/sroiq/labeller.h"

#include <absl/container/flat_hash_map.h>

#include <algorithm>
#include <utility>

#include "elsat/automata/sat/pigeonhole.h"
#include "elsat/automata/sat/solver.h"
#include "elsat/base/rows.h"

namespace elsat::sroiq {

// A SAT solver with one variable for a concept and its complement.
class Labeller::Solver {
 public:
  explicit Solver(const Cancellation& cancellation) : sat_(cancellation) {
    sat_.Add({LiteralOf(kTop)});
  }

  size_t size() const { return variables_.size(); }

  void Define(const Concepts& concepts, Concept c) {
    const int literal = LiteralOf(c);
    if (concepts.form(c) != Form::kAnd || !defined_.insert(c).second) return;
    clause_ = {-literal};
    for (const Concept operand : concepts[c].operands) {
      if (IsNegated(c)) {
        clause_.push_back(-LiteralOf(operand));
      } else {
        sat_.Add({-literal, LiteralOf(operand)});
      }
    }
    if (IsNegated(c)) sat_.Add(clause_);
  }

  void Add(uint32_t number, StoredRule rule) {
    if (!rules_.insert(number).second) return;
    clause_.clear();
    for (const Concept trigger : rule.triggers) clause_.push_back(-LiteralOf(trigger));
    for (const Concept alternative : rule.alternatives) clause_.push_back(LiteralOf(alternative));
    sat_.Add(clause_);
  }

  bool Solve(std::span<const Concept> state) {
    clause_.clear();
    for (const Concept c : state) clause_.push_back(LiteralOf(c));
    return sat_.Solve(clause_);
  }

  bool IsTrue(Concept c) const {
    return sat_.IsTrue(variables_.at(IndexOf(c) / 2)) != IsNegated(c);
  }
  bool IsInCore(Concept c) { return sat_.IsInCore(LiteralOf(c)); }

 private:
  int LiteralOf(Concept c) {
    int& variable = variables_[IndexOf(c) / 2];
    if (variable == 0) variable = sat_.NewVariable();
    return IsNegated(c) ? -variable : variable;
  }

  SatSolver sat_;
  absl::flat_hash_map<uint32_t, int> variables_;
  absl::flat_hash_set<Concept> defined_;
  absl::flat_hash_set<uint32_t> rules_;
  std::vector<int> clause_;
};

Labeller::Labeller(const Concepts& concepts, const FactSet& world, Cancellation cancellation)
    : concepts_(concepts), world_(world), cancellation_(std::move(cancellation)) {}

Labeller::~Labeller() = default;

void Labeller::Add(const Rule& rule) {
  if (rules_.size() > UINT32_MAX / 2) throw Undecided("the search has learned too many rules");
  if (waiting_.size() < concepts_.size()) waiting_.resize(concepts_.size());
  waiting_[IndexOf(rule.triggers.empty() ? kTop : rule.triggers.back())].push_back(rules_.size());
  for (const auto* const part : {&rule.triggers, &rule.alternatives}) {
    rules_.push_back(Concept{static_cast<uint32_t>(part->size())});
  }
  rules_.insert(rules_.end(), rule.triggers.begin(), rule.triggers.end());
  rules_.insert(rules_.end(), rule.alternatives.begin(), rule.alternatives.end());
  ++rule_count_;
}

void Labeller::Learn(Rule rule) {
  std::erase(rule.alternatives, kBottom);
  SortUnique(rule.triggers);
  SortUnique(rule.alternatives);
  if (learned_.emplace(rule.triggers, rule.alternatives).second) Add(rule);
}

bool Labeller::Solve(std::span<const Concept> state, uint32_t depth) {
  cancellation_.ThrowIfCancelled();
  core_.clear();
  Start(state);
  if (Force()) {
    const size_t open = choices_.size();
    if (Choose(nullptr)) return true;
    Undo(forced_, open);
    if (IsOvercrowded()) {
      KeepCore(state);
      return false;
    }
  } else if (state.size() <= 64) {  // beyond that, the solver's core is sharper
    KeepCore(state);
    return false;
  }
  Solver& solver = SolverFor(state, depth);
  if (!solver.Solve(state)) {
    for (const Concept c : state) {
      if (solver.IsInCore(c)) core_.push_back(c);
    }
    return false;
  }
  // The model assigns every variable. The label takes only what it needs of that.
  Start(state);
  return Force() && Choose(&solver);
}

void Labeller::KeepCore(std::span<const Concept> state) {
  for (size_t at = 0; at < state.size(); ++at) {
    if ((clash_causes_ & CauseAt(at)) != 0) core_.push_back(state[at]);
  }
}

void Labeller::Start(std::span<const Concept> state) {
  Undo(0, 0);
  waiting_.resize(concepts_.size());
  present_.resize(concepts_.size());
  causes_.resize(concepts_.size());
  Put(kTop, 0);
  for (size_t at = 0; at < state.size(); ++at) Put(state[at], CauseAt(at));
}

void Labeller::Undo(size_t trail_size, size_t choice_count) {
  for (; trail_.size() > trail_size; trail_.pop_back()) present_[IndexOf(trail_.back())] = 0;
  choices_.resize(choice_count);
  propagated_ = trail_size;
  clash_ = false;
}

void Labeller::Put(Concept c, Causes causes) {
  if (present_[IndexOf(c)] != 0) return;
  present_[IndexOf(c)] = 1;
  causes_[IndexOf(c)] = causes;
  trail_.push_back(c);
  if (present_[IndexOf(Not(c))] != 0 && !std::exchange(clash_, true)) {
    clash_causes_ = causes | causes_[IndexOf(Not(c))];
  }
}

// Moves each rule that waits at `c` on to a trigger that is missing, or else fires it.
template <typename Fire>
void Labeller::Wake(Concept c, Fire fire) {
  std::vector<uint32_t>& rules = waiting_[IndexOf(c)];
  size_t kept = 0;
  for (const uint32_t number : rules) {
    Causes causes = 0;
    const std::span<const Concept> triggers = RuleAt(number).triggers;
    const auto missing = std::ranges::find_if(triggers, [&](Concept trigger) {
      causes |= causes_[IndexOf(trigger)];
      return present_[IndexOf(trigger)] == 0;
    });
    if (missing == triggers.end()) {
      rules[kept++] = number;
      fire(number, causes);
    } else {
      waiting_[IndexOf(*missing)].push_back(number);
    }
  }
  rules.resize(kept);
}

bool Labeller::Propagate() {
  while (!clash_ && propagated_ < trail_.size()) {
    const Concept c = trail_[propagated_++];
    if (concepts_.Is(Form::kAnd, c)) {
      for (const Concept operand : concepts_[c].operands) Put(operand, CausesOf(c));
    } else if (concepts_.IsNot(Form::kAnd, c)) {
      choices_.push_back({concepts_[c].operands, true, CausesOf(c)});
    }
    Wake(c, [&](uint32_t number, Causes causes) {
      const std::span<const Concept> alternatives = RuleAt(number).alternatives;
      if (alternatives.size() > 1) return choices_.push_back({alternatives, false, causes});
      Put(alternatives.empty() ? kBottom : alternatives[0], causes);
    });
  }
  return !clash_;
}

// Propagates, and makes the choices that have only one option left.
bool Labeller::Force() {
  if (!Propagate()) return false;
  for (size_t before = 0; std::exchange(before, trail_.size()) != trail_.size();) {
    size_t kept = 0;
    for (size_t next = 0; next < choices_.size();) {
      const Choice choice = choices_[next++];
      if (IsMade(choice)) continue;
      Causes causes = choice.causes;
      Concept last = kBottom;
      size_t open = 0;
      for (size_t at = 0; at < choice.options.size() && open < 2; ++at) {
        const Concept option = choice.option(at);
        if (present_[IndexOf(Not(option))] != 0) {
          causes |= CausesOf(Not(option));
        } else {
          last = option;
          ++open;
        }
      }
      if (open > 1) {
        choices_[kept++] = choice;
        continue;
      }
      Put(last, causes);
      if (!Propagate()) return false;
    }
    choices_.resize(kept);
  }
  forced_ = trail_.size();
  for (const Concept c : trail_) present_[IndexOf(c)] = kForced;
  return true;
}

bool Labeller::IsMade(const Choice& choice) const {
  for (size_t at = 0; at < choice.options.size(); ++at) {
    if (present_[IndexOf(choice.option(at))] != 0) return true;
  }
  return false;
}

// How much work an option is likely to bring.
int Labeller::Burden(Concept c) const {
  constexpr int kHopeless = 9;
  const auto fails = [&](Concept part) { return world_.Has(Not(part)); };
  switch (concepts_.form(c)) {
    case Form::kAnd:
      return !IsNegated(c) && std::ranges::any_of(concepts_[c].operands, fails) ? kHopeless : 3;
    case Form::kSome:
    case Form::kMany:
      return IsNegated(c) ? 1 : 4;
    case Form::kNominal:
      return IsNegated(c) ? 0 : 5;
    case Form::kAt:
      return world_.Has(c) ? -1 : fails(c) ? kHopeless : 3;
    default:
      return IsNegated(c) ? 0 : 2;
  }
}

// Takes for each choice the lightest option that brings no clash at once, and never goes back.
// That cannot fail among the options that are true in a model.
bool Labeller::Choose(const Solver* model) {
  for (size_t next = 0; next < choices_.size();) {
    const Choice choice = choices_[next++];
    if (IsMade(choice)) continue;
    options_.clear();
    for (size_t at = 0; at < choice.options.size(); ++at) {
      const Concept option = choice.option(at);
      if (present_[IndexOf(Not(option))] == 0 && (model == nullptr || model->IsTrue(option))) {
        options_.emplace_back(Burden(option), option);
      }
    }
    std::ranges::sort(options_);
    const size_t trail_size = trail_.size();
    const size_t choice_count = choices_.size();
    const auto succeeds = [&](const std::pair<int, Concept>& option) {
      Undo(trail_size, choice_count);
      Put(option.second, 0);
      return Propagate();
    };
    if (std::ranges::none_of(options_, succeeds)) return false;
  }
  return true;
}

// Whether the open choices need more options than can hold together, given each other and the rules
// that wait for those options. If so, that is the clash.
bool Labeller::IsOvercrowded() {
  constexpr int kFewestPigeons = 4;
  const auto is_wide = [](const Choice& choice) { return choice.options.size() > 2; };
  if (std::ranges::count_if(choices_, is_wide) < kFewestPigeons) return false;
  std::vector<std::vector<int>> clauses;
  std::vector<Causes> causes;
  const auto offer = [&](Concept c) {
    if (Has(Not(c))) {
      causes.back() |= CausesOf(Not(c));
    } else {
      const int variable = static_cast<int>(IndexOf(c) / 2) + 1;
      clauses.back().push_back(IsNegated(c) ? -variable : variable);
    }
  };
  std::vector<Concept> contested;
  for (const Choice& choice : choices_) {
    clauses.emplace_back();
    causes.push_back(choice.causes);
    for (size_t at = 0; at < choice.options.size(); ++at) {
      offer(choice.option(at));
      if (is_wide(choice)) contested.push_back(choice.option(at));
    }
  }
  SortUnique(contested);
  for (const Concept option : contested) {
    for (const uint32_t number : waiting_[IndexOf(option)]) {
      clauses.emplace_back();
      causes.push_back(0);
      for (const Concept trigger : RuleAt(number).triggers) offer(Not(trigger));
      for (const Concept alternative : RuleAt(number).alternatives) offer(alternative);
      if (clauses.back().size() == 2) continue;
      clauses.pop_back();
      causes.pop_back();
    }
  }
  const std::vector<size_t> crowd = RefuteByCounting(clauses);
  clash_causes_ = 0;
  for (const size_t at : crowd) clash_causes_ |= causes[at];
  return !crowd.empty();
}

// Gives a solver all that the state could come to need, by taking every option of every choice.
Labeller::Solver& Labeller::SolverFor(std::span<const Concept> state, uint32_t depth) {
  Start(state);
  std::vector<uint32_t> fired;
  while (propagated_ < trail_.size()) {
    const Concept c = trail_[propagated_++];
    if (concepts_.form(c) == Form::kAnd) {
      for (const Concept part : concepts_[c].operands) Put(IsNegated(c) ? Not(part) : part, 0);
    }
    Wake(c, [&](uint32_t number, Causes) {
      fired.push_back(number);
      for (const Concept alternative : RuleAt(number).alternatives) Put(alternative, 0);
    });
  }
  constexpr size_t kSpareVariables = 200;
  std::unique_ptr<Solver>& solver = solvers_[depth % solvers_.size()];
  if (!solver || solver->size() > 4 * trail_.size() + kSpareVariables) {
    solver = std::make_unique<Solver>(cancellation_);
  }
  for (const Concept c : trail_) solver->Define(concepts_, c);
  for (const uint32_t number : fired) solver->Add(number, RuleAt(number));
  return *solver;
}

}  // namespace elsat::sroiq
