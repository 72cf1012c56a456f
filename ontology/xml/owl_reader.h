// Reads a document in OWL/XML.
#pragma once

#include "elsat/ontology/io/reading.h"

namespace elsat {

void ReadOwlXml(Reading& reading);

}  // namespace elsat
