#include "elsat/rules/knowledge/counting/integer_program.h"

#include <gmpxx.h>

#include <algorithm>
#include <numeric>
#include <utility>

namespace elsat::sroiq {
namespace {

// Each row gives one variable in terms of those of the columns. None may be negative. The unknowns
// have the lowest numbers, and the others are the slack of an inequality.
class Dictionary {
 public:
  struct Row {
    size_t variable;
    mpq_class constant;
    std::vector<mpq_class> factors;
  };

  explicit Dictionary(size_t unknowns) : columns_(unknowns) {
    std::iota(columns_.begin(), columns_.end(), size_t{0});
  }

  const std::vector<Row>& rows() const { return rows_; }

  // Requires that sign × (the row − bound) is not negative.
  void Require(Row row, int sign, const mpq_class& bound) {
    row.variable = columns_.size() + rows_.size();
    row.constant = sign * (row.constant - bound);
    for (mpq_class& factor : row.factors) factor *= sign;
    rows_.push_back(std::move(row));
  }

  // Pivots until the constants are a solution. Taking the least variables makes that end (Bland).
  bool Relax(const Cancellation& cancellation) {
    while (true) {
      cancellation.ThrowIfCancelled();
      Row* low = nullptr;
      for (Row& row : rows_) {
        if (row.constant < 0 && (low == nullptr || row.variable < low->variable)) low = &row;
      }
      if (low == nullptr) return true;
      std::optional<size_t> column;
      for (size_t at = 0; at < columns_.size(); ++at) {
        if (low->factors[at] > 0 && (!column || columns_[at] < columns_[*column])) column = at;
      }
      if (!column) return false;
      Pivot(*low, *column);
    }
  }

 private:
  void Pivot(Row& pivot, size_t column) {
    const mpq_class divisor = -std::exchange(pivot.factors[column], -1);
    std::swap(pivot.variable, columns_[column]);
    pivot.constant /= divisor;
    for (mpq_class& factor : pivot.factors) factor /= divisor;
    for (Row& row : rows_) {
      if (&row == &pivot || row.factors[column] == 0) continue;
      const mpq_class weight = std::exchange(row.factors[column], 0);
      row.constant += weight * pivot.constant;
      for (size_t at = 0; at < columns_.size(); ++at) {
        if (pivot.factors[at] != 0) row.factors[at] += weight * pivot.factors[at];
      }
    }
  }

  std::vector<size_t> columns_;
  std::vector<Row> rows_;
};

}  // namespace

std::optional<std::vector<uint64_t>> SolveInequalities(size_t unknowns,
                                                       const std::vector<Inequality>& inequalities,
                                                       const Cancellation& cancellation) {
  std::vector<Dictionary> pending = {Dictionary(unknowns)};
  for (const Inequality& inequality : inequalities) {
    Dictionary::Row sum{0, 0, std::vector<mpq_class>(unknowns)};
    for (const size_t unknown : inequality.unknowns) sum.factors[unknown] = 1;
    pending[0].Require(std::move(sum), inequality.at_most ? -1 : 1, inequality.bound);
  }
  while (!pending.empty()) {
    Dictionary dictionary = std::move(pending.back());
    pending.pop_back();
    if (!dictionary.Relax(cancellation)) continue;
    const auto fractional = std::ranges::find_if(dictionary.rows(), [&](const auto& row) {
      return row.variable < unknowns && row.constant.get_den() != 1;
    });
    if (fractional == dictionary.rows().end()) {
      std::vector<uint64_t> values(unknowns);
      for (const Dictionary::Row& row : dictionary.rows()) {
        if (row.variable < unknowns) values[row.variable] = row.constant.get_num().get_ui();
      }
      return values;
    }
    const mpz_class floor = fractional->constant.get_num() / fractional->constant.get_den();
    pending.emplace_back(dictionary).Require(*fractional, -1, floor);
    pending.emplace_back(dictionary).Require(*fractional, 1, mpq_class(floor + 1));
  }
  return std::nullopt;
}

}  // namespace elsat::sroiq
