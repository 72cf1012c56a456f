#include "elsat/ontology/io/libarchive.h"

#include <dlfcn.h>

#include "elsat/base/error.h"

namespace elsat {
namespace {

static_assert(ARCHIVE_VERSION_NUMBER / 1000000 == 3, "the name below is that of version 3");
constexpr const char* kLibarchiveName = "libarchive.so.13";

}  // namespace

Libarchive::Libarchive() : library_(dlopen(kLibarchiveName, RTLD_LAZY | RTLD_LOCAL)) {}

void* Libarchive::Find(const char* name) const {
  void* const function = library_ != nullptr ? dlsym(library_, name) : nullptr;
  if (function != nullptr) return function;
  const char* const reason = dlerror();
  throw Error(std::string("unpacking this needs ") + kLibarchiveName +
              (reason != nullptr ? std::string(" (") + reason + ')' : ""));
}

const Libarchive& Libarchive::For(const std::string& file) {
  try {
    static const Libarchive library;
    return library;
  } catch (const Error& error) {
    throw Error({file}, error.message() + "; install libarchive, or unpack the file first");
  }
}

}  // namespace elsat
