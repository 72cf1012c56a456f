// Proofs by the Horn calculus.
#pragma once

#include <span>

#include "elsat/rules/interface/logic.h"
#include "elsat/rules/knowledge/knowledge.h"

namespace elsat::horn {

// Some proofs of each goal that follows by the calculus; not all, so this is meant for the axioms
// of one justification. No class of the source is unfolded.
Derivations Prove(const sroiq::KnowledgeSource& source, std::span<const Inclusion> goals,
                  const Cancellation& cancellation);

}  // namespace elsat::horn
