// What no ontology should entail, as goals that can be asked again of other axioms.
#pragma once

#include <absl/functional/function_ref.h>

#include <algorithm>
#include <span>
#include <vector>

#include "elsat/reasoner/diagnose/diagnosis.h"
#include "elsat/reasoner/reasoner.h"

namespace elsat {

struct Symptom {
  Failure::Kind kind;
  TermId subject;                // the class or property; of two equivalent classes, the first
  std::vector<Inclusion> goals;  // it is there if all of these follow
};

// An inconsistency is the only one. Otherwise the equivalences come last.
std::vector<Symptom> FindSymptoms(Reasoner& reasoner, const DiagnoseOptions& options);

// Some symptoms by their positions, ascending.
using SymptomSet = std::vector<uint32_t>;

std::vector<Inclusion> GoalsOf(std::span<const Symptom> symptoms, const SymptomSet& some);

// Those of `some` that are there if `entails` decides their goals.
SymptomSet Present(std::span<const Symptom> symptoms, const SymptomSet& some,
                   absl::FunctionRef<std::vector<bool>(std::span<const Inclusion>)> entails);

template <typename Member>
std::vector<Member> Minus(std::span<const Member> all, const std::vector<Member>& some) {
  std::vector<Member> rest;
  std::ranges::set_difference(all, some, std::back_inserter(rest));
  return rest;
}

}  // namespace elsat
