#include "elsat/reasoner/explain/weighing.h"

#include <absl/container/flat_hash_map.h>
#include <absl/strings/numbers.h>

#include <algorithm>
#include <array>
#include <cmath>

#include "elsat/automata/bdd.h"
#include "elsat/automata/weights.h"
#include "elsat/reasoner/explain/counting.h"

namespace elsat {
namespace {

constexpr auto kNames = std::to_array<std::string_view>(
    {"fuzzy", "probability", "access", "sources", "cost", "confidence", "count"});

// Spreadsheets in many languages write a decimal comma, and those in others group digits by it.
std::optional<double> ParseNumber(std::string text, const Note& note) {
  if (const size_t comma = text.find(','); comma != std::string::npos) {
    if (comma > 0 && comma <= 3 && text[0] != '0' && text.size() == comma + 4) {
      throw Error(note.place, "the comma in the weight \"" + note.value +
                                  "\" may group digits or start the decimals; write a point for "
                                  "the decimals, and no other mark");
    }
    text[comma] = '.';
  }
  double number = 0;
  const bool hexadecimal = text.find_first_of("xX") != std::string::npos;
  if (hexadecimal || !absl::SimpleAtod(text, &number) || !std::isfinite(number)) return {};
  return number;
}

// A decimal, a percentage or a fraction that is not negative.
std::optional<double> ParseAmount(const Note& note) {
  const std::string& text = note.value;
  const size_t end = text.ends_with('%') ? text.size() - 1 : text.find('/');
  const std::optional<double> above = ParseNumber(text.substr(0, end), note);
  const std::optional<double> below = end == std::string::npos ? 1
                                      : text[end] == '%'       ? 100
                                                         : ParseNumber(text.substr(end + 1), note);
  if (!above || !below || *below <= 0 || *above < 0 || !std::isfinite(*above / *below)) return {};
  return std::abs(*above / *below);  // -0 is 0
}

double WeighBestProof(const TreeAutomaton& automaton, const Weighing& weighing,
                      const Cancellation& cancellation) {
  const auto number_of = BestNumbers(automaton, weighing);
  ConfidenceWeights confidences;
  if (weighing.kind == WeightKind::kConfidence) {
    return Behaviour(automaton, confidences, number_of, cancellation);
  }
  CostWeights costs;
  const double cost = Behaviour(automaton, costs, number_of, cancellation);
  if (std::isinf(cost) && !IsEmpty(automaton)) throw Undecided("the cost is past 1e308");
  return cost;
}

double WeighByNumbers(const TreeAutomaton& automaton, const Weighing& weighing,
                      const Cancellation& cancellation) {
  const bool fuzzy = weighing.kind == WeightKind::kFuzzy;
  absl::flat_hash_map<AxiomId, double> numbers;
  for (const AxiomId axiom : automaton.Axioms()) {
    const std::vector<Note> notes = weighing.notes_of(axiom);
    double& any = numbers[axiom] = notes.empty() ? 1 : 0;
    for (const Note& note : notes) {
      const double number = ParseDegree(note);
      any = fuzzy ? std::max(any, number) : any + (1 - any) * number;
    }
  }
  const auto number_of = [&](AxiomId axiom) { return numbers[axiom]; };
  FuzzyWeights degrees;
  return fuzzy ? Behaviour(automaton, degrees, number_of, cancellation)
               : Probability(automaton, number_of, cancellation);
}

// The groups or sources of an automaton's axioms, numbered in alphabetical order.
class Vocabulary {
 public:
  Vocabulary(const TreeAutomaton& automaton, const Weighing& weighing) {
    for (const AxiomId axiom : automaton.Axioms()) {
      for (const Note& note : notes_[axiom] = weighing.notes_of(axiom))
        words_.push_back(note.value);
    }
    SortUnique(words_);
  }

  bool Has(AxiomId axiom, std::string_view word) const {
    return std::ranges::count(notes_.at(axiom), word, &Note::value) > 0;
  }

  NumberSet NumbersOf(AxiomId axiom) const {
    NumberSet numbers;
    for (const Note& note : notes_.at(axiom)) {
      numbers.push_back(std::ranges::lower_bound(words_, note.value) - words_.begin());
    }
    SortUnique(numbers);
    return numbers;
  }

  std::vector<std::string> Spell(const NumberSet& numbers) const {
    std::vector<std::string> words;
    for (const uint32_t number : numbers) words.push_back(words_[number]);
    return words;
  }

 private:
  absl::flat_hash_map<AxiomId, std::vector<Note>> notes_;
  std::vector<std::string> words_;
};

Weight::Groups WeighByAccess(const TreeAutomaton& automaton, const Vocabulary& groups,
                             const Cancellation& cancellation) {
  AccessWeights access;
  const auto readers_of = [&](AxiomId axiom) -> AccessWeights::Value {
    NumberSet readers = groups.NumbersOf(axiom);
    if (readers.empty() || groups.Has(axiom, kEveryone)) return AccessWeights::One();
    return readers;
  };
  const AccessWeights::Value readers = Behaviour(automaton, access, readers_of, cancellation);
  return readers ? groups.Spell(*readers) : Weight::Groups{std::string(kEveryone)};
}

Weight::SourceSets WeighBySources(const TreeAutomaton& automaton, const Vocabulary& sources,
                                  const Cancellation& cancellation) {
  SourceWeights weights{cancellation};
  const auto sources_of = [&](AxiomId axiom) {
    SourceWeights::Value any;
    for (const uint32_t source : sources.NumbersOf(axiom)) any.push_back({source});
    return any.empty() ? SourceWeights::One() : any;
  };
  Weight::SourceSets sets;
  for (const NumberSet& set : Behaviour(automaton, weights, sources_of, cancellation)) {
    sets.push_back(sources.Spell(set));
  }
  std::ranges::sort(sets);
  return sets;
}

}  // namespace

std::string_view NameOf(WeightKind kind) { return kNames[static_cast<size_t>(kind)]; }

std::optional<WeightKind> WeightKindNamed(std::string_view name) {
  const auto* const found = std::ranges::find(kNames, name);
  if (found == kNames.end()) return std::nullopt;
  return static_cast<WeightKind>(found - kNames.begin());
}

double ParseDegree(const Note& note) {
  const std::optional<double> degree = ParseAmount(note);
  if (degree && *degree <= 1) return *degree;
  throw Error(note.place, "the weight \"" + note.value + "\" is no number from 0 to 1");
}

double ParseCost(const Note& note) {
  if (const std::optional<double> cost = ParseAmount(note)) return *cost;
  throw Error(note.place, "the cost \"" + note.value +
                              "\" is no number of 0 or more; write it as in 1234.5, with no unit");
}

std::function<double(AxiomId)> BestNumbers(const TreeAutomaton& automaton,
                                           const Weighing& weighing) {
  const bool cost = weighing.kind == WeightKind::kCost;
  absl::flat_hash_map<AxiomId, double> numbers;
  for (const AxiomId axiom : automaton.Axioms()) {
    std::vector<double> all;
    for (const Note& note : weighing.notes_of(axiom)) {
      all.push_back(cost ? ParseCost(note) : ParseDegree(note));
    }
    if (all.empty()) all.push_back(cost ? CostWeights::One() : ConfidenceWeights::One());
    numbers[axiom] = cost ? std::ranges::min(all) : std::ranges::max(all);
  }
  return [numbers = std::move(numbers)](AxiomId axiom) { return numbers.at(axiom); };
}

Weight Weigh(const TreeAutomaton& automaton, const Weighing& weighing,
             const Cancellation& cancellation) {
  const WeightKind kind = weighing.kind;
  if (kind == WeightKind::kFuzzy || kind == WeightKind::kProbability) {
    return {kind, WeighByNumbers(automaton, weighing, cancellation)};
  }
  if (PicksProof(kind)) return {kind, WeighBestProof(automaton, weighing, cancellation)};
  if (kind == WeightKind::kCount) return CountDerivations(automaton, cancellation);
  const Vocabulary vocabulary(automaton, weighing);
  if (kind == WeightKind::kAccess)
    return {kind, WeighByAccess(automaton, vocabulary, cancellation)};
  return {kind, WeighBySources(automaton, vocabulary, cancellation)};
}

}  // namespace elsat
