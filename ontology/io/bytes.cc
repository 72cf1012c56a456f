#include "elsat/ontology/io/bytes.h"

#include <absl/cleanup/cleanup.h>
#include <fcntl.h>
#include <poll.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <cstdlib>
#include <new>
#include <system_error>
#include <utility>

#include "elsat/base/error.h"

namespace elsat {
namespace {

[[noreturn]] void FailToRead(const std::string& path, int code) {
  if (code == ENOENT) throw Error({path}, "there is no such file");
  if (code == EISDIR) throw Error({path}, "this is a directory, not a file");
  throw Error({path}, "cannot read the file: " + std::generic_category().message(code));
}

Bytes ReadToEnd(int descriptor, const std::string& path, const Cancellation& cancellation) {
  constexpr int kPollMilliseconds = 100;
  Bytes bytes;
  for (;;) {
    cancellation.ThrowIfCancelled();
    pollfd waiting = {.fd = descriptor, .events = POLLIN};
    if (poll(&waiting, 1, kPollMilliseconds) == 0) continue;
    const std::span<char> spare = bytes.Spare(size_t{1} << 16);
    const ssize_t count = read(descriptor, spare.data(), spare.size());
    if (count == 0) return bytes;
    if (count > 0) {
      bytes.Grow(count);
    } else if (errno != EINTR && errno != EAGAIN) {
      FailToRead(path, errno);
    }
  }
}

}  // namespace

Bytes::~Bytes() {
  if (mapped_) {
    munmap(data_, size_);
  } else {
    std::free(data_);
  }
}

Bytes Bytes::OfFile(const std::string& path, const Cancellation& cancellation) {
  if (path == "-") return ReadToEnd(STDIN_FILENO, path, cancellation);
  // Without O_NONBLOCK, opening a named pipe would wait for its writer beyond any cancellation.
  const int descriptor = open(path.c_str(), O_RDONLY | O_CLOEXEC | O_NONBLOCK);
  if (descriptor < 0) FailToRead(path, errno);
  const absl::Cleanup closer = [descriptor] { close(descriptor); };
  struct stat status = {};
  if (fstat(descriptor, &status) != 0) FailToRead(path, errno);
  if (S_ISREG(status.st_mode) && status.st_size > 0) {
    void* const mapping = mmap(nullptr, status.st_size, PROT_READ, MAP_PRIVATE, descriptor, 0);
    if (mapping != MAP_FAILED) {
      Bytes bytes;
      bytes.data_ = static_cast<char*>(mapping);
      bytes.size_ = status.st_size;
      bytes.mapped_ = true;
      return bytes;
    }
  }
  return ReadToEnd(descriptor, path, cancellation);
}

std::span<char> Bytes::Spare(size_t count) {
  if (capacity_ - size_ < count) {
    // realloc moves large blocks by remapping their pages, which a std::string could not do.
    const size_t capacity = std::max(size_ + count, capacity_ + capacity_ / 2);
    void* const grown = std::realloc(data_, capacity);
    if (grown == nullptr) throw std::bad_alloc();
    data_ = static_cast<char*>(grown);
    capacity_ = capacity;
  }
  return {data_ + size_, capacity_ - size_};
}

void Bytes::Append(std::string_view bytes) {
  std::ranges::copy(bytes, Spare(bytes.size()).data());
  Grow(bytes.size());
}

void Bytes::Release(std::string_view part) const {
  if (!mapped_) return;
  const auto page = static_cast<size_t>(sysconf(_SC_PAGESIZE));
  const auto offset = static_cast<size_t>(part.data() - data_);
  const size_t begin = offset / page * page;
  madvise(data_ + begin, (offset + part.size()) / page * page - begin, MADV_DONTNEED);
}

void Bytes::Swap(Bytes& other) noexcept {
  std::swap(data_, other.data_);
  std::swap(size_, other.size_);
  std::swap(capacity_, other.capacity_);
  std::swap(mapped_, other.mapped_);
}

bool IsRegularFile(const std::string& path) {
  struct stat status = {};
  return stat(path.c_str(), &status) == 0 && S_ISREG(status.st_mode);
}

}  // namespace elsat
