// Lists what a rule system derives, through its member Row.
#pragma once

#include <absl/container/flat_hash_set.h>

#include <set>
#include <string>
#include <utility>
#include <vector>

#include "elsat/engine/saturation.h"
#include "elsat/rules/plugin/members.h"

namespace elsat::internal {

// Keeps the conclusions, so that contexts need not be able to list what they hold.
template <typename System>
struct ConclusionLog {
  using Assertion = typename System::Assertion;
  // As after an edit, which must list the same.
  static constexpr bool kRecording = Maintainable<System>;
  void Record(const Assertion& conclusion, const auto&... /*how*/) { all.insert(conclusion); }
  void RecordFrom(const Assertion& conclusion, const auto&... /*how*/) { all.insert(conclusion); }

  absl::flat_hash_set<Assertion> all;
};

// `for_each` takes a function, and calls it with each conclusion.
template <ListsRows System>
Listing TabulateRows(const System& system, const Job& job, const std::string& predicate,
                     auto for_each) {
  Listing listing{.predicate = predicate};
  std::set<std::string> others;
  for_each([&](const typename System::Assertion& assertion) {
    job.cancellation.ThrowIfCancelled();
    std::vector<std::string> row = system.Row(assertion);
    if (row.empty()) return;
    if (row[0] != predicate) {
      others.insert(row[0]);
      return;
    }
    if (listing.size++ == 0) listing.columns.resize(row.size() - 1);
    if (listing.columns.size() != row.size() - 1) {
      throw Error("the rows of \"" + predicate + "\" differ in their number of arguments");
    }
    for (size_t at = 1; at < row.size(); ++at) listing.terms.push_back({std::move(row[at])});
  });
  for (size_t at = 0; at < listing.columns.size(); ++at) {
    listing.columns[at] = std::to_string(at + 1);
  }
  listing.cells = listing.SortTerms();
  listing.SortRows();
  if (listing.size == 0 && !others.empty()) {
    std::string message = "nothing of \"" + predicate + "\" is derived, but only of";
    for (const std::string& other : others) message += " \"" + other + '"';
    listing.warnings.push_back({Location(), message});
  }
  return listing;
}

template <ListsRows System>
Listing ListRows(const System& system, std::span<const ContextId> asked, const Job& job,
                 const std::string& predicate) {
  Saturation<System, ConclusionLog<System>> saturation(system, job.workers, job.cancellation);
  for (const ContextId id : asked) saturation.Demand(id);
  saturation.Run();
  Listing listing = TabulateRows(system, job, predicate, [&](auto add) {
    for (int worker = 0; worker < job.workers.size(); ++worker) {
      std::ranges::for_each(saturation.log(worker).all, add);
    }
  });
  listing.clash = !saturation.clashes().empty();
  listing.statistics = saturation.statistics();
  return listing;
}

}  // namespace elsat::internal
