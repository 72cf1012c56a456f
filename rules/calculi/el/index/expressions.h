// Turns class expressions and data ranges into concepts.
#pragma once

#include <span>
#include <vector>

#include "elsat/rules/calculi/el/index/data_ranges.h"
#include "elsat/rules/calculi/el/index/restrictions.h"

namespace elsat::el {

// An expression has two concepts. The asserted one is taken apart by the rules; the awaited one is
// put together by them, and axioms wait for it. So nothing is taken apart only because it was put
// together, and since that does not depend on what else is derived, it holds while recording too.
//
// An individual stands for its nominal. An expression outside EL is an opaque name, together with
// those of its consequences that EL can state.
class Expressions {
 public:
  // The classes become the first concepts, in their order.
  Expressions(const Terms& terms, std::span<const TermId> classes, Index& index);

  ConceptId Asserted(TermId expression);
  ConceptId Awaited(TermId expression);
  RoleId Role(TermId property) { return index_.roles.Of(property); }

  // sub ⊑ super, by that axiom.
  void Tell(ConceptId sub, TermId super, AxiomId axiom);
  void Tell(TermId sub, ConceptId super, AxiomId axiom);
  // ∃role.filler, awaited.
  ConceptId Having(RoleId role, ConceptId filler);

  // Gives a class an asserted concept of its own, for its definition to hang on: a class that was
  // derived from its definition need not unfold it again. Call before the class is first asserted.
  // Returns false if it has one already.
  bool SetApart(TermId defined_class);

  Restrictions& restrictions() { return restrictions_; }
  DataRanges& data() { return data_; }

 private:
  struct Concepts {
    ConceptId asserted;
    ConceptId awaited;
  };

  Concepts& ConceptsOf(TermId term);
  ConceptId MakeAsserted(TermId term);
  ConceptId MakeAwaited(TermId term);
  ConceptId Name(TermId term);
  ConceptId Fresh(TermId term, Nature nature);

  const Terms& terms_;
  Index& index_;
  Restrictions restrictions_;
  DataRanges data_;
  std::vector<Concepts> by_term_;
  absl::flat_hash_map<TermId, ConceptId> opaque_;
};

}  // namespace elsat::el
