#include "elsat/reports/extract.h"

#include <algorithm>
#include <array>

#include "elsat/base/check.h"

namespace elsat {

Extract::Extract(const Ontology& source) : source_(source), place_{result_.AddDocument("")} {
  std::vector<Document::Prefix>& prefixes = result_.document(place_.file).prefixes;
  for (const Document& document : source.documents()) {
    prefixes.insert(prefixes.end(), document.prefixes.begin(), document.prefixes.end());
  }
}

TermId Extract::Copy(TermId term) {
  if (!term) return term;
  if (const auto known = copies_.find(term); known != copies_.end()) return known->second;
  const Terms& from = source_.terms();
  Terms& to = result_.terms();
  std::vector<TermId> operands;
  for (const TermId operand : from.operands(term)) operands.push_back(Copy(operand));
  const Kind kind = from.kind(term);
  const TermId copy = kind == Kind::kNumber ? to.Number(from.number(term))
                      : IsLeaf(kind)        ? to.Leaf(kind, from.text(term))
                                            : to.Make(kind, operands);
  copies_.emplace(term, copy);
  if (IsEntity(kind)) Introduce(term, copy);
  return copy;
}

void Extract::State(Kind kind, std::initializer_list<TermId> operands) {
  result_.AddAxiom(result_.terms().Make(kind, operands), place_);
}

void Extract::Restate(std::span<const AxiomId> axioms) {
  std::vector<std::pair<TermId, TermId>> statements;
  for (const AxiomId axiom : axioms) {
    const TermId copy = Copy(source_.term(axiom));
    for (const TermId annotations : source_.AnnotationsOf(axiom)) {
      statements.emplace_back(copy, Copy(annotations));
    }
  }
  for (const auto& [axiom, annotations] : statements) result_.AddAxiom(axiom, place_, annotations);
}

void Extract::Introduce(TermId entity, TermId copy) {
  const auto in = [&](std::string_view space) {
    return source_.terms().text(entity).starts_with(space);
  };
  const Kind kind = source_.terms().kind(entity);
  const bool built_in = kind == Kind::kDatatype || kind == Kind::kAnnotationProperty
                            ? std::ranges::any_of(std::array{kOwl, kRdf, kRdfs, kXsd}, in)
                            : entity <= kBottomDataProperty;
  if (built_in) return;
  State(Kind::kDeclaration, {copy});
  if (const TermId label = source_.LabelLiteral(entity)) {
    State(Kind::kAnnotationAssertion,
          {kRdfsLabel, result_.terms().Pun(Kind::kIri, copy), Copy(label)});
  }
}

bool IsOntologySyntax(Format format) { return format >= Format::kOfn; }

void WriteAs(Format syntax, const Ontology& ontology, TextSink sink) {
  ELSAT_CHECK(IsOntologySyntax(syntax));
  const auto write = syntax == Format::kOfn   ? WriteFunctional
                     : syntax == Format::kTtl ? WriteTurtle
                                              : WriteRdfXml;
  write(ontology, sink);
}

}  // namespace elsat
