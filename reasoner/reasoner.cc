#include "elsat/reasoner/reasoner.h"

#include <absl/container/flat_hash_set.h>

#include <algorithm>
#include <atomic>
#include <mutex>
#include <optional>
#include <utility>

#include "elsat/base/check.h"
#include "elsat/reasoner/edits.h"
#include "elsat/reasoner/entailment/decide.h"
#include "elsat/reasoner/explain/subsets.h"
#include "elsat/reasoner/taxonomy/classifier.h"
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
        reads_ontologies(CurrentLogic().abilities().ontologies) {}

  // Brings the signature and the axioms up to date, and the logic if it takes the edits. These two
  // lock only when there is work, since a member that has the turn may have other threads ask.
  void TakeInEdits() {
    if (!edited) return;
    const std::lock_guard turn(mutex);
    if (!edited) return;
    if (!edits) edits.emplace(ontology);
    LogicEdit edit = edits->Apply(signature, axioms);
    input.axioms = axioms;
    edit.sources = input.sources = options.sources;
    edited = false;
    // If the logic throws, or has been cut short before, a new one takes its place.
    std::unique_ptr<Classifier> old = std::move(work);
    try {
      if (!old || !old->logic().Edit(edit)) return;
    } catch (const Undecided&) {
      return;
    }
    old->Note(edit);
    work = std::move(old);
  }

  Classifier& Current() {
    if (ready) return *work;
    const std::lock_guard turn(mutex);
    TakeInEdits();
    if (!work) work = std::make_unique<Classifier>(options.make_logic, input);
    ready = true;
    return *work;
  }
  Logic& CurrentLogic() { return Current().logic(); }

  // Call before the ontology changes.
  void Note(TermId axiom, bool adds) {
    const Kind kind = ontology.terms().kind(axiom);
    if (!IsLogicalAxiom(kind) && kind != Kind::kDeclaration) return;
    if (!edits) edits.emplace(ontology);
    edits->Note(axiom, adds);
    std::erase(options.excluded, ontology.FindAxiom(axiom));
    edited = true;
    ForgetAnswers();
  }

  void RequireEditable(TermId axiom) const {
    if (!axiom || axiom.index() >= ontology.terms().size() ||
        !IsAxiom(ontology.terms().kind(axiom))) {
      throw Error("only an axiom can be added or removed");
    }
    if (!reads_ontologies) throw Error("the logic " + options.logic + " does not take ontologies");
  }

  void ForgetAnswers() {
    ready = false;
    gaps.reset();
    realization.reset();
  }

  Ontology& ontology;
  ReasonerOptions options;
  const Workers workers;
  Signature signature;
  std::vector<AxiomId> axioms;
  LogicInput input;

  std::recursive_mutex mutex;
  std::optional<Edits> edits;
  std::atomic<bool> edited = false;  // since the signature and the axioms were brought up to date
  std::atomic<bool> ready = false;   // the work is up to date too
  std::unique_ptr<Classifier> work;  // null while it has yet to be started afresh
  std::optional<std::vector<Gap>> gaps;
  std::optional<Realization> realization;
  const bool reads_ontologies;
};

Reasoner::Reasoner(Ontology& ontology, ReasonerOptions options)
    : state_(std::make_unique<State>(ontology, std::move(options))) {}

Reasoner::~Reasoner() = default;

Ontology& Reasoner::ontology() { return state_->ontology; }
const ReasonerOptions& Reasoner::options() const { return state_->options; }

const Signature& Reasoner::signature() const {
  state_->TakeInEdits();
  return state_->signature;
}

bool Reasoner::Add(TermId axiom, TermId annotations, Place place) {
  const std::lock_guard turn(state_->mutex);
  state_->RequireEditable(axiom);
  Ontology& ontology = state_->ontology;
  if (place.file && place.file.index() >= ontology.documents().size()) {
    throw Error("the place of an axiom must be in a document of the ontology");
  }
  const AxiomId known = ontology.FindAxiom(axiom);
  const bool is_new = !known || std::ranges::count(options().excluded, known) != 0;
  if (is_new) state_->Note(axiom, /*adds=*/true);
  if (known && std::ranges::count(ontology.AnnotationsOf(known), annotations) != 0) return is_new;
  if (!place.file) place.file = ontology.EditsDocument();
  ontology.AddAxiom(axiom, place, annotations);
  return true;
}

bool Reasoner::Remove(TermId axiom) {
  const std::lock_guard turn(state_->mutex);
  state_->RequireEditable(axiom);
  const AxiomId known = state_->ontology.FindAxiom(axiom);
  if (!known) return false;
  state_->Note(axiom, /*adds=*/false);
  state_->ontology.RemoveAxiom(known);
  return true;
}

void Reasoner::Replace(std::span<const Source> sources) {
  const std::lock_guard turn(state_->mutex);
  state_->options.sources = sources;
  state_->edited = true;
  state_->ForgetAnswers();
}

void Reasoner::Resume(Cancellation cancellation) {
  const std::lock_guard turn(state_->mutex);
  state_->ForgetAnswers();
  state_->work.reset();
  state_->input.cancellation = state_->options.cancellation = std::move(cancellation);
}

const std::vector<Gap>& Reasoner::Gaps() {
  const std::lock_guard turn(state_->mutex);
  if (state_->gaps) return *state_->gaps;
  std::vector<Gap> gaps = state_->CurrentLogic().Gaps();
  for (const Omission& omission : state_->ontology.omissions()) {
    if (omission.logical) gaps.push_back({omission.what, omission.count, omission.first});
  }
  return state_->gaps.emplace(std::move(gaps));
}

std::vector<Gap> Reasoner::GapsOf(Inclusion question) {
  const std::lock_guard turn(state_->mutex);
  std::vector<Gap> gaps = state_->CurrentLogic().GapsOf(question.sub, Polarity::kPositive);
  for (Gap& gap : state_->CurrentLogic().GapsOf(question.super, Polarity::kNegative)) {
    if (std::ranges::count(gaps, gap.what, &Gap::what) == 0) gaps.push_back(std::move(gap));
  }
  return gaps;
}

bool Reasoner::IsConsistent() {
  const std::lock_guard turn(state_->mutex);
  return state_->Current().IsConsistent();
}

void Reasoner::Saturate() {
  const std::lock_guard turn(state_->mutex);
  state_->Current().Saturate();
}

std::vector<Relation> Reasoner::Relations() {
  const std::lock_guard turn(state_->mutex);
  return IsConsistent() ? state_->CurrentLogic().Relations() : std::vector<Relation>();
}

const Taxonomy& Reasoner::Classify() {
  const std::lock_guard turn(state_->mutex);
  return state_->Current().Classify();
}

const Realization& Reasoner::Realize() {
  const std::lock_guard turn(state_->mutex);
  if (state_->realization) return *state_->realization;
  Rows<NodeId> types = state_->Current().DirectTypes();
  return state_->realization.emplace(Realization{signature().individuals, std::move(types)});
}

bool Reasoner::Entails(Inclusion inclusion) { return Entails(std::span(&inclusion, 1))[0]; }

std::vector<bool> Reasoner::Entails(std::span<const Inclusion> inclusions) {
  const std::lock_guard turn(state_->mutex);
  // Without classes, a question is about one assertion, which need not follow from a clash.
  if (abilities().classes && !IsConsistent()) return std::vector(inclusions.size(), true);
  std::vector<bool> verdicts = state_->CurrentLogic().Entails(inclusions);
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
  for (const ClassId named : state_->CurrentLogic().Superclasses(expression)) {
    if (named == kNothingClass) return signature().classes;
    classes.push_back(signature().classes[named.index()]);
  }
  std::ranges::sort(classes);
  return classes;
}

Placement Reasoner::PlaceOf(TermId expression) {
  const std::lock_guard turn(state_->mutex);
  const Taxonomy& taxonomy = Classify();
  const NodeId node = taxonomy.NodeOf(expression);
  if (!node) return Query(expression, /*with_instances=*/false);
  const std::span<const NodeId> parents = taxonomy.parents(node);
  const std::span<const NodeId> children = taxonomy.children(node);
  return {node, {parents.begin(), parents.end()}, {children.begin(), children.end()}};
}

Placement Reasoner::Query(TermId expression) { return Query(expression, /*with_instances=*/true); }

Placement Reasoner::Query(TermId expression, bool with_instances) {
  const std::lock_guard turn(state_->mutex);
  const Taxonomy& taxonomy = Classify();
  if (!taxonomy.consistent()) return {.equivalent = Taxonomy::kBottom};
  NodeSet above = NodesOf(taxonomy, state_->CurrentLogic().Superclasses(expression));
  if (above.contains(Taxonomy::kBottom)) return {.equivalent = Taxonomy::kBottom};
  const Logic::Extension extension = state_->CurrentLogic().Below(expression);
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
  if (!with_instances) return placement;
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
  std::optional<Derivations> recorded = state_->CurrentLogic().Record(goals);
  return recorded ? std::move(*recorded) : Subsets(*this).Derive(goals);
}

Derivations Reasoner::DeriveClash() {
  const std::lock_guard turn(state_->mutex);
  if (!abilities().proofs) throw NoProofs();
  std::optional<Derivations> recorded = state_->CurrentLogic().Record({});
  return recorded ? std::move(*recorded) : Subsets(*this).Derive({&kInconsistency, 1});
}

Abilities Reasoner::abilities() const {
  Abilities abilities = state_->CurrentLogic().abilities();
  abilities.proofs &= state_->CurrentLogic().AsTreeLogic() == nullptr;
  return abilities;
}

Logic& Reasoner::logic() { return state_->CurrentLogic(); }

const LogicInput& Reasoner::input() const {
  state_->TakeInEdits();
  return state_->input;
}

TreeLogic* Reasoner::tree_logic() { return state_->CurrentLogic().AsTreeLogic(); }

SaturationStatistics Reasoner::statistics() {
  const std::lock_guard turn(state_->mutex);
  return state_->CurrentLogic().statistics();
}

}  // namespace elsat
