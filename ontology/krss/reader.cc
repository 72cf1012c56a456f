// Follows "Description-Logic Knowledge Representation System Specification", by Patel-Schneider and
// Swartout, with the short forms and role options of FaCT and RACER.
#include "elsat/ontology/krss/reader.h"

#include <absl/strings/ascii.h>

#include <algorithm>
#include <array>
#include <map>

#include "elsat/ontology/io/leniency.h"
#include "elsat/ontology/io/scanner.h"

namespace elsat {
namespace {

using enum Kind;

constexpr Delimiters kDelimiters("()|;");

struct Operator {
  std::string_view name;
  Kind kind;
};

// Those whose operands are as in the functional syntax.
constexpr std::array<Operator, 9> kConstructors = {{
    {"AND", kObjectIntersectionOf},
    {"OR", kObjectUnionOf},
    {"NOT", kObjectComplementOf},
    {"ONE-OF", kObjectOneOf},
    {"SOME", kObjectSomeValuesFrom},
    {"ALL", kObjectAllValuesFrom},
    {"AT-LEAST", kObjectMinCardinality},
    {"AT-MOST", kObjectMaxCardinality},
    {"EXACTLY", kObjectExactCardinality},
}};
constexpr std::array<Operator, 17> kStatements = {{
    {"IMPLIES", kSubClassOf},
    {"EQUIVALENT", kEquivalentClasses},
    {"DEFINE-CONCEPT", kEquivalentClasses},
    {"DEFCONCEPT", kEquivalentClasses},
    {"DISJOINT", kDisjointClasses},
    {"IMPLIES-ROLE", kSubObjectPropertyOf},
    {"ROLE-INCLUSION", kSubObjectPropertyOf},
    {"DEFINE-ROLE", kEquivalentObjectProperties},
    {"ROLES-EQUIVALENT", kEquivalentObjectProperties},
    {"DISJOINT-ROLES", kDisjointObjectProperties},
    {"INVERSE", kInverseObjectProperties},
    {"DOMAIN", kObjectPropertyDomain},
    {"RANGE", kObjectPropertyRange},
    {"TRANSITIVE", kTransitiveObjectProperty},
    {"FUNCTIONAL", kFunctionalObjectProperty},
    {"EQUAL", kSameIndividual},
    {"DISTINCT", kDifferentIndividuals},
}};
constexpr std::array<Operator, 11> kRoleOptions = {{
    {":PARENT", kSubObjectPropertyOf},
    {":PARENTS", kSubObjectPropertyOf},
    {":SUPERS", kSubObjectPropertyOf},
    {":INVERSE", kInverseObjectProperties},
    {":DOMAIN", kObjectPropertyDomain},
    {":RANGE", kObjectPropertyRange},
    {":TRANSITIVE", kTransitiveObjectProperty},
    {":SYMMETRIC", kSymmetricObjectProperty},
    {":REFLEXIVE", kReflexiveObjectProperty},
    {":FEATURE", kFunctionalObjectProperty},
    {":FUNCTIONAL", kFunctionalObjectProperty},
}};

// Comments between #| and |# may nest, and stand between any two tokens. They become spaces, so
// that all else keeps its place.
std::string WithoutBlockComments(const Source& source) {
  std::string text(source.text());
  for (size_t at = 0; at < text.size(); ++at) {
    if (text[at] == ';') {
      at = std::min(text.find('\n', at), text.size());
    } else if (text[at] == '|') {
      for (++at; at < text.size() && text[at] != '|'; ++at) at += text[at] == '\\' ? 1 : 0;
    } else if (text[at] == '#' && text[at + 1] == '|') {
      const size_t start = at;
      at += 2;
      for (size_t depth = 1; depth > 0;) {
        if (at == text.size())
          throw Error(source.Locate(start), "this comment lacks its closing |#");
        const std::string_view mark = std::string_view(text).substr(at, 2);
        if (mark == "#|") ++depth;
        if (mark == "|#") --depth;
        at += mark == "#|" || mark == "|#" ? 2 : 1;
      }
      std::replace_if(
          &text[start], &text[at], [](char byte) { return byte != '\n'; }, ' ');
      --at;
    }
  }
  return text;
}

class KrssReader {
 public:
  explicit KrssReader(Reading& reading)
      : reading_(reading),
        terms_(reading.terms()),
        text_(WithoutBlockComments(reading.source())),
        in_(text_, reading.source().name(), ';') {}

  void Read() {
    RequireUtf8OutsideComments(reading_.source(), text_, ';', "|");
    while (!in_.AtEnd()) {
      line_ = in_.line();
      in_.Expect('(');
      Statement();
      in_.Expect(')');
    }
    for (const auto& [name, group] : disjoint_groups_) {
      if (group.members.size() < 2) continue;
      reading_.Add(terms_.Make(kDisjointClasses, group.members), group.line);
    }
  }

 private:
  struct Group {
    std::vector<TermId> members;
    uint32_t line = 0;
  };

  void Statement() {
    if (Accept("DEFINE-PRIMITIVE-CONCEPT") || Accept("DEFPRIMCONCEPT"))
      return PrimitiveConcept(false);
    if (Accept("DEFINE-DISJOINT-PRIMITIVE-CONCEPT")) return PrimitiveConcept(true);
    if (Accept("DEFINE-PRIMITIVE-ROLE") || Accept("DEFPRIMROLE")) return PrimitiveRole(false);
    if (Accept("DEFINE-PRIMITIVE-ATTRIBUTE") || Accept("DEFPRIMATTRIBUTE"))
      return PrimitiveRole(true);
    if (Accept("DEFINE-INDIVIDUAL")) return Add(kDeclaration, {Operand(Sort::kIndividual)});
    if (Accept("INSTANCE")) {
      const TermId individual = Operand(Sort::kIndividual);
      return Add(kClassAssertion, {Concept(), individual});
    }
    if (Accept("RELATED")) {
      const TermId subject = Operand(Sort::kIndividual);
      const TermId object = Operand(Sort::kIndividual);
      return Add(kObjectPropertyAssertion, {Role(), subject, object});
    }
    const TermId axiom = Apply(OperatorOf(kStatements, "a KRSS statement"));
    if (axiom) return reading_.Add(axiom, line_);
    reading_.Omit(kVacuousAxioms, line_, false);
  }

  void PrimitiveConcept(bool in_groups) {
    const TermId name = terms_.Leaf(kClass, Name("a concept name"));
    Add(kDeclaration, {name});
    if (in_groups) {
      in_.Expect('(');
      while (!in_.Accept(')')) {
        Group& group = disjoint_groups_[Name("a group name")];
        if (group.members.empty()) group.line = line_;
        group.members.push_back(name);
      }
    }
    if (in_.Peek() != ')') Add(kSubClassOf, {name, Concept()});
  }

  void PrimitiveRole(bool functional) {
    const TermId role = terms_.Leaf(kObjectProperty, Name("a role name"));
    Add(kDeclaration, {role});
    if (functional) Add(kFunctionalObjectProperty, {role});
    if (in_.Peek() != ')' && in_.Peek() != ':') Parents(role);
    while (in_.Peek() != ')') {
      const Kind kind = OperatorOf(kRoleOptions, "a role option");
      if (Accept("NIL")) continue;
      if (kind == kSubObjectPropertyOf) {
        Parents(role);
      } else if (InfoOf(kind).positions == 2) {
        Add(kind, {role, Operand(InfoOf(kind).operands[1])});
      } else {
        Accept("T");
        Add(kind, {role});
      }
    }
  }

  // One role, or a list of them.
  void Parents(TermId role) {
    const Scanner start = in_;
    const bool is_list = in_.Accept('(') && !Accept("INV") && !Accept("INVERSE");
    if (!is_list) {
      in_ = start;
      return Add(kSubObjectPropertyOf, {role, Role()});
    }
    Accept("AND");
    while (!in_.Accept(')')) Add(kSubObjectPropertyOf, {role, Role()});
  }

  TermId Concept() {
    if (!in_.Accept('(')) {
      if (Accept("TOP") || Accept("*TOP*")) return kThing;
      if (Accept("BOTTOM") || Accept("*BOTTOM*")) return kNothing;
      return terms_.Leaf(kClass, Name("a concept"));
    }
    const Scanner::Nested nested(in_);
    const TermId expression = Accept("NONE")
                                  ? terms_.Make(kObjectAllValuesFrom, {Role(), kNothing})
                                  : Apply(OperatorOf(kConstructors, "a concept constructor"));
    in_.Expect(')');
    return expression;
  }

  TermId Role() {
    if (!in_.Accept('(')) return terms_.Leaf(kObjectProperty, Name("a role"));
    const Scanner::Nested nested(in_);
    if (!Accept("INV") && !Accept("INVERSE")) in_.FailExpecting("INV");
    const TermId role = Role();
    in_.Expect(')');
    if (terms_.kind(role) == kObjectInverseOf) return terms_.operand(role, 0);
    return terms_.Make(kObjectInverseOf, {role});
  }

  TermId RoleOrChain() {
    const Scanner start = in_;
    if (!in_.Accept('(') || !Accept("COMPOSE")) {
      in_ = start;
      return Role();
    }
    const TermId chain = Apply(kObjectPropertyChain);
    in_.Expect(')');
    return chain;
  }

  TermId Operand(Sort sort) {
    if (sort == Sort::kNumber) return terms_.Number(in_.Cardinality());
    if (sort == Sort::kIndividual) return terms_.Leaf(kNamedIndividual, Name("an individual"));
    if (sort == Sort::kPropertyOrChain) return RoleOrChain();
    return sort == Sort::kClassExpression ? Concept() : Role();
  }

  // Parses the operands, up to the closing parenthesis.
  TermId Apply(Kind kind) {
    const KindInfo& info = InfoOf(kind);
    std::vector<TermId> operands;
    for (size_t count = 0;; ++count) {
      const bool closed = in_.Peek() == ')';
      if (closed && IsConnective(kind) && count < 2) {
        if (count == 1) return operands[0];
        return kind == kObjectUnionOf ? kNothing : kThing;
      }
      if (count >= info.min_operands && (closed || info.repetition == Repetition::kFixed)) break;
      // The other short statements are definitions without their right side.
      if (closed && MayBeShort(kind, count) && info.repetition != Repetition::kSet) {
        return MakeShort(terms_, kind, std::span<const TermId>(operands));
      }
      const bool has_default = kind == kObjectSomeValuesFrom || IsCardinality(kind);
      const bool defaulted = closed && has_default && count + 1 == info.positions;
      operands.push_back(defaulted ? kThing : Operand(info.OperandSort(count)));
    }
    return terms_.Make(kind, operands);
  }

  Kind OperatorOf(std::span<const Operator> table, std::string_view expected) {
    for (const auto& [name, kind] : table) {
      if (Accept(name)) return kind;
    }
    in_.FailExpecting(expected);
  }

  bool Accept(std::string_view keyword) {
    if (!std::ranges::equal(in_.PeekWord(kDelimiters), keyword, {}, absl::ascii_toupper))
      return false;
    in_.Skip(keyword.size());
    return true;
  }

  std::string Name(std::string_view expected) {
    if (in_.Peek() == '|') return in_.Quoted();
    const std::string word(in_.PeekWord(kDelimiters));
    if (word.empty()) in_.FailExpecting(expected);
    in_.Skip(word.size());
    return absl::AsciiStrToUpper(word);
  }

  void Add(Kind kind, std::initializer_list<TermId> operands) {
    reading_.Add(terms_.Make(kind, operands), line_);
  }

  Reading& reading_;
  Terms& terms_;
  const std::string text_;
  Scanner in_;
  uint32_t line_ = 0;  // of the current statement
  std::map<std::string, Group> disjoint_groups_;
};

}  // namespace

void ReadKrss(Reading& reading) { KrssReader(reading).Read(); }

}  // namespace elsat
