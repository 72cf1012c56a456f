#include "elsat/rules/search/sroiq/search_logic.h"

#include <algorithm>
#include <atomic>
#include <numeric>

#include "elsat/base/rows.h"
#include "elsat/rules/search/sroiq/prover.h"

namespace elsat::sroiq {

SearchLogic::SearchLogic(const LogicInput& input, Fragment fragment)
    : TabledLogic(input),
      roles_(input.ontology, input.whole.empty() ? input.axioms : input.whole, RolesOf(fragment),
             input.cancellation),
      fragment_(fragment),
      provers_(input.workers.size()) {}

SearchLogic::~SearchLogic() = default;

Prover& SearchLogic::prover(int worker) {
  std::unique_ptr<Prover>& own = provers_[worker];
  if (!own) own = std::make_unique<Prover>(source(/*unfold=*/true), input_.cancellation);
  return *own;
}

Knowledge& SearchLogic::knowledge() { return prover(0).knowledge(); }

// The first prover has a model of the individuals already, so it takes them before anything else.
void SearchLogic::ForEach(size_t count, absl::FunctionRef<bool(size_t)> is_about_individual,
                          absl::FunctionRef<void(size_t, Prover&)> job) {
  constexpr size_t kWorthThreads = 24;
  const size_t grain = std::clamp<size_t>(count / (16 * provers_.size()), 4, 32);
  std::vector<size_t> order(count);
  std::iota(order.begin(), order.end(), size_t{0});
  const size_t named =
      std::ranges::stable_partition(order, is_about_individual).begin() - order.begin();
  std::atomic<size_t> next = named;
  const auto work = [&](int worker) {
    for (size_t at = 0; worker == 0 && at < named; ++at) job(order[at], prover(0));
    for (size_t first = 0; (first = next.fetch_add(grain)) < count;) {
      for (size_t at = first; at < std::min(count, first + grain); ++at) {
        job(order[at], prover(worker));
      }
    }
  };
  count - named < kWorthThreads ? work(0) : input_.workers.Run(work);
}

bool SearchLogic::IsConsistent() { return prover(0).IsConsistent(); }

void SearchLogic::FindClassesOver(std::span<const TermId> expressions,
                                  absl::FunctionRef<void(size_t, std::vector<ClassId>)> found) {
  const Terms& terms = input_.ontology.terms();
  ForEach(
      expressions.size(),
      [&](size_t at) { return Fits(terms.kind(expressions[at]), Sort::kIndividual); },
      [&](size_t at, Prover& prover) {
        std::vector<ClassId> classes;
        for (const TermId super : prover.Superclasses(expressions[at])) {
          if (const ClassId named = input_.signature.ClassOf(super)) classes.push_back(named);
        }
        SortUnique(classes);
        found(at, std::move(classes));
      });
}

std::vector<std::vector<ClassId>> SearchLogic::ClassesOver(std::span<const TermId> expressions) {
  std::vector<std::vector<ClassId>> lists(expressions.size());
  FindClassesOver(expressions, [&](size_t at, auto classes) { lists[at] = std::move(classes); });
  return lists;
}

std::vector<bool> SearchLogic::Test(std::span<const Inclusion> inclusions) {
  const Terms& terms = input_.ontology.terms();
  std::vector<uint8_t> proved(inclusions.size());
  ForEach(
      inclusions.size(),
      [&](size_t at) { return Fits(terms.kind(inclusions[at].sub), Sort::kIndividual); },
      [&](size_t at, Prover& prover) { proved[at] = prover.Entails(inclusions[at]); });
  return {proved.begin(), proved.end()};
}

std::vector<Relation> SearchLogic::Relations() {
  std::vector<Relation> relations = prover(0).Relations(input_.signature.individuals);
  MarkAsserted(relations, input_, [&](TermId object) { return prover(0).StandIn(object); });
  return relations;
}

SaturationStatistics SearchLogic::statistics() const {
  SaturationStatistics total;
  for (const std::unique_ptr<Prover>& one : provers_) {
    if (one) total += one->statistics();
  }
  return total;
}

}  // namespace elsat::sroiq
