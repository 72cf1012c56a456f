// The ids of OBO Graphs as IRIs, and its "meta" objects as annotations.
#pragma once

#include <string>
#include <vector>

#include "elsat/ontology/io/iri.h"
#include "elsat/ontology/io/reading.h"
#include "elsat/ontology/obo/ids.h"
#include "elsat/ontology/obographs/json.h"

namespace elsat {

class GraphMeta {
 public:
  struct Note {
    TermId property;
    TermId value;
    TermId annotations;
    uint32_t line;
  };

  explicit GraphMeta(Reading& reading) : reading_(reading), terms_(reading.terms()) {}

  // Makes the prefixes of a JSON-LD context known.
  void ReadContext(const JsonValue& context);
  // An id is an IRI, a CURIE of the context, or an OBO id.
  std::string Iri(const std::string& id) const { return ids_.Iri(id); }
  TermId Named(Kind kind, const std::string& id) { return terms_.Leaf(kind, Iri(id)); }

  // With `of_node`, only those that the options keep.
  std::vector<Note> NotesOf(const JsonValue& meta, bool of_node);
  // The same as Annotation terms, and as one Annotations term or none.
  std::vector<TermId> EachAnnotationOf(const JsonValue& meta);
  TermId AnnotationsOf(const JsonValue& meta) {
    return reading_.Annotations(EachAnnotationOf(meta));
  }

 private:
  std::string PropertyOf(const JsonValue& item) const;
  Note NoteOf(const std::string& property, const JsonValue& item);

  Reading& reading_;
  Terms& terms_;
  OboIds ids_;
};

}  // namespace elsat
