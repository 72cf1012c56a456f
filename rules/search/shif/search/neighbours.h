// The modal half of a transition: what a label asks of an element's neighbours.
//
// Those that the element is linked to already, its parent or some individuals, are asked through
// kThere and kLink concepts in the label itself. Each other existential restriction gets a
// successor, and those that a functional role ties together share one.
//
// The individuals are the successors of a root whose label holds the facts about them.
#pragma once

#include <absl/functional/function_ref.h>

#include <span>
#include <vector>

#include "elsat/rules/search/shif/search/labeller.h"

namespace elsat::shif {

struct Successor {
  // A concept of the successor's state, and the concepts of the label that put it there.
  struct Need {
    Concept what;
    Concept source = kTop;  // an existential restriction or a fact; kTop for a refusal
    Concept universal = kTop;

    friend auto operator<=>(const Need&, const Need&) = default;
  };

  // Sorts the needs, and keeps one for each concept.
  void Tidy();

  std::vector<Need> needs;
  std::vector<Concept> members;  // the existential restrictions that it serves
  Neighbour individual = kParent;
};

class Neighbours {
 public:
  explicit Neighbours(Knowledge& knowledge)
      : knowledge_(knowledge), concepts_(knowledge.concepts()), roles_(knowledge.roles()) {}

  // Rules about roles are made when a label first breaks them. Returns whether this one did.
  bool AddRules(Labeller& labeller);

  std::vector<Successor> SuccessorsOf(std::span<const Concept> label);

  // Triggers under which these members of a successor of that label are served by one element.
  std::vector<Concept> Tie(std::vector<Concept> some, const Successor& successor,
                           std::span<const Concept> label);

 private:
  // The concepts of a label that matter here.
  struct Parts {
    std::vector<Concept> existentials;
    std::vector<Concept> universals;
    std::vector<Concept> limits;
    std::vector<Concept> links;
    std::vector<Concept> facts;
  };
  // A role that has at most one neighbour, and the concept that says so, or kTop if an axiom does.
  using Limit = std::pair<Role, Concept>;
  using Require = absl::FunctionRef<void(std::initializer_list<Concept> triggers, Concept result)>;

  Parts Split(std::span<const Concept> label) const;
  std::vector<Limit> LimitsOn(Concept restriction, const Parts& parts) const;
  template <typename Send>
  void Push(Concept universal, Role role, Send send);
  void RequireOfLinks(const Parts& parts, Require require);
  void RequireOfFacts(std::vector<Concept> facts, Require require);
  std::vector<std::vector<Concept>> Group(std::span<const Concept> restrictions, const Parts& parts,
                                          std::vector<Concept>& used_limits) const;
  std::vector<Successor> Individuals(std::vector<Concept> facts) const;

  Knowledge& knowledge_;
  Concepts& concepts_;
  RoleHierarchy& roles_;
  std::vector<bool> has_domains_;  // by concept: whether its rules for domain marks are made
};

}  // namespace elsat::shif
