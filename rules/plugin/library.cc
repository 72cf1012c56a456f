#include "elsat/rules/plugin/library.h"

#include <dlfcn.h>

#include <memory>

#include "elsat/rules/plugin/boundary.h"

namespace elsat {
namespace {

void Rethrow(const PluginFailure& failure, const std::string& path) {
  switch (failure.cause) {
    case PluginFailure::Cause::kNone:
      return;
    case PluginFailure::Cause::kBadInput:
      throw Error(failure.location, failure.message);
    case PluginFailure::Cause::kUndecided:
      throw Undecided(failure.location, failure.message);
    case PluginFailure::Cause::kMemory:
      throw std::bad_alloc();
    case PluginFailure::Cause::kOther:
      throw Error({path}, "the plugin failed: " + failure.message);
  }
}

const PluginTable& TableOf(const std::string& path) {
  // A name without a slash would be searched for in the system's folders.
  const std::string file = path.find('/') == std::string::npos ? "./" + path : path;
  void* const library = dlopen(file.c_str(), RTLD_NOW | RTLD_LOCAL);
  if (library == nullptr) {
    std::string_view reason = dlerror();
    if (reason.starts_with(file + ": ")) reason.remove_prefix(file.size() + 2);
    throw Error({path}, "this plugin cannot be loaded: " + std::string(reason));
  }
  const auto entry = reinterpret_cast<const PluginTable* (*)()>(dlsym(library, "elsat_plugin"));
  const PluginTable* const table = entry != nullptr ? entry() : nullptr;
  if (table == nullptr) {
    throw Error({path},
                "this library has no entry point elsat_plugin; export its rule system with "
                "ELSAT_PLUGIN(System)");
  }
  if (table->version < 1 || table->version > kPluginInterfaceVersion) {
    throw Error({path}, "this plugin has interface version " + std::to_string(table->version) +
                            ", but elsat loads 1 to " + std::to_string(kPluginInterfaceVersion) +
                            "; build it again against this elsat");
  }
  if (table->layout != kPluginLayout) {
    throw Error({path},
                "this plugin was built with other headers or another C++ library than elsat; "
                "build it again against this elsat");
  }
  return *table;
}

}  // namespace

FullSolver LoadPlugin(const std::string& path) {
  const PluginTable& table = TableOf(path);
  Solver inner;
  Rethrow(table.introduce(inner), path);
  FullSolver solver{inner};
  if (table.version >= 3 && table.list != nullptr) {
    solver.list = [&table, path](const Job& job, const std::string& predicate) {
      Listing listing;
      Rethrow(table.list(job, predicate, listing), path);
      return listing;
    };
  }
  if (table.version >= 3) {
    solver.follow = [&table, path] {
      std::unique_ptr<Follower> follower;
      Rethrow(table.follow(follower), path);
      return follower;
    };
  }
  solver.solve = [&table, inner, path](const Job& job) {
    if (job.aim == Job::Aim::kCount && table.version < 3) {
      throw Error({path}, "this plugin is too old for that weight; build it again");
    }
    Job known = job;
    if (job.aim == Job::Aim::kRead && table.version < 3) known.aim = Job::Aim::kDecide;
    Solution solution;
    Rethrow(table.solve(inner, known, solution), path);
    const auto made = std::make_shared<Derivations>();
    made->describe = std::move(solution.derivations.describe);
    solution.derivations.describe = [&table, made, path](StateId state) {
      std::string text;
      Rethrow(table.describe(*made, state, text), path);
      return text;
    };
    return solution;
  };
  return solver;
}

}  // namespace elsat
