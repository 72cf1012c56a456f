// The rules for ALCH, after Simančík, Kazakov and Horrocks, "Consequence-Based Reasoning beyond
// Horn Ontologies".
//
// H and K are cores, M and N disjunctions. A clause is resolved on its greatest disjunct only. The
// rules that join two contexts are cut in two: the filler's context sends a lemma, which the
// link's context resolves.
#pragma once

#include <optional>
#include <span>
#include <utility>
#include <vector>

#include "elsat/rules/calculi/alch/context.h"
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

class Calculus {
 public:
  using Assertion = alch::Assertion;
  using Context = alch::Context;
  using Form = Assertion::Form;

  explicit Calculus(const Index& index) : index_(index) {}

  static ContextId Home(const Assertion& assertion) { return assertion.home->id; }

  bool IsClash(const Assertion& assertion) const {
    if (!assertion.parts.empty()) return false;
    const std::vector<Literal>& literals = assertion.home->literals;
    return literals.empty() ||
           (literals.size() == 1 && !literals[0].negated &&
            std::ranges::binary_search(index_.form().individuals(), literals[0].atom));
  }

  //  R ⊑ S    S ⊑ T ∈ O
  //  ───────────────────    The index has the closure, so these serve only to be cited.
  //        R ⊑ T
  template <Sink<Assertion> Out>
  void Initialize(Out& out) const {
    const std::vector<Role>& roles = index_.form().roles();
    for (size_t at = 0; Out::kRecording && at < roles.size(); ++at) {
      for (const RoleId middle : index_.SuperRoles(RoleId(at))) {
        for (const auto& [super, axiom] : roles[middle.index()].told_supers) {
          const auto conclusion = SubRole(RoleId(at), super);
          if (!conclusion) continue;
          out.Derive(*conclusion, Rule::kSubRole, axiom, SubRole(RoleId(at), middle));
        }
      }
    }
  }

  //  ─────  for A ∈ H, and for ⊤
  //  H ⊑ A
  template <Sink<Assertion> Out>
  void Start(ContextId id, Out& out) const {
    const Core* const core = index_.CoreOf(id);
    const auto state = [&](AtomId atom) {
      Assertion clause = Emptiness(core);
      if (!core->Has({atom, true})) clause.parts.push_back(index_.DisjunctOf(atom));
      out.Derive(clause, Rule::kStart, AxiomId());
    };
    state(kTop);
    for (const auto [atom, negated] : core->literals) {
      if (!negated) state(atom);
    }
  }

  bool Add(Context& context, const Assertion& assertion) const {
    if (assertion.form != Form::kClause || assertion.parts.size() != 1) {
      context.empty |= assertion.parts.empty();
      return context.seen.insert(assertion).second;
    }
    const Disjunct& only = assertion.pivot();
    if (std::exchange(context.shelves[only].certain, true)) return false;
    if (IsUniversal(only)) context.certain_universals.push_back(only.atom());
    return true;
  }

  template <Sink<Assertion> Out>
  void Apply(Context& context, const Assertion& assertion, Out& out) const {
    if (assertion.form == Form::kClause) {
      if (Out::kRecording || !context.Subsumes(assertion)) ApplyClause(context, assertion, out);
    } else if (assertion.form == Form::kPredecessor) {
      context.predecessors.push_back(assertion.pivot());
      for (const Assertion& clause : context.news) SendLemmas(clause, assertion.pivot(), out);
    } else if (assertion.form == Form::kLemma) {
      Shelf& shelf = context.shelves[assertion.pivot()];
      shelf.lemmas.push_back(assertion);
      for (const Assertion& clause : shelf.clauses) ApplyLemma(clause, assertion, out);
    }
  }

 private:
  using Premises = absl::InlinedVector<const Assertion*, 4>;

  bool IsUniversal(const Disjunct& disjunct) const {
    return !disjunct.is_link() && index_.meaning(disjunct.atom()).shape == Meaning::Shape::kOnly;
  }

  // None where that is trivial.
  std::optional<Assertion> SubRole(RoleId sub, RoleId super) const {
    if (sub == super) return std::nullopt;
    return Assertion{index_.top(), Form::kSubRole, {{0, sub.index()}, {0, super.index()}}};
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

  template <typename Out>
  void ApplyClause(Context& context, const Assertion& clause, Out& out) const {
    if (clause.parts.empty()) return Announce(context, clause, out);
    const Disjunct& pivot = clause.pivot();
    Shelf& shelf = context.shelves[pivot];
    if constexpr (!Out::kRecording) {
      const auto weaker = std::ranges::remove_if(shelf.clauses, [&](const Assertion& known) {
        return std::ranges::includes(known.parts, clause.parts);
      });
      shelf.clauses.erase(weaker.begin(), weaker.end());
    }
    shelf.clauses.push_back(clause);
    if (pivot.is_link()) return ApplyLink(context, shelf, clause, out);

    for (const Implication* const implication : index_.WithBodyAtom(pivot.atom())) {
      ApplyImplication(context, *implication, clause, out);
    }
    const bool certain = clause.parts.size() == 1;
    if (!index_.Awaiting(pivot.atom()).empty() &&
        (certain || !std::exchange(shelf.announced, true))) {
      Announce(context, clause, out);
    }
    if (!IsUniversal(pivot)) return;
    const bool at_once = certain && !Out::kRecording;
    if (!at_once) context.universals.push_back(clause);
    for (const Disjunct& link : context.links) {
      Shelf& links = context.shelves[link];
      if (links.stronger != nullptr || (at_once && !Strengthen(context, link, links))) continue;
      for (const Assertion& other : links.clauses) {
        at_once ? Forward(other, links.stronger, out) : ApplyUniversal(other, clause, out);
      }
    }
  }

  //  H ⊑ N₁ ⊔ A₁  …  H ⊑ Nₙ ⊔ Aₙ    A₁ ⊓ … ⊓ Aₙ ⊑ M ∈ O
  //  ───────────────────────────────────────────────────
  //                 H ⊑ N₁ ⊔ … ⊔ Nₙ ⊔ M
  template <typename Out>
  void ApplyImplication(const Context& context, const Implication& implication,
                        const Assertion& clause, Out& out) const {
    absl::InlinedVector<std::span<const Assertion>, 4> choices;
    for (const AtomId atom : implication.body) {
      if (atom == clause.pivot().atom()) {
        choices.emplace_back(&clause, 1);
        continue;
      }
      const Shelf* const shelf = context.Find(index_.DisjunctOf(atom));
      if (shelf == nullptr || shelf->clauses.empty()) return;
      choices.emplace_back(shelf->clauses.data(), shelf->clauses.size());
    }
    Disjuncts head;
    for (const AtomId atom : implication.head) head.push_back(index_.DisjunctOf(atom));
    const Rule rule = implication.axiom ? Rule::kAxiom : Rule::kConnective;
    Premises chosen;
    for (const auto choice : choices) chosen.push_back(choice.data());
    for (size_t at = 0; at < chosen.size();) {
      if (at > 0) index_.cancellation().ThrowIfCancelled();  // the choices multiply
      const auto outdone = [&](const Assertion* one) { return context.Outdoes(*one); };
      if (Out::kRecording || std::ranges::none_of(chosen, outdone)) {
        Resolve(chosen, head, rule, implication.axiom, std::nullopt, out);
      }
      for (at = 0; at < chosen.size() && ++chosen[at] == std::to_address(choices[at].end()); ++at) {
        chosen[at] = choices[at].data();
      }
    }
  }

  template <typename Out>
  void ApplyLink(Context& context, Shelf& shelf, const Assertion& clause, Out& out) const {
    const Disjunct& link = clause.pivot();
    if (!std::exchange(shelf.announced, true) &&
        (Out::kRecording || !Strengthen(context, link, shelf))) {
      context.links.push_back(link);
      out.Notify({link.filler, Form::kPredecessor, {Disjunct::Link(link.role(), clause.home)}});
    }
    if (shelf.stronger != nullptr) return Forward(clause, shelf.stronger, out);
    for (const Assertion& lemma : shelf.lemmas) ApplyLemma(clause, lemma, out);
    for (const Assertion& universal : context.universals) ApplyUniversal(clause, universal, out);
    if constexpr (Out::kRecording) ApplyRanges(clause, out);
  }

  //  H ⊑ M ⊔ ∃R.K    H ⊑ N ⊔ ∀S.B    R ⊑ S
  //  ──────────────────────────────────────
  //         H ⊑ M ⊔ N ⊔ ∃R.(K ⊓ B)
  template <typename Out>
  void ApplyUniversal(const Assertion& clause, const Assertion& universal, Out& out) const {
    const Disjunct& link = clause.pivot();
    const Meaning& only = index_.meaning(universal.pivot().atom());
    if (!index_.Implies(link.role(), only.role) || link.filler->Has(only.filler)) return;
    Resolve(std::array{&clause, &universal},
            std::array{Disjunct::Link(link.role(), With(link.filler, only.filler))},
            Rule::kUniversal, AxiomId(), SubRole(link.role(), only.role), out);
  }

  //  H ⊑ M ⊔ ∃R.K    R ⊑ S    Range(S, B) ∈ O
  //  ─────────────────────────────────────────
  //            H ⊑ M ⊔ ∃R.(K ⊓ B)
  template <typename Out>
  void ApplyRanges(const Assertion& clause, Out& out) const {
    const Disjunct& link = clause.pivot();
    for (const RoleId super : index_.SuperRoles(link.role())) {
      for (const auto& [range, axiom] : index_.form().roles()[super.index()].ranges) {
        Resolve(std::array{&clause},
                std::array{Disjunct::Link(link.role(), With(link.filler, {range}))}, Rule::kRange,
                axiom, SubRole(link.role(), super), out);
      }
    }
  }

  // The shortcut for those two rules: all that is certain goes into the filler at once, and the
  // weaker link is given up, where they would make a context for every subset.
  bool Strengthen(const Context& context, const Disjunct& link, Shelf& shelf) const {
    std::vector<Literal> more;
    for (const AtomId atom : context.certain_universals) {
      const Meaning& only = index_.meaning(atom);
      if (index_.Implies(link.role(), only.role)) more.push_back(only.filler);
    }
    for (const RoleId super : index_.SuperRoles(link.role())) {
      for (const Role::Range& range : index_.form().roles()[super.index()].ranges) {
        more.push_back({range.atom});
      }
    }
    std::erase_if(more, [&](Literal one) { return one.atom == kTop || link.filler->Has(one); });
    if (more.empty()) return false;
    more.insert(more.end(), link.filler->literals.begin(), link.filler->literals.end());
    shelf.stronger = index_.CoreOf(std::move(more));
    return true;
  }

  template <typename Out>
  void Forward(const Assertion& clause, const Core* filler, Out& out) const {
    Resolve(std::array{&clause}, std::array{Disjunct::Link(clause.pivot().role(), filler)},
            Rule::kUniversal, AxiomId(), std::nullopt, out);
  }

  template <typename Out>
  void Announce(Context& context, const Assertion& clause, Out& out) const {
    context.news.push_back(clause);
    for (const Disjunct& predecessor : context.predecessors) SendLemmas(clause, predecessor, out);
  }

  //   K ⊑ ⊥       K ⊑ A    R ⊑ S               R ⊑ S
  //  ────────     ──────────────     ──────────────────────────  if K ⊑ N ⊔ A
  //  ∃R.K ⊑ ⊥      ∃R.K ⊑ ∃S.A       ∃R.K ⊑ ∃S.A ⊔ ∃R.(K ⊓ ¬A)
  template <typename Out>
  void SendLemmas(const Assertion& clause, const Disjunct& predecessor, Out& out) const {
    const RoleId role = predecessor.role();
    const Disjunct link = Disjunct::Link(role, clause.home);
    const auto lemma = [&](Disjuncts parts) {
      return Assertion{predecessor.filler, Form::kLemma, std::move(parts)};
    };
    if (clause.parts.empty()) return out.Derive(lemma({link}), Rule::kLemma, AxiomId(), clause);
    const AtomId filler = clause.pivot().atom();
    for (const AtomId awaited : index_.Awaiting(filler)) {
      const RoleId super = index_.meaning(awaited).role;
      if (!index_.Implies(role, super)) continue;
      const Disjunct some = index_.DisjunctOf(awaited);
      if (clause.parts.size() == 1) {
        out.Derive(lemma({some, link}), Rule::kLemma, AxiomId(), clause, SubRole(role, super));
      } else {
        const Disjunct otherwise = Disjunct::Link(role, With(clause.home, {filler, true}));
        out.Derive(lemma({some, otherwise, link}), Rule::kLemma, AxiomId(), SubRole(role, super));
      }
    }
  }

  //  H ⊑ M ⊔ ∃R.K    ∃R.K ⊑ N
  //  ─────────────────────────
  //          H ⊑ M ⊔ N
  template <typename Out>
  void ApplyLemma(const Assertion& clause, const Assertion& lemma, Out& out) const {
    const auto rule = static_cast<Rule>(static_cast<size_t>(Rule::kLemma) + lemma.parts.size());
    Resolve(std::array{&clause}, lemma.rest(), rule, AxiomId(), lemma, out);
  }

  const Index& index_;
};

}  // namespace elsat::alch
