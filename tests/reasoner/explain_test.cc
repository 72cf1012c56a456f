// Explanations and diagnoses against a naive reasoner that tries every subset of the axioms.

#include <gmock/gmock.h>

#include <random>
#include <thread>

#include "elsat/reasoner/explain/explainer.h"
#include "support/naive_reasoner.h"
#include "support/parsing.h"
#include "support/subsets.h"

namespace elsat {
namespace {

using Family = TruthTable::Family;
using testing::ElementsAre;
using testing::Field;

constexpr RandomOntology::Features kEverything{.classes = 3, .individuals = true, .data = true};
constexpr std::array<const char*, 3> kWords = {"a", "b", "c"};

Family FamilyOf(const SetList& list) {
  EXPECT_TRUE(std::ranges::is_sorted(list.sets, {}, &AxiomSet::size));
  const Family family(list.sets.begin(), list.sets.end());
  EXPECT_EQ(family.size(), list.sets.size());
  return family;
}

// A number and some words for each axiom.
struct Notes {
  Notes(unsigned seed, size_t axioms) {
    std::mt19937 random(seed);
    for (size_t i = 0; i < axioms; ++i) {
      eighths.push_back(random() % 9);
      words.push_back(random() % 8);
    }
  }

  double Number(AxiomId axiom) const { return eighths[axiom.index()] / 8.0; }
  bool OpenTo(AxiomId axiom, uint32_t held) const {
    return words[axiom.index()] == 0 || (words[axiom.index()] & held) != 0;
  }
  static std::vector<std::string> Spell(uint32_t mask) {
    std::vector<std::string> spelt;
    for (size_t at = 0; at < kWords.size(); ++at) {
      if ((mask >> at & 1) != 0) spelt.emplace_back(kWords[at]);
    }
    return spelt;
  }
  Weighing As(WeightKind kind) const {
    return {kind, [this, kind](AxiomId axiom) {
              if (kind == WeightKind::kFuzzy || kind == WeightKind::kProbability) {
                return std::vector<Note>{{std::to_string(eighths[axiom.index()]) + "/8"}};
              }
              std::vector<Note> notes;
              for (const std::string& word : Spell(words[axiom.index()])) notes.push_back({word});
              return notes;
            }};
  }

  std::vector<uint32_t> eighths;
  std::vector<uint32_t> words;  // as masks
};

void ExpectWeights(Explainer& explainer, Inclusion goal, const TruthTable& table,
                   const Notes& notes) {
  const auto weigh = [&](WeightKind kind) {
    return explainer.Explain(goal, {.weighing = notes.As(kind)}).weight.value().value;
  };
  const auto number = [&](AxiomId axiom) { return notes.Number(axiom); };
  EXPECT_EQ(std::get<double>(weigh(WeightKind::kFuzzy)), table.Degree(number));
  EXPECT_NEAR(std::get<double>(weigh(WeightKind::kProbability)), table.Probability(number), 1e-12);

  const auto suffice = [&](uint32_t held) {
    return table.Holds(table.MaskWhere([&](AxiomId axiom) { return notes.OpenTo(axiom, held); }));
  };
  uint32_t groups = 0;
  Weight::SourceSets sources;
  for (uint32_t held = 0; held < 8; ++held) {
    if (!suffice(held)) continue;
    if (std::has_single_bit(held)) groups |= held;
    const auto spare = [&](uint32_t bit) { return (held & bit) != 0 && suffice(held ^ bit); };
    if (!spare(1) && !spare(2) && !spare(4)) sources.push_back(Notes::Spell(held));
  }
  std::ranges::sort(sources);
  EXPECT_EQ(std::get<Weight::Groups>(weigh(WeightKind::kAccess)),
            suffice(0) ? Weight::Groups{"*"} : Notes::Spell(groups));
  EXPECT_EQ(std::get<Weight::SourceSets>(weigh(WeightKind::kSources)), sources);
}

void ExpectParts(const Explanation& found, const TruthTable& table) {
  ASSERT_EQ(found.entailed, table.Holds(table.all()));
  EXPECT_TRUE(found.complete());
  EXPECT_EQ(FamilyOf(found.justifications), table.Justifications());
  for (uint32_t mask = 0; mask <= table.all(); ++mask) {
    const auto present = [&](AxiomId axiom) { return (mask & table.Bit(axiom)) != 0; };
    ASSERT_EQ(found.formula->Evaluate(present), table.Holds(mask));
  }
  if (!found.entailed) return;
  EXPECT_EQ(FamilyOf(*found.repairs), table.Repairs());
  for (size_t at = 0; at < found.outlines.size(); ++at) {
    AxiomSet outlined;
    for (const OutlineEntry entry : found.outlines[at]) outlined.push_back(entry.axiom);
    std::ranges::sort(outlined);
    EXPECT_EQ(outlined, found.justifications.sets[at]);
    EXPECT_TRUE(std::ranges::includes(*found.kernel, outlined));
  }
  uint32_t cited = 0;
  for (const ProofStep& step : *found.proof) {
    for (const AxiomId axiom : step.axioms) cited |= table.Bit(axiom);
  }
  EXPECT_TRUE(table.Holds(cited));
}

TEST(Explain, EveryPartAndWeightIsWhatTryingEverySubsetGives) {
  size_t alternatives = 0;
  for (unsigned seed = 0; seed < 150 && !HasFailure(); ++seed) {
    RandomOntology random(seed,
                          seed % 3 == 0 ? RandomOntology::Features{.classes = 3} : kEverything);
    const std::string text = random.Text(7);
    const std::string sub_text = random.Expression(seed % 2);
    SCOPED_TRACE(text + "? " + sub_text);
    Ontology ontology = ParseOntology(text);
    Reasoner reasoner(ontology, {.threads = 1});
    const Names names(ontology);
    Explainer explainer(reasoner, names);
    const TermId sub = ExpressionIn(ontology, sub_text);
    std::vector<TermId> supers = reasoner.signature().classes;
    supers.push_back(ExpressionIn(ontology, random.Expression(1)));
    std::vector<NaiveModel> models;
    for (uint32_t mask = 0; mask < 1U << LogicalAxiomsOf(ontology).size(); ++mask) {
      models.emplace_back(ontology.terms(), AxiomTermsOf(ontology, mask), sub);
    }
    for (const TermId super : supers) {
      SCOPED_TRACE(names.Render(super));
      const TruthTable table(LogicalAxiomsOf(ontology),
                             [&](uint32_t mask) { return models[mask].Under(super); });
      ExpectParts(explainer.Explain({sub, super}, {.limit = 0,
                                                   .outlines = true,
                                                   .repairs = true,
                                                   .kernel = true,
                                                   .formula = true,
                                                   .proof = true}),
                  table);
      ExpectWeights(explainer, {sub, super}, table, Notes(seed, ontology.axiom_count()));
      alternatives += table.Justifications().size() > 1 ? 1 : 0;
    }
  }
  EXPECT_GT(alternatives, 30U);
}

// However little effort there was, each root is one, and each other goal has a root to blame.
void ExpectTrueFaults(const Faults& found, const std::vector<const TruthTable*>& tables,
                      const Family& faults) {
  for (size_t at = 0; at < tables.size(); ++at) {
    const Faults::Goal& goal = found.goals[at];
    Family own = tables[at]->Justifications();
    std::erase_if(own, [&](const AxiomSet& one) { return !faults.contains(one); });
    EXPECT_TRUE(goal.root ? own.contains(goal.cause) : !goal.roots.empty());
    if (!found.exact) continue;
    EXPECT_EQ(goal.root, !own.empty());
    for (const AxiomSet& one : own) EXPECT_LE(goal.cause.size(), one.size());
  }
}

TEST(Diagnose, RootsSuspectsAndTheCureAreWhatTryingEverySubsetGives) {
  size_t inherited = 0;
  for (unsigned seed = 0; seed < 120 && !HasFailure(); ++seed) {
    RandomOntology random(seed, {.classes = 4});
    std::vector<std::string> lines = {"DisjointClasses(:A0 :A1)", "SubClassOf(:A2 :A1)"};
    while (lines.size() < 7) lines.push_back(random.Axiom());
    SCOPED_TRACE(random.Document(lines));
    Ontology ontology = ParseOntology(random.Document(lines));
    Reasoner reasoner(ontology, {.threads = 1});
    if (!reasoner.IsConsistent() || reasoner.Classify().unsatisfiable().empty()) continue;
    std::map<std::string, TruthTable> tables;
    std::vector<Inclusion> goals;
    std::vector<const TruthTable*> in_order;
    for (const TermId empty : reasoner.Classify().unsatisfiable()) {
      tables.try_emplace(std::string(ontology.terms().text(empty)), LogicalAxiomsOf(ontology),
                         [&](uint32_t mask) {
                           return NaiveModel(ontology.terms(), AxiomTermsOf(ontology, mask), empty)
                               .Under(kNothing);
                         });
      goals.push_back({empty, kNothing});
      in_order.push_back(&tables.at(std::string(ontology.terms().text(empty))));
    }
    const auto count = [&](uint32_t mask) -> size_t {
      return std::ranges::count_if(tables, [&](const auto& one) { return one.second.Holds(mask); });
    };
    const TruthTable any(LogicalAxiomsOf(ontology), [&](uint32_t mask) { return count(mask) > 0; });
    const Family faults = any.Justifications();

    const Names names(ontology);
    const Diagnosis diagnosis = Explainer(reasoner, names).Diagnose();
    ASSERT_EQ(diagnosis.unsatisfiable(), tables.size());
    for (const Diagnosis::Root& root : diagnosis.roots) {
      EXPECT_TRUE(faults.contains(root.cause));
      EXPECT_TRUE(tables.at(root.subject.iri).Justifications().contains(root.cause));
    }
    for (const Diagnosis::Derived& derived : diagnosis.derived) {
      ++inherited;
      for (const AxiomSet& one : tables.at(derived.subject.iri).Justifications()) {
        EXPECT_FALSE(faults.contains(one));
      }
    }
    for (const AxiomId axiom : LogicalAxiomsOf(ontology)) {
      const auto found = std::ranges::find(diagnosis.suspects, axiom, &Suspect::axiom);
      EXPECT_EQ(found == diagnosis.suspects.end() ? 0 : found->cures,
                tables.size() - count(any.all() ^ any.Bit(axiom)));
    }
    EXPECT_TRUE(any.Repairs().contains(diagnosis.cure->axioms));
    EXPECT_TRUE(diagnosis.cure->verified);

    const TreeAutomaton automaton = reasoner.Derive(goals).automaton;
    for (const size_t effort : {0, 3'000, 30'000}) {
      ExpectTrueFaults(FindFaults(automaton, {}, effort), in_order, faults);
    }
  }
  EXPECT_GT(inherited, 10U);
}

TEST(Explain, SeveralReasonersWeighAtOnce) {
  // With n ways of two axioms that each hold by half, the chance is 1 - (3/4)^n.
  const auto work = [](int ways) {
    std::string axioms;
    for (int way = 0; way < ways; ++way) {
      const std::string middle = ":M" + std::to_string(way);
      axioms += "SubClassOf(:A " + middle + ") SubClassOf(" + middle + " :B)\n";
    }
    for (int round = 0; round < 10; ++round) {
      Ontology ontology = OntologyOf(axioms);
      const Inclusion goal{ExpressionIn(ontology, ":A"), ExpressionIn(ontology, ":B")};
      const Names names(ontology);
      Reasoner reasoner(ontology, {.threads = 2});
      const Weighing halves{WeightKind::kProbability,
                            [](AxiomId) { return std::vector<Note>{{"1/2"}}; }};
      const Explanation found = Explainer(reasoner, names).Explain(goal, {.weighing = halves});
      EXPECT_NEAR(std::get<double>(found.weight->value), 1 - std::pow(0.75, ways), 1e-12);
    }
  };
  std::vector<std::jthread> threads;
  for (const int ways : {2, 5, 9, 80}) threads.emplace_back(work, ways);
}

TEST(Explain, TheWorkedExampleHasOneDerivationTreeWhichUsesBothAxioms) {
  Ontology ontology = OntologyOf("SubClassOf(:A :B)\nSubClassOf(:B ObjectIntersectionOf(:C :D))");
  Reasoner reasoner(ontology);
  const Names names(ontology);
  Explainer explainer(reasoner, names);
  const Inclusion goal{ExpressionIn(ontology, ":A"), ExpressionIn(ontology, ":C")};
  const Explanation found = explainer.Explain(goal, {.repairs = true, .proof = true});
  EXPECT_THAT(found.justifications.sets, ElementsAre(AxiomSet{AxiomId(0), AxiomId(1)}));
  EXPECT_EQ(FamilyOf(*found.repairs), (Family{{AxiomId(0)}, {AxiomId(1)}}));
  EXPECT_THAT(*found.proof, ElementsAre(Field(&ProofStep::conclusion, "A SubClassOf B"),
                                        Field(&ProofStep::conclusion, "A SubClassOf C")));
}

}  // namespace
}  // namespace elsat
