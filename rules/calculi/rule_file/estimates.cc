#include "elsat/rules/calculi/rule_file/estimates.h"

#include <algorithm>

namespace elsat::rule_file {

Estimates::Estimates(const Program& program, const Facts& facts)
    : terms_(program.predicates.size()), all_(std::max<uint32_t>(facts.universe().size(), 1)) {
  std::vector<size_t> seen_in(all_);
  size_t column = 0;
  for (uint32_t predicate = 0; predicate < terms_.size(); ++predicate) {
    const Rows<Value>& rows = facts.table(predicate).rows;
    for (size_t at = 0; rows.size() > 0 && at < rows[0].size(); ++at) {
      ++column;
      for (size_t row = 0; row < rows.size(); ++row) {
        terms_[predicate][at] += std::exchange(seen_in[rows[row][at]], column) != column ? 1 : 0;
      }
    }
  }
  constexpr int kRounds = 8;  // it is only a guess
  bool changed = true;
  for (int round = 0; changed && round < kRounds; ++round) {
    changed = false;
    for (const Rule& rule : program.rules) changed |= Spread(rule);
  }
}

bool Estimates::Spread(const Rule& rule) {
  std::vector<uint32_t> terms(rule.patterns.size(), all_);
  for (const Atom& atom : rule.body) {
    for (size_t at = 0; at < atom.arguments.size(); ++at) {
      for (const Slot slot : ListOf(rule.patterns[atom.arguments[at]].within)) {
        terms[slot] = std::min(terms[slot], terms_[atom.predicate][at]);
      }
    }
  }
  bool changed = false;
  for (const Atom& head : rule.heads) {
    for (size_t at = 0; at < head.arguments.size(); ++at) {
      const Slot slot = head.arguments[at];
      const uint32_t count = rule.Is(slot, Pattern::Shape::kConstant) ? 1 : terms[slot];
      changed |= count > terms_[head.predicate][at];
      terms_[head.predicate][at] = std::max(terms_[head.predicate][at], count);
    }
  }
  return changed;
}

double Estimates::FanOut(const Rule& rule, const Atom& premise, Slots bound) const {
  constexpr double kAssertionsForEachTerm = 4;
  double widest = 1;
  double keys = 1;
  for (size_t at = 0; at < premise.arguments.size(); ++at) {
    const uint32_t count = terms_[premise.predicate][at];
    widest = std::max<double>(widest, count != 0 ? count : all_);
    if ((rule.patterns[premise.arguments[at]].within & bound) == 0) continue;
    keys *= count != 0 ? count : all_;
  }
  return std::max(1.0, kAssertionsForEachTerm * widest / keys);
}

}  // namespace elsat::rule_file
