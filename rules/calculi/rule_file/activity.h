// Tells the cancellation which rule is deriving, so that a run which meets a limit can name it.
#pragma once

#include <mutex>

#include "elsat/base/cancellation.h"
#include "elsat/ontology/io/scanner.h"
#include "elsat/rules/calculi/rule_file/program.h"

namespace elsat::rule_file {

// It is shown a sample of the rules that fire, from any thread. A rule that could go on without end
// keeps the blame for as long as it is seen now and then.
class Activity {
 public:
  explicit Activity(Cancellation cancellation) : cancellation_(std::move(cancellation)) {}

  [[gnu::noinline]] void Saw(const Rule& rule) {
    constexpr size_t kPatience = 4096;
    const std::lock_guard lock(mutex_);
    if (rule.may_grow) since_growth_ = 0;
    if (&rule == blamed_) return;
    if (!rule.may_grow && blamed_ != nullptr && blamed_->may_grow && ++since_growth_ < kPatience) {
      return;
    }
    blamed_ = &rule;
    cancellation_.NoteActivity("the rule " + Excerpt(rule.name) + " at " + rule.place.ToString() +
                               (rule.may_grow ? " was still growing, so bound what it calculates"
                                              : " was still deriving"));
  }

 private:
  const Cancellation cancellation_;
  std::mutex mutex_;
  const Rule* blamed_ = nullptr;
  size_t since_growth_ = 0;
};

}  // namespace elsat::rule_file
