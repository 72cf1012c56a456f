// The search by blocks, against one by bytes.
#include "elsat/base/find_byte.h"

#include <absl/strings/ascii.h>
#include <gtest/gtest.h>

#include <string>

namespace elsat {
namespace {

TEST(FindByte, FindsEveryByteAtEveryPlace) {
  for (int byte = 0; byte < 256; ++byte) {
    for (size_t place = 0; place < 2 * kVectorBytes + 3; ++place) {
      std::string text(2 * kVectorBytes + 3, 'z');
      text[place] = static_cast<char>(byte);
      for (const size_t from : {size_t{0}, size_t{5}, text.size()}) {
        const bool found = from <= place && !absl::ascii_isalnum(text[place]);
        ASSERT_EQ(FindByte(text, from, kIsNoAlphanumeric), found ? place : text.size());
      }
    }
  }
}

}  // namespace
}  // namespace elsat
