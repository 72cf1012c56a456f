// Unpacks xz, bzip2, zstd, zip and tar in memory, through libarchive.
#pragma once

#include <cstddef>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "elsat/base/cancellation.h"
#include "elsat/ontology/io/bytes.h"

namespace elsat {

// With xz, bzip2 or zstd.
bool IsCompressed(std::string_view bytes);
bool IsZip(std::string_view bytes);
bool IsTar(std::string_view bytes);
inline bool IsArchive(std::string_view bytes) { return IsZip(bytes) || IsTar(bytes); }
// In any of these ways, or with gzip.
bool IsPacked(std::string_view bytes);

// A file's name in lower case, and without a last extension such as .gz or .zip.
std::string UnpackedName(std::string_view name);

// Errors name `file`.
Bytes Decompress(std::string_view packed, const std::string& file,
                 const Cancellation& cancellation);

// A zip or tar file. Its bytes must outlive this.
class Archive {
 public:
  Archive(std::string_view bytes, std::string file, Cancellation cancellation);

  // The paths of its regular files, less the hidden ones that desktops add.
  const std::vector<std::string>& members() const { return members_; }

  // The contents of these members, unpacked in parallel. Together they obey the limit on expansion.
  std::vector<Bytes> Extract(std::span<const size_t> wanted, int threads) const;

 private:
  std::string_view bytes_;
  std::string file_;
  Cancellation cancellation_;
  std::vector<std::string> members_;
};

}  // namespace elsat
