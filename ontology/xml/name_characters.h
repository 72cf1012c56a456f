// The productions NameStartChar and NameChar of XML 1.0.
#pragma once

#include <algorithm>
#include <array>
#include <cstdint>

namespace elsat {

constexpr bool StartsXmlName(uint32_t code) {
  constexpr auto kFirsts =
      std::to_array<uint32_t>({':', 'A', '_', 'a', 0xC0, 0xD8, 0xF8, 0x370, 0x37F, 0x200C, 0x2070,
                               0x2C00, 0x3001, 0xF900, 0xFDF0, 0x10000});
  constexpr auto kLasts =
      std::to_array<uint32_t>({':', 'Z', '_', 'z', 0xD6, 0xF6, 0x2FF, 0x37D, 0x1FFF, 0x200D, 0x218F,
                               0x2FEF, 0xD7FF, 0xFDCF, 0xFFFD, 0xEFFFF});
  const size_t range = std::ranges::lower_bound(kLasts, code) - kLasts.begin();
  return range < kFirsts.size() && kFirsts[range] <= code;
}

constexpr bool ContinuesXmlName(uint32_t code) {
  return StartsXmlName(code) || code == '-' || code == '.' || (code >= '0' && code <= '9') ||
         code == 0xB7 || (code >= 0x300 && code <= 0x36F) || code == 0x203F || code == 0x2040;
}

}  // namespace elsat
