// What passes between elsat and a plugin library.
#pragma once

#include <cstdint>
#include <exception>
#include <new>
#include <string>

#include "elsat/rules/plugin/solver.h"

namespace elsat {

// Raised with every change to a type that crosses the boundary or that such a type points to, the
// ontology's included. Members are only added at the end of what is pointed to, so an older plugin
// still works. A newer one would reach past the host's objects, and is refused.
inline constexpr uint32_t kPluginInterfaceVersion = 3;

// Differs between builds whose standard libraries lay out those types differently.
inline constexpr uint64_t kPluginLayout =
    ((sizeof(Ontology) * 251 + sizeof(Job)) * 251 + sizeof(Solution)) * 251 + sizeof(Solver);

// An exception as a value.
struct PluginFailure {
  enum class Cause : uint8_t { kNone, kBadInput, kUndecided, kMemory, kOther };

  template <typename Work>
  static PluginFailure Of(Work work) noexcept {
    try {
      work();
      return {};
    } catch (const Undecided& stop) {
      return {Cause::kUndecided, stop.location(), stop.message()};
    } catch (const Error& error) {
      return {Cause::kBadInput, error.location(), error.message()};
    } catch (const std::bad_alloc&) {
      return {Cause::kMemory};
    } catch (const std::exception& other) {
      return {Cause::kOther, {}, other.what()};
    } catch (...) {
      return {Cause::kOther, {}, "an exception of unknown type"};
    }
  }

  Cause cause = Cause::kNone;
  Location location;
  std::string message;
};

// What the C function elsat_plugin() points to. The version stays first in all versions. Functions
// that a plugin has made are called only through these, so no exception leaves it.
struct PluginTable {
  uint32_t version;
  uint64_t layout;
  PluginFailure (*introduce)(Solver& solver) noexcept;
  PluginFailure (*solve)(const Solver& solver, const Job& job, Solution& solution) noexcept;
  PluginFailure (*describe)(const Derivations& made, StateId state, std::string& text) noexcept;
  // Since version 3. Null if the rule system lists nothing.
  PluginFailure (*list)(const Job& job, const std::string& predicate, Listing& listing) noexcept;
  // Since version 3. It leaves null if the rule system does not follow edits.
  PluginFailure (*follow)(std::unique_ptr<Follower>& follower) noexcept;
};

}  // namespace elsat
