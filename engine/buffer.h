// A list that is filled and emptied again and again.
#pragma once

#include <cstddef>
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

  [[gnu::always_inline]] void Push(const Value& value) {
    if (end_ == limit_) [[unlikely]]
      return Grow(value);
    *end_++ = value;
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
  [[gnu::noinline]] void Grow(Value value) {
    values_.push_back(std::move(value));
    end_ = limit_ = values_.data() + values_.size();
  }

  std::vector<Value> values_;  // as many as it has ever held
  Value* end_ = nullptr;
  Value* limit_ = nullptr;
};

}  // namespace elsat
