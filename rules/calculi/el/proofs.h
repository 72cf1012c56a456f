// Builds the derivation automata of EL subsumptions.
#pragma once

#include <memory>
#include <span>
#include <utility>

#include "elsat/rules/calculi/el/index/index.h"
#include "elsat/rules/interface/logic.h"

namespace elsat::el {

// Serves one state of the index. Goals share what has been recorded for earlier ones.
class Proofs {
 public:
  struct Goal {
    ConceptId sub;
    ConceptId super;
  };

  Proofs(const LogicInput& input, const Index& index);
  ~Proofs();

  Derivations Derive(std::span<const Goal> goals);

 private:
  struct Engine;

  const LogicInput& input_;
  const Index& index_;
  std::unique_ptr<Engine> engine_;
};

}  // namespace elsat::el
