#include "elsat/reasoner/diagnose/baseline.h"

#include <numeric>

#include "elsat/ontology/analysis/term_copier.h"

namespace elsat {

AxiomSet SharedAxioms(const LogicInput& input, Ontology& other) {
  TermCopier copier(input.ontology.terms(), other.terms());
  AxiomSet shared;
  std::ranges::copy_if(input.axioms, std::back_inserter(shared), [&](AxiomId axiom) {
    return !!other.FindAxiom(copier.Copy(input.ontology.term(axiom)));
  });
  return shared;
}

Inheritance CompareWith(Ontology& baseline, Reasoner& reasoner, std::span<const Symptom> symptoms) {
  ReasonerOptions options = reasoner.options();
  options.excluded.clear();
  Reasoner old(baseline, std::move(options));
  TermCopier copier(reasoner.ontology().terms(), baseline.terms());
  SymptomSet all(symptoms.size());
  std::iota(all.begin(), all.end(), 0);
  const auto entails = [&](std::span<const Inclusion> goals) {
    std::vector<Inclusion> copies;
    for (const auto [sub, super] : goals) copies.push_back({copier.Copy(sub), copier.Copy(super)});
    return old.Entails(copies);
  };
  SymptomSet present = Present(symptoms, all, entails);
  return {SharedAxioms(reasoner.input(), baseline), std::move(present)};
}

}  // namespace elsat
