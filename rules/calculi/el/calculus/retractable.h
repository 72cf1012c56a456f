// What the engine needs to know of the EL calculus in order to take conclusions back.
//
// The author of C ⊑ D and of C →r D is C. A link is at home with its target and an alias with its
// nominal, so those are the letters. Only two rules conclude for another author than that of a
// premise: those for "D is nonempty" and for {a} ⊑ C. Salvage restates them.
#pragma once

#include <absl/container/flat_hash_set.h>

#include <algorithm>
#include <span>
#include <vector>

#include "elsat/engine/retraction.h"
#include "elsat/rules/calculi/el/calculus/calculus.h"

namespace elsat::el {

class RetractableCalculus : public Calculus {
 public:
  using Calculus::Calculus;

  static ContextId Author(Assertion assertion) {
    const bool is_letter = assertion.form() == Form::kLink || assertion.form() == Form::kAlias;
    return ContextOf(is_letter ? assertion.other() : assertion.home());
  }

  // States what one line of the premise's subsumer has concluded in its context.
  template <Sink<Assertion> Out>
  void ReplayLine(const Context& context, Subsumption premise, List list, const Trigger& line,
                  Out& out) const {
    if (list == List::kLinks) {
      links_.SendLink(premise, line, out);
      if (context.nonempty) nominals_.ReachBy(premise, line, out);
    } else if (list == List::kTold || (list == List::kDisjointGroups && context.empty) ||
               (list == List::kCommoner &&
                std::ranges::count(context.subsumers.members(), line.partner()) != 0)) {
      out.Notify(Subsumption(premise.sub(), line.result));
    }
  }

  template <Sink<Assertion> Out>
  void Replay(Context& context, Assertion premise, Out& out) const {
    const ConceptId home = premise.home();
    const ConceptId other = premise.other();
    switch (premise.form()) {
      case Form::kSubsumption:
        return ReplaySubsumption(context, {home, other}, out);
      case Form::kLink:
        return links_.FollowIncoming(context, LinksOf(context, premise.role()),
                                     {other, premise.role(), home}, out);
      case Form::kForwardLink:
        return links_.FollowOutgoing(context, {home, premise.role(), other}, out);
      case Form::kNonempty:
        return nominals_.ApplyNonempty(context, home, out);
      case Form::kAlias:
        return NominalRules::FollowAlias(context, {other, home}, out);
      case Form::kSubRole:
      case Form::kRevisit:
        return;
    }
  }

  template <Sink<Assertion> Out>
  void Letters(ContextId author, auto find, Out& out) const {
    const ConceptId root(author.index());
    const Context& context = *find(author);
    for (const ConceptId nominal : context.nominals()) out.Notify(Alias({root, nominal}));
    LinkList links;
    for (const ConceptId subsumer : context.applied()) links_.MakeLinks({root, subsumer}, links);
    for (size_t next = 0; next < links.all.size(); ++next) {  // NOLINT(*-loop-convert): it grows
      const Link link = links.all[next];
      out.Notify(link);
      if (chains_.ChainsFrom(link.role()).empty()) continue;
      links_.ExtendIncoming(*find(Home(link)), link, links);
    }
  }

  void Forget(Context& context, std::span<const Assertion> letters) const {
    std::vector<ConceptId> authors;
    for (const Assertion letter : letters) {
      authors.push_back(letter.other());
      if (letter.form() == Form::kLink && chains_.IsComposed(letter.role())) {
        context.extras->seen.erase(letter.key());
      }
    }
    std::ranges::sort(authors);
    for (Context::Predecessors& links : context.predecessors) {
      if (std::ranges::count(letters, links.role, &Assertion::role) != 0) {
        Drop(links.sources, authors);
      }
    }
    if (context.extras.get() != nullptr) Drop(context.extras->aliases, authors);
  }

  // By now the context holds only letters of authors that stay as they are.
  template <Sink<Assertion> Out>
  void Salvage(ContextId id, auto find, Out& out) const {
    const ConceptId root(id.index());
    const Context& context = *find(id);
    const auto exists = [&](ConceptId other) { return find(ContextOf(other))->nonempty; };
    for (const Context::Predecessors& links : context.predecessors) {
      for (const ConceptId source : links.sources) out.Notify(Link(source, links.role, root));
      if (context.nonempty && std::ranges::any_of(links.sources, exists)) {
        out.Notify(Nonempty(root));
      }
    }
    if (context.extras.get() == nullptr) return;
    for (const ConceptId alias : context.extras.get()->aliases) {
      out.Notify(Alias({alias, root}));
      if (exists(alias)) out.Notify(Subsumption(root, alias));
    }
  }

 private:
  // A sink for the links that the rules derive, each once.
  struct LinkList {
    static constexpr bool kRecording = false;
    void Derive(Link link, const auto&... /*inference*/) {
      if (seen.insert(link).second) all.push_back(link);
    }
    void Notify(Assertion /*forwarded*/) {}
    void Demand(ContextId /*context*/) {}

    std::vector<Link> all;
    absl::flat_hash_set<Assertion> seen;
  };

  template <typename Out>
  void ReplaySubsumption(Context& context, Subsumption premise, Out& out) const {
    const ConceptId subsumer = premise.super();
    // These two hold whatever the axioms are, so no doubt passes through them.
    if (subsumer == premise.sub() || (subsumer == kTop && !index_.IsDataRange(premise.sub()))) {
      return;
    }
    classes_.JoinTold(premise, out);
    classes_.FollowConjunctions(context, premise, out);
    for (const List list : {List::kLinks, List::kDisjointGroups}) {
      for (const Trigger& line : concepts_.triggers(subsumer, list)) {
        ReplayLine(context, premise, list, line, out);
      }
    }
    for (const Context::Predecessors& links : context.predecessors) {
      for (const Trigger& existential : concepts_.triggers(subsumer, List::kExistentials)) {
        links_.FollowFiller(links, premise, existential, out);
      }
    }
    if (subsumer == kBottom) LinkRules::FollowEmptyTarget(context, premise.sub(), out);
    if (concepts_.nature(subsumer) == Nature::kNominal) {
      NominalRules::FollowNominal(context, premise, out);
    }
    if (const Context::Extras* const extras = context.extras.get()) {
      for (const ConceptId alias : extras->aliases) NominalRules::Inherit(alias, premise, out);
    }
  }

  static const Context::Predecessors& LinksOf(const Context& context, RoleId role) {
    return *std::ranges::find(context.predecessors, role, &Context::Predecessors::role);
  }

  // The list may be long, and the authors are mostly few and close together.
  static void Drop(Concepts& list, std::span<const ConceptId> authors) {
    const uint32_t first = authors.front().index();
    const uint32_t range = authors.back().index() - first;
    const auto gone = [&](ConceptId one) {
      return one.index() - first <= range && std::ranges::binary_search(authors, one);
    };
    list.erase(std::remove_if(list.begin(), list.end(), gone), list.end());
  }
};

static_assert(Retractable<RetractableCalculus>);

}  // namespace elsat::el
