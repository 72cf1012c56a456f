// ALCH against type elimination, and under the conformance test.

#include <gmock/gmock.h>

#include <random>
#include <set>

#include "elsat/reasoner/conformance.h"
#include "elsat/reasoner/reasoner.h"
#include "elsat/rules/calculi/alch/alch.h"
#include "support/parsing.h"
#include "support/seeds.h"

namespace elsat {
namespace {

class RandomAlch {
 public:
  RandomAlch(unsigned seed, unsigned classes) : random_(seed), classes_(classes) {}

  std::string Axiom() {
    switch (random_() % 16) {
      case 0:
        return Call("SubObjectPropertyOf", {Role(), Role()});
      case 1:
        return Call(random_() % 2 == 0 ? "ObjectPropertyDomain" : "ObjectPropertyRange",
                    {Role(), Expression(1)});
      case 2:
        return Call("DisjointClasses", {Class(), Class(), Expression(1)});
      case 3:
        return Call("DisjointUnion", {Class(), Class(), Expression(1)});
      case 4:
      case 5:
        return Call("EquivalentClasses", {Class(), Expression(2)});
      case 6:
      case 7:
      case 8:
        return Call("SubClassOf", {Expression(2), Expression(1)});
      default:
        return Call("SubClassOf", {Class(), Expression(2)});
    }
  }

  std::string Expression(int depth) {
    if (depth == 0 || random_() % 4 == 0) return random_() % 20 == 0 ? "owl:Thing" : Class();
    switch (random_() % 6) {
      case 0:
        return Call("ObjectIntersectionOf", {Expression(depth - 1), Expression(depth - 1)});
      case 1:
        return Call("ObjectUnionOf", {Expression(depth - 1), Expression(depth - 1)});
      case 2:
        return Call("ObjectComplementOf", {Expression(depth - 1)});
      case 3:
        return Call("ObjectAllValuesFrom", {Role(), Expression(depth - 1)});
      default:
        return Call("ObjectSomeValuesFrom", {Role(), Expression(depth - 1)});
    }
  }

  std::string Document(const std::vector<std::string>& axioms) const {
    return RandomOntology(0, {.classes = static_cast<int>(classes_)}).Document(axioms);
  }

 private:
  static std::string Call(const std::string& name, std::initializer_list<std::string> operands) {
    std::string text = name + '(';
    for (const std::string& operand : operands) text += operand + ' ';
    return text + ')';
  }
  std::string Class() { return ":A" + std::to_string(random_() % classes_); }
  std::string Role() { return random_() % 3 == 0 ? ":s" : ":r"; }

  std::mt19937 random_;
  unsigned classes_;
};

// A type gives a truth value to each class and restriction. Those that need a successor which no
// type can be are removed, until the rest are the elements of a model.
class Types {
 public:
  static constexpr size_t kMostParts = 10;

  Types(Ontology& ontology, TermId question) : terms_(ontology.terms()) {
    for (size_t at = 0; at < ontology.axiom_count(); ++at) Take(ontology.term(AxiomId(at)));
    Collect(question);
    if (too_many()) return;
    for (uint32_t type = 0; type < 1U << parts_.size(); ++type) {
      if (std::ranges::all_of(laws_, [&](TermId law) { return Holds(law, type); })) {
        alive_.push_back(type);
      }
    }
    while (Eliminate()) {
    }
  }

  bool too_many() const { return parts_.size() > kMostParts; }

  bool Entails(TermId sub, TermId super) const {
    return std::ranges::all_of(
        alive_, [&](uint32_t type) { return !Holds(sub, type) || Holds(super, type); });
  }

 private:
  using enum Kind;

  void Take(TermId axiom) {
    const std::vector<TermId> parts(terms_.operands(axiom).begin(), terms_.operands(axiom).end());
    const Kind kind = terms_.kind(axiom);
    if (kind == kSubObjectPropertyOf) {
      sub_roles_.emplace(parts[0], parts[1]);
    } else if (kind == kObjectPropertyRange) {
      laws_.push_back(terms_.Make(kObjectAllValuesFrom, parts));
    } else if (kind == kObjectPropertyDomain) {
      const TermId some = terms_.Make(kObjectSomeValuesFrom, {parts[0], kThing});
      laws_.push_back(terms_.Make(kSubClassOf, {some, parts[1]}));
    } else if (kind != kDeclaration) {
      laws_.push_back(axiom);
    }
    Collect(kind == kDeclaration || laws_.empty() ? axiom : laws_.back());
  }

  void Collect(TermId term) {
    const Kind kind = terms_.kind(term);
    const bool part = (kind == kClass && term > kNothing) || kind == kObjectSomeValuesFrom ||
                      kind == kObjectAllValuesFrom;
    if (part && std::ranges::count(parts_, term) == 0) parts_.push_back(term);
    for (const TermId operand : terms_.operands(term)) Collect(operand);
  }

  bool Holds(TermId term, uint32_t type) const {
    const auto operands = terms_.operands(term);
    const auto count = [&](std::span<const TermId> some) -> size_t {
      return std::ranges::count_if(some, [&](TermId one) { return Holds(one, type); });
    };
    switch (terms_.kind(term)) {
      case kObjectIntersectionOf:
        return count(operands) == operands.size();
      case kObjectUnionOf:
        return count(operands) > 0;
      case kObjectComplementOf:
        return count(operands) == 0;
      case kSubClassOf:
        return !Holds(operands[0], type) || Holds(operands[1], type);
      case kEquivalentClasses:
        return count(operands) % operands.size() == 0;
      case kDisjointClasses:
        return count(operands) <= 1;
      case kDisjointUnion:
        return count(operands.subspan(1)) == count(operands.first(1));
      default:
        if (term <= kNothing) return term == kThing;
        return (type >> (std::ranges::find(parts_, term) - parts_.begin()) & 1) != 0;
    }
  }

  // Read ∀r.C as ¬∃r.¬C. A type then claims or denies a witness for each restriction.
  bool Eliminate() {
    uint32_t restrictions = 0;
    uint32_t universals = 0;
    for (size_t at = 0; at < parts_.size(); ++at) {
      restrictions |= terms_.kind(parts_[at]) != kClass ? 1U << at : 0;
      universals |= terms_.kind(parts_[at]) == kObjectAllValuesFrom ? 1U << at : 0;
    }
    const auto where = [&](auto condition) {
      uint32_t mask = 0;
      for (size_t at = 0; at < parts_.size(); ++at) {
        if ((restrictions >> at & 1) != 0 && condition(at)) mask |= 1U << at;
      }
      return mask;
    };
    const auto operand = [&](size_t at, size_t which) { return terms_.operand(parts_[at], which); };
    std::set<uint32_t> witnesses;
    for (const uint32_t type : alive_) {
      witnesses.insert(universals ^ where([&](size_t at) { return Holds(operand(at, 1), type); }));
    }
    return std::erase_if(alive_, [&](uint32_t type) {
             const uint32_t claims = type ^ universals;
             return where([&](size_t at) {
                      if ((claims >> at & 1) == 0) return false;
                      const uint32_t denied = ~claims & where([&](size_t other) {
                        return operand(at, 0) == operand(other, 0) ||
                               sub_roles_.contains({operand(at, 0), operand(other, 0)});
                      });
                      return std::ranges::none_of(witnesses, [&](uint32_t witness) {
                        return (witness >> at & 1) != 0 && (witness & denied) == 0;
                      });
                    }) != 0;
           }) != 0;
  }

  Terms& terms_;
  std::vector<TermId> laws_;
  std::set<std::pair<TermId, TermId>> sub_roles_;  // with two roles, this is transitive
  std::vector<TermId> parts_;
  std::vector<uint32_t> alive_;
};

TEST(Alch, SubsumptionsAreThoseOfTypeElimination) {
  size_t found = 0;
  for (unsigned seed = 0; seed < Seeds(300) && !HasFailure(); ++seed) {
    RandomAlch random(seed, 3);
    std::vector<std::string> lines;
    while (lines.size() < 2 + seed % 5) lines.push_back(random.Axiom());
    const std::string question =
        "SubClassOf(" + random.Expression(2) + ' ' + random.Expression(1) + ')';
    SCOPED_TRACE(random.Document(lines) + question);
    Ontology ontology = ParseOntology(random.Document(lines));
    const TermId asked = AxiomIn(ontology, question);
    const Types types(ontology, asked);
    if (types.too_many()) continue;
    Reasoner reasoner(ontology, {.logic = "alch", .threads = 1});
    EXPECT_THAT(reasoner.Gaps(), testing::IsEmpty());
    for (const TermId sub : reasoner.signature().classes) {
      std::vector<TermId> expected = reasoner.signature().classes;
      std::erase_if(expected, [&](TermId super) { return !types.Entails(sub, super); });
      EXPECT_EQ(reasoner.Superclasses(sub), expected);
      found += expected.size() == 3 ? 1 : 0;
    }
    const Inclusion goal{ontology.terms().operand(asked, 0), ontology.terms().operand(asked, 1)};
    EXPECT_EQ(reasoner.Entails(goal), types.Entails(goal.sub, goal.super));
  }
  EXPECT_GT(found, 100U);
}

Trial AlchTrial(unsigned seed) {
  const bool large = seed % 10 == 0;
  RandomAlch random(seed, large ? 40 : 4);
  const std::string frame = random.Document({"@", "Declaration(ObjectProperty(:r))"});
  Trial trial{frame.substr(0, frame.find('@')), {}, frame.substr(frame.find('@') + 1)};
  while (trial.axioms.size() < (large ? 14 : 5)) trial.axioms.push_back(random.Axiom());
  if (seed % 4 == 1) trial.axioms.push_back("ClassAssertion(" + random.Expression(1) + " :a)");
  trial.questions = {{"A0", "A1"}, {"A2", "owl:Nothing"}, {"A1 and r some A2", "A3 or r some A0"}};
  return trial;
}

TEST(Alch, PassesTheConformanceTestWhetherItRecordsAtOnceOrPiecemeal) {
  LogicEntry piecemeal = LogicNamed("alch");
  piecemeal.make = [](const LogicInput& input) { return alch::MakeLogicWithBudget(input, 0); };
  for (const LogicEntry& logic : {LogicNamed("alch"), piecemeal}) {
    const Conformance result = CheckConformance(logic, AlchTrial, Seeds(60));
    EXPECT_EQ(result.failure, "");
    EXPECT_GT(result.with_alternatives, 10U);
  }
}

TEST(Alch, GoalsKeepTheirPlacesWhenABatchIsRecordedPiecemeal) {
  Ontology ontology =
      OntologyOf("SubClassOf(:A ObjectUnionOf(:B :C)) SubClassOf(:B :D) SubClassOf(:C :D)");
  Reasoner reasoner(ontology, {.make_logic = [](const LogicInput& input) {
                      return alch::MakeLogicWithBudget(input, 0);
                    }});
  const auto named = [&](const char* name) { return ExpressionIn(ontology, name); };
  const Derivations all = reasoner.Derive(std::array<Inclusion, 3>{
      {{named(":B"), named(":D")}, {named(":D"), named(":A")}, {named(":A"), named(":D")}}});
  std::vector<size_t> axioms;
  for (const StateId& goal : all.automaton.initial()) {
    axioms.push_back(Restrict(all.automaton, {&goal, 1}).automaton.Axioms().size());
  }
  EXPECT_THAT(axioms, testing::ElementsAre(1, 0, 3));
  EXPECT_EQ(all.describe(all.automaton.initial()[2]), "A SubClassOf D");
}

TEST(Alch, IndividualsHaveTypesByCasesAndRelationsByTheHierarchy) {
  Ontology ontology = OntologyOf(
      "ClassAssertion(ObjectUnionOf(:A :B) :a) SubClassOf(:A :C) SubClassOf(:B :C) "
      "ObjectPropertyAssertion(:r :a :b) SubObjectPropertyOf(:r :s)");
  Reasoner reasoner(ontology, {.logic = "alch"});
  EXPECT_THAT(reasoner.Query(ExpressionIn(ontology, ":C")).instances,
              testing::ElementsAre(reasoner.signature().individuals[0]));
  EXPECT_EQ(reasoner.Relations().size(), 2U);
  EXPECT_THAT(reasoner.Gaps(),
              testing::ElementsAre(testing::Field(&Gap::what, "ObjectPropertyAssertion")));
}

}  // namespace
}  // namespace elsat
