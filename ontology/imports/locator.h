// Says in which local file an import is.
#pragma once

#include <map>
#include <optional>
#include <span>
#include <string>

#include "elsat/ontology/imports/neighbours.h"
#include "elsat/ontology/xml/catalog.h"

namespace elsat {

struct WantedImport {
  std::string iri;
  Place place;
  FileId root;  // the given file that led to the importing one
};

class ImportLocator {
 public:
  ImportLocator(const Ontology& ontology, const LoadOptions& options);

  // The path that a catalog gives, or that the IRI is. There may be no such file.
  std::optional<std::string> Named(const WantedImport& import);
  // A file with that IRI in or below the folder of the importing file, or of the given one.
  std::optional<std::string> Nearby(const WantedImport& import);

  // Says where each was sought, and what to do.
  Error Missing(std::span<const WantedImport> imports);

 private:
  const std::string& PathOf(FileId file) const { return ontology_.documents()[file.index()].path; }
  std::optional<std::string> InCatalogs(const WantedImport& import);
  std::string CatalogPathOf(FileId file) const;
  const Catalog& CatalogAt(const std::string& path);

  const Ontology& ontology_;
  const LoadOptions& options_;
  std::map<std::string, Catalog> catalogs_;
  Neighbours neighbours_;
};

}  // namespace elsat
