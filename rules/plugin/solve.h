// Turns a rule system into a solver: SolverFor<System>().
#pragma once

#include <concepts>
#include <map>
#include <memory>
#include <string>
#include <vector>

#include "elsat/engine/tracer.h"
#include "elsat/rules/plugin/asking.h"
#include "elsat/rules/plugin/following.h"
#include "elsat/rules/plugin/list.h"

namespace elsat {

// The work on one job.
template <DescribedSystem System, typename Input>
class Solving {
 public:
  // The extra arguments follow the input in the system's constructor.
  template <typename... Extra>
  explicit Solving(const Job& job, const Extra&... extra)
      : job_(job),
        subject_(std::make_shared<Subject>(internal::InputOf<Input>(job), extra...)),
        asking_(job, subject_->input, system()) {}

  Solution Run() && {
    if (job_.aim != Job::Aim::kRead) Decide();
    if (job_.derives()) Derive();
    if constexpr (!kForOntologies) solution_.axioms = subject_->input.axioms;
    return std::move(solution_);
  }

  // `list` takes the system and the contexts of the questions, and returns a Listing.
  Listing List(auto list) const {
    std::vector<ContextId> asked;
    for (const auto& ways : ways_) asked.push_back(system().Home(ways[0]));
    return asking_.WithWarnings(list(system(), asked));
  }

 private:
  using Assertion = typename System::Assertion;
  static constexpr bool kForOntologies = std::same_as<Input, OntologyInput>;

  struct Subject {
    template <typename... Extra>
    explicit Subject(Input given, const Extra&... extra)
        : input(std::move(given)), system(input, extra...) {}

    Input input;
    System system;
  };

  const System& system() const { return subject_->system; }

  void Decide() {
    Saturation<System> saturation(system(), job_.workers, job_.cancellation);
    for (const auto& ways : ways_) {
      for (const Assertion& way : ways) saturation.Demand(system().Home(way));
    }
    asking_.ClashAnswers() ? static_cast<void>(saturation.RunUntilClash()) : saturation.Run();
    solution_ = asking_.Answer(saturation, !saturation.clashes().empty());
    solution_.statistics = saturation.statistics();
  }

  // Recording forgoes the shortcuts, so it is kept to what does follow.
  void Derive() {
    std::vector<RuleInfo> rules = system().Rules();
    const RuleId goal(rules.size());
    rules.insert(rules.end(), {{"goal", "this is what was asked", /*bookkeeping=*/true},
                               {"empty class", "a class without instances is under every class"},
                               {"inconsistency", "everything follows from a contradiction"}});
    Tracer<System> tracer(system(), job_.workers, job_.cancellation);
    if (job_.aim == Job::Aim::kCount) tracer.KeepLoops();
    std::vector<typename Tracer<System>::Goal> goals(std::max<size_t>(ways_.size(), 1));
    for (size_t at = 0; at < ways_.size(); ++at) {
      for (size_t way = 0; solution_.holds[at] && way < ways_[at].size(); ++way) {
        tracer.saturation().Demand(system().Home(ways_[at][way]));
        goals[at].push_back({ways_[at][way], RuleId(goal.index() + way)});
      }
    }
    const bool clash = solution_.clash && asking_.ClashAnswers();
    if (clash || std::ranges::count(solution_.holds, true) != 0) tracer.saturation().Run();
    for (const Assertion& one : clash ? tracer.saturation().clashes() : std::vector<Assertion>()) {
      for (auto& ways : goals)
        ways.push_back({one, RuleId(goal.index() + (ways_.empty() ? 0 : 2))});
    }
    Trace<Assertion> trace;
    tracer.AddGoals(goals, trace);
    solution_.statistics += tracer.saturation().statistics();
    const auto describe = [subject = subject_](const Assertion& assertion) {
      return std::string(subject->system.Describe(assertion));
    };
    solution_.derivations = DerivationsOf(
        std::move(trace), std::move(rules), describe, [describe, ways = ways_](size_t at) {
          return ways.empty() ? "contradiction" : describe(ways[at][0]);
        });
    Validate(goal);
  }

  void Validate(RuleId first_unnamed) const {
    const TreeAutomaton& automaton = solution_.derivations.automaton;
    const size_t axioms =
        kForOntologies ? job_.ontology->axiom_count() : subject_->input.axioms.size();
    std::vector<bool> goal(automaton.state_count());
    for (const StateId state : automaton.initial()) {
      if (state) goal[state.index()] = true;
    }
    for (size_t at = 0; at < automaton.transition_count(); ++at) {
      const Transition transition = automaton.transition(TransitionId(at));
      if (transition.rule >= first_unnamed && !goal[transition.head.index()]) {
        throw Error("an inference is made by a rule that Rules() does not name");
      }
      if (std::ranges::any_of(transition.axioms,
                              [&](AxiomId id) { return id.index() >= axioms; })) {
        throw Error("an inference cites an axiom that the input does not have");
      }
    }
  }

  const Job& job_;
  const std::shared_ptr<Subject> subject_;
  const internal::Asking<System, Input> asking_;
  const std::vector<std::vector<Assertion>>& ways_ = asking_.ways();
  Solution solution_;
};

namespace internal {

template <typename System, typename Input>
std::unique_ptr<Follower> FollowerFor() {
  typename Following<System, Input>::Tabulate tabulate;
  if constexpr (ListsRows<System>) {
    tabulate = [](const System& system, const auto& kept, const Job& job, const auto& predicate) {
      return TabulateRows(system, job, predicate, [&](auto add) { kept.ForEachConclusion(add); });
    };
  }
  const auto make = [](Input& input, const Job&) { return std::make_unique<System>(input); };
  return std::make_unique<Following<System, Input>>(make, tabulate);
}

}  // namespace internal

// The system has the static strings kName and kSummary. One for ontologies is constructed from an
// OntologyInput and lists its kConstructs. Any other is constructed from a TextInput, and may list
// its kExtensions.
template <typename System>
FullSolver SolverFor() {
  FullSolver solver;
  if constexpr (internal::CheckMembers<System>()) {
    internal::CheckOptionalMembers<System>();
    constexpr bool kForOntologies = std::constructible_from<System, OntologyInput&>;
    using Input = std::conditional_t<kForOntologies, OntologyInput, TextInput>;
    using Work = Solving<System, Input>;
    solver.name = System::kName;
    solver.summary = System::kSummary;
    solver.reads_ontologies = kForOntologies;
    solver.takes_questions = kForOntologies || Answers<System, Words>;
    if constexpr (kForOntologies) {
      solver.constructs.assign(System::kConstructs.begin(), System::kConstructs.end());
    } else if constexpr (requires { System::kExtensions; }) {
      solver.extensions.assign(System::kExtensions.begin(), System::kExtensions.end());
    }
    solver.solve = [](const Job& job) { return Work(job).Run(); };
    if constexpr (ListsRows<System>) {
      solver.list = [](const Job& job, const std::string& predicate) {
        return Work(job).List([&](const System& system, std::span<const ContextId> asked) {
          return internal::ListRows(system, asked, job, predicate);
        });
      };
    }
    if constexpr (FollowsEdits<System, Input>) {
      solver.follow = internal::FollowerFor<System, Input>;
    }
  }
  return solver;
}

}  // namespace elsat
