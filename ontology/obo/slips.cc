#include "elsat/ontology/obo/slips.h"

#include <string>
#include <utility>

#include "elsat/ontology/io/scanner.h"
#include "elsat/ontology/obo/tags.h"

namespace elsat {

void WarnOfMacro(const OboClause& clause, const Reading& reading, TermBatch& batch) {
  if (reading.options().expand_macros || reading.options().for_writing) return;
  const std::string tag(clause.tag().starts_with("treat-") ? "treat-xrefs-as-*" : clause.tag());
  batch.Warn(clause.line(), "the macro " + tag + " is not applied; --expand-macros applies it");
}

void ReportStrayTag(const OboClause& clause, TermBatch& batch) {
  const std::string_view meant = NearestOboTag(clause.tag());
  std::string message = "OBO has no tag " + Excerpt(clause.tag());
  if (meant == clause.tag()) message += " in this kind of stanza";
  message += ", so it is read as an annotation";
  if (!meant.empty() && meant != clause.tag()) message += "; is it " + Excerpt(meant) + "?";
  batch.Warn(clause.line(), std::move(message));
  if (IsLogicalOboTag(meant)) batch.Omit(kMisspeltOboTags, clause.line());
}

std::vector<OboClause::Qualifier> CheckedQualifiers(OboClause& clause, TermBatch& batch) {
  std::vector<OboClause::Qualifier> qualifiers = clause.Qualifiers();
  for (const OboClause::Qualifier& qualifier : qualifiers) {
    const std::string_view meant = NearestLogicalQualifier(qualifier.name);
    if (meant.empty() || meant == qualifier.name) continue;
    batch.Warn(clause.line(), "the qualifier " + Excerpt(qualifier.name) +
                                  " is read as an annotation; is it " + Excerpt(meant) + "?");
  }
  return qualifiers;
}

}  // namespace elsat
