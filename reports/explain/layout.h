// How a report for people is set: as plain or coloured text, Markdown, or a piece of HTML.
#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <string_view>

#include "elsat/reports/format.h"

namespace elsat {

enum class Markup : uint8_t { kPlain, kColour, kMarkdown, kHtml };

inline Markup MarkupOf(Style style) {
  return style.format == Format::kMarkdown ? Markup::kMarkdown
         : style.colour                    ? Markup::kColour
                                           : Markup::kPlain;
}

// Takes the report's own words as they are. Text from the input must pass through `Quote`.
class Layout {
 public:
  struct Item {
    std::string text;
    std::string place;  // not quoted
    uint32_t depth = 0;
  };

  explicit Layout(Markup markup) : markup_(markup) {}

  std::string Quote(std::string_view input) const;
  std::string Title(const std::string& title, const std::string& remark) const;
  std::string Heading(const std::string& heading) const;
  std::string Paragraph(const std::string& text) const;
  // An item is at most one deeper than the one before it.
  std::string List(std::span<const Item> items) const;

 private:
  std::string HtmlList(std::span<const Item> items) const;
  std::string Styled(std::string_view code, const std::string& text) const;

  Markup markup_;
};

}  // namespace elsat
