// An ontology as propositional clauses over classes and restrictions.
#pragma once

#include <absl/container/flat_hash_map.h>
#include <absl/container/inlined_vector.h>

#include <cstdint>
#include <span>
#include <vector>

#include "elsat/ontology/analysis/axiom_reader.h"
#include "elsat/ontology/analysis/role_hierarchy.h"
#include "elsat/rules/interface/logic.h"

namespace elsat::alch {

// The first atoms are the classes of the signature, in its order.
using AtomId = Id<struct AtomTag>;

inline constexpr AtomId kTop{0};

struct Literal {
  AtomId atom;
  bool negated = false;

  friend auto operator<=>(const Literal&, const Literal&) = default;
  template <typename Hash>
  friend Hash AbslHashValue(Hash hash, Literal literal) {
    return Hash::combine(std::move(hash), literal.atom, literal.negated);
  }
};

// What an atom stands for.
struct Meaning {
  enum class Shape : uint8_t {
    kTerm,
    kSome,     // ∃role.filler, where it is concluded
    kAwaited,  // ∃role.filler, where it is waited for
    kOnly,     // ∀role.filler
    kEither,   // filler ⊔ other
  };

  Shape shape = Shape::kTerm;
  TermId term;
  RoleId role;
  Literal filler;
  AtomId other;
};

// Whatever is in all atoms of the body is in one of the head.
struct Implication {
  absl::InlinedVector<AtomId, 2> body;
  absl::InlinedVector<AtomId, 2> head;
  AxiomId axiom;  // none if it only spells out a connective
};

struct ToldRange {
  AtomId atom;
  AxiomId axiom;
};

// The structural transformation. An expression has one atom for where it is concluded and another
// for where it is waited for, and each implication comes from one axiom or from none. What is
// beyond ALCH is an opaque atom or is left out, which is sound.
class NormalForm final : private AxiomReader {
 public:
  explicit NormalForm(const LogicInput& input);

  // An atom that implies the expression, and one that it implies. Either may add atoms.
  AtomId Concluded(TermId expression);
  AtomId Awaited(TermId expression);

  const std::vector<Meaning>& atoms() const { return atoms_; }
  const std::vector<Implication>& implications() const { return implications_; }
  const RoleHierarchy& roles() const { return roles_; }
  std::span<const ToldRange> RangesOf(RoleId role) const {
    return role.index() < ranges_.size() ? ranges_[role.index()] : std::span<const ToldRange>();
  }
  // Of the individuals in the axioms, anonymous ones too. None of these may be empty.
  const std::vector<AtomId>& individuals() const { return individuals_; }

 private:
  void Include(TermId sub, TermId super) override;
  void Separate(Members members) override;
  void Cover(TermId whole, Members parts) override;
  void Domain(TermId property, TermId domain) override;
  void Range(TermId property, TermId range) override;
  void Relate(TermId property, TermId subject, TermId object, bool holds) override;

  void Imply(Implication supposed, TermId super);
  AtomId SeparateHalves(Members expressions, bool unite);
  // These put an expression on the left or on the right of an implication.
  void Suppose(TermId expression, Implication& implication);
  void Conclude(TermId expression, Implication& implication);
  Implication Supposing(TermId expression, AxiomId axiom = {});
  void Add(Implication implication);

  AtomId AtomFor(TermId term);
  AtomId Restriction(Meaning::Shape shape, TermId role, Literal filler);
  AtomId Make(Meaning meaning);

  RoleHierarchy roles_;
  std::vector<Meaning> atoms_;
  std::vector<Implication> implications_;
  std::vector<std::vector<ToldRange>> ranges_;  // by role
  std::vector<AtomId> individuals_;
  absl::flat_hash_map<TermId, AtomId> opaque_;
  absl::flat_hash_map<TermId, AtomId> concluded_;
  absl::flat_hash_map<TermId, AtomId> awaited_;
  absl::flat_hash_map<std::tuple<Meaning::Shape, RoleId, Literal>, AtomId> restrictions_;
};

}  // namespace elsat::alch
