// The index through which a step finds the axioms or conditions that match one of its premises.
#pragma once

#include <absl/container/flat_hash_map.h>

#include <utility>
#include <vector>

#include "elsat/rules/calculi/rule_file/matching.h"

namespace elsat::rule_file {

// All the matches of one axiom or condition of a rule, by the slots that are bound before it.
struct Lookup {
  // It is not yet indexed.
  Lookup(const Atom& atom, const Matcher& matcher, const Facts::Table& table);
  Lookup() = default;

  size_t size() const { return axioms.size(); }
  std::span<const Value> Row(size_t row) const {
    return {values.data() + row * slots.size(), slots.size()};
  }

  // How many rows agree with a typical row on those slots.
  double FanOut(Slots bound) const;
  void IndexBy(Slots bound);

  std::vector<Slot> slots;
  std::vector<Slot> key;
  std::vector<Value> values;    // of the slots, row by row, grouped by the hash of the key
  std::vector<AxiomId> axioms;  // one for each row
  absl::flat_hash_map<uint32_t, std::pair<uint32_t, uint32_t>> ranges;

  std::vector<Test> tests;    // that follow it
  bool one_suffices = false;  // nothing later depends on which row it was

 private:
  std::vector<uint32_t> HashesBy(Slots bound) const;
};

}  // namespace elsat::rule_file
