// Puts terms and assertions into words.

#include <absl/strings/ascii.h>

#include <algorithm>

#include "elsat/rules/calculi/rule_file/facts.h"

namespace elsat::rule_file {

std::string Facts::Text(Value value, bool nested) const {
  const auto [symbol, operands] = universe_.Get(value);
  const auto bracketed = [&](const std::string& text) {
    return nested && !operands.empty() ? '(' + text + ')' : text;
  };
  if (const TermId origin = universe_.OriginOf(value)) return bracketed(names_->Render(origin));
  const std::string& name = universe_.NameOf(symbol);
  if (const auto kind = KindNamed(name); names_ && kind && IsNested(*kind) && !operands.empty()) {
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
  return operands.empty() ? text : text + ')';
}

std::string Facts::Text(uint32_t predicate, std::span<const Value> arguments) const {
  const auto& [name, source, parameters, wording] = program_.predicates[predicate];
  std::string text;
  if (wording.empty()) {
    for (const Value value : arguments) text += (text.empty() ? "(" : ", ") + Text(value);
    return name + text + (arguments.empty() ? "" : ")");
  }
  for (size_t at = 0; at < wording.size();) {
    size_t end = at;
    while (end < wording.size() && (absl::ascii_isalnum(wording[end]) || wording[end] == '_'))
      ++end;
    const std::string word = wording.substr(at, std::max<size_t>(end - at, 1));
    const size_t position = std::ranges::find(parameters, word) - parameters.begin();
    text += position < parameters.size() ? Text(arguments[position]) : word;
    at += word.size();
  }
  return text;
}

}  // namespace elsat::rule_file
