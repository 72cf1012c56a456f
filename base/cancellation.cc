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

void Cancellation::Throw() const {
  const std::lock_guard lock(state_->mutex);
  throw Undecided(state_->reason);
}

}  // namespace elsat
