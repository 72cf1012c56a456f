// The one part of a context that threads share.
#pragma once

#include <absl/container/inlined_vector.h>

#include <atomic>
#include <memory>
#include <span>
#include <utility>

namespace elsat {

// A lock-free stack of batches of assertions, which also decides who owns the context: the one
// whose Post finds it idle, until its Release succeeds.
template <typename Assertion>
class Inbox {
 public:
  Inbox() = default;
  Inbox(const Inbox&) = delete;
  Inbox& operator=(const Inbox&) = delete;
  ~Inbox() {
    Drain([](const Assertion& /*undelivered*/) {});
  }

  // Returns whether the caller now owns the context.
  bool Post(std::span<const Assertion> assertions) {
    auto* const batch = new Batch{{}, {assertions.begin(), assertions.end()}};
    Link* below = top_.load(std::memory_order_relaxed);
    do {
      batch->below = below;
    } while (!top_.compare_exchange_weak(below, batch, std::memory_order_acq_rel,
                                         std::memory_order_relaxed));
    return below == nullptr;
  }

  // Takes an idle context without posting to it.
  bool Claim() {
    Link* idle = nullptr;
    return top_.compare_exchange_strong(idle, &owned_, std::memory_order_acquire);
  }

  // For the owner: passes on everything that has been posted.
  template <typename Receive>
  void Drain(Receive receive) {
    Link* link = top_.exchange(&owned_, std::memory_order_acquire);
    while (link != nullptr && link != &owned_) {
      const std::unique_ptr<Batch> batch(static_cast<Batch*>(std::exchange(link, link->below)));
      for (const Assertion& assertion : batch->assertions) receive(assertion);
    }
  }

  // For the owner: gives the context up, unless more has been posted since the last Drain.
  bool Release() {
    Link* empty = &owned_;
    return top_.compare_exchange_strong(empty, nullptr, std::memory_order_release,
                                        std::memory_order_relaxed);
  }

 private:
  struct Link {
    Link* below = nullptr;
  };
  struct Batch : Link {
    absl::InlinedVector<Assertion, 4> assertions;
  };

  std::atomic<Link*> top_ = nullptr;  // null while idle
  Link owned_;                        // its address means "owned, and empty"
};

}  // namespace elsat
