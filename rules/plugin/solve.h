// Turns a rule system into a solver: SolverFor<System>().
#pragma once

#include <concepts>
#include <map>
#include <memory>
#include <string>
#include <vector>

#include "elsat/engine/tracer.h"
#include "elsat/rules/plugin/list.h"
#include "elsat/rules/plugin/members.h"
#include "elsat/rules/plugin/solver.h"

namespace elsat {

// The work on one job.
template <DescribedSystem System, typename Input>
class Solving {
 public:
  // The extra arguments follow the input in the system's constructor.
  template <typename... Extra>
  explicit Solving(const Job& job, const Extra&... extra)
      : job_(job), subject_(std::make_shared<Subject>(InputOf(job), extra...)) {
    if constexpr (kForOntologies) {
      for (const auto [sub, super] : job.inclusions) {
        ways_.push_back({system().Ask(Inclusion{sub, super})});
        if (super != kNothing) ways_.back().push_back(system().Ask(Inclusion{sub, kNothing}));
      }
    } else if constexpr (Answers<System, Words>) {
      for (const Words& words : job.words) {
        ways_.push_back({system().Ask(words)});
        solution_.claims.push_back(system().Describe(ways_.back()[0]));
      }
    } else if (!job.words.empty()) {
      throw Error("this logic takes no questions");
    }
  }

  Solution Run() && {
    Decide();
    if (job_.derives()) Derive();
    if constexpr (!kForOntologies) {
      solution_.axioms = subject_->input.axioms;
      solution_.warnings = subject_->input.warnings;
    }
    return std::move(solution_);
  }

  // `list` takes the system and the contexts of the questions, and returns a Listing.
  Listing List(auto list) const {
    std::vector<ContextId> asked;
    for (const auto& ways : ways_) asked.push_back(system().Home(ways[0]));
    Listing listing = list(system(), asked);
    if constexpr (!kForOntologies) {
      const std::vector<Warning>& earlier = subject_->input.warnings;
      listing.warnings.insert(listing.warnings.begin(), earlier.begin(), earlier.end());
    }
    return listing;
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

  static Input InputOf(const Job& job) {
    if constexpr (kForOntologies) {
      OntologyInput input{*job.ontology, job.axioms, {}, job.cancellation};
      for (const Inclusion inclusion : job.inclusions) {
        input.questions.insert(input.questions.end(), {inclusion, {inclusion.sub, kNothing}});
      }
      return input;
    } else {
      return {job.sources, job.words, job.cancellation};
    }
  }

  const System& system() const { return subject_->system; }

  // In an ontology everything follows from a clash. Elsewhere a question is about its assertion.
  bool ClashAnswers() const { return kForOntologies || ways_.empty(); }

  void Decide() {
    Saturation<System> saturation(system(), job_.workers, job_.cancellation);
    for (const auto& ways : ways_) {
      for (const Assertion& way : ways) saturation.Demand(system().Home(way));
    }
    ClashAnswers() ? static_cast<void>(saturation.RunUntilClash()) : saturation.Run();
    solution_.clash = !saturation.clashes().empty();
    solution_.statistics = saturation.statistics();
    solution_.holds.assign(ways_.size(), solution_.clash && ClashAnswers());
    if (solution_.clash && ClashAnswers()) return;
    if constexpr (kForOntologies) {
      if (job_.aim == Job::Aim::kClassify) return CollectSuperclasses(saturation);
    }
    for (size_t at = 0; at < ways_.size(); ++at) {
      job_.cancellation.ThrowIfCancelled();
      solution_.holds[at] = std::ranges::any_of(ways_[at], [&](const Assertion& way) {
        typename System::Context copy = *saturation.Find(system().Home(way));
        return !system().Add(copy, way);
      });
    }
  }

  void CollectSuperclasses(const Saturation<System>& saturation) {
    constexpr size_t kGrain = 1024;
    solution_.superclasses.resize(ways_.size());
    job_.workers.ForEachRange(ways_.size(), kGrain, [&](size_t begin, size_t end, int /*worker*/) {
      for (size_t at = begin; at < end; ++at) {
        system().Superclasses(*saturation.Find(system().Home(ways_[at][0])),
                              job_.inclusions[at].sub, solution_.superclasses[at]);
      }
    });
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
    const bool clash = solution_.clash && ClashAnswers();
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
  std::vector<std::vector<Assertion>> ways_;  // for each question, the assertions that answer it
  Solution solution_;
};

// The system has the static strings kName and kSummary. One for ontologies is constructed from an
// OntologyInput and lists its kConstructs. Any other is constructed from a TextInput, and may list
// its kExtensions.
template <typename System>
FullSolver SolverFor() {
  FullSolver solver;
  if constexpr (internal::CheckMembers<System>()) {
    internal::CheckOptionalMembers<System>();
    constexpr bool kForOntologies = std::constructible_from<System, OntologyInput&>;
    using Work = Solving<System, std::conditional_t<kForOntologies, OntologyInput, TextInput>>;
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
  }
  return solver;
}

}  // namespace elsat
