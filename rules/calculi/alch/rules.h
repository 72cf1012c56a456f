// The rules for ALCH, after Simančík, Kazakov and Horrocks, "Consequence-Based Reasoning beyond
// Horn Ontologies". calculus.h finds their premises.
//
// H and K are cores, M and N disjunctions. A clause is resolved on its greatest disjunct only. The
// rules that join two contexts are cut in two: the filler's context sends a lemma, which the
// link's context resolves.
#pragma once

#include <algorithm>
#include <array>
#include <optional>
#include <span>
#include <vector>

#include "elsat/rules/calculi/alch/index.h"

namespace elsat::alch {

enum class Rule : uint8_t {
  kStart,
  kAxiom,
  kConnective,
  kUniversal,
  kRange,
  kLemma,
  kEmptyFiller,  // these three go by the length of the lemma
  kExistential,
  kCases,
  kSubRole,
  kGoal,
  kInconsistency,
};

class Rules {
 public:
  explicit Rules(const Index& index) : index_(index), roles_(index.roles()) {}

  //  ─────  for A ∈ H, and for ⊤
  //  H ⊑ A
  template <typename Out>
  void Start(const Core* core, AtomId atom, Out& out) const {
    Assertion clause = Emptiness(core);
    if (!core->Has({atom, true})) clause.parts.push_back(index_.DisjunctOf(atom));
    out.Derive(clause, Rule::kStart, AxiomId());
  }

  //  H ⊑ N₁ ⊔ A₁  …  H ⊑ Nₙ ⊔ Aₙ    A₁ ⊓ … ⊓ Aₙ ⊑ M ∈ O
  //  ───────────────────────────────────────────────────
  //                 H ⊑ N₁ ⊔ … ⊔ Nₙ ⊔ M
  template <typename Out>
  void ApplyImplication(std::span<const Assertion* const> clauses, const Implication& told,
                        Out& out) const {
    Disjuncts head;
    for (const AtomId atom : told.head) head.push_back(index_.DisjunctOf(atom));
    Resolve(clauses, head, told.axiom ? Rule::kAxiom : Rule::kConnective, told.axiom, {}, out);
  }

  //  H ⊑ M ⊔ ∃R.K    H ⊑ N ⊔ ∀S.B    R ⊑ S
  //  ──────────────────────────────────────
  //         H ⊑ M ⊔ N ⊔ ∃R.(K ⊓ B)
  template <typename Out>
  void ApplyUniversal(const Assertion& clause, const Assertion& universal, Out& out) const {
    const Disjunct& link = clause.pivot();
    const Meaning& only = index_.meaning(universal.pivot().atom());
    if (!roles_.Implies(link.role(), only.role) || link.filler->Has(only.filler)) return;
    Resolve(std::array{&clause, &universal},
            std::array{Disjunct::Link(link.role(), With(link.filler, only.filler))},
            Rule::kUniversal, AxiomId(), SubRole(link.role(), only.role), out);
  }

  //  H ⊑ M ⊔ ∃R.K    R ⊑ S    Range(S, B) ∈ O
  //  ─────────────────────────────────────────
  //            H ⊑ M ⊔ ∃R.(K ⊓ B)
  template <typename Out>
  void ApplyRange(const Assertion& clause, RoleId super, ToldRange range, Out& out) const {
    const Disjunct& link = clause.pivot();
    Resolve(std::array{&clause},
            std::array{Disjunct::Link(link.role(), With(link.filler, {range.atom}))}, Rule::kRange,
            range.axiom, SubRole(link.role(), super), out);
  }

  //  H ⊑ M ⊔ ∃R.K    each R-successor of an H is a K'
  //  ─────────────────────────────────────────────────    Those two rules, many times at once.
  //                   H ⊑ M ⊔ ∃R.K'
  template <typename Out>
  void ApplyCertainUniversals(const Assertion& clause, const Core* filler, Out& out) const {
    Resolve(std::array{&clause}, std::array{Disjunct::Link(clause.pivot().role(), filler)},
            Rule::kUniversal, AxiomId(), std::nullopt, out);
  }

  //   K ⊑ ⊥
  //  ────────    The lemmas go to each `predecessor`: a role R, and a core that has ∃R.K.
  //  ∃R.K ⊑ ⊥
  template <typename Out>
  static void EmptyFiller(const Assertion& clause, const Disjunct& predecessor, Out& out) {
    out.Derive(Lemma(clause.home, predecessor, {}), Rule::kLemma, AxiomId(), clause);
  }

  //  K ⊑ A    R ⊑ S
  //  ──────────────
  //   ∃R.K ⊑ ∃S.A
  template <typename Out>
  void Existential(const Assertion& clause, const Disjunct& predecessor, AtomId some,
                   Out& out) const {
    out.Derive(Lemma(clause.home, predecessor, {index_.DisjunctOf(some)}), Rule::kLemma, AxiomId(),
               clause, SubRole(predecessor.role(), index_.meaning(some).role));
  }

  //            R ⊑ S
  //  ──────────────────────────  if K ⊑ N ⊔ A
  //  ∃R.K ⊑ ∃S.A ⊔ ∃R.(K ⊓ ¬A)
  template <typename Out>
  void Cases(const Assertion& clause, const Disjunct& predecessor, AtomId some, Out& out) const {
    const Disjunct otherwise =
        Disjunct::Link(predecessor.role(), With(clause.home, {clause.pivot().atom(), true}));
    out.Derive(Lemma(clause.home, predecessor, {index_.DisjunctOf(some), otherwise}), Rule::kLemma,
               AxiomId(), SubRole(predecessor.role(), index_.meaning(some).role));
  }

  //  H ⊑ M ⊔ ∃R.K    ∃R.K ⊑ N
  //  ─────────────────────────
  //          H ⊑ M ⊔ N
  template <typename Out>
  void ApplyLemma(const Assertion& clause, const Assertion& lemma, Out& out) const {
    const auto rule = static_cast<Rule>(static_cast<size_t>(Rule::kLemma) + lemma.parts.size());
    Resolve(std::array{&clause}, lemma.rest(), rule, AxiomId(), lemma, out);
  }

  //  R ⊑ S    S ⊑ T ∈ O
  //  ───────────────────
  //        R ⊑ T
  template <typename Out>
  void ExtendInclusion(RoleId sub, RoleId middle, RoleHierarchy::Inclusion told, Out& out) const {
    if (sub == told.role) return;
    out.Derive(*SubRole(sub, told.role), Rule::kSubRole, told.axiom, SubRole(sub, middle));
  }

 private:
  static Assertion Lemma(const Core* filler, const Disjunct& predecessor, Disjuncts parts) {
    parts.push_back(Disjunct::Link(predecessor.role(), filler));
    return {predecessor.filler, Assertion::Form::kLemma, std::move(parts)};
  }

  // None where that is trivial.
  std::optional<Assertion> SubRole(RoleId sub, RoleId super) const {
    if (sub == super) return std::nullopt;
    return Assertion{
        index_.top(), Assertion::Form::kSubRole, {{0, sub.index()}, {0, super.index()}}};
  }

  const Core* With(const Core* core, Literal more) const {
    std::vector<Literal> literals = core->literals;
    literals.push_back(more);
    return index_.CoreOf(std::move(literals));
  }

  // Derives the union of `added` and of what is left of the clauses, less the atoms that the core
  // denies. A conclusion that holds by the core alone, or that weakens one of its own premises, is
  // redundant under every subset of the axioms.
  template <typename Out>
  void Resolve(std::span<const Assertion* const> clauses, std::span<const Disjunct> added,
               Rule rule, AxiomId axiom, const std::optional<Assertion>& also, Out& out) const {
    Assertion conclusion = Emptiness(clauses[0]->home);
    Disjuncts& parts = conclusion.parts;
    for (const Disjunct& part : added) {
      if (!part.is_link()) {
        if (conclusion.home->Has({part.atom(), true})) continue;
        if (part.atom() == kTop || conclusion.home->Has({part.atom()})) return;
      }
      parts.push_back(part);
    }
    for (const Assertion* const clause : clauses) {
      parts.insert(parts.end(), clause->rest().begin(), clause->rest().end());
    }
    std::ranges::sort(parts);
    parts.erase(std::unique(parts.begin(), parts.end()), parts.end());
    std::vector<Assertion> premises;
    for (const Assertion* const clause : clauses) {
      if (std::ranges::binary_search(parts, clause->pivot())) return;
      if (Out::kRecording) premises.push_back(*clause);
    }
    if (Out::kRecording && also) premises.push_back(*also);
    out.DeriveFrom(conclusion, rule, std::span(&axiom, axiom ? 1 : 0), premises);
  }

  const Index& index_;
  const RoleHierarchy& roles_;
};

}  // namespace elsat::alch
