// The explicit axiomatic automaton for SI (Baader and Peñaloza, "Automata-Based Axiom
// Pinpointing"). Without role axioms it is that for ALC (Peñaloza, "Semiring Provenance in
// Expressive Description Logics"). It has a run under just those sets of axioms from which the goal
// does not follow.
//
// A state is a maximal Hintikka set, with the roles that it takes to be transitive. The Hintikka
// condition holds of each child apart, so a transition is stored in two steps: from a set to its
// existential restrictions, and from each of those to a child. The second step also picks the roles
// of the edge, which lets a role have several inverses, or be its own.
#pragma once

#include <map>
#include <span>
#include <vector>

#include "elsat/automata/export.h"
#include "elsat/ontology/analysis/axiom_reader.h"
#include "elsat/ontology/names.h"
#include "elsat/rules/interface/logic.h"
#include "elsat/rules/knowledge/translator.h"

namespace elsat::shif {

using sroiq::Concept, sroiq::Concepts, sroiq::Form, sroiq::Node, sroiq::Role, sroiq::Translator;
using sroiq::kBottom, sroiq::kTop;

class HintikkaAutomaton final : private AxiomReader {
 public:
  // Of class names, restrictions and possibly transitive roles together, each doubling the states.
  static constexpr size_t kMaxAtoms = 12;
  static constexpr size_t kMaxTransitions = 2'000'000;

  // Passes over axioms outside SI. Throws Undecided past a limit.
  HintikkaAutomaton(const Ontology& ontology, std::span<const AxiomId> axioms, Inclusion goal,
                    const Cancellation& cancellation);

  // Its transitions are labelled with the axioms that they violate.
  const TreeAutomaton& weighted() const { return weighted_; }
  LabelledAutomaton Label(const Names& names);

 private:
  using Set = uint32_t;  // a bit for each atom, then for each role in `marked_`

  struct Demand {
    Concept everywhere = kTop;
    std::vector<Role> roles;  // one that is transitive, or two that are inverse
  };
  // What a transition is judged by. The step from a set to its restrictions has no roles.
  struct Step {
    Set set;
    uint32_t edge = 0;  // a position in `edges_`
  };

  void Include(TermId sub, TermId super) override;
  void Separate(Members members) override;
  void Cover(TermId whole, Members parts) override;
  void Domain(TermId property, TermId domain) override;
  void Range(TermId property, TermId range) override;
  void IncludeInInverse(TermId sub, TermId super) override;
  void Compose(Members steps, TermId super) override;
  void Require(Concept sub, Concept super);

  void FindAtoms(Concept c);
  std::vector<Role> Reach(std::vector<Role> roles) const;
  bool Holds(Concept c, Set set) const;
  bool IsMarked(Role role, Set set) const;
  bool Fits(Set from, Role role, Set to) const;
  bool Allows(const Demand& demand, Step step) const;
  TreeAutomaton Build(Concept root, const Cancellation& cancellation);
  std::string Spell(Concept c, const Names& names);

  Concepts concepts_;
  RoleHierarchy roles_;
  Translator translator_;
  std::map<AxiomId, Demand> demands_;
  std::vector<Concept> atoms_;
  std::map<Concept, std::vector<bool>> truth_;  // of each part of the input, by the bits of atoms
  std::vector<Role> marked_;                    // no inverses
  std::vector<std::vector<Role>> edges_ = {{}};
  std::vector<Step> steps_;
  std::vector<std::pair<Set, Concept>> states_;  // with a restriction, or kTop for the set itself
  TreeAutomaton weighted_;
};

}  // namespace elsat::shif
