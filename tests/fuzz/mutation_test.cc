// Every parser gets its seeds with random slips, and must give a result or an Error that says
// something. A signal ends the test, and so does a hang, at CTest's time limit.

#include <gtest/gtest.h>

#include <algorithm>
#include <array>
#include <filesystem>
#include <fstream>
#include <iterator>
#include <random>

#include "elsat/base/error.h"
#include "fuzz/targets.h"
#include "support/seeds.h"

namespace elsat {
namespace {

std::vector<std::string> SeedsOf(const FuzzTarget& target) {
  std::vector<std::string> seeds;
  const std::filesystem::path folder = ELSAT_DATA_DIR "/../tests/fuzz/inputs";
  for (const auto& entry : std::filesystem::directory_iterator(folder / target.name)) {
    std::ifstream file(entry.path(), std::ios::binary);
    seeds.emplace_back(std::istreambuf_iterator<char>(file), std::istreambuf_iterator<char>());
  }
  std::ranges::sort(seeds);
  return seeds;
}

void Mutate(std::string& text, std::mt19937& random) {
  static constexpr auto kTokens =
      std::to_array<std::string_view>({"(",        ")",
                                       "[",        "]",
                                       "{",        "}",
                                       "<",        ">",
                                       "\"",       "'",
                                       "\\",       "\\\n",
                                       "\n",       "\r",
                                       "\t",       " ",
                                       ",",        ".",
                                       ":",        ";",
                                       "#",        "!",
                                       "&",        "-1",
                                       "0",        "99999999999999999999",
                                       "\xC2\xA0", "\xEF\xBB\xBF",
                                       "\xE9",     {"\0", 1}});
  // A piece is some bytes, a word or a line. The last two mostly keep the syntax whole.
  const std::string_view ends = std::array{"", " \t\n()<>\"", "\n"}[random() % 3];
  const auto piece = [&]() -> std::pair<size_t, size_t> {
    const size_t at = random() % (text.size() + 1);
    if (ends.empty()) return {at, random() % 8};
    const size_t begin = std::min(text.find_last_of(ends, at) + 1, text.size());
    return {begin, text.find_first_of(ends, begin) - begin};
  };
  const auto [at, length] = piece();
  const auto [other_at, other_length] = piece();
  switch (random() % 8) {
    case 0:
      text.resize(at);
      break;
    case 1:
      text.insert(at, 1, static_cast<char>(random()));
      break;
    case 2:
      text.insert(at, kTokens[random() % kTokens.size()]);
      break;
    case 3:
    case 4:
      text.erase(at, length);
      break;
    case 5:
      text.insert(at, text.substr(other_at, other_length) + (ends == "\n" ? '\n' : ' '));
      break;
    default:
      text.replace(at, length, text.substr(other_at, other_length));
  }
}

class Mutations : public testing::TestWithParam<size_t> {};

TEST_P(Mutations, GiveAResultOrAClearError) {
  const FuzzTarget& target = FuzzTargets()[GetParam()];
  const std::vector<std::string> seeds = SeedsOf(target);
  ASSERT_FALSE(seeds.empty());
  size_t refused = 0;
  for (unsigned seed = 0; seed < Seeds(500); ++seed) {
    std::mt19937 random(seed);
    std::string text = seeds[seed % seeds.size()];
    for (size_t count = 1 + random() % 3; count > 0; --count) Mutate(text, random);
    try {
      target.run(text);
    } catch (const Error& error) {
      ASSERT_FALSE(error.message().empty()) << "seed " << seed << ":\n" << text;
      ++refused;
    } catch (const std::exception& other) {
      FAIL() << "seed " << seed << ": " << other.what() << "\nfrom:\n" << text;
    }
  }
  EXPECT_GT(refused, 0U);
}

INSTANTIATE_TEST_SUITE_P(EveryParser, Mutations, testing::Range<size_t>(0, FuzzTargets().size()),
                         [](const auto& one) {
                           return std::string(FuzzTargets()[one.param].name);
                         });

}  // namespace
}  // namespace elsat
