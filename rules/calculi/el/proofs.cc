#include "elsat/rules/calculi/el/proofs.h"

#include <algorithm>
#include <string>
#include <vector>

#include "elsat/engine/tracer.h"
#include "elsat/rules/calculi/el/calculus/calculus.h"
#include "elsat/rules/calculi/el/describe.h"
#include "elsat/rules/calculi/el/nominal_reach.h"

namespace elsat::el {
namespace {

using ElTracer = Tracer<Calculus>;

RuleId IdOf(Rule rule) { return RuleId(static_cast<size_t>(rule)); }

ElTracer::Goal WaysTo(Proofs::Goal goal, std::span<const Assertion> clashes) {
  ElTracer::Goal ways = {{Subsumption(goal.sub, goal.super), IdOf(Rule::kGoal)}};
  if (goal.super != kBottom)
    ways.push_back({Subsumption(goal.sub, kBottom), IdOf(Rule::kEmptyClass)});
  for (const Assertion clash : clashes) {
    if (clash.home() != goal.sub) ways.push_back({clash, IdOf(Rule::kInconsistency)});
  }
  return ways;
}

}  // namespace

struct Proofs::Engine {
  Engine(const LogicInput& input, const Index& index)
      : calculus(index, index.recorded_chains),
        tracer(calculus, input.workers, input.cancellation),
        describer(std::make_shared<Describer>(input.ontology, index)) {}

  Calculus calculus;
  ElTracer tracer;
  std::shared_ptr<const Describer> describer;
};

Proofs::Proofs(const LogicInput& input, const Index& index)
    : input_(input), index_(index), engine_(std::make_unique<Engine>(input, index)) {}

Proofs::~Proofs() = default;

Derivations Proofs::Derive(std::span<const Goal> goals) {
  auto& shared = engine_->tracer.saturation();
  for (const Goal& goal : goals) shared.Demand(ContextOf(goal.sub));
  shared.Run();
  const std::vector<Assertion> clashes = shared.clashes();
  // What an alias tells an individual may be known anyway, but not from every subset of the axioms.
  const auto conditional =
      RootsThatReachNominals(index_, shared, [](const Context&, const Context&) { return true; });

  Trace<Assertion> trace;
  std::vector<ElTracer::Goal> batch;
  for (const Goal& goal : goals) {
    if (!conditional.contains(goal.sub)) {
      batch.push_back(WaysTo(goal, clashes));
      continue;
    }
    engine_->tracer.AddGoals(std::exchange(batch, {}), trace);
    ElTracer world(engine_->calculus, input_.workers, input_.cancellation, IdOf(Rule::kAssumption));
    world.saturation().Assume(Nonempty(goal.sub));
    world.saturation().Run();
    world.AddGoals(std::array{WaysTo(goal, world.saturation().clashes())}, trace);
  }
  engine_->tracer.AddGoals(batch, trace);
  const auto describe = [describer = engine_->describer](Assertion assertion) {
    return describer->Describe(assertion);
  };
  return DerivationsOf(std::move(trace), RuleInfos(), describe,
                       [describe, asked = std::vector(goals.begin(), goals.end())](size_t at) {
                         return describe(Subsumption(asked[at].sub, asked[at].super));
                       });
}

}  // namespace elsat::el
