// Which rules for ALCH an assertion sets off, and with which other premises.
#pragma once

#include <algorithm>
#include <span>
#include <utility>
#include <vector>

#include "elsat/rules/calculi/alch/context.h"
#include "elsat/rules/calculi/alch/rules.h"

namespace elsat::alch {

class Calculus {
 public:
  using Assertion = alch::Assertion;
  using Context = alch::Context;
  using Form = Assertion::Form;

  explicit Calculus(const Index& index) : index_(index), roles_(index.roles()), rules_(index) {}

  static ContextId Home(const Assertion& assertion) { return assertion.home->id; }

  bool IsClash(const Assertion& assertion) const {
    if (!assertion.parts.empty()) return false;
    const std::vector<Literal>& literals = assertion.home->literals;
    return literals.empty() ||
           (literals.size() == 1 && !literals[0].negated &&
            std::ranges::binary_search(index_.form().individuals(), literals[0].atom));
  }

  // The hierarchy of roles is a table, so its inferences serve only to be cited.
  template <Sink<Assertion> Out>
  void Initialize(Out& out) const {
    for (size_t at = 0; Out::kRecording && at < roles_.size(); ++at) {
      for (const RoleId middle : roles_.Supers(RoleId(at))) {
        for (const auto told : roles_.ToldSupers(middle)) {
          rules_.ExtendInclusion(RoleId(at), middle, told, out);
        }
      }
    }
  }

  template <Sink<Assertion> Out>
  void Start(ContextId id, Out& out) const {
    const Core* const core = index_.CoreOf(id);
    rules_.Start(core, kTop, out);
    for (const auto [atom, negated] : core->literals) {
      if (!negated) rules_.Start(core, atom, out);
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
      for (const Assertion& clause : shelf.clauses) rules_.ApplyLemma(clause, assertion, out);
    }
  }

 private:
  bool IsUniversal(const Disjunct& disjunct) const {
    return !disjunct.is_link() && index_.meaning(disjunct.atom()).shape == Meaning::Shape::kOnly;
  }

  template <typename Out>
  void ApplyClause(Context& context, const Assertion& clause, Out& out) const {
    if (clause.parts.empty()) return Announce(context, clause, out);
    const Disjunct& pivot = clause.pivot();
    Shelf& shelf = context.shelves[pivot];
    shelf.Put(clause, /*drop_weaker=*/!Out::kRecording);
    if (pivot.is_link()) return JoinLink(context, shelf, clause, out);
    for (const Implication* const told : index_.WithBodyAtom(pivot.atom())) {
      JoinBody(context, *told, clause, out);
    }
    if (IsNews(clause, shelf)) Announce(context, clause, out);
    if (IsUniversal(pivot)) JoinUniversal(context, clause, out);
  }

  // Tries each choice of clauses for the other atoms of the body.
  template <typename Out>
  void JoinBody(const Context& context, const Implication& told, const Assertion& clause,
                Out& out) const {
    absl::InlinedVector<std::span<const Assertion>, 4> choices;
    for (const AtomId atom : told.body) {
      if (atom == clause.pivot().atom()) {
        choices.emplace_back(&clause, 1);
        continue;
      }
      const Shelf* const shelf = context.Find(index_.DisjunctOf(atom));
      if (shelf == nullptr || shelf->clauses.empty()) return;
      choices.emplace_back(shelf->clauses.data(), shelf->clauses.size());
    }
    absl::InlinedVector<const Assertion*, 4> chosen;
    for (const auto choice : choices) chosen.push_back(choice.data());
    for (size_t at = 0; at < chosen.size();) {
      if (at > 0) index_.cancellation().ThrowIfCancelled();  // the choices multiply
      const auto outdone = [&](const Assertion* one) { return context.Outdoes(*one); };
      if (Out::kRecording || std::ranges::none_of(chosen, outdone)) {
        rules_.ApplyImplication(chosen, told, out);
      }
      for (at = 0; at < chosen.size() && ++chosen[at] == std::to_address(choices[at].end()); ++at) {
        chosen[at] = choices[at].data();
      }
    }
  }

  template <typename Out>
  void JoinLink(Context& context, Shelf& shelf, const Assertion& clause, Out& out) const {
    const Disjunct& link = clause.pivot();
    if (!std::exchange(shelf.announced, true) &&
        (Out::kRecording || !Strengthen(context, link, shelf))) {
      context.links.push_back(link);
      out.Notify({link.filler, Form::kPredecessor, {Disjunct::Link(link.role(), clause.home)}});
    }
    if (shelf.stronger != nullptr)
      return rules_.ApplyCertainUniversals(clause, shelf.stronger, out);
    for (const Assertion& lemma : shelf.lemmas) rules_.ApplyLemma(clause, lemma, out);
    for (const Assertion& only : context.universals) rules_.ApplyUniversal(clause, only, out);
    if constexpr (Out::kRecording) {
      for (const RoleId super : roles_.Supers(link.role())) {
        for (const ToldRange range : index_.form().RangesOf(super)) {
          rules_.ApplyRange(clause, super, range, out);
        }
      }
    }
  }

  template <typename Out>
  void JoinUniversal(Context& context, const Assertion& universal, Out& out) const {
    const bool at_once = universal.parts.size() == 1 && !Out::kRecording;
    if (!at_once) context.universals.push_back(universal);
    for (const Disjunct& link : context.links) {
      Shelf& shelf = context.shelves[link];
      if (shelf.stronger != nullptr || (at_once && !Strengthen(context, link, shelf))) continue;
      for (const Assertion& clause : shelf.clauses) {
        at_once ? rules_.ApplyCertainUniversals(clause, shelf.stronger, out)
                : rules_.ApplyUniversal(clause, universal, out);
      }
    }
  }

  // The shortcut for universals and ranges: all that is certain goes into the filler at once, and
  // the weaker link is given up, where the rules would make a context for every subset.
  bool Strengthen(const Context& context, const Disjunct& link, Shelf& shelf) const {
    std::vector<Literal> more;
    for (const AtomId atom : context.certain_universals) {
      const Meaning& only = index_.meaning(atom);
      if (roles_.Implies(link.role(), only.role)) more.push_back(only.filler);
    }
    for (const RoleId super : roles_.Supers(link.role())) {
      for (const ToldRange range : index_.form().RangesOf(super)) {
        more.push_back({range.atom});
      }
    }
    std::erase_if(more, [&](Literal one) { return one.atom == kTop || link.filler->Has(one); });
    if (more.empty()) return false;
    more.insert(more.end(), link.filler->literals.begin(), link.filler->literals.end());
    shelf.stronger = index_.CoreOf(std::move(more));
    return true;
  }

  // Predecessors hear of an awaited atom when it is certain, and once before that it is possible.
  bool IsNews(const Assertion& clause, Shelf& shelf) const {
    return !index_.Awaiting(clause.pivot().atom()).empty() &&
           (clause.parts.size() == 1 || !std::exchange(shelf.announced, true));
  }

  template <typename Out>
  void Announce(Context& context, const Assertion& clause, Out& out) const {
    context.news.push_back(clause);
    for (const Disjunct& predecessor : context.predecessors) SendLemmas(clause, predecessor, out);
  }

  template <typename Out>
  void SendLemmas(const Assertion& clause, const Disjunct& predecessor, Out& out) const {
    if (clause.parts.empty()) return Rules::EmptyFiller(clause, predecessor, out);
    for (const AtomId some : index_.Awaiting(clause.pivot().atom())) {
      if (!roles_.Implies(predecessor.role(), index_.meaning(some).role)) continue;
      clause.parts.size() == 1 ? rules_.Existential(clause, predecessor, some, out)
                               : rules_.Cases(clause, predecessor, some, out);
    }
  }

  const Index& index_;
  const RoleHierarchy& roles_;
  const Rules rules_;
};

}  // namespace elsat::alch
