// An OASIS XML catalog, which says in which file an imported ontology is.
#pragma once

#include <absl/container/flat_hash_map.h>

#include <optional>
#include <string>
#include <vector>

#include "elsat/base/cancellation.h"

namespace elsat {

// Knows uri, rewriteURI, their twins for system ids, group, nextCatalog and xml:base.
class Catalog {
 public:
  Catalog() = default;
  Catalog(const std::string& path, const Cancellation& cancellation);

  // The absolute IRI that the catalog gives for this one: by the first entry with that name, else
  // by the longest rewrite that fits.
  std::optional<std::string> Resolve(const std::string& iri) const;

 private:
  class Parser;
  struct Rewrite {
    std::string start;
    std::string replacement;
  };

  absl::flat_hash_map<std::string, std::string> entries_;
  std::vector<Rewrite> rewrites_;
  std::vector<std::string> paths_;  // of this catalog, and of those that it names
};

}  // namespace elsat
