#include "elsat/ontology/analysis/coverage.h"

#include <algorithm>
#include <array>

namespace elsat {
namespace {

// By TermId.
constexpr auto kBuiltIns = std::to_array<std::string_view>(
    {"owl:Thing", "owl:Nothing", "owl:topObjectProperty", "owl:bottomObjectProperty",
     "owl:topDataProperty", "owl:bottomDataProperty"});

}  // namespace

Fragment::Fragment(const std::vector<std::string>& constructs) {
  built_ins_.set(kThing.index());
  for (const std::string& name : constructs) {
    if (!IsConstruct(name)) throw Error("OWL has no construct \"" + name + '"');
    if (const std::optional<Kind> kind = KindNamed(name)) {
      kinds_.set(static_cast<size_t>(*kind));
    } else {
      built_ins_.set(std::ranges::find(kBuiltIns, name) - kBuiltIns.begin());
    }
  }
}

bool Fragment::IsConstruct(std::string_view name) {
  return KindNamed(name) || std::ranges::count(kBuiltIns, name) != 0;
}

std::string Fragment::Judge(const Terms& terms, TermId term) const {
  if (term.index() < built_ins_.size()) {
    return built_ins_[term.index()] ? "" : std::string(kBuiltIns[term.index()]);
  }
  const Kind kind = terms.kind(term);
  const bool covered = kind <= Kind::kFacet || kinds_[static_cast<size_t>(kind)];
  return covered ? "" : std::string(InfoOf(kind).name);
}

std::vector<Gap> Fragment::Gaps(const Ontology& ontology, std::span<const AxiomId> axioms) const {
  GapFinder finder(ontology.terms());
  for (const AxiomId axiom : axioms) {
    finder.Inspect(ontology.term(axiom), Polarity::kPositive, ontology.place(axiom),
                   [&](TermId term, Polarity) { return Judge(ontology.terms(), term); });
  }
  return finder.gaps();
}

std::vector<Gap> Fragment::GapsOf(const Terms& terms, TermId expression) const {
  GapFinder finder(terms);
  finder.Inspect(expression, Polarity::kPositive, Place(),
                 [&](TermId term, Polarity) { return Judge(terms, term); });
  return finder.gaps();
}

bool Fragment::Covers(const Ontology& ontology) const {
  const Terms& terms = ontology.terms();
  GapFinder finder(terms);
  for (size_t at = 0; at < ontology.axiom_count() && finder.gaps().empty(); ++at) {
    const TermId axiom = ontology.term(AxiomId(at));
    if (!IsLogicalAxiom(terms.kind(axiom))) continue;
    finder.Inspect(axiom, Polarity::kPositive, Place(),
                   [&](TermId term, Polarity) { return Judge(terms, term); });
  }
  return finder.gaps().empty();
}

}  // namespace elsat
