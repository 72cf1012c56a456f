#include "elsat/reasoner/release/workbench.h"

#include <absl/strings/str_cat.h>

#include <utility>

#include "elsat/base/check.h"

namespace elsat {

Workbench::Workbench(const Ontology& source, ReasonerOptions options)
    : source_(source.terms()),
      options_(std::move(options)),
      place_{ontology_.AddDocument("")},
      copier_(source_, ontology_.terms()),
      origins_{{kThing, kThing}, {kNothing, kNothing}} {
  options_.excluded.clear();
  options_.warn = nullptr;
}

Workbench::Workbench(Reasoner& reasoner) : Workbench(reasoner.ontology(), reasoner.options()) {
  for (const TermId named : reasoner.signature().classes) NameOf(named);
  for (const AxiomId axiom : reasoner.input().axioms) Add(reasoner.ontology().term(axiom));
}

TermId Workbench::NameOf(TermId expression) {
  TermId& name = names_[expression];
  if (name) return name;
  if (source_.kind(expression) != Kind::kClass) {
    return name = NewClass(Kind::kEquivalentClasses, Copy(expression));
  }
  name = Copy(expression);
  origins_.emplace(name, expression);
  ontology_.AddAxiom(ontology_.terms().Make(Kind::kDeclaration, {name}), place_);
  return name;
}

TermId Workbench::NewClass(Kind relation, TermId expression) {
  ELSAT_CHECK(!reasoner_);
  Terms& terms = ontology_.terms();
  const TermId name = terms.Leaf(Kind::kClass, absl::StrCat("urn:elsat:bench:", terms.size()));
  ontology_.AddAxiom(terms.Make(relation, {expression, name}), place_);
  return name;
}

TermId Workbench::OriginOf(TermId named) const {
  const auto found = origins_.find(named);
  return found == origins_.end() ? TermId() : found->second;
}

Reasoner& Workbench::reasoner() {
  return reasoner_ ? *reasoner_ : reasoner_.emplace(ontology_, options_);
}

Reasoner Workbench::Without(std::vector<AxiomId> excluded) {
  ReasonerOptions options = options_;
  options.excluded = std::move(excluded);
  return Reasoner(ontology_, std::move(options));
}

}  // namespace elsat
