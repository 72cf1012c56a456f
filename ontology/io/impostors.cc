#include "elsat/ontology/io/impostors.h"

#include <absl/strings/ascii.h>

#include <algorithm>
#include <array>

#include "elsat/ontology/io/archive.h"
#include "elsat/ontology/io/scanner.h"
#include "elsat/ontology/limits.h"

namespace elsat {
namespace {

struct Impostor {
  std::string_view start;  // in lower case
  std::string_view message;
};

constexpr auto kImpostors = std::to_array<Impostor>({
    {"<!doctype html", kWebPageMessage},
    {"<html", kWebPageMessage},
    {"<head>", kWebPageMessage},
    {"<body", kWebPageMessage},
    {"<h1>", kWebPageMessage},
    {"<a href", kWebPageMessage},
    {"version https://git-lfs",
     "this is a Git LFS pointer, not the ontology; run \"git lfs pull\""},
    {"/annex/objects/", "this is a git-annex pointer, not the ontology; run \"git annex get\""},
    {"%pdf", "this is a PDF document, not an ontology"},
    {"{\\rtf", "this is a word processor's document; save it as plain text"},
    {"sqlite format 3", "this is an SQLite database, not an ontology; use its OWL or OBO release"},
    {"7z\xBC\xAF", "this is a 7-Zip archive; unpack it first"},
    {"rar!", "this is a RAR archive; unpack it first"},
});

constexpr auto kServerWords = std::to_array<std::string_view>(
    {"not found", "forbidden", "unauthorized", "access denied", "bad gateway", "bad request",
     "server error", "unavailable", "too many requests", "rate limit", "moved permanently",
     "redirecting", "timeout", "timed out"});

// As in "404: Not Found", "HTTP/1.1 503" or "Error: access denied".
bool IsServerMessage(std::string_view line) {
  const std::string lower = absl::AsciiStrToLower(std::string(line.substr(0, 200)));
  const bool has_status = lower.find_first_not_of("0123456789") == 3 && lower[0] >= '3' &&
                          lower[0] <= '5' && (lower[3] == ':' || lower[3] == ' ');
  return has_status || lower.starts_with("http/") || lower.starts_with("error") ||
         std::ranges::any_of(
             kServerWords, [&](std::string_view word) { return lower.find(word) < lower.size(); });
}

bool IsYamlLine(std::string_view line) {
  const size_t colon = line.find(':');
  const bool has_key =
      colon < line.find(' ') && (colon + 1 == line.size() || line[colon + 1] == ' ');
  return has_key || line.starts_with("---") || line.starts_with("- ") || line.starts_with("%YAML");
}

std::string DescribeJson(std::string_view text) {
  const std::string_view start = text.substr(0, 1 << 16);
  for (const std::string_view key : {R"("@context")", R"("@graph")", R"("@id")"}) {
    if (start.find(key) == std::string_view::npos) continue;
    return "this is JSON-LD, which elsat does not read; convert it to RDF/XML or Turtle";
  }
  return "this is JSON, but not OBO Graphs, since it has no \"graphs\"; it starts " +
         Excerpt(start.substr(0, start.find('\n', 20)));
}

}  // namespace

std::string DescribeImpostor(std::string_view text) {
  const std::string start = absl::AsciiStrToLower(std::string(text.substr(0, 40)));
  for (const Impostor& impostor : kImpostors) {
    if (start.starts_with(impostor.start)) return std::string(impostor.message);
  }
  return IsPacked(text) ? kPackedTwiceMessage : "";
}

std::string DescribeStranger(std::string_view text) {
  const std::string_view line = Trimmed(text.substr(0, text.find('\n')));
  if (text.substr(0, 4096).find('\0') != std::string_view::npos) {
    return "this is binary data, not an ontology";
  }
  if (line.size() > 2 && line[0] == '[' && absl::ascii_isalpha(line[1]) && line.ends_with(']')) {
    return "this looks like a file of settings, not an ontology: it starts " + Excerpt(line);
  }
  if (text.starts_with('{') || text.starts_with('[')) return DescribeJson(text);
  if (IsServerMessage(line)) {
    return "this looks like a server's error message, not an ontology: " + Excerpt(line) +
           "; download the file again";
  }
  if (IsYamlLine(line)) {
    return "this looks like YAML, not an ontology: it has no OBO stanza such as [Term] and no "
           "OBO header such as \"format-version: 1.4\"";
  }
  const std::string_view rest = text.substr(std::min(text.find('\n'), text.size() - 1) + 1);
  const std::string_view second = rest.substr(0, rest.find('\n'));
  for (const char separator : {'\t', ',', ';'}) {
    const auto count = std::ranges::count(line, separator);
    if (count > 0 && count == std::ranges::count(second, separator)) {
      return "this looks like a table, not an ontology: it starts " + Excerpt(line);
    }
  }
  return {};
}

}  // namespace elsat
