// The relation graph, written as it is worked out.
#pragma once

#include "elsat/base/workers.h"
#include "elsat/ontology/names.h"
#include "elsat/ontology/write.h"
#include "elsat/reasoner/release/relation_graph.h"
#include "elsat/reports/format.h"

namespace elsat {

// As text, TSV or JSON, sorted by IRIs. No edge has owl:Thing at an end. Returns their number.
size_t WriteRelations(const RelationGraph& graph, const Ontology& ontology, const Names& names,
                      bool indirect, Style style, const Workers& workers, TextSink sink);

}  // namespace elsat
