#include "elsat/tools/reports/explain/excerpt.h"

#include <algorithm>
#include <array>
#include <map>
#include <vector>

namespace elsat {
namespace {

bool NeedsDeclaration(const Terms& terms, TermId term) {
  const auto in = [&](std::string_view space) { return terms.text(term).starts_with(space); };
  return IsEntity(terms.kind(term)) &&
         std::ranges::none_of(std::array{kOwl, kRdf, kRdfs, kXsd}, in);
}

// Copies `pending`, all their parts and their labels into `to`. Returns the copy of each.
std::map<TermId, TermId> CopyTerms(const Ontology& source, std::vector<TermId> pending, Terms& to) {
  const Terms& from = source.terms();
  std::map<TermId, TermId> copies;
  while (!pending.empty()) {
    const TermId term = pending.back();
    pending.pop_back();
    if (!term || !copies.try_emplace(term).second) continue;
    pending.insert(pending.end(), from.operands(term).begin(), from.operands(term).end());
    if (NeedsDeclaration(from, term)) pending.push_back(source.LabelLiteral(term));
  }
  // Operands have lower ids than their users.
  std::vector<TermId> operands;
  for (auto& [term, copy] : copies) {
    const Kind kind = from.kind(term);
    operands.clear();
    for (const TermId operand : from.operands(term)) operands.push_back(copies.at(operand));
    copy = kind == Kind::kNumber ? to.Number(from.number(term))
           : IsLeaf(kind)        ? to.Leaf(kind, from.text(term))
                                 : to.Make(kind, operands);
  }
  return copies;
}

}  // namespace

Ontology Excerpt(const Ontology& source, std::span<const AxiomId> axioms,
                 std::span<const TermId> also) {
  Ontology excerpt;
  const Place place{excerpt.AddDocument("")};
  for (const Document& document : source.documents()) {
    std::vector<Document::Prefix>& prefixes = excerpt.document(place.file).prefixes;
    prefixes.insert(prefixes.end(), document.prefixes.begin(), document.prefixes.end());
  }
  std::vector<TermId> wanted(also.begin(), also.end());
  for (const AxiomId axiom : axioms) {
    wanted.push_back(source.term(axiom));
    for (const Statement& statement : source.StatementsOf(axiom))
      wanted.push_back(statement.annotations);
  }
  Terms& terms = excerpt.terms();
  const std::map<TermId, TermId> copies = CopyTerms(source, wanted, terms);

  for (const auto& [term, copy] : copies) {
    if (!NeedsDeclaration(terms, copy)) continue;
    excerpt.AddAxiom(terms.Make(Kind::kDeclaration, {copy}), place);
    if (const TermId label = source.LabelLiteral(term)) {
      const TermId iri = terms.Pun(Kind::kIri, copy);
      excerpt.AddAxiom(terms.Make(Kind::kAnnotationAssertion, {kRdfsLabel, iri, copies.at(label)}),
                       place);
    }
  }
  for (const AxiomId axiom : axioms) {
    for (const auto& [where, annotations] : source.StatementsOf(axiom)) {
      excerpt.AddAxiom(copies.at(source.term(axiom)), place,
                       annotations ? copies.at(annotations) : TermId());
    }
  }
  return excerpt;
}

}  // namespace elsat
