// Positive Boolean formulas with shared parts: the transitions of alternating automata.
#pragma once

#include <cstdint>
#include <utility>
#include <vector>

#include "elsat/base/id.h"

namespace elsat {

using FormulaId = Id<struct FormulaTag>;
inline constexpr FormulaId kFalseFormula{0};
inline constexpr FormulaId kTrueFormula{1};

enum class Connective : uint8_t { kAtom, kAnd, kOr };

// A formula comes after its operands.
template <typename Atom>
class Formulas {
 public:
  struct Node {
    Connective connective;
    std::vector<FormulaId> operands;
    Atom atom;
  };

  size_t size() const { return nodes_.size(); }
  const Node& operator[](FormulaId formula) const { return nodes_[formula.index()]; }

  FormulaId Of(Atom atom) { return Add({Connective::kAtom, {}, std::move(atom)}); }
  FormulaId And(std::vector<FormulaId> parts) { return Join(Connective::kAnd, std::move(parts)); }
  FormulaId Or(std::vector<FormulaId> parts) { return Join(Connective::kOr, std::move(parts)); }

  FormulaId Join(Connective connective, std::vector<FormulaId> parts) {
    const FormulaId neutral = connective == Connective::kAnd ? kTrueFormula : kFalseFormula;
    std::erase(parts, neutral);
    for (const FormulaId part : parts) {
      if (part <= kTrueFormula) return part;
    }
    if (parts.size() < 2) return parts.empty() ? neutral : parts[0];
    return Add({connective, std::move(parts), {}});
  }

 private:
  FormulaId Add(Node node) {
    nodes_.push_back(std::move(node));
    return FormulaId(nodes_.size() - 1);
  }

  std::vector<Node> nodes_ = {{Connective::kOr, {}, {}}, {Connective::kAnd, {}, {}}};
};

}  // namespace elsat
