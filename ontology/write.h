// Writes ontologies, and single terms in functional syntax.
#pragma once

#include <absl/functional/function_ref.h>

#include <string>
#include <string_view>

#include "elsat/ontology/io/iri.h"
#include "elsat/ontology/ontology.h"

namespace elsat {

// Takes the output piece by piece.
using TextSink = absl::FunctionRef<void(std::string_view)>;

// A term or axiom on one line, unless a literal has several. IRIs are abbreviated if `prefixes` is
// given, and `annotations` go on the axiom.
std::string ToFunctional(const Terms& terms, TermId term, const Prefixes* prefixes = nullptr,
                         TermId annotations = {});

// These write all axioms as one document, in the order of their ids, with the annotations of each
// statement. It has the prefixes of all documents, and the IRIs and annotations of the first, if
// there is one. It imports nothing. A name that is no absolute IRI, as in KRSS, is put under
// urn:elsat:name: in RDF, and a character that no IRI may hold is percent-encoded.
void WriteFunctional(const Ontology& ontology, TextSink sink);
// RDF cannot tell the kinds of names apart, so these declare each entity that an axiom uses.
void WriteTurtle(const Ontology& ontology, TextSink sink);
void WriteRdfXml(const Ontology& ontology, TextSink sink);

}  // namespace elsat
