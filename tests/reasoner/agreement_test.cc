// What any task reports, every other task confirms, and the explainer can justify: in every logic,
// on seeded random ontologies that go beyond it.

#include <gtest/gtest.h>

#include "elsat/reasoner/diagnose/check.h"
#include "elsat/reasoner/explain/explainer.h"
#include "elsat/reasoner/explain/justify.h"
#include "elsat/rules/calculi/rule_file/rule_file.h"
#include "elsat/rules/registry.h"
#include "support/parsing.h"
#include "support/random_dl.h"
#include "support/seeds.h"
#include "support/small_models.h"

namespace elsat {
namespace {

// They find no C ⊑ C and no chain of inclusions, and pass over equivalences.
constexpr const char* kRulesThatDoNotChain = R"(elsat-rules 1 "one step"
input ontology
signature under(C, D).
goal under
initialization
  told: SubClassOf(C, D) -> under(C, D).
  part: SubClassOf(C, ObjectIntersectionOf(D, E)) -> under(C, D), under(C, E).
  type: ClassAssertion(D, I) -> under(I, D).
)";

LogicEntry LogicUnderTest(const std::string& name) {
  if (name == "stepwise")
    return EntryOf(rule_file::MakeSolver(Source::FromBytes(kRulesThatDoNotChain, name)));
  return LoadLogic(name == "rules" ? ELSAT_DATA_DIR "/el.rules" : name);
}

class Panel {
 public:
  Panel(const LogicEntry& logic, Ontology& ontology)
      : logic_(logic),
        ontology_(ontology),
        names_(ontology),
        reasoner_(ontology, Options({})),
        explainer_(reasoner_, names_) {}

  void HearAll(TermId expression) {
    const bool consistent = reasoner_.IsConsistent();
    Confirm(kInconsistency, !consistent);
    ASSERT_EQ(explainer_.ExplainClash({.limit = 1}).entailed, !consistent);
    HearDiagnosis();
    if (!consistent) return;
    HearHierarchy();
    HearQuery(expression);
    if (!logic_.abilities.relations) return;
    for (const Relation& one : reasoner_.Relations()) {
      const bool data = ontology_.terms().kind(one.object) == Kind::kLiteral;
      Confirm(
          {one.subject, ontology_.terms().Make(data ? Kind::kDataHasValue : Kind::kObjectHasValue,
                                               {one.property, one.object})},
          true);
    }
  }

  // That is beyond OWL 2 DL. It is approximated, and not as in a part without the transitivity.
  bool may_count_transitive = false;
  size_t justified = 0;  // consequences that need several axioms
  size_t witnessed = 0;  // interpretations in which such a justification held

 private:
  ReasonerOptions Options(AxiomSet excluded) const {
    return {.threads = 1, .excluded = std::move(excluded), .make_logic = logic_.make};
  }

  bool FollowsWithout(AxiomSet excluded, Inclusion goal) {
    return Reasoner(ontology_, Options(std::move(excluded))).Entails(goal);
  }

  // The verdict is that of some task on the shared reasoner.
  void Confirm(Inclusion goal, bool verdict) {
    SCOPED_TRACE(names_.Render(goal.sub) + " under " + names_.Render(goal.super));
    ASSERT_EQ(reasoner_.Entails(goal), verdict);
    ASSERT_EQ(FollowsWithout({}, goal), verdict);
    const Explanation why =
        explainer_.Explain(goal, {.limit = 2, .outlines = true, .proof = logic_.abilities.proofs});
    ASSERT_EQ(why.entailed, verdict);
    ASSERT_EQ(why.justifications.sets.empty(), !verdict) << why.interruption;
    ASSERT_EQ(why.proof && !why.proof->empty(), verdict && logic_.abilities.proofs);
    for (const AxiomSet& justification : why.justifications.sets) Vet(justification, goal);
  }

  void Vet(const AxiomSet& justification, Inclusion goal) {
    AxiomSet others;
    std::ranges::set_difference(LogicalAxioms(ontology_), justification,
                                std::back_inserter(others));
    ASSERT_TRUE(FollowsWithout(others, goal) || may_count_transitive);
    justified += justification.size() > 1 ? 1 : 0;
    for (unsigned seed = 0; seed < (justification.empty() ? 6 : 60); ++seed) {
      SmallModel model(ontology_.terms(), seed);
      if (!std::ranges::all_of(justification,
                               [&](AxiomId id) { return model.Holds(ontology_.term(id)); }))
        continue;
      witnessed += justification.size() > 1 ? 1 : 0;
      ASSERT_TRUE(model.Includes(goal.sub, goal.super)) << "unsound, by model " << seed;
    }
  }

  bool IsAmong(const std::vector<NodeId>& nodes, TermId named) {
    return std::ranges::count(nodes, reasoner_.Classify().NodeOf(named)) > 0;
  }

  void HearHierarchy() {
    const Taxonomy& taxonomy = reasoner_.Classify();
    for (const TermId sub : taxonomy.classes()) {
      const NodeId node = taxonomy.NodeOf(sub);
      const std::vector<NodeId> above = taxonomy.Upwards({&node, 1});
      const std::vector<TermId> listed = reasoner_.Superclasses(sub);
      EXPECT_EQ(reasoner_.Query(sub).equivalent, node);
      for (const TermId super : taxonomy.classes()) {
        const bool under = node == Taxonomy::kBottom || IsAmong(above, super);
        EXPECT_EQ(std::ranges::binary_search(listed, super), under);
        Confirm({sub, super}, under);
        const auto verdicts =
            reasoner_.Decide(std::array{ontology_.terms().Make(Kind::kSubClassOf, {sub, super})});
        EXPECT_EQ(verdicts[0].entailed == true, under);
        if (under) Vet(Justify(verdicts, explainer_)[0], {sub, super});
      }
    }
    const Realization& realization = reasoner_.Realize();
    for (size_t at = 0; at < realization.individuals.size(); ++at) {
      const std::vector<NodeId> types = taxonomy.Upwards(realization.types[at]);
      EXPECT_FALSE(IsAmong(types, kNothing));
      for (const TermId type : taxonomy.classes())
        Confirm({realization.individuals[at], type}, IsAmong(types, type));
    }
  }

  void HearQuery(TermId expression) {
    const Placement place = reasoner_.Query(expression);
    Confirm({expression, kNothing}, place.equivalent == Taxonomy::kBottom);
    if (place.equivalent == Taxonomy::kBottom) return;
    const Taxonomy& taxonomy = reasoner_.Classify();
    const auto with_own = [&](std::vector<NodeId> nodes) {
      if (place.equivalent) nodes.push_back(place.equivalent);
      return nodes;
    };
    for (const TermId named : taxonomy.classes()) {
      if (taxonomy.NodeOf(named) == Taxonomy::kBottom) continue;
      Confirm({expression, named}, IsAmong(taxonomy.Upwards(with_own(place.parents)), named));
      Confirm({named, expression}, IsAmong(taxonomy.Downwards(with_own(place.children)), named));
    }
    for (const TermId one : reasoner_.signature().individuals) {
      Confirm({one, expression}, std::ranges::binary_search(place.instances, one));
    }
  }

  void HearDiagnosis() {
    const bool consistent = reasoner_.IsConsistent();
    const size_t empty = consistent ? reasoner_.Classify().unsatisfiable().size() : 1;
    for (const bool all_roots : {true, false}) {
      const Diagnosis diagnosis =
          explainer_.Diagnose({.explain = {.limit = 1}, .all_roots = all_roots});
      ASSERT_EQ(diagnosis.unsatisfiable(), empty);
      ASSERT_EQ(diagnosis.inconsistent, !consistent);
      ASSERT_EQ(diagnosis.suspects.empty(), empty == 0);
      for (const Diagnosis::Root& root : diagnosis.roots) {
        Vet(root.cause,
            {consistent ? ontology_.terms().FindLeaf(Kind::kClass, root.subject.iri) : kThing,
             kNothing});
      }
    }
    const CheckResult checked = Check(reasoner_, names_);
    EXPECT_GE(checked.blame.failures, empty);
    EXPECT_EQ(checked.failures.empty(), checked.blame.failures == 0);
  }

  const LogicEntry& logic_;
  Ontology& ontology_;
  const Names names_;
  Reasoner reasoner_;
  Explainer explainer_;
};

class Agreement : public testing::TestWithParam<const char*> {};

TEST_P(Agreement, AllTasksAgreeAndEachJustificationHoldsInSmallModels) {
  const LogicEntry logic = LogicUnderTest(GetParam());
  const bool tiny = logic.name == "hintikka";
  size_t justified = 0;
  size_t witnessed = 0;
  for (unsigned seed = 0; seed < Seeds(40) && !HasFailure(); ++seed) {
    RandomDl random(seed);
    std::string text;
    for (int line = 0; line < (tiny ? 5 : 8); ++line) text += random.Axiom() + '\n';
    const std::string query = random.Expression(tiny ? 1 : 2);
    SCOPED_TRACE("seed " + std::to_string(seed) + ", with the query " + query + '\n' + text);
    Ontology ontology = OntologyOf(text);
    const TermId expression = ExpressionIn(ontology, query);
    Panel panel(logic, ontology);
    panel.may_count_transitive = (logic.name == "shif" || logic.name == "dl") &&
                                 text.find("Transitive") != text.npos &&
                                 text.find("Cardinality") != text.npos;
    try {
      panel.HearAll(expression);
    } catch (const Undecided& limit) {
      EXPECT_TRUE(limit.message().starts_with("the explicit automaton would have")) << limit.what();
    }
    justified += panel.justified;
    witnessed += panel.witnessed;
  }
  EXPECT_GT(justified, 3U);
  EXPECT_GT(witnessed, justified);
}

INSTANTIATE_TEST_SUITE_P(EveryLogic, Agreement,
                         testing::Values("el", "dl", "alch", "shif", "hintikka", "rules",
                                         "stepwise"),
                         [](const auto& info) { return std::string(info.param); });

TEST(Shif, JoinsItsOwnStepsWithThoseOfElInEveryTask) {
  Ontology ontology = OntologyOf(
      "SubClassOf(:A ObjectUnionOf(:C :D)) SubClassOf(:C ObjectComplementOf(:A)) SubClassOf(:D :B) "
      "SubClassOf(:B ObjectSomeValuesFrom(:r ObjectSomeValuesFrom(:s :E))) "
      "SubObjectPropertyOf(ObjectPropertyChain(:r :s) :t) ObjectPropertyDomain(:t owl:Nothing)");
  const TermId a = ExpressionIn(ontology, ":A");
  const LogicEntry& shif = LogicNamed("shif");
  Panel(shif, ontology).HearAll(a);
  EXPECT_FALSE(Reasoner(ontology, {.logic = "shif"}).IsSatisfiable(a));
}

// So many questions are shared among the threads, or read off the hierarchy.
TEST(Shif, ManyQuestionsAtOnceGetTheAnswersOfEachAlone) {
  for (unsigned seed = 0; seed < Seeds(4); ++seed) {
    RandomDl random(seed);
    Ontology ontology =
        OntologyOf(seed % 2 == 0 ? random.Axiom() + random.Axiom() + "SubClassOf(:A0 :A1)"
                                 : "EquivalentClasses(:A0 ObjectUnionOf(:A1 :A2 :A3 :A4))");
    std::vector<Inclusion> goals;
    for (int at = 0; at < 100; ++at) {
      goals.push_back({ExpressionIn(ontology, random.Expression(at % 2)),
                       ExpressionIn(ontology, random.Expression(at % 2))});
    }
    const std::vector<bool> together =
        Reasoner(ontology, {.logic = "shif", .threads = 3}).Entails(goals);
    Reasoner alone(ontology, {.logic = "shif", .threads = 1});
    for (size_t at = 0; at < goals.size(); ++at)
      ASSERT_EQ(together[at], alone.Entails(goals[at])) << seed;
  }
}

TEST(Decide, ADisjointnessOfManyClassesHasFewGoals) {
  std::string members;
  std::string children;
  std::string axioms;
  for (int at = 0; at < 200; ++at) {
    members += " :M" + std::to_string(at);
    children += " :C" + std::to_string(at);
    axioms += "SubClassOf(:C" + std::to_string(at) + " :M" + std::to_string(at) + ')';
  }
  Ontology ontology = OntologyOf(axioms + "DisjointClasses(" + members + ')');
  const Names names(ontology);
  std::vector<TermId> asked;
  for (const std::string& list : {members, children, children + " :M7", children + " :Other"}) {
    asked.push_back(AxiomIn(ontology, "DisjointClasses(" + list + ')'));
  }
  Reasoner reasoner(ontology);
  const std::vector<Verdict> verdicts = reasoner.Decide(asked);
  for (size_t at = 0; at < asked.size(); ++at) EXPECT_EQ(verdicts[at].entailed, at < 2) << at;
  for (const size_t at : {0, 1, 3}) EXPECT_LE(verdicts[at].goals.size(), 200U);
  Explainer explainer(reasoner, names);
  const std::vector<AxiomSet> reasons = Justify(verdicts, explainer);
  EXPECT_EQ(reasons[0].size(), 1U);
  EXPECT_EQ(reasons[1].size(), 201U);
}

// It answers too few questions.
class BrokenLogic final : public Logic {
  std::vector<Gap> Gaps() override { return {}; }
  std::vector<Gap> GapsOf(TermId, Polarity) override { return {}; }
  bool IsConsistent() override { return true; }
  std::vector<bool> Entails(std::span<const Inclusion>) override { return {}; }
  SaturationStatistics statistics() const override { return {}; }
};

TEST(Checks, ABrokenPromiseIsUndecidedAndNamesItsPlace) {
  Ontology ontology = OntologyOf("");
  Reasoner reasoner(
      ontology, {.make_logic = [](const LogicInput&) { return std::make_unique<BrokenLogic>(); }});
  try {
    reasoner.Entails(kInconsistency);
    FAIL();
  } catch (const Undecided& broken) {
    EXPECT_TRUE(broken.message().starts_with("internal error at reasoner/reasoner.cc:"))
        << broken.what();
  }
}

}  // namespace
}  // namespace elsat
