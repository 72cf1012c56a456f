#include "elsat/engine/agenda.h"

#include <cstddef>

namespace elsat {

void Agenda::Join() {
  const std::lock_guard lock(mutex_);
  ++busy_;
}

void Agenda::Share(Queue& queue) {
  const auto half = queue.begin() + static_cast<ptrdiff_t>(queue.size() / 2);
  const std::lock_guard lock(mutex_);
  shared_.insert(shared_.end(), half, queue.end());
  queue.erase(half, queue.end());
  hungry_ = false;
  changed_.notify_one();
}

bool Agenda::Refill(Queue& queue) {
  std::unique_lock lock(mutex_);
  --busy_;
  ++waiting_;
  while (shared_.empty() && busy_ > 0 && !aborted()) {
    hungry_ = true;
    changed_.wait(lock);
  }
  --waiting_;
  if (shared_.empty() || aborted()) {
    changed_.notify_all();
    return false;
  }
  queue.assign(shared_.begin(), shared_.end());
  shared_.clear();
  hungry_ = waiting_ > 0;
  ++busy_;
  return true;
}

void Agenda::Abort() {
  const std::lock_guard lock(mutex_);
  aborted_ = true;
  changed_.notify_all();
}

}  // namespace elsat
