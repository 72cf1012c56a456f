// Where a rule is applied, and how it concludes from any number of premises.
#pragma once

#include <vector>

#include "elsat/rules/calculi/horn/context.h"

namespace elsat::horn {

template <typename Out>
struct Site {
  Assertion Has(Atom atom) const { return Assertion::Has(id, atom); }

  Context& context;
  ContextId id;
  Out& out;
};

// What an inference rests on. It is only filled in for a recording.
struct Grounds {
  void Cite(const std::vector<AxiomId>& more) {
    axioms.insert(axioms.end(), more.begin(), more.end());
  }

  std::vector<Assertion> premises;
  std::vector<AxiomId> axioms;
};

template <typename Out>
void Conclude(Out& out, Assertion conclusion, Inference inference, auto find_grounds) {
  Grounds grounds;
  if constexpr (Out::kRecording) find_grounds(grounds);
  if constexpr (Out::kRecording) SortUnique(grounds.axioms);
  out.DeriveFrom(conclusion, inference, grounds.axioms, grounds.premises);
}

}  // namespace elsat::horn
