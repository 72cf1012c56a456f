#include "elsat/rules/calculi/rule_file/lookup.h"

#include <algorithm>

namespace elsat::rule_file {

Lookup::Lookup(const Atom& atom, const Matcher& matcher, const Facts::Table& table)
    : slots(ListOf(matcher.rule().Within(atom))) {
  for (size_t row = 0; row < table.rows.size(); ++row) {
    Frame frame;
    if (!matcher.Match(atom.arguments, table.rows[row].data(), frame)) continue;
    for (const Slot slot : slots) values.push_back(frame.values[slot]);
    axioms.push_back(atom.cited ? table.axioms[row] : AxiomId());
  }
}

// As Frame::Hash has them.
std::vector<uint32_t> Lookup::HashesBy(Slots bound) const {
  std::vector<uint32_t> hashes(size());
  for (size_t row = 0; row < size(); ++row) {
    for (size_t at = 0; at < slots.size(); ++at) {
      if (Has(bound, slots[at])) hashes[row] = MixHash(hashes[row], Row(row)[at]);
    }
  }
  return hashes;
}

double Lookup::FanOut(Slots bound) const {
  absl::flat_hash_map<uint32_t, uint32_t> counts;
  double pairs = 0;
  for (const uint32_t hash : HashesBy(bound)) pairs += 2.0 * counts[hash]++ + 1;
  return pairs / static_cast<double>(std::max<size_t>(size(), 1));
}

// A counting sort by the hash of the key.
void Lookup::IndexBy(Slots bound) {
  std::ranges::copy_if(slots, std::back_inserter(key), [&](Slot slot) { return Has(bound, slot); });
  const std::vector<uint32_t> hashes = HashesBy(bound);
  for (const uint32_t hash : hashes) ++ranges[hash].second;
  uint32_t end = 0;
  for (auto& [hash, range] : ranges) {
    range.first = end += range.second;
    range.second = end;
  }
  std::vector<Value> sorted_values(values.size());
  std::vector<AxiomId> sorted_axioms(size());
  for (size_t row = size(); row-- > 0;) {
    const uint32_t place = --ranges[hashes[row]].first;
    std::ranges::copy(Row(row), sorted_values.data() + place * slots.size());
    sorted_axioms[place] = axioms[row];
  }
  values = std::move(sorted_values);
  axioms = std::move(sorted_axioms);
}

}  // namespace elsat::rule_file
