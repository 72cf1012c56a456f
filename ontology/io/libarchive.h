// The functions of libarchive, loaded when they are first needed. Linking the library would make
// every run load it with libxml2 and ICU, which adds a third to the memory of a small run.
#pragma once

#include <archive.h>
#include <archive_entry.h>

#include <string>

namespace elsat {

class Libarchive {
 public:
  // Throws an Error that names `file` if the library is not installed.
  static const Libarchive& For(const std::string& file);

 private:
  Libarchive();
  void* Find(const char* name) const;

  void* library_;

 public:
#define ELSAT_FUNCTION(name) \
  decltype(&archive_##name) name = reinterpret_cast<decltype(name)>(Find("archive_" #name))
  ELSAT_FUNCTION(entry_filetype);
  ELSAT_FUNCTION(entry_is_encrypted);
  ELSAT_FUNCTION(entry_pathname);
  ELSAT_FUNCTION(entry_size);
  ELSAT_FUNCTION(error_string);
  ELSAT_FUNCTION(filter_bytes);
  ELSAT_FUNCTION(filter_count);
  ELSAT_FUNCTION(read_data);
  ELSAT_FUNCTION(read_free);
  ELSAT_FUNCTION(read_new);
  ELSAT_FUNCTION(read_next_header);
  ELSAT_FUNCTION(read_open_memory);
  ELSAT_FUNCTION(read_support_filter_bzip2);
  ELSAT_FUNCTION(read_support_filter_xz);
  ELSAT_FUNCTION(read_support_filter_zstd);
  ELSAT_FUNCTION(read_support_format_empty);
  ELSAT_FUNCTION(read_support_format_raw);
  ELSAT_FUNCTION(read_support_format_tar);
  ELSAT_FUNCTION(read_support_format_zip_seekable);
#undef ELSAT_FUNCTION
};

}  // namespace elsat
