#include "elsat/rules/interface/hosted_logic.h"

#include <array>
#include <map>

#include "elsat/base/check.h"
#include "elsat/rules/interface/closure.h"

namespace elsat {
namespace {

using Aim = Job::Aim;

// The questions are part of a rule system's input, so each batch of them is a job of its own.
class HostedLogic final : public TabledLogic {
 public:
  HostedLogic(FullSolver solver, const LogicInput& input)
      : TabledLogic(input),
        solver_(std::move(solver)),
        coverage_(input.ontology, solver_.constructs) {}

  Abilities abilities() const override { return AbilitiesOf(solver_); }
  const Coverage& coverage() override { return coverage_; }
  SaturationStatistics statistics() const override { return statistics_; }

  // Where no axiom has owl:Nothing, nothing is under it, with or without a rule for it.
  std::vector<Gap> GapsOf(TermId expression, Polarity polarity) override {
    if (expression == kNothing && polarity == Polarity::kNegative) return {};
    return coverage_.GapsOf(expression, polarity);
  }

  bool IsConsistent() override {
    if (!consistent_) consistent_ = !Solve(Aim::kDecide, {}).clash;
    return *consistent_;
  }

  std::vector<std::vector<ClassId>> ClassesOver(std::span<const TermId> expressions) override {
    Solution solution = Solve(Aim::kClassify, QuestionsAbout(expressions));
    if (solution.clash) {
      throw Error(
          "the logic " + solver_.name +
          " derives a clash from a question; its clashes must follow from the axioms alone");
    }
    ELSAT_CHECK(solution.superclasses.size() == expressions.size());
    std::vector<ClassId> class_of(input_.ontology.terms().size());
    for (size_t at = 0; at < input_.signature.classes.size(); ++at) {
      class_of[input_.signature.classes[at].index()] = ClassId(at);
    }
    std::vector<std::vector<ClassId>> classes(expressions.size());
    input_.workers.ForEachRange(classes.size(), 1024, [&](size_t begin, size_t end, int) {
      for (size_t at = begin; at < end; ++at) {
        std::vector<TermId> supers = std::move(solution.superclasses[at]);
        supers.insert(supers.end(), {expressions[at], kThing});
        for (const TermId super : supers) {
          if (const ClassId named = class_of.at(super.index())) classes[at].push_back(named);
        }
        SortUnique(classes[at]);
      }
    });
    return classes;
  }

  std::vector<Relation> Relations() override {
    throw Error("the logic " + solver_.name + " does not derive property assertions");
  }

  Derivations Derive(std::span<const Inclusion> goals) override {
    return goals.empty() ? Derivations() : Solve(Aim::kDerive, goals).derivations;
  }
  Derivations DeriveClash() override { return Solve(Aim::kDerive, {}).derivations; }
  std::optional<Derivations> RecordSteps(std::span<const Inclusion> goals) override {
    return Solve(Aim::kCount, goals).derivations;
  }

  Listing List(const std::string& predicate) override {
    if (!solver_.list) return Logic::List(predicate);
    const std::vector<Inclusion> questions = QuestionsAbout(input_.signature.classes);
    const Job job = JobFor(Aim::kDecide, questions);
    Follower* const follower = FollowerFor(job);
    std::optional<Listing> followed = follower ? follower->List(job, predicate) : std::nullopt;
    Listing listing = followed ? std::move(*followed) : solver_.list(job, predicate);
    if (input_.warn) std::ranges::for_each(listing.warnings, input_.warn);
    Count(listing.statistics, /*fresh=*/!followed);
    return listing;
  }

  std::span<const WrittenAxiom> WrittenAxioms() override {
    try {
      if (!solved_) IsConsistent();
    } catch (const Undecided&) {
      throw;
    } catch (const Error&) {
      Solve(Aim::kRead, {});  // or the axiom that makes a rule fail could not be removed
    }
    return written_;
  }

  std::string ClaimOf(Inclusion goal) const override {
    const auto found = claims_.find({goal.sub, goal.super});
    return found != claims_.end() ? found->second : "";
  }

  // A follower reads the whole input again, and holds more than a fresh run does. That pays where
  // far more is derived than read, and costs little where little is.
  bool Edit(const LogicEdit& edit) override {
    constexpr uint64_t kConclusionsForEachAxiom = 100;
    constexpr uint64_t kTimesAsMany = 4;
    constexpr uint64_t kFew = 1 << 16;
    const size_t axioms = edit.axioms.size() + written_.size();
    const bool pays = largest_.conclusions > kConclusionsForEachAxiom * axioms;
    if (!solver_.follow || (!pays && largest_.conclusions + axioms > kFew)) return false;
    for (std::unique_ptr<Follower>& follower : followers_) {
      if (!follower) follower = solver_.follow();
      if (!follower) return false;
      follower->Allow(static_cast<int64_t>(kTimesAsMany * largest_.assertions + kFew));
    }
    TakeIn(edit);
    consistent_.reset();
    solved_ = false;
    claims_.clear();
    return true;
  }

 private:
  static std::vector<Inclusion> QuestionsAbout(std::span<const TermId> expressions) {
    std::vector<Inclusion> questions;
    for (const TermId expression : expressions) questions.push_back({expression, kThing});
    return questions;
  }

  // Questions that come and go are edits too. So a classification has a follower of its own.
  Follower* FollowerFor(const Job& job) const {
    if (job.derives() || job.aim == Aim::kRead) return nullptr;
    return followers_[2 * job.inclusions.size() >= input_.signature.classes.size() ? 1 : 0].get();
  }

  std::vector<bool> Test(std::span<const Inclusion> inclusions) override {
    return Solve(Aim::kDecide, inclusions).holds;
  }

  void Count(const SaturationStatistics& work, bool fresh) {
    statistics_ += work;
    if (fresh && work.conclusions > largest_.conclusions) largest_ = work;
  }

  Job JobFor(Aim aim, std::span<const Inclusion> questions) const {
    Job job{aim, input_.workers, input_.cancellation, input_.sources};
    if (solver_.reads_ontologies) {
      job.ontology = &input_.ontology;
      job.axioms = input_.axioms;
      job.inclusions = questions;
    }
    return job;
  }

  Solution Solve(Aim aim, std::span<const Inclusion> questions) {
    Job job = JobFor(aim, questions);
    std::vector<Words> words;
    if (!solver_.reads_ontologies) {
      const Terms& terms = input_.ontology.terms();
      for (const auto [a, b] : questions) words.emplace_back(terms.text(a), terms.text(b));
      job.words = words;
    }
    Follower* const follower = FollowerFor(job);
    std::optional<Solution> followed = follower ? follower->Solve(job) : std::nullopt;
    Solution solution = followed ? std::move(*followed) : solver_.solve(job);
    ELSAT_CHECK(solution.holds.size() == questions.size());
    if (!std::exchange(solved_, true) && input_.warn) {
      std::ranges::for_each(solution.warnings, input_.warn);
    }
    Count(solution.statistics, /*fresh=*/!followed && !job.derives());
    written_ = std::move(solution.axioms);
    for (size_t at = 0; at < words.size(); ++at) {
      claims_[{questions[at].sub, questions[at].super}] = solution.claims.at(at);
    }
    return solution;
  }

  const FullSolver solver_;
  const Coverage coverage_;
  std::optional<bool> consistent_;
  bool solved_ = false;
  SaturationStatistics statistics_;
  std::vector<WrittenAxiom> written_;
  std::map<std::pair<TermId, TermId>, std::string> claims_;
  SaturationStatistics largest_;                        // of the fresh runs
  std::array<std::unique_ptr<Follower>, 2> followers_;  // since the first edit
};

}  // namespace

Abilities AbilitiesOf(const FullSolver& solver) {
  return {.classes = solver.reads_ontologies,
          .ontologies = solver.reads_ontologies,
          .satisfiability = solver.reads_ontologies,
          .questions = solver.takes_questions,
          .relations = false,
          .listings = solver.list != nullptr};
}

std::unique_ptr<Logic> HostLogic(FullSolver solver, const LogicInput& input) {
  auto hosted = std::make_unique<HostedLogic>(std::move(solver), input);
  if (!hosted->abilities().classes) return hosted;
  // That rules mention a construct does not show that they are complete for it.
  return Close(input, {.main = std::move(hosted), .trusted = false});
}

}  // namespace elsat
