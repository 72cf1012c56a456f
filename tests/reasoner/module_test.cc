// Modules, and the explanations that search in them, against trying every subset of the axioms.

#include "elsat/ontology/analysis/module.h"

#include <gtest/gtest.h>

#include <random>

#include "elsat/reasoner/explain/explainer.h"
#include "elsat/reasoner/explain/subsets.h"
#include "support/parsing.h"
#include "support/seeds.h"
#include "support/subsets.h"

namespace elsat {
namespace {

// Many of these hold once the names on their right are empty, and stop holding when one is not.
std::string InclusionsWithNegation(unsigned seed, int count) {
  std::mt19937 random(seed);
  const auto named = [&] { return ":A" + std::to_string(random() % 4); };
  const auto expression = [&]() -> std::string {
    const std::string one = named();
    switch (random() % 8) {
      case 0:
      case 1:
        return "ObjectComplementOf(" + one + ")";
      case 2:
        return "ObjectUnionOf(" + one + " :A4)";
      case 3:
        return "ObjectSomeValuesFrom(:r " + one + ")";
      case 4:
        return "ObjectAllValuesFrom(:r " + one + ")";
      case 5:
        return "ObjectMaxCardinality(0 :r " + one + ")";
      default:
        return random() % 4 == 0 ? ":A4" : one;
    }
  };
  std::string text;
  for (int line = 0; line < count; ++line) {
    text += "SubClassOf(" + (random() % 5 == 0 ? expression() : named());
    text += " " + expression() + ")\n";
  }
  return text;
}

TEST(Modules, AnInclusionComesInWhenItsSuperclassStopsBeingFull) {
  Ontology ontology = OntologyOf(
      "SubClassOf(:A ObjectComplementOf(:C)) SubClassOf(:A ObjectUnionOf(:B :C)) SubClassOf(:B "
      ":D)");
  const std::vector<AxiomId> axioms = LogicalAxioms(ontology);
  const std::vector<TermId> seeds = {ExpressionIn(ontology, ":A")};
  EXPECT_EQ(Modules::Extract(ontology, axioms, seeds, Modules::Method::kBottom, {}), axioms);
}

TEST(Modules, HoldEveryJustification) {
  size_t found = 0;
  for (unsigned seed = 0; seed < Seeds(150) && !HasFailure(); ++seed) {
    SCOPED_TRACE(seed);
    Ontology ontology = OntologyOf(InclusionsWithNegation(seed, 7));
    const Inclusion goal{ExpressionIn(ontology, ":A0"), ExpressionIn(ontology, ":A1")};
    Reasoner reasoner(ontology, {.logic = seed % 2 == 0 ? "dl" : "shif", .threads = 1});
    if (!reasoner.IsConsistent() || !reasoner.Entails(goal)) continue;
    const AxiomSet axioms = LogicalAxioms(ontology);
    const Subsets subsets(reasoner);
    const TruthTable table(axioms, [&](uint32_t mask) -> bool {
      AxiomSet some;
      for (size_t at = 0; at < axioms.size(); ++at) {
        if ((mask >> at & 1) != 0) some.push_back(axioms[at]);
      }
      return subsets.Entails(some, {&goal, 1})[0];
    });
    const TruthTable::Family expected = table.Justifications();
    found += expected.size();
    for (const int method : {0, 1, 2}) {
      const AxiomSet module = Modules::Extract(ontology, axioms, std::array{goal.sub, goal.super},
                                               static_cast<Modules::Method>(method), {});
      for (const AxiomSet& one : expected) EXPECT_TRUE(std::ranges::includes(module, one));
    }
    const Names names(ontology);
    const std::vector<AxiomSet> sets =
        Explainer(reasoner, names).Explain(goal, {.limit = 0}).justifications.sets;
    EXPECT_EQ(TruthTable::Family(sets.begin(), sets.end()), expected);
  }
  EXPECT_GT(found, 30);
}

}  // namespace
}  // namespace elsat
