// Small seeded axioms over most of OWL 2, global restrictions or not. They go beyond every logic.
#pragma once

#include <initializer_list>
#include <random>
#include <string>

namespace elsat {

// The classes are :A0 to :A4.
class RandomDl {
 public:
  explicit RandomDl(unsigned seed) : random_(seed) {}

  std::string Axiom() {
    switch (Below(32)) {
      case 0:
      case 1:
      case 2:
        return Call("EquivalentClasses", {Class(), Expression(1)});
      case 3:
        return Call("DisjointClasses", {Class(), Expression(1)});
      case 4:
        return Call("DisjointUnion", {Class(), Class(), Class()});
      case 5:
        return Call("SubObjectPropertyOf", {Role(), Role()});
      case 6:
      case 7:
        return Call("SubObjectPropertyOf", {Call("ObjectPropertyChain", {Role(), Role()}), Role()});
      case 8:
        return Call("InverseObjectProperties", {Role(), Role()});
      case 9:
      case 10:
        return Call(Pick({"Transitive", "Functional", "Symmetric", "Reflexive", "Irreflexive"}) +
                        "ObjectProperty",
                    {Role()});
      case 11:
        return Call(Pick({"ObjectPropertyDomain", "ObjectPropertyRange"}), {Role(), Expression(1)});
      case 12:
      case 13:
        return Call("ClassAssertion", {Expression(1), Individual()});
      case 14:
      case 15:
        return Call(Pick({"", "", "", "Negative"}) + "ObjectPropertyAssertion",
                    {Role(), Individual(), Individual()});
      case 16:
        return Below(2) == 0 ? Pick({"SameIndividual(:a :b)", "DifferentIndividuals(:a :b)"})
                             : Call("DataPropertyAssertion", {":p", Individual(), "\"v\""});
      case 17:
      case 18:
      case 19:
      case 20:
      case 21:
        return Call("SubClassOf", {Expression(2), Class()});
      default:
        return Call("SubClassOf", {Class(), Expression(2)});
    }
  }

  std::string Expression(int depth) {
    if (depth == 0 || Below(3) == 0)
      return Below(12) == 0 ? Pick({"owl:Thing", "owl:Nothing"}) : Class();
    switch (Below(14)) {
      case 0:
      case 1:
      case 2:
      case 3:
        return Call(Pick({"ObjectIntersectionOf", "ObjectUnionOf"}),
                    {Expression(depth - 1), Expression(depth - 1)});
      case 4:
        return Call("ObjectComplementOf", {Expression(depth - 1)});
      case 5:
      case 6:
        return Call("ObjectAllValuesFrom", {Role(), Expression(depth - 1)});
      case 7:
        return Call(Pick({"ObjectMinCardinality", "ObjectMaxCardinality"}),
                    {Pick({"1", "2"}), Role(), Pick({"owl:Thing", ":A0"})});
      case 8:
        return Below(2) == 0 ? Call("ObjectOneOf", {Individual()})
                             : Call("ObjectHasValue", {Role(), Individual()});
      case 9:
        return Below(2) == 0 ? Call("ObjectHasSelf", {Role()}) : "DataHasValue(:p \"v\")";
      default:
        return Call("ObjectSomeValuesFrom",
                    {Below(20) == 0 ? "owl:topObjectProperty" : Role(), Expression(depth - 1)});
    }
  }

 private:
  int Below(int limit) { return static_cast<int>(random_() % limit); }
  std::string Pick(std::initializer_list<const char*> names) {
    return names.begin()[random_() % names.size()];
  }
  // The braces fix the order in which the operands are drawn.
  static std::string Call(const std::string& name, std::initializer_list<std::string> operands) {
    std::string text = name + '(';
    for (const std::string& operand : operands) text += operand + ' ';
    return text + ')';
  }

  std::string Class() { return ":A" + std::to_string(Below(5)); }
  std::string Role() { return Pick({":r", ":r", ":r", ":s", ":s", "ObjectInverseOf(:r)"}); }
  std::string Individual() { return Pick({":a", ":b"}); }

  std::mt19937 random_;
};

}  // namespace elsat
