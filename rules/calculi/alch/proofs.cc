#include "elsat/rules/calculi/alch/proofs.h"

#include <atomic>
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

// Counts the inferences that can multiply. A recording makes the same ones in any order, so whether
// the budget suffices does not depend on the threads.
class Budgeted : public Calculus {
 public:
  struct Spent {};

  Budgeted(const Index& index, size_t budget) : Calculus(index), budget_(budget) {}

  template <typename Out>
  void Apply(Context& context, const Assertion& assertion, Out& out) const {
    Meter<Out> meter{out, *this};
    Calculus::Apply(context, assertion, meter);
  }

 private:
  template <typename Out>
  struct Meter {
    static constexpr bool kRecording = Out::kRecording;

    void Derive(const Assertion& conclusion, auto rule, AxiomId axiom, const auto&... premises) {
      out.Derive(conclusion, rule, axiom, premises...);
    }
    void DeriveFrom(const Assertion& conclusion, auto rule, std::span<const AxiomId> axioms,
                    std::span<const Assertion> premises) {
      const auto is_wide = [](const Assertion& one) {
        return one.form == Form::kClause && one.parts.size() > 1;
      };
      if (is_wide(conclusion) || std::ranges::any_of(premises, is_wide)) owner.Spend();
      out.DeriveFrom(conclusion, rule, axioms, premises);
    }
    void Notify(const Assertion& message) {
      if (message.home->literals.size() > 1) owner.Spend();
      out.Notify(message);
    }
    void Demand(ContextId context) { out.Demand(context); }

    Out& out;
    const Budgeted& owner;
  };

  void Spend() const {
    if (spent_.fetch_add(1, std::memory_order_relaxed) >= budget_) throw Spent();
  }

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
  Trace<Assertion> trace;
  tracer.AddGoals(ways, trace);
  const auto describer = std::make_shared<Describer>(input.ontology, index);
  return DerivationsOf(
      std::move(trace), RuleInfos(),
      [describer](const Assertion& assertion) { return describer->Describe(assertion); },
      [describer, asked = std::vector(goals.begin(), goals.end())](size_t at) {
        return describer->Describe(asked[at].inclusion);
      });
}

}  // namespace elsat::alch
