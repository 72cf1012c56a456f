// The reasoner against a naive one, on seeded random ontologies.

#include <gtest/gtest.h>

#include "elsat/automata/minimal/minimal_sets.h"
#include "elsat/reasoner/reasoner.h"
#include "support/naive_reasoner.h"
#include "support/parsing.h"
#include "support/seeds.h"
#include "support/subsets.h"

namespace elsat {
namespace {

using Features = RandomOntology::Features;

bool IsAbove(const Taxonomy& taxonomy, std::span<const NodeId> from, TermId super) {
  return std::ranges::count(from, Taxonomy::kBottom) != 0 ||
         std::ranges::count(taxonomy.Upwards(from), taxonomy.NodeOf(super)) != 0;
}

void ExpectDirect(const Taxonomy& taxonomy, std::span<const NodeId> nodes) {
  for (const NodeId node : nodes) {
    for (const NodeId above : taxonomy.Upwards(taxonomy.parents(node))) {
      EXPECT_EQ(std::ranges::count(nodes, above), 0);
    }
  }
}

// Returns how many subsumptions and types it has seen.
size_t ExpectLeastModels(const std::string& text) {
  size_t inferences = 0;
  SCOPED_TRACE(text);
  Ontology ontology = ParseOntology(text);
  const std::vector<TermId> axioms = AxiomTermsOf(ontology);
  Reasoner reasoner(ontology, {.threads = 1});
  EXPECT_TRUE(reasoner.Gaps().empty());
  const Taxonomy& taxonomy = reasoner.Classify();
  EXPECT_EQ(taxonomy.consistent(), !NaiveModel(ontology.terms(), axioms, kThing).Under(kNothing));
  if (!taxonomy.consistent()) return 0;
  const auto compare = [&](TermId sub, std::span<const NodeId> nodes) {
    NaiveModel model(ontology.terms(), axioms, sub);
    for (const TermId super : taxonomy.classes()) {
      EXPECT_EQ(IsAbove(taxonomy, nodes, super), model.Under(super))
          << ontology.terms().text(sub) << " under " << ontology.terms().text(super);
      inferences +=
          model.Under(super) && sub != super && super != kThing && sub != kNothing ? 1 : 0;
    }
  };
  for (const TermId named : taxonomy.classes()) {
    compare(named, std::array{taxonomy.NodeOf(named)});
    ExpectDirect(taxonomy, taxonomy.parents(taxonomy.NodeOf(named)));
  }
  const Realization& realization = reasoner.Realize();
  for (size_t i = 0; i < realization.individuals.size(); ++i) {
    compare(realization.individuals[i], realization.types[i]);
    ExpectDirect(taxonomy, realization.types[i]);
  }
  return inferences;
}

class RandomEl : public testing::TestWithParam<Features> {};

TEST_P(RandomEl, TheTaxonomyAndTheTypesAreThoseOfTheLeastModels) {
  size_t inferences = 0;
  for (unsigned seed = 0; seed < Seeds(250) && !HasFailure(); ++seed) {
    const std::string text = RandomOntology(seed, GetParam()).Text(static_cast<int>(6 + seed % 10));
    inferences += ExpectLeastModels(text);
  }
  EXPECT_GT(inferences, 500U);
}

TEST_P(RandomEl, SoAreThoseOfToldTreesAndCycles) {
  for (unsigned seed = 0; seed < Seeds(60) && !HasFailure(); ++seed) {
    RandomOntology random(seed, GetParam());
    std::vector<std::string> axioms = {random.Axiom(), random.Axiom(), random.Axiom()};
    std::mt19937 choose(seed);
    const auto named = [&] { return " :A" + std::to_string(choose() % 12); };
    for (unsigned edge = 0; edge < 6 + seed % 9; ++edge) {
      axioms.push_back((edge == 9 ? "EquivalentClasses(" : "SubClassOf(") + named());
      axioms.back() += named() + ')';
    }
    ExpectLeastModels(random.Document(axioms));
  }
}

TEST_P(RandomEl, EachOfManyQuestionsIsAnsweredAsIfItWereTheFirst) {
  for (unsigned seed = 0; seed < Seeds(80) && !HasFailure(); ++seed) {
    RandomOntology random(seed, GetParam());
    std::string text = random.Text(static_cast<int>(5 + seed % 8));
    Ontology ontology = ParseOntology(text);
    const std::vector<TermId> axioms = AxiomTermsOf(ontology);
    Reasoner reasoner(ontology, {.threads = 1});
    if (!reasoner.IsConsistent()) continue;
    for (int question = 0; question < 6; ++question) {
      const std::string sub_text = random.Expression(2);
      const std::string super_text = random.Expression(2);
      SCOPED_TRACE(text += "\n? " + sub_text + " under " + super_text);
      const TermId sub = ExpressionIn(ontology, sub_text);
      const TermId super = ExpressionIn(ontology, super_text);
      const auto under = [&](TermId a, TermId b) {
        return NaiveModel(ontology.terms(), axioms, a).Under(b);
      };
      ASSERT_EQ(reasoner.Entails({sub, super}), under(sub, super));

      const Placement placement = reasoner.Query(sub);
      const Taxonomy& taxonomy = reasoner.Classify();
      const std::vector<NodeId> below = taxonomy.Downwards(placement.children);
      ASSERT_EQ(placement.equivalent == Taxonomy::kBottom, under(sub, kNothing));
      if (placement.equivalent == Taxonomy::kBottom) continue;
      for (const TermId named : taxonomy.classes()) {
        const NodeId node = taxonomy.NodeOf(named);
        const bool same = node == placement.equivalent;
        EXPECT_EQ(same || IsAbove(taxonomy, placement.parents, named), under(sub, named));
        EXPECT_EQ(same || node == Taxonomy::kBottom || std::ranges::count(below, node) != 0,
                  under(named, sub));
      }
      for (const TermId individual : reasoner.signature().individuals) {
        EXPECT_EQ(std::ranges::count(placement.instances, individual) != 0, under(individual, sub));
      }
    }
  }
}

TEST_P(RandomEl, TheDerivationsAreCompleteForEverySubsetOfTheAxioms) {
  size_t alternatives = 0;
  for (unsigned seed = 0; seed < Seeds(60) && !HasFailure(); ++seed) {
    Features features = GetParam();
    features.classes = 3;
    const std::string text = RandomOntology(seed, features).Text(7);
    SCOPED_TRACE(text);
    Ontology ontology = ParseOntology(text);
    Reasoner reasoner(ontology, {.threads = 1});
    std::vector<TermId> subs = reasoner.signature().individuals;
    subs.insert(subs.end(), reasoner.signature().classes.begin() + 2,
                reasoner.signature().classes.end());
    const TermId sub = subs[seed % subs.size()];
    std::vector<NaiveModel> models;
    for (uint32_t mask = 0; mask < 1U << LogicalAxiomsOf(ontology).size(); ++mask) {
      models.emplace_back(ontology.terms(), AxiomTermsOf(ontology, mask), sub);
    }
    for (const TermId super : reasoner.signature().classes) {
      const TruthTable table(LogicalAxiomsOf(ontology),
                             [&](uint32_t mask) { return models[mask].Under(super); });
      TruthTable::Family found;
      ForEachJustification(reasoner.Derive(std::array{Inclusion{sub, super}}).automaton,
                           [&](const AxiomSet& axioms) { return found.insert(axioms).second; });
      EXPECT_EQ(found, table.Justifications())
          << ontology.terms().text(sub) << " under " << ontology.terms().text(super);
      alternatives += found.size() > 1 ? 1 : 0;
    }
  }
  EXPECT_GT(alternatives, 5U);
}

TEST_P(RandomEl, RelationsAreThoseOfTheLeastModel) {
  for (unsigned seed = 0; seed < Seeds(60) && !HasFailure(); ++seed) {
    const std::string text = RandomOntology(seed, GetParam()).Text(12);
    SCOPED_TRACE(text);
    Ontology ontology = ParseOntology(text);
    Reasoner reasoner(ontology, {.threads = 1});
    if (!reasoner.IsConsistent()) continue;
    const std::vector<Relation> relations = reasoner.Relations();
    for (const TermId subject : reasoner.signature().individuals) {
      NaiveModel model(ontology.terms(), AxiomTermsOf(ontology), subject);
      for (const TermId property : reasoner.signature().object_properties) {
        for (const TermId object : reasoner.signature().individuals) {
          const auto is_this = [&](const Relation& one) {
            return one.subject == subject && one.property == property && one.object == object;
          };
          EXPECT_EQ(std::ranges::any_of(relations, is_this),
                    model.Under(ontology.terms().Make(Kind::kObjectHasValue, {property, object})));
        }
      }
    }
  }
}

INSTANTIATE_TEST_SUITE_P(, RandomEl,
                         testing::Values(Features{}, Features{.individuals = true},
                                         Features{.data = true},
                                         Features{.individuals = true, .data = true}),
                         [](const testing::TestParamInfo<Features>& one) {
                           return std::string("Classes") +
                                  (one.param.individuals ? "Individuals" : "") +
                                  (one.param.data ? "Data" : "");
                         });

}  // namespace
}  // namespace elsat
