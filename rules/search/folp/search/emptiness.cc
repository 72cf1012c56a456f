#include "elsat/rules/search/folp/search/emptiness.h"

#include <algorithm>
#include <memory>
#include <utility>

#include "elsat/automata/looping/active_states.h"
#include "elsat/rules/search/folp/search/expander.h"

namespace elsat::folp {
namespace {

bool Owes(const Duties& duties) {
  return std::ranges::any_of(duties, [](const Duty& duty) { return duty.purpose.owed; });
}

// An expansion with its children. Those that still owe have steps that were made earlier, so
// following them comes to an end.
struct Step {
  struct Child {
    const Step* step = nullptr;
    StateId breakpoint;
  };

  Expansion expansion;
  std::vector<Child> children;
  std::vector<StateId> frontier;  // the breakpoints at which its debts end
};

// The search below the constants, under one guess.
class TreeSearch {
 public:
  TreeSearch(Context& context, Guess guess) : context_(context), guess_(std::move(guess)) {}

  const Guess& guess() const { return guess_; }

  // The step of a state without debts. If there is none, a nogood now says why.
  const Step* Decide(const Duties& duties) {
    const StateId root = Breakpoint(duties);
    const auto revise = [this](StateId state) { Revise(state); };
    return active_.HasRun(root, revise, context_.cancellation) ? chosen_[root.index()] : nullptr;
  }

  const Step* StepOf(Step::Child child) const {
    return child.step != nullptr ? child.step : chosen_[child.breakpoint.index()];
  }

 private:
  StateId Breakpoint(Duties duties) {
    for (Duty& duty : duties) {
      duty.purpose.owed = duty.holds && context_.dependencies.IsRecursive(duty.predicate);
    }
    const auto [entry, fresh] = breakpoints_.try_emplace(std::move(duties));
    if (fresh) {
      entry->second = active_.Add();
      states_.push_back(&entry->first);
      chosen_.push_back(nullptr);
    }
    return entry->second;
  }

  // Allows ever more steps, until the debts are paid or the failures prove each other.
  void Revise(StateId state) {
    for (uint32_t depth = 0;; depth = 2 * depth + 1) {
      if (const Step* const step = Pay(*states_[state.index()], depth)) {
        chosen_[state.index()] = step;
        return active_.Choose(state, step->frontier);
      }
      if (context_.nogoods.back().depth == Nogood::kForever || (depth > 0 && Generalise())) {
        return active_.Kill(state);
      }
    }
  }

  const Step* Known(const Duties& duties) const {
    const auto found = paid_.find(duties);
    const auto is_dead = [&](StateId state) { return active_.dead(state); };
    return found == paid_.end() || std::ranges::any_of(found->second->frontier, is_dead)
               ? nullptr
               : found->second;
  }

  // If it fails, the last nogood says why.
  const Step* Pay(const Duties& duties, uint32_t depth) {
    if (const Step* const known = Known(duties)) return known;
    const auto heeds = [&](size_t nogood) { return context_.nogoods[nogood].depth + 1 >= depth; };
    const auto expander = std::make_unique<Expander>(context_, Nogood{duties}, guess_,
                                                     Expander::Limit{depth == 0, heeds});
    while (expander->Solve()) {
      Step step{expander->Expand()};
      const auto settle = [&](const Duties& child) {
        if (!Owes(child)) {
          step.frontier.push_back(
              step.children.emplace_back(nullptr, Breakpoint(child)).breakpoint);
          return true;
        }
        const Step* const below = Pay(child, depth - 1);
        if (below == nullptr) return false;
        step.children.push_back({below});
        step.frontier.insert(step.frontier.end(), below->frontier.begin(), below->frontier.end());
        return true;
      };
      const bool settled = std::ranges::all_of(step.expansion.children, settle);
      if (const Step* const known = Known(duties)) return known;  // it came up again further down
      if (!settled) continue;
      SortUnique(step.frontier);
      return paid_[duties] = &steps_.emplace_back(std::move(step));
    }
    Learn(expander->Core(depth));
    return nullptr;
  }

  // What cannot be done at any depth cannot be done without debts either.
  void Learn(Nogood nogood) {
    if (nogood.depth == Nogood::kForever) {
      for (Duty& duty : nogood.duties) duty.purpose.owed = false;
    }
    context_.nogoods.push_back(std::move(nogood));
  }

  // Finds the greatest set of nogoods of which each follows if the children obey all. By induction
  // on the depth, those hold for ever. Returns whether the last nogood is among them.
  bool Generalise() {
    const std::deque<Nogood>& nogoods = context_.nogoods;
    const size_t last = nogoods.size() - 1;
    std::set<std::pair<Duties, std::vector<Premise>>> seen;
    std::vector<size_t> candidates;
    std::vector<bool> kept(nogoods.size());
    for (size_t at = nogoods.size(); at-- > 0;) {
      const Nogood& nogood = nogoods[at];
      if (nogood.depth == Nogood::kForever || !guess_.Meets(nogood.premises)) continue;
      kept[at] = (at == last || !proved_.contains(at)) &&
                 seen.emplace(nogood.duties, nogood.premises).second;
      if (kept[at]) candidates.push_back(at);
    }
    std::ranges::stable_sort(candidates, {}, [&](size_t at) { return nogoods[at].depth; });
    const auto fails = [&](size_t at) {
      if (!kept[last]) return false;
      const auto heeds = [&](size_t other) -> bool { return kept[other]; };
      kept[at] =
          !Expander(context_, nogoods[at], guess_, {.heeds = heeds, .whole_guess = false}).Solve();
      return !kept[at];
    };
    while (std::erase_if(candidates, fails) > 0) {
    }
    if (!kept[last]) return false;
    for (const size_t at : candidates) {
      proved_.insert(at);
      Learn({nogoods[at].duties, nogoods[at].premises});
    }
    return true;
  }

  Context& context_;
  const Guess guess_;
  ActiveStates active_;
  std::map<Duties, StateId> breakpoints_;
  std::vector<const Duties*> states_;
  std::vector<const Step*> chosen_;
  std::deque<Step> steps_;
  std::map<Duties, const Step*> paid_;
  std::set<size_t> proved_;  // nogoods that have been added again, for ever
};

// Has one node for each step that is reached.
AnswerSet Assemble(const Program& program, const Expansion& top, std::vector<const Step*> children,
                   bool unnamed_root, const TreeSearch& search) {
  const Element constants = program.constant_count();
  AnswerSet answer{.roots = constants + (unnamed_root ? 1 : 0)};
  std::vector<const Step*> steps;
  if (unnamed_root) steps.push_back(children[0]);
  std::map<const Step*, size_t> nodes;
  const auto add = [&](const Expansion::Node& node) {
    AnswerSet::Node& made = answer.nodes.emplace_back();
    for (const Predicate predicate : node.atoms) made.atoms.push_back({predicate});
    for (const auto& [target, atoms] : node.edges) {
      AnswerSet::Edge& edge = made.edges.emplace_back(AnswerSet::Edge{target});
      for (const Predicate predicate : atoms) edge.atoms.push_back({predicate});
      if (target < constants) continue;
      const auto [entry, fresh] =
          nodes.try_emplace(children[target - constants], constants + steps.size());
      if (fresh) steps.push_back(entry->first);
      edge.target = entry->second;
    }
  };
  std::ranges::for_each(top.nodes, add);
  for (size_t next = 0; next < steps.size();) {
    const Step& step = *steps[next++];
    children.clear();
    for (const Step::Child child : step.children) children.push_back(search.StepOf(child));
    add(step.expansion.nodes[0]);
  }
  return answer;
}

}  // namespace

std::optional<AnswerSet> FindAnswerSet(const Program& program, Predicate wanted,
                                       const Cancellation& cancellation) {
  const Dependencies dependencies(program);
  Context context{program, dependencies, cancellation};
  Expander constants(context, wanted);
  std::optional<TreeSearch> search;
  while (constants.Solve()) {
    if (!search || search->guess() != constants.guess()) search.emplace(context, constants.guess());
    const Expansion top = constants.Expand();
    std::vector<const Step*> children;
    for (const Duties& child : top.children) children.push_back(search->Decide(child));
    if (std::ranges::count(children, nullptr) > 0) continue;
    AnswerSet answer = Assemble(program, top, children, constants.has_unnamed_root(), *search);
    Justify(answer, program, dependencies, cancellation);
    return answer;
  }
  return std::nullopt;
}

}  // namespace elsat::folp
