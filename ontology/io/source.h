// The text of an input file, however it was saved.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>

#include "elsat/base/cancellation.h"
#include "elsat/base/error.h"
#include "elsat/ontology/io/bytes.h"

namespace elsat {

// Undoes gzip, xz, bzip2, zstd and an archive of one file; a byte-order mark, UTF-16 and UTF-32,
// the encoding that an XML declaration names, and CRLF or CR line ends. What is left should be
// UTF-8, which `RequireUtf8` checks. A file that mixes its line ends may still hold a CR, so
// readers treat that as white space. An archive of several files stays as it is.
class Source {
 public:
  // "-" is standard input, which messages call "<stdin>".
  static Source Open(const std::string& path, const Cancellation& cancellation = {});
  static Source FromBytes(std::string_view bytes, std::string name,
                          const Cancellation& cancellation = {});
  // For bytes that are not to be unpacked. A reader that expects CRLF is spared a copy by keeping
  // it.
  enum class Crlf : bool { kReplace, kKeep };
  static Source FromUnpacked(Bytes bytes, std::string name, Crlf crlf);

  const std::string& name() const { return name_; }
  // Stays where it is when the source is moved.
  std::string_view text() const { return text_; }

  // The line and column of a byte of the text. It counts from the start, so it is for errors.
  Location Locate(size_t offset) const;

  // Throws an Error that names the first byte of `part` of the text that is not UTF-8.
  void RequireUtf8(std::string_view part) const;
  void RequireUtf8() const { RequireUtf8(text_); }

  // Says that a part of the text is unlikely to be read again, so that it need not stay in memory.
  void Release(std::string_view part) const { bytes_.Release(part); }

 private:
  Source(Bytes bytes, std::string name);

  static Source FromPacked(Bytes bytes, std::string name, const Cancellation& cancellation);
  void Decode(Crlf crlf);
  void Replace(Bytes bytes);

  std::string name_;
  Bytes bytes_;
  std::string_view text_;
};

}  // namespace elsat
