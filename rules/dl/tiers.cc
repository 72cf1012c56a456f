#include "elsat/rules/dl/tiers.h"

#include "elsat/rules/calculi/el/el.h"
#include "elsat/rules/calculi/horn/bounds.h"
#include "elsat/rules/calculi/horn/proofs.h"
#include "elsat/rules/dl/coverage.h"
#include "elsat/rules/dl/dl.h"
#include "elsat/rules/interface/closure.h"
#include "elsat/rules/search/sroiq/search_logic.h"

namespace elsat::dl {
namespace {

class Tiers final : public sroiq::SearchLogic {
 public:
  explicit Tiers(const LogicInput& input)
      : SearchLogic(input, sroiq::Fragment::kSroiq),
        coverage_(input.ontology, input.axioms, roles_) {}

  Abilities abilities() const override { return kAbilities; }
  const Coverage& coverage() override { return coverage_; }
  std::optional<Derivations> Record(std::span<const Inclusion>) override { return std::nullopt; }

  Derivations Derive(std::span<const Inclusion> goals) override {
    return horn::Prove(source(/*unfold=*/false), goals, input_.cancellation);
  }
  SaturationStatistics statistics() const override {
    return SearchLogic::statistics() += horn_work_;
  }

  std::vector<std::vector<ClassId>> ClassesOver(std::span<const TermId> expressions) override {
    if (input_.bare) return SearchLogic::ClassesOver(expressions);
    std::vector<horn::Bound> bounds(expressions.size());
    try {
      Settle(expressions, bounds);
    } catch (const Undecided&) {
      Rescue(expressions, bounds);
      throw;
    }
    std::vector<std::vector<ClassId>> lists;
    for (horn::Bound& bound : bounds) lists.push_back(std::move(bound.classes));
    return lists;
  }

  PartialAnswer Salvage(const Cancellation& /*patience*/) override { return rescued_; }

 private:
  // The calculus reads all of the ontology, which is worth it for a good share of its classes.
  bool AreManyClasses(std::span<const TermId> expressions) const {
    return expressions.size() > 1 && expressions.size() * 8 >= input_.signature.classes.size() &&
           !Fits(input_.ontology.terms().kind(expressions[0]), Sort::kIndividual);
  }

  void Settle(std::span<const TermId> expressions, std::vector<horn::Bound>& bounds) {
    const Cancellation& progress = input_.cancellation;
    const bool many = AreManyClasses(expressions);
    progress.ExpectToSettle(many ? expressions.size() : 0);
    if (many) horn_work_ += horn::FindBounds(input_, knowledge(), expressions, bounds);
    std::vector<TermId> open;
    std::vector<size_t> places;
    for (size_t at = 0; at < bounds.size(); ++at) {
      if (bounds[at].exact) continue;
      open.push_back(expressions[at]);
      places.push_back(at);
    }
    progress.CountSettled(bounds.size() - open.size());
    if (many && input_.detail) {
      input_.detail("the bounds meet for " + std::to_string(bounds.size() - open.size()) + " of " +
                    std::to_string(bounds.size()) + "; the search takes the rest");
    }
    FindClassesOver(open, [&](size_t at, std::vector<ClassId> classes) {
      bounds[places[at]] = {std::move(classes), /*exact=*/true};
      progress.CountSettled(1);
    });
    progress.ExpectToSettle(0);
  }

  void Rescue(std::span<const TermId> expressions, std::vector<horn::Bound>& bounds) {
    absl::flat_hash_map<TermId, size_t> places;
    for (const TermId subject : SubjectsOf(input_.signature))
      places.emplace(subject, places.size());
    rescued_.superclasses.resize(places.size());
    rescued_.settled.resize(places.size());
    for (size_t at = 0; at < expressions.size(); ++at) {
      const auto place = places.find(expressions[at]);
      if (place == places.end()) continue;
      rescued_.superclasses[place->second] = std::move(bounds[at].classes);
      rescued_.settled[place->second] = bounds[at].exact;
    }
  }

  const DlCoverage coverage_;
  SaturationStatistics horn_work_;
  PartialAnswer rescued_;
};

}  // namespace

std::unique_ptr<Logic> MakeTiers(const LogicInput& input) {
  return Close(input, {std::make_unique<Tiers>(input), /*trusted=*/true, el::MakeLogic});
}

}  // namespace elsat::dl
