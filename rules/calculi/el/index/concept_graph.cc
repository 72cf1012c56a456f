#include "elsat/rules/calculi/el/index/concept_graph.h"

#include <algorithm>
#include <cstring>
#include <numeric>
#include <utility>

#include "elsat/base/error.h"
#include "elsat/base/rows.h"

namespace elsat::el {

void ConceptGraph::Reserve(size_t terms) {
  nodes_.reserve(terms);
  meanings_.reserve(terms);
  popularity_.reserve(terms);
  pending_.reserve(2 * terms);
  conjunctions_.reserve(terms / 4);
  conjuncts_.reserve(terms);
}

ConceptId ConceptGraph::Add(Meaning meaning, Nature nature) {
  if (size() >= (size_t{1} << 31)) throw Undecided("the ontology has more than 2^31 concepts");
  nodes_.push_back({.nature = nature});
  meanings_.push_back(meaning);
  popularity_.push_back(0);
  return ConceptId(size() - 1);
}

void ConceptGraph::AddConjunction(std::span<const ConceptId> operands, ConceptId result,
                                  AxiomId axiom) {
  conjunctions_.push_back({static_cast<uint32_t>(conjuncts_.size()),
                           static_cast<uint32_t>(operands.size()), result, axiom});
  conjuncts_.insert(conjuncts_.end(), operands.begin(), operands.end());
  for (const ConceptId operand : operands) ++popularity_[operand.index()];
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
void ConceptGraph::SplitConjunctions() {
  for (const Conjunction& conjunction : std::exchange(conjunctions_, {})) {
    std::span<ConceptId> operands(&conjuncts_[conjunction.first], conjunction.count);
    std::ranges::sort(operands, {}, [&](ConceptId operand) {
      return std::pair(popularity_[operand.index()], operand);
    });
    operands = operands.first(std::unique(operands.begin(), operands.end()) - operands.begin());
    ConceptId so_far = operands[0];
    if (operands.size() == 1) {
      AddTold(so_far, conjunction.result, conjunction.axiom);
      continue;
    }
    for (const ConceptId next : operands.subspan(1, operands.size() - 2)) {
      const auto [partial, fresh] = partials_.try_emplace({so_far, next});
      if (fresh) {
        partial->second = Add(Meaning::And(so_far, next), Nature::kPartial);
        AddPair(so_far, next, partial->second, AxiomId());
      }
      so_far = partial->second;
    }
    AddPair(so_far, operands.back(), conjunction.result, conjunction.axiom);
  }
  conjuncts_ = std::vector<ConceptId>();
}

void ConceptGraph::AddPair(ConceptId rarer, ConceptId commoner, ConceptId result, AxiomId axiom) {
  AddTrigger(rarer, List::kCommoner, {commoner.index(), result}, axiom);
  AddTrigger(commoner, List::kRarer, {rarer.index(), result}, axiom);
}

// A counting sort, which leaves the lists of older concepts where they are if there is room.
std::vector<ConceptId> ConceptGraph::Commit() {
  SplitConjunctions();
  const std::vector<Pending> pending = std::exchange(pending_, {});

  // First `bounds[list + 1]` counts the new lines of a list.
  std::vector<std::pair<ConceptId, Node>> moving;
  std::vector<ConceptId> touched;
  for (const Pending& line : pending) {
    Node& node = nodes_[line.on.index()];
    if (line.on.index() < committed_) {
      if (line.list != List::kRarer) touched.push_back(line.on);
      if (!std::exchange(node.growing, true)) {
        moving.emplace_back(line.on, node);
        node.bounds = {};
      }
    }
    ++node.bounds[static_cast<size_t>(line.list) + 1];
  }

  // Then it is where the next one goes, which in the end is where the list ends.
  for (const auto& [id, old] : moving) Widen(nodes_[id.index()], old);
  size_t end = triggers_.size();
  for (; committed_ < size(); ++committed_) {
    Node& node = nodes_[committed_];
    node.bounds[0] = end;
    for (size_t list = 0; list < kLists; ++list) end += std::exchange(node.bounds[list + 1], end);
  }
  Resize(end);
  for (const Pending& line : pending) {
    const uint32_t at = nodes_[line.on.index()].bounds[static_cast<size_t>(line.list) + 1]++;
    triggers_[at] = line.trigger;
    axioms_[at] = line.axiom;
    if (bearers_) NoteBearer(line.on, line.axiom);
  }

  if (abandoned_ > triggers_.size() / 2) Compact();
  SortUnique(touched);
  return touched;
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
      for (size_t index = 0; index < committed_; ++index) {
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
  const std::vector<Trigger> triggers = std::exchange(triggers_, {});
  const std::vector<AxiomId> axioms = std::exchange(axioms_, {});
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
