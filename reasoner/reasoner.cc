#include "elsat/reasoner/reasoner.h"

#include <absl/container/flat_hash_set.h>

#include <algorithm>
#include <mutex>
#include <optional>
#include <utility>

#include "elsat/base/check.h"
#include "elsat/reasoner/entailment/decide.h"
#include "elsat/reasoner/explain/subsets.h"
#include "elsat/reasoner/taxonomy/reduction.h"
#include "elsat/rules/registry.h"

namespace elsat {
namespace {

std::vector<AxiomId> AxiomsBut(std::vector<AxiomId> excluded, const Ontology& ontology) {
  std::ranges::sort(excluded);
  std::vector<AxiomId> axioms = LogicalAxioms(ontology);
  std::erase_if(axioms, [&](AxiomId axiom) { return std::ranges::binary_search(excluded, axiom); });
  return axioms;
}

ReasonerOptions WithFactory(ReasonerOptions options) {
  if (!options.make_logic) options.make_logic = LogicNamed(options.logic).make;
  if (!options.make_logic) throw Error("the logic " + options.logic + " does not take ontologies");
  return options;
}

using NodeSet = absl::flat_hash_set<NodeId>;

NodeSet NodesOf(const Taxonomy& taxonomy, std::span<const ClassId> classes) {
  NodeSet nodes;
  nodes.reserve(classes.size());
  for (const ClassId named : classes) nodes.insert(taxonomy.nodes()[named.index()]);
  return nodes;
}

std::vector<NodeId> Sorted(const NodeSet& nodes) {
  std::vector<NodeId> sorted(nodes.begin(), nodes.end());
  std::ranges::sort(sorted);
  return sorted;
}

}  // namespace

struct Reasoner::State {
  State(Ontology& loaded, ReasonerOptions chosen)
      : ontology(loaded),
        options(WithFactory(std::move(chosen))),
        workers(options.threads),
        signature(ontology),
        axioms(AxiomsBut(options.excluded, ontology)),
        input{ontology,        signature,    axioms,        workers, options.cancellation,
              options.sources, options.warn, options.detail},
        logic(options.make_logic(input)) {}

  // Has the logic find the superclasses and types that the reduction reads, if it is consistent.
  bool Saturate() {
    // Both of these are largely serial, so they run side by side.
    workers.ForEachRange(2, 1, [&](size_t job, size_t /*end*/, int /*worker*/) {
      if (job == 0 && !consistent) consistent = logic->IsConsistent();
      if (job == 1 && !skeleton) skeleton.emplace(input, logic->abilities().told_inclusions);
    });
    if (*consistent) logic->ClassifySome(skeleton->essential());
    return *consistent;
  }

  Ontology& ontology;
  const ReasonerOptions options;
  const Workers workers;
  const Signature signature;
  const std::vector<AxiomId> axioms;
  const LogicInput input;
  const std::unique_ptr<Logic> logic;

  std::recursive_mutex mutex;
  std::optional<std::vector<Gap>> gaps;
  std::optional<bool> consistent;
  std::optional<Skeleton> skeleton;
  std::optional<Reduction> reduction;
  std::optional<Taxonomy> taxonomy;
  std::optional<Realization> realization;
};

Reasoner::Reasoner(Ontology& ontology, ReasonerOptions options)
    : state_(std::make_unique<State>(ontology, std::move(options))) {}

Reasoner::~Reasoner() = default;

Ontology& Reasoner::ontology() { return state_->ontology; }
const ReasonerOptions& Reasoner::options() const { return state_->options; }
const Signature& Reasoner::signature() const { return state_->signature; }

const std::vector<Gap>& Reasoner::Gaps() {
  const std::lock_guard turn(state_->mutex);
  if (state_->gaps) return *state_->gaps;
  std::vector<Gap> gaps = state_->logic->Gaps();
  for (const Omission& omission : state_->ontology.omissions()) {
    if (omission.logical) gaps.push_back({omission.what, omission.count, omission.first});
  }
  return state_->gaps.emplace(std::move(gaps));
}

std::vector<Gap> Reasoner::GapsOf(Inclusion question) {
  const std::lock_guard turn(state_->mutex);
  std::vector<Gap> gaps = state_->logic->GapsOf(question.sub, Polarity::kPositive);
  for (Gap& gap : state_->logic->GapsOf(question.super, Polarity::kNegative)) {
    if (std::ranges::count(gaps, gap.what, &Gap::what) == 0) gaps.push_back(std::move(gap));
  }
  return gaps;
}

bool Reasoner::IsConsistent() {
  const std::lock_guard turn(state_->mutex);
  if (!state_->consistent) state_->consistent = state_->logic->IsConsistent();
  return *state_->consistent;
}

void Reasoner::Saturate() {
  const std::lock_guard turn(state_->mutex);
  state_->Saturate();
}

std::vector<Relation> Reasoner::Relations() {
  const std::lock_guard turn(state_->mutex);
  return IsConsistent() ? state_->logic->Relations() : std::vector<Relation>();
}

const Taxonomy& Reasoner::Classify() {
  const std::lock_guard turn(state_->mutex);
  if (state_->taxonomy) return *state_->taxonomy;
  if (!state_->Saturate()) return state_->taxonomy.emplace(CollapsedTaxonomy(state_->input));
  state_->reduction.emplace(*state_->logic, state_->input, *state_->skeleton);
  return state_->taxonomy.emplace(state_->reduction->MakeTaxonomy());
}

const Realization& Reasoner::Realize() {
  const std::lock_guard turn(state_->mutex);
  if (state_->realization) return *state_->realization;
  const Taxonomy& taxonomy = Classify();
  Realization realization{signature().individuals};
  if (taxonomy.consistent()) {
    state_->Saturate();
    realization.types = state_->reduction->DirectTypes(taxonomy);
  }
  while (realization.types.size() < realization.individuals.size()) realization.types.Add({});
  return state_->realization.emplace(std::move(realization));
}

bool Reasoner::Entails(Inclusion inclusion) { return Entails(std::span(&inclusion, 1))[0]; }

std::vector<bool> Reasoner::Entails(std::span<const Inclusion> inclusions) {
  const std::lock_guard turn(state_->mutex);
  // Without classes, a question is about one assertion, which need not follow from a clash.
  if (abilities().classes && !IsConsistent()) return std::vector(inclusions.size(), true);
  std::vector<bool> verdicts = state_->logic->Entails(inclusions);
  ELSAT_CHECK(verdicts.size() == inclusions.size());
  return verdicts;
}

std::vector<Verdict> Reasoner::Decide(std::span<const TermId> axioms) {
  const std::lock_guard turn(state_->mutex);
  return DecideAxioms(axioms, *this);
}

std::vector<TermId> Reasoner::Superclasses(TermId expression) {
  const std::lock_guard turn(state_->mutex);
  if (!IsConsistent()) return signature().classes;
  std::vector<TermId> classes;
  for (const ClassId named : state_->logic->Superclasses(expression)) {
    if (named == kNothingClass) return signature().classes;
    classes.push_back(signature().classes[named.index()]);
  }
  std::ranges::sort(classes);
  return classes;
}

Placement Reasoner::Query(TermId expression) {
  const std::lock_guard turn(state_->mutex);
  const Taxonomy& taxonomy = Classify();
  if (!taxonomy.consistent()) return {.equivalent = Taxonomy::kBottom};
  NodeSet above = NodesOf(taxonomy, state_->logic->Superclasses(expression));
  if (above.contains(Taxonomy::kBottom)) return {.equivalent = Taxonomy::kBottom};
  const Logic::Extension extension = state_->logic->Below(expression);
  NodeSet below = NodesOf(taxonomy, extension.classes);
  below.erase(Taxonomy::kBottom);

  Placement placement;
  for (const NodeId node : Sorted(above)) {
    if (below.erase(node) != 0) placement.equivalent = node;
  }
  above.erase(placement.equivalent);
  for (const NodeId node : Sorted(above)) {
    for (const NodeId parent : taxonomy.parents(node)) above.erase(parent);
  }
  placement.parents = Sorted(above);
  const auto outside = [&](std::span<const NodeId> nodes) {
    return std::ranges::none_of(nodes, [&](NodeId node) { return below.contains(node); });
  };
  for (const NodeId node : below) {
    if (outside(taxonomy.parents(node))) placement.children.push_back(node);
  }
  std::ranges::sort(placement.children);
  for (const IndividualId individual : extension.individuals) {
    const TermId instance = signature().individuals[individual.index()];
    placement.instances.push_back(instance);
    if (outside(Realize().types[individual.index()]))
      placement.direct_instances.push_back(instance);
  }
  std::ranges::sort(placement.instances);
  std::ranges::sort(placement.direct_instances);
  return placement;
}

Derivations Reasoner::Derive(std::span<const Inclusion> goals) {
  const std::lock_guard turn(state_->mutex);
  if (!abilities().proofs) throw NoProofs();
  if (goals.empty()) return {};
  std::optional<Derivations> recorded = state_->logic->Record(goals);
  return recorded ? std::move(*recorded) : Subsets(*this).Derive(goals);
}

Derivations Reasoner::DeriveClash() {
  const std::lock_guard turn(state_->mutex);
  if (!abilities().proofs) throw NoProofs();
  std::optional<Derivations> recorded = state_->logic->Record({});
  return recorded ? std::move(*recorded) : Subsets(*this).Derive({&kInconsistency, 1});
}

Abilities Reasoner::abilities() const {
  Abilities abilities = state_->logic->abilities();
  abilities.proofs &= state_->logic->AsTreeLogic() == nullptr;
  return abilities;
}

Logic& Reasoner::logic() { return *state_->logic; }
const LogicInput& Reasoner::input() const { return state_->input; }
TreeLogic* Reasoner::tree_logic() { return state_->logic->AsTreeLogic(); }

SaturationStatistics Reasoner::statistics() {
  const std::lock_guard turn(state_->mutex);
  return state_->logic->statistics();
}

}  // namespace elsat
