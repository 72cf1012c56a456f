// One thread's share of a saturation: the sink that rules see, and the loop that applies them.
#pragma once

#include <algorithm>
#include <cstddef>
#include <span>
#include <vector>

#include "elsat/base/prefetch.h"
#include "elsat/engine/buffer.h"
#include "elsat/engine/outbox.h"
#include "elsat/engine/saturation.h"

namespace elsat {

template <typename System>
struct WorkspaceOf {
  struct Type {};
};
template <HasWorkspace System>
struct WorkspaceOf<System> {
  using Type = typename System::Workspace;
};

template <RuleSystem System, typename Log>
class alignas(64) Saturation<System, Log>::Worker {
 public:
  explicit Worker(Saturation& saturation) : saturation_(saturation), system_(saturation.system_) {}

  // The sink.

  static constexpr bool kRecording = Log::kRecording;

  template <typename Rule, typename... Premises>
  [[gnu::always_inline]] void Derive(const Assertion& conclusion, Rule rule, AxiomId axiom,
                                     const Premises&... premises) {
    log.Record(conclusion, static_cast<uint32_t>(rule), axiom, premises...);
    Notify(conclusion);
  }

  template <typename Rule>
  void DeriveFrom(const Assertion& conclusion, Rule rule, std::span<const AxiomId> axioms,
                  std::span<const Assertion> premises) {
    log.RecordFrom(conclusion, static_cast<uint32_t>(rule), axioms, premises);
    Notify(conclusion);
  }

  [[gnu::always_inline]] void Notify(const Assertion& message) {
    const ContextId home = system_.Home(message);
    if constexpr (requires { system_.Anticipate(message); }) system_.Anticipate(message);
    if (home == current_) {
      todo_.Push(message);
    } else {
      outbox_.Add(home, message);
    }
  }

  void Demand(ContextId id) {
    if (saturation_.Find(id) == nullptr) Claim(id);
  }

  // The loop.

  void Claim(ContextId id) {
    if (saturation_.slots_.FindOrMake(id).inbox.Claim()) queue_.push_back(id);
  }

  void Assume(const Assertion& assertion) {
    log.Record(assertion, kAssumption, AxiomId());
    Notify(assertion);
  }

  void Prepare(Agenda& agenda, bool initialize) {
    Enlist(agenda);
    if (initialize) system_.Initialize(*this);
    Send();
  }

  // Works on at most `limit` contexts. Returns whether it ran out of work first.
  bool Work(size_t limit) {
    for (; limit > 0; --limit) {
      if (queue_.empty() || agenda_->hungry()) Send();
      while (queue_.empty()) {
        if (!TakeDemanded()) return true;
      }
      if (agenda_->hungry() && queue_.size() > 1) agenda_->Share(queue_);
      const ContextId id = queue_.front();
      queue_.pop_front();
      if (!Process(id)) return true;
    }
    return false;
  }

  void WorkWithOthers(Agenda& agenda) {
    try {
      Enlist(agenda);
      do {
        Work(SIZE_MAX);
      } while (agenda.Refill(queue_));
    } catch (...) {
      agenda.Abort();
      throw;
    }
  }

  Log log;
  SaturationStatistics statistics;
  std::vector<Assertion> clashes;
  std::vector<ContextId> changed;

 private:
  void Enlist(Agenda& agenda) {
    agenda_ = &agenda;
    if constexpr (HasWorkspace<System>) workspace_ = system_.MakeWorkspace();
  }

  // Demanded contexts are taken a few at a time. Neighbours among them write to the same others,
  // so their assertions travel together, and what they need is finished before the next few.
  bool TakeDemanded() {
    constexpr size_t kShare = 32;
    const std::span<const ContextId> all = saturation_.demanded_;
    const size_t first = std::min(all.size(), saturation_.next_demanded_.fetch_add(kShare));
    for (const ContextId id : all.subspan(first, std::min(kShare, all.size() - first))) Demand(id);
    return first < all.size();
  }

  // Finding all addressees before posting to any lets their cache misses overlap.
  [[gnu::noinline]] void Send() {
    if (outbox_.empty()) return;
    outbox_.ForEachAddressee([&](ContextId id) {
      PrefetchAll(std::span<const Slot>(&saturation_.slots_.FindOrMake(id), 1));
    });
    outbox_.Empty([&](ContextId id, std::span<const Assertion> assertions) {
      if (saturation_.slots_.Find(id)->inbox.Post(assertions)) queue_.push_back(id);
    });
  }

  // Returns false if the saturation is to stop.
  bool Process(ContextId id) {
    Slot& slot = *saturation_.slots_.Find(id);
    current_ = id;
    if (!std::exchange(slot.changed, true)) changed.push_back(id);
    if (!std::exchange(slot.started, true)) Start(slot.context);
    do {
      if constexpr (HasWorkspace<System>) slot.context.Open(workspace_);
      slot.inbox.Drain([&](const Assertion& assertion) { todo_.Push(assertion); });
      const bool finished = Exhaust(slot.context);
      if constexpr (HasWorkspace<System>) slot.context.Close();
      if (!finished) return false;
    } while (!slot.inbox.Release());
    current_ = ContextId();
    return true;
  }

  void Start(Context& context) {
    if constexpr (std::copyable<Context>) {
      const Saturation* const base = saturation_.base_;
      if (const Context* const known = base != nullptr ? base->Find(current_) : nullptr) {
        context = *known;
        return;
      }
    }
    ++statistics.contexts;
    if constexpr (requires { system_.Start(current_, *this); }) system_.Start(current_, *this);
  }

  // Goes in rounds: adds all that is pending, then applies what was new. Adding first lets a rule
  // system fetch ahead what it will need, and join a whole batch at once.
  bool Exhaust(Context& context) {
    while (!todo_.empty()) {
      statistics.conclusions += todo_.size();
      fresh_.Swap(todo_);
      todo_.Clear();
      Assertion* kept = fresh_.begin();
      for (const Assertion& assertion : fresh_) {
        const bool is_new = system_.Add(context, assertion);
        *kept = assertion;
        kept += is_new ? 1 : 0;
      }
      fresh_.EndAt(kept);
      if constexpr (requires { system_.Prefetch(fresh_[0]); }) {
        for (const Assertion& assertion : fresh_) system_.Prefetch(assertion);
      }
      for (const Assertion& assertion : fresh_) {
        if (system_.IsClash(assertion)) [[unlikely]] {
          clashes.push_back(assertion);
          if (saturation_.stop_at_clash_) agenda_->Abort();
        }
        if (statistics.assertions++ % 64 == 0 && !MayGoOn()) return false;
        system_.Apply(context, assertion, *this);
        if (outbox_.full()) Send();
      }
      if constexpr (requires { system_.Settle(current_, context, *this); }) {
        if (todo_.empty()) system_.Settle(current_, context, *this);
      }
    }
    return true;
  }

  bool MayGoOn() {
    constexpr uint64_t kBatch = 4096;
    saturation_.cancellation_.ThrowIfCancelled();
    if (statistics.assertions - reported_ >= kBatch) {
      saturation_.cancellation_.CountSteps(kBatch);
      reported_ += kBatch;
    }
    return !agenda_->aborted();
  }

  Saturation& saturation_;
  const System& system_;
  Agenda* agenda_ = nullptr;
  Agenda::Queue queue_;    // the contexts that this worker owns
  uint64_t reported_ = 0;  // of its assertions, to the cancellation
  ContextId current_;
  Buffer<Assertion> todo_;  // for `current_`
  Buffer<Assertion> fresh_;
  Outbox<Assertion> outbox_;
  typename WorkspaceOf<System>::Type workspace_;
};

}  // namespace elsat
