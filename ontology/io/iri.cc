#include "elsat/ontology/io/iri.h"

#include <absl/strings/ascii.h>
#include <absl/strings/str_format.h>

#include <algorithm>
#include <charconv>
#include <filesystem>

#include "elsat/base/utf8.h"
#include "elsat/ontology/io/encoding.h"

namespace elsat {
namespace {

bool IsNameByte(char byte) { return absl::ascii_isalnum(byte) || byte == '_' || byte == '-'; }

bool IsPrefixName(std::string_view name) {
  return name.empty() || (absl::ascii_isalpha(name[0]) && std::ranges::all_of(name, IsNameByte));
}

std::string PercentEncoded(std::string_view text, bool (*is_kept)(char)) {
  if (std::ranges::all_of(text, is_kept)) return std::string(text);
  std::string encoded;
  for (const char byte : text) {
    if (is_kept(byte)) {
      encoded += byte;
    } else {
      absl::StrAppendFormat(&encoded, "%%%02X", static_cast<unsigned char>(byte));
    }
  }
  return encoded;
}

// RFC 3986, section 5.2.4.
std::string WithoutDotSegments(std::string_view path) {
  std::string result;
  while (!path.empty()) {
    const std::string_view segment = path.substr(0, path.find('/', 1));
    path.remove_prefix(segment.size());
    if (segment == "/..") result.erase(std::min(result.rfind('/'), result.size()));
    if (segment != "/." && segment != "/..") {
      result += segment;
    } else if (path.empty()) {
      result += '/';
    }
  }
  return result;
}

}  // namespace

Prefixes::Prefixes() {
  Set("owl", kOwl);
  Set("rdf", kRdf);
  Set("rdfs", kRdfs);
  Set("xsd", kXsd);
  Set("xml", "http://www.w3.org/XML/1998/namespace");
}

Prefixes::Prefixes(std::span<const Document> documents) : Prefixes() {
  for (const Document& document : documents) {
    for (const auto& [name, iri] : document.prefixes) {
      if (Find(name) == nullptr) Set(name, iri);
    }
  }
}

void Prefixes::Set(std::string_view name, std::string_view iri) {
  iris_[std::string(name)] = iri;
  if (IsPrefixName(name)) names_.try_emplace(std::string(iri), name);
  if (name.empty()) default_ = iri;
  longest_ = std::max(longest_, iri.size());
}

std::optional<std::string> Prefixes::Expand(std::string_view curie) const {
  const size_t colon = curie.find(':');
  const std::string* const iri =
      colon == std::string_view::npos ? nullptr : Find(curie.substr(0, colon));
  if (iri == nullptr) return std::nullopt;
  return *iri + std::string(curie.substr(colon + 1));
}

std::optional<std::string> Prefixes::Abbreviate(std::string_view iri) const {
  std::string curie;
  if (!AppendAbbreviated(curie, iri)) return std::nullopt;
  return curie;
}

bool Prefixes::AppendAbbreviated(std::string& text, std::string_view iri) const {
  // A prefix ends at punctuation. The longest is tried first.
  for (size_t split = iri.size(); split > 1 && IsNameByte(iri[split - 1]);) {
    --split;
    if (split > longest_ || absl::ascii_isalnum(iri[split - 1]) || iri[split] == '-') continue;
    const auto name = names_.find(absl::string_view(iri.data(), split));
    if (name == names_.end()) continue;
    text.append(name->second).append(":").append(iri.substr(split));
    return true;
  }
  return false;
}

std::vector<Document::Prefix> Prefixes::SortedByName() const {
  std::vector<Document::Prefix> sorted;
  for (const auto& [name, iri] : iris_) {
    if (IsPrefixName(name)) sorted.push_back({name, iri});
  }
  std::ranges::sort(sorted, {}, &Document::Prefix::name);
  return sorted;
}

std::string_view LocalName(std::string_view iri) {
  size_t split = iri.rfind('#');
  if (split == std::string_view::npos) split = iri.rfind('/');
  if (split == std::string_view::npos) split = iri.rfind(':');
  return split + 1 == iri.size() ? iri : iri.substr(split + 1);
}

bool HasScheme(std::string_view iri) {
  if (iri.starts_with("http:")) return true;
  if (iri.empty() || !absl::ascii_isalpha(iri[0])) return false;
  const auto* const end = std::ranges::find_if_not(iri, [](char byte) {
    return absl::ascii_isalnum(byte) || byte == '+' || byte == '-' || byte == '.';
  });
  return end != iri.end() && *end == ':';
}

bool IsBuiltInDatatype(std::string_view iri) {
  const auto is = [&](std::string_view name_space, std::string_view name) {
    return iri.starts_with(name_space) && iri.substr(name_space.size()) == name;
  };
  return iri.starts_with(kXsd) || is(kRdfs, "Literal") || is(kOwl, "real") ||
         is(kOwl, "rational") || is(kRdf, "PlainLiteral") || is(kRdf, "XMLLiteral") ||
         is(kRdf, "langString") || is(kRdf, "HTML") || is(kRdf, "JSON");
}

std::string EscapedIri(std::string_view iri) {
  std::string text;
  AppendEscapedIri(text, iri);
  return text;
}

void AppendEscapedIri(std::string& text, std::string_view iri) {
  static constexpr ByteSet kSpecial(" <>\"{}|^`\\");
  while (AppendPlain(text, iri, kSpecial)) {
    const auto [code, length] = DecodeUtf8(iri);
    const std::string_view character = iri.substr(0, std::max<size_t>(length, 1));
    iri.remove_prefix(character.size());
    const bool is_allowed = code >= 0xA0 && code != 0xFFFE && code != 0xFFFF;
    text +=
        is_allowed ? std::string(character) : PercentEncoded(character, [](char) { return false; });
  }
}

void AppendAbsoluteIri(std::string& text, std::string_view iri) {
  if (!HasScheme(iri)) text += "urn:elsat:name:";
  AppendEscapedIri(text, iri);
}

std::string WellFormedTag(std::string_view tag) {
  std::string clean;
  for (size_t at = 0; at < tag.size(); ++at) {
    if (!absl::ascii_isalnum(tag[at])) continue;
    if (!clean.empty() && !absl::ascii_isalnum(tag[at - 1])) clean += '-';
    clean += tag[at];
  }
  if (clean.empty()) return "und";
  const bool starts_with_letters = clean.find_first_of("0123456789") >= clean.find('-');
  return starts_with_letters ? clean : "x-" + clean;
}

std::string BlankLabel(const Terms& terms, TermId individual) {
  const std::string_view label = terms.text(terms.operand(individual, 0));
  const bool in_first_file = terms.number(terms.operand(individual, 1)) == 0;
  if (in_first_file && !label.empty() && IsPrefixName(label)) return std::string(label);
  return '_' + std::to_string(individual.index());
}

std::string ResolveIri(std::string_view base, std::string_view reference) {
  if (HasScheme(reference)) return std::string(reference);
  base = base.substr(0, base.find('#'));
  if (reference.empty() || reference[0] == '#') return std::string(base).append(reference);
  base = base.substr(0, base.find('?'));
  if (reference[0] == '?') return std::string(base).append(reference);
  const size_t after_scheme = base.find(':') + 1;
  if (reference.starts_with("//")) return std::string(base, 0, after_scheme).append(reference);
  const bool has_authority = base.substr(after_scheme).starts_with("//");
  const size_t root =
      has_authority ? std::min(base.find('/', after_scheme + 2), base.size()) : after_scheme;
  std::string path;
  if (reference[0] != '/') {
    const std::string_view base_path = base.substr(root);
    path = has_authority && base_path.empty() ? "/" : base_path.substr(0, base_path.rfind('/') + 1);
  }
  const size_t suffix = std::min(reference.find_first_of("?#"), reference.size());
  path += reference.substr(0, suffix);
  return std::string(base, 0, root).append(WithoutDotSegments(path)).append(reference, suffix);
}

std::string FileIri(const std::string& path) {
  std::error_code ignored;
  const std::string absolute = std::filesystem::absolute(path, ignored).lexically_normal();
  return "file://" + PercentEncoded(absolute, [](char byte) {
           return IsNameByte(byte) || byte == '/' || byte == '.' || byte == '~';
         });
}

std::optional<std::string> PathOfFileIri(std::string_view iri) {
  if (!iri.starts_with("file:")) return std::nullopt;
  iri.remove_prefix(5);
  if (iri.starts_with("//localhost/")) iri.remove_prefix(11);
  if (iri.starts_with("///")) iri.remove_prefix(2);
  if (iri.starts_with("//")) return std::nullopt;
  std::string path;
  for (size_t at = 0; at < iri.size(); ++at) {
    uint8_t byte = iri[at];
    if (byte == '%' && at + 2 < iri.size() && absl::ascii_isxdigit(iri[at + 1]) &&
        absl::ascii_isxdigit(iri[at + 2])) {
      std::from_chars(iri.data() + at + 1, iri.data() + at + 3, byte, 16);
      at += 2;
    }
    path += static_cast<char>(byte);
  }
  return path;
}

}  // namespace elsat
