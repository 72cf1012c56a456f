// Copies terms from one table to another.
#pragma once

#include <vector>

#include "elsat/ontology/terms.h"

namespace elsat {

class TermCopier {
 public:
  TermCopier(const Terms& from, Terms& to) : from_(from), to_(to) {}

  // The recursion is as deep as terms are nested, which the readers limit.
  TermId Copy(TermId term) {
    if (term.index() >= copies_.size()) copies_.resize(from_.size());
    if (copies_[term.index()]) return copies_[term.index()];
    std::vector<TermId> operands;
    for (const TermId operand : from_.operands(term)) operands.push_back(Copy(operand));
    const Kind kind = from_.kind(term);
    return copies_[term.index()] = kind == Kind::kNumber ? to_.Number(from_.number(term))
                                   : IsLeaf(kind)        ? to_.Leaf(kind, from_.text(term))
                                                         : to_.Make(kind, operands);
  }

 private:
  const Terms& from_;
  Terms& to_;
  std::vector<TermId> copies_;
};

}  // namespace elsat
