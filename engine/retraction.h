// Takes back what followed from removed axioms, at a cost that follows the change.
//
// The method is that of Kazakov and Klinov, "Incremental Reasoning in OWL EL without Bookkeeping".
// The rules are replayed from the removed inferences, with a sink that doubts each conclusion.
// What is never doubted has no proof through those, so it stays. Every context with a doubted
// assertion is cleared and saturated again, which brings back what has another proof. Nothing is
// recorded beforehand, so a saturation that is never retracted from pays nothing.
#pragma once

#include <absl/container/flat_hash_map.h>
#include <absl/container/flat_hash_set.h>

#include <cstddef>
#include <span>
#include <utility>
#include <vector>

#include "elsat/engine/saturation.h"

namespace elsat {

// What a rule system adds to be retracted from. Its assertions must be hashable by Abseil.
//
//   Author    The context on whose behalf an assertion is derived: its home, or for a *letter* the
//             one that has left it there. Starting a context again must derive all that it is the
//             author of, given what Salvage keeps.
//   Replay    States again each conclusion that an assertion of the context is a premise of, with
//             all that the context holds. It adds nothing to the context.
//   Letters   Notifies the letters that a context is the author of.
//   Forget    Drops letters from their home. They are all those of their authors there.
//   Salvage   For a context that is about to be cleared, notifies what it owes to others: their
//             letters, and whatever else they will not send again.
//
// Letters and Salvage see the other contexts through `find`, which gives a pointer.
template <typename System>
concept Retractable =
    RuleSystem<System> &&
    requires(const System system, const typename System::Assertion assertion,
             typename System::Context context, AnySink<typename System::Assertion> out,
             const typename System::Context* (*find)(ContextId)) {
      { system.Author(assertion) } -> std::same_as<ContextId>;
      system.Replay(context, assertion, out);
      system.Letters(ContextId(), find, out);
      system.Forget(context, std::span(&assertion, 1));
      system.Salvage(ContextId(), find, out);
    };

// One retraction from a saturation that has run to its end. It is a sink: state the inferences of
// the removed axioms to it. Then call Spread and Clear, take the axioms out of the system, and run
// the saturation.
template <Retractable System>
class Retraction {
 public:
  using Assertion = typename System::Assertion;
  using Context = typename System::Context;

  Retraction(const System& system, Saturation<System>& saturation, Cancellation cancellation = {})
      : system_(system), saturation_(saturation), cancellation_(std::move(cancellation)) {}

  static constexpr bool kRecording = false;
  void Derive(const Assertion& conclusion, const auto&... /*inference*/) { Notify(conclusion); }
  void DeriveFrom(const Assertion& conclusion, const auto&... /*inference*/) { Notify(conclusion); }
  void Demand(ContextId /*context*/) {}
  void Notify(const Assertion& assertion) {
    if (!doubted_.insert(assertion).second) return;
    if (const ContextId author = system_.Author(assertion); is_touched_.insert(author).second) {
      touched_.push_back(author);
    }
    const ContextId home = system_.Home(assertion);
    std::vector<Assertion>& waiting = waiting_[home];
    if (waiting.empty()) homes_.push_back(home);
    waiting.push_back(assertion);
  }

  // Doubts all that follows from what is doubted. It gives up, and returns false, once that is more
  // than `limit` assertions: past some share of them, saturating afresh is faster. Like that, or if
  // it is cancelled, it leaves the saturation as it was.
  bool Spread(size_t limit) {
    [[maybe_unused]] typename WorkspaceOf<System>::Type workspace;
    if constexpr (HasWorkspace<System>) workspace = system_.MakeWorkspace();
    for (size_t next = 0; next < homes_.size(); ++next) {  // NOLINT(*-loop-convert): it grows
      cancellation_.ThrowIfCancelled();
      const ContextId home = homes_[next];
      Context& context = saturation_.ContextAt(home);
      if constexpr (HasWorkspace<System>) context.Open(workspace);
      while (!waiting_[home].empty() && doubted_.size() <= limit) {
        for (const Assertion& premise : std::exchange(waiting_[home], {})) {
          system_.Replay(context, premise, *this);
        }
      }
      if constexpr (HasWorkspace<System>) context.Close();
      if (doubted_.size() > limit) return false;
    }
    return true;
  }

  // The contexts that Clear clears.
  std::span<const ContextId> touched() const { return touched_; }

  // The next run of the saturation starts them again.
  void Clear() {
    const auto find = [this](ContextId id) { return saturation_.Find(id); };
    Collector letters;
    for (const ContextId id : touched_) system_.Letters(id, find, letters);
    absl::flat_hash_map<ContextId, std::vector<Assertion>> by_home;
    for (const Assertion& letter : letters.all) by_home[system_.Home(letter)].push_back(letter);
    for (const auto& [home, gone] : by_home) {
      system_.Forget(saturation_.ContextAt(home), std::span(gone));
    }
    Collector salvaged;
    for (const ContextId id : touched_) system_.Salvage(id, find, salvaged);
    saturation_.Restart(touched_);
    for (const Assertion& assertion : salvaged.all) saturation_.Assume(assertion);
  }

 private:
  struct Collector {
    static constexpr bool kRecording = false;
    void Derive(const Assertion& conclusion, const auto&... /*inference*/) { Notify(conclusion); }
    void DeriveFrom(const Assertion& conclusion, const auto&... /*inference*/) {
      Notify(conclusion);
    }
    void Demand(ContextId /*context*/) {}
    void Notify(const Assertion& assertion) { all.push_back(assertion); }

    std::vector<Assertion> all;
  };

  const System& system_;
  Saturation<System>& saturation_;
  const Cancellation cancellation_;
  absl::flat_hash_set<Assertion> doubted_;
  absl::flat_hash_map<ContextId, std::vector<Assertion>> waiting_;  // to be replayed, by home
  std::vector<ContextId> homes_;                                    // in the order of their turns
  std::vector<ContextId> touched_;
  absl::flat_hash_set<ContextId> is_touched_;
};

}  // namespace elsat
