// What the explanation algorithms must find, computed by trying every subset of a few axioms.
#pragma once

#include <algorithm>
#include <cstdint>
#include <functional>
#include <set>
#include <vector>

#include "elsat/base/id.h"

namespace elsat {

// Whether a consequence follows, for each subset of some axioms. A subset is a mask of positions.
class TruthTable {
 public:
  using Family = std::set<std::vector<AxiomId>>;

  // `axioms` are ascending.
  TruthTable(std::vector<AxiomId> axioms, const std::function<bool(uint32_t mask)>& follows)
      : axioms_(std::move(axioms)) {
    for (uint32_t mask = 0; mask <= all(); ++mask) holds_.push_back(follows(mask));
  }

  uint32_t all() const { return (1U << axioms_.size()) - 1; }
  bool Holds(uint32_t mask) const { return holds_[mask]; }
  uint32_t Bit(AxiomId axiom) const {
    return 1U << (std::ranges::find(axioms_, axiom) - axioms_.begin());
  }
  uint32_t MaskWhere(const std::function<bool(AxiomId)>& present) const {
    uint32_t mask = 0;
    for (const AxiomId axiom : axioms_) mask |= present(axiom) ? Bit(axiom) : 0;
    return mask;
  }

  Family Justifications() const {
    return Minimal([&](uint32_t mask) { return Holds(mask); });
  }
  Family Repairs() const {
    return Minimal([&](uint32_t mask) { return !Holds(all() & ~mask); });
  }

  double Probability(const std::function<double(AxiomId)>& chance_of) const {
    double sum = 0;
    for (uint32_t mask = 0; mask <= all(); ++mask) {
      double world = Holds(mask) ? 1 : 0;
      for (const AxiomId axiom : axioms_) {
        world *= (mask & Bit(axiom)) != 0 ? chance_of(axiom) : 1 - chance_of(axiom);
      }
      sum += world;
    }
    return sum;
  }

  double Degree(const std::function<double(AxiomId)>& degree_of) const {
    double best = 0;
    for (const std::vector<AxiomId>& justification : Justifications()) {
      double weakest = 1;
      for (const AxiomId axiom : justification) weakest = std::min(weakest, degree_of(axiom));
      best = std::max(best, weakest);
    }
    return best;
  }

 private:
  Family Minimal(const std::function<bool(uint32_t)>& property) const {
    Family family;
    for (uint32_t mask = 0; mask <= all(); ++mask) {
      bool minimal = property(mask);
      std::vector<AxiomId> set;
      for (size_t at = 0; minimal && at < axioms_.size(); ++at) {
        if ((mask >> at & 1) == 0) continue;
        set.push_back(axioms_[at]);
        minimal = !property(mask ^ (1U << at));
      }
      if (minimal) family.insert(set);
    }
    return family;
  }

  std::vector<AxiomId> axioms_;
  std::vector<bool> holds_;
};

}  // namespace elsat
