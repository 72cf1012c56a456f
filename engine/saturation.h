// Applies a rule system until nothing new follows, in parallel.
//
// The method is that of Kazakov, Krötzsch and Simančík, "The Incredible ELK". The invariant: a
// context with undelivered assertions has exactly one owner, who has it queued or is working on
// it. Only the owner touches the context, so rules take no locks.
#pragma once

#include <algorithm>
#include <atomic>
#include <cstdint>
#include <memory>
#include <span>
#include <utility>
#include <vector>

#include "elsat/base/cancellation.h"
#include "elsat/base/error.h"
#include "elsat/base/workers.h"
#include "elsat/engine/agenda.h"
#include "elsat/engine/context_table.h"
#include "elsat/engine/inbox.h"
#include "elsat/engine/rule_system.h"
#include "elsat/engine/statistics.h"

namespace elsat {

// Forgets how a conclusion was derived, so that the compiler drops premises and axioms.
struct NoLog {
  static constexpr bool kRecording = false;
  [[gnu::always_inline]] void Record(const auto&... /*inference*/) {}
  [[gnu::always_inline]] void RecordFrom(const auto&... /*inference*/) {}
};

// The rule that a log is given for an assumption.
inline constexpr uint32_t kAssumption = UINT32_MAX;

// The system and the workers must outlive the saturation. Its members are for one thread at a time,
// except that const ones may be called together between runs.
template <RuleSystem System, typename Log = NoLog>
class Saturation {
 public:
  using Assertion = typename System::Assertion;
  using Context = typename System::Context;

  Saturation(const System& system, const Workers& workers, Cancellation cancellation = {})
      : system_(system), workers_(workers), cancellation_(std::move(cancellation)) {
    for (int i = 0; i < workers.size(); ++i) team_.push_back(std::make_unique<Worker>(*this));
  }

  // Continues `base` on further assumptions and leaves it as it is. A context is copied when it
  // first receives an assertion, so the cost is that of what changes.
  Saturation(const Saturation* base, const Workers& workers)
    requires std::copyable<Context>
      : Saturation(base->system_, workers, base->cancellation_) {
    base_ = base;
    initialized_ = true;
  }

  // Asks the next run to start a context, or to add an assertion without an inference for it.
  void Demand(ContextId context) { demanded_.push_back(context); }
  void Assume(const Assertion& assertion) { team_[0]->Assume(assertion); }

  // Saturates. Throws Undecided if it is cancelled, and passes on what a rule throws; the
  // saturation is of no use after that.
  void Run() { Run(/*stop_at_clash=*/false); }
  // Like Run, but gives up at the first clash, and returns whether there is one.
  bool RunUntilClash() {
    Run(/*stop_at_clash=*/true);
    return !clashes().empty();
  }

  // The clashes derived here, in order.
  std::vector<Assertion> clashes() const {
    std::vector<Assertion> all;
    for (const auto& worker : team_) {
      all.insert(all.end(), worker->clashes.begin(), worker->clashes.end());
    }
    std::sort(all.begin(), all.end());
    return all;
  }

  // Null if nothing has needed that context.
  const Context* Find(ContextId id) const {
    if (const Slot* const slot = slots_.Find(id)) return &slot->context;
    return base_ != nullptr ? base_->Find(id) : nullptr;
  }

  // The contexts that were worked on since the last call, in no particular order.
  std::vector<ContextId> TakeChanged() {
    std::vector<ContextId> all;
    for (const auto& worker : team_) {
      for (const ContextId id : std::exchange(worker->changed, {})) {
        slots_.Find(id)->changed = false;
        all.push_back(id);
      }
    }
    return all;
  }

  SaturationStatistics statistics() const {
    SaturationStatistics total;
    for (const auto& worker : team_) total += worker->statistics;
    return total;
  }

  // These two serve retraction.h, and take contexts that this saturation has started.
  Context& ContextAt(ContextId id) { return slots_.Find(id)->context; }
  // Empties them, and asks the next run to start them again.
  void Restart(std::span<const ContextId> ids) {
    for (const ContextId id : ids) {
      Slot& slot = *slots_.Find(id);
      slot.context = Context();
      slot.started = false;
      team_[0]->Claim(id);
    }
    for (const auto& worker : team_) {
      std::erase_if(worker->clashes, [&](const Assertion& clash) {
        return !slots_.Find(system_.Home(clash))->started;
      });
    }
  }

  Log& log(int worker) { return team_[worker]->log; }

 private:
  struct Slot {
    Inbox<Assertion> inbox;
    bool started = false;
    bool changed = false;
    Context context;
  };
  class Worker;

  void Run(bool stop_at_clash) {
    if (std::exchange(unfinished_, true)) {
      cancellation_.ThrowIfCancelled();
      throw Undecided("a saturation that was cut short cannot go on");
    }
    Agenda agenda;
    stop_at_clash_ = stop_at_clash;
    next_demanded_ = 0;
    // Waking threads costs more than a small question does, so the caller begins alone.
    constexpr size_t kContextsAlone = 64;
    team_[0]->Prepare(agenda, !std::exchange(initialized_, true));
    if (!team_[0]->Work(kContextsAlone)) {
      agenda.Join();  // for worker 0, whose queue the others must not take for the end of the work
      workers_.Run([&](int worker) {
        if (worker != 0) agenda.Join();
        team_[worker]->WorkWithOthers(agenda);
      });
    }
    demanded_.clear();
    unfinished_ = agenda.aborted();
  }

  const System& system_;
  const Workers& workers_;
  Cancellation cancellation_;
  const Saturation* base_ = nullptr;
  ContextTable<Slot> slots_;
  std::vector<std::unique_ptr<Worker>> team_;
  std::vector<ContextId> demanded_;
  bool initialized_ = false;
  bool unfinished_ = false;
  bool stop_at_clash_ = false;
  alignas(64) std::atomic<size_t> next_demanded_ = 0;
};

}  // namespace elsat

#include "elsat/engine/saturation_worker.h"
