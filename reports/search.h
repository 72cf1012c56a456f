// The entities that a search has found.
#pragma once

#include <string>
#include <vector>

#include "elsat/ontology/naming/search.h"

namespace elsat {

struct SearchReport {
  // Matches beyond `most` are only counted.
  std::string Text(size_t most) const;
  std::string Tsv() const;
  std::string Json() const;

  const Ontology& ontology;
  const Names& names;
  std::string text;
  std::vector<SearchMatch> matches;
};

}  // namespace elsat
