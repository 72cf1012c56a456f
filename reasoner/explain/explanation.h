// Why a consequence holds, as plain values that know no logic and outlive the reasoner.
#pragma once

#include <cstdint>
#include <functional>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "elsat/automata/circuit.h"
#include "elsat/automata/export.h"
#include "elsat/automata/minimal/oracle.h"
#include "elsat/engine/derivations.h"
#include "elsat/reasoner/explain/steps.h"
#include "elsat/reasoner/explain/weighing.h"

namespace elsat {

// A class or an expression that an answer speaks of.
struct Subject {
  std::string text;
  std::string iri;        // empty for an expression
  bool property = false;  // it stands for whatever has this object property
};

struct Question {
  Subject sub;
  Subject super;
  std::string claim;  // what the two stand for in a logic without classes; else empty
};

// Justifications or repairs, smallest first.
struct SetList {
  enum class End : uint8_t { kComplete, kLimit, kInterrupted };

  std::vector<AxiomSet> sets;
  End end = End::kComplete;
};

// What helps when A is not under B.
struct NearMiss {
  struct Conjunct {
    std::string text;
    bool holds = false;
  };
  // A way to be under B.
  struct Definition {
    AxiomId axiom;  // none if the question itself spells B out
    std::vector<Conjunct> conjuncts;
  };

  bool converse_holds = false;
  std::vector<Subject> shared_superclasses;  // the nearest ones
  std::vector<Definition> definitions;
};

// A part that was not asked for, or that was interrupted, has no value.
struct Explanation {
  // Whether no list was cut and no part is missing.
  bool complete() const;

  std::optional<Question> question;  // no value: why is the input inconsistent?
  bool entailed = false;
  SetList justifications;
  std::vector<Outline> outlines;  // one for each justification, or none at all
  std::optional<SetList> repairs;
  std::optional<AxiomSet> kernel;
  std::optional<Circuit> formula;
  std::optional<std::vector<ProofStep>> proof;
  std::optional<Weight> weight;
  std::optional<NearMiss> near_miss;
  std::map<AxiomId, AxiomText> axioms;  // all that the other members mention
  std::string interruption;             // why some work was given up, or empty
  bool trusted_suffice = false;         // the trusted axioms alone have this consequence
};

// Must be thread-safe.
using AxiomDescriber = std::function<AxiomText(AxiomId)>;

struct ExplainOptions {
  bool weighs_steps() const { return weighing && WeighsSteps(weighing->kind); }

  size_t limit = 5;  // for justifications and for repairs; 0 is all
  bool outlines = false;
  bool repairs = false;
  bool kernel = false;
  bool formula = false;
  bool proof = false;
  std::optional<Weighing> weighing;
  // Sees the unfinished explanation each time that it has gained a justification.
  std::function<void(const Explanation&)> on_justification;
  Cancellation cancellation;
  AxiomSet trusted;  // they stay in justifications and proofs, and are in no repair
};

// The derivations of the goal at this position alone. They refer to `all`.
Derivations DerivationsOfGoal(const Derivations& all, size_t goal);

// Explains the one goal of `derivations`. Running into a limit or a cancellation throws nothing:
// the result keeps what was found, and says so.
Explanation Explain(std::optional<Question> question, const Derivations& derivations,
                    const AxiomDescriber& describe, const ExplainOptions& options = {});

// The same without derivations, so with no proof and no outlines. The kernel is the union of the
// justifications. The formula and the weight are those of `behaviour`, or else of all
// justifications. A weight of steps is refused with an Error.
Explanation Explain(std::optional<Question> question, const Oracle& oracle,
                    const std::optional<TreeAutomaton>& behaviour, const AxiomDescriber& describe,
                    const ExplainOptions& options = {});

// The same, where `proofs_from` can record the proofs from one justification. It is told whether
// they are needed at any cost. The proof is the smallest from the justifications that are listed.
using ProofFinder = std::function<Derivations(const AxiomSet& justification, bool at_any_cost)>;
Explanation Explain(std::optional<Question> question, const Oracle& oracle,
                    const std::optional<TreeAutomaton>& behaviour, const ProofFinder& proofs_from,
                    const AxiomDescriber& describe, const ExplainOptions& options);

// Spells out the automaton for export.
LabelledAutomaton Label(const Derivations& derivations, const AxiomDescriber& describe);

}  // namespace elsat
