// Puts terms and assertions into words.

#include "elsat/rules/calculi/rule_file/facts.h"

namespace elsat::rule_file {

std::string Facts::Text(Value value, bool nested) const {
  const auto [symbol, operands] = universe_.Get(value);
  const auto bracketed = [&](const std::string& text) {
    return nested && !operands.empty() ? '(' + text + ')' : text;
  };
  if (const TermId origin = universe_.OriginOf(value)) return bracketed(names_->Render(origin));
  if (const int64_t integer = universe_.IntegerOf(value); integer != kNoInteger) {
    return std::to_string(integer);
  }
  const std::string& name = universe_.NameOf(symbol);
  if (operands.empty()) return name;
  if (const auto kind = KindNamed(name); names_ && kind && IsNested(*kind)) {
    const char* const word = name.ends_with("IntersectionOf") ? " and "
                             : name.ends_with("UnionOf")      ? " or "
                                                              : " o ";
    std::string text;
    for (; universe_.Get(value).symbol == symbol; value = universe_.Get(value).operands[1]) {
      text += Text(universe_.Get(value).operands[0], /*nested=*/true) + word;
    }
    return bracketed(text + Text(value, /*nested=*/true));
  }
  std::string text = name;
  for (size_t at = 0; at < operands.size(); ++at)
    text += (at == 0 ? "(" : ", ") + Text(operands[at]);
  return text + ')';
}

std::string Facts::Text(uint32_t predicate, std::span<const Value> arguments) const {
  std::string text;
  phrases_[predicate].AppendTo(text, [&](size_t at) { return Text(arguments[at]); });
  return text;
}

Listing::Term Facts::Listed(Value value) const {
  const TermId origin = universe_.OriginOf(value);
  if (!origin || !IsEntity(ontology_->terms().kind(origin))) return {Text(value)};
  return {Spelling(origin), Text(value)};
}

std::string Facts::Spelling(TermId leaf) const {
  const Terms& terms = ontology_->terms();
  if (terms.kind(leaf) == Kind::kNumber) return std::to_string(terms.number(leaf));
  return std::string(terms.text(IsLeaf(terms.kind(leaf)) ? leaf : terms.operand(leaf, 0)));
}

std::optional<std::string> Facts::Spelling(Value value) const {
  if (!universe_.Get(value).operands.empty()) return std::nullopt;
  const TermId origin = universe_.OriginOf(value);
  return origin && ontology_->terms().kind(origin) <= Kind::kLiteral ? Spelling(origin)
                                                                     : Text(value);
}

}  // namespace elsat::rule_file
