// Finds the transitions of the search: the expansions of a state, or of the constants.
#pragma once

#include <deque>
#include <functional>
#include <optional>

#include "elsat/rules/search/folp/search/derivations.h"

namespace elsat::folp {

// What all expanders share. Nogoods are only ever added.
struct Context {
  const Program& program;
  const Dependencies& dependencies;
  Cancellation cancellation;
  std::deque<Nogood> nogoods;
};

class Expander {
 public:
  // Which children with debts are ruled out, beyond the nogoods that hold for ever.
  struct Limit {
    bool all = false;
    std::function<bool(size_t nogood)> heeds;
    bool whole_guess = true;  // else just the premises of the state are assumed
  };

  // For the constants, and perhaps one more root, of which one has the predicate, if there is one.
  Expander(const Context& context, Predicate wanted);
  // For an unnamed element.
  Expander(const Context& context, Nogood state, const Guess& guess, Limit limit);

  // Looks for a model that no nogood rules out.
  bool Solve();

  // After a yes.
  Expansion Expand() const;
  const Guess& guess() const { return own_guess_; }
  // Whether the further root exists. Then it is the first child.
  bool has_unnamed_root() const {
    return of_constants_ && grounding_.IsTrue(grounding_.children()[0].exists);
  }

  // After a no: the part of the state that fails, for ever or else at this depth.
  Nogood Core(uint32_t depth);

 private:
  int LiteralOf(const Duty& duty, Element element);
  int LiteralOf(const Premise& premise);
  void AddNogoods();
  std::vector<int> Assume();
  std::set<int> NeededAssumptions();
  bool Derive();
  bool RankConstantAtoms();

  const Context& context_;
  const bool of_constants_;
  Nogood state_;
  const Guess* const guess_ = nullptr;
  const Limit limit_;
  Grounding grounding_;
  LocalDerivations derivations_;
  const int limited_ = grounding_.solver().NewVariable();  // switches on what `limit_` asks
  std::vector<size_t> nogoods_added_;                      // for each child
  std::vector<int> assumed_;
  std::set<int> forbidden_;
  std::map<Purpose, LocalDerivations::Derived> derived_;
  Guess own_guess_;
};

}  // namespace elsat::folp
