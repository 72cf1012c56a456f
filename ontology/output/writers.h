// The writer of each syntax. It is defined in that syntax's folder.
#pragma once

#include "elsat/ontology/output/outline.h"
#include "elsat/ontology/output/printer.h"

namespace elsat {

void PrintFunctional(const Outline& outline, Printer& printer);
void PrintRdfXml(const Outline& outline, Printer& printer);
void PrintTurtle(const Outline& outline, Printer& printer);
void PrintNTriples(const Outline& outline, Printer& printer);
void PrintOwlXml(const Outline& outline, Printer& printer);
void PrintManchester(const Outline& outline, Printer& printer);
void PrintObo(const Outline& outline, Printer& printer);
void PrintOboGraphs(const Outline& outline, Printer& printer);

}  // namespace elsat
