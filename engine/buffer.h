// A list that is filled and emptied again and again.
#pragma once

#include <algorithm>
#include <cstddef>
#include <span>
#include <type_traits>
#include <utility>
#include <vector>

namespace elsat {

// In a function as large as a calculus, the compiler makes a call of std::vector's push_back.
// Here a push is a comparison and a store, once the list has been that long before.
template <typename Value>
class Buffer {
 public:
  Buffer() = default;
  Buffer(Buffer&& other) noexcept { Swap(other); }
  Buffer& operator=(Buffer&& other) noexcept {
    Swap(other);
    return *this;
  }

  [[gnu::always_inline]] void Push(const Value& value) {
    if (end_ == limit_) [[unlikely]] {
      if constexpr (std::is_default_constructible_v<Value>) {
        Grow();
      } else {
        return Grow(value);
      }
    }
    *end_++ = value;
  }

  // Pushes a value only if it is wanted, but without a branch on that.
  [[gnu::always_inline]] void PushIf(bool wanted, const Value& value) {
    Push(value);
    end_ -= wanted ? 0 : 1;
  }

  void Assign(std::span<const Value> values) {
    if (values.size() > values_.size()) {
      values_.assign(values.begin(), values.end());
      end_ = limit_ = values_.data() + values_.size();
    } else {
      end_ = std::copy(values.begin(), values.end(), begin());
    }
  }

  void EndAt(Value* end) { end_ = end; }
  void Clear() { end_ = begin(); }

  void Swap(Buffer& other) {
    values_.swap(other.values_);
    std::swap(end_, other.end_);
    std::swap(limit_, other.limit_);
  }

  Value* begin() { return values_.data(); }
  Value* end() { return end_; }
  const Value* begin() const { return values_.data(); }
  const Value* end() const { return end_; }
  Value& operator[](size_t at) { return values_[at]; }
  size_t size() const { return end_ - values_.data(); }
  bool empty() const { return end_ == values_.data(); }

 private:
  // A value to be pushed stays in registers only if no call takes it.
  [[gnu::noinline]] void Grow() {
    const size_t count = size();
    values_.resize(count + 64);
    end_ = values_.data() + count;
    limit_ = values_.data() + values_.size();
  }
  [[gnu::noinline]] void Grow(Value value) {
    values_.push_back(std::move(value));
    end_ = limit_ = values_.data() + values_.size();
  }

  std::vector<Value> values_;  // at least as many as it has ever held
  Value* end_ = nullptr;
  Value* limit_ = nullptr;
};

}  // namespace elsat
