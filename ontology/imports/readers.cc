#include "elsat/ontology/imports/readers.h"

#include "elsat/ontology/functional/reader.h"
#include "elsat/ontology/krss/reader.h"
#include "elsat/ontology/manchester/reader.h"
#include "elsat/ontology/obo/reader.h"
#include "elsat/ontology/obographs/reader.h"
#include "elsat/ontology/rdf/reader.h"
#include "elsat/ontology/xml/owl_reader.h"

namespace elsat {

Completion StartReading(Reading& reading, Syntax syntax) {
  switch (syntax) {
    case Syntax::kRdfXml:
      return ReadRdfXml(reading);
    case Syntax::kTurtle:
      return ReadTurtle(reading);
    case Syntax::kManchester:
      return ReadManchester(reading);
    case Syntax::kOboGraphs:
      return ReadOboGraphs(reading);
    case Syntax::kFunctional:
      ReadFunctional(reading);
      break;
    case Syntax::kObo:
      return ReadObo(reading);
    case Syntax::kOwlXml:
      ReadOwlXml(reading);
      break;
    case Syntax::kKrss:
      ReadKrss(reading);
      break;
    case Syntax::kRf2:
      break;
  }
  return {};
}

}  // namespace elsat
