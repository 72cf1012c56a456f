#include "elsat/reasoner/diagnose/evidence.h"

#include <absl/container/flat_hash_set.h>

#include <algorithm>
#include <numeric>

#include "elsat/base/check.h"
#include "elsat/base/reachable.h"

namespace elsat {
namespace {

// All of these count axioms.
constexpr size_t kSmallModule = 2000;
constexpr size_t kFirstNeighbourhood = 256;
constexpr size_t kRecordable = 4096;
constexpr size_t kSurroundings = 4096;

constexpr size_t kSampleSize = 24;
constexpr size_t kFewWithoutProofs = 20;  // symptoms that are worth an oracle each

AxiomSet SortedPrefix(const std::vector<AxiomId>& axioms, size_t count) {
  AxiomSet prefix(axioms.begin(), axioms.begin() + std::min<ptrdiff_t>(count, std::ssize(axioms)));
  std::ranges::sort(prefix);
  return prefix;
}

}  // namespace

Evidence::Evidence(Reasoner& reasoner, Subsets& subsets, const Usage& usage,
                   std::span<const Symptom> symptoms, bool whole)
    : input_(reasoner.input()),
      subsets_(subsets),
      usage_(usage),
      symptoms_(symptoms),
      justifications_(symptoms.size()) {
  SymptomSet all(symptoms.size());
  std::iota(all.begin(), all.end(), 0);
  if (whole || IsModuleSmall(all)) {
    const bool clash = symptoms[0].kind == Failure::Kind::kInconsistent;
    recorded_ = reasoner.logic().Record(clash ? std::vector<Inclusion>() : GoalsOf(symptoms, all));
    if (recorded_ && std::ranges::count(recorded_->automaton.initial(), StateId()) > 0)
      recorded_.reset();
    whole_ = exhaustive_ = recorded_ || whole || all.size() <= kFewWithoutProofs;
    if (recorded_) recorded_symptoms_ = all;
    if (whole_ && !recorded_) TraceAll(all);
  }
  Assemble();
}

bool Evidence::IsModuleSmall(const SymptomSet& all) {
  return input_.axioms.size() < kSmallModule ||
         subsets_.modules().Around(TermsOf(GoalsOf(symptoms_, all)), {}, kSmallModule).size() <
             kSmallModule;
}

void Evidence::TraceAll(const SymptomSet& all) {
  constexpr size_t kMost = 8;
  for (const uint32_t symptom : all) {
    const Oracle& oracle = oracles_.emplace_back(subsets_.OracleFor(symptoms_[symptom].goals));
    std::vector<AxiomSet>& found = justifications_[symptom];
    const auto take = [&](const AxiomSet& justification) {
      found.push_back(justification);
      return found.size() < kMost;
    };
    ForEachJustificationOf(oracle, take, input_.cancellation);
    ELSAT_CHECK(!found.empty());
    if (found.size() < kMost) continue;
    exhaustive_ = false;
    FindAlternatives(symptom, oracle);
  }
}

std::optional<Derivations> Evidence::DerivationsOf(uint32_t symptom) const {
  if (!whole_ || !recorded_) return std::nullopt;
  return DerivationsOfGoal(*recorded_, symptom);
}

bool Evidence::Extend(const SymptomSet& open, const AxiomSet& removed) {
  if (open.empty() || exhaustive_) return false;
  const size_t before = automaton_.transition_count();
  if (whole_) {
    for (const uint32_t symptom : open) Avoid(symptom, oracles_[symptom], removed);
  } else {
    TraceNearby(Sample(Origins(open, removed)), removed);
  }
  Assemble();
  return automaton_.transition_count() > before;
}

bool Evidence::Outlive(const SymptomSet& traced, AxiomId axiom) const {
  AxiomSet axioms;
  std::ranges::set_union(pool_, surroundings_, std::back_inserter(axioms));
  std::erase(axioms, axiom);
  return PresentIn(axioms, traced) == traced;
}

SymptomSet Evidence::PresentIn(const AxiomSet& axioms, const SymptomSet& some) const {
  return Present(symptoms_, some, [&](auto goals) { return subsets_.Entails(axioms, goals); });
}

// Emptiness spreads along existential restrictions, often round cycles. So these are the symptoms
// that are still there when no restriction leads to an empty class or from an unrelated one.
SymptomSet Evidence::Origins(const SymptomSet& open, const AxiomSet& removed) const {
  if (open.size() <= kSampleSize) return open;
  const Terms& terms = input_.ontology.terms();
  const std::vector<TermId> above = Reachable(TermsOf(GoalsOf(symptoms_, open)), [&](TermId named) {
    std::vector<TermId> parents;
    for (const auto [property, target] : usage_.ClaimsOf(named)) {
      if (!property) parents.push_back(target);
    }
    return parents;
  });
  const absl::flat_hash_set<TermId> related(above.begin(), above.end());
  for (const bool near : {true, false}) {
    AxiomSet axioms = Minus(input_.axioms, removed);
    std::erase_if(axioms, [&](AxiomId id) {
      const TermId axiom = input_.ontology.term(id);
      if (terms.kind(axiom) != Kind::kSubClassOf) return false;
      const TermId super = terms.operand(axiom, 1);
      return terms.kind(super) == Kind::kObjectSomeValuesFrom &&
             (usage_.IsEmpty(terms.operand(super, 1)) ||
              (near && !related.contains(terms.operand(axiom, 0))));
    });
    if (SymptomSet origins = PresentIn(axioms, open); !origins.empty()) return origins;
  }
  return open;
}

// Those that do not inherit from another are preferred, and the order of reading plays no part.
SymptomSet Evidence::Sample(SymptomSet candidates) const {
  absl::flat_hash_set<TermId> empty;
  for (const uint32_t at : candidates) {
    if (usage_.IsEmpty(symptoms_[at].subject)) empty.insert(symptoms_[at].subject);
  }
  std::vector<std::tuple<int, uint32_t, uint32_t>> keyed;
  for (const uint32_t at : candidates) {
    const TermId subject = symptoms_[at].subject;
    int inherits = 0;
    for (const auto [property, target] : usage_.ClaimsOf(subject)) {
      if (empty.contains(target)) inherits = std::max(inherits, property ? 1 : 2);
    }
    keyed.emplace_back(inherits, HashBytes(input_.ontology.terms().text(subject)), at);
  }
  std::ranges::sort(keyed);
  candidates.resize(std::min(candidates.size(), kSampleSize));
  for (size_t at = 0; at < candidates.size(); ++at) candidates[at] = std::get<2>(keyed[at]);
  std::ranges::sort(candidates);
  return candidates;
}

void Evidence::TraceNearby(const SymptomSet& sample, const AxiomSet& removed) {
  const auto near = subsets_.modules().Around(TermsOf(GoalsOf(symptoms_, sample)), removed);
  std::ranges::copy(SortedPrefix(near, kSurroundings), std::back_inserter(surroundings_));
  SortUnique(surroundings_);
  // Twice what it takes also shows which of the axioms have an alternative.
  size_t count = kFirstNeighbourhood;
  SymptomSet shown;
  for (bool all_before = false;; count *= 2) {
    shown = PresentIn(SortedPrefix(near, count), sample);
    if (count >= near.size() || all_before || (count >= kRecordable && !shown.empty())) break;
    all_before = shown == sample;
  }
  // Beyond its fragment, a logic may need an axiom where the semantics would do without it.
  const AxiomSet part = shown.empty() ? Minus(input_.axioms, removed) : SortedPrefix(near, count);
  if (shown.empty()) shown = sample;

  const size_t before = pool_.size();
  const auto proofs =
      part.size() <= kRecordable ? subsets_.Record(part, GoalsOf(symptoms_, shown)) : std::nullopt;
  if (proofs) std::ranges::copy(proofs->automaton.Axioms(), std::back_inserter(pool_));
  constexpr size_t kTestedOneByOne = 4;
  for (size_t tested = 0; !proofs && !shown.empty() && tested < kTestedOneByOne; ++tested) {
    const uint32_t symptom = shown[0];
    const Oracle oracle = OracleWithin(symptom, part);
    Avoid(symptom, oracle, removed);
    if (part.size() <= kRecordable) FindAlternatives(symptom, oracle);
    for (const AxiomSet& found : justifications_[symptom]) {
      pool_.insert(pool_.end(), found.begin(), found.end());
    }
    SortUnique(pool_);
    shown = Minus<uint32_t>(shown, PresentIn(Minus<AxiomId>(pool_, removed), shown));
    if (part.size() > kRecordable) break;
  }
  SortUnique(pool_);
  if (pool_.size() == before) return;
  SymptomSet all(symptoms_.size());
  std::iota(all.begin(), all.end(), 0);
  all = PresentIn(pool_, all);
  if (auto more = subsets_.Record(pool_, GoalsOf(symptoms_, all))) {
    recorded_ = std::move(more);
    recorded_symptoms_ = std::move(all);
  } else {
    // What the pool proves besides needs a reason too, or nothing would stand in its way.
    for (const uint32_t symptom : Sample(all)) Avoid(symptom, OracleWithin(symptom, pool_), {});
  }
}

Oracle Evidence::OracleWithin(uint32_t symptom, AxiomSet axioms) const {
  return {std::move(axioms),
          [this, symptom](const AxiomSet& some) { return !PresentIn(some, {symptom}).empty(); }};
}

// Returns whether the symptom is there without these axioms. If so, a justification shows it.
bool Evidence::Avoid(uint32_t symptom, const Oracle& oracle, const AxiomSet& removed) {
  const auto is_removed = [&](AxiomId id) { return std::ranges::binary_search(removed, id); };
  const auto avoids = [&](const AxiomSet& set) { return std::ranges::none_of(set, is_removed); };
  if (std::ranges::any_of(justifications_[symptom], avoids)) return true;
  const AxiomSet rest = Minus<AxiomId>(oracle.axioms, removed);
  if (!oracle.follows(rest)) return false;
  justifications_[symptom].push_back(ShrinkToJustification(oracle, rest));
  return true;
}

// After this, an axiom is in all known justifications only if the oracle needs it.
void Evidence::FindAlternatives(uint32_t symptom, const Oracle& oracle) {
  ELSAT_CHECK(!justifications_[symptom].empty());
  for (const AxiomId axiom : AxiomSet(justifications_[symptom].back()))
    Avoid(symptom, oracle, {axiom});
}

void Evidence::Assemble() {
  const TreeAutomaton none;
  const TreeAutomaton& proofs = recorded_ ? recorded_->automaton : none;
  TreeAutomaton::Builder builder;
  builder.AddStates(proofs.state_count());
  for (size_t at = 0; at < proofs.transition_count(); ++at) {
    const Transition one = proofs.transition(TransitionId(at));
    builder.AddTransition(one.head, one.premises, one.axioms, one.rule);
  }
  std::span<const StateId> goals = proofs.initial();
  for (uint32_t at = 0; at < symptoms_.size(); ++at) {
    StateId state;
    if (std::ranges::binary_search(recorded_symptoms_, at)) {
      const std::span<const StateId> own = goals.first(symptoms_[at].goals.size());
      goals = goals.subspan(own.size());
      ELSAT_CHECK(std::ranges::count(own, StateId()) == 0);
      builder.AddTransition(state = builder.AddState(), own, {}, RuleId(0));
    }
    if (!state && !justifications_[at].empty()) state = builder.AddState();
    for (const AxiomSet& axioms : justifications_[at])
      builder.AddTransition(state, {}, axioms, RuleId(0));
    builder.AddInitial(state);
  }
  automaton_ = builder.Build();
}

}  // namespace elsat
