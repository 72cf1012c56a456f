// A set of ids for a context: a plain array at rest, and a bitmap while it is worked on.
#pragma once

#include <absl/container/flat_hash_set.h>

#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include "elsat/base/lazy.h"
#include "elsat/engine/buffer.h"

namespace elsat {

// Most contexts are filled in a few visits and probed far more often than they grow. So a visit
// marks the members in a bitmap that belongs to the worker: a probe is then one bit test, and the
// set itself takes four bytes a member. A large set that is visited often would pay for its
// marking again and again, so it changes to a hash set.
template <typename Member>
class MarkedSet {
 public:
  // A worker's bitmap, for ids below `limit`.
  class Marks {
   public:
    explicit Marks(size_t limit = 0) : words_(limit / 64 + 1) {}

   private:
    friend class MarkedSet;
    std::vector<uint64_t> words_;
    Buffer<Member> members_;  // of the marked set, which grows here
  };

  // A test for membership. It holds until the set is closed.
  class Probe {
   public:
    [[gnu::always_inline]] bool operator()(Member member) const {
      if (words_ == nullptr) [[unlikely]] {
        return Contains(*hashed_, member);
      }
      return ((words_[member.index() / 64] >> (member.index() % 64)) & 1) != 0;
    }

   private:
    friend class MarkedSet;
    const uint64_t* words_ = nullptr;
    const absl::flat_hash_set<Member>* hashed_ = nullptr;
  };

  // Insert and probe need the set to be open.
  void Open(Marks& marks) { marks_ = &marks; }

  void Close() {
    if (!marked_) return;
    const std::span<const Member> all = members();
    marked_ = false;
    uint64_t* const words = marks_->words_.data();
    for (const Member member : all) words[member.index() / 64] = 0;
    if (all.size() != members_.size()) members_ = std::vector(all.begin(), all.end());
  }

  // Returns whether the member is new. A branch on that would be a coin toss.
  [[gnu::always_inline]] bool Insert(Member member) {
    if (!marked_ && !Mark()) [[unlikely]] {
      return InsertHashed(member);
    }
    uint64_t& word = marks_->words_[member.index() / 64];
    const uint64_t bit = uint64_t{1} << (member.index() % 64);
    const bool fresh = (word & bit) == 0;
    word |= bit;
    marks_->members_.PushIf(fresh, member);
    return fresh;
  }

  Probe probe() {
    Probe probe;
    if (marked_ || Mark()) probe.words_ = marks_->words_.data();
    probe.hashed_ = hashed_.get();
    return probe;
  }

  // In the order of insertion.
  std::span<const Member> members() const {
    return marked_ ? std::span<const Member>(marks_->members_) : members_;
  }

 private:
  static constexpr size_t kLarge = 1024;
  static constexpr uint32_t kOften = 32;

  // Returns false if this is a hash set.
  [[gnu::noinline]] bool Mark() {
    if (hashed_.get() != nullptr) return false;
    if (members_.size() >= kLarge && ++large_visits_ >= kOften) {
      hashed_->insert(members_.begin(), members_.end());
      return false;
    }
    marked_ = true;
    uint64_t* const words = marks_->words_.data();
    for (const Member member : members_) {
      words[member.index() / 64] |= uint64_t{1} << (member.index() % 64);
    }
    marks_->members_.Assign(members_);
    return true;
  }

  [[gnu::noinline]] static bool Contains(const absl::flat_hash_set<Member>& set, Member member) {
    return set.contains(member);
  }

  [[gnu::noinline]] bool InsertHashed(Member member) {
    if (!hashed_->insert(member).second) return false;
    members_.push_back(member);
    return true;
  }

  std::vector<Member> members_;
  Marks* marks_ = nullptr;
  Lazy<absl::flat_hash_set<Member>> hashed_;
  uint32_t large_visits_ = 0;
  bool marked_ = false;
};

}  // namespace elsat
