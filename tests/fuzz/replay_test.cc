// Replays the fuzzers' seeds and findings. A file whose name begins with "bad" must be refused,
// and any other accepted.

#include <gtest/gtest.h>

#include <filesystem>
#include <fstream>
#include <iterator>

#include "elsat/base/error.h"
#include "fuzz/targets.h"

namespace elsat {
namespace {

TEST(FuzzInputs, AreAcceptedOrRefusedAsTheirNamesSay) {
  for (const FuzzTarget& target : FuzzTargets()) {
    const std::filesystem::path folder = ELSAT_DATA_DIR "/../tests/fuzz/inputs";
    for (const auto& entry : std::filesystem::directory_iterator(folder / target.name)) {
      SCOPED_TRACE(entry.path());
      std::ifstream file(entry.path(), std::ios::binary);
      const std::string bytes(std::istreambuf_iterator<char>(file), {});
      if (entry.path().filename().string().starts_with("bad")) {
        EXPECT_THROW(target.run(bytes), Error);
      } else {
        EXPECT_NO_THROW(target.run(bytes));
      }
    }
  }
}

}  // namespace
}  // namespace elsat
