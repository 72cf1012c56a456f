#include "elsat/reasoner/release/difference.h"

#include <algorithm>
#include <tuple>

#include "elsat/ontology/analysis/term_copier.h"
#include "elsat/reasoner/explain/explainer.h"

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

}  // namespace

Surplus SurplusOf(Reasoner& one, Reasoner& other) { return Comparison(one, other).Run(); }

std::vector<AxiomSet> CausesOf(std::span<const Inclusion> surplus, Reasoner& one,
                               const Names& names, Ontology& other) {
  Ontology& ontology = one.ontology();
  std::vector<AxiomSet> causes(surplus.size());
  std::vector<Inclusion> goals;
  std::vector<size_t> positions;
  for (size_t at = 0; at < surplus.size(); ++at) {
    const auto [sub, super] = surplus[at];
    if (const AxiomId stated =
            ontology.FindAxiom(ontology.terms().Make(Kind::kSubClassOf, {sub, super}))) {
      causes[at] = {stated};
    } else if (super != kNothing) {
      goals.push_back(surplus[at]);
      positions.push_back(at);
    }
  }
  if (goals.empty()) return causes;
  Explainer(one, names).ExplainEach(goals, {.limit = 1}, [&](size_t at, Explanation why) {
    if (!why.justifications.sets.empty())
      causes[positions[at]] = std::move(why.justifications.sets[0]);
  });
  one.options().cancellation.ThrowIfCancelled();
  TermCopier copier(ontology.terms(), other.terms());
  for (AxiomSet& cause : causes) {
    std::erase_if(
        cause, [&](AxiomId axiom) { return !!other.FindAxiom(copier.Copy(ontology.term(axiom))); });
  }
  return causes;
}

}  // namespace elsat
