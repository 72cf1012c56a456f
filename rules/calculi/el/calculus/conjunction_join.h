// Finds the told conjunctions whose two operands both subsume a context's root.
#pragma once

#include <cstdint>
#include <span>

#include "elsat/engine/marked_set.h"
#include "elsat/rules/calculi/el/index/concept_graph.h"

namespace elsat::el {

// It joins many new subsumers at once, and from the smaller side. A concept like "finding" is in
// more conjunctions than a context has subsumers. So instead of reading that list, a sweep lets
// each subsumer look for its commoner partners.
class ConjunctionJoin {
 public:
  // Notes the next subsumer.
  [[gnu::always_inline]] void Arrive(ConceptId arrival, const ConceptGraph& concepts) {
    new_commoner_ += concepts.triggers(arrival, List::kCommoner).size();
    new_rarer_ += concepts.triggers(arrival, List::kRarer).size();
  }

  // Calls `found(operand, line)` for the conjunctions that the arrivals since the last call
  // complete, and perhaps for others that hold. All subsumers have arrived.
  void Join(MarkedSet<ConceptId>& subsumers, const ConceptGraph& concepts, auto found) {
    if (new_commoner_ + new_rarer_ != 0) {
      const auto holds = subsumers.probe();
      const std::span<const ConceptId> all = subsumers.members();
      if (new_rarer_ >= SweepCost()) {
        for (const ConceptId one : all) Scan(one, List::kCommoner, holds, concepts, found);
      } else {
        for (const ConceptId one : all.subspan(joined_)) {
          Scan(one, concepts.conjunctions(one), holds, found);
        }
      }
    }
    joined_ = subsumers.members().size();
    old_commoner_ += new_commoner_;
    new_commoner_ = new_rarer_ = 0;
  }

  // Calls `found` for just the conjunctions that hold and have this operand.
  void FindAll(ConceptId operand, MarkedSet<ConceptId>& subsumers, const ConceptGraph& concepts,
               auto found) const {
    const auto holds = subsumers.probe();
    Scan(operand, List::kCommoner, holds, concepts, found);
    if (concepts.triggers(operand, List::kRarer).size() <= SweepCost()) {
      return Scan(operand, List::kRarer, holds, concepts, found);
    }
    for (const ConceptId one : subsumers.members()) {
      for (const Trigger& line : concepts.triggers(one, List::kCommoner)) {
        if (line.partner() == operand) found(one, line);
      }
    }
  }

  [[gnu::always_inline]] static void Scan(ConceptId operand, List partners,
                                          MarkedSet<ConceptId>::Probe holds,
                                          const ConceptGraph& concepts, auto found) {
    Scan(operand, concepts.triggers(operand, partners), holds, found);
  }

 private:
  // Turning to another subsumer's list costs as much as reading this many lines of one.
  static constexpr size_t kLinesPerVisit = 8;

  [[gnu::always_inline]] static void Scan(ConceptId operand, std::span<const Trigger> lines,
                                          MarkedSet<ConceptId>::Probe holds, auto found) {
    for (const Trigger& line : lines) {
      if (holds(line.partner())) [[unlikely]] {
        found(operand, line);
      }
    }
  }

  // Of the subsumers that have been joined.
  size_t SweepCost() const { return old_commoner_ + kLinesPerVisit * joined_; }

  uint32_t joined_ = 0;  // among this many subsumers, all conjunctions have been found
  // The lengths of their lists, and of those of the later ones.
  uint32_t old_commoner_ = 0;
  uint32_t new_commoner_ = 0;
  uint32_t new_rarer_ = 0;
};

}  // namespace elsat::el
