#include "elsat/reports/listing.h"

#include <absl/strings/str_cat.h>

#include <algorithm>

#include "elsat/base/printable.h"
#include "elsat/reports/wording.h"

namespace elsat {
namespace {

// A row in JSON starts with the comma that parts it from the one before.
Phrase PhraseOfRows(const Listing& listing, Format format) {
  const bool text = format == Format::kText;
  Phrase phrase(listing.predicate, listing.columns, text ? listing.wording : "");
  for (std::string& part : phrase.texts) {
    part = text ? Printable(part) : format == Format::kJson ? "," : "\t";
  }
  if (!text) phrase.texts.front() = phrase.texts.back() = "";
  if (format == Format::kJson) phrase.texts.front() = ",[";
  phrase.texts.back() += format == Format::kJson ? ']' : '\n';
  return phrase;
}

}  // namespace

void WriteListing(const Listing& listing, Style style, const Workers& workers, TextSink sink) {
  constexpr size_t kChunk = 1 << 14;
  const bool json = style.format == Format::kJson;
  std::vector<std::string> spelled(listing.terms.size());
  workers.ForEachRange(spelled.size(), kChunk, [&](size_t begin, size_t end, int /*worker*/) {
    for (size_t at = begin; at < end; ++at) {
      const Listing::Term& term = listing.terms[at];
      spelled[at] = json ? JsonString(term.text)
                    : style.format == Format::kTsv
                        ? term.Cell()
                        : Printable(term.label.empty() ? term.text : term.label);
    }
  });
  if (json) {
    sink(absl::StrCat(R"({"predicate":)", JsonString(listing.predicate), R"(,"columns":)",
                      JsonArray(listing.columns, JsonString), R"(,"consistent":)",
                      JsonBool(!listing.clash), R"(,"covered":)", JsonBool(style.covered),
                      R"(,"rows":[)"));
  }
  const Phrase phrase = PhraseOfRows(listing, style.format);
  std::vector<std::string> chunks(2 * static_cast<size_t>(workers.size()));
  const auto prepare = [&](size_t chunk) {
    std::string text = std::move(chunks[chunk % chunks.size()]);  // off the others' cache line
    text.clear();
    for (size_t at = chunk * kChunk; at < std::min(listing.size, (chunk + 1) * kChunk); ++at) {
      const std::span<const uint32_t> row = listing.Row(at);
      phrase.AppendTo(text, [&](size_t column) -> const auto& { return spelled[row[column]]; });
    }
    chunks[chunk % chunks.size()] = std::move(text);
  };
  workers.Pipeline((listing.size + kChunk - 1) / kChunk, chunks.size(), prepare, [&](size_t chunk) {
    sink(std::string_view(chunks[chunk % chunks.size()]).substr(json && chunk == 0 ? 1 : 0));
  });
  if (json) sink("]}\n");
}

}  // namespace elsat
