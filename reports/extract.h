// A new ontology, made of terms from another.
#pragma once

#include <absl/container/flat_hash_map.h>

#include <span>

#include "elsat/ontology/ontology.h"
#include "elsat/ontology/write.h"
#include "elsat/reports/format.h"

namespace elsat {

// It has the prefixes of the source, and declares and labels each entity that is copied.
class Extract {
 public:
  explicit Extract(const Ontology& source);

  // The copy of a term of the source, or none for none.
  TermId Copy(TermId term);
  // Adds an axiom over copies.
  void State(Kind kind, std::initializer_list<TermId> operands);
  // Adds axioms of the source with their annotations, after all their declarations.
  void Restate(std::span<const AxiomId> axioms);

  Ontology Take() { return std::move(result_); }

 private:
  void Introduce(TermId entity, TermId copy);

  const Ontology& source_;
  Ontology result_;
  Place place_;
  absl::flat_hash_map<TermId, TermId> copies_;
};

bool IsOntologySyntax(Format format);
void WriteAs(Format syntax, const Ontology& ontology, TextSink sink);

}  // namespace elsat
