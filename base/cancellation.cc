#include "elsat/base/cancellation.h"

#include <utility>

#include "elsat/base/error.h"

namespace elsat {

void Cancellation::Cancel(std::string reason) const {
  const std::lock_guard lock(state_->mutex);
  if (cancelled()) return;
  state_->reason = std::move(reason);
  state_->cancelled = true;
}

void Cancellation::NoteActivity(std::string activity) const {
  const std::lock_guard lock(state_->mutex);
  state_->activity = std::move(activity);
}

std::string Cancellation::message() const {
  const std::lock_guard lock(state_->mutex);
  return state_->reason + (state_->activity.empty() ? "" : "; " + state_->activity);
}

void Cancellation::Throw() const { throw Undecided(message()); }

}  // namespace elsat
