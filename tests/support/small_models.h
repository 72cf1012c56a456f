// Small interpretations, and the truth of axioms in them: an oracle that shares nothing with any
// logic. What follows from some axioms is true in every interpretation in which they are.
#pragma once

#include <algorithm>
#include <array>
#include <bit>
#include <map>
#include <random>
#include <stdexcept>
#include <string>

#include "elsat/ontology/terms.h"

namespace elsat {

// Each name gets a random meaning when it is first met. Literals are elements too.
class SmallModel {
 public:
  using Set = unsigned;
  using Relation = std::array<Set, 3>;  // the successors of each element

  SmallModel(const Terms& terms, unsigned seed)
      : terms_(terms), random_(seed), size_(1 + seed % 3) {}

  bool Includes(TermId sub, TermId super) { return (Extent(sub) & ~Extent(super)) == 0; }

  bool Holds(TermId axiom) {
    using enum Kind;
    const std::span<const TermId> o = terms_.operands(axiom);
    const Kind kind = terms_.kind(axiom);
    const auto pairs = [&](std::span<const TermId> all, auto holds) {
      for (size_t i = 0; i < all.size(); ++i) {
        for (size_t j = 0; j < i; ++j) {
          if (!holds(Extent(all[i]), Extent(all[j]))) return false;
        }
      }
      return true;
    };
    const auto apart = [](Set a, Set b) { return (a & b) == 0; };
    const auto each = [&](auto holds) { return Where(holds) == All(); };
    switch (kind) {
      case kSubClassOf:
        return Includes(o[0], o[1]);
      case kClassAssertion:
        return Includes(o[1], o[0]);
      case kEquivalentClasses:
      case kSameIndividual:
        return pairs(o, std::equal_to());
      case kDisjointClasses:
      case kDifferentIndividuals:
        return pairs(o, apart);
      case kDisjointUnion:
        return pairs(o.subspan(1), apart) && Extent(o[0]) == Union(o.subspan(1));
      case kObjectPropertyAssertion:
      case kDataPropertyAssertion:
      case kNegativeObjectPropertyAssertion:
        return apart(Image(Of(o[0]), Extent(o[1])), Extent(o[2])) ==
               (kind == kNegativeObjectPropertyAssertion);
      case kObjectPropertyDomain:
        return (Image(Inverse(Of(o[0])), All()) & ~Extent(o[1])) == 0;
      case kObjectPropertyRange:
        return (Image(Of(o[0]), All()) & ~Extent(o[1])) == 0;
      case kSubObjectPropertyOf:
        return each([&](int x) { return (Of(o[0])[x] & ~Of(o[1])[x]) == 0; });
      case kInverseObjectProperties:
      case kSymmetricObjectProperty:
        return Of(o[0]) == Inverse(Of(o.back()));
      case kTransitiveObjectProperty:
        return each([&](int x) { return (Image(Of(o[0]), Of(o[0])[x]) & ~Of(o[0])[x]) == 0; });
      case kFunctionalObjectProperty:
        return each([&](int x) { return std::popcount(Of(o[0])[x]) <= 1; });
      case kReflexiveObjectProperty:
      case kIrreflexiveObjectProperty:
        return each(
            [&](int x) { return (Of(o[0])[x] >> x & 1) == (kind == kReflexiveObjectProperty); });
      default:
        throw std::logic_error("no meaning for " + std::string(InfoOf(kind).name));
    }
  }

 private:
  Set All() const { return (1U << size_) - 1; }
  Set RandomSet() { return random_() & All(); }

  Set Where(auto holds) {
    Set set = 0;
    for (int x = 0; x < size_; ++x) set |= holds(x) ? 1U << x : 0;
    return set;
  }

  Set Union(std::span<const TermId> parts) {
    Set set = 0;
    for (const TermId part : parts) set |= Extent(part);
    return set;
  }

  Set Image(const Relation& relation, Set from) const {
    Set set = 0;
    for (int x = 0; x < size_; ++x) set |= (from >> x & 1) != 0 ? relation[x] : 0;
    return set;
  }

  Relation Inverse(const Relation& relation) {
    Relation inverse{};
    for (int y = 0; y < size_; ++y) inverse[y] = Where([&](int x) { return relation[x] >> y & 1; });
    return inverse;
  }

  Relation Of(TermId property) {
    const std::span<const TermId> o = terms_.operands(property);
    if (terms_.kind(property) == Kind::kObjectInverseOf) return Inverse(Of(o[0]));
    Relation relation{};
    for (int x = 0; x < size_; ++x) {
      relation[x] = !o.empty()                       ? Image(Of(o[1]), Of(o[0])[x])
                    : property == kTopObjectProperty ? All()
                                                     : RandomSet() & RandomSet();
    }
    return relations_.try_emplace(property, relation).first->second;
  }

  Set Extent(TermId term) {
    using enum Kind;
    const std::span<const TermId> o = terms_.operands(term);
    const auto count = [&](int x) -> uint32_t { return std::popcount(Of(o[1])[x] & Extent(o[2])); };
    switch (terms_.kind(term)) {
      case kClass:
        if (term <= kNothing) return term == kThing ? All() : 0;
        return sets_.try_emplace(term, RandomSet()).first->second;
      case kNamedIndividual:
      case kLiteral:
        return sets_.try_emplace(term, 1U << random_() % size_).first->second;
      case kObjectIntersectionOf:
        return Where([&](int x) {
          return std::ranges::all_of(o, [&](TermId one) { return Extent(one) >> x & 1; });
        });
      case kObjectUnionOf:
      case kObjectOneOf:
        return Union(o);
      case kObjectComplementOf:
        return All() & ~Extent(o[0]);
      case kObjectSomeValuesFrom:
      case kObjectHasValue:
      case kDataHasValue:
        return Where([&](int x) { return (Of(o[0])[x] & Extent(o[1])) != 0; });
      case kObjectAllValuesFrom:
        return Where([&](int x) { return (Of(o[0])[x] & ~Extent(o[1])) == 0; });
      case kObjectHasSelf:
        return Where([&](int x) { return Of(o[0])[x] >> x & 1; });
      case kObjectMinCardinality:
        return Where([&](int x) { return count(x) >= terms_.number(o[0]); });
      case kObjectMaxCardinality:
        return Where([&](int x) { return count(x) <= terms_.number(o[0]); });
      default:
        throw std::logic_error("no meaning for " + std::string(InfoOf(terms_.kind(term)).name));
    }
  }

  const Terms& terms_;
  std::mt19937 random_;
  int size_;
  std::map<TermId, Set> sets_;
  std::map<TermId, Relation> relations_;
};

}  // namespace elsat
