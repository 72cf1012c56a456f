// Reads ontologies: any supported syntax, packed or not, with their imports.
#pragma once

#include <functional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "elsat/base/cancellation.h"
#include "elsat/base/error.h"
#include "elsat/ontology/io/source.h"
#include "elsat/ontology/ontology.h"

namespace elsat {

struct LoadOptions {
  int threads = 0;      // 0 is as many as there are cores; the result does not depend on it
  std::string catalog;  // empty means the catalog-v001.xml beside each input, if there is one
  bool ignore_missing_imports = false;
  // Saves time and memory by keeping no annotation assertion but rdfs:label. Annotations on
  // logical axioms are always kept.
  bool labels_only = false;
  Cancellation cancellation;
  std::function<void(const Warning&)> warn;
  // Applies OBO's expand_assertion_to, expand_expression_to and treat-xrefs-as-*.
  bool expand_macros = false;
  // Also keeps what only a writer needs: all annotations, SWRL rules, and the axioms that the OWL
  // API makes of an OBO file's header and tags.
  bool for_writing = false;
  // A tag such as "de" or "en-GB". Labels in that language are shown where there are some.
  std::string language;
  // The IRIs of further annotation properties whose assertions `labels_only` keeps.
  std::vector<std::string> kept_annotations;
  // Gets the path of each file before it is read as an input, an import or a catalog. It may throw.
  std::function<void(const std::string& path)> on_read;

  void Warn(Location location, std::string message) const {
    if (warn) warn({std::move(location), std::move(message)});
  }
};

// An axiom that was read but is not part of the ontology.
struct StatedAxiom {
  TermId term;
  Place place;
};

// The files and all that they import, as one ontology. "-" is standard input, and a folder is a
// release in RF2.
Ontology LoadOntology(const std::vector<std::string>& paths, const LoadOptions& options = {});
// The same for files that are already open, as after a look at their content.
Ontology LoadSources(std::vector<Source> sources, const LoadOptions& options = {});
// The same for a document in memory. Messages call it `name`.
Ontology ParseOntology(std::string_view text, std::string name = "input",
                       const LoadOptions& options = {});

// The axioms of a further file in the order of their lines, declarations and annotation axioms
// included, and then those of its imports that the ontology does not hold. They are made in the
// ontology's term table and see its declarations, but are not added to it. The file becomes the
// ontology's next document, and those imports follow it.
std::vector<StatedAxiom> LoadAxioms(Source source, Ontology& ontology,
                                    const LoadOptions& options = {});

}  // namespace elsat
