// Weighs a consequence by what has been noted on its axioms.
#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

#include "elsat/automata/tree_automaton.h"
#include "elsat/base/cancellation.h"
#include "elsat/base/error.h"

namespace elsat {

enum class WeightKind : uint8_t {
  kFuzzy,
  kProbability,
  kAccess,
  kSources,
  kCost,
  kConfidence,
  kCount
};

// As --weigh has it, such as "fuzzy", and back.
std::string_view NameOf(WeightKind kind);
std::optional<WeightKind> WeightKindNamed(std::string_view name);

// Whether an axiom counts each time that a proof uses it. Such a weight is one of the derivations
// in a calculus, so the justifications do not determine it.
constexpr bool WeighsSteps(WeightKind kind) { return kind >= WeightKind::kCost; }
// Whether it is the weight of one best proof.
constexpr bool PicksProof(WeightKind kind) {
  return kind == WeightKind::kCost || kind == WeightKind::kConfidence;
}
constexpr bool NeedsProperty(WeightKind kind) {
  return kind != WeightKind::kSources && kind != WeightKind::kCount;
}

// Whether weighing takes time polynomial in the automaton.
constexpr bool IsPolynomial(WeightKind kind) {
  return kind == WeightKind::kFuzzy || kind == WeightKind::kAccess || PicksProof(kind);
}

// A number, a group or a source, as it was written.
struct Note {
  std::string value;
  Location place;
};

struct Weighing {
  WeightKind kind = WeightKind::kFuzzy;
  // An axiom's notes are alternatives. One that has none always holds. Must be thread-safe.
  std::function<std::vector<Note>(AxiomId)> notes_of;
};

// The statements of an axiom are alternatives, so one without notes makes it hold always.
std::vector<Note> NotesOfAlternatives(const auto& statements, auto notes_on) {
  std::vector<Note> notes;
  for (const auto& statement : statements) {
    const std::vector<Note> more = notes_on(statement);
    if (more.empty()) return {};
    notes.insert(notes.end(), more.begin(), more.end());
  }
  return notes;
}

// The group that stands for everyone.
inline constexpr std::string_view kEveryone = "*";

struct Weight {
  using Groups = std::vector<std::string>;
  using SourceSets = std::vector<std::vector<std::string>>;

  WeightKind kind = WeightKind::kFuzzy;
  // Lists are sorted. The cost of what does not follow is infinite.
  std::variant<double, Groups, SourceSets> value;
  std::string count;  // for that kind, the exact number in decimal digits, or "infinite"
};

// The number from 0 to 1 that a note gives, as a decimal or a fraction. Throws an Error otherwise.
double ParseDegree(const Note& note);
// The same for a number that is not negative.
double ParseCost(const Note& note);

// For a cost or a confidence, the number of each of the automaton's axioms: its best alternative.
std::function<double(AxiomId)> BestNumbers(const TreeAutomaton& automaton,
                                           const Weighing& weighing);

Weight Weigh(const TreeAutomaton& automaton, const Weighing& weighing,
             const Cancellation& cancellation = {});

}  // namespace elsat
