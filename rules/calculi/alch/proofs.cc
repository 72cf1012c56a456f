#include "elsat/rules/calculi/alch/proofs.h"

#include <atomic>
#include <map>
#include <string>

#include "elsat/engine/tracer.h"
#include "elsat/rules/calculi/alch/calculus.h"
#include "elsat/rules/calculi/alch/describe.h"

namespace elsat::alch {
namespace {

// In the order of Rule.
std::vector<RuleInfo> RuleInfos() {
  return {
      {"start", "a class is under each of its conjuncts", /*bookkeeping=*/true},
      {"axiom", "an axiom says so"},
      {"connective", "by the meaning of and, or, not and only"},
      {"universal", "a related thing meets each universal restriction"},
      {"range", "a related thing is in the range of the property"},
      {"lemma", "this holds of whatever has such a relation", /*bookkeeping=*/true},
      {"empty filler", "nothing is related to a class that cannot have an instance"},
      {"existential", "what is related to a class is related to its superclasses"},
      {"cases", "the related thing is either in that class or not"},
      {"subproperty", "an axiom puts the property under another"},
      {"goal", "there can be no counterexample"},
      {"inconsistency", "everything follows from a contradiction"},
  };
}

// Counts what can multiply. A recording derives the same assertions in any order, so whether the
// budget suffices does not depend on the threads.
class Budgeted : public Calculus {
 public:
  struct Spent {};

  Budgeted(const Index& index, size_t budget) : Calculus(index), budget_(budget) {}

  bool Add(Context& context, const Assertion& assertion) const {
    if (!Calculus::Add(context, assertion)) return false;
    const bool counts = assertion.form == Form::kClause ? assertion.parts.size() > 1
                                                        : assertion.form == Form::kPredecessor &&
                                                              assertion.home->literals.size() > 1;
    if (counts && spent_.fetch_add(1, std::memory_order_relaxed) >= budget_) throw Spent();
    return true;
  }

 private:
  const size_t budget_;
  mutable std::atomic<size_t> spent_ = 0;
};

}  // namespace

std::optional<Derivations> Prove(const LogicInput& input, const std::shared_ptr<const Index>& index,
                                 std::span<const Goal> goals, std::span<const Core* const> roots,
                                 size_t budget) {
  const Budgeted calculus(*index, budget);
  Tracer<Budgeted> tracer(calculus, input.workers, input.cancellation);
  const auto way = [&](const Core* core, Rule rule) {
    tracer.saturation().Demand(core->id);
    return Tracer<Budgeted>::Way{Emptiness(core), RuleId(static_cast<size_t>(rule))};
  };
  std::vector<Tracer<Budgeted>::Goal> ways(goals.size());
  for (size_t at = 0; at < goals.size(); ++at) {
    const Core* const own = goals[at].counterexample;
    if (own != nullptr) ways[at].push_back(way(own, Rule::kGoal));
    for (const Core* const root : roots) {
      if (root != own) ways[at].push_back(way(root, Rule::kInconsistency));
    }
  }
  try {
    tracer.saturation().Run();
  } catch (const Budgeted::Spent&) {
    return std::nullopt;
  }
  const auto trace = std::make_shared<Trace<Assertion>>();
  tracer.AddGoals(ways, *trace);

  Derivations derivations{trace->builder.Build(), RuleInfos()};
  std::map<StateId, Inclusion> asked;
  for (size_t at = 0; at < goals.size(); ++at) {
    asked[derivations.automaton.initial()[at]] = goals[at].inclusion;
  }
  const auto describer = std::make_shared<Describer>(input.ontology, index);
  derivations.describe = [trace, describer, asked](StateId state) {
    const std::optional<Assertion>& assertion = trace->assertions.at(state.index());
    return assertion ? describer->Describe(*assertion) : describer->Describe(asked.at(state));
  };
  return derivations;
}

}  // namespace elsat::alch
