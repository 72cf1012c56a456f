// What the tasks that write the whole ontology share.
#pragma once

#include "elsat/ontology/write.h"
#include "elsat/tools/command/session.h"

namespace elsat {

// The input's axioms under the header that the options ask for. It checks the format first.
OntologyContents ContentsToWrite(Session& session);

// Warns of what the input or the syntax loses, or with --strict throws Undecided and writes
// nothing.
void WriteContents(Session& session, OntologyContents contents);

}  // namespace elsat
