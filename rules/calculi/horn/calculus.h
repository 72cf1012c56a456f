// A consequence-based calculus for the Horn part of SROIQ. Its contexts are conjunctions (Kazakov,
// "Consequence-Driven Reasoning for Horn SHIQ Ontologies"), and universal restrictions travel along
// the automata of role_paths.h. It is sound for all input, where individuals are mere names.
#pragma once

#include <span>
#include <utility>
#include <vector>

#include "elsat/rules/calculi/horn/neighbour_rules.h"

namespace elsat::horn {

class Calculus {
 public:
  using Assertion = horn::Assertion;
  using Context = horn::Context;
  using Workspace = horn::Workspace;
  using Kind = Assertion::Kind;
  using Form = sroiq::Form;

  Calculus(const Index& index, const Policy& policy)
      : index_(index), concepts_(index.concepts()), neighbours_(index, policy) {}

  static ContextId Home(const Assertion& assertion) { return assertion.home; }
  static bool IsClash(const Assertion& /*assertion*/) { return false; }
  Workspace MakeWorkspace() const { return {MarkedSet<Member>::Marks(index_.concept_count())}; }
  static void Initialize(auto& /*out*/) {}

  //  ───────────    ─────────
  //  A ⊓ M ⊑ A       M ⊑ ⊤
  template <Sink<Assertion> Out>
  void Start(ContextId id, Out& out) const {
    out.Derive(Assertion::Has(id, {sroiq::kTop}), Inference::kStart, AxiomId());
    for (const Atom atom : index_.CoreOf(id))
      out.Derive(Assertion::Has(id, atom), Inference::kStart, AxiomId());
  }

  static bool Add(Context& context, const Assertion& assertion) {
    if (assertion.kind != Kind::kAtom) return true;
    const Atom atom = assertion.atom();
    return atom.is_universal() ? context.all_universals.insert(atom).second
                               : context.members.Insert(Member(IndexOf(atom.what)));
  }

  template <Sink<Assertion> Out>
  void Apply(Context& context, const Assertion& assertion, Out& out) const {
    const Site<Out> here{context, assertion.home, out};
    if (assertion.kind == Kind::kPredecessor) {
      neighbours_.AddPredecessor(here, assertion.role(), assertion.other());
    } else if (assertion.kind == Kind::kLink) {
      out.Notify(Assertion::Link(assertion.other(), assertion.role(), here.id, Kind::kPredecessor));
    } else if (context.empty) {
      context.due = false;
    } else if (assertion.kind == Kind::kRound) {
      context.due = false;
      std::erase_if(context.choices, [&](Context::Choice choice) { return Narrow(here, choice); });
      neighbours_.MakeLinks(here);
    } else {
      context.due |= !context.choices.empty();
      const Atom atom = assertion.atom();
      atom.is_universal() ? neighbours_.AddUniversal(here, atom) : AddConcept(here, atom.what);
    }
  }

 private:
  template <typename Out>
  void AddConcept(Site<Out> here, Concept c) const {
    Context& context = here.context;
    if (c == sroiq::kBottom) return NeighbourRules::BecomeEmpty(here);
    //  M ⊑ C    M ⊑ ¬C
    //  ───────────────
    //       M ⊑ ⊥
    if (context.Has({Not(c)})) {
      return here.out.Derive(here.Has({sroiq::kBottom}), Inference::kConnective, AxiomId(),
                             here.Has({c}), here.Has({Not(c)}));
    }
    if (concepts_.form(c) >= Form::kNominal) TakeApart(here, c);
    for (const sroiq::Rule* const rule : index_.RulesOf(c)) TryRule(here, *rule);
    if (!index_.IsAwaited(c) || context.waiting.empty()) return;
    if (const auto waiting = context.waiting.extract(c)) {
      for (const sroiq::Rule* const rule : waiting.mapped()) TryRule(here, *rule);
    }
  }

  //  M ⊑ C ⊓ D
  //  ─────────    and the rest is put by for the next round
  //    M ⊑ C
  template <typename Out>
  void TakeApart(Site<Out> here, Concept c) const {
    Context& context = here.context;
    const sroiq::Node& node = concepts_[c];
    const auto put_by = [&](auto& list, auto entry) {
      list.push_back(entry);
      context.due = true;
    };
    if (concepts_.Is(Form::kAnd, c)) {
      for (const Concept operand : node.operands) {
        here.out.Derive(here.Has(index_.AtomOf(operand)), Inference::kConnective, AxiomId(),
                        here.Has({c}));
      }
    } else if (node.form == Form::kAnd) {
      put_by(context.choices, Context::Choice{.either = c});
    } else if (node.form == Form::kSome || node.form == Form::kMany) {
      if (index_.IsData(node.role)) {
        context.has_data = true;
      } else {
        put_by(IsNegated(c) ? context.limits : context.minimums, c);
      }
    } else if (concepts_.Is(Form::kLink, c) && node.number == sroiq::kSelf) {
      neighbours_.AddLoop(here, node.role);
    } else {
      context.has_individuals |= node.form == Form::kAt || !IsNegated(c);
    }
  }

  //  M ⊑ A₁  …  M ⊑ Aₙ    A₁ ⊓ … ⊓ Aₙ ⊑ C ∈ O
  //  ─────────────────────────────────────────
  //                   M ⊑ C
  template <typename Out>
  void TryRule(Site<Out> here, const sroiq::Rule& rule) const {
    for (const Concept trigger : rule.triggers) {
      if (!here.context.Has({trigger})) return here.context.waiting[trigger].push_back(&rule);
    }
    if (rule.alternatives.size() > 1) {
      here.context.choices.push_back({&rule});
      here.context.due = true;
      return;
    }
    const Concept result = rule.alternatives.empty() ? sroiq::kBottom : rule.alternatives[0];
    const bool is_hint = concepts_.IsUniversal(result) && concepts_.IsHint(result);
    Conclude(here.out, here.Has(index_.AtomOf(result)),
             rule.axiom ? Inference::kAxiom
             : is_hint  ? Inference::kHint
                        : Inference::kConnective,
             [&](Grounds& grounds) { CiteRule(here.id, rule, grounds); });
  }

  void CiteRule(ContextId id, const sroiq::Rule& rule, Grounds& grounds) const {
    if (rule.axiom) grounds.axioms.push_back(rule.axiom);
    for (const Concept trigger : rule.triggers) {
      grounds.premises.push_back(Assertion::Has(id, {trigger}));
      const Role role = concepts_[trigger].role;
      if (role && !rule.axiom) grounds.Cite(index_.knowledge().paths().AxiomsAbove(role));
    }
  }

  //  M ⊑ C₁ ⊔ … ⊔ Cₙ ⊔ D    M ⊑ ¬C₁  …  M ⊑ ¬Cₙ
  //  ───────────────────────────────────────────    Returns whether the choice is made.
  //                    M ⊑ D
  template <typename Out>
  bool Narrow(Site<Out> here, Context::Choice choice) const {
    using List = std::span<const Concept>;
    const List listed = choice.rule != nullptr ? List(choice.rule->alternatives)
                                               : List(concepts_[choice.either].operands);
    absl::InlinedVector<Concept, 8> options(listed.begin(), listed.end());
    if (choice.rule == nullptr) std::ranges::transform(options, options.begin(), sroiq::Not);
    const auto holds = [&](Concept c) { return here.context.Has(index_.AtomOf(c)); };
    if (std::ranges::any_of(options, holds)) return true;
    const auto excluded = std::ranges::partition(options, std::not_fn(holds), sroiq::Not);
    if (excluded.size() + 1 < options.size()) return false;
    const Concept left = excluded.size() == options.size() ? sroiq::kBottom : options[0];
    Conclude(here.out, here.Has(index_.AtomOf(left)), Inference::kExclusion, [&](Grounds& grounds) {
      if (choice.rule != nullptr) CiteRule(here.id, *choice.rule, grounds);
      if (choice.rule == nullptr) grounds.premises.push_back(here.Has({choice.either}));
      for (const Concept c : excluded) grounds.premises.push_back(here.Has(index_.AtomOf(Not(c))));
    });
    return true;
  }

  const Index& index_;
  const sroiq::Concepts& concepts_;
  const NeighbourRules neighbours_;
};

// Runs a saturation of the calculus, round by round, until no link changes.
void RunRounds(auto& saturation) {
  for (bool again = true; std::exchange(again, false);) {
    saturation.Run();
    for (const ContextId id : saturation.TakeChanged()) {
      if (!saturation.Find(id)->due) continue;
      saturation.Assume({id, Assertion::Kind::kRound});
      again = true;
    }
  }
}

}  // namespace elsat::horn
