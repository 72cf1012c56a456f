#include "elsat/ontology/io/gzip.h"

#include <absl/cleanup/cleanup.h>
#include <absl/strings/str_cat.h>

#define ZLIB_CONST
#include <zlib.h>

#include <algorithm>
#include <new>

#include "elsat/base/error.h"
#include "elsat/ontology/limits.h"

namespace elsat {
namespace {

// zlib counts in 32 bits, and the caller must get to poll its cancellation.
constexpr size_t kStepBytes = size_t{1} << 20;

// Moves one step from `packed` to `text`, and says whether that ended a member.
bool Inflate(z_stream& stream, std::string_view& packed, Bytes& text, const std::string& file) {
  const size_t offered = std::min(packed.size(), kStepBytes);
  stream.next_in = reinterpret_cast<const Bytef*>(packed.data());
  stream.avail_in = offered;
  stream.next_out = reinterpret_cast<Bytef*>(text.Spare(kStepBytes).data());
  stream.avail_out = kStepBytes;
  const int status = inflate(&stream, Z_NO_FLUSH);
  packed.remove_prefix(offered - stream.avail_in);
  text.Grow(kStepBytes - stream.avail_out);
  if (status == Z_OK || status == Z_STREAM_END) return status == Z_STREAM_END;
  if (status == Z_MEM_ERROR) throw std::bad_alloc();
  if (status == Z_BUF_ERROR) {
    throw Error({file}, "the gzip stream is cut short; download or pack the file again");
  }
  throw Error({file}, absl::StrCat("the gzip stream is damaged: ",
                                   stream.msg != nullptr ? stream.msg : zError(status)));
}

}  // namespace

Bytes Gunzip(std::string_view packed, const std::string& file, const Cancellation& cancellation) {
  constexpr int kGzipOnly = 16;
  z_stream stream = {};
  if (inflateInit2(&stream, MAX_WBITS + kGzipOnly) != Z_OK) throw std::bad_alloc();
  const absl::Cleanup ender = [&stream] { inflateEnd(&stream); };
  const size_t packed_size = packed.size();
  Bytes text;
  for (;;) {
    cancellation.ThrowIfCancelled();
    const bool member_ended = Inflate(stream, packed, text, file);
    const size_t allowed = (packed_size - packed.size()) * kMaxPackedExpansion;
    if (text.view().size() > std::max(kFreeExpansionBytes, allowed)) {
      throw Error({file}, TooPackedMessage("gzip stream"));
    }
    if (!member_ended) continue;
    // Like gzip, allow the zeros that pad a tape block.
    if (packed.find_first_not_of('\0') == std::string_view::npos) return text;
    if (!IsGzip(packed)) throw Error({file}, "other data follows the gzip stream");
    inflateReset(&stream);
  }
}

}  // namespace elsat
