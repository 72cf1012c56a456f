// What a new version of an ontology gains and loses, and what a cheaper logic misses.
#pragma once

#include <vector>

#include "elsat/ontology/names.h"
#include "elsat/ontology/write.h"
#include "elsat/reasoner/release/difference.h"
#include "elsat/reports/format.h"

namespace elsat {

// What is gained, in the terms of the new version, or lost, in those of the old.
struct Changes {
  const Ontology& ontology;
  const Names& names;
  Surplus surplus;
  std::vector<AxiomSet> causes;  // of the first direct ones, which are those that a person is shown
};

// As text, Markdown, TSV or JSON.
void WriteDifference(const Changes& gained, const Changes& lost, Style style, TextSink sink);
// What one logic finds and the `lesser` misses, in the same formats.
void WriteMissed(const Changes& missed, const std::string& lesser, Style style, TextSink sink);

}  // namespace elsat
