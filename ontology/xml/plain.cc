#include "elsat/ontology/xml/plain.h"

#include <absl/strings/ascii.h>

#include <algorithm>
#include <array>
#include <charconv>
#include <utility>

#include "elsat/base/find_byte.h"
#include "elsat/base/utf8.h"
#include "elsat/ontology/io/encoding.h"
#include "elsat/ontology/limits.h"

namespace elsat {
namespace {

// Both are searched from end to end.
constexpr size_t kMaxPlainAttributes = 16;
constexpr size_t kMaxPlainNamespaces = 200;
constexpr std::string_view kXmlNamespace = "http://www.w3.org/XML/1998/namespace";

constexpr auto kEndsName = [](auto byte) {
  return kIsNoAlphanumeric(byte) & (byte != '_') & (byte != '-') & (byte != '.');
};
constexpr auto kIsNoSpace = [](auto byte) {
  return (byte != ' ') & (byte != '\n') & (byte != '\t');
};
constexpr auto kIsNoPrintableAscii = [](auto byte) { return (byte < ' ') | (byte >= 0x80); };
constexpr auto kNeedsALook = [](auto byte) {
  return kIsNoPrintableAscii(byte) | (byte == '<') | (byte == '>') | (byte == '&') | (byte == '"') |
         (byte == '\'');
};

bool IsXmlCharacter(uint32_t code) {
  return code == '\t' || code == '\n' || (code >= ' ' && code < 0xD800) ||
         (code >= 0xE000 && code < 0xFFFE) || (code >= 0x10000 && code <= 0x10FFFF);
}

}  // namespace

PlainXmlScanner::PlainXmlScanner(std::string_view text, std::vector<XmlNamespace>& namespaces)
    : text_(text), namespaces_(namespaces), buffers_(3 + 2 * kMaxPlainAttributes) {
  for (const std::string_view declaration :
       {R"(<?xml version="1.0"?>)", R"(<?xml version="1.0" encoding="UTF-8"?>)",
        R"(<?xml version="1.0" encoding="utf-8"?>)"}) {
    if (text.starts_with(declaration)) at_ = declaration.size();
  }
}

PlainXmlScanner::Event PlainXmlScanner::Next() {
  if (std::exchange(has_ended_, false)) {
    namespaces_.resize(open_.back().namespaces);
    open_.pop_back();
  }
  for (;;) {
    if (open_.empty()) SkipSpace();
    begin_ = at_;
    if (std::exchange(ends_at_once_, false)) break;
    if (at_ == text_.size()) return has_root_ && open_.empty() ? Event::kDone : Event::kGiveUp;
    if (Peek() != '<')
      return !open_.empty() && Characters('<', buffers_[0], value_) ? Event::kText : Event::kGiveUp;
    if (Peek(1) == '!') {
      if (Comment()) continue;
      return Event::kGiveUp;
    }
    if (Peek(1) != '/') return StartTag() ? Event::kStart : Event::kGiveUp;
    if (open_.empty() || !text_.substr(at_ + 2).starts_with(open_.back().name))
      return Event::kGiveUp;
    at_ += 2 + open_.back().name.size();
    SkipSpace();
    if (Peek() != '>') return Event::kGiveUp;
    ++at_;
    break;
  }
  has_ended_ = true;
  return Event::kEnd;
}

bool PlainXmlScanner::SkipSpace() {
  const size_t from = at_;
  while (Peek() == ' ' || Peek() == '\n' || Peek() == '\t') ++at_;
  return at_ > from;
}

bool PlainXmlScanner::StartTag() {
  ++at_;
  if ((open_.empty() && std::exchange(has_root_, true)) || !Name(value_)) return false;
  open_.push_back({value_, namespaces_.size()});
  attributes_.clear();
  while (SkipSpace() && Peek() != '>' && Peek() != '/') {
    if (!Attribute()) return false;
  }
  ends_at_once_ = Peek() == '/';
  if (ends_at_once_) ++at_;
  if (Peek() != '>') return false;
  ++at_;
  for (size_t at = 0; at < attributes_.size(); ++at) {
    if (!Expand(attributes_[at].name, false, buffers_[2 + 2 * at])) return false;
    if (std::ranges::count(attributes_.begin(), attributes_.begin() + at, attributes_[at].name,
                           &XmlAttribute::name) != 0)
      return false;
  }
  return Expand(value_, true, buffers_[0]);
}

bool PlainXmlScanner::Attribute() {
  XmlAttribute attribute;
  if (attributes_.size() == kMaxPlainAttributes || !Name(attribute.name) || Peek() != '=')
    return false;
  const char quote = Peek(1);
  if (quote != '"' && quote != '\'') return false;
  at_ += 2;
  if (!Characters(quote, buffers_[1 + 2 * attributes_.size()], attribute.value)) return false;
  ++at_;
  if (attribute.name == "xmlns") return Declare("", attribute.value);
  if (attribute.name.starts_with("xmlns:"))
    return Declare(attribute.name.substr(6), attribute.value);
  attributes_.push_back(attribute);
  return true;
}

bool PlainXmlScanner::Declare(std::string_view prefix, std::string_view iri) {
  const bool is_reserved = (prefix == "xml") != (iri == kXmlNamespace) || prefix == "xmlns" ||
                           iri == "http://www.w3.org/2000/xmlns/";
  const auto own = namespaces_.begin() + open_.back().namespaces;
  if (is_reserved || iri.empty() || namespaces_.size() == kMaxPlainNamespaces ||
      std::ranges::count(own, namespaces_.end(), prefix, &XmlNamespace::prefix) != 0)
    return false;
  namespaces_.push_back({std::string(prefix), std::string(iri)});
  return true;
}

// What a comment holds is skipped, whatever its code page.
bool PlainXmlScanner::Comment() {
  if (!text_.substr(at_).starts_with("<!--")) return false;
  const size_t end = text_.find("--", at_ + 4);
  if (end == std::string_view::npos || !text_.substr(end).starts_with("-->")) return false;
  const std::string_view content = text_.substr(at_, end - at_);
  at_ = end + 3;
  return std::ranges::all_of(
      content.substr(FindByte(content, 0, kIsNoPrintableAscii)),
      [](unsigned char byte) { return byte != 0xEF && IsXmlCharacter(byte); });
}

bool PlainXmlScanner::Name(std::string_view& name) {
  const size_t from = at_;
  for (bool has_prefix = false;; has_prefix = true, ++at_) {
    if (!absl::ascii_isalpha(Peek()) && Peek() != '_') return false;
    at_ = FindByte(text_, at_, kEndsName);
    if (has_prefix || Peek() != ':') break;
  }
  name = text_.substr(from, at_ - from);
  return name.size() < kMaxTokenBytes;
}

bool PlainXmlScanner::Characters(char end, std::string& buffer, std::string_view& value) {
  buffer.clear();
  const size_t from = at_;
  if (end == '<') at_ = FindByte(text_, at_, kIsNoSpace);
  for (size_t run = from;;) {
    at_ = FindByte(text_, at_, kNeedsALook);
    const char byte = Peek();
    if (byte == end) {
      value = text_.substr(run, at_ - run);
      if (run != from) value = buffer.append(value);
      return at_ - from <= kMaxTokenBytes;
    }
    if (byte == '&') {
      if (!Reference(buffer.append(text_, run, at_ - run))) return false;
      run = at_;
      continue;
    }
    if (at_ == text_.size() || byte == '<' || (byte == '>' && text_.substr(0, at_).ends_with("]]")))
      return false;
    const auto [code, length] = DecodeUtf8(text_.substr(at_));
    // In an attribute, tabs and line ends would have to become spaces.
    if (length == 0 || !IsXmlCharacter(code) || (code < ' ' && end != '<')) return false;
    at_ += length;
  }
}

bool PlainXmlScanner::Reference(std::string& buffer) {
  const std::string_view start = text_.substr(at_ + 1, 10);
  const std::string_view name = start.substr(0, start.find(';'));
  if (name.size() == start.size()) return false;
  at_ += name.size() + 2;
  static constexpr std::array<std::string_view, 5> kEntities = {"amp", "lt", "gt", "quot", "apos"};
  if (const auto* const known = std::ranges::find(kEntities, name); known != kEntities.end()) {
    buffer += "&<>\"'"[known - kEntities.begin()];
    return true;
  }
  if (!name.starts_with('#')) return false;
  const bool is_hex = name.starts_with("#x");
  uint32_t code = 0;
  const char* const end = name.data() + name.size();
  if (std::from_chars(name.data() + (is_hex ? 2 : 1), end, code, is_hex ? 16 : 10).ptr != end)
    return false;
  AppendUtf8(buffer, code);
  return IsXmlCharacter(code) || code == '\r';
}

bool PlainXmlScanner::Expand(std::string_view& name, bool has_default, std::string& buffer) const {
  const size_t local = name.find(':') + 1;
  if (local == 0 && !has_default) return true;
  const std::string_view prefix = name.substr(0, local == 0 ? 0 : local - 1);
  const auto found =
      std::find_if(namespaces_.rbegin(), namespaces_.rend(), [&](const XmlNamespace& one) {
        return one.prefix.size() == prefix.size() &&
               (prefix.empty() || one.prefix[0] == prefix[0]) && one.prefix == prefix;
      });
  if (found == namespaces_.rend() && prefix != "xml") return prefix.empty();
  name = buffer.assign(found == namespaces_.rend() ? kXmlNamespace : found->iri)
             .append(name.substr(local));
  return true;
}

}  // namespace elsat
