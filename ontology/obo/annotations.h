// The OBO clauses and qualifiers that have no logical meaning, as OWL annotations.
#pragma once

#include <array>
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

  // The OWL API gives a label to the property of each tag that is used, and so does a reading for
  // writing.
  OboAnnotations(const Reading& reading, const OboIds& ids, TermBatch& batch)
      : ids_(ids), batch_(batch), labels_vocabulary_(reading.options().for_writing) {}

  // Uses the clause up.
  Annotation OfClause(OboClause& clause);
  // An Annotations term with those of the qualifiers that shape no axiom and with `more`, or none.
  Ref OfQualifiers(std::span<const OboClause::Qualifier> qualifiers, std::vector<Ref> more = {});

  // Adds the axioms of a subsetdef or a synonymtypedef.
  void DefineSubsetOrSynonymType(OboClause& clause);
  // Asserts the annotation that a tag stands for.
  void Describe(Ref subject, std::string_view tag, Ref value, uint32_t line);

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
  bool labels_vocabulary_;
  std::array<bool, 64> labelled_ = {};  // by the place in OboProperties
};

}  // namespace elsat
