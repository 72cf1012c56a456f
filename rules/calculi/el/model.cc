#include "elsat/rules/calculi/el/model.h"

#include <algorithm>
#include <utility>

#include "elsat/rules/calculi/el/calculus/retractable.h"
#include "elsat/rules/calculi/el/nominal_reach.h"

namespace elsat::el {

struct Model::Engine {
  Engine(const LogicInput& input, const Index& index)
      : calculus(index, index.composed_chains),
        saturation(calculus, input.workers, input.cancellation) {}

  RetractableCalculus calculus;
  Saturation<RetractableCalculus> saturation;
  Holders holders;
  std::optional<absl::flat_hash_set<ConceptId>> reclassified;
  uint64_t size = 0;  // in assertions, at the first retraction
};

Model::Model(const LogicInput& input, Index& index, Translator& translator,
             const NamedConcepts& names)
    : input_(input), index_(index), translator_(translator), names_(names) {}

Model::~Model() = default;

void Model::Saturate(std::span<const ConceptId> roots) {
  for (bool again = true; again;) {
    Update();
    Saturation<RetractableCalculus>& saturation = engine_->saturation;
    for (const ConceptId root : roots) saturation.Demand(ContextOf(root));
    saturation.Run();
    consistent_ = saturation.clashes().empty();
    if (InstantiateKeys(saturation)) continue;
    if (consistent_ && !index_.nominals.empty() && !roots.empty()) Suppose(roots);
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
    nominals_started_ = index_.nominals.size();
    return;
  }
  for (; nominals_started_ < index_.nominals.size(); ++nominals_started_) {
    engine_->saturation.Demand(ContextOf(index_.nominals[nominals_started_]));
  }
  std::vector<Assertion> revisits;
  for (const ConceptId subsumer : change.revisited) {
    for (const ConceptId root : HoldersOf(subsumer)) {
      revisits.emplace_back(Assertion::Form::kRevisit, root, subsumer);
    }
  }
  for (const Assertion revisit : revisits) engine_->saturation.Assume(revisit);
}

void Model::Retract(std::span<const LogicEdit::Removed> removed) {
  if (removed.empty()) return;
  // Only what is committed can be removed, and only a whole saturation can be retracted from.
  if (!engine_) translator_.Commit();
  if (engine_ && index_.uncommitted()) Saturate({});
  if (engine_ && !Overdelete(removed)) engine_.reset();
  for (const LogicEdit::Removed& one : removed) index_.concepts.Remove(one.axiom);
  ++version_;
  supposed_.clear();
  if (!engine_) return;
  engine_->saturation.Run();
  ListHolders();
}

// Returns false if starting afresh is faster.
bool Model::Overdelete(std::span<const LogicEdit::Removed> removed) {
  auto& [calculus, saturation, holders, reclassified, size] = *engine_;
  ConceptGraph& concepts = index_.concepts;
  Retraction retraction(calculus, saturation, input_.cancellation);
  for (const auto& [axiom, term] : removed) {
    for (const ConceptId bearer : concepts.BearersOf(axiom)) {
      for (const List list : {List::kTold, List::kCommoner, List::kLinks, List::kDisjointGroups}) {
        for (const Trigger& line : concepts.triggers(bearer, list)) {
          if (concepts.AxiomOf(line) != axiom) continue;
          for (const ConceptId root : HoldersOf(bearer)) {
            Context& context = saturation.ContextAt(ContextOf(root));
            calculus.ReplayLine(context, {root, bearer}, list, line, retraction);
            if (list == List::kDisjointGroups) context.extras->disjoint_members.erase(line.key);
          }
        }
      }
    }
  }
  // To doubt an assertion and derive it again costs about as much as deriving eight, and a fresh
  // saturation has to be listed and reduced too.
  if (size == 0) size = saturation.statistics().assertions;
  if (!retraction.Spread(size / 4 + 10'000)) return false;
  for (const ContextId id : retraction.touched()) {
    holders.Remember(ConceptId(id.index()), saturation.Find(id)->subsumers.members());
  }
  retraction.Clear();
  return true;
}

bool Model::InstantiateKeys(const auto& saturation) {
  return translator_.keys().Instantiate(
      [&](ConceptId nominal) { return saturation.Find(ContextOf(nominal))->subsumers.members(); },
      input_.cancellation);
}

absl::flat_hash_set<ConceptId> Model::Uncertain() const {
  // An alias inherits every subsumer of its individual, so it tells something new if it has more.
  const auto telling = [&](const Context& context) {
    return std::ranges::count_if(context.subsumers.members(), [&](ConceptId subsumer) {
      return index_.concepts.nature(subsumer) != Nature::kBundle;
    });
  };
  return RootsThatReachNominals(index_, engine_->saturation,
                                [&](const Context& alias, const Context& individual) {
                                  return !alias.nonempty && telling(alias) > telling(individual);
                                });
}

void Model::Suppose(std::span<const ConceptId> roots) {
  const Saturation<RetractableCalculus>& base = engine_->saturation;
  const absl::flat_hash_set<ConceptId> uncertain = Uncertain();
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
      Saturation<RetractableCalculus> world(&base, alone);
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

// Each loop reads what the one before has fetched.
void Model::PrefetchSubsumers(std::span<const ConceptId> roots) const {
  const auto context_of = [&](ConceptId root) { return engine_->saturation.Find(ContextOf(root)); };
  for (const ConceptId root : roots) PrefetchAt(context_of(root));
  for (const ConceptId root : roots) PrefetchAll(context_of(root)->subsumers.members());
}

std::span<const Context::Predecessors> Model::LinksTo(ConceptId root) const {
  return engine_->saturation.Find(ContextOf(root))->predecessors;
}

std::vector<ConceptId> Model::RootsUnder(ConceptId subsumer) {
  const std::span<const ConceptId> holders = HoldersOf(subsumer);
  std::vector<ConceptId> roots(holders.begin(), holders.end());
  for (const auto& [root, subsumers] : supposed_) {
    if (std::ranges::count(subsumers, subsumer) != 0) roots.push_back(root);
  }
  return roots;
}

void Model::ListHolders() {
  auto& [calculus, saturation, holders, reclassified, size] = *engine_;
  holders.Reserve(index_.concepts.size());
  const auto is_class = [this](ConceptId subsumer) { return names_.IsClass(subsumer); };
  for (const ContextId changed : saturation.TakeChanged()) {
    const ConceptId root(changed.index());
    const auto different = holders.Update(root, saturation.Find(changed)->subsumers.members());
    if (reclassified && std::ranges::any_of(different, is_class)) reclassified->insert(root);
  }
}

std::span<const ConceptId> Model::HoldersOf(ConceptId subsumer) {
  ListHolders();
  return engine_->holders.Of(subsumer);
}

std::optional<absl::flat_hash_set<ConceptId>> Model::TakeReclassified() {
  ListHolders();
  return std::exchange(engine_->reclassified, absl::flat_hash_set<ConceptId>());
}

SaturationStatistics Model::statistics() const {
  return engine_ ? engine_->saturation.statistics() : SaturationStatistics();
}

}  // namespace elsat::el
