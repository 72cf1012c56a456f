// Hands libFuzzer's inputs to the target that $ELSAT_FUZZ_TARGET names. tools/fuzz runs it.

#include <algorithm>
#include <cstdint>
#include <cstdlib>

#include "elsat/base/error.h"
#include "fuzz/targets.h"

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* bytes, size_t size) {
  const char* const name = std::getenv("ELSAT_FUZZ_TARGET");
  const auto& targets = elsat::FuzzTargets();
  const auto target =
      std::ranges::find(targets, name != nullptr ? name : "", &elsat::FuzzTarget::name);
  if (target == targets.end()) std::abort();
  try {
    target->run({reinterpret_cast<const char*>(bytes), size});
  } catch (const elsat::Error&) {
    // Refusing is an answer.
  }
  return 0;
}
