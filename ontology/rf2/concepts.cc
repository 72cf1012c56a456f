#include "elsat/ontology/rf2/concepts.h"

#include <charconv>
#include <string>

namespace elsat {

Rf2Concepts::Rf2Concepts(const Terms& terms) {
  for (size_t index = 0; index < terms.size(); ++index) {
    const TermId term(index);
    if (!IsEntity(terms.kind(term)) || !terms.text(term).starts_with(kSnomedIds)) continue;
    const std::string_view digits = terms.text(term).substr(kSnomedIds.size());
    uint64_t id = 0;
    const auto [end, error] = std::from_chars(digits.data(), digits.data() + digits.size(), id);
    if (error != std::errc() || end != digits.data() + digits.size() || digits[0] == '0') continue;
    const auto [known, is_new] = indexes_.try_emplace(id, entities_.size());
    (is_new ? entities_ : puns_[known->second]).push_back(term);
  }
}

void Rf2Concepts::Declare(std::span<const std::unique_ptr<Reading>> tables,
                          bool has_stated_relationships, const Workers& workers) const {
  if (tables.empty()) return;
  struct Listed {
    uint32_t index;
    uint32_t row;
    bool active;
  };
  const auto find = [&](Rf2Rows::Block block, std::vector<Listed>& found) {
    for (const Rf2Row& row : block) Prefetch(row.Id(0));
    for (const Rf2Row& row : block) found.push_back({IndexOf(row.Id(0)), row.number, row.active});
  };
  Rf2Rows rows(Rf2Kind::kConcepts, tables, workers);
  std::vector<bool> listed(size());
  const auto declare = [&](Reading& table, const std::vector<Listed>& found) {
    Terms& terms = table.terms();
    for (const Listed& one : found) {
      if (one.index == kUnmentioned) continue;
      terms.PrefetchTerm(Terms::Hash(Kind::kDeclaration, {&entities_[one.index], 1}),
                         Terms::Fetch::kSlot);
    }
    for (const auto& [index, row, active] : found) {
      const uint32_t line = rows.LineOf(row);
      if (index == kUnmentioned) {
        if (!active) continue;
        table.Omit(has_stated_relationships
                       ? "concepts with no OWL axiom, as in a release that has its definitions in "
                         "stated relationships"
                       : "active concepts that no axiom mentions",
                   line, has_stated_relationships);
        continue;
      }
      listed[index] = true;
      table.Add(terms.Make(Kind::kDeclaration, {entities_[index]}), line);
      if (const auto more = puns_.find(index); more != puns_.end()) {
        for (const TermId pun : more->second)
          table.Add(terms.Make(Kind::kDeclaration, {pun}), line);
      }
      if (active) continue;
      const TermId yes =
          terms.Literal("true", terms.Leaf(Kind::kDatatype, std::string(kXsd) + "boolean"));
      const TermId property =
          terms.Leaf(Kind::kAnnotationProperty, std::string(kOwl) + "deprecated");
      table.Add(terms.Make(Kind::kAnnotationAssertion,
                           {property, terms.Pun(Kind::kIri, entities_[index]), yes}),
                line);
    }
  };
  rows.Read<Listed>(find, declare);
  WarnOfUnlisted(listed, *tables.front());
}

// Without its base, an extension would be classified as if the base said nothing.
void Rf2Concepts::WarnOfUnlisted(const std::vector<bool>& listed, Reading& table) const {
  const Terms& terms = table.terms();
  size_t count = 0;
  TermId first;
  for (size_t index = 0; index < size(); ++index) {
    if (listed[index] || terms.kind(entities_[index]) != Kind::kClass) continue;
    if (count++ == 0) first = entities_[index];
  }
  if (count == 0) return;
  table.options().Warn(
      {table.source().name()},
      "the axioms use " + std::string(terms.text(first).substr(kSnomedIds.size())) +
          (count > 1 ? " and " + std::to_string(count - 1) + " more" : "") +
          ", which no table of concepts lists; if this is an extension or a Delta, give the "
          "release that it builds on too");
}

}  // namespace elsat
