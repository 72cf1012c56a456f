// The signature of the EL calculus.
#pragma once

#include <compare>
#include <cstdint>
#include <utility>

#include "elsat/engine/rule_system.h"
#include "elsat/rules/calculi/el/index/ids.h"

namespace elsat::el {

// Every assertion is twelve bytes: its home, one more concept, and its form with a role.
class Assertion {
 public:
  enum class Form : uint8_t {
    kSubsumption,  // home ⊑ other
    kLink,         // other ⊑ ∃role.home
    kNonempty,     // home has an instance
    kSubRole,      // the role at home ⊑ role
    // Messages, which no proof cites.
    kForwardLink,  // home ⊑ ∃role.other, for the chains that pass through home
    kAlias,        // other ⊑ home, where home is a nominal
    kRevisit,      // home ⊑ other is known, but triggers more than it did
  };

  constexpr Assertion() = default;
  constexpr Assertion(Form form, ConceptId home, ConceptId other, RoleId role = RoleId(0))
      : home_(home), other_(other), tag_(role.index() << 3 | static_cast<uint32_t>(form)) {}

  constexpr Form form() const { return static_cast<Form>(tag_ & 7); }
  constexpr ConceptId home() const { return home_; }
  constexpr ConceptId other() const { return other_; }
  constexpr RoleId role() const { return RoleId(tag_ >> 3); }
  // What tells it from the other assertions of its context.
  constexpr uint64_t key() const { return uint64_t{tag_} << 32 | other_.index(); }

  friend constexpr auto operator<=>(const Assertion&, const Assertion&) = default;

  template <typename Hash>
  friend Hash AbslHashValue(Hash hash, const Assertion& assertion) {
    return Hash::combine(std::move(hash), assertion.home_, assertion.key());
  }

 private:
  ConceptId home_;
  ConceptId other_;
  uint32_t tag_ = 0;
};

// The contexts of roles are numbered after those of all concepts.
inline constexpr uint32_t kFirstRoleContext = uint32_t{1} << 31;

constexpr ContextId ContextOf(ConceptId root) { return ContextId(root.index()); }

// The rules speak of these views, so that they need not know which part is the home.

// sub ⊑ super
struct Subsumption : Assertion {
  constexpr Subsumption(ConceptId sub, ConceptId super)
      : Assertion(Form::kSubsumption, sub, super) {}
  constexpr ConceptId sub() const { return home(); }
  constexpr ConceptId super() const { return other(); }
};

// source →role target, that is source ⊑ ∃role.target. It is at home with the target.
struct Link : Assertion {
  constexpr Link(ConceptId source, RoleId role, ConceptId target)
      : Assertion(Form::kLink, target, source, role) {}
  constexpr ConceptId source() const { return other(); }
  constexpr ConceptId target() const { return home(); }
  // A copy for the source, which joins it with the links that end there.
  constexpr Assertion Forwarded() const { return {Form::kForwardLink, source(), target(), role()}; }
};

constexpr Assertion Nonempty(ConceptId root) { return {Assertion::Form::kNonempty, root, kTop}; }
constexpr Assertion Alias(Subsumption under_nominal) {
  return {Assertion::Form::kAlias, under_nominal.super(), under_nominal.sub()};
}
constexpr Assertion SubRole(RoleId sub, RoleId super) {
  return {Assertion::Form::kSubRole, ConceptId(kFirstRoleContext + sub.index()), kTop, super};
}
constexpr RoleId SubRoleOf(Assertion inclusion) {
  return RoleId(inclusion.home().index() - kFirstRoleContext);
}

}  // namespace elsat::el
