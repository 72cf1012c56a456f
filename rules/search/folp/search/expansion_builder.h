// Reads an expansion off a model of a grounding.
#pragma once

#include <algorithm>
#include <map>
#include <optional>
#include <set>
#include <utility>
#include <vector>

#include "elsat/rules/search/folp/search/derivations.h"

namespace elsat::folp {

// A child is kept only if a derivation uses it, and is bound only to what the derivations use and
// to what keeps the false atoms false.
class ExpansionBuilder {
 public:
  ExpansionBuilder(const Program& program, const Dependencies& dependencies,
                   const Grounding& grounding, const LocalDerivations& derivations)
      : program_(program),
        dependencies_(dependencies),
        grounding_(grounding),
        derivations_(derivations) {}

  void AddRoot(Element child, const Duties& duties) {
    duties_[child].insert(duties.begin(), duties.end());
  }

  void AddPlain(const LocalDerivations::Derived& derived) {
    for (const bool binary : {false, true}) {
      for (const auto& [atom, options] : derived) {
        const Grounding::Atom& said = grounding_.atoms()[atom];
        if (said.binary() != binary || (binary && !IsKept(said.to))) continue;
        for (const Grounding::Option* const option : options) Use(*option);
        atoms_[said.from][said.to].push_back(said.predicate);
      }
    }
  }

  void AddPurpose(Purpose purpose, const LocalDerivations::Derived& derived, size_t goal) {
    std::set<size_t> seen = {goal};
    for (std::vector<size_t> pending = {goal}; !pending.empty();) {
      const size_t head = pending.back();
      pending.pop_back();
      for (const Grounding::Option* const option : derived.at(head)) {
        Use(*option);
        for (const size_t atom : option->positive) {
          if (!derivations_.InOneComponent(atom, head)) continue;
          const Grounding::Atom& said = grounding_.atoms()[atom];
          if (grounding_.IsChild(said.from))
            duties_[said.from].insert({said.predicate, true, purpose});
          if (derivations_.IsInner(atom, purpose) && seen.insert(atom).second)
            pending.push_back(atom);
        }
      }
    }
  }

  Expansion Build() && {
    Expansion expansion;
    for (const Element subject : grounding_.subjects()) {
      std::vector<Element> successors = grounding_.SuccessorsOf(subject);
      std::erase_if(successors, [&](Element element) { return !IsKept(element); });
      if (!successors.empty() && grounding_.IsChild(successors.back())) {
        for (const Rule* const rule : dependencies_.rules()) Block(*rule, subject, successors);
      }
    }
    std::map<Element, Element> targets;
    for (const auto& [child, duties] : duties_) {
      targets[child] = program_.constant_count() + expansion.children.size();
      expansion.children.emplace_back(duties.begin(), duties.end());
    }
    for (const Element subject : grounding_.subjects()) {
      Expansion::Node& node = expansion.nodes.emplace_back();
      for (auto& [to, atoms] : atoms_[subject]) {
        std::ranges::sort(atoms);
        if (to == Grounding::kNobody) {
          node.atoms = std::move(atoms);
        } else {
          node.edges.push_back({grounding_.IsConstant(to) ? to : targets.at(to), std::move(atoms)});
        }
      }
    }
    return expansion;
  }

 private:
  bool IsKept(Element element) const {
    return grounding_.IsConstant(element) || duties_.contains(element);
  }

  void Use(const Grounding::Option& option) {
    if (option.branch == nullptr || !grounding_.IsChild(option.element)) return;
    std::set<Duty>& duties = duties_[option.element];
    for (const auto& [predicate, positive] : option.branch->node)
      duties.insert({predicate, positive});
  }

  // Keeps the rule from firing for a false head, whatever else the children turn out to be.
  void Block(const Rule& rule, Element subject, const std::vector<Element>& successors) {
    if (rule.free || !Matches(rule.root, subject) || !grounding_.AreTrue(rule.own, subject) ||
        (rule.head && !rule.binary && grounding_.IsTrue({rule.head}, subject))) {
      return;
    }
    using Misses = std::vector<std::pair<const Branch*, Element>>;
    Misses all;
    std::optional<Misses> fewest;  // of a branch that nothing matches, which is enough
    for (const Branch& branch : rule.branches) {
      Misses misses;
      bool matched = false;
      for (const Element element : successors) {
        if (!Matches(branch.term, element) || !grounding_.AreTrue(branch.edge, subject, element) ||
            (rule.binary && grounding_.IsTrue({rule.head}, subject, element))) {
          continue;
        }
        if (grounding_.AreTrue(branch.node, element)) {
          matched = true;
        } else if (grounding_.IsChild(element)) {
          misses.emplace_back(&branch, element);
        }
      }
      all.insert(all.end(), misses.begin(), misses.end());
      if (!matched && (!fewest || misses.size() < fewest->size())) fewest = std::move(misses);
    }
    for (const auto& [branch, child] : fewest ? *fewest : all) KeepFalse(branch->node, child);
  }

  void KeepFalse(const std::vector<Literal>& literals, Element child) {
    std::set<Duty>& duties = duties_[child];
    std::optional<Duty> chosen;
    for (const Literal literal : literals) {
      if (grounding_.IsTrue(literal, child)) continue;
      const Duty opposite{literal.predicate, !literal.positive};
      if (duties.contains(opposite)) return;
      if (!chosen || chosen->holds) chosen = opposite;
    }
    duties.insert(chosen.value());
  }

  const Program& program_;
  const Dependencies& dependencies_;
  const Grounding& grounding_;
  const LocalDerivations& derivations_;
  std::map<Element, std::set<Duty>> duties_;
  std::map<Element, std::map<Element, std::vector<Predicate>>> atoms_;
};

}  // namespace elsat::folp
