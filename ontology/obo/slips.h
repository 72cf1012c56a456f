// Warnings of OBO clauses that do not mean what their author may think.
#pragma once

#include <vector>

#include "elsat/ontology/io/term_batch.h"
#include "elsat/ontology/obo/clause.h"

namespace elsat {

// For a clause that is a macro, unless macros are expanded or only written out again.
void WarnOfMacro(const OboClause& clause, const Reading& reading, TermBatch& batch);

// For a clause whose tag its stanza does not have.
void ReportStrayTag(const OboClause& clause, TermBatch& batch);

// Ends the clause, and warns of qualifiers that are close to a logical one.
std::vector<OboClause::Qualifier> CheckedQualifiers(OboClause& clause, TermBatch& batch);

}  // namespace elsat
