#include "elsat/ontology/io/leniency.h"

#include <absl/strings/ascii.h>

#include <algorithm>
#include <string>

#include "elsat/ontology/io/encoding.h"

namespace elsat {
namespace {

// The offset after the quoted text that starts at `at`. Turtle may triple its quotes.
size_t EndOfQuoted(std::string_view text, size_t at) {
  std::string mark(3, text[at]);
  if (!text.substr(at).starts_with(mark)) mark.resize(1);
  for (at += mark.size(); at < text.size(); at += text[at] == '\\' ? 2 : 1) {
    if (text.substr(at).starts_with(mark)) return at + mark.size();
  }
  return text.size();
}

}  // namespace

bool MayBeShort(Kind kind, size_t count) {
  const KindInfo& info = InfoOf(kind);
  if (count >= info.min_operands || info.repetition == Repetition::kFixed) return false;
  if (kind == Kind::kDisjointUnion) return count == 2;
  return IsAxiom(kind) ||
         (count == 1 && (IsConnective(kind) || kind == Kind::kObjectPropertyChain));
}

void RequireUtf8OutsideComments(const Source& source, std::string_view text, char comment,
                                std::string_view quotes, const Delimiters* words) {
  if (FindInvalidUtf8(text) == std::string_view::npos) return;
  size_t checked = 0;
  const auto check_up_to = [&](size_t end) {
    const size_t bad = FindInvalidUtf8(text.substr(checked, end - checked));
    if (bad != std::string_view::npos) source.RequireUtf8(source.text().substr(checked + bad));
  };
  for (size_t at = 0; at < text.size();) {
    const char byte = text[at];
    const bool in_word = byte == '\'' && at > 0 && absl::ascii_isalnum(text[at - 1]);
    if (byte == comment && (words == nullptr || at == 0 || words->Has(text[at - 1]))) {
      check_up_to(at);
      checked = at = std::min(text.find('\n', at), text.size());
    } else if (quotes.find(byte) != std::string_view::npos && !in_word) {
      at = EndOfQuoted(text, at);
    } else if (byte == '<' && comment == '#') {
      at = std::min(text.find_first_of(">\n", at), text.size());
    } else {
      at += byte == '\\' && words == nullptr ? 2 : 1;
    }
  }
  check_up_to(text.size());
}

}  // namespace elsat
