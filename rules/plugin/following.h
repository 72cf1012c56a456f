// Keeps a rule system and its saturation from one job to the next, for an input that is edited.
#pragma once

#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <utility>

#include "elsat/engine/maintenance.h"
#include "elsat/rules/plugin/asking.h"

namespace elsat::internal {

template <DescribedSystem System, typename Input>
  requires FollowsEdits<System, Input>
class Following final : public Follower {
 public:
  using Make = std::function<std::unique_ptr<System>(Input&, const Job&)>;
  using Tabulate = std::function<Listing(const System&, const Maintenance<System>&, const Job&,
                                         const std::string& predicate)>;

  // Without `tabulate`, it lists nothing.
  Following(Make make, Tabulate tabulate)
      : make_(std::move(make)), tabulate_(std::move(tabulate)) {}

  void Allow(int64_t assertions) noexcept override { allowed_ = assertions; }

  std::optional<Solution> Solve(const Job& job) noexcept override {
    return Try<Solution>(job, [&](const Asking<System, Input>& asking) {
      Solution solution = asking.Answer(*kept_, kept_->has_clash());
      if constexpr (std::same_as<Input, TextInput>) solution.axioms = std::move(input_->axioms);
      return solution;
    });
  }

  std::optional<Listing> List(const Job& job, const std::string& predicate) noexcept override {
    if (!tabulate_) return std::nullopt;
    return Try<Listing>(job, [&](const Asking<System, Input>& asking) {
      Listing listing = tabulate_(*system_, *kept_, job, predicate);
      listing.clash = kept_->has_clash();
      return asking.WithWarnings(std::move(listing));
    });
  }

 private:
  // Past this share of the assertions, starting afresh is faster than withdrawing and reviving.
  static constexpr int64_t kShare = 8;
  static constexpr int64_t kAlwaysWorthIt = 1 << 14;

  // An error is left to the fresh run, which words it, or does not meet it. One outside the
  // saturation, such as an unknown word in a question, spoils nothing.
  template <typename Result>
  std::optional<Result> Try(const Job& job, auto answer) noexcept {
    if (rest_ > 0) {
      --rest_;
      return std::nullopt;
    }
    bool spoilt = !kept_;
    try {
      const SaturationStatistics before = kept_ ? kept_->statistics() : SaturationStatistics();
      if (!Read(job)) return GiveUp();
      spoilt = true;
      if (!kept_->Update(kept_->size() / kShare + kAlwaysWorthIt, allowed_)) return GiveUp();
      spoilt = false;
      job.cancellation.NoteActivity("");
      Result result = answer(Asking(job, *input_, *system_));
      const SaturationStatistics after = kept_->statistics();
      result.statistics = {after.contexts - before.contexts, after.assertions - before.assertions,
                           after.conclusions - before.conclusions};
      ++successes_;
      return result;
    } catch (...) {
      return spoilt ? GiveUp() : std::nullopt;
    }
  }

  bool Read(const Job& job) {
    input_.emplace(InputOf<Input>(job));
    if (kept_) return system_->Reread(*input_);
    system_ = make_(*input_, job);
    kept_.emplace(*system_, job.workers, job.cancellation);
    return true;
  }

  // Building it again costs several fresh runs. It waits the longer, the less that has paid.
  std::nullopt_t GiveUp() {
    constexpr uint64_t kJobsThatPay = 8;
    kept_.reset();
    system_.reset();
    if (std::exchange(successes_, 0) >= kJobsThatPay) last_rest_ = 0;
    rest_ = last_rest_ = 2 * last_rest_ + kJobsThatPay;
    return std::nullopt;
  }

  const Make make_;
  const Tabulate tabulate_;
  std::optional<Input> input_;
  std::unique_ptr<System> system_;
  std::optional<Maintenance<System>> kept_;
  int64_t allowed_ = INT64_MAX;
  uint64_t successes_ = 0;  // since it was built
  uint64_t rest_ = 0;       // so many jobs are left to fresh runs
  uint64_t last_rest_ = 0;
};

}  // namespace elsat::internal
