#include "elsat/rules/calculi/el/index/concept_graph.h"

#include <algorithm>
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

// A counting sort. A concept whose lists grow moves them to the end of the array.
std::vector<ConceptId> ConceptGraph::Commit() {
  SplitConjunctions();
  const std::vector<Pending> pending = std::exchange(pending_, {});
  if (triggers_.size() + abandoned_ + 2 * pending.size() >= UINT32_MAX) {
    throw Undecided("the ontology has more than 2^31 parts");
  }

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
  size_t total = triggers_.size() + pending.size();
  for (const auto& [id, old] : moving) total += old.bounds.back() - old.bounds.front();
  auto end = static_cast<uint32_t>(triggers_.size());
  triggers_.resize(total);
  axioms_.resize(total);
  const auto place = [&](Node& node, const Node& old) {
    node.growing = false;
    node.bounds[0] = end;
    for (size_t list = 0; list < kLists; ++list) {
      for (uint32_t at = old.bounds[list]; at < old.bounds[list + 1]; ++at, ++end, ++abandoned_) {
        triggers_[end] = triggers_[at];
        axioms_[end] = axioms_[at];
      }
      end += std::exchange(node.bounds[list + 1], end);
    }
  };
  for (const auto& [id, old] : moving) place(nodes_[id.index()], old);
  for (; committed_ < size(); ++committed_) place(nodes_[committed_], Node());
  for (const Pending& line : pending) {
    const uint32_t at = nodes_[line.on.index()].bounds[static_cast<size_t>(line.list) + 1]++;
    triggers_[at] = line.trigger;
    axioms_[at] = line.axiom;
  }

  if (abandoned_ > triggers_.size() / 2) Compact();
  SortUnique(touched);
  return touched;
}

void ConceptGraph::Compact() {
  const std::vector<Trigger> triggers = std::exchange(triggers_, {});
  const std::vector<AxiomId> axioms = std::exchange(axioms_, {});
  for (Node& node : nodes_) {
    const uint32_t first = node.bounds.front();
    const uint32_t last = node.bounds.back();
    for (uint32_t& bound : node.bounds) bound = bound - first + triggers_.size();
    triggers_.insert(triggers_.end(), triggers.begin() + first, triggers.begin() + last);
    axioms_.insert(axioms_.end(), axioms.begin() + first, axioms.begin() + last);
  }
  abandoned_ = 0;
}

}  // namespace elsat::el
