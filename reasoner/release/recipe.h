// Which steps make a release, and the order in which they are taken.
#pragma once

#include <span>
#include <string>
#include <vector>

#include "elsat/ontology/names.h"
#include "elsat/reasoner/release/release.h"

namespace elsat {

struct Recipe {
  std::string ontology_iri;  // empty keeps that of the input
  std::string version_iri;
  bool keep_imports = false;
  std::vector<std::string> materialized;  // names of object properties
  bool annotate_inferred = false;
  bool relax = false;
  bool definitions_only = false;
  bool reduce = false;
  bool ignore_subproperties = false;
  std::vector<std::string> base_iris;

  // The ontology's axioms under the header that is asked for.
  OntologyContents Start(const Ontology& ontology) const;
  // For a reasoned release, once the ontology has passed Check.
  void Infer(Reasoner& reasoner, std::span<const TermId> properties, Draft& draft) const;
  // Relaxes, reduces, and keeps the base.
  void Finish(Ontology& ontology, const ReasonerOptions& options, Draft& draft) const;
};

// Ascending, and each once.
std::vector<TermId> ObjectPropertiesCalled(std::span<const std::string> words, const Names& names);

// Throws Error, which names the option, unless that is an absolute IRI.
void RequireAbsoluteIri(const std::string& option, const std::string& iri);

}  // namespace elsat
