#include "elsat/ontology/write.h"

#include <utility>

#include "elsat/ontology/output/writers.h"

namespace elsat {

OntologyContents ContentsOf(const Ontology& ontology, bool keep_imports) {
  OntologyContents contents;
  const std::vector<Document>& documents = ontology.documents();
  if (!documents.empty()) contents.header = documents[0];
  if (!keep_imports) contents.header.imports.clear();
  for (size_t index = 1; index < documents.size() && !keep_imports; ++index) {
    const std::vector<Document::Prefix>& more = documents[index].prefixes;
    contents.header.prefixes.insert(contents.header.prefixes.end(), more.begin(), more.end());
  }
  contents.axioms.reserve(ontology.axiom_count());
  for (size_t index = 0; index < ontology.axiom_count(); ++index) {
    const AxiomId axiom(index);
    for (const auto& [place, annotations] : ontology.StatementsOf(axiom)) {
      if (!keep_imports || ontology.IsOwn(place.file))
        contents.axioms.push_back({ontology.term(axiom), annotations});
    }
  }
  return contents;
}

std::vector<WritingLoss> WriteOntology(const Ontology& ontology, OntologyContents contents,
                                       const WriteOptions& options, TextSink sink) {
  const Outline outline(ontology, std::move(contents), options);
  Printer printer(outline, sink);
  switch (options.syntax) {
    case OutputSyntax::kFunctional:
      PrintFunctional(outline, printer);
      break;
    case OutputSyntax::kRdfXml:
      PrintRdfXml(outline, printer);
      break;
    case OutputSyntax::kTurtle:
      PrintTurtle(outline, printer);
      break;
    case OutputSyntax::kNTriples:
      PrintNTriples(outline, printer);
      break;
    case OutputSyntax::kOwlXml:
      PrintOwlXml(outline, printer);
      break;
    case OutputSyntax::kManchester:
      PrintManchester(outline, printer);
      break;
    case OutputSyntax::kObo:
      PrintObo(outline, printer);
      break;
    case OutputSyntax::kOboGraphs:
      PrintOboGraphs(outline, printer);
      break;
  }
  return printer.TakeLosses();
}

void WriteTurtle(const Ontology& ontology, TextSink sink) {
  WriteOntology(ontology, ContentsOf(ontology), {OutputSyntax::kTurtle, 1}, sink);
}

void WriteRdfXml(const Ontology& ontology, TextSink sink) {
  WriteOntology(ontology, ContentsOf(ontology), {OutputSyntax::kRdfXml, 1}, sink);
}

}  // namespace elsat
