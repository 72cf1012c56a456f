// The files that one input stands for: itself, or those in a folder or an archive.
#pragma once

#include <string>
#include <vector>

#include "elsat/ontology/load.h"

namespace elsat {

struct Bundle {
  std::vector<Source> sources;
  bool has_stated_relationships = false;  // a table of RF2 that is not read
};

// The tables of an RF2 release. A folder of anything else is an Error.
Bundle OpenFolder(const std::string& path, const LoadOptions& options);

// Of an archive, the tables of an RF2 release, else all the ontologies. Of another file, itself.
Bundle Unbundle(Source source, const LoadOptions& options);

}  // namespace elsat
