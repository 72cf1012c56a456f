#include "elsat/reasoner/explain/oracle_diagnosis.h"

#include <algorithm>
#include <iterator>

namespace elsat {
namespace {

// Justifications of one goal, found as they are needed.
class Sample {
 public:
  explicit Sample(const Oracle& oracle) : oracle_(oracle) {}

  const std::vector<AxiomSet>& found() const { return found_; }

  // Returns whether the goal follows without these axioms. If so, the sample then shows it.
  bool Avoid(const AxiomSet& removed) {
    const auto is_removed = [&](AxiomId id) { return std::ranges::binary_search(removed, id); };
    const auto avoids = [&](const AxiomSet& set) { return std::ranges::none_of(set, is_removed); };
    if (std::ranges::any_of(found_, avoids)) return true;
    AxiomSet rest;
    std::ranges::set_difference(oracle_.axioms, removed, std::back_inserter(rest));
    if (!oracle_.follows(rest)) return false;
    found_.push_back(ShrinkToJustification(oracle_, rest));
    return true;
  }

  // Takes the smallest justifications. Returns whether those are all.
  bool TakeSmallest(const Cancellation& cancellation) {
    constexpr size_t kMost = 8;
    const auto take = [&](const AxiomSet& justification) {
      found_.push_back(justification);
      return found_.size() < kMost;
    };
    ForEachJustificationOf(oracle_, take, cancellation);
    if (found_.size() < kMost) return true;
    // Then an axiom is in all of the sample only if it is in all justifications.
    for (const AxiomId axiom : AxiomSet(found_[0])) Avoid({axiom});
    return false;
  }

 private:
  const Oracle& oracle_;
  std::vector<AxiomSet> found_;
};

}  // namespace

Diagnosis DiagnoseByOracles(const std::vector<std::optional<Question>>& questions,
                            std::span<const Oracle> oracles, const AxiomDescriber& describe,
                            absl::FunctionRef<Explanation(size_t)> explain,
                            const DiagnoseOptions& options) {
  std::vector<Sample> samples;
  bool whole = true;
  for (const Oracle& oracle : oracles) {
    whole &= samples.emplace_back(oracle).TakeSmallest(options.explain.cancellation);
  }
  // A cure that fails shows more justifications, which the next one must meet too.
  bool grown = false;
  const auto cured_without = [&](const AxiomSet& cure) {
    bool cured = true;
    for (Sample& sample : samples) {
      const size_t before = sample.found().size();
      cured &= !sample.Avoid(cure);
      grown |= sample.found().size() > before;
    }
    return cured;
  };
  Diagnosis diagnosis;
  do {
    grown = false;
    std::vector<std::vector<AxiomSet>> justifications;
    for (const Sample& sample : samples) justifications.push_back(sample.found());
    diagnosis =
        Diagnose(questions, {AutomatonOfJustifications(justifications)}, describe, cured_without,
                 {{.cancellation = options.explain.cancellation}, options.cures});
  } while (grown);
  diagnosis.roots_exact &= whole || diagnosis.derived.empty();
  for (Diagnosis::Root& root : diagnosis.roots) {
    const auto is_root = [&](const std::optional<Question>& question) {
      return !question || (question->sub.iri == root.subject.iri &&
                           question->sub.property == root.subject.property);
    };
    root.explanation = explain(std::ranges::find_if(questions, is_root) - questions.begin());
  }
  return diagnosis;
}

}  // namespace elsat
