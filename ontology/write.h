// Writes ontologies, and single terms in functional syntax.
#pragma once

#include <absl/functional/function_ref.h>

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "elsat/base/cancellation.h"
#include "elsat/ontology/io/iri.h"
#include "elsat/ontology/ontology.h"

namespace elsat {

// Takes the output piece by piece.
using TextSink = absl::FunctionRef<void(std::string_view)>;

// A term or axiom on one line, unless a literal has several. IRIs are abbreviated if `prefixes` is
// given, and `annotations` go on the axiom.
std::string ToFunctional(const Terms& terms, TermId term, const Prefixes* prefixes = nullptr,
                         TermId annotations = {});

struct AnnotatedAxiom {
  TermId axiom;
  TermId annotations;  // an Annotations term, or none

  friend bool operator==(AnnotatedAxiom, AnnotatedAxiom) = default;
};

// What a document is to hold. A caller may change all of it. New axioms and their annotations are
// made in the ontology's table of terms, and need not be added to the ontology.
struct OntologyContents {
  Document header;                     // its IRIs, prefixes, imports and annotations
  std::vector<AnnotatedAxiom> axioms;  // in any order, and perhaps with repeats
};

// All statements of all documents, with the prefixes of all, and the IRIs and annotations of the
// first. With `keep_imports`, only the first document's statements, and its imports. For nothing
// to be missing, load with LoadOptions::for_writing.
OntologyContents ContentsOf(const Ontology& ontology, bool keep_imports = false);

enum class OutputSyntax : uint8_t {
  kFunctional,
  kRdfXml,
  kTurtle,
  kNTriples,
  kOwlXml,
  kManchester,
  kObo,
  kOboGraphs,
};

struct WriteOptions {
  OutputSyntax syntax = OutputSyntax::kFunctional;
  int threads = 0;  // 0 is as many as there are cores; the text does not depend on it
  Cancellation cancellation;
};

// One kind of thing that a syntax cannot hold.
struct WritingLoss {
  std::string what;
  size_t count = 0;
  TermId first;  // an axiom that has it, or none for the header
};

// Writes the axioms entity by entity, in an order that depends only on what they say. Each entity
// that they use is declared, unless it may be left to an import. Where IRIs must be absolute, a
// name that is none, as in KRSS, is put under urn:elsat:name:. A character that no IRI may hold is
// percent-encoded. The sink is called by one thread at a time. If the syntax cannot spell the
// contents at all, an Error is thrown before anything is written.
std::vector<WritingLoss> WriteOntology(const Ontology& ontology, OntologyContents contents,
                                       const WriteOptions& options, TextSink sink);

// These write all of ContentsOf(ontology) on one thread. The first keeps the axioms in the order of
// their ids, and adds no declaration.
void WriteFunctional(const Ontology& ontology, TextSink sink);
void WriteTurtle(const Ontology& ontology, TextSink sink);
void WriteRdfXml(const Ontology& ontology, TextSink sink);

}  // namespace elsat
