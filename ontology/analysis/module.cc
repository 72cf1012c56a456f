#include "elsat/ontology/analysis/module.h"

#include <absl/container/flat_hash_set.h>

#include <algorithm>
#include <deque>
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

std::vector<TermId> EntitiesIn(const Terms& terms, TermId term) {
  std::vector<TermId> parts = PartsOf(terms, term);
  std::erase_if(parts, [&](TermId part) { return !IsEntity(terms.kind(part)); });
  return parts;
}

class Locality {
 public:
  Locality(const Terms& terms, bool full) : terms_(terms), outside_(full ? kFull : kEmpty) {}

  // Adds to the signature, and returns whether the name is new.
  bool Add(TermId name) { return signature_.insert(name).second; }

  bool IsLocal(TermId axiom) {
    extents_.clear();
    const std::vector<Extent> parts = ExtentsIn(axiom);
    const auto count = [&](Extent extent) -> size_t { return std::ranges::count(parts, extent); };
    switch (terms_.kind(axiom)) {
      case kSubClassOf:
      case kSubObjectPropertyOf:
      case kObjectPropertyDomain:
      case kObjectPropertyRange:
      case kSubDataPropertyOf:
      case kDataPropertyDomain:
      case kDataPropertyRange:
        return parts[0] == kEmpty || parts[1] == kFull;
      case kEquivalentClasses:
      case kEquivalentObjectProperties:
      case kEquivalentDataProperties:
      case kInverseObjectProperties:
      case kSymmetricObjectProperty:
      case kTransitiveObjectProperty:
        return count(kEmpty) == parts.size() || count(kFull) == parts.size();
      case kDisjointClasses:
      case kDisjointObjectProperties:
      case kDisjointDataProperties:
        return count(kEmpty) + 1 >= parts.size();
      case kDisjointUnion:
        return count(kEmpty) == parts.size();
      case kFunctionalObjectProperty:
      case kInverseFunctionalObjectProperty:
      case kIrreflexiveObjectProperty:
      case kAsymmetricObjectProperty:
      case kNegativeObjectPropertyAssertion:
      case kFunctionalDataProperty:
      case kNegativeDataPropertyAssertion:
      case kHasKey:
        return parts[0] == kEmpty;
      case kDatatypeDefinition:
        return !signature_.contains(terms_.operand(axiom, 0));
      case kReflexiveObjectProperty:
      case kClassAssertion:
      case kObjectPropertyAssertion:
      case kDataPropertyAssertion:
        return parts[0] == kFull;
      default:
        return false;
    }
  }

  // Of a class or a property expression, or rdfs:Literal. All else is open. As the signature grows,
  // it can only change to open.
  Extent ExtentOf(TermId term) {
    if (term <= kRdfsLiteral) {
      return term == kNothing || term == kBottomObjectProperty || term == kBottomDataProperty
                 ? kEmpty
                 : kFull;
    }
    const Kind kind = terms_.kind(term);
    if (kind == kClass || kind == kObjectProperty || kind == kDataProperty) {
      return signature_.contains(term) ? kOpen : outside_;
    }
    if (IsLeaf(kind)) return kOpen;
    if (const auto known = extents_.find(term); known != extents_.end()) return known->second;
    const Extent extent = Compose(kind, ExtentsIn(term), term);
    return extents_[term] = extent;
  }

 private:
  std::vector<Extent> ExtentsIn(TermId term) {
    std::vector<Extent> parts;
    for (const TermId operand : terms_.operands(term)) parts.push_back(ExtentOf(operand));
    return parts;
  }

  Extent Compose(Kind kind, const std::vector<Extent>& parts, TermId term) const {
    // A model may have a single element, so no count above one is ever sure.
    const auto at_least = [&](uint64_t more) {
      const uint64_t count = terms_.number(terms_.operand(term, 0)) + more;
      return count == 0 ? kFull : std::min({parts[1], parts[2], count == 1 ? kFull : kOpen});
    };
    switch (kind) {
      case kObjectInverseOf:
      case kObjectPropertyChain:
      case kObjectIntersectionOf:
      case kObjectSomeValuesFrom:
      case kObjectHasSelf:
        return std::ranges::min(parts);
      case kObjectHasValue:
      case kDataHasValue:
        return parts[0];
      case kObjectUnionOf:
        return std::ranges::max(parts);
      case kObjectComplementOf:
        return Complement(parts[0]);
      case kObjectAllValuesFrom:
      case kDataAllValuesFrom:
        return std::max(Complement(parts[0]), parts.back());
      case kDataSomeValuesFrom:
        return std::ranges::min(parts);
      case kObjectMinCardinality:
      case kDataMinCardinality:
        return at_least(0);
      case kObjectMaxCardinality:
      case kDataMaxCardinality:
        return Complement(at_least(1));
      case kObjectExactCardinality:
      case kDataExactCardinality:
        return std::min(at_least(0), Complement(at_least(1)));
      default:
        return kOpen;
    }
  }

  const Terms& terms_;
  const Extent outside_;
  absl::flat_hash_set<TermId> signature_;
  absl::flat_hash_map<TermId, Extent> extents_;  // of the parts of one axiom
};

}  // namespace

Modules::Modules(const Ontology& ontology, std::span<const AxiomId> axioms,
                 Cancellation cancellation, bool full)
    : ontology_(ontology), cancellation_(std::move(cancellation)), full_(full) {
  Locality locality(ontology_.terms(), full);
  for (const AxiomId axiom : axioms) {
    cancellation_.ThrowIfCancelled();
    const TermId term = ontology_.term(axiom);
    if (!locality.IsLocal(term)) never_local_.push_back(axiom);
    // An inclusion waits for its subclass alone, unless its superclass can make it local too.
    const bool waits = !full && ontology_.terms().kind(term) == kSubClassOf &&
                       locality.ExtentOf(ontology_.terms().operand(term, 1)) != kFull;
    const TermId sub = waits ? ontology_.terms().operand(term, 0) : TermId();
    if (sub && ontology_.terms().kind(sub) == kClass && sub != kThing) {
      users_[sub].push_back(axiom);
      continue;
    }
    for (const TermId name : EntitiesIn(ontology_.terms(), term)) users_[name].push_back(axiom);
  }
}

std::vector<AxiomId> Modules::Around(std::span<const TermId> seeds, std::span<const AxiomId> absent,
                                     size_t limit) const {
  const Terms& terms = ontology_.terms();
  Locality locality(terms, full_);
  std::deque<AxiomId> pending(never_local_.begin(), never_local_.end());
  const auto widen = [&](TermId term) {
    for (const TermId name : EntitiesIn(terms, term)) {
      const auto users = users_.find(name);
      if (!locality.Add(name) || users == users_.end()) continue;
      for (const AxiomId axiom : users->second) {
        const TermId user = ontology_.term(axiom);
        const bool steps =
            terms.kind(user) == kSubClassOf && !IsLeaf(terms.kind(terms.operand(user, 1)));
        steps || terms.kind(user) >= kClassAssertion ? pending.push_back(axiom)
                                                     : pending.push_front(axiom);
      }
    }
  };
  std::ranges::for_each(seeds, widen);
  std::vector<AxiomId> module;
  absl::flat_hash_set<AxiomId> passed(absent.begin(), absent.end());
  while (!pending.empty() && module.size() < limit) {
    cancellation_.ThrowIfCancelled();
    const AxiomId axiom = pending.front();
    pending.pop_front();
    if (passed.contains(axiom) || locality.IsLocal(ontology_.term(axiom))) continue;
    passed.insert(module.emplace_back(axiom));
    widen(ontology_.term(axiom));
  }
  return module;
}

std::vector<AxiomId> Modules::Extract(const Ontology& ontology, std::span<const AxiomId> axioms,
                                      std::span<const TermId> seeds, Method method,
                                      const Cancellation& cancellation) {
  const Modules modules(ontology, axioms, cancellation, method == Method::kTop);
  std::vector<AxiomId> module = method == Method::kStar ? modules.Of(seeds) : modules.Around(seeds);
  std::ranges::sort(module);
  return module;
}

std::vector<AxiomId> Modules::Of(std::span<const TermId> seeds) const {
  std::vector<AxiomId> module = Around(seeds);
  for (bool full = true;; full = !full) {
    std::vector<AxiomId> smaller = Modules(ontology_, module, cancellation_, full).Around(seeds);
    if (smaller.size() == module.size()) break;
    module = std::move(smaller);
  }
  std::ranges::sort(module);
  return module;
}

}  // namespace elsat
