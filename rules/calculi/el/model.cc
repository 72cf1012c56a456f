#include "elsat/rules/calculi/el/model.h"

#include <algorithm>
#include <utility>

#include "elsat/engine/saturation.h"
#include "elsat/rules/calculi/el/calculus/calculus.h"
#include "elsat/rules/calculi/el/nominal_reach.h"

namespace elsat::el {

struct Model::Engine {
  Engine(const LogicInput& input, const Index& index)
      : calculus(index, index.composed_chains),
        saturation(calculus, input.workers, input.cancellation) {}

  Calculus calculus;
  Saturation<Calculus> saturation;
};

Model::Model(const LogicInput& input, const Index& index, Translator& translator)
    : input_(input), index_(index), translator_(translator) {}

Model::~Model() = default;

void Model::Saturate(std::span<const ConceptId> roots) {
  for (bool again = true; again;) {
    Update();
    Saturation<Calculus>& saturation = engine_->saturation;
    for (const ConceptId root : roots) saturation.Demand(ContextOf(root));
    saturation.Run();
    consistent_ = saturation.clashes().empty();
    if (InstantiateKeys(saturation)) continue;
    if (consistent_ && !index_.nominals.empty()) Suppose(roots);
    again = index_.uncommitted();
  }
}

void Model::Update() {
  const Translator::Change change = translator_.Commit();
  if (change.any) {
    ++version_;
    supposed_.clear();
  }
  if (!engine_ || change.invalidates) {
    engine_ = std::make_unique<Engine>(input_, index_);
    holders_.clear();
    listed_.clear();
    nominals_started_ = index_.nominals.size();
    return;
  }
  for (; nominals_started_ < index_.nominals.size(); ++nominals_started_) {
    engine_->saturation.Demand(ContextOf(index_.nominals[nominals_started_]));
  }
  std::vector<Assertion> revisits;
  for (const ConceptId subsumer : change.revisited) {
    for (const ConceptId root : Holders(subsumer)) {
      revisits.emplace_back(Assertion::Form::kRevisit, root, subsumer);
    }
  }
  for (const Assertion revisit : revisits) engine_->saturation.Assume(revisit);
}

bool Model::InstantiateKeys(const auto& saturation) {
  return translator_.keys().Instantiate(
      [&](ConceptId nominal) { return saturation.Find(ContextOf(nominal))->subsumers.members(); },
      input_.cancellation);
}

void Model::Suppose(std::span<const ConceptId> roots) {
  const Saturation<Calculus>& base = engine_->saturation;
  // An alias inherits every subsumer of its individual, so it tells something new if it has more.
  const auto telling = [&](const Context& context) {
    return std::ranges::count_if(context.subsumers.members(), [&](ConceptId subsumer) {
      return index_.concepts.nature(subsumer) != Nature::kBundle;
    });
  };
  const auto uncertain =
      RootsThatReachNominals(index_, base, [&](const Context& alias, const Context& individual) {
        return !alias.nonempty && telling(alias) > telling(individual);
      });
  std::vector<ConceptId> todo;
  for (const ConceptId root : roots) {
    if (uncertain.contains(root) && !base.Find(ContextOf(root))->empty &&
        supposed_.try_emplace(root).second) {
      todo.push_back(root);
    }
  }
  // Keys add to the index, which only one thread may do.
  const size_t grain = translator_.keys().empty() ? 1 : todo.size();
  input_.workers.ForEachRange(todo.size(), grain, [&](size_t begin, size_t end, int /*worker*/) {
    const Workers alone(1);
    for (size_t i = begin; i < end; ++i) {
      Saturation<Calculus> world(&base, alone);
      world.Assume(Nonempty(todo[i]));
      world.Run();
      const auto subsumers = world.Find(ContextOf(todo[i]))->subsumers.members();
      std::vector<ConceptId>& found = supposed_.find(todo[i])->second;
      found.assign(subsumers.begin(), subsumers.end());
      if (!world.clashes().empty()) found.push_back(kBottom);
      if (InstantiateKeys(world)) return;
    }
  });
}

std::span<const ConceptId> Model::SubsumersOf(ConceptId root) const {
  if (!supposed_.empty()) {
    if (const auto found = supposed_.find(root); found != supposed_.end()) return found->second;
  }
  return engine_->saturation.Find(ContextOf(root))->subsumers.members();
}

std::span<const Context::Predecessors> Model::LinksTo(ConceptId root) const {
  return engine_->saturation.Find(ContextOf(root))->predecessors;
}

std::vector<ConceptId> Model::RootsUnder(ConceptId subsumer) {
  const std::span<const ConceptId> holders = Holders(subsumer);
  std::vector<ConceptId> roots(holders.begin(), holders.end());
  for (const auto& [root, subsumers] : supposed_) {
    if (std::ranges::count(subsumers, subsumer) != 0) roots.push_back(root);
  }
  return roots;
}

std::span<const ConceptId> Model::Holders(ConceptId subsumer) {
  holders_.resize(index_.concepts.size());
  listed_.resize(index_.concepts.size());
  for (const ContextId changed : engine_->saturation.TakeChanged()) {
    const auto subsumers = engine_->saturation.Find(changed)->subsumers.members();
    const size_t listed = std::exchange(listed_[changed.index()], subsumers.size());
    for (const ConceptId held : subsumers.subspan(listed)) {
      holders_[held.index()].emplace_back(changed.index());
    }
  }
  return holders_[subsumer.index()];
}

SaturationStatistics Model::statistics() const {
  return engine_ ? engine_->saturation.statistics() : SaturationStatistics();
}

}  // namespace elsat::el
