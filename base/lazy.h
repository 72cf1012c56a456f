// A member that most objects never need.
#pragma once

#include <memory>

namespace elsat {

// Takes the room of a pointer until it is first written, and is copied like a value.
template <typename Value>
class Lazy {
 public:
  Lazy() = default;
  Lazy(const Lazy& other)
      : value_(other.value_ ? std::make_unique<Value>(*other.value_) : nullptr) {}
  Lazy(Lazy&&) noexcept = default;
  Lazy& operator=(Lazy other) noexcept {
    value_.swap(other.value_);
    return *this;
  }
  ~Lazy() = default;

  // Null until the value is made.
  const Value* get() const { return value_.get(); }

  Value* operator->() {
    if (!value_) value_ = std::make_unique<Value>();
    return value_.get();
  }

 private:
  std::unique_ptr<Value> value_;
};

}  // namespace elsat
