// Forest logic programs (Feier and Heymans, "Reasoning with Forest Logic Programs and f-hybrid
// Knowledge Bases"), with each rule in its tree shape.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "elsat/base/cancellation.h"
#include "elsat/base/error.h"
#include "elsat/base/id.h"

namespace elsat::folp {

using Predicate = Id<struct PredicateTag>;

// The constants come first, by their positions in the program.
using Element = uint32_t;
inline constexpr Element kVariable = UINT32_MAX;

inline bool Matches(Element term, Element element) { return term == kVariable || term == element; }

struct Literal {
  Predicate predicate;
  bool positive = true;
};

// What a body says of one successor of its root. The edge to a variable has a positive literal.
struct Branch {
  Element term = kVariable;
  std::vector<Literal> edge;
  std::vector<Literal> node;
};

struct Rule {
  // Takes one candidate for each branch so that the inequalities hold, if that can be done.
  std::optional<std::vector<Element>> Pick(const std::vector<std::vector<Element>>& candidates,
                                           const Cancellation& cancellation) const;
  bool MustDiffer(size_t branch, size_t other) const;
  size_t variable_branches() const;

  Predicate head;       // none in a constraint
  bool binary = false;  // then the head is about the edge of the only branch
  bool free = false;    // the head may hold or not, and there is no body
  Element root = kVariable;
  std::vector<Literal> own;  // about the root
  std::vector<Branch> branches;
  std::vector<std::pair<size_t, size_t>> inequalities;  // of branches, the lower first; ascending
  Location place;
  std::string text;
};

struct Program {
  struct PredicateInfo {
    std::string name;
    bool binary = false;
    bool auxiliary = false;  // made up by a translation, and so not shown
  };

  const PredicateInfo& info(Predicate predicate) const { return predicates[predicate.index()]; }
  Element constant_count() const { return static_cast<Element>(constants.size()); }

  std::vector<PredicateInfo> predicates;
  std::vector<std::string> constants;
  std::vector<Rule> rules;
};

// How the predicates depend on each other through positive literals.
class Dependencies {
 public:
  explicit Dependencies(const Program& program);

  // The rules that can fire at all: their positive literals are of derivable predicates.
  const std::vector<const Rule*>& rules() const { return rules_; }
  const std::vector<const Rule*>& RulesOf(Predicate head) const { return by_head_[head.index()]; }

  // A predicate depends only on components that are not higher than its own.
  uint32_t ComponentOf(Predicate predicate) const { return components_[predicate.index()]; }
  bool IsRecursive(Predicate predicate) const { return recursive_[predicate.index()]; }

  // Whether some rule can tell two successors from one.
  bool counts() const { return counts_; }

 private:
  void FindComponents();

  std::vector<const Rule*> rules_;
  std::vector<std::vector<const Rule*>> by_head_;
  std::vector<uint32_t> components_;
  std::vector<bool> recursive_;
  bool counts_ = false;
};

}  // namespace elsat::folp
