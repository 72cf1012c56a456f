#include "elsat/tools/command/output.h"

#include <fcntl.h>
#include <poll.h>
#include <sys/stat.h>
#include <unistd.h>
#include <zlib.h>

#include <cerrno>
#include <cstdio>
#include <cstring>
#include <filesystem>
#include <random>
#include <utility>

#include "elsat/base/error.h"
#include "elsat/tools/command/log.h"

namespace elsat {
namespace {

constexpr size_t kBufferSize = size_t{1} << 16;

// Follows symbolic links, so that it is their target that gets replaced or made.
std::string Resolved(std::filesystem::path path) {
  for (;;) {
    std::error_code no_link;
    const std::filesystem::path target = std::filesystem::read_symlink(path, no_link);
    if (no_link) return path;
    path = path.parent_path() / target;
  }
}

bool MayReachTerminal(int descriptor) {
  struct stat status = {};
  return fstat(descriptor, &status) != 0 || !S_ISREG(status.st_mode);
}

// Random, since in containers a killed run and the next often have the same process id.
std::string SiblingOf(std::filesystem::path path) {
  return path.replace_filename(".elsat" + std::to_string(std::random_device()()));
}

}  // namespace

Output::Output(std::string path, Cancellation cancellation)
    : path_(std::move(path)), cancellation_(std::move(cancellation)) {
  if (path_.empty()) return;
  struct stat old = {};
  const bool exists = stat(path_.c_str(), &old) == 0;
  if (!exists && errno != ENOENT) Fail();  // such as a cycle of links
  if (exists &&
      (!S_ISREG(old.st_mode) || path_.starts_with("/dev/fd/") || path_ == "/dev/stdout")) {
    OpenInPlace(S_ISFIFO(old.st_mode));
  } else {
    if (exists && access(path_.c_str(), W_OK) != 0) Fail();
    OpenBeside(Resolved(path_));
    if (exists && descriptor_ >= 0) fchmod(descriptor_, old.st_mode & 07777);
  }
  if (descriptor_ < 0) Fail();
  if (path_.ends_with(".gz") && (packer_ = gzdopen(dup(descriptor_), "wb")) == nullptr) Fail();
}

// Without O_NONBLOCK, opening a pipe would wait for its reader beyond any limit.
void Output::OpenInPlace(bool is_pipe) {
  constexpr int kFlags = O_WRONLY | O_APPEND | O_CLOEXEC;
  constexpr int kPollMilliseconds = 20;
  while ((descriptor_ = open(path_.c_str(), kFlags | (is_pipe ? O_NONBLOCK : 0))) < 0) {
    if (!is_pipe || errno != ENXIO) return;
    try {
      cancellation_.ThrowIfCancelled();
    } catch (const Undecided& stop) {
      throw Undecided({path_}, "no program reads this pipe, and " + stop.message());
    }
    poll(nullptr, 0, kPollMilliseconds);
  }
  fcntl(descriptor_, F_SETFL, kFlags);
}

void Output::OpenBeside(const std::string& target) {
  target_ = target;
  const size_t slash = target.rfind('/');
  const std::string folder = slash == std::string::npos ? "." : target.substr(0, slash + 1);
  // Naming such a file later takes /proc, and some file systems have no files without names.
  const bool can_name = access("/proc/self/fd", X_OK) == 0;
  descriptor_ = can_name ? open(folder.c_str(), O_TMPFILE | O_WRONLY | O_CLOEXEC, 0666) : -1;
  if (descriptor_ >= 0) return;
  const std::string name = SiblingOf(target);
  descriptor_ = open(name.c_str(), O_CREAT | O_EXCL | O_WRONLY | O_CLOEXEC, 0666);
  if (descriptor_ >= 0) temporary_ = name;
}

Output::~Output() { Abandon(); }

void Output::Abandon() {
  if (packer_ != nullptr) gzclose(std::exchange(packer_, nullptr));
  if (!path_.empty() && descriptor_ >= 0) close(std::exchange(descriptor_, -1));
  if (!temporary_.empty()) unlink(std::exchange(temporary_, {}).c_str());
}

void Output::Write(std::string_view text) {
  if (buffer_.size() + text.size() > kBufferSize) Flush();
  if (text.size() > kBufferSize) {
    Send(text);
  } else {
    buffer_ += text;
  }
}

void Output::Flush() {
  Send(buffer_);
  buffer_.clear();
}

void Output::Send(std::string_view bytes) {
  if (!bytes.empty() && MayReachTerminal(descriptor_)) EndProgress();
  while (!bytes.empty()) {
    const size_t size = std::min<size_t>(bytes.size(), 1 << 30);
    if (packer_ != nullptr) {
      if (gzwrite(packer_, bytes.data(), size) == 0) Fail();
      bytes.remove_prefix(size);
    } else if (const ssize_t sent = write(descriptor_, bytes.data(), size); sent > 0) {
      bytes.remove_prefix(sent);
    } else if (errno == EAGAIN) {  // the parent has made its pipe non-blocking
      pollfd waiting = {.fd = descriptor_, .events = POLLOUT};
      poll(&waiting, 1, -1);
    } else if (errno != EINTR) {
      Fail();
    }
  }
}

void Output::Commit() {
  Flush();
  if (packer_ != nullptr && gzclose(std::exchange(packer_, nullptr)) != Z_OK) Fail();
  if (target_.empty()) return;
  if (temporary_.empty()) {
    const std::string handle = "/proc/self/fd/" + std::to_string(descriptor_);
    const std::string name = SiblingOf(target_);
    if (linkat(AT_FDCWD, handle.c_str(), AT_FDCWD, name.c_str(), AT_SYMLINK_FOLLOW) != 0) Fail();
    temporary_ = name;
  }
  if (close(std::exchange(descriptor_, -1)) != 0) Fail();
  if (std::rename(temporary_.c_str(), target_.c_str()) != 0) Fail();
  temporary_.clear();
}

bool Output::colour() const { return path_.empty() && WantsColour(descriptor_); }

bool Output::is_terminal() const { return path_.empty() && isatty(descriptor_) != 0; }

void Output::Fail() const {
  const std::string reason = std::strerror(errno);
  if (path_.empty()) throw Error("cannot write to standard output: " + reason);
  throw Error({path_}, "cannot write this file: " + reason);
}

bool IsSameFile(const std::string& a, const std::string& b) {
  struct stat first = {};
  struct stat second = {};
  return stat(a.c_str(), &first) == 0 && stat(b.c_str(), &second) == 0 && S_ISREG(first.st_mode) &&
         first.st_dev == second.st_dev && first.st_ino == second.st_ino;
}

}  // namespace elsat
