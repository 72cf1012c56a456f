#include "elsat/ontology/manchester/rules.h"

#include <algorithm>
#include <string>
#include <vector>

#include "elsat/ontology/io/iri.h"

namespace elsat {
namespace {

using enum Kind;

// Where the IRI of a variable such as ?x is.
constexpr std::string_view kRuleVariables = "urn:swrl:var#";

class RuleParser {
 public:
  RuleParser(Scanner& in, ExpressionParser& parser, Terms& terms)
      : in_(in), parser_(parser), terms_(terms) {}

  TermId Rule() {
    const TermId body = Atoms(kSwrlBody);
    if (!in_.AcceptSymbol("->")) in_.FailExpecting("\"->\"");
    return terms_.Make(kDlSafeRule, {body, Atoms(kSwrlHead)});
  }

 private:
  TermId Atoms(Kind kind) {
    std::vector<TermId> atoms;
    if (!in_.AtEnd() && !in_.rest().starts_with("->") &&
        !in_.PeekWord(kManchesterDelimiters).ends_with(':')) {
      do {
        atoms.push_back(Atom());
      } while (in_.Accept(',') || in_.Accept('^'));
    }
    return terms_.Make(kind, atoms);
  }

  TermId Atom() {
    if (parser_.AcceptWord("SameAs")) return WithArguments(kSameIndividualAtom, {});
    if (parser_.AcceptWord("DifferentFrom")) return WithArguments(kDifferentIndividualsAtom, {});
    if (in_.PeekWord(kManchesterDelimiters) == "inverse" || parser_.AtKnown(kObjectProperty)) {
      return WithArguments(kObjectPropertyAtom, {parser_.ObjectProperty()});
    }
    if (parser_.AtKnown(kDataProperty))
      return WithArguments(kDataPropertyAtom, {parser_.Name(Sort::kDataProperty)});
    const Scanner start = in_;
    while (in_.Accept('(') || in_.Accept('{') || parser_.AcceptWord("not")) continue;
    const bool is_data = parser_.AtLiteral() || parser_.AtKnown(kDatatype);
    in_ = start;
    if (is_data) return WithArguments(kDataRangeAtom, {parser_.DataRange()});
    if (in_.Peek() == '(' || in_.Peek() == '{' || parser_.AtKnown(kClass) || HasOneArgument()) {
      return WithArguments(kClassAtom, {parser_.ClassExpression()});
    }
    const std::string_view word = in_.PeekWord(kManchesterDelimiters);
    if (!word.starts_with("swrlb:")) return WithArguments(kBuiltInAtom, {parser_.Name(Sort::kIri)});
    in_.Skip(word.size());
    return WithArguments(kBuiltInAtom,
                         {terms_.Leaf(kIri, std::string(kSwrlBuiltIns).append(word.substr(6)))});
  }

  bool HasOneArgument() const {
    Scanner ahead = in_;
    // As in the OWL API, a full IRI that is not declared is a built-in.
    const std::string name = ScanName(ahead);
    const bool is_built_in = name.starts_with('<') || name.starts_with("swrlb:");
    ahead.Accept('(');
    ahead.Accept('?');
    return !is_built_in && !ScanName(ahead).empty() && ahead.Peek() == ')';
  }

  TermId WithArguments(Kind kind, std::vector<TermId> operands) {
    const KindInfo& info = InfoOf(kind);
    in_.Expect('(');
    if (in_.Peek() != ')') {
      do {
        operands.push_back(Argument(info.OperandSort(operands.size())));
      } while (in_.Accept(','));
    }
    if (kind != kBuiltInAtom && operands.size() != info.positions)
      in_.Fail("this atom has another number of arguments");
    in_.Expect(')');
    return terms_.Make(kind, operands);
  }

  TermId Argument(Sort sort) {
    if (!in_.Accept('?'))
      return sort == Sort::kDataArgument ? parser_.Literal() : parser_.Name(Sort::kIndividual);
    const std::string_view word = in_.PeekWord(kManchesterDelimiters);
    if (word.empty() || word.find(':') != std::string_view::npos)
      return terms_.Make(kSwrlVariable, {parser_.Name(Sort::kIri)});
    in_.Skip(word.size());
    return terms_.Make(kSwrlVariable,
                       {terms_.Leaf(kIri, std::string(kRuleVariables).append(word))});
  }

  Scanner& in_;
  ExpressionParser& parser_;
  Terms& terms_;
};

}  // namespace

TermId ParseManchesterRule(Scanner& in, ExpressionParser& parser, Terms& terms) {
  return RuleParser(in, parser, terms).Rule();
}

}  // namespace elsat
