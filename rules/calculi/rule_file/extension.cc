#include "elsat/rules/calculi/rule_file/extension.h"

#include <algorithm>
#include <atomic>
#include <bit>
#include <numeric>

#include "elsat/engine/saturation.h"

namespace elsat::rule_file {
namespace {

constexpr size_t kListingGrain = 64;

// `terms` bounds the cells.
void SortColumn(std::span<uint32_t> cells, size_t terms) {
  if (cells.size() * 256 < terms) return std::sort(cells.begin(), cells.end());
  std::vector<uint64_t> marks(terms / 64 + 1);
  for (const uint32_t cell : cells) marks[cell / 64] |= uint64_t{1} << (cell % 64);
  auto next = cells.begin();
  for (size_t word = 0; word < marks.size(); ++word) {
    for (uint64_t bits = marks[word]; bits != 0; bits &= bits - 1) {
      *next++ = word * 64 + std::countr_zero(bits);
    }
  }
}

// The assertions of one context, which share their first argument.
struct Group {
  const Interpreter::Context* context;
  Value home;
  size_t size = 0;
  size_t first_row = 0;
};

// Contexts are sorted by their homes, and then each is sorted by itself, in parallel.
class Tabulator {
 public:
  Tabulator(uint32_t predicate, const Interpreter& system, const Job& job, Listing& listing)
      : predicate_(predicate),
        system_(system),
        job_(job),
        listing_(listing),
        width_(listing.columns.size()),
        positions_(system.facts().universe().total()) {}

  void Fill(std::vector<Group> groups) {
    ForEach(groups, [&](Group& group) { Count(group); });
    std::erase_if(groups, [](const Group& group) { return group.size == 0; });
    const bool distinct = NumberTerms();
    if (width_ > 0) {
      std::ranges::sort(groups, {}, [&](const Group& group) { return positions_[group.home]; });
    }
    for (Group& group : groups) {
      group.first_row = std::exchange(listing_.size, listing_.size + group.size);
    }
    listing_.cells.resize(listing_.size * width_);
    ForEach(groups, [&](Group& group) { Write(group, distinct); });
    if (!distinct) listing_.SortRows();
  }

 private:
  void ForEach(auto& items, auto work) const {
    job_.workers.ForEachRange(items.size(), kListingGrain, [&](size_t begin, size_t end, int) {
      job_.cancellation.ThrowIfCancelled();
      for (size_t at = begin; at < end; ++at) work(items[at]);
    });
  }

  void Count(Group& group) {
    size_t size = 0;
    system_.ForEach(*group.context, predicate_, [&](const Value* arguments) {
      ++size;
      for (const Value value : std::span(arguments, width_)) {
        const std::atomic_ref used(positions_[value]);
        if (used.load(std::memory_order_relaxed) == 0) used.store(1, std::memory_order_relaxed);
      }
    });
    group.size = size;
  }

  // Returns whether no two of them read alike.
  bool NumberTerms() {
    std::vector<Value> used;
    for (Value value = 0; value < positions_.size(); ++value) {
      if (positions_[value] != 0) used.push_back(value);
    }
    listing_.terms.resize(used.size());
    ForEach(used, [&](const Value& value) {
      listing_.terms[&value - used.data()] = system_.facts().Listed(value);
    });
    const std::vector<uint32_t> sorted = listing_.SortTerms();
    for (size_t at = 0; at < used.size(); ++at) positions_[used[at]] = sorted[at];
    return listing_.terms.size() == used.size();
  }

  void Write(const Group& group, bool sorted) {
    const std::span cells(listing_.cells.data() + group.first_row * width_, group.size * width_);
    auto next = cells.begin();
    system_.ForEach(*group.context, predicate_, [&](const Value* arguments) {
      for (const Value value : std::span(arguments, width_)) *next++ = positions_[value];
    });
    if (!sorted || group.size == 1) return;
    if (width_ != 2) return Listing::Sort(cells, width_);
    std::vector<uint32_t> column(group.size);
    for (size_t row = 0; row < group.size; ++row) column[row] = cells[2 * row + 1];
    SortColumn(column, listing_.terms.size());
    for (size_t row = 0; row < group.size; ++row) cells[2 * row + 1] = column[row];
  }

  const uint32_t predicate_;
  const Interpreter& system_;
  const Job& job_;
  Listing& listing_;
  const size_t width_;
  std::vector<uint32_t> positions_;  // by value; at first, whether it is used
};

void ListStated(const Facts& facts, uint32_t predicate, Listing& listing) {
  const Rows<Value>& rows = facts.table(predicate).rows;
  for (const Value value : rows.values()) listing.terms.push_back(facts.Listed(value));
  listing.cells = listing.SortTerms();
  listing.size = rows.size();
  listing.SortRows();
}

}  // namespace

uint32_t PredicateToList(const Program& program, const std::string& name) {
  const std::optional<uint32_t> found = program.Find(name);
  const bool stated = !program.reads_ontologies && program.FindAxioms(name);
  if (stated || (found && program.predicates[*found].source == Predicate::Source::kAssertion)) {
    return *found;
  }
  throw Error("the rules derive no predicate " + Excerpt(name) + "; choose from " +
              program.NamesOf(Predicate::Source::kAssertion));
}

Program AskingAll(Program program) {
  for (Rule& rule : program.rules) {
    for (const Atom& atom : std::exchange(rule.body, {})) {
      if (atom.predicate != kAsked) {
        rule.body.push_back(atom);
        continue;
      }
      for (const Slot slot : atom.arguments) rule.body.push_back({kOccurs, {slot}, false});
    }
  }
  return program;
}

Listing ExtensionIn(std::span<const HomeAndContext> contexts, uint32_t predicate,
                    const Interpreter& system, const Job& job) {
  job.cancellation.NoteActivity("");
  const Predicate& declared = system.program().predicates[predicate];
  Listing listing{declared.name, declared.parameters, declared.wording};
  if (declared.source == Predicate::Source::kAxiom) {
    ListStated(system.facts(), predicate, listing);
    return listing;
  }
  std::vector<Group> groups;
  for (const auto& [home, context] : contexts) groups.push_back({context, home.index()});
  Tabulator(predicate, system, job, listing).Fill(std::move(groups));
  return listing;
}

Listing ExtensionOf(uint32_t predicate, const Interpreter& system, std::span<const ContextId> asked,
                    const Job& job) {
  Saturation<Interpreter> saturation(system, job.workers, job.cancellation);
  for (const ContextId id : asked) saturation.Demand(id);
  saturation.Run();
  std::vector<HomeAndContext> contexts;
  for (const ContextId id : saturation.TakeChanged())
    contexts.emplace_back(id, saturation.Find(id));
  Listing listing = ExtensionIn(contexts, predicate, system, job);
  listing.clash = !saturation.clashes().empty();
  listing.statistics = saturation.statistics();
  return listing;
}

}  // namespace elsat::rule_file
