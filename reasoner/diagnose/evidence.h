// Why the symptoms are there, as one automaton: all of the reasons, or those of a sample.
#pragma once

#include <optional>
#include <span>
#include <vector>

#include "elsat/reasoner/diagnose/usage.h"
#include "elsat/reasoner/explain/subsets.h"

namespace elsat {

// Recording every proof of thousands of failures takes gigabytes, where one wrong edit is the usual
// cause. So in a large module, this finds the classes where the trouble starts, and records what
// the nearest axioms prove of a few of them. Every run is a real proof, but some may be missing.
class Evidence {
 public:
  // With `whole`, or if their module is small, it traces all symptoms at once.
  Evidence(Reasoner& reasoner, Subsets& subsets, const Usage& usage,
           std::span<const Symptom> symptoms, bool whole);

  // Whether every symptom is traced, and an axiom is in all of its runs only if it is needed.
  bool whole() const { return whole_; }
  // Whether, besides, no justification is missing.
  bool exhaustive() const { return exhaustive_; }
  // It has an initial state for each symptom, which is none until that is traced.
  const TreeAutomaton& automaton() const { return automaton_; }
  // All derivations of an unsatisfiable class or the clash, if they are recorded.
  std::optional<Derivations> DerivationsOf(uint32_t symptom) const;

  // Traces some of these symptoms, which are there without the removed axioms. Returns whether it
  // found more reasons.
  bool Extend(const SymptomSet& open, const AxiomSet& removed);

  // A quick test for a sample: whether these traced symptoms are all still there without the axiom,
  // by proofs that were too far away to be recorded.
  bool Outlive(const SymptomSet& traced, AxiomId axiom) const;

 private:
  bool IsModuleSmall(const SymptomSet& all);
  void TraceAll(const SymptomSet& all);
  SymptomSet PresentIn(const AxiomSet& axioms, const SymptomSet& some) const;
  SymptomSet Origins(const SymptomSet& open, const AxiomSet& removed) const;
  SymptomSet Sample(SymptomSet candidates) const;
  void TraceNearby(const SymptomSet& sample, const AxiomSet& removed);
  Oracle OracleWithin(uint32_t symptom, AxiomSet axioms) const;
  bool Avoid(uint32_t symptom, const Oracle& oracle, const AxiomSet& removed);
  void FindAlternatives(uint32_t symptom, const Oracle& oracle);
  void Assemble();

  const LogicInput& input_;
  Subsets& subsets_;
  const Usage& usage_;
  const std::span<const Symptom> symptoms_;
  bool whole_ = false;
  bool exhaustive_ = false;

  AxiomSet pool_;          // of a sample, the axioms that were seen to matter
  AxiomSet surroundings_;  // and those that are near it
  SymptomSet recorded_symptoms_;
  std::optional<Derivations> recorded_;  // for their goals
  // Where nothing is recorded, each symptom has justifications, and if all are traced, an oracle.
  std::vector<std::vector<AxiomSet>> justifications_;
  std::vector<Oracle> oracles_;
  TreeAutomaton automaton_;
};

}  // namespace elsat
