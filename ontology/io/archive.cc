#include "elsat/ontology/io/archive.h"

#include <absl/cleanup/cleanup.h>
#include <absl/strings/ascii.h>
#include <absl/strings/str_cat.h>

#include <algorithm>
#include <atomic>
#include <clocale>
#include <memory>
#include <new>
#include <optional>
#include <utility>

#include "elsat/base/error.h"
#include "elsat/base/workers.h"
#include "elsat/ontology/io/gzip.h"
#include "elsat/ontology/io/libarchive.h"
#include "elsat/ontology/limits.h"

namespace elsat {
namespace {

bool IsXz(std::string_view bytes) {
  return bytes.starts_with(
      std::string_view("\xFD"
                       "7zXZ\0",
                       6));
}
bool IsZstd(std::string_view bytes) { return bytes.starts_with("\x28\xB5\x2F\xFD"); }
bool IsBzip2(std::string_view bytes) {
  return bytes.size() >= 10 && bytes.starts_with("BZh") &&
         (bytes.substr(4, 6) == "1AY&SY" || bytes.substr(4, 6) == "\x17\x72\x45\x38\x50\x90");
}

// What the passes over one file have unpacked. A zip's members may share their packed bytes, so no
// more of those count than the file has.
struct Expansion {
  std::atomic<size_t> packed = 0;
  std::atomic<size_t> unpacked = 0;
};

// One walk through an archive. A compressed stream is an archive of one member.
class Pass {
 public:
  Pass(std::string_view bytes, const std::string& file, const Cancellation& cancellation)
      : library_(Libarchive::For(file)),
        handle_(library_.read_new(), library_.read_free),
        bytes_(bytes),
        file_(file),
        cancellation_(cancellation) {
    if (!handle_) throw std::bad_alloc();
    if (IsZip(bytes)) {
      // Read from its directory, which stands last, a zip cannot lose members by being cut.
      Support("zip archive", library_.read_support_format_zip_seekable);
    } else if (IsCompressed(bytes)) {
      if (IsXz(bytes)) Support("xz stream", library_.read_support_filter_xz);
      if (IsBzip2(bytes)) Support("bzip2 stream", library_.read_support_filter_bzip2);
      if (IsZstd(bytes)) Support("zstd stream", library_.read_support_filter_zstd);
      Support(what_, library_.read_support_format_empty);
      Support(what_, library_.read_support_format_raw);
    } else {
      Support("tar archive", library_.read_support_format_tar);
    }
    if (library_.read_open_memory(handle_.get(), bytes.data(), bytes.size()) != ARCHIVE_OK) Fail();
  }

  // Moves to the next member, and gives its path.
  std::optional<std::string> Next() {
    // libarchive gives no name that the thread's locale cannot spell.
    static const locale_t utf8 = newlocale(LC_CTYPE_MASK, "C.UTF-8", nullptr);
    const absl::Cleanup restorer = [before = uselocale(utf8)] { uselocale(before); };
    for (;;) {
      cancellation_.ThrowIfCancelled();
      const int status = library_.read_next_header(handle_.get(), &entry_);
      if (status == ARCHIVE_EOF) return std::nullopt;
      if (status != ARCHIVE_OK && status != ARCHIVE_WARN) Fail();
      if (library_.entry_filetype(entry_) != AE_IFREG) continue;
      const char* const name = library_.entry_pathname(entry_);
      std::string path = name != nullptr ? name : "(unreadable name)";
      if (path.starts_with("./")) path.erase(0, 2);
      const std::string rooted = '/' + path;
      if (rooted.find("/.") == std::string::npos && !rooted.starts_with("/__MACOSX/")) return path;
    }
  }

  Bytes Content(Expansion& expansion) {
    constexpr size_t kStep = size_t{1} << 18;
    if (library_.entry_is_encrypted(entry_) != 0) {
      throw Error({file_}, "the zip archive needs a password; unpack it first");
    }
    // A tar file is not packed, but may have holes.
    const size_t factor = IsZip(bytes_) || IsCompressed(bytes_) ? kMaxPackedExpansion : 1;
    Bytes content;
    const auto declared = static_cast<size_t>(library_.entry_size(entry_));
    content.Spare(std::min(declared, bytes_.size() * std::min<size_t>(factor, 20)) + 1);
    for (size_t position = IsCompressed(bytes_) ? 0 : Position();;) {
      cancellation_.ThrowIfCancelled();
      const std::span<char> spare = content.Spare(1);
      const auto count =
          library_.read_data(handle_.get(), spare.data(), std::min(spare.size(), kStep));
      if (count < 0) Fail();
      if (count == 0) return content;
      content.Grow(count);
      const size_t before = std::exchange(position, std::max(position, Position()));
      const size_t packed = std::min(expansion.packed += position - before, bytes_.size());
      const size_t allowed = factor == 1 ? bytes_.size() : packed * factor;
      if ((expansion.unpacked += count) > std::max(kFreeExpansionBytes, allowed)) {
        throw Error({file_}, TooPackedMessage(what_));
      }
    }
  }

  // libarchive undoes a compression as often as it was done.
  bool IsCompressedTwice() const { return library_.filter_count(handle_.get()) > 2; }

 private:
  // Anything but success means that libarchive would start another program for the work.
  void Support(const char* what, int (*support)(archive*)) {
    what_ = what;
    if (support(handle_.get()) == ARCHIVE_OK) return;
    throw Error({file_},
                absl::StrCat("this libarchive cannot read the ", what, "; unpack it first"));
  }

  size_t Position() const { return library_.filter_bytes(handle_.get(), -1); }

  [[noreturn]] void Fail() const {
    const char* const reason = library_.error_string(handle_.get());
    const std::string detail(absl::StripAsciiWhitespace(reason != nullptr ? reason : ""));
    throw Error({file_}, absl::StrCat("the ", what_, " is damaged or cut short",
                                      detail.empty() ? "" : " (" + detail + ')',
                                      "; download or pack the file again"));
  }

  const Libarchive& library_;
  std::unique_ptr<archive, int (*)(archive*)> handle_;
  archive_entry* entry_ = nullptr;
  const char* what_ = "";
  std::string_view bytes_;
  const std::string& file_;
  const Cancellation& cancellation_;
};

}  // namespace

bool IsCompressed(std::string_view bytes) { return IsXz(bytes) || IsBzip2(bytes) || IsZstd(bytes); }

bool IsZip(std::string_view bytes) {
  return bytes.starts_with("PK\x03\x04") || bytes.starts_with("PK\x05\x06");
}

bool IsTar(std::string_view bytes) {
  return bytes.size() >= 512 && bytes.substr(257, 5) == "ustar" &&
         bytes.substr(0, 265).find('\0') != std::string_view::npos && !IsCompressed(bytes);
}

bool IsPacked(std::string_view bytes) {
  return IsGzip(bytes) || IsCompressed(bytes) || IsArchive(bytes);
}

std::string UnpackedName(std::string_view name) {
  std::string lower = absl::AsciiStrToLower(std::string(name));
  for (const std::string_view extension : {".gz", ".xz", ".bz2", ".zst", ".zip"}) {
    if (lower.ends_with(extension)) return lower.substr(0, lower.size() - extension.size());
  }
  return lower;
}

Bytes Decompress(std::string_view packed, const std::string& file,
                 const Cancellation& cancellation) {
  Pass pass(packed, file, cancellation);
  if (pass.IsCompressedTwice()) throw Error({file}, kPackedTwiceMessage);
  Expansion expansion;
  return pass.Next() ? pass.Content(expansion) : Bytes();
}

Archive::Archive(std::string_view bytes, std::string file, Cancellation cancellation)
    : bytes_(bytes), file_(std::move(file)), cancellation_(std::move(cancellation)) {
  Pass pass(bytes_, file_, cancellation_);
  while (std::optional<std::string> path = pass.Next()) members_.push_back(std::move(*path));
}

// Each worker walks through all members, and unpacks those that it reaches first.
std::vector<Bytes> Archive::Extract(std::span<const size_t> wanted, int threads) const {
  constexpr size_t kTaken = SIZE_MAX;
  std::vector<std::atomic<size_t>> slots(members_.size());
  std::ranges::fill(slots, kTaken);
  for (size_t slot = 0; slot < wanted.size(); ++slot) slots[wanted[slot]] = slot;
  std::vector<Bytes> contents(wanted.size());
  Expansion expansion;
  Workers(wanted.size() > 1 ? threads : 1).Run([&](int /*worker*/) {
    Pass pass(bytes_, file_, cancellation_);
    for (size_t member = 0; member < slots.size() && pass.Next(); ++member) {
      const size_t slot = slots[member].exchange(kTaken);
      if (slot != kTaken) contents[slot] = pass.Content(expansion);
    }
  });
  return contents;
}

}  // namespace elsat
