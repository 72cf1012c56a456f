#include "elsat/ontology/xml/escape.h"

#include <array>

#include "elsat/base/utf8.h"
#include "elsat/ontology/io/encoding.h"

namespace elsat {

void AppendXmlText(Page& page, std::string_view text) {
  static constexpr ByteSet kSpecial("&<>\"'");
  while (AppendPlain(page.text, text, kSpecial)) {
    const auto [code, length] = DecodeUtf8(text);
    const std::string_view character = text.substr(0, length == 0 ? 1 : length);
    text.remove_prefix(character.size());
    if (const size_t which = std::string_view("&<>\"'").find(character[0]);
        which != std::string_view::npos) {
      page.text += std::array{"&amp;", "&lt;", "&gt;", "&quot;", "&apos;"}[which];
    } else if (code == '\r' || (code >= 0x7F && code < 0xA0)) {
      page.text += "&#" + std::to_string(code) + ';';
    } else if ((code < ' ' && code != '\n' && code != '\t') || code == 0xFFFE || code == 0xFFFF) {
      page.text += kReplacementCharacter;
      page.Lose(kLostControls);
    } else {
      page.text += character;
    }
  }
}

void AppendXmlIri(std::string& text, std::string_view iri) {
  const size_t at = text.size();
  AppendAbsoluteIri(text, iri);
  if (text.find('&', at) == std::string::npos) return;
  const std::string raw = text.substr(at);
  text.erase(at);
  for (const char byte : raw)
    text += byte == '&' ? std::string_view("&amp;") : std::string_view(&byte, 1);
}

}  // namespace elsat
