#include "elsat/reasoner/entailment/rolling_up.h"

#include <algorithm>
#include <map>

#include "elsat/base/rows.h"
#include "elsat/ontology/limits.h"
#include "elsat/ontology/parts.h"

namespace elsat {
namespace {

using enum Kind;

class Forest {
 public:
  Forest(std::span<const TermId> axioms, Terms& terms) : axioms_(axioms), terms_(terms) {
    for (size_t at = 0; at < axioms.size(); ++at) {
      const Kind kind = terms.kind(axioms[at]);
      if (kind != kClassAssertion && kind != kObjectPropertyAssertion &&
          kind != kDataPropertyAssertion) {
        continue;
      }
      if (const TermId subject = Anonymous(at, 1)) nodes_[subject].statements.push_back(at);
      if (const TermId object = Anonymous(at, 2)) ++nodes_[object].edges_in;
    }
  }

  std::vector<TermId> RollUp() {
    std::vector<TermId> rolled(axioms_.begin(), axioms_.end());
    const auto replace = [&](TermId whole) {
      for (const size_t at : members_) rolled[at] = whole;
    };
    for (const auto& [individual, node] : nodes_) {
      if (node.edges_in != 0) continue;
      members_.clear();
      if (const TermId tree = Description(individual, 0)) {
        const TermId exists = terms_.Make(kObjectSomeValuesFrom, {kTopObjectProperty, tree});
        replace(terms_.Make(kSubClassOf, {kThing, exists}));
      }
    }
    for (size_t at = 0; at < axioms_.size(); ++at) {
      if (terms_.kind(axioms_[at]) != kObjectPropertyAssertion) continue;
      if (Anonymous(at, 1) || !Anonymous(at, 2)) continue;
      members_.clear();
      if (const TermId tree = Said(at, 0)) {
        replace(terms_.Make(kClassAssertion, {tree, terms_.operand(axioms_[at], 1)}));
      }
    }
    return rolled;
  }

 private:
  struct Node {
    std::vector<size_t> statements;  // the assertions whose subject it is
    size_t edges_in = 0;
  };

  TermId Anonymous(size_t at, size_t position) const {
    const std::span<const TermId> operands = terms_.operands(axioms_[at]);
    return position < operands.size() && terms_.kind(operands[position]) == kAnonymousIndividual
               ? operands[position]
               : TermId();
  }

  // What an assertion says of its subject. These two give none if what hangs below is no tree.
  TermId Said(size_t at, size_t depth) {
    members_.push_back(at);
    const TermId first = terms_.operand(axioms_[at], 0);
    if (terms_.kind(axioms_[at]) == kClassAssertion) return first;
    const TermId object = terms_.operand(axioms_[at], 2);
    if (terms_.kind(object) == kLiteral) return terms_.Make(kDataHasValue, {first, object});
    if (!Anonymous(at, 2)) return terms_.Make(kObjectHasValue, {first, object});
    const TermId filler = Description(object, depth + 2);
    return filler ? terms_.Make(kObjectSomeValuesFrom, {first, filler}) : TermId();
  }

  TermId Description(TermId individual, size_t depth) {
    const Node& node = nodes_.at(individual);
    if (node.edges_in > 1 || depth > kMaxNesting) return {};
    std::vector<TermId> conjuncts;
    for (const size_t at : node.statements) {
      if (!conjuncts.emplace_back(Said(at, depth))) return {};
    }
    if (conjuncts.size() > 1) return terms_.Make(kObjectIntersectionOf, conjuncts);
    return conjuncts.empty() ? kThing : conjuncts[0];
  }

  std::span<const TermId> axioms_;
  Terms& terms_;
  std::map<TermId, Node> nodes_;
  std::vector<size_t> members_;  // the assertions of the tree that is being rolled up
};

}  // namespace

std::vector<TermId> RollUp(std::span<const TermId> axioms, Terms& terms) {
  std::vector<TermId> distinct(axioms.begin(), axioms.end());
  SortUnique(distinct);
  const std::vector<TermId> replacements = Forest(distinct, terms).RollUp();
  std::vector<TermId> rolled;
  for (const TermId axiom : axioms) {
    rolled.push_back(replacements[std::ranges::lower_bound(distinct, axiom) - distinct.begin()]);
  }
  return rolled;
}

bool HasAnonymousIndividual(const Terms& terms, TermId term) {
  return std::ranges::any_of(PartsOf(terms, term),
                             [&](TermId part) { return terms.kind(part) == kAnonymousIndividual; });
}

}  // namespace elsat
