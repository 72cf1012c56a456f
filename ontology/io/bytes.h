// A large run of bytes that is not copied: a mapped file, or a buffer that grows in place.
#pragma once

#include <cstddef>
#include <span>
#include <string>
#include <string_view>

#include "elsat/base/cancellation.h"

namespace elsat {

class Bytes {
 public:
  Bytes() = default;
  Bytes(Bytes&& other) noexcept { Swap(other); }
  Bytes& operator=(Bytes&& other) noexcept {
    Swap(other);
    return *this;
  }
  ~Bytes();

  // Maps a regular file, and reads anything else to its end. "-" is standard input.
  static Bytes OfFile(const std::string& path, const Cancellation& cancellation);

  std::string_view view() const { return {data_, size_}; }

  // At least `count` writable bytes after the content, of which `Grow` makes some part of it.
  std::span<char> Spare(size_t count);
  void Grow(size_t count) { size_ += count; }
  void Append(std::string_view bytes);

  // Lets the system take back the pages of a mapped file that hold `part`. They stay readable.
  void Release(std::string_view part) const;

 private:
  void Swap(Bytes& other) noexcept;

  char* data_ = nullptr;
  size_t size_ = 0;
  size_t capacity_ = 0;
  bool mapped_ = false;
};

// What a document names is opened only if this holds, since a device or a pipe may never end.
bool IsRegularFile(const std::string& path);

}  // namespace elsat
