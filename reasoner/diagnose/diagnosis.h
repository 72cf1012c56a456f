// Why classes are unsatisfiable and what would cure them, as plain values.
#pragma once

#include <cstdint>
#include <functional>
#include <map>
#include <optional>
#include <vector>

#include "elsat/reasoner/diagnose/faults.h"
#include "elsat/reasoner/explain/explanation.h"

namespace elsat {

struct Diagnosis {
  // A class with a fault of its own. See `Faults`.
  struct Root {
    Subject subject;
    AxiomSet cause;         // its smallest justification that holds no other class's
    size_t dependants = 0;  // a lower bound: only the shortest proof of each class is looked at
    Explanation explanation;
  };
  // A class that only inherits faults.
  struct Derived {
    Subject subject;
    std::vector<uint32_t> roots;  // positions in `roots`
  };
  struct Cure {
    AxiomSet axioms;
    bool verified = false;  // reasoning again without them found none of the problems
  };

  size_t unsatisfiable() const { return roots.size() + derived.size(); }

  bool inconsistent = false;  // then the clash is the one root, and stands for all classes
  std::vector<Root> roots;    // those with most dependants first
  bool roots_exact = true;    // else their number is a lower bound
  std::vector<Derived> derived;
  std::vector<Suspect> suspects;
  std::optional<Cure> cure;
  std::map<AxiomId, AxiomText> axioms;  // of causes, suspects and the cure
};

struct DiagnoseOptions {
  ExplainOptions explain;   // for each root
  bool cures = true;        // whether to rank suspects and look for a cure
  bool properties = false;  // whether unsatisfiable object properties count as well
};

// Goal i of `derivations` is `questions[i]`, and follows. A question without a value is the clash.
// `all_cured_without` reasons again. Throws Undecided if it is cancelled before the roots are
// being explained.
Diagnosis Diagnose(const std::vector<std::optional<Question>>& questions,
                   const Derivations& derivations, const AxiomDescriber& describe,
                   const std::function<bool(const AxiomSet&)>& all_cured_without,
                   const DiagnoseOptions& options = {});

}  // namespace elsat
