// Finds an ontology by its IRI among the files in a folder and below it, as Protégé does.
#pragma once

#include <map>
#include <string>
#include <string_view>
#include <vector>

#include "elsat/ontology/load.h"

namespace elsat {

// Without a last "#" or "/", in which the spellings of one ontology's IRI often differ.
std::string ComparableIri(std::string_view iri);

class Neighbours {
 public:
  explicit Neighbours(const LoadOptions& options) : cancellation_(options.cancellation) {}

  // The files with this version IRI, else those with this ontology IRI. The nearest is first, and
  // among equals the one that is named as the IRI ends.
  std::vector<std::string> Find(const std::string& iri, const std::string& folder);

 private:
  struct Identity {
    std::string ontology_iri;
    std::string version_iri;
    bool settled = false;  // whether reading more of the file would tell no more
  };

  const Identity& Identify(const std::string& path, const std::string& stem);
  Identity Read(std::string_view text, const std::string& path) const;

  Cancellation cancellation_;
  std::map<std::string, std::vector<std::string>> listings_;  // by folder
  std::map<std::string, Identity> identities_;                // by path
};

}  // namespace elsat
