#include "elsat/base/workers.h"

#include <gtest/gtest.h>
#include <oneapi/tbb/global_control.h>

#include <atomic>
#include <chrono>
#include <numeric>
#include <thread>
#include <vector>

#include "elsat/base/error.h"

namespace elsat {
namespace {

TEST(Workers, EightThreadsRunAtOnceOnAnyNumberOfCores) {
  std::atomic<int> arrived = 0;
  std::atomic<int> met = 0;
  const auto give_up = std::chrono::steady_clock::now() + std::chrono::seconds(60);
  const Workers others(3);
  Workers(8).Run([&](int) {
    ++arrived;
    while (arrived < 8 && std::chrono::steady_clock::now() < give_up) std::this_thread::yield();
    if (arrived == 8) ++met;
  });
  EXPECT_EQ(met, 8);
}

TEST(Workers, ALimitThatTheProgramSetsLosesNoJobAndPrintsNothing) {
  const tbb::global_control limit(tbb::global_control::max_allowed_parallelism, 1);
  testing::internal::CaptureStderr();
  std::atomic<int> sum = 0;
  Workers(8).Run([&](int worker) { sum += worker; });
  EXPECT_EQ(sum, 28);
  EXPECT_EQ(testing::internal::GetCapturedStderr(), "");
}

TEST(Workers, RangesCoverEachItemOnce) {
  std::vector<int> visits(1000);
  Workers(4).ForEachRange(visits.size(), 7, [&](size_t begin, size_t end, int) {
    for (size_t item = begin; item < end; ++item) ++visits[item];
  });
  EXPECT_EQ(visits, std::vector<int>(1000, 1));
}

TEST(Workers, APipelineConsumesInOrderWhatWasPrepared) {
  std::vector<size_t> slots(3);
  std::vector<size_t> consumed;
  Workers(4).Pipeline(
      500, slots.size(), [&](size_t item) { slots[item % 3] = item; },
      [&](size_t item) { consumed.push_back(slots[item % 3]); });
  std::vector<size_t> expected(500);
  std::iota(expected.begin(), expected.end(), 0);
  EXPECT_EQ(consumed, expected);
}

TEST(Workers, APipelineReportsTheFailureOfTheLowestItem) {
  const auto prepare = [](size_t item) {
    if (item >= 40) throw Error(std::to_string(item));
  };
  try {
    Workers(4).Pipeline(100, 8, prepare, [](size_t) {});
    FAIL();
  } catch (const Error& error) {
    EXPECT_EQ(error.message(), "40");
  }
}

}  // namespace
}  // namespace elsat
