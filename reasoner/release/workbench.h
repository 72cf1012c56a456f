// An ontology on the side, in which expressions have names, so that any logic can classify them.
#pragma once

#include <absl/container/flat_hash_map.h>

#include <optional>
#include <vector>

#include "elsat/ontology/analysis/term_copier.h"
#include "elsat/reasoner/reasoner.h"

namespace elsat {

// Arguments are terms of the source, and results are terms of the bench, unless it says otherwise.
class Workbench {
 public:
  // It reasons with the logic and the threads of these options.
  Workbench(const Ontology& source, ReasonerOptions options);
  // With all that this reasons with, and its classes.
  explicit Workbench(Reasoner& reasoner);
  Workbench(const Workbench&) = delete;
  Workbench& operator=(const Workbench&) = delete;

  Ontology& ontology() { return ontology_; }
  TermId Copy(TermId term) { return copier_.Copy(term); }

  AxiomId Add(TermId axiom) { return ontology_.AddAxiom(Copy(axiom), place_); }
  // A class that is equivalent to the expression: itself, if it is named.
  TermId NameOf(TermId expression);
  // A new class that is equivalent to, or with kSubClassOf above, an expression of the bench.
  TermId NewClass(Kind relation, TermId expression);
  // The class of the source that a class of the bench is a copy of, or none.
  TermId OriginOf(TermId named) const;

  // No axiom may be added after this.
  Reasoner& reasoner();
  // Another, which does without some axioms.
  Reasoner Without(std::vector<AxiomId> excluded);

 private:
  const Terms& source_;
  ReasonerOptions options_;
  Ontology ontology_;
  Place place_;
  TermCopier copier_;
  absl::flat_hash_map<TermId, TermId> names_;
  absl::flat_hash_map<TermId, TermId> origins_;
  std::optional<Reasoner> reasoner_;
};

}  // namespace elsat
