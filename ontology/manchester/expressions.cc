// Follows section 2.4 of "OWL 2 Web Ontology Language: Manchester Syntax", by Horridge and
// Patel-Schneider. As in Protégé, the keywords between operands may be in any case.
#include "elsat/ontology/manchester/expressions.h"

#include <absl/strings/ascii.h>

#include <algorithm>
#include <array>
#include <vector>

#include "elsat/ontology/manchester/facets.h"

namespace elsat {
namespace {

using enum Kind;

struct Quantifier {
  std::string_view keyword;
  Kind object;
  Kind data;
};
constexpr std::array<Quantifier, 7> kQuantifiers = {{
    {"some", kObjectSomeValuesFrom, kDataSomeValuesFrom},
    {"only", kObjectAllValuesFrom, kDataAllValuesFrom},
    {"value", kObjectHasValue, kDataHasValue},
    {"min", kObjectMinCardinality, kDataMinCardinality},
    {"max", kObjectMaxCardinality, kDataMaxCardinality},
    {"exactly", kObjectExactCardinality, kDataExactCardinality},
    {"self", kObjectHasSelf, kObjectHasSelf},
}};

bool AtInfix(const Scanner& in, std::string_view keyword) {
  return std::ranges::equal(in.PeekWord(kManchesterDelimiters), keyword, {}, absl::ascii_tolower);
}

bool AtConnective(const Scanner& in) {
  return AtInfix(in, "and") || AtInfix(in, "or") || AtInfix(in, "that");
}

const Quantifier* PeekQuantifier(const Scanner& in) {
  const auto* const found = std::ranges::find_if(
      kQuantifiers, [&](const Quantifier& quantifier) { return AtInfix(in, quantifier.keyword); });
  return found == kQuantifiers.end() ? nullptr : found;
}

// The XSD type of a literal without quotes, or empty if the word is none.
std::string_view TypeOfBareLiteral(std::string_view word) {
  if (word == "true" || word == "false") return "boolean";
  if (word.starts_with('+') || word.starts_with('-')) word.remove_prefix(1);
  const auto only = [&](std::string_view allowed) {
    return word.find_first_not_of(allowed) == std::string_view::npos;
  };
  if (word.empty() || !absl::ascii_isdigit(word[word[0] == '.' && word.size() > 1 ? 1 : 0])) {
    return {};
  }
  if (only("0123456789")) return "integer";
  if (only("0123456789.")) return "decimal";
  const bool is_float = word.ends_with('f') || word.ends_with('F');
  if (is_float) word.remove_suffix(1);
  if (!only("0123456789.eE+-")) return {};
  return is_float ? "float" : "double";
}

bool IsDatatypeKeyword(std::string_view word) {
  return word == "integer" || word == "decimal" || word == "float" || word == "string";
}

}  // namespace

std::string ScanName(Scanner& in) {
  if (in.Peek() == '<') return '<' + std::string(in.FullIri()) + '>';
  if (in.Peek() == '\'') return '\'' + in.Quoted() + '\'';
  const std::string_view word = in.PeekWord(kManchesterDelimiters);
  if (word.ends_with(':')) return {};  // the keyword of a frame or section
  in.Skip(word.size());
  return std::string(word);
}

TermId ExpressionParser::ObjectProperty() {
  if (!AcceptWord("inverse")) return Name(Sort::kObjectProperty);
  const bool parenthesis = in_.Accept('(');
  const TermId property = Name(Sort::kObjectProperty);
  if (parenthesis) in_.Expect(')');
  return terms_.Make(kObjectInverseOf, {property});
}

TermId ExpressionParser::Literal() {
  if (in_.Peek() != '"') {
    std::string_view word = in_.PeekWord(kManchesterDelimiters);
    const std::string_view type = TypeOfBareLiteral(word);
    if (type.empty()) in_.FailExpecting("a literal");
    in_.Skip(word.size());
    if (type == "float") word.remove_suffix(1);
    return terms_.Literal(word, terms_.Leaf(kDatatype, std::string(kXsd).append(type)));
  }
  const std::string lexical_form = in_.Quoted();
  if (in_.Accept('^')) {
    in_.Expect('^');
    return terms_.Literal(lexical_form, Name(Sort::kDatatype));
  }
  if (!in_.Accept('@')) return terms_.Literal(lexical_form);
  const std::string_view language = in_.PeekWord(kManchesterDelimiters);
  if (language.empty()) in_.FailExpecting("a language tag");
  in_.Skip(language.size());
  return terms_.TaggedLiteral(lexical_form, language);
}

TermId ExpressionParser::Name(Sort sort) {
  const Scanner start = in_;
  const std::string name = ScanName(in_);
  if (name.empty()) in_.FailExpecting(Describe(sort));
  const Kind kind = KindOfName(sort).value_or(kIri);
  if (kind == kDatatype && IsDatatypeKeyword(name)) {
    return terms_.Leaf(kDatatype, std::string(kXsd) + name);
  }
  TermId term;
  try {
    term = lexicon_.Get(name, kind);
  } catch (const Error& error) {
    start.Fail(error.message());
  }
  if (!Fits(terms_.kind(term), sort)) start.FailExpecting(Describe(sort));
  return term;
}

bool ExpressionParser::AtLiteral() const {
  return in_.Peek() == '"' || !TypeOfBareLiteral(in_.PeekWord(kManchesterDelimiters)).empty();
}

bool ExpressionParser::AtKnown(Kind kind) {
  Scanner ahead = in_;
  const std::string name = ScanName(ahead);
  if (kind == kDatatype && IsDatatypeKeyword(name)) return !lexicon_.Knows(name, kClass);
  return !name.empty() && lexicon_.Knows(name, kind);
}

bool ExpressionParser::AcceptWord(std::string_view word) {
  if (in_.PeekWord(kManchesterDelimiters) != word) return false;
  in_.Skip(word.size());
  return true;
}

TermId ExpressionParser::Union(bool data) {
  std::vector<TermId> operands = {Intersection(data)};
  while (AcceptInfix("or")) operands.push_back(Intersection(data));
  if (operands.size() == 1) return operands[0];
  return terms_.Make(data ? kDataUnionOf : kObjectUnionOf, operands);
}

TermId ExpressionParser::Intersection(bool data) {
  std::vector<TermId> operands = {Primary(data)};
  while (AcceptInfix("and") || AcceptInfix("that")) operands.push_back(Primary(data));
  if (operands.size() == 1) return operands[0];
  return terms_.Make(data ? kDataIntersectionOf : kObjectIntersectionOf, operands);
}

TermId ExpressionParser::Primary(bool data) {
  const Scanner::Nested nested(in_);
  if (AcceptWord("not")) {
    return terms_.Make(data ? kDataComplementOf : kObjectComplementOf, {Primary(data)});
  }
  if (in_.Accept('(')) {
    const TermId inner = Union(data);
    in_.Expect(')');
    return inner;
  }
  if (in_.Accept('{')) return Enumeration(data);
  if (data) return Datatype();
  return AtRestriction() ? Restriction() : Name(Sort::kClassExpression);
}

TermId ExpressionParser::Enumeration(bool data) {
  std::vector<TermId> members;
  do {
    members.push_back(data ? Literal() : Name(Sort::kIndividual));
  } while (in_.Accept(','));
  in_.Expect('}');
  return terms_.Make(data ? kDataOneOf : kObjectOneOf, members);
}

TermId ExpressionParser::Datatype() {
  std::vector<TermId> operands = {Name(Sort::kDataRange)};
  if (!in_.Accept('[')) return operands[0];
  do {
    operands.push_back(Facet());
  } while (in_.Accept(','));
  in_.Expect(']');
  return terms_.Make(kDatatypeRestriction, operands);
}

TermId ExpressionParser::Facet() {
  for (const auto& [keyword, local_name, name_space] : kFacetSpellings) {
    if (!in_.rest().starts_with(keyword)) continue;
    in_.Skip(keyword.size());
    const TermId facet = terms_.Leaf(kIri, std::string(name_space).append(local_name));
    return terms_.Make(kFacet, {facet, Literal()});
  }
  in_.FailExpecting("a facet, such as >= or pattern");
}

bool ExpressionParser::AtRestriction() const {
  Scanner ahead = in_;
  const std::string name = ScanName(ahead);
  return name == "inverse" || (!name.empty() && PeekQuantifier(ahead) != nullptr);
}

// A property that is not declared, or declared as both kinds, is told by the start of its filler.
bool ExpressionParser::AtDataRestriction() {
  const bool data = AtKnown(kDataProperty);
  if (data != AtKnown(kObjectProperty)) return data;
  Scanner ahead = in_;
  ScanName(ahead);
  const Quantifier* const quantifier = PeekQuantifier(ahead);
  if (quantifier == nullptr || quantifier->object == kObjectHasSelf) return false;
  ahead.Skip(quantifier->keyword.size());
  if (IsCardinality(quantifier->object)) ahead.Cardinality();
  ExpressionParser filler(ahead, terms_, lexicon_);
  while (ahead.Accept('(') || ahead.Accept('{') || filler.AcceptWord("not")) continue;
  return filler.AtLiteral() || filler.AtKnown(kDatatype);
}

TermId ExpressionParser::Restriction() {
  const bool data = AtDataRestriction();
  const TermId property = data ? Name(Sort::kDataProperty) : ObjectProperty();
  const Quantifier* const quantifier = PeekQuantifier(in_);
  if (quantifier == nullptr || (data && quantifier->data == kObjectHasSelf)) {
    in_.FailExpecting("some, only, value, min, max or exactly");
  }
  in_.Skip(quantifier->keyword.size());
  const Kind kind = data ? quantifier->data : quantifier->object;
  if (kind == kObjectHasSelf || (kind == kObjectSomeValuesFrom && AcceptWord("Self"))) {
    return terms_.Make(kObjectHasSelf, {property});
  }
  if (kind == kObjectHasValue) return terms_.Make(kind, {property, Name(Sort::kIndividual)});
  if (kind == kDataHasValue) return terms_.Make(kind, {property, Literal()});
  if (!IsCardinality(kind)) return terms_.Make(kind, {property, Primary(data)});
  const TermId number = terms_.Number(in_.Cardinality());
  const TermId anything = data ? kRdfsLiteral : kThing;
  return terms_.Make(kind, {number, property, AtFiller() ? Primary(data) : anything});
}

bool ExpressionParser::AtFiller() const {
  Scanner ahead = in_;
  return in_.Peek() == '(' || in_.Peek() == '{' || (!AtConnective(in_) && !ScanName(ahead).empty());
}

bool ExpressionParser::AcceptInfix(std::string_view keyword) {
  if (!AtInfix(in_, keyword)) return false;
  in_.Skip(keyword.size());
  return true;
}

}  // namespace elsat
