// Counts the neighbours that an element has already, against the cardinalities of its label.
//
// The label is taken at its word: a neighbour serves a minimum only if the label says so, and takes
// room under a limit unless the label says otherwise. What is left is for new successors. If those
// cannot do it, the rule to learn lists all that the label could say instead.
#pragma once

#include <absl/functional/function_ref.h>

#include <span>
#include <vector>

#include "elsat/rules/knowledge/counting/plan.h"
#include "elsat/rules/knowledge/knowledge.h"

namespace elsat::sroiq {

// The concepts of a label that speak of neighbours by object properties.
struct Restrictions {
  std::vector<Concept> minimums;
  std::vector<Concept> limits;  // those that may be reached
  std::vector<Concept> universals;
  std::vector<Concept> links;
};

class Census {
 public:
  // One limit may have to tell so many individuals apart. Past that, it throws Undecided.
  static constexpr size_t kMaxApart = 500;

  // The `suspects` are counted too: no successor is to be one of them.
  Census(Knowledge& knowledge, const Restrictions& label, absl::FunctionRef<bool(Concept)> has,
         std::span<const Neighbour> suspects);

  // What the label must obey before anything else can be asked.
  const std::vector<Rule>& broken() const { return broken_; }
  void Subtract(Counts& counts) const;
  // Completes the rule that successors cannot meet these minimums within these limits, if they are
  // none of the `suspects`.
  Rule Complete(Rule rule, const Exclusion& involved, std::span<const Neighbour> suspects) const;

 private:
  struct Member {
    Neighbour who;
    std::vector<Concept> links;
    std::vector<Neighbour> aliases;
  };

  void Enter(Member member);
  Concept LinkBy(const Member& member, Concept restriction) const;
  bool Occupies(const Member& member, Concept limit) const;
  bool Serves(const Member& member, Concept minimum) const;
  std::vector<const Member*> Servers(Concept minimum, std::vector<Rule>* splits) const;
  void Crowd(Concept limit, std::span<const Member* const> occupants, Rule& rule) const;
  void CheckLimit(Concept limit);

  Concepts& concepts_;
  const RoleHierarchy& roles_;
  const Restrictions& label_;
  const absl::FunctionRef<bool(Concept)> has_;
  std::vector<Member> members_;
  std::vector<Rule> broken_;
};

}  // namespace elsat::sroiq
