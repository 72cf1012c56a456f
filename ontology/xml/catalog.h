// An OASIS XML catalog, which says in which file an imported ontology is.
#pragma once

#include <absl/container/flat_hash_map.h>

#include <array>
#include <optional>
#include <string>
#include <vector>

#include "elsat/ontology/load.h"

namespace elsat {

// What Protégé writes beside an ontology.
inline constexpr const char* kDefaultCatalog = "catalog-v001.xml";

// Follows section 7.2 of "XML Catalogs", version 1.1, by Norman Walsh.
class Catalog {
 public:
  // Reads the file, and all the local catalogs that it leads to.
  Catalog(const std::string& path, const LoadOptions& options);

  // The absolute IRI that the catalog gives for this one as a URI, else as a system id.
  std::optional<std::string> Resolve(const std::string& iri) const;

 private:
  class Parser;
  struct Rule {
    std::string key;
    std::string target;
  };
  // Either for URIs or for system ids.
  struct Entries {
    absl::flat_hash_map<std::string, std::string> exact;
    std::vector<Rule> rewrites;
    std::vector<Rule> suffixes;
    std::vector<Rule> delegates;  // their targets are paths
  };
  struct File {
    std::array<Entries, 2> entries;
    std::vector<std::string> next;  // paths
  };

  std::optional<std::string> Resolve(const std::string& iri, size_t sort) const;

  std::string first_;
  absl::flat_hash_map<std::string, File> files_;  // by path
};

}  // namespace elsat
