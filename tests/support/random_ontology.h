// Small seeded ontologies in functional syntax, over all of OWL 2 EL.
#pragma once

#include <initializer_list>
#include <random>
#include <string>
#include <vector>

namespace elsat {

// The classes are :A0, :A1 and so on. The roles :s0 and :s1 are simple and have ranges, :t is
// transitive and has one, and :r0 to :r2 are the results of chains and have none. So every subset
// of the axioms keeps the restrictions of the profile.
class RandomOntology {
 public:
  struct Features {
    int classes = 5;
    bool individuals = false;  // with nominals, Self, keys, and the top and bottom properties
    bool data = false;
  };

  RandomOntology(unsigned seed, Features features) : random_(seed), features_(features) {}

  // One axiom on each line, from line 2 on; the declarations come after them.
  std::string Text(int axioms) {
    std::vector<std::string> lines;
    for (int i = 0; i < axioms; ++i) lines.push_back(Axiom());
    return Document(lines);
  }

  std::string Document(const std::vector<std::string>& axioms) const {
    std::string text =
        "Prefix(:=<urn:t:>) Prefix(owl:=<http://www.w3.org/2002/07/owl#>) "
        "Prefix(rdfs:=<http://www.w3.org/2000/01/rdf-schema#>) "
        "Prefix(xsd:=<http://www.w3.org/2001/XMLSchema#>) Ontology(<urn:t>\n";
    for (const std::string& axiom : axioms) text += axiom + '\n';
    for (int i = 0; i < features_.classes; ++i) {
      text += "Declaration(Class(:A" + std::to_string(i) + "))\n";
    }
    return text + ")\n";
  }

  std::string Axiom() {
    if (features_.individuals && Below(4) == 0) return IndividualAxiom();
    if (features_.data && Below(4) == 0) return DataAxiom();
    switch (Below(20)) {
      case 0:
      case 1:
      case 2:
        return Call("EquivalentClasses", {Class(), Expression(2)});
      case 3:
        return Below(2) == 0 ? Call("DisjointClasses", {Class(), Expression(1)})
                             : Call("DisjointClasses", {Class(), Class(), Expression(1)});
      case 4:
        return Call("EquivalentClasses", {Expression(1), Expression(1), Class()});
      case 5:
      case 6:
      case 7:
      case 8:
        return RoleAxiom();
      case 9:
      case 10:
      case 11:
      case 12:
        return Call("SubClassOf", {Expression(2), Expression(1)});
      default:
        return Call("SubClassOf", {Class(), Expression(2)});
    }
  }

  std::string Expression(int depth) {
    if (depth == 0 || Below(3) == 0) return Below(25) == 0 ? "owl:Thing" : Class();
    if (features_.individuals && Below(3) == 0) return IndividualExpression(depth);
    if (features_.data && Below(3) == 0) {
      return Below(2) == 0 ? Call("DataHasValue", {DataProperty(), Literal()})
                           : Call("DataSomeValuesFrom", {DataProperty(), DataRange()});
    }
    switch (Below(40)) {
      case 0:
        return "owl:Nothing";
      case 1:
      case 2:
      case 3:
        return Call("ObjectIntersectionOf",
                    {Class(), Expression(depth - 1), Expression(depth - 1)});
      default:
        return Below(3) == 0
                   ? Call("ObjectIntersectionOf", {Expression(depth - 1), Expression(depth - 1)})
                   : Call("ObjectSomeValuesFrom", {Role(), Expression(depth - 1)});
    }
  }

 private:
  int Below(int limit) { return static_cast<int>(random_() % limit); }
  std::string Pick(std::initializer_list<const char*> names) {
    return names.begin()[Below(static_cast<int>(names.size()))];
  }
  // The braces fix the order in which the operands are drawn.
  static std::string Call(const std::string& name, std::initializer_list<std::string> operands) {
    std::string text = name + '(';
    for (const std::string& operand : operands) text += (text.back() == '(' ? "" : " ") + operand;
    return text + ')';
  }

  std::string Class() { return ":A" + std::to_string(Below(features_.classes)); }
  std::string Role() { return Pick({":r0", ":r0", ":r1", ":r2", ":s0", ":s0", ":s1", ":t"}); }
  std::string Composite() { return Pick({":r0", ":r0", ":r1", ":r2"}); }
  std::string Simple() { return Pick({":s0", ":s1"}); }
  std::string Individual() { return Pick({":a", ":a", ":b", ":c"}); }
  std::string DataProperty() { return Pick({":p", ":p", ":q", ":f"}); }
  std::string Literal() {
    return Pick({R"("1"^^xsd:integer)", R"("1.0"^^xsd:decimal)", R"("2"^^xsd:integer)",
                 R"("-1"^^xsd:integer)", R"("0.5"^^xsd:decimal)", R"("a")"});
  }
  std::string Datatype() {
    return Pick(
        {"xsd:decimal", "xsd:integer", "xsd:nonNegativeInteger", "xsd:string", "rdfs:Literal"});
  }
  std::string DataRange() {
    if (Below(4) == 0) return Call("DataOneOf", {Literal()});
    return Below(4) == 0 ? Call("DataIntersectionOf", {Datatype(), DataRange()}) : Datatype();
  }

  std::string RoleAxiom() {
    const auto chain = [](std::initializer_list<std::string> steps, const std::string& super) {
      return Call("SubObjectPropertyOf", {Call("ObjectPropertyChain", steps), super});
    };
    switch (Below(13)) {
      case 0:
      case 1:
        return Call("SubObjectPropertyOf", {Role(), Composite()});
      case 2:
        return Call("SubObjectPropertyOf", {Simple(), Pick({":s0", ":s1", ":t"})});
      case 3:
        return Call("EquivalentObjectProperties", {Composite(), Composite()});
      case 4:
        return Call("TransitiveObjectProperty", {Pick({":r0", ":r1", ":t"})});
      case 5:
      case 6: {
        const std::string super = Composite();
        return Below(3) == 0 ? chain({Role(), Role(), Role()}, super)
                             : chain({Role(), Role()}, super);
      }
      case 7:
        return chain({Role(), ":t"}, ":t");
      case 8:
        return Call("ReflexiveObjectProperty", {Role()});
      case 9:
      case 10:
        return Call("ObjectPropertyDomain", {Role(), Expression(1)});
      default:
        return Call("ObjectPropertyRange", {Pick({":s0", ":s1", ":t"}), Expression(1)});
    }
  }

  std::string IndividualExpression(int depth) {
    switch (Below(16)) {
      case 0:
        return Call("ObjectSomeValuesFrom", {"owl:topObjectProperty", Expression(depth - 1)});
      case 1:
        return Call("ObjectSomeValuesFrom", {"owl:bottomObjectProperty", Class()});
      case 2:
      case 3:
      case 4:
        return Call("ObjectHasSelf", {Simple()});
      default:
        return Below(2) == 0 ? Call("ObjectOneOf", {Individual()})
                             : Call("ObjectHasValue", {Role(), Individual()});
    }
  }

  std::string IndividualAxiom() {
    switch (Below(12)) {
      case 0:
        return Call("SameIndividual", {Individual(), Individual()});
      case 1:
        return Call("DifferentIndividuals", {":a", Pick({":b", ":c"})});
      case 2:
        return Call("NegativeObjectPropertyAssertion", {Role(), Individual(), Individual()});
      case 3:
        return Call("HasKey", {Expression(0), '(' + Simple() + ')', "()"});
      case 4:
      case 5:
      case 6:
      case 7:
        return Call("ClassAssertion", {Expression(1), Individual()});
      default:
        return Call("ObjectPropertyAssertion", {Role(), Individual(), Individual()});
    }
  }

  std::string DataAxiom() {
    switch (Below(features_.individuals ? 12 : 7)) {
      case 0:
      case 1:
        return Call("SubDataPropertyOf", {DataProperty(), DataProperty()});
      case 2:
        return Call("EquivalentDataProperties", {DataProperty(), DataProperty()});
      case 3:
        return Call("DataPropertyDomain", {DataProperty(), Expression(1)});
      case 4:
        return Call("DataPropertyRange", {DataProperty(), DataRange()});
      case 5:
      case 6:
        return Call("FunctionalDataProperty", {DataProperty()});
      case 7:
        return Call("NegativeDataPropertyAssertion", {DataProperty(), Individual(), Literal()});
      case 8:
        return Call("HasKey",
                    {Expression(0), Pick({"()", "()", "(:s0)"}), '(' + DataProperty() + ')'});
      default:
        return Call("DataPropertyAssertion", {DataProperty(), Individual(), Literal()});
    }
  }

  std::mt19937 random_;
  Features features_;
};

}  // namespace elsat
