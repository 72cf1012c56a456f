// Derivations where recording them all at once is too much.
//
// Without subsumption, a few unions can multiply into millions of clauses. But the verdicts stay
// cheap, so they can find the justifications, and each of those alone is quick to record. The
// result holds every justification, and lacks only proofs that use more axioms than they need.
#pragma once

#include <functional>
#include <memory>
#include <span>

#include "elsat/rules/interface/logic.h"

namespace elsat::alch {

// Asks the logic for each goal alone.
Derivations DeriveOneByOne(Logic& logic, std::span<const Inclusion> goals);

// `make` gives the logic for some of the axioms, which must record whatever it takes.
Derivations DerivePiecemeal(const LogicInput& input, Inclusion goal,
                            const std::function<std::unique_ptr<Logic>(const LogicInput&)>& make);

}  // namespace elsat::alch
