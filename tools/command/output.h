// Where results go: standard output, or a file that appears whole or not at all.
#pragma once

#include <string>
#include <string_view>

#include "elsat/base/cancellation.h"

struct gzFile_s;

namespace elsat {

// A regular file is written under no name and takes its place at Commit, so that a run that fails
// or is killed leaves the old file as it was. A name that ends in .gz is compressed. Every failure
// is an Error.
class Output {
 public:
  // An empty path is standard output. Fails at once if the file cannot be written. For a
  // named pipe it waits until that has a reader, or until the cancellation.
  explicit Output(std::string path, Cancellation cancellation = {});
  Output(const Output&) = delete;
  Output& operator=(const Output&) = delete;
  ~Output();

  void Write(std::string_view text);
  // Shows what has been written so far, unless it waits for Commit.
  void Flush();
  void Commit();
  // In the place of Commit: leaves the old file.
  void Abandon();

  bool colour() const;
  // Whether this is standard output, and a person reads it.
  bool is_terminal() const;

 private:
  void OpenInPlace(bool is_pipe);
  void OpenBeside(const std::string& target);
  void Send(std::string_view bytes);
  [[noreturn]] void Fail() const;

  std::string path_;
  Cancellation cancellation_;
  std::string target_;     // the file to replace, if there is one
  std::string temporary_;  // the name of the new one, once it has a name
  int descriptor_ = 1;
  gzFile_s* packer_ = nullptr;
  std::string buffer_;
};

// Whether two paths lead to one regular file.
bool IsSameFile(const std::string& a, const std::string& b);

}  // namespace elsat
