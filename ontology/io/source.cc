#include "elsat/ontology/io/source.h"

#include <absl/strings/str_format.h>

#include <algorithm>
#include <array>
#include <utility>

#include "elsat/ontology/io/archive.h"
#include "elsat/ontology/io/encoding.h"
#include "elsat/ontology/io/gzip.h"
#include "elsat/ontology/limits.h"

namespace elsat {
namespace {

// The start of a file shows its line ends. Looking further would page in all of a mapped file.
constexpr size_t kSampleBytes = size_t{1} << 16;

// In a file whose lines end in line feeds, a CR inside a long string of Turtle is part of it.
bool IsInLongString(std::string_view sample, size_t at) {
  if (sample.substr(at).starts_with("\r\n") || sample.find('\n') == std::string_view::npos)
    return false;
  return std::ranges::any_of(std::array{"'''", R"(""")"}, [&](const char* quotes) {
    bool is_open = false;
    for (size_t next = sample.find(quotes); next < at; next = sample.find(quotes, next + 3))
      is_open = !is_open;
    return is_open;
  });
}

Bytes WithLineFeeds(std::string_view text) {
  Bytes clean;
  clean.Spare(text.size());
  for (size_t at = text.find('\r'); at != std::string_view::npos; at = text.find('\r')) {
    clean.Append(text.substr(0, at));
    text.remove_prefix(at + 1);
    if (!text.starts_with('\n') && !text.starts_with("\r\n")) clean.Append("\n");
  }
  clean.Append(text);
  return clean;
}

}  // namespace

Source Source::Open(const std::string& path, const Cancellation& cancellation) {
  return FromPacked(Bytes::OfFile(path, cancellation), path == "-" ? "<stdin>" : path,
                    cancellation);
}

Source Source::FromBytes(std::string_view bytes, std::string name,
                         const Cancellation& cancellation) {
  Bytes copy;
  copy.Append(bytes);
  return FromPacked(std::move(copy), std::move(name), cancellation);
}

Source Source::FromUnpacked(Bytes bytes, std::string name, Crlf crlf) {
  Source source(std::move(bytes), std::move(name));
  source.Decode(crlf);
  return source;
}

Source::Source(Bytes bytes, std::string name) : name_(std::move(name)) {
  Replace(std::move(bytes));
}

Source Source::FromPacked(Bytes bytes, std::string name, const Cancellation& cancellation) {
  const bool is_zip = IsZip(bytes.view());
  if (IsGzip(bytes.view())) {
    bytes = Gunzip(bytes.view(), name, cancellation);
  } else if (IsCompressed(bytes.view())) {
    bytes = Decompress(bytes.view(), name, cancellation);
  }
  if (is_zip || (IsTar(bytes.view()) && !IsZip(bytes.view()))) {
    const Archive archive(bytes.view(), name, cancellation);
    if (archive.members().size() != 1) return {std::move(bytes), std::move(name)};
    bytes = std::move(archive.Extract(std::array<size_t, 1>{0}, 1).front());
  }
  if (IsPacked(bytes.view())) throw Error({name}, kPackedTwiceMessage);
  return FromUnpacked(std::move(bytes), std::move(name), Crlf::kReplace);
}

void Source::Decode(Crlf crlf) {
  if (const std::string encoding = ForeignEncoding(text_); !encoding.empty()) {
    Replace(ConvertToUtf8(text_, encoding, name_));
  }
  const std::string_view sample = text_.substr(0, kSampleBytes);
  const size_t first = sample.find('\r');
  if (first != std::string_view::npos && !IsInLongString(sample, first) &&
      (crlf == Crlf::kReplace || !sample.substr(first).starts_with("\r\n"))) {
    Replace(WithLineFeeds(text_));
  }
  while (text_.starts_with(kByteOrderMark)) text_.remove_prefix(kByteOrderMark.size());
}

void Source::Replace(Bytes bytes) {
  bytes_ = std::move(bytes);
  text_ = bytes_.view();
}

Location Source::Locate(size_t offset) const {
  const std::string_view before = text_.substr(0, offset);
  return {name_, static_cast<uint32_t>(std::ranges::count(before, '\n') + 1), ColumnAfter(before)};
}

void Source::RequireUtf8(std::string_view part) const {
  const size_t bad = FindInvalidUtf8(part);
  if (bad == std::string_view::npos) return;
  throw Error(Locate(part.data() - text_.data() + bad),
              absl::StrFormat("the byte 0x%02X is not UTF-8, and the file declares no other "
                              "encoding; save it as UTF-8, as with iconv -f WINDOWS-1252 -t UTF-8",
                              static_cast<unsigned char>(part[bad])));
}

}  // namespace elsat
