#include "elsat/reasoner/taxonomy/skeleton.h"

#include <algorithm>
#include <atomic>
#include <utility>

#include "elsat/base/components.h"
#include "elsat/ontology/analysis/told_parents.h"

namespace elsat {
namespace {

bool IsBetweenClasses(const Terms& terms, TermId axiom) {
  return std::ranges::all_of(terms.operands(axiom),
                             [&](TermId operand) { return terms.kind(operand) == Kind::kClass; });
}

// For each term, whether it is an operand of anything but a declaration or an inclusion of names.
std::vector<uint8_t> Mentioned(const Terms& terms, const Workers& workers) {
  std::vector<uint8_t> mentioned(terms.size());
  mentioned[kThing.index()] = mentioned[kNothing.index()] = 1;
  workers.ForEachRange(terms.size(), 1 << 16, [&](size_t begin, size_t end, int /*worker*/) {
    for (size_t index = begin; index < end; ++index) {
      const TermId term(index);
      const Kind kind = terms.kind(term);
      if (kind == Kind::kDeclaration) continue;
      if (kind == Kind::kSubClassOf && IsBetweenClasses(terms, term)) continue;
      for (const TermId operand : terms.operands(term)) {
        const std::atomic_ref mark(mentioned[operand.index()]);
        if (mark.load(std::memory_order_relaxed) == 0) mark.store(1, std::memory_order_relaxed);
      }
    }
  });
  return mentioned;
}

}  // namespace

Skeleton::Skeleton(const LogicInput& input, bool read_off) {
  const std::vector<TermId>& classes = input.signature.classes;
  for (size_t at = 0; at < classes.size(); ++at) stand_ins_.emplace_back(at);
  if (!read_off) {
    essential_.swap(stand_ins_);
    return;
  }
  parents_.resize(classes.size());
  const std::vector<uint8_t> mentioned = Mentioned(input.ontology.terms(), input.workers);
  const Rows<ClassId> told = ToldParents(input.ontology, input.signature, input.axioms);
  const Rows<ClassId> components = StrongComponents<ClassId>(told, stand_ins_);

  std::vector<bool> bears(classes.size());  // a child that is no twig
  for (size_t at = components.size(); at-- > 0;) {
    const std::span<const ClassId> members = components[at];
    const ClassId first = std::ranges::min(members);
    const std::span<const ClassId> parents = told[first.index()];
    if (members.size() == 1 && parents.size() == 1 && parents[0] != first &&
        !bears[first.index()] && mentioned[classes[first.index()].index()] == 0) {
      parents_[first.index()] = parents[0];
      twigs_.push_back(first);
      continue;
    }
    for (const ClassId member : members) {
      stand_ins_[member.index()] = first;
      for (const ClassId parent : told[member.index()]) bears[parent.index()] = true;
    }
  }
  std::ranges::reverse(twigs_);
  essential_ = ClassesDepthFirst(input.ontology, input.signature, input.axioms);
  std::erase_if(essential_,
                [&](ClassId named) { return StandIn(named) != named || ParentOf(named); });
}

}  // namespace elsat
