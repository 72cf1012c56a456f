// A map from context ids to contexts, which are made on first use from any thread.
#pragma once

#include <array>
#include <atomic>
#include <cstddef>
#include <memory>

#include "elsat/engine/rule_system.h"

namespace elsat {

// A radix tree of three levels. Nothing moves or goes away, so reading takes no lock, and a table
// with few contexts is small whatever their ids are.
template <typename Value>
class ContextTable {
 public:
  [[gnu::always_inline]] Value* Find(ContextId id) const {
    const auto* const middle = root_.Find(id.index() >> 22);
    const auto* const leaf = middle != nullptr ? middle->Find((id.index() >> 10) & 0xFFF) : nullptr;
    return leaf != nullptr ? leaf->Find(id.index() & 0x3FF) : nullptr;
  }

  Value& FindOrMake(ContextId id) {
    return root_.FindOrMake(id.index() >> 22)
        .FindOrMake((id.index() >> 10) & 0xFFF)
        .FindOrMake(id.index() & 0x3FF);
  }

 private:
  template <typename Child, size_t kSize>
  class Level {
   public:
    Level() = default;
    Level(const Level&) = delete;
    Level& operator=(const Level&) = delete;
    ~Level() {
      for (auto& child : children_) delete child.load(std::memory_order_relaxed);
    }

    Child* Find(size_t at) const { return children_[at].load(std::memory_order_acquire); }

    Child& FindOrMake(size_t at) {
      Child* child = Find(at);
      if (child != nullptr) [[likely]] {
        return *child;
      }
      auto made = std::make_unique<Child>();
      const bool first =
          children_[at].compare_exchange_strong(child, made.get(), std::memory_order_acq_rel);
      return first ? *made.release() : *child;
    }

   private:
    std::array<std::atomic<Child*>, kSize> children_ = {};
  };

  Level<Level<Level<Value, 1 << 10>, 1 << 12>, 1 << 10> root_;
};

}  // namespace elsat
