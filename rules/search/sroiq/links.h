// What a label means for the neighbours that it is linked to: its parent, itself, and individuals.
//
// Rules about links are made when a label first breaks them.
#pragma once

#include <span>
#include <vector>

#include "elsat/rules/knowledge/knowledge.h"
#include "elsat/rules/search/sroiq/labeller.h"

namespace elsat::sroiq {

class Links {
 public:
  Links(Knowledge& knowledge, Labeller& labeller)
      : knowledge_(knowledge),
        concepts_(knowledge.concepts()),
        roles_(knowledge.roles()),
        labeller_(labeller) {}

  // Finds the demands of the labeller's label for this state. Returns false if it broke a rule.
  bool Read(const State& state, Demands& demands);

 private:
  void Split(Demands& demands);
  void Require(std::initializer_list<Concept> triggers, Concept result);
  void Send(Neighbour to, Concept what, Concept link, Concept other, Demands& demands);
  void Follow(Concept link, const State& state, Demands& demands);
  void KeepRolesApart(bool named);

  Knowledge& knowledge_;
  Concepts& concepts_;
  const RoleHierarchy& roles_;
  Labeller& labeller_;

  // Of the label at hand.
  std::vector<Concept> universals_;
  std::vector<Concept> links_;
  std::vector<Concept> denied_links_;
  std::vector<Concept> refused_;  // what the parent is known to lack
  Concept name_ = kTop;           // its first nominal
  bool broken_ = false;
};

}  // namespace elsat::sroiq
