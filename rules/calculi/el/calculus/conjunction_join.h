// Finds the told conjunctions whose two operands both subsume a context's root.
#pragma once

#include <cstdint>

#include "elsat/engine/marked_set.h"
#include "elsat/rules/calculi/el/index/concept_graph.h"

namespace elsat::el {

// It joins from the smaller side. A concept like "finding" is in more conjunctions than a context
// has subsumers. So instead of reading that list, a sweep lets each subsumer look for its commoner
// partners, which also serves all the subsumers that have been added but not yet applied.
class ConjunctionJoin {
 public:
  // Calls `found(operand, line)` for the conjunctions that `arrival` completes, and perhaps for
  // others that hold. It is the subsumer at that position, counted from 1.
  [[gnu::always_inline]] void Arrive(ConceptId arrival, uint32_t position,
                                     MarkedSet<ConceptId>& subsumers, const ConceptGraph& concepts,
                                     auto found) {
    const size_t commoner = concepts.triggers(arrival, List::kCommoner).size();
    const size_t rarer = concepts.triggers(arrival, List::kRarer).size();
    lines_in_sweep_ += commoner;
    if (commoner + rarer == 0 || position <= swept_) return;
    const auto holds = subsumers.probe();
    if (rarer <= SweepCost(subsumers)) {
      Scan(arrival, List::kCommoner, holds, concepts, found);
      Scan(arrival, List::kRarer, holds, concepts, found);
      return;
    }
    for (const ConceptId one : subsumers.members())
      Scan(one, List::kCommoner, holds, concepts, found);
    swept_ = subsumers.members().size();
  }

  // Calls `found` for just the conjunctions that hold and have this operand.
  void FindAll(ConceptId operand, MarkedSet<ConceptId>& subsumers, const ConceptGraph& concepts,
               auto found) const {
    const auto holds = subsumers.probe();
    Scan(operand, List::kCommoner, holds, concepts, found);
    if (concepts.triggers(operand, List::kRarer).size() <= SweepCost(subsumers)) {
      return Scan(operand, List::kRarer, holds, concepts, found);
    }
    for (const ConceptId one : subsumers.members()) {
      for (const Trigger& line : concepts.triggers(one, List::kCommoner)) {
        if (line.partner() == operand) found(one, line);
      }
    }
  }

  static void Scan(ConceptId operand, List partners, MarkedSet<ConceptId>::Probe holds,
                   const ConceptGraph& concepts, auto found) {
    for (const Trigger& line : concepts.triggers(operand, partners)) {
      if (holds(line.partner())) found(operand, line);
    }
  }

 private:
  // Turning to another subsumer's list costs as much as reading this many lines of one.
  static constexpr size_t kLinesPerVisit = 4;

  size_t SweepCost(const MarkedSet<ConceptId>& subsumers) const {
    return lines_in_sweep_ + kLinesPerVisit * subsumers.members().size();
  }

  uint32_t lines_in_sweep_ = 0;  // those that a sweep would read
  uint32_t swept_ = 0;           // among this many subsumers, all conjunctions have been found
};

}  // namespace elsat::el
