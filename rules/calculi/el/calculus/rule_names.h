// The inference rules of the EL calculus, as proofs name them.
#pragma once

#include <cstdint>
#include <vector>

#include "elsat/engine/derivations.h"

namespace elsat::el {

inline constexpr AxiomId kNoAxiom;

enum class Rule : uint8_t {
  kStart,
  kTold,
  kUnfolding,
  kTautology,
  kConjunction,
  kPartialConjunction,
  kDisjointness,
  kLink,
  kExistential,
  kEmptySuccessor,
  kChain,
  kSubRole,
  kNonempty,
  kNominalMerge,
  kNominalSubsumer,
  kAssumption,
  // How a question is answered.
  kGoal,
  kEmptyClass,
  kInconsistency,
};

// In the order of Rule.
inline std::vector<RuleInfo> RuleInfos() {
  return {
      {"start", "every class is under itself and under owl:Thing", true},
      {"axiom", "an axiom says so"},
      {"unfolding", "the same class, as it is written elsewhere", true},
      {"meaning", "this follows from what the expressions mean"},
      {"conjunction", "all of these hold together"},
      {"partial conjunction", "some operands of a conjunction hold", true},
      {"disjointness", "nothing is in two disjoint classes"},
      {"link", "an existential restriction has a witness", true},
      {"existential", "what is related to a class is related to its superclasses"},
      {"empty filler", "nothing is related to a member of an empty class"},
      {"chain", "these relations compose"},
      {"subproperty", "a property inclusion says so"},
      {"nonempty", "what an existing thing is related to exists too"},
      {"single instance", "a class that has an instance, and can have only this one, has this one"},
      {"individual", "what holds of an individual holds of a class that can have no other"},
      {"assumption", "a class without instances is under every class, so suppose it has one"},
      {"goal", "this is what was asked", true},
      {"unsatisfiable", "a class without instances is under every class"},
      {"inconsistent", "everything follows from a contradiction"},
  };
}

}  // namespace elsat::el
