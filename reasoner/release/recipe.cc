#include "elsat/reasoner/release/recipe.h"

#include <algorithm>

namespace elsat {
namespace {

TermId InferredMark(Terms& terms) {
  const TermId property =
      terms.Leaf(Kind::kAnnotationProperty, std::string(kOboInOwl) + "is_inferred");
  return terms.Make(Kind::kAnnotations,
                    {terms.Make(Kind::kAnnotation, {property, terms.Literal("true")})});
}

std::vector<TermId> ImportedAxioms(const Ontology& ontology) {
  const auto is_own = [&](const Statement& one) { return ontology.IsOwn(one.place.file); };
  std::vector<TermId> imported;
  for (const AxiomId axiom : LogicalAxioms(ontology)) {
    if (!std::ranges::all_of(ontology.StatementsOf(axiom), is_own)) {
      imported.push_back(ontology.term(axiom));
    }
  }
  return imported;
}

}  // namespace

void RequireAbsoluteIri(const std::string& option, const std::string& iri) {
  if (HasScheme(iri) && EscapedIri(iri) == iri) return;
  throw Error(option + " takes an absolute IRI, such as http://example.org/a.owl, not \"" + iri +
              '"');
}

OntologyContents Recipe::Start(const Ontology& ontology) const {
  OntologyContents contents = ContentsOf(ontology, keep_imports);
  if (!ontology_iri.empty()) {
    RequireAbsoluteIri("--ontology-iri", contents.header.ontology_iri = ontology_iri);
  }
  if (version_iri.empty()) return contents;
  if (contents.header.ontology_iri.empty()) {
    throw Error("the ontology has no IRI, so --version-iri needs --ontology-iri");
  }
  RequireAbsoluteIri("--version-iri", contents.header.version_iri = version_iri);
  return contents;
}

std::vector<TermId> ObjectPropertiesCalled(std::span<const std::string> words, const Names& names) {
  std::vector<TermId> properties;
  for (const std::string& name : words) {
    properties.push_back(names.Resolve(name, {Kind::kObjectProperty}));
  }
  SortUnique(properties);
  return properties;
}

void Recipe::Infer(Reasoner& reasoner, std::span<const TermId> properties, Draft& draft) const {
  const TermId marks = annotate_inferred ? InferredMark(reasoner.ontology().terms()) : TermId();
  AssertDirectEdges(reasoner, marks, draft);
  if (!properties.empty()) Materialize(reasoner, properties, marks, draft);
}

void Recipe::Finish(Ontology& ontology, const ReasonerOptions& options, Draft& draft) const {
  if (relax) Relax(ontology.terms(), !definitions_only, draft);
  if (reduce) {
    Reduce(ontology, options, keep_imports ? ImportedAxioms(ontology) : std::vector<TermId>(),
           !ignore_subproperties, draft);
  }
  if (base_iris.empty()) return;
  KeepBase(ontology.terms(), base_iris, draft);
  if (draft.empty()) throw Error("no entity's IRI starts with a prefix of --base-iri");
}

}  // namespace elsat
