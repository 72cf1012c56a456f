// Turns the events of an XML parser into triples.
#pragma once

#include <cstdint>
#include <memory>
#include <vector>

#include "elsat/ontology/io/reading.h"
#include "elsat/ontology/rdf/graph.h"
#include "elsat/ontology/xml/parser.h"

namespace elsat {

// What a document holds, or a part of it.
struct RdfXmlContent {
  std::unique_ptr<RdfGraph> graph;
  std::vector<Document::Prefix> prefixes;
  // The lines of the attributes that lack a namespace.
  std::vector<uint32_t> strays_of_root;
  std::vector<uint32_t> strays;
};

std::unique_ptr<XmlParser> MakeRdfXmlParser(const Reading& reading, RdfXmlContent& content);

}  // namespace elsat
