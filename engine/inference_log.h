// Keeps every inference that one worker makes.
#pragma once

#include <algorithm>
#include <compare>
#include <cstddef>
#include <cstdint>
#include <deque>
#include <optional>
#include <span>
#include <vector>

#include "elsat/base/id.h"

namespace elsat {

template <typename Assertion>
struct Inference {
  Assertion conclusion;
  uint32_t rule;
  uint32_t premise_count;
  uint32_t axiom_count;
  const Assertion* first_premise;
  const AxiomId* first_axiom;

  std::span<const Assertion> premises() const { return {first_premise, premise_count}; }
  std::span<const AxiomId> axioms() const { return {first_axiom, axiom_count}; }

  // By content, so that the order does not depend on which worker made an inference, or when.
  friend bool operator<(const Inference& a, const Inference& b) {
    if (a.conclusion != b.conclusion) return a.conclusion < b.conclusion;
    if (a.rule != b.rule) return a.rule < b.rule;
    if (!std::ranges::equal(a.axioms(), b.axioms())) {
      return std::ranges::lexicographical_compare(a.axioms(), b.axioms());
    }
    return std::ranges::lexicographical_compare(a.premises(), b.premises());
  }
};

// The log of a recording saturation. What it holds never moves.
template <typename Assertion>
class InferenceLog {
 public:
  static constexpr bool kRecording = true;

  template <typename... Premises>
  void Record(const Assertion& conclusion, uint32_t rule, AxiomId axiom,
              const Premises&... premises) {
    cited_.clear();
    (Cite(premises), ...);
    RecordFrom(conclusion, rule, std::span(&axiom, axiom ? 1 : 0), cited_);
  }

  void RecordFrom(const Assertion& conclusion, uint32_t rule, std::span<const AxiomId> axioms,
                  std::span<const Assertion> premises) {
    inferences_.push_back({conclusion, rule, static_cast<uint32_t>(premises.size()),
                           static_cast<uint32_t>(axioms.size()), Keep(premises, premises_),
                           Keep(axioms, axioms_)});
  }

  const std::deque<Inference<Assertion>>& inferences() const { return inferences_; }

 private:
  void Cite(const Assertion& premise) { cited_.push_back(premise); }
  void Cite(const std::optional<Assertion>& premise) {
    if (premise) cited_.push_back(*premise);
  }

  template <typename Item>
  static const Item* Keep(std::span<const Item> items, std::vector<std::vector<Item>>& blocks) {
    constexpr size_t kBlockSize = 2048;
    if (blocks.empty() || blocks.back().size() + items.size() > blocks.back().capacity()) {
      blocks.emplace_back().reserve(std::max(kBlockSize, items.size()));
    }
    std::vector<Item>& block = blocks.back();
    block.insert(block.end(), items.begin(), items.end());
    return block.data() + (block.size() - items.size());
  }

  std::deque<Inference<Assertion>> inferences_;
  std::vector<std::vector<Assertion>> premises_;
  std::vector<std::vector<AxiomId>> axioms_;
  std::vector<Assertion> cited_;
};

}  // namespace elsat
