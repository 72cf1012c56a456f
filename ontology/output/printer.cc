#include "elsat/ontology/output/printer.h"

#include <algorithm>

namespace elsat {

void Page::Lose(std::string_view what, size_t count) {
  const auto known = std::ranges::find(losses, what, &WritingLoss::what);
  if (known == losses.end()) {
    losses.push_back({std::string(what), count, axiom});
  } else {
    known->count += count;
  }
}

void Printer::Print(const Page& page) {
  sink_(page.text);
  Count(page);
}

void Printer::Spell(std::span<const Entry> entries,
                    absl::FunctionRef<void(std::span<const Entry>, Page&)> spell, TextSink sink) {
  constexpr size_t kEntriesPerPage = 128;
  const size_t count = (entries.size() + kEntriesPerPage - 1) / kEntriesPerPage;
  if (count == 0) return;
  std::vector<Page> window(std::min(count, size_t{3} * outline_.workers().size()));
  outline_.workers().Pipeline(
      count, window.size(),
      [&](size_t index) {
        outline_.cancellation().ThrowIfCancelled();
        const std::span<const Entry> rest = entries.subspan(index * kEntriesPerPage);
        spell(rest.first(std::min(kEntriesPerPage, rest.size())), window[index % window.size()]);
      },
      [&](size_t index) {
        Page& page = window[index % window.size()];
        sink(page.text);
        Count(page);
        page.text.clear();
        page.losses.clear();
        page.axiom = {};
      });
}

void Printer::Count(const Page& page) {
  for (const WritingLoss& loss : page.losses) {
    total_.axiom = loss.first;
    total_.Lose(loss.what, loss.count);
  }
}

}  // namespace elsat
