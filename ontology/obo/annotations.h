// The OBO clauses and qualifiers that have no logical meaning, as OWL annotations.
#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "elsat/ontology/io/term_batch.h"
#include "elsat/ontology/obo/clause.h"
#include "elsat/ontology/obo/ids.h"

namespace elsat {

class OboAnnotations {
 public:
  using Ref = TermBatch::Ref;

  struct Annotation {
    Ref property;
    Ref value;
    Ref annotations;
  };

  OboAnnotations(const OboIds& ids, TermBatch& batch) : ids_(ids), batch_(batch) {}

  // Uses the clause up.
  Annotation OfClause(OboClause& clause);
  // An Annotations term with those of the qualifiers that shape no axiom and with `more`, or none.
  Ref OfQualifiers(std::span<const OboClause::Qualifier> qualifiers, std::vector<Ref> more = {});

  Ref Property(std::string_view tag);
  Ref Text(std::string_view text) { return batch_.TaggedLiteral(text, ""); }
  Ref Boolean(bool value);

 private:
  Ref Iri(const std::string& id) { return batch_.Leaf(Kind::kIri, ids_.Iri(id)); }
  Ref Note(std::string_view tag, Ref value) {
    return batch_.Make(Kind::kAnnotation, {Property(tag), value});
  }
  Annotation Synonym(OboClause& clause, std::vector<Ref>& notes);
  Annotation PropertyValue(OboClause& clause);

  const OboIds& ids_;
  TermBatch& batch_;
};

}  // namespace elsat
