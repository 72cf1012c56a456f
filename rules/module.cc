#include "elsat/rules/module.h"

#include <absl/container/flat_hash_map.h>
#include <absl/container/flat_hash_set.h>

#include <algorithm>
#include <utility>

#include "elsat/ontology/parts.h"

namespace elsat {
namespace {

using enum Kind;

enum class Extent : uint8_t { kEmpty, kOpen, kFull };
using enum Extent;

Extent Complement(Extent extent) {
  return extent == kOpen ? kOpen : extent == kFull ? kEmpty : kFull;
}

class Locality {
 public:
  Locality(const Ontology& ontology, Extent outside)
      : ontology_(ontology), terms_(ontology.terms()), outside_(outside) {}

  std::vector<AxiomId> Extract(std::span<const AxiomId> axioms, Inclusion goal) && {
    absl::flat_hash_map<TermId, std::vector<size_t>> users;
    std::vector<size_t> pending;
    for (size_t at = 0; at < axioms.size(); ++at) {
      for (const TermId name : NamesIn(ontology_.term(axioms[at]))) users[name].push_back(at);
      pending.push_back(at);
    }
    const auto widen = [&](TermId term) {
      for (const TermId name : NamesIn(term)) {
        if (!signature_.insert(name).second) continue;
        pending.insert(pending.end(), users[name].begin(), users[name].end());
      }
    };
    widen(goal.sub);
    widen(goal.super);
    std::vector<bool> taken(axioms.size());
    std::vector<AxiomId> module;
    for (size_t next = 0; next < pending.size(); ++next) {
      const size_t at = pending[next];
      if (taken[at] || IsLocal(ontology_.term(axioms[at]))) continue;
      taken[at] = true;
      module.push_back(axioms[at]);
      widen(ontology_.term(axioms[at]));
    }
    std::ranges::sort(module);
    return module;
  }

 private:
  std::vector<TermId> NamesIn(TermId term) const {
    std::vector<TermId> parts = PartsOf(terms_, term);
    std::erase_if(parts, [&](TermId part) { return !IsEntity(terms_.kind(part)); });
    return parts;
  }

  // Of a class or an object property expression. All else is open.
  Extent ExtentOf(TermId term) {
    if (term <= kBottomObjectProperty) {
      return term == kThing || term == kTopObjectProperty ? kFull : kEmpty;
    }
    const Kind kind = terms_.kind(term);
    if (kind == kClass || kind == kObjectProperty)
      return signature_.contains(term) ? kOpen : outside_;
    if (const auto known = extents_.find(term); known != extents_.end()) return known->second;
    const Extent extent = Compose(kind, ExtentsIn(term), term);
    return extents_[term] = extent;
  }

  std::vector<Extent> ExtentsIn(TermId term) {
    std::vector<Extent> parts;
    for (const TermId operand : terms_.operands(term)) parts.push_back(ExtentOf(operand));
    return parts;
  }

  Extent Compose(Kind kind, const std::vector<Extent>& parts, TermId term) const {
    switch (kind) {
      case kObjectInverseOf:
      case kObjectPropertyChain:
      case kObjectIntersectionOf:
      case kObjectSomeValuesFrom:
      case kObjectHasValue:
      case kObjectHasSelf:
        return std::ranges::min(parts);
      case kObjectUnionOf:
        return std::ranges::max(parts);
      case kObjectComplementOf:
        return Complement(parts[0]);
      case kObjectAllValuesFrom:
        return std::max(Complement(parts[0]), parts[1]);
      case kObjectMinCardinality:
        return terms_.number(terms_.operand(term, 0)) == 0 ? kFull : std::ranges::min(parts);
      case kObjectMaxCardinality:
        return Complement(std::ranges::min(parts));
      default:
        return kOpen;
    }
  }

  bool IsLocal(TermId axiom) {
    extents_.clear();
    const std::vector<Extent> parts = ExtentsIn(axiom);
    const auto count = [&](Extent extent) -> size_t { return std::ranges::count(parts, extent); };
    switch (terms_.kind(axiom)) {
      case kSubClassOf:
      case kSubObjectPropertyOf:
      case kObjectPropertyDomain:
      case kObjectPropertyRange:
        return parts[0] == kEmpty || parts[1] == kFull;
      case kEquivalentClasses:
      case kEquivalentObjectProperties:
      case kInverseObjectProperties:
      case kSymmetricObjectProperty:
      case kTransitiveObjectProperty:
        return count(kEmpty) == parts.size() || count(kFull) == parts.size();
      case kDisjointClasses:
      case kDisjointObjectProperties:
        return count(kEmpty) + 1 >= parts.size();
      case kDisjointUnion:
        return count(kEmpty) == parts.size();
      case kFunctionalObjectProperty:
      case kInverseFunctionalObjectProperty:
      case kIrreflexiveObjectProperty:
      case kAsymmetricObjectProperty:
      case kNegativeObjectPropertyAssertion:
        return parts[0] == kEmpty;
      case kReflexiveObjectProperty:
      case kClassAssertion:
      case kObjectPropertyAssertion:
        return parts[0] == kFull;
      default:
        return false;
    }
  }

  const Ontology& ontology_;
  const Terms& terms_;
  const Extent outside_;
  absl::flat_hash_set<TermId> signature_;
  absl::flat_hash_map<TermId, Extent> extents_;  // of the parts of one axiom
};

}  // namespace

std::vector<AxiomId> ModuleOf(const Ontology& ontology, std::span<const AxiomId> axioms,
                              Inclusion goal) {
  std::vector<AxiomId> module(axioms.begin(), axioms.end());
  for (size_t before = SIZE_MAX; std::exchange(before, module.size()) != module.size();) {
    for (const Extent outside : {kEmpty, kFull}) {
      module = Locality(ontology, outside).Extract(module, goal);
    }
  }
  return module;
}

}  // namespace elsat
