#include "elsat/ontology/names.h"

#include <gtest/gtest.h>

#include "ontology/support.h"

namespace elsat {
namespace {

class NamesTest : public testing::Test {
 protected:
  // The expression as it is shown, or the error.
  std::string Shown(std::string_view text) {
    try {
      return names_.Render(ParseClassExpression(text, ontology_, names_));
    } catch (const Error& error) {
      return error.what();
    }
  }

  Ontology ontology_ = ParseOntology(Functional(R"(
    EquivalentClasses(obo:GO_1 ObjectIntersectionOf(:A ObjectSomeValuesFrom(:r :B)))
    SubClassOf(<http://x/Twin> <http://y#Twin>) DataPropertyDomain(:age :A) ClassAssertion(:C :i)
    AnnotationAssertion(rdfs:label obo:GO_1 "Zelltod"@de)
    AnnotationAssertion(rdfs:label obo:GO_1 "cell death")
    AnnotationAssertion(rdfs:label :r "part of") AnnotationAssertion(rdfs:label :C "head and neck"))"));
  Names names_{ontology_};
};

TEST_F(NamesTest, AxiomsAreShownWithLabels) {
  EXPECT_EQ(names_.Render(ontology_.term(AxiomId(0))),
            "cell death EquivalentTo A and (part of some B)");
  EXPECT_EQ(names_.ShortId(names_.Resolve("cell death", {Kind::kClass})), "GO:1");
  EXPECT_EQ(names_.Display(kNothing), "owl:Nothing");
}

TEST_F(NamesTest, AClassHasManyNames) {
  for (const char* name :
       {"cell death", "'cell death'", "Zelltod", "GO:1", "obo:GO_1", "GO_1",
        "http://purl.obolibrary.org/obo/GO_1", "<http://purl.obolibrary.org/obo/GO_1>"}) {
    EXPECT_EQ(Shown(name), "cell death") << name;
  }
  EXPECT_EQ(Shown("head and neck"), "head and neck");
}

TEST_F(NamesTest, ExpressionsFollowManchesterPrecedence) {
  EXPECT_EQ(Shown("A or not B and 'part of' some {i} AND age some xsd:int[> 3]"),
            "A or ((not B) and (part of some {i}) and (age some xsd:int[> 3]))");
  EXPECT_EQ(Shown("inverse part_of min 2 and :r Self"),
            "(inverse part of min 2 owl:Thing) and (part of Self)");
}

TEST_F(NamesTest, AWrongNameIsExplained) {
  EXPECT_EQ(Shown("cell daeth"),
            R"(there is no class called "cell daeth"; did you mean "cell death" (GO:1)?)");
  EXPECT_EQ(Shown("Twin"),
            R"(the name "Twin" is ambiguous; write <http://x/Twin> or <http://y#Twin>)");
  EXPECT_EQ(Shown("part of"),
            R"(there is no class called "part of", only the object property of that name)");
  EXPECT_EQ(
      Shown("'cell death' and"),
      R"(in "'cell death' and", at column 17: expected a class expression, but found the end of the input)");
}

}  // namespace
}  // namespace elsat
