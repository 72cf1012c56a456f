// What the axioms say of each class in so many words, and which classes lean on which.
#pragma once

#include <absl/container/flat_hash_map.h>

#include <span>
#include <vector>

#include "elsat/base/rows.h"
#include "elsat/reasoner/diagnose/symptoms.h"

namespace elsat {

class Usage {
 public:
  // A class is under `target`, or with a property, under "property some target".
  struct Claim {
    TermId property;
    TermId target;

    friend auto operator<=>(const Claim&, const Claim&) = default;
  };

  Usage(const LogicInput& input, std::span<const Symptom> symptoms);

  // Those that an expression makes of whatever is under it.
  std::vector<Claim> ClaimsIn(TermId expression) const;
  // Those that inclusions and definitions make of a class.
  std::span<const Claim> ClaimsOf(TermId named) const { return Row(claims_, named); }
  // The classes with a claim that has this class or property. Each is unsatisfiable if that is.
  std::span<const TermId> UsersOf(TermId entity) const { return Row(users_, entity); }
  std::span<const TermId> ChildrenOf(TermId named) const { return Row(children_, named); }

  bool IsEmpty(TermId entity) const {
    return entity.index() < empty_.size() && empty_[entity.index()];
  }
  // How many satisfiable classes are among these or told to be under one.
  size_t HealthyBelow(std::span<const TermId> classes) const;
  // Of the claims with a property, the share whose class, or else whose target, is told to be under
  // `named`. It is 1 where that cannot be told.
  double ShareUnder(TermId property, bool targets, TermId named) const;

  // Whether it is a symptom that these are equivalent.
  bool AreEquated(TermId a, TermId b) const;
  // How many classes are told to be under this one, other than through one that it is equated with.
  size_t BelowAlone(TermId named) const;

 private:
  template <typename Member>
  static std::span<const Member> Row(const Rows<Member>& rows, TermId term) {
    return term.index() < rows.size() ? rows[term.index()] : std::span<const Member>();
  }
  void AddClaims(TermId expression, TermId property, std::vector<Claim>& claims) const;

  const Terms& terms_;
  absl::flat_hash_map<TermId, TermId> equated_;  // to the first of each set
  std::vector<bool> empty_;                      // these go by term
  Rows<Claim> claims_;
  Rows<TermId> users_;
  Rows<TermId> children_;
};

}  // namespace elsat
