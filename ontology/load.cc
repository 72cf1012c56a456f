#include "elsat/ontology/load.h"

#include <utility>

#include "elsat/ontology/functional/reader.h"

namespace elsat {

Ontology LoadSources(std::vector<Source> sources, const LoadOptions& options) {
  Ontology ontology;
  for (Source& source : sources) {
    Reading reading(std::move(source), ontology, options);
    ReadFunctional(reading);
  }
  return ontology;
}

Ontology LoadOntology(const std::vector<std::string>& paths, const LoadOptions& options) {
  std::vector<Source> sources;
  sources.reserve(paths.size());
  for (const std::string& path : paths) sources.push_back(Source::Open(path, options.cancellation));
  return LoadSources(std::move(sources), options);
}

Ontology ParseOntology(std::string_view text, std::string name, const LoadOptions& options) {
  std::vector<Source> sources;
  sources.push_back(Source::FromBytes(text, std::move(name), options.cancellation));
  return LoadSources(std::move(sources), options);
}

std::vector<StatedAxiom> LoadAxioms(Source source, Ontology& ontology, const LoadOptions& options) {
  std::vector<StatedAxiom> axioms;
  Reading reading(std::move(source), ontology, options, &axioms);
  ReadFunctional(reading);
  return axioms;
}

}  // namespace elsat
