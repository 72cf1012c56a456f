// Puts a job to a rule system: its input, its questions as assertions, and their answers.
#pragma once

#include <algorithm>
#include <concepts>
#include <vector>

#include "elsat/rules/plugin/members.h"
#include "elsat/rules/plugin/solver.h"

namespace elsat::internal {

template <typename Input>
Input InputOf(const Job& job) {
  if constexpr (std::same_as<Input, OntologyInput>) {
    OntologyInput input{*job.ontology, job.axioms, {}, job.cancellation};
    for (const Inclusion inclusion : job.inclusions) {
      input.questions.insert(input.questions.end(), {inclusion, {inclusion.sub, kNothing}});
    }
    return input;
  } else {
    return {job.sources, job.words, job.cancellation};
  }
}

// The job, the input and the system outlive it.
template <DescribedSystem System, typename Input>
class Asking {
 public:
  using Assertion = typename System::Assertion;
  static constexpr bool kForOntologies = std::same_as<Input, OntologyInput>;

  Asking(const Job& job, const Input& input, const System& system)
      : job_(job), input_(input), system_(system) {
    if constexpr (kForOntologies) {
      for (const auto [sub, super] : job.inclusions) {
        ways_.push_back({system.Ask(Inclusion{sub, super})});
        if (super != kNothing) ways_.back().push_back(system.Ask(Inclusion{sub, kNothing}));
      }
    } else if constexpr (Answers<System, Words>) {
      for (const Words& words : job.words) ways_.push_back({system.Ask(words)});
    } else if (!job.words.empty()) {
      throw Error("this logic takes no questions");
    }
  }

  // For each question, the assertions that answer it.
  const std::vector<std::vector<Assertion>>& ways() const { return ways_; }

  // In an ontology everything follows from a clash. Elsewhere a question is about its assertion.
  bool ClashAnswers() const { return kForOntologies || ways_.empty(); }

  // Its Find must give the home of each way.
  Solution Answer(const auto& saturation, bool clash) const {
    Solution solution{.clash = clash, .holds = std::vector(ways_.size(), clash && ClashAnswers())};
    if constexpr (!kForOntologies) {
      for (const auto& ways : ways_) solution.claims.push_back(system_.Describe(ways[0]));
      solution.warnings = input_.warnings;
    }
    if (clash && ClashAnswers()) return solution;
    if constexpr (kForOntologies) {
      if (job_.aim == Job::Aim::kClassify) {
        solution.superclasses = SuperclassesIn(saturation);
        return solution;
      }
    }
    for (size_t at = 0; at < ways_.size(); ++at) {
      job_.cancellation.ThrowIfCancelled();
      solution.holds[at] = std::ranges::any_of(ways_[at], [&](const Assertion& way) {
        typename System::Context copy = *saturation.Find(system_.Home(way));
        return !system_.Add(copy, way);
      });
    }
    return solution;
  }

  Listing WithWarnings(Listing listing) const {
    if constexpr (!kForOntologies) {
      listing.warnings.insert(listing.warnings.begin(), input_.warnings.begin(),
                              input_.warnings.end());
    }
    return listing;
  }

 private:
  std::vector<std::vector<TermId>> SuperclassesIn(const auto& saturation) const {
    constexpr size_t kGrain = 1024;
    std::vector<std::vector<TermId>> lists(ways_.size());
    job_.workers.ForEachRange(ways_.size(), kGrain, [&](size_t begin, size_t end, int /*worker*/) {
      for (size_t at = begin; at < end; ++at) {
        system_.Superclasses(*saturation.Find(system_.Home(ways_[at][0])), job_.inclusions[at].sub,
                             lists[at]);
      }
    });
    return lists;
  }

  const Job& job_;
  const Input& input_;
  const System& system_;
  std::vector<std::vector<Assertion>> ways_;
};

}  // namespace elsat::internal
