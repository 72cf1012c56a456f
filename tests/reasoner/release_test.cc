// The steps and tasks of a release, against single questions on seeded random ontologies.

#include "elsat/reasoner/release/release.h"

#include <gtest/gtest.h>

#include <random>
#include <set>

#include "elsat/ontology/analysis/term_copier.h"
#include "elsat/reasoner/release/difference.h"
#include "elsat/reasoner/release/extract.h"
#include "elsat/reasoner/release/relation_graph.h"
#include "elsat/reasoner/taxonomy/properties.h"
#include "support/parsing.h"
#include "support/random_dl.h"
#include "support/seeds.h"

namespace elsat {
namespace {

// Shaped like an edit file, with cycles and unsatisfiable classes now and then. It is within el and
// shif, or with `chains` only el.
std::vector<std::string> EditFile(unsigned seed, bool chains) {
  std::mt19937 random(seed);
  const auto named = [&] { return ":A" + std::to_string(random() % 8) + ' '; };
  const auto role = [&] { return std::array{":r ", ":r ", ":s ", ":t "}[random() % 4]; };
  const auto some = [&] {
    const std::string start = std::string("ObjectSomeValuesFrom(") + role();
    return start + named() + ") ";
  };
  const auto call = [](const std::string& name, std::initializer_list<std::string> operands) {
    std::string text = name + '(';
    for (const std::string& operand : operands) text += operand;
    return text + ") ";
  };
  std::vector<std::string> axioms;
  for (int line = 0; line < 16; ++line) {
    const unsigned choice = random() % 40;
    const std::string both = call("ObjectIntersectionOf", {named(), some()});
    if (choice < 13) axioms.push_back(call("SubClassOf", {named(), named()}));
    if (choice >= 13 && choice < 26) axioms.push_back(call("SubClassOf", {named(), some()}));
    if (choice >= 26 && choice < 29) axioms.push_back(call("EquivalentClasses", {named(), both}));
    if (choice == 29) axioms.push_back(call("SubClassOf", {named(), both}));
    if (choice == 30 || choice == 31) axioms.push_back(call("SubClassOf", {both, some()}));
    if (choice == 32) axioms.push_back(call("SubClassOf", {some(), named()}));
    if (choice == 33 || choice == 34) axioms.push_back(call("TransitiveObjectProperty", {role()}));
    if (choice == 35 || choice == 36)
      axioms.push_back(call("SubObjectPropertyOf", {role(), role()}));
    if (choice == 37 && chains)
      axioms.emplace_back("SubObjectPropertyOf(ObjectPropertyChain(:s :r) :s)");
    if (choice == 38 && seed % 4 == 0)
      axioms.push_back(call("DisjointClasses", {named(), named()}));
  }
  return axioms;
}

Ontology FromLines(const std::vector<std::string>& lines) {
  std::string text;
  for (const std::string& line : lines) text += line + '\n';
  return OntologyOf(text);
}

Ontology FromDraft(const Ontology& source, const Draft& draft) {
  Ontology ontology;
  const Place place{ontology.AddDocument("draft")};
  TermCopier copier(source.terms(), ontology.terms());
  for (const AnnotatedAxiom one : draft) ontology.AddAxiom(copier.Copy(one.axiom), place);
  return ontology;
}

void ExpectAllFollow(const Ontology& conclusions, Ontology& premises) {
  TermCopier copier(conclusions.terms(), premises.terms());
  std::vector<TermId> axioms;
  for (const AxiomId id : LogicalAxioms(conclusions))
    axioms.push_back(copier.Copy(conclusions.term(id)));
  const std::vector<Verdict> verdicts = Reasoner(premises, {.threads = 1}).Decide(axioms);
  for (size_t at = 0; at < axioms.size(); ++at) {
    EXPECT_EQ(verdicts[at].entailed, true) << ToFunctional(premises.terms(), axioms[at]);
  }
}

ReasonerOptions LogicFor(unsigned seed) {
  return {.logic = seed % 3 == 0 ? "shif" : "el", .threads = 1};
}

TEST(Release, IsEquivalentToItsInput) {
  size_t removed = 0;
  for (unsigned seed = 0; seed < Seeds(300) && !HasFailure(); ++seed) {
    SCOPED_TRACE(seed);
    Ontology input = FromLines(EditFile(seed, seed % 3 != 0));
    Reasoner reasoner(input, LogicFor(seed));
    Draft draft = ContentsOf(input).axioms;
    if (seed % 2 == 0) AssertDirectEdges(reasoner, TermId(), draft);
    if (seed % 5 == 0)
      Materialize(reasoner, reasoner.signature().object_properties, TermId(), draft);
    if (seed % 7 != 0) Relax(input.terms(), true, draft);
    removed += draft.size();
    Reduce(input, reasoner.options(), {}, seed % 11 != 0, draft);
    removed -= draft.size();
    Ontology output = FromDraft(input, draft);
    ExpectAllFollow(input, output);
    ExpectAllFollow(output, input);
  }
  EXPECT_GT(removed, 300);
}

void CheckGraph(Reasoner& reasoner) {
  Ontology& ontology = reasoner.ontology();
  const RelationGraph graph(reasoner, reasoner.signature().object_properties);
  const Taxonomy& taxonomy = graph.taxonomy();
  const auto make = [&](Kind kind, TermId a, TermId b) {
    return ontology.terms().Make(kind, {a, b});
  };
  // The direct edges, the two hierarchies and transitivity must give all edges.
  Draft all;
  Draft direct;
  for (size_t at = 0; at < taxonomy.classes().size(); ++at) {
    const TermId sub = taxonomy.classes()[at];
    const NodeId node = taxonomy.nodes()[at];
    if (node == Taxonomy::kBottom) continue;
    for (const TermId super : reasoner.Superclasses(sub))
      direct.push_back({make(Kind::kSubClassOf, sub, super)});
    for (size_t property = 0; property < graph.properties().size(); ++property) {
      for (const TermId filler : taxonomy.classes()) {
        const TermId some = make(Kind::kObjectSomeValuesFrom, graph.properties()[property], filler);
        const auto has = [&](const std::vector<NodeId>& nodes) {
          return std::ranges::count(nodes, taxonomy.NodeOf(filler)) > 0;
        };
        const bool holds = reasoner.Entails({sub, some});
        ASSERT_EQ(has(graph.AllFillers(node, property)), holds);
        if (holds) all.push_back({make(Kind::kSubClassOf, sub, some)});
        if (!has(graph.DirectFillers(node, property))) continue;
        ASSERT_TRUE(holds);
        direct.push_back(all.back());
      }
    }
  }
  const Taxonomy properties = ClassifyProperties(reasoner);
  for (const TermId sub : graph.properties()) {
    const NodeId node = properties.NodeOf(sub);
    std::vector<TermId> axioms = {ontology.terms().Make(Kind::kTransitiveObjectProperty, {sub})};
    for (const TermId super : graph.properties())
      axioms.push_back(make(Kind::kSubObjectPropertyOf, sub, super));
    const std::vector<Verdict> verdicts = reasoner.Decide(axioms);
    for (size_t at = 0; at < axioms.size(); ++at) {
      if (verdicts[at].entailed == true) direct.push_back({axioms[at]});
      if (at == 0) continue;
      const NodeId super = properties.NodeOf(graph.properties()[at - 1]);
      EXPECT_EQ(node == Taxonomy::kBottom ||
                    std::ranges::count(properties.Upwards({&node, 1}), super) > 0,
                verdicts[at].entailed);
    }
  }
  Ontology premises = FromDraft(ontology, direct);
  ExpectAllFollow(FromDraft(ontology, all), premises);
}

TEST(Release, TheRelationsAndThePropertiesAreThoseThatFollow) {
  for (unsigned seed = 0; seed < Seeds(60) && !HasFailure(); ++seed) {
    SCOPED_TRACE(seed);
    Ontology input = FromLines(EditFile(seed, seed % 3 != 0));
    Reasoner reasoner(input, LogicFor(seed));
    CheckGraph(reasoner);
  }
}

TEST(Release, TheDifferenceIsThatOfAllPairs) {
  size_t found = 0;
  for (unsigned seed = 0; seed < Seeds(200) && !HasFailure(); ++seed) {
    SCOPED_TRACE(seed);
    const std::vector<std::string> lines = EditFile(seed, true);
    Ontology one = FromLines({lines.begin() + 2, lines.end()});
    Ontology other = FromLines({lines.begin(), lines.end() - 1 - seed % 6});
    Reasoner here(one, {.threads = 1});
    Reasoner there(other, {.threads = 1});
    TermCopier copier(one.terms(), other.terms());
    std::set<std::pair<TermId, TermId>> expected;
    for (const TermId sub : here.signature().classes) {
      for (const TermId super :
           here.IsSatisfiable(sub) ? here.Superclasses(sub) : std::vector{kNothing}) {
        if (!there.Entails({copier.Copy(sub), copier.Copy(super)})) expected.emplace(sub, super);
      }
    }
    const Surplus surplus = SurplusOf(here, there);
    std::set<std::pair<TermId, TermId>> all;
    for (const auto [sub, super] : surplus.all) EXPECT_TRUE(all.emplace(sub, super).second);
    EXPECT_EQ(all, expected);
    const std::vector<AxiomSet> causes = CausesOf(surplus.direct, here, other);
    for (size_t at = 0; at < causes.size(); ++at) {
      EXPECT_TRUE(all.contains({surplus.direct[at].sub, surplus.direct[at].super}));
      EXPECT_EQ(causes[at].empty(), surplus.direct[at].super == kNothing);
    }
    found += all.size();
  }
  EXPECT_GT(found, 200);
}

// Whatever is outside a module can be satisfied, so the module keeps what follows about the seeds.
TEST(Release, AModuleKeepsTheSubsumptionsOfItsSeeds) {
  size_t dropped = 0;
  for (unsigned seed = 0; seed < Seeds(300) && !HasFailure(); ++seed) {
    SCOPED_TRACE(seed);
    RandomDl random(seed);
    std::vector<std::string> lines = EditFile(seed, true);
    lines.resize(7);
    for (int line = 0; line < 4; ++line) lines.push_back(random.Axiom());
    Ontology input = FromLines(lines);
    const std::vector<TermId> seeds = {ExpressionIn(input, ":A0"), ExpressionIn(input, ":A1"),
                                       kNothing};
    Draft draft = ContentsOf(input).axioms;
    KeepModule(input, seeds, static_cast<Modules::Method>(seed % 3), {}, draft);
    dropped += input.axiom_count() - draft.size();
    Ontology module = FromDraft(input, draft);
    TermCopier copier(input.terms(), module.terms());
    Reasoner whole(input, {.threads = 1});
    Reasoner part(module, {.threads = 1});
    if (input.FindAxiom(AxiomIn(input, "SameIndividual(:a :b)")) ||
        input.FindAxiom(AxiomIn(input, "DifferentIndividuals(:a :b)")))
      continue;
    for (const TermId sub : seeds) {
      for (const TermId super : seeds) {
        EXPECT_EQ(part.Entails({copier.Copy(sub), copier.Copy(super)}),
                  whole.Entails({sub, super}));
      }
    }
  }
  EXPECT_GT(dropped, 300);
}

}  // namespace
}  // namespace elsat
