// An edited reasoner against a new one, on seeded random sequences of edits.

#include <absl/strings/str_cat.h>
#include <absl/strings/str_join.h>
#include <gtest/gtest.h>
#include <malloc.h>

#include <atomic>
#include <set>
#include <thread>

#include "elsat/ontology/analysis/axiom_reader.h"
#include "elsat/ontology/write.h"
#include "elsat/reasoner/explain/explainer.h"
#include "elsat/rules/registry.h"
#include "support/parsing.h"
#include "support/seeds.h"

namespace elsat {
namespace {

template <typename Item>
std::vector<Item> Listed(std::span<const Item> items) {
  return {items.begin(), items.end()};
}

void ExpectSameTaxonomy(const Taxonomy& edited, const Taxonomy& fresh) {
  ASSERT_EQ(Listed(edited.classes()), Listed(fresh.classes()));
  ASSERT_EQ(Listed(edited.nodes()), Listed(fresh.nodes()));
  ASSERT_EQ(edited.size(), fresh.size());
  for (size_t index = 0; index < fresh.size(); ++index) {
    const NodeId node(index);
    ASSERT_EQ(Listed(edited.members(node)), Listed(fresh.members(node)));
    ASSERT_EQ(Listed(edited.parents(node)), Listed(fresh.parents(node)));
    ASSERT_EQ(Listed(edited.children(node)), Listed(fresh.children(node)));
  }
}

std::set<AxiomSet> AllJustifications(Reasoner& reasoner, Inclusion goal) {
  const Names names(reasoner.ontology());
  const SetList found = Explainer(reasoner, names).Explain(goal, {.limit = 0}).justifications;
  return {found.sets.begin(), found.sets.end()};
}

struct EditPlan {
  const char* name;
  const char* logic;
  RandomOntology::Features features;
  unsigned seeds;
  int axioms = 10;
  int threads = 1;
};

// Some axioms that come and go, and questions after most edits.
class EditRun {
 public:
  EditRun(const EditPlan& plan, unsigned seed)
      : random_(seed, plan.features), choose_(seed), entry_(LoadLogic(plan.logic)) {
    std::string text;
    for (int at = 0; at < 2 * plan.axioms; ++at) {
      texts_.push_back(random_.Axiom());
      if (at < plan.axioms) text += texts_.back() + '\n';
    }
    texts_.insert(texts_.end(), {"SubClassOf(owl:Thing ObjectSomeValuesFrom(:r0 owl:Nothing))",
                                 "Declaration(Class(:New))", "SubClassOf(:Newer :A0)"});
    // Without declarations, classes leave the signature with their last axiom.
    ontology_ = seed % 2 == 0 ? OntologyOf(text) : ParseOntology(random_.Document({text}));
    log_ = text;
    const auto make = [this](const LogicInput& input) {
      ++starts;
      return FactoryOf(entry_)(input);
    };
    edited_.emplace(ontology_, ReasonerOptions{.threads = plan.threads, .make_logic = make});
  }

  void Step() {
    do {
      // Most axioms about properties stay, since those start the reasoning afresh.
      const std::string& text = texts_[choose_() % texts_.size()];
      const TermId axiom = AxiomIn(ontology_, text);
      if (IsPropertyAxiom(ontology_.terms().kind(axiom)) && choose_() % 4 != 0) continue;
      const bool removes = !!ontology_.FindAxiom(axiom);
      log_ += (removes ? "- " : "+ ") + text + '\n';
      ASSERT_TRUE(removes ? edited_->Remove(axiom) : edited_->Add(axiom));
    } while (choose_() % 3 == 0);
    SCOPED_TRACE(log_ += "?\n");
    Reasoner fresh(ontology_, {.threads = 1, .make_logic = FactoryOf(entry_)});
    if (choose_() % 4 != 0) ExpectSameTaxonomy(edited_->Classify(), fresh.Classify());
    if (choose_() % 3 == 0) AskMore(fresh);
    ASSERT_EQ(edited_->IsConsistent(), fresh.IsConsistent());
    recoveries += fresh.IsConsistent() && !consistent_ ? 1 : 0;
    consistent_ = fresh.IsConsistent();
    ASSERT_EQ(Listed(edited_->input().axioms), Listed(fresh.input().axioms));
    ASSERT_EQ(edited_->signature().object_properties, fresh.signature().object_properties);
  }

  size_t starts = 0;
  size_t recoveries = 0;

 private:
  void AskMore(Reasoner& fresh) {
    const std::string sub = random_.Expression(1);
    const std::string super = random_.Expression(1);
    SCOPED_TRACE(log_ += "? " + sub + " under " + super + '\n');
    const Inclusion goal{ExpressionIn(ontology_, sub), ExpressionIn(ontology_, super)};
    ASSERT_EQ(edited_->Entails(goal), fresh.Entails(goal));
    ASSERT_EQ(AllJustifications(*edited_, goal), AllJustifications(fresh, goal));
    ASSERT_EQ(edited_->Gaps().size(), fresh.Gaps().size());
    if (choose_() % 2 == 0) return;
    const auto parts = [](const Placement& all) {
      return std::tuple(all.equivalent, all.parents, all.children, all.direct_instances);
    };
    ASSERT_EQ(parts(edited_->Query(goal.sub)), parts(fresh.Query(goal.sub)));
    ASSERT_EQ(edited_->PlaceOf(goal.super).children, fresh.Query(goal.super).children);
    ASSERT_EQ(edited_->Realize().individuals, fresh.Realize().individuals);
    ASSERT_EQ(edited_->Realize().types, fresh.Realize().types);
    if (!fresh.abilities().relations) return;
    // Of two spellings of a value, either may stand for it.
    const auto among_individuals = [&](std::vector<Relation> all) {
      for (Relation& one : all) {
        if (ontology_.terms().kind(one.object) == Kind::kLiteral) one.object = TermId();
      }
      std::ranges::sort(all);
      return all;
    };
    ASSERT_EQ(among_individuals(edited_->Relations()), among_individuals(fresh.Relations()));
  }

  RandomOntology random_;
  std::mt19937 choose_;
  const LogicEntry entry_;
  std::vector<std::string> texts_;
  Ontology ontology_;
  std::optional<Reasoner> edited_;
  std::string log_;
  bool consistent_ = true;
};

class RandomEdits : public testing::TestWithParam<EditPlan> {};

TEST_P(RandomEdits, EveryTaskAnswersAsANewReasonerDoes) {
  constexpr int kSteps = 20;
  size_t recoveries = 0;
  size_t starts = 0;
  for (unsigned seed = 0; seed < Seeds(GetParam().seeds) && !HasFailure(); ++seed) {
    EditRun run(GetParam(), seed);
    for (int step = 0; step < kSteps && !HasFailure(); ++step) run.Step();
    recoveries += run.recoveries;
    starts += run.starts;
  }
  if (GetParam().seeds >= 10) {
    EXPECT_GT(recoveries, 0U);
    EXPECT_LT(starts, Seeds(GetParam().seeds) * kSteps / 3);  // those for axioms about properties
  }
}

INSTANTIATE_TEST_SUITE_P(
    Logics, RandomEdits,
    testing::Values(EditPlan{"Classes", "el", {.classes = 8}, 20},
                    EditPlan{"Individuals", "el", {.classes = 6, .individuals = true}, 20, 8},
                    EditPlan{"Data", "el", {.individuals = true, .data = true}, 10, 8},
                    EditPlan{"TwoThreads", "el", {.classes = 6, .individuals = true}, 4, 8, 2},
                    EditPlan{"Alch", "alch", {}, 1, 4}, EditPlan{"Shif", "shif", {}, 1, 4},
                    EditPlan{"RuleFile", ELSAT_DATA_DIR "/el.rules", {}, 6, 6}),
    [](const auto& one) { return one.param.name; });

// A deep ontology with definitions, so that an edit reaches enough contexts to wake the threads.
std::vector<std::string> LayeredAxioms(unsigned seed, unsigned classes) {
  std::mt19937 choose(seed);
  std::vector<std::string> axioms;
  for (unsigned at = 1; at < classes; ++at) {
    const auto earlier = [&] { return absl::StrCat(" :C", choose() % at); };
    const std::string named = absl::StrCat(":C", at);
    const std::string role = choose() % 2 == 0 ? ":part" : ":site";
    const std::string some = " ObjectSomeValuesFrom(" + role + earlier() + ')';
    const std::string parent = earlier();
    axioms.push_back("SubClassOf(" + named + (choose() % 2 == 0 ? some : earlier()) + ')');
    axioms.push_back(choose() % 3 == 0 ? "EquivalentClasses(" + named + " ObjectIntersectionOf(" +
                                             parent + some + "))"
                                       : "SubClassOf(" + named + parent + ')');
    if (choose() % 50 == 0) axioms.push_back("SubClassOf(" + parent + ' ' + named + ')');
    if (choose() % 200 == 0) axioms.push_back("DisjointClasses(" + parent + ' ' + named + ')');
  }
  return axioms;
}

struct Layered {
  Layered(unsigned seed, unsigned classes, const std::string& more = "")
      : ontology(OntologyOf(absl::StrJoin(LayeredAxioms(seed, classes), "\n") + more +
                            "TransitiveObjectProperty(:part)"
                            "SubObjectPropertyOf(ObjectPropertyChain(:site :part) :site)")) {
    for (const AxiomId axiom : LogicalAxioms(ontology)) {
      const TermId term = ontology.term(axiom);
      if (!IsPropertyAxiom(ontology.terms().kind(term))) axioms.push_back(term);
    }
  }

  Ontology ontology;
  std::vector<TermId> axioms;
};

void Toggle(Reasoner& reasoner, TermId axiom) {
  if (!reasoner.Remove(axiom)) reasoner.Add(axiom);
}

TEST(Edits, ManyThreadsMendALargerTaxonomy) {
  for (unsigned seed = 0; seed < Seeds(2) && !HasFailure(); ++seed) {
    // With these chains, links are composed.
    Layered layered(seed, 250,
                    seed % 2 == 0 ? "ClassAssertion(:C200 :a)"
                                  : "SubObjectPropertyOf(ObjectPropertyChain(:site :site) :part)");
    Reasoner reasoner(layered.ontology, {.threads = 3});
    std::mt19937 choose(seed);
    for (int step = 0; step < 24 && !HasFailure(); ++step) {
      Toggle(reasoner, layered.axioms[choose() % (step % 2 == 0 ? 40 : layered.axioms.size())]);
      if (step % 3 != 0) {
        ExpectSameTaxonomy(reasoner.Classify(), Reasoner(layered.ontology).Classify());
      }
    }
  }
}

TEST(Edits, TheWorkFollowsTheChange) {
  Layered layered(1, 2000);
  Reasoner reasoner(layered.ontology, {.threads = 1});
  Toggle(reasoner, layered.axioms.back());
  reasoner.Classify();
  const uint64_t fresh = reasoner.statistics().assertions;
  for (const TermId axiom : std::span(layered.axioms).last(10)) {
    const uint64_t before = reasoner.statistics().assertions;
    Toggle(reasoner, axiom);
    reasoner.Classify();
    EXPECT_LT(reasoner.statistics().assertions - before, fresh / 100);
  }
}

TEST(Edits, ALongChainIsNotSaturatedClassByClass) {
  std::string chain;
  for (int at = 0; at < 5000; ++at)
    absl::StrAppend(&chain, "SubClassOf(:C", at + 1, " :C", at, ")");
  Ontology ontology = OntologyOf(chain);
  Reasoner reasoner(ontology);
  reasoner.Classify();
  reasoner.Add(AxiomIn(ontology, "SubClassOf(:Leaf :C10)"));
  ExpectSameTaxonomy(reasoner.Classify(), Reasoner(ontology).Classify());
  EXPECT_LT(reasoner.statistics().assertions, 10'000U);
}

// Wherever the cancellation lands, the answer is right once the reasoner has resumed.
TEST(Edits, AnotherThreadCancelsThem) {
  Layered layered(2, 300);
  Cancellation cancellation;
  Reasoner reasoner(layered.ontology, {.threads = 2, .cancellation = cancellation});
  for (size_t round = 0; round < Seeds(8) && !HasFailure(); ++round) {
    std::atomic<size_t> edits = 0;
    const std::jthread other([&edits, cancellation] {
      while (edits < 3) std::this_thread::yield();
      cancellation.Cancel();
    });
    const auto go_on = [&] {
      for (;; reasoner.Classify()) Toggle(reasoner, layered.axioms[(round + edits++) % 30]);
    };
    EXPECT_THROW(go_on(), Undecided);
    reasoner.Resume(cancellation = Cancellation());
    ExpectSameTaxonomy(reasoner.Classify(), Reasoner(layered.ontology).Classify());
  }
}

// The sanitizers have heaps of their own.
#if !defined(__SANITIZE_ADDRESS__) && !defined(__SANITIZE_THREAD__)
TEST(Edits, AHundredThousandThatCancelOutLeaveTheMemoryAsItWas) {
  Layered layered(3, 20, "ObjectPropertyDomain(:site :C1) ClassAssertion(:C10 :a)");
  for (const char* more :
       {"DisjointClasses(:C17 :C18 :C19)", "ObjectPropertyDomain(:part :C2)", "SubClassOf(:N :C9)",
        "ObjectPropertyAssertion(:part :a :b)", R"(AnnotationAssertion(rdfs:label :C1 "one"))"}) {
    layered.axioms.push_back(AxiomIn(layered.ontology, more));
  }
  Reasoner reasoner(layered.ontology, {.threads = 1});
  const auto most_bytes_during = [&](size_t edits) {
    size_t most = 0;
    for (size_t at = 0; at < edits; ++at) {
      Toggle(reasoner, std::span(layered.axioms).last(20)[at / 2 % 20]);
      reasoner.Classify();
      if (at % 1000 == 0) most = std::max(most, mallinfo2().uordblks + mallinfo2().hblkhd);
    }
    return most;
  };
  const size_t early = most_bytes_during(10'000);
  EXPECT_LT(most_bytes_during(90'000), early + 90'000);  // less than a byte an edit
}
#endif

TEST(Edits, AnAxiomThatComesBackHasItsIdAndOnlyItsNewPlace) {
  Ontology ontology = OntologyOf("SubClassOf(:A :B)\nSubClassOf(:B :C)\nSubClassOf(:A :B)");
  const TermId axiom = ontology.term(AxiomId(0));
  Reasoner reasoner(ontology);
  EXPECT_FALSE(reasoner.Add(axiom));
  EXPECT_TRUE(reasoner.Remove(axiom));
  EXPECT_FALSE(reasoner.Remove(axiom));
  EXPECT_EQ(ContentsOf(ontology).axioms.size(), 1U);
  EXPECT_EQ(reasoner.signature().classes.size(), 4U);
  EXPECT_TRUE(reasoner.Add(axiom));
  EXPECT_EQ(ontology.FindAxiom(axiom), AxiomId(0));
  ASSERT_EQ(ontology.StatementsOf(AxiomId(0)).size(), 1U);
  EXPECT_EQ(ontology.Locate(ontology.place(AxiomId(0))).file, "<edit>");
  EXPECT_EQ(ContentsOf(ontology, /*keep_imports=*/true).axioms.size(), 2U);
}

TEST(Edits, AnExcludedAxiomCountsOnceItIsAdded) {
  Ontology ontology = OntologyOf("SubClassOf(:A :B)");
  const Inclusion goal{ExpressionIn(ontology, ":A"), ExpressionIn(ontology, ":B")};
  Reasoner reasoner(ontology, {.excluded = {AxiomId(0)}});
  EXPECT_FALSE(reasoner.Entails(goal));
  EXPECT_TRUE(reasoner.Add(ontology.term(AxiomId(0))));
  EXPECT_TRUE(reasoner.Entails(goal));
}

TEST(Edits, AnotherLabelTakesThePlaceOfARemovedOne) {
  Ontology ontology = OntologyOf(R"(AnnotationAssertion(rdfs:label :A "one"@en)
      AnnotationAssertion(rdfs:label :A "eins"@de) Declaration(Class(:A)))");
  const TermId named = ExpressionIn(ontology, ":A");
  Reasoner reasoner(ontology);
  reasoner.Remove(ontology.term(AxiomId(0)));
  EXPECT_EQ(ontology.Label(named), "eins");
  reasoner.Remove(ontology.term(AxiomId(1)));
  EXPECT_EQ(ontology.Label(named), "");
}

TEST(Edits, ARefusedOrCancelledOneLeavesTheReasonerUsable) {
  Ontology ontology = OntologyOf("SubClassOf(:A :B) SubClassOf(:B :C) Declaration(Class(:D))");
  const Inclusion goal{ExpressionIn(ontology, ":A"), ExpressionIn(ontology, ":D")};
  const Cancellation cancellation;
  Reasoner reasoner(ontology, {.cancellation = cancellation});
  reasoner.Classify();
  EXPECT_THROW(reasoner.Add(goal.sub), Error);
  EXPECT_THROW(reasoner.Remove(TermId()), Error);
  EXPECT_FALSE(reasoner.Entails(goal));
  cancellation.Cancel();
  reasoner.Add(AxiomIn(ontology, "SubClassOf(:C :D)"));
  EXPECT_THROW(reasoner.Classify(), Undecided);
  reasoner.Resume({});
  EXPECT_TRUE(reasoner.Entails(goal));
  ExpectSameTaxonomy(reasoner.Classify(), Reasoner(ontology).Classify());
}

}  // namespace
}  // namespace elsat
