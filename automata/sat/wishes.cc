#include "elsat/automata/sat/wishes.h"

#include <utility>

namespace elsat {

bool Wishes::Solve() {
  if (solver_.Solve(wishes_)) return true;
  if (!solver_.Solve()) return false;
  while (!solver_.Solve(wishes_)) RelaxCore();
  return true;
}

void Wishes::CountOneMore(Counter& counter) {
  std::vector<int> reached(counter.core.size());
  for (size_t at = counter.count; at < reached.size(); ++at) {
    reached[at] = solver_.NewVariable();
    if (at > counter.count) solver_.Add({-reached[at - 1], reached[at]});
    if (counter.count > 0) {
      solver_.Add({-counter.reached[at - 1], counter.core[at], reached[at]});
    } else {
      solver_.Add({counter.core[at], reached[at]});
    }
  }
  counter.reached = std::move(reached);
  ++counter.count;
}

// Accepts the count that has been reached, and wishes for no more.
void Wishes::WishForNoMore(Counter counter) {
  if (counter.count == counter.core.size()) return;
  CountOneMore(counter);
  wishes_.push_back(-counter.reached.back());
  counters_.emplace(wishes_.back(), std::move(counter));
}

void Wishes::RelaxCore() {
  Counter fresh;
  std::vector<int> others;
  for (const int wish : wishes_) (solver_.IsInCore(wish) ? fresh.core : others).push_back(wish);
  wishes_ = std::move(others);
  for (const int wish : fresh.core) {
    if (auto entry = counters_.extract(wish)) WishForNoMore(std::move(entry.mapped()));
  }
  CountOneMore(fresh);
  WishForNoMore(std::move(fresh));
}

}  // namespace elsat
