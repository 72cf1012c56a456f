#include "elsat/automata/sat/pigeonhole.h"

#include <absl/container/flat_hash_map.h>
#include <absl/container/flat_hash_set.h>

#include <algorithm>
#include <utility>

#include "elsat/base/rows.h"

namespace elsat {
namespace {

// A pigeon is the position of its clause, and a hole is its first literal.
class Dovecote {
 public:
  explicit Dovecote(std::span<const std::vector<int>> clauses) : clauses_(clauses) {
    for (const std::vector<int>& clause : clauses) {
      if (clause.size() != 2) continue;
      for (const auto& [one, other] : {std::pair(0, 1), std::pair(1, 0)}) {
        if (exclusions_.emplace(-clause[one], -clause[other]).second) {
          rivals_[-clause[one]].push_back(-clause[other]);
        }
      }
    }
    const auto is_contested = [&](int literal) {
      return rivals_.contains(literal) && !pigeon_of_.contains(literal);
    };
    for (size_t at = 0; at < clauses.size(); ++at) {
      if (clauses[at].size() <= 2 || !std::ranges::all_of(clauses[at], is_contested)) continue;
      pigeons_.push_back(at);
      for (const int literal : clauses[at]) pigeon_of_[literal] = at;
    }
    for (const size_t pigeon : pigeons_) {
      for (const int literal : clauses[pigeon]) {
        if (!hole_of_.contains(literal)) GatherHole(literal);
      }
    }
  }

  std::vector<size_t> Refute() {
    for (const size_t pigeon : pigeons_) {
      if (!House(pigeon)) return Crowd();
    }
    return {};
  }

 private:
  // Greedily, and with at most one literal of each pigeon.
  void GatherHole(int first) {
    std::vector<int> members = {first};
    hole_of_[first] = first;
    for (const int rival : rivals_.at(first)) {
      if (!pigeon_of_.contains(rival) || hole_of_.contains(rival)) continue;
      const auto excludes = [&](int member) {
        return pigeon_of_.at(member) != pigeon_of_.at(rival) &&
               exclusions_.contains(std::pair(member, rival));
      };
      if (!std::ranges::all_of(members, excludes)) continue;
      members.push_back(rival);
      hole_of_[rival] = first;
    }
  }

  // Looks for a path to a free hole, along which each pigeon can move on.
  bool House(size_t newcomer) {
    reached_ = {newcomer};
    wanted_by_.clear();
    for (size_t next = 0; next < reached_.size(); ++next) {
      const size_t pigeon = reached_[next];
      for (const int literal : clauses_[pigeon]) {
        int hole = hole_of_.at(literal);
        if (!wanted_by_.emplace(hole, pigeon).second) continue;
        if (const auto taken = tenant_.find(hole); taken != tenant_.end()) {
          reached_.push_back(taken->second);
          continue;
        }
        while (hole != 0) {
          const size_t mover = tenant_[hole] = wanted_by_.at(hole);
          hole = std::exchange(home_[mover], hole);
        }
        return true;
      }
    }
    return false;
  }

  // The pigeons that the last path could reach, who outnumber their holes, and those holes.
  std::vector<size_t> Crowd() const {
    std::vector<size_t> crowd = reached_;
    for (size_t at = 0; at < clauses_.size(); ++at) {
      if (clauses_[at].size() != 2) continue;
      const auto one = hole_of_.find(-clauses_[at][0]);
      const auto other = hole_of_.find(-clauses_[at][1]);
      if (one != hole_of_.end() && other != hole_of_.end() && one->second == other->second &&
          wanted_by_.contains(one->second)) {
        crowd.push_back(at);
      }
    }
    SortUnique(crowd);
    return crowd;
  }

  std::span<const std::vector<int>> clauses_;
  absl::flat_hash_set<std::pair<int, int>> exclusions_;
  absl::flat_hash_map<int, std::vector<int>> rivals_;
  std::vector<size_t> pigeons_;
  absl::flat_hash_map<int, size_t> pigeon_of_;
  absl::flat_hash_map<int, int> hole_of_;

  absl::flat_hash_map<int, size_t> tenant_;
  absl::flat_hash_map<size_t, int> home_;  // 0 for none
  std::vector<size_t> reached_;
  absl::flat_hash_map<int, size_t> wanted_by_;
};

}  // namespace

std::vector<size_t> RefuteByCounting(std::span<const std::vector<int>> clauses) {
  return Dovecote(clauses).Refute();
}

}  // namespace elsat
