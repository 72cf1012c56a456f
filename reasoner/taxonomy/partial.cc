#include "elsat/reasoner/taxonomy/partial.h"

#include <algorithm>
#include <utility>

#include "elsat/rules/interface/closure.h"

namespace elsat {
namespace {

// Knows of the named classes and individuals what a table says, and nothing else.
class ListedLogic final : public TabledLogic {
 public:
  ListedLogic(const LogicInput& input, std::vector<std::vector<ClassId>> lists)
      : TabledLogic(input), coverage_(input.ontology, std::span<const Limitation>()) {
    const std::vector<TermId> subjects = SubjectsOf(input.signature);
    for (size_t at = 0; at < lists.size(); ++at) lists_[subjects[at]] = std::move(lists[at]);
  }

  const Coverage& coverage() override { return coverage_; }
  bool IsConsistent() override { return true; }
  SaturationStatistics statistics() const override { return {}; }
  std::vector<std::vector<ClassId>> ClassesOver(std::span<const TermId> expressions) override {
    std::vector<std::vector<ClassId>> lists;
    for (const TermId expression : expressions) lists.push_back(lists_[expression]);
    return lists;
  }

 private:
  std::vector<bool> Test(std::span<const Inclusion> inclusions) override {
    return std::vector<bool>(inclusions.size());
  }

  const Coverage coverage_;
  absl::flat_hash_map<TermId, std::vector<ClassId>> lists_;
};

}  // namespace

PartialResult Salvage(Reasoner& stopped, const Cancellation& patience) {
  PartialAnswer answer = stopped.logic().Salvage(patience);
  const std::vector<TermId> subjects = SubjectsOf(stopped.signature());
  answer.settled.resize(subjects.size());
  PartialResult result;
  for (size_t at = 0; at < subjects.size(); ++at) {
    if (!answer.settled[at] && subjects[at] != kNothing) result.open.push_back(subjects[at]);
  }
  ReasonerOptions options = stopped.options();
  options.cancellation = {};
  // The closure adds the told inclusions, and makes the lists transitive.
  options.make_logic = [lists = std::move(answer.superclasses)](const LogicInput& input) {
    return Close(input, {std::make_unique<ListedLogic>(input, lists)});
  };
  result.proved = std::make_unique<Reasoner>(stopped.ontology(), std::move(options));
  return result;
}

}  // namespace elsat
