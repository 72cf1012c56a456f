// Keeps a saturation up to date while the assertions that Initialize states come and go.
//
// This is retraction for rules that lack the members of retraction.h. Each assertion counts the
// inferences that conclude it, as in Hu, Motik and Horrocks, "Optimised Maintenance of Datalog
// Materialisations". It also notes its *source*, the context of the first of them. Those first
// inferences form no cycle, so an assertion stands for as long as its source loses none for it.
// Else it is withdrawn, and so on. What still has an inference then comes back, together with the
// new assertions. Both phases are saturations, so they run in parallel.
#pragma once

#include <absl/container/flat_hash_map.h>

#include <algorithm>
#include <atomic>
#include <cstdint>
#include <utility>
#include <vector>

#include "elsat/base/check.h"
#include "elsat/engine/saturation.h"

namespace elsat {

// Withdraw undoes Add and Apply: it drops an assertion from its context, and states again each
// inference that it has with what remains there. All else must come from Initialize and Apply. The
// assertions must be hashable by Abseil, and none may be both a conclusion and a message.
template <typename System>
concept Maintainable =
    RuleSystem<System> && !HasWorkspace<System> &&
    requires(const System system, const typename System::Assertion assertion,
             typename System::Context context, AnySink<typename System::Assertion> out) {
      system.Withdraw(context, assertion, out);
      requires !requires { system.Start(ContextId(), out); };
      requires !requires { system.Settle(ContextId(), context, out); };
    };

namespace internal {

// A sink that hands each assertion to a function, with whether it is a conclusion. Counts must not
// depend on the order of the work, so the rules' shortcuts are off.
template <typename Assertion, typename Take>
struct TakingSink {
  static constexpr bool kRecording = true;
  void Derive(const Assertion& conclusion, const auto&... /*how*/) { take(conclusion, true); }
  void DeriveFrom(const Assertion& conclusion, const auto&... /*how*/) { take(conclusion, true); }
  void Notify(const Assertion& message) { take(message, false); }
  void Demand(ContextId /*context*/) {}

  Take take;
};

// The rule system whose assertions are changes to the support of another's.
template <Maintainable System>
struct Counting {
  using Inner = typename System::Assertion;

  // The first three put an assertion in, and the others take it out.
  enum class Change : uint8_t { kDerived, kGiven, kRevived, kUnderived, kTaken };

  struct Assertion {
    Inner subject;
    ContextId source;  // of the inference, if the change is about one
    Change change;
    bool concluded = false;  // and not just a message

    friend auto operator<=>(const Assertion&, const Assertion&) = default;
  };
  struct Support {
    ContextId source;  // with none, any inference may be the one that it stands on
    uint32_t inferences : 29 = 0;
    bool given : 1 = false;
    bool held : 1 = false;
    bool concluded : 1 = false;
  };
  struct Context {
    typename System::Context inner;
    absl::flat_hash_map<Inner, Support> supports;
    std::vector<Inner> withdrawn;
  };

  ContextId Home(const Assertion& one) const { return system.Home(one.subject); }
  static void Initialize(auto& /*out*/) {}
  // It stops a phase that has gone too far.
  bool IsClash(const Assertion& /*one*/) const { return --allowance < 0; }

  static bool Add(Context& context, const Assertion& one) {
    const auto [entry, fresh] = context.supports.try_emplace(one.subject);
    Support& support = entry->second;
    if (fresh) support.concluded = one.concluded;
    const bool tells_kind = one.change != Change::kRevived && one.change != Change::kTaken;
    ELSAT_CHECK(!tells_kind || support.concluded == one.concluded);
    if (one.change == Change::kDerived) ELSAT_CHECK(++support.inferences != 0);
    if (one.change == Change::kUnderived) ELSAT_CHECK(support.inferences-- != 0);
    if (one.change == Change::kGiven) support.given = true;
    if (one.change == Change::kTaken) support.given = false;
    const bool stands =
        support.given || (one.source && support.source && one.source != support.source);
    const bool adds = one.change < Change::kUnderived;
    if (adds ? support.held : !support.held || stands) return false;
    support.held = adds;
    support.source = one.source;
    return true;
  }

  void Apply(Context& context, const Assertion& one, auto& out) const {
    const bool adds = one.change < Change::kUnderived;
    const auto take = [&, here = Home(one)](const Inner& subject, bool concluded) {
      out.Notify({subject, here, adds ? Change::kDerived : Change::kUnderived, concluded});
    };
    TakingSink<Inner, decltype(take)> sink{take};
    if (system.IsClash(one.subject)) clashes += adds ? 1 : -1;
    if (adds) {
      ELSAT_CHECK(system.Add(context.inner, one.subject));
      system.Apply(context.inner, one.subject, sink);
    } else {
      context.withdrawn.push_back(one.subject);
      system.Withdraw(context.inner, one.subject, sink);
    }
  }

  const System& system;
  mutable std::atomic<int64_t> clashes = 0;
  mutable std::atomic<int64_t> allowance = 0;  // so many more may come or go
};

}  // namespace internal

// The system and the workers must outlive it.
template <Maintainable System>
class Maintenance {
 public:
  using Assertion = typename System::Assertion;
  using Context = typename System::Context;

  Maintenance(const System& system, const Workers& workers, Cancellation cancellation = {})
      : counting_{system}, saturation_(counting_, workers, std::move(cancellation)) {}

  // Saturates for what Initialize states now. It gives up, and returns false, rather than withdraw
  // or hold more assertions than these. After that, or an exception, it is of no use.
  bool Update(int64_t most_withdrawn = INT64_MAX, int64_t most_held = INT64_MAX) {
    const std::vector<Message> added = Compare();
    counting_.allowance = most_withdrawn;
    if (saturation_.RunUntilClash()) return false;
    Revive();
    for (const Message& message : added) saturation_.Assume(message);
    counting_.allowance = most_held - size_;
    if (saturation_.RunUntilClash()) return false;
    size_ = most_held - counting_.allowance;
    NoteContexts(saturation_.TakeChanged());
    return true;
  }

  int64_t size() const { return size_; }  // of the assertions that hold
  bool has_clash() const { return counting_.clashes != 0; }
  // Of all updates. An assertion counts when it comes, and when it goes.
  SaturationStatistics statistics() const { return saturation_.statistics(); }

  // All that have ever held something, ascending.
  const std::vector<ContextId>& contexts() const { return contexts_; }
  // Never null.
  const Context* Find(ContextId id) const {
    const auto* const context = saturation_.Find(id);
    return context != nullptr ? &context->inner : &empty_;
  }
  void ForEachConclusion(auto visit) const {
    for (const ContextId id : contexts_) {
      for (const auto& [assertion, support] : saturation_.Find(id)->supports) {
        if (support.concluded) visit(assertion);
      }
    }
  }

 private:
  using Counting = internal::Counting<System>;
  using Change = typename Counting::Change;
  using Message = typename Counting::Assertion;

  // Sends off what is no longer given, and returns what is newly so.
  std::vector<Message> Compare() {
    std::vector<Message> added;
    parity_ = !parity_;
    const auto take = [&](const Assertion& assertion, bool concluded) {
      if (!given_.insert_or_assign(std::pair(assertion, concluded), parity_).second) return;
      added.push_back({assertion, {}, Change::kGiven, concluded});
    };
    internal::TakingSink<Assertion, decltype(take)> sink{take};
    counting_.system.Initialize(sink);
    absl::erase_if(given_, [&](const auto& entry) {
      if (entry.second != parity_) saturation_.Assume({entry.first.first, {}, Change::kTaken});
      return entry.second != parity_;
    });
    return added;
  }

  void Revive() {
    for (const ContextId id : saturation_.TakeChanged()) {
      auto& context = saturation_.ContextAt(id);
      size_ -= std::ssize(context.withdrawn);
      for (const Assertion& assertion : std::exchange(context.withdrawn, {})) {
        if (context.supports[assertion].inferences != 0) {
          saturation_.Assume({assertion, {}, Change::kRevived});
        } else {
          context.supports.erase(assertion);
        }
      }
    }
  }

  void NoteContexts(std::vector<ContextId> ids) {
    std::erase_if(ids, [&](ContextId id) { return std::ranges::binary_search(contexts_, id); });
    std::ranges::sort(ids);
    const auto first_new = contexts_.insert(contexts_.end(), ids.begin(), ids.end());
    std::inplace_merge(contexts_.begin(), first_new, contexts_.end());
  }

  Counting counting_;
  Saturation<Counting> saturation_;
  // With whether each is a conclusion. The value is the parity of the last update that had it.
  absl::flat_hash_map<std::pair<Assertion, bool>, bool> given_;
  bool parity_ = false;
  int64_t size_ = 0;
  std::vector<ContextId> contexts_;
  const Context empty_{};
};

}  // namespace elsat
