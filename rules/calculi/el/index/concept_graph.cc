#include "elsat/rules/calculi/el/index/concept_graph.h"

#include <algorithm>
#include <cstring>
#include <numeric>
#include <utility>

#include "elsat/base/error.h"
#include "elsat/base/rows.h"

namespace elsat::el {

void ConceptGraph::Reserve(size_t terms) {
  if (terms < kWorthReserving) return;
  nodes_.reserve(terms);  // so that no edit has to move them
  meanings_.reserve(terms);
  conjunctions_.reserve(terms / 4);
  conjuncts_.reserve(terms);
}

ConceptId ConceptGraph::Add(Meaning meaning, Nature nature) {
  if (size() >= (size_t{1} << 31)) throw Undecided("the ontology has more than 2^31 concepts");
  natures_.push_back(nature);
  meanings_.push_back(meaning);
  return ConceptId(size() - 1);
}

void ConceptGraph::AddConjunction(std::span<const ConceptId> operands, ConceptId result,
                                  AxiomId axiom) {
  conjunctions_.push_back({static_cast<uint32_t>(conjuncts_.size()),
                           static_cast<uint32_t>(operands.size()), result, axiom});
  conjuncts_.insert(conjuncts_.end(), operands.begin(), operands.end());
}

void ConceptGraph::AddDisjointness(std::span<const ConceptId> members, AxiomId axiom) {
  if (members.size() == 2) return AddConjunction(members, kBottom, axiom);
  std::vector<ConceptId> sorted(members.begin(), members.end());
  std::ranges::sort(sorted);
  const uint32_t group = AddDisjointGroup();
  for (size_t i = 0; i < sorted.size(); ++i) {
    if (i > 0 && sorted[i] == sorted[i - 1]) {
      AddTold(sorted[i], kBottom, axiom);
    } else {
      AddToGroup(group, sorted[i], axiom);
    }
  }
}

// Conjunctions are joined two operands at a time, rarest first, so that few contexts get past the
// first pair.
void ConceptGraph::SortConjuncts(const Workers& workers) {
  popularity_.resize(size());
  for (const ConceptId operand : conjuncts_) ++popularity_[operand.index()];
  workers.ForEachRange(
      conjunctions_.size(), 1 << 12, [&](size_t begin, size_t end, int /*worker*/) {
        std::vector<uint64_t> ranks;
        for (Conjunction& conjunction : std::span(conjunctions_).subspan(begin, end - begin)) {
          ConceptId* const operands = &conjuncts_[conjunction.first];
          ranks.clear();
          for (const ConceptId operand : std::span(operands, conjunction.count)) {
            ranks.push_back(uint64_t{popularity_[operand.index()]} << 32 | operand.index());
          }
          SortUnique(ranks);
          conjunction.count = ranks.size();
          for (size_t at = 0; at < ranks.size(); ++at)
            operands[at] = ConceptId(ranks[at] & UINT32_MAX);
        }
      });
}

void ConceptGraph::SplitConjunctions() {
  constexpr size_t kLead = 8;
  const std::vector<Conjunction> all = std::exchange(conjunctions_, {});
  size_t expected = partials_.size();
  for (const Conjunction& conjunction : all) expected += conjunction.count > 2 ? 1 : 0;
  partials_.reserve(expected);
  for (size_t at = 0; at < all.size(); ++at) {
    if (const Conjunction& next = all[std::min(at + kLead, all.size() - 1)]; next.count > 2) {
      partials_.prefetch({conjuncts_[next.first], conjuncts_[next.first + 1]});
    }
    const Conjunction& conjunction = all[at];
    const std::span<const ConceptId> operands(&conjuncts_[conjunction.first], conjunction.count);
    ConceptId so_far = operands[0];
    if (operands.size() == 1) {
      AddTold(so_far, conjunction.result, conjunction.axiom);
      continue;
    }
    for (const ConceptId next : operands.subspan(1, operands.size() - 2)) {
      const auto [partial, fresh] = partials_.try_emplace({so_far, next});
      if (fresh) {
        partial->second = Add(Meaning::And(so_far, next), Nature::kPartial);
        pairs_.push_back({so_far, next, partial->second, AxiomId()});
      }
      so_far = partial->second;
    }
    pairs_.push_back({so_far, operands.back(), conjunction.result, conjunction.axiom});
  }
  conjuncts_ = std::vector<ConceptId>();
  // Sharing the first commit's partials with a few later conjunctions is not worth their memory.
  if (nodes_.empty()) partials_ = decltype(partials_)();
}

void ConceptGraph::ForEachPending(auto visit) const {
  for (const Pending& line : pending_) visit(line);
  for (const auto& [rarer, commoner, result, axiom] : pairs_) {
    visit(Pending{rarer, {commoner.index(), result}, axiom, List::kCommoner});
    visit(Pending{commoner, {rarer.index(), result}, axiom, List::kRarer});
  }
}

// A counting sort, which leaves the lists of older concepts where they are if there is room. First
// `bounds[list + 1]` counts the new lines of a list. Then it is where the next one goes, which in
// the end is where the list ends.
std::vector<ConceptId> ConceptGraph::Commit(const Workers& workers) {
  SortConjuncts(workers);
  SplitConjunctions();
  std::vector<ConceptId> touched = WidenOld();
  PlaceLines(workers);
  if (bearers_) ForEachPending([&](const Pending& line) { NoteBearer(line.on, line.axiom); });
  pairs_ = std::deque<PendingPair>();
  pending_ = std::deque<Pending>();
  natures_ = std::vector<Nature>();
  if (abandoned_ > triggers_.size() / 2) Compact();
  return touched;
}

// Returns the committed concepts that will trigger more.
std::vector<ConceptId> ConceptGraph::WidenOld() {
  if (nodes_.empty()) return {};
  std::vector<std::pair<ConceptId, Node>> moving;
  std::vector<ConceptId> touched;
  ForEachPending([&](const Pending& line) {
    if (line.on.index() >= nodes_.size()) return;
    Node& node = nodes_[line.on.index()];
    if (line.list != List::kRarer) touched.push_back(line.on);
    if (!std::exchange(node.growing, true)) {
      moving.emplace_back(line.on, node);
      node.bounds = {};
    }
    ++node.bounds[static_cast<size_t>(line.list) + 1];
  });
  for (const auto& [id, old] : moving) Widen(nodes_[id.index()], old);
  SortUnique(touched);
  return touched;
}

// Each worker takes a range of the new concepts, and reads all lines to find those that are theirs.
// The first also places the lines of the old concepts.
void ConceptGraph::PlaceLines(const Workers& workers) {
  const size_t old = nodes_.size();
  nodes_.resize(size());
  const size_t parts =
      std::clamp<size_t>((pending_.size() + 2 * pairs_.size()) >> 15, 1, workers.size());
  const auto start_of = [&](size_t part) { return old + natures_.size() * part / parts; };
  const auto for_each_line = [&](size_t first, size_t end, auto visit) {
    ForEachPending([&](const Pending& line) {
      if (line.on.index() - first >= end - first) return;
      visit(line, nodes_[line.on.index()].bounds[static_cast<size_t>(line.list) + 1]);
    });
  };
  std::vector<size_t> offsets(parts + 1, triggers_.size());
  workers.ForEachRange(parts, 1, [&](size_t part, size_t /*end*/, int /*worker*/) {
    const size_t last = start_of(part + 1);
    for (size_t at = start_of(part); at < last; ++at) nodes_[at] = {.nature = natures_[at - old]};
    size_t count = 0;
    for_each_line(start_of(part), last, [&](const Pending& /*line*/, uint32_t& length) {
      ++length;
      ++count;
    });
    offsets[part + 1] = count;
  });
  std::partial_sum(offsets.begin(), offsets.end(), offsets.begin());
  Resize(offsets.back());
  workers.ForEachRange(parts, 1, [&](size_t part, size_t /*end*/, int /*worker*/) {
    const size_t last = start_of(part + 1);
    size_t end = offsets[part];
    for (size_t at = start_of(part); at < last; ++at) {
      auto& bounds = nodes_[at].bounds;
      bounds[0] = end;
      for (size_t list = 0; list < kLists; ++list) end += std::exchange(bounds[list + 1], end);
    }
    for_each_line(part == 0 ? 0 : start_of(part), last, [&](const Pending& line, uint32_t& next) {
      triggers_[next] = line.trigger;
      axioms_[next++] = line.axiom;
    });
  });
}

void ConceptGraph::Resize(size_t lines) {
  if (lines >= UINT32_MAX) throw Undecided("the ontology has more than 2^31 parts");
  triggers_.resize(lines);
  axioms_.resize(lines);
}

// Leaves a gap after each old list, for the lines that `node` counts. Lists that have outgrown
// their place move to the end of the array, and get room in proportion to their length.
void ConceptGraph::Widen(Node& node, const Node& old) {
  const uint32_t length = old.bounds.back() - old.bounds.front();
  const uint32_t more = std::accumulate(node.bounds.begin(), node.bounds.end(), uint32_t{0});
  node.growing = false;
  if (more <= node.room) {
    node.room -= more;
    node.bounds[0] = old.bounds[0];
  } else {
    abandoned_ += length + node.room;
    node.room = std::min<uint32_t>(length / 8, UINT16_MAX);
    node.bounds[0] = triggers_.size();
    Resize(triggers_.size() + length + more + node.room);
  }
  uint32_t end = node.bounds[0] + length + more;
  for (size_t list = kLists; list-- > 0;) {
    end -= node.bounds[list + 1];
    node.bounds[list + 1] = end;
    const uint32_t count = old.bounds[list + 1] - old.bounds[list];
    end -= count;
    MoveLines(old.bounds[list], end, count);
  }
}

void ConceptGraph::MoveLines(uint32_t from, uint32_t to, uint32_t count) {
  if (from == to || count == 0) return;
  std::memmove(&triggers_[to], &triggers_[from], count * sizeof(Trigger));
  std::memmove(&axioms_[to], &axioms_[from], count * sizeof(AxiomId));
}

void ConceptGraph::NoteBearer(ConceptId bearer, AxiomId axiom) {
  constexpr size_t kFewBearers = 16;
  if (!axiom || axiom == kShortcut) return;
  while (bearers_->size() <= axiom.index()) bearers_->Add({});
  bearers_->Change(axiom.index(), [&](std::vector<ConceptId>& row) {
    if (row.size() > kFewBearers || std::ranges::count(row, bearer) == 0) row.push_back(bearer);
  });
}

std::vector<ConceptId> ConceptGraph::BearersOf(AxiomId axiom) {
  if (!bearers_) {
    const auto for_each_line = [&](auto visit) {
      for (size_t index = 0; index < nodes_.size(); ++index) {
        for (uint32_t at = nodes_[index].bounds.front(); at < nodes_[index].bounds.back(); ++at) {
          if (axioms_[at] && axioms_[at] != kShortcut) visit(axioms_[at].index(), ConceptId(index));
        }
      }
    };
    size_t count = 0;
    for_each_line([&](size_t row, ConceptId /*bearer*/) { count = std::max(count, row + 1); });
    bearers_.emplace(Rows<ConceptId>::Group(count, for_each_line));
  }
  if (axiom.index() >= bearers_->size()) return {};
  const std::span<const ConceptId> row = (*bearers_)[axiom.index()];
  std::vector<ConceptId> bearers(row.begin(), row.end());
  SortUnique(bearers);
  return bearers;
}

void ConceptGraph::Remove(AxiomId axiom) {
  const std::vector<ConceptId> bearers = BearersOf(axiom);
  if (bearers.empty()) return;
  for (const ConceptId bearer : bearers) {
    Node& node = nodes_[bearer.index()];
    for (uint32_t at = node.bounds.back(); at-- > node.bounds.front();) {
      if (axioms_[at] != axiom) continue;
      MoveLines(at + 1, at, node.bounds.back() - at - 1);
      for (uint32_t& bound : node.bounds) bound -= bound > at ? 1 : 0;
      node.room < UINT16_MAX ? ++node.room : ++abandoned_;
    }
  }
  // A row may name more bearers than there are, so one from the first table stays as it is.
  bearers_->Revert(axiom.index());
}

void ConceptGraph::Compact() {
  const RawVector<Trigger> triggers = std::exchange(triggers_, {});
  const RawVector<AxiomId> axioms = std::exchange(axioms_, {});
  for (Node& node : nodes_) {
    const uint32_t first = node.bounds.front();
    const uint32_t last = node.bounds.back();
    for (uint32_t& bound : node.bounds) bound = bound - first + triggers_.size();
    node.room = 0;
    triggers_.insert(triggers_.end(), triggers.begin() + first, triggers.begin() + last);
    axioms_.insert(axioms_.end(), axioms.begin() + first, axioms.begin() + last);
  }
  abandoned_ = 0;
}

}  // namespace elsat::el
