#include "elsat/reasoner/release/difference.h"

#include <algorithm>
#include <tuple>

#include "elsat/reasoner/diagnose/baseline.h"
#include "elsat/reasoner/explain/subsets.h"

namespace elsat {
namespace {

class Comparison {
 public:
  Comparison(Reasoner& one, Reasoner& other)
      : ontology_(one.ontology()),
        here_(one.Classify()),
        there_(other.Classify()),
        counterparts_(ontology_.terms().size()) {
    for (const TermId named : here_.classes()) {
      const TermId same =
          other.ontology().terms().FindLeaf(Kind::kClass, ontology_.terms().text(named));
      if (same) counterparts_[named.index()] = there_.NodeOf(same);
    }
  }

  Surplus Run() && {
    if (!there_.consistent()) return {};
    if (!here_.consistent()) return {{kInconsistency}, {kInconsistency}};
    // Only what is below a direct change can have any.
    std::vector<NodeId> changed;
    for (const TermId named : here_.classes()) {
      const NodeId node = here_.NodeOf(named);
      const size_t before = surplus_.direct.size();
      if (node == Taxonomy::kBottom) {
        AddUnsatisfiable(named);
        continue;
      }
      std::vector<NodeId> near(here_.parents(node).begin(), here_.parents(node).end());
      near.push_back(node);
      Compare(named, near, surplus_.direct);
      // Where the other version has the class unsatisfiable, it hides what its children lack.
      if (surplus_.direct.size() > before || There(named) == Taxonomy::kBottom)
        changed.push_back(node);
    }
    for (const NodeId node : here_.Downwards(changed)) {
      const std::vector<NodeId> above = here_.Upwards({&node, 1});
      for (const TermId named : here_.members(node)) Compare(named, above, surplus_.all);
    }
    SortDirect();
    return std::move(surplus_);
  }

 private:
  NodeId There(TermId named) const { return counterparts_[named.index()]; }

  void Compare(TermId named, std::span<const NodeId> nodes, std::vector<Inclusion>& surplus) const {
    const NodeId other = There(named) ? There(named) : Taxonomy::kTop;
    if (other == Taxonomy::kBottom) return;
    std::vector<NodeId> above;
    for (const NodeId node : nodes) {
      for (const TermId super : here_.members(node)) {
        if (super == named || super == kThing || There(super) == other) continue;
        if (std::ranges::binary_search(there_.parents(other), There(super))) continue;
        if (above.empty()) above = there_.Upwards({&other, 1});
        if (!There(super) || !std::ranges::binary_search(above, There(super)))
          surplus.push_back({named, super});
      }
    }
  }

  void AddUnsatisfiable(TermId named) {
    if (There(named) == Taxonomy::kBottom) return;
    surplus_.all.push_back({named, kNothing});
    if (emptied_.empty()) {
      emptied_.resize(there_.size());
      for (const TermId one : here_.unsatisfiable()) {
        if (There(one)) emptied_[There(one).index()] = true;
      }
    }
    const auto is_emptied = [&](NodeId parent) -> bool { return emptied_[parent.index()]; };
    if (!There(named) || std::ranges::none_of(there_.parents(There(named)), is_emptied)) {
      surplus_.direct.push_back({named, kNothing});
    }
  }

  void SortDirect() {
    Terms& terms = ontology_.terms();
    std::vector<std::tuple<int, std::string_view, std::string_view, TermId, TermId>> keyed;
    for (const auto [sub, super] : surplus_.direct) {
      const bool stated = !!ontology_.FindAxiom(terms.Make(Kind::kSubClassOf, {sub, super}));
      const int rank =
          super == kNothing ? 0 : 1 + (stated ? 2 : 0) + (There(sub) && There(super) ? 0 : 1);
      keyed.emplace_back(rank, terms.text(sub), terms.text(super), sub, super);
    }
    std::ranges::sort(keyed);
    for (size_t at = 0; at < keyed.size(); ++at)
      surplus_.direct[at] = {std::get<3>(keyed[at]), std::get<4>(keyed[at])};
  }

  Ontology& ontology_;
  const Taxonomy& here_;
  const Taxonomy& there_;
  std::vector<NodeId> counterparts_;  // by term
  std::vector<bool> emptied_;         // by node of the other version
  Surplus surplus_;
};

// The axioms near a goal usually suffice for it, and are quick to reason with.
AxiomSet AxiomsNear(Inclusion goal, const LogicInput& input, Subsets& subsets) {
  AxiomSet near;
  for (size_t count = 256;; count *= 3) {
    near = subsets.modules().Around(TermsOf({&goal, 1}), {}, count);
    std::ranges::sort(near);
    if (subsets.Entails(near, {&goal, 1})[0]) break;
    if (near.size() == count) continue;
    near.assign(input.axioms.begin(), input.axioms.end());
    break;
  }
  return near;
}

// A minimal set of the changed axioms from which the goal follows with the other near ones.
AxiomSet CauseOf(Inclusion goal, const AxiomSet& near, const AxiomSet& changed, Subsets& subsets) {
  const AxiomSet shared = Minus<AxiomId>(near, changed);
  AxiomSet candidates = Minus<AxiomId>(near, shared);
  if (candidates.size() <= 1) return candidates;
  const auto follows = [&](const AxiomSet& some) -> bool {
    AxiomSet axioms;
    std::ranges::merge(shared, some, std::back_inserter(axioms));
    return subsets.Entails(axioms, {&goal, 1})[0];
  };
  return ShrinkToJustification({candidates, follows}, candidates);
}

// Those that are beyond the logic by themselves, found by halving.
void AddUncovered(std::span<const AxiomId> axioms, const Subsets& logic, AxiomSet& uncovered) {
  if (logic.Covers({axioms.begin(), axioms.end()})) return;
  if (axioms.size() == 1) return uncovered.push_back(axioms[0]);
  AddUncovered(axioms.first(axioms.size() / 2), logic, uncovered);
  AddUncovered(axioms.subspan(axioms.size() / 2), logic, uncovered);
}

}  // namespace

std::vector<AxiomSet> NeedsOf(std::span<const Inclusion> missed, Reasoner& one, Reasoner& other) {
  if (missed.empty()) return {};
  AxiomSet beyond;
  AddUncovered(one.input().axioms, Subsets(other), beyond);
  Subsets subsets(one);
  std::vector<AxiomSet> needs;
  for (const Inclusion goal : missed) {
    const AxiomSet near = AxiomsNear(goal, one.input(), subsets);
    const bool needs_beyond = !subsets.Entails(Minus<AxiomId>(near, beyond), {&goal, 1})[0];
    needs.push_back(CauseOf(goal, near, needs_beyond ? beyond : near, subsets));
  }
  return needs;
}

Surplus SurplusOf(Reasoner& one, Reasoner& other) { return Comparison(one, other).Run(); }

std::vector<AxiomSet> CausesOf(std::span<const Inclusion> surplus, Reasoner& one, Ontology& other) {
  if (surplus.empty()) return {};
  Ontology& ontology = one.ontology();
  const AxiomSet changed = Minus(one.input().axioms, SharedAxioms(one.input(), other));
  Subsets subsets(one);
  std::vector<AxiomSet> causes;
  for (const Inclusion goal : surplus) {
    const AxiomId stated =
        ontology.FindAxiom(ontology.terms().Make(Kind::kSubClassOf, {goal.sub, goal.super}));
    causes.push_back(stated                   ? AxiomSet{stated}
                     : goal.super == kNothing ? AxiomSet()
                     : changed.size() == 1
                         ? changed
                         : CauseOf(goal, AxiomsNear(goal, one.input(), subsets), changed, subsets));
  }
  return causes;
}

}  // namespace elsat
