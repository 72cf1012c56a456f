#include "elsat/ontology/analysis/coverage.h"

#include <algorithm>

#include "elsat/ontology/analysis/axiom_reader.h"

namespace elsat {
namespace {

// By TermId.
constexpr auto kBuiltIns = std::to_array<std::string_view>(
    {"owl:Thing", "owl:Nothing", "owl:topObjectProperty", "owl:bottomObjectProperty",
     "owl:topDataProperty", "owl:bottomDataProperty"});

}  // namespace

Coverage::Coverage(const Ontology& ontology, std::span<const Limitation> table)
    : ontology_(ontology), terms_(ontology.terms()) {
  for (const Limitation row : table) limitations_[static_cast<size_t>(row.kind)] = row;
}

Coverage::Coverage(const Ontology& ontology, const std::vector<std::string>& constructs)
    : ontology_(ontology), terms_(ontology.terms()) {
  for (size_t kind = static_cast<size_t>(Kind::kFacet) + 1; kind < kKindCount; ++kind) {
    limitations_[kind] = {static_cast<Kind>(kind), Support::kNowhere};
  }
  uncovered_built_ins_.set().reset(kThing.index());
  for (const std::string& name : constructs) {
    if (!IsConstruct(name)) throw Error("OWL has no construct \"" + name + '"');
    if (const std::optional<Kind> kind = KindNamed(name)) {
      limitations_[static_cast<size_t>(*kind)].reset();
    } else {
      uncovered_built_ins_.reset(std::ranges::find(kBuiltIns, name) - kBuiltIns.begin());
    }
  }
}

bool Coverage::IsConstruct(std::string_view name) {
  return KindNamed(name) || std::ranges::count(kBuiltIns, name) != 0;
}

std::string Coverage::Judge(TermId term, Polarity polarity) const {
  if (term.index() < uncovered_built_ins_.size() && uncovered_built_ins_[term.index()]) {
    return std::string(kBuiltIns[term.index()]);
  }
  const std::optional<Limitation>& row = limitations_[static_cast<size_t>(terms_.kind(term))];
  return row ? Objection({&*row, 1}, row->kind, polarity) : "";
}

void Coverage::Inspect(GapFinder& finder, TermId term, Polarity polarity, Place place) const {
  if (const auto parts = LookThrough(term, polarity)) {
    for (const TermId part : *parts) Inspect(finder, part, polarity, place);
  } else {
    finder.Inspect(term, polarity, place, [this](TermId t, Polarity p) { return Judge(t, p); });
  }
}

void Coverage::Inspect(GapFinder& finder, AxiomId axiom) const {
  Inspect(finder, ontology_.term(axiom), Polarity::kPositive, ontology_.place(axiom));
}

std::vector<Gap> Coverage::GapsIn(std::span<const AxiomId> axioms, const Workers& workers) const {
  GapFinder all(terms_);
  all.InspectEach(axioms, workers, [&](GapFinder& part, AxiomId axiom) { Inspect(part, axiom); });
  return all.gaps();
}

std::vector<Gap> Coverage::GapsOf(TermId term, Polarity polarity) const {
  GapFinder finder(terms_);
  Inspect(finder, term, polarity, Place());
  return finder.gaps();
}

bool Coverage::Covers(std::span<const AxiomId> axioms) const {
  GapFinder finder(terms_);
  // The axioms on properties are few, and are where most large ontologies leave a logic.
  for (const bool on_properties : {true, false}) {
    for (const AxiomId axiom : axioms) {
      if (IsPropertyAxiom(terms_.kind(ontology_.term(axiom))) != on_properties) continue;
      Inspect(finder, axiom);
      if (!finder.gaps().empty()) return false;
    }
  }
  return true;
}

}  // namespace elsat
