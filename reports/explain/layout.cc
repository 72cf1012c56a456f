#include "elsat/reports/explain/layout.h"

#include <absl/strings/str_replace.h>

#include <algorithm>

#include "elsat/base/printable.h"
#include "elsat/base/utf8.h"

namespace elsat {
namespace {

constexpr uint32_t kDeepestIndent = 10;
constexpr size_t kWidestAligned = 88;

std::string Indent(const Layout::Item& item) {
  return std::string(size_t{2} * std::min(item.depth, kDeepestIndent), ' ');
}

}  // namespace

// In a code span nothing is markup, not even a link or a mention.
std::string Layout::Quote(std::string_view input) const {
  std::string text = Printable(input);
  if (markup_ == Markup::kHtml) {
    // A notebook takes what stands between dollar signs for a formula, except in code.
    return "<code>" + absl::StrReplaceAll(text, {{"&", "&amp;"}, {"<", "&lt;"}, {">", "&gt;"}}) +
           "</code>";
  }
  if (markup_ != Markup::kMarkdown || text.empty()) return text;
  std::string fence = "`";
  while (text.find(fence) != std::string::npos) fence += '`';
  const std::string space = fence.size() > 1 ? " " : "";
  return fence + space + text + space + fence;
}

std::string Layout::Styled(std::string_view code, const std::string& text) const {
  return markup_ == Markup::kColour ? "\x1B[" + std::string(code) + "m" + text + "\x1B[0m" : text;
}

std::string Layout::Title(const std::string& title, const std::string& remark) const {
  const std::string below = remark.empty() ? "" : Paragraph(remark);
  if (markup_ == Markup::kMarkdown) return "### " + title + "\n" + below;
  if (markup_ == Markup::kHtml) return "<h4>" + title + "</h4>\n" + below;
  return Styled("1", title) + (remark.empty() ? "" : "          " + remark) + "\n";
}

std::string Layout::Heading(const std::string& heading) const {
  if (markup_ == Markup::kHtml) return Paragraph("<b>" + heading + "</b>");
  return markup_ == Markup::kMarkdown ? "\n**" + heading + "**\n"
                                      : Paragraph(Styled("36", heading));
}

std::string Layout::Paragraph(const std::string& text) const {
  return markup_ == Markup::kHtml ? "<p>" + text + "</p>\n" : "\n" + text + "\n";
}

std::string Layout::HtmlList(std::span<const Item> items) const {
  std::string table = "<table>\n";
  for (const Item& item : items) {
    table += R"(<tr><td style="text-align:left;padding-left:)" +
             std::to_string(Indent(item).size() + 1) + R"(ch">)" + item.text +
             R"(</td><td style="text-align:left;opacity:0.6">)" +
             (item.place.empty() ? "" : Quote(item.place)) + "</td></tr>\n";
  }
  return table + "</table>\n";
}

std::string Layout::List(std::span<const Item> items) const {
  if (markup_ == Markup::kHtml) return HtmlList(items);
  std::string list = markup_ == Markup::kMarkdown && !items.empty() ? "\n" : "";
  size_t column = 0;
  for (const Item& item : items) {
    const size_t width = Indent(item).size() + CountCharacters(item.text);
    if (!item.place.empty() && width <= kWidestAligned) column = std::max(column, width);
  }
  for (const Item& item : items) {
    if (markup_ == Markup::kMarkdown) {
      list += Indent(item) + "- " + item.text;
      if (!item.place.empty()) list += " (" + Quote(item.place) + ")";
    } else {
      const std::string line = Indent(item) + item.text;
      list += "   " + line;
      if (!item.place.empty()) {
        list.append(3 + column - std::min(column, CountCharacters(line)), ' ');
        list += Styled("2", Quote(item.place));
      }
    }
    list += '\n';
  }
  return list;
}

}  // namespace elsat
