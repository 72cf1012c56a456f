// All that a plugin includes. ELSAT_PLUGIN(System), outside any namespace, exports a rule system.
#pragma once

#include "elsat/rules/plugin/boundary.h"
#include "elsat/rules/plugin/solve.h"

namespace elsat {

template <typename System>
constexpr decltype(PluginTable::list) PluginListerFor() {
  if constexpr (ListsRows<System>) {
    return [](const Job& job, const std::string& predicate, Listing& listing) noexcept {
      return PluginFailure::Of([&] { listing = SolverFor<System>().list(job, predicate); });
    };
  }
  return nullptr;
}

template <typename System>
inline constexpr PluginTable kPluginTableFor = {
    kPluginInterfaceVersion,
    kPluginLayout,
    [](Solver& solver) noexcept {
      return PluginFailure::Of([&] { solver = SolverFor<System>(); });
    },
    [](const Solver& solver, const Job& job, Solution& solution) noexcept {
      return PluginFailure::Of([&] { solution = solver.solve(job); });
    },
    [](const Derivations& made, StateId state, std::string& text) noexcept {
      return PluginFailure::Of([&] { text = made.describe(state); });
    },
    PluginListerFor<System>(),
    [](std::unique_ptr<Follower>& follower) noexcept {
      return PluginFailure::Of([&] {
        if (const FollowerFactory follow = SolverFor<System>().follow) follower = follow();
      });
    },
};

}  // namespace elsat

#define ELSAT_PLUGIN(System)                                                           \
  extern "C" [[gnu::visibility("default")]] const elsat::PluginTable* elsat_plugin() { \
    return &elsat::kPluginTableFor<System>;                                            \
  }
