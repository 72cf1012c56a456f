// Class expressions that a user types, over the names of a loaded ontology.
#include <algorithm>
#include <array>
#include <string>
#include <utility>

#include "elsat/ontology/manchester/expressions.h"
#include "elsat/ontology/names.h"

namespace elsat {
namespace {

class UserLexicon : public Lexicon {
 public:
  UserLexicon(const Names& names, Terms& terms) : names_(names), terms_(terms) {}

  bool Knows(std::string_view name, Kind kind) override {
    if (kind == Kind::kDatatype && !BuiltInDatatype(name).empty()) return true;
    // Most ontologies have no data property, and asking for one would index their labels.
    if (kind == Kind::kDataProperty && IsIriOf(name, Kind::kObjectProperty)) return false;
    return static_cast<bool>(names_.Find(name, {kind}));
  }

  TermId Get(std::string_view name, Kind kind) override {
    const std::string datatype = kind == Kind::kDatatype ? BuiltInDatatype(name) : "";
    return datatype.empty() ? names_.Resolve(name, {kind}) : terms_.Leaf(kind, datatype);
  }

 private:
  bool IsIriOf(std::string_view name, Kind kind) const {
    return name.find(':') != std::string_view::npos && names_.Find(name, {kind});
  }

  std::string BuiltInDatatype(std::string_view name) const {
    const std::string iri = name.starts_with('<') ? std::string(name.substr(1, name.size() - 2))
                                                  : names_.prefixes().Expand(name).value_or("");
    return IsBuiltInDatatype(iri) ? iri : "";
  }

  const Names& names_;
  Terms& terms_;
};

// Whether the text holds a keyword or a brace, without which it can only be a name.
bool LooksLikeExpression(std::string_view text) {
  static constexpr std::array<std::string_view, 11> kKeywords = {
      "and", "or", "not", "that", "some", "only", "value", "min", "max", "exactly", "self"};
  if (text.starts_with('(') || text.starts_with('{')) return true;
  std::string word;
  for (const char byte : std::string(text) + ' ') {
    if (!kManchesterDelimiters.Has(byte)) {
      word += static_cast<char>(byte >= 'A' && byte <= 'Z' ? byte - 'A' + 'a' : byte);
    } else if (std::ranges::find(kKeywords, std::exchange(word, {})) != kKeywords.end()) {
      return true;
    }
  }
  return false;
}

TermId Parse(std::string_view text, std::initializer_list<Kind> kinds, Ontology& ontology,
             const Names& names) {
  text = Trimmed(text);
  for (const Kind kind : kinds) {
    if (const TermId whole = names.FindAsWritten(text, {&kind, 1})) return whole;
  }
  if (!LooksLikeExpression(text)) return names.Resolve(text, kinds);
  try {
    Scanner in(text, "", '\n');
    UserLexicon lexicon(names, ontology.terms());
    const TermId expression = ExpressionParser(in, ontology.terms(), lexicon).ClassExpression();
    if (!in.AtEnd()) in.FailExpecting(R"("and", "or" or the end)");
    return expression;
  } catch (const Error& error) {
    // A synonym may hold a keyword too.
    if (const TermId whole = names.Find(text, kinds)) return whole;
    throw Error("in " + Excerpt(text) + ", at column " + std::to_string(error.location().column) +
                ": " + error.message() +
                (text.find('\'') == std::string_view::npos
                     ? " (in an expression, a label with spaces needs single quotes)"
                     : ""));
  }
}

}  // namespace

TermId ParseClassExpression(std::string_view text, Ontology& ontology, const Names& names) {
  return Parse(text, {Kind::kClass}, ontology, names);
}

TermId ParseClassOrIndividual(std::string_view text, Ontology& ontology, const Names& names) {
  return Parse(text, {Kind::kClass, Kind::kNamedIndividual}, ontology, names);
}

}  // namespace elsat
