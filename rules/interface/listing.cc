#include "elsat/rules/interface/listing.h"

#include <absl/strings/ascii.h>

#include <algorithm>
#include <numeric>
#include <tuple>

#include "elsat/base/printable.h"

namespace elsat {

std::string Listing::Term::Cell() const {
  const bool negative_number = text.size() > 1 && text[0] == '-' &&
                               text.find_first_not_of("0123456789.", 1) == std::string::npos;
  return negative_number ? text : TsvCell(text);
}

std::vector<uint32_t> Listing::SortTerms() {
  std::vector<std::string> spelled;
  for (const Term& term : terms) spelled.push_back(term.Cell());
  std::vector<uint32_t> order(terms.size());
  std::iota(order.begin(), order.end(), 0);
  std::ranges::sort(order, {}, [&](uint32_t at) {
    return std::tie(spelled[at], terms[at].text, terms[at].label);
  });
  std::vector<uint32_t> positions(terms.size());
  std::vector<Term> sorted;
  for (const uint32_t at : order) {
    if (sorted.empty() || sorted.back().text != terms[at].text) {
      sorted.push_back(std::move(terms[at]));
    }
    positions[at] = sorted.size() - 1;
  }
  terms = std::move(sorted);
  return positions;
}

void Listing::Sort(std::span<uint32_t> cells, size_t width) {
  const std::vector<uint32_t> given(cells.begin(), cells.end());
  std::vector<const uint32_t*> rows;
  for (size_t at = 0; at < given.size(); at += width) rows.push_back(&given[at]);
  std::ranges::sort(rows, [&](const uint32_t* a, const uint32_t* b) {
    return std::lexicographical_compare(a, a + width, b, b + width);
  });
  auto next = cells.begin();
  for (const uint32_t* const row : rows) next = std::copy_n(row, width, next);
}

void Listing::SortRows() {
  Sort(cells, columns.size());
  size_t kept = 0;
  for (size_t row = 0; row < size; ++row) {
    if (kept > 0 && std::ranges::equal(Row(row), Row(kept - 1))) continue;
    if (kept != row) std::ranges::copy(Row(row), cells.data() + kept * columns.size());
    ++kept;
  }
  size = kept;
  cells.resize(size * columns.size());
}

Phrase::Phrase(const std::string& predicate, std::span<const std::string> parameters,
               const std::string& wording) {
  if (wording.empty()) {
    texts.back() = predicate + (parameters.empty() ? "" : "(");
    for (size_t at = 0; at < parameters.size(); ++at) {
      positions.push_back(at);
      texts.emplace_back(at + 1 < parameters.size() ? ", " : ")");
    }
  }
  for (size_t at = 0; at < wording.size();) {
    size_t end = at;
    while (end < wording.size() && (absl::ascii_isalnum(wording[end]) || wording[end] == '_')) {
      ++end;
    }
    const std::string word = wording.substr(at, std::max<size_t>(end - at, 1));
    const size_t position = std::ranges::find(parameters, word) - parameters.begin();
    if (position < parameters.size()) {
      positions.push_back(position);
      texts.emplace_back();
    } else {
      texts.back() += word;
    }
    at += word.size();
  }
}

}  // namespace elsat
