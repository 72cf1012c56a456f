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

class Ontology;

struct Failure {
  enum class Kind : uint8_t { kInconsistent, kUnsatisfiable, kEquivalent };

  Kind kind = Kind::kInconsistent;
  std::vector<Subject> subjects;  // the roots that share this fault, or the two equivalent classes
  std::vector<Subject> heirs;     // what is unsatisfiable because they are
  Outline cause;                  // empty if it was not traced
};

// What goes with a list of suspects.
struct Blame {
  // Each unsatisfiable class or property and each pair of equivalent classes is one failure, and so
  // is an inconsistency.
  size_t failures = 0;
  // So many of the first suspects are each taken for a mistake of its own. The rest are other ways
  // to end the same failures.
  size_t mistakes = 0;
  size_t cure_size = 0;           // those, and any further axioms that the cure takes
  size_t uncured = 0;             // the failures that remain without all of them
  std::vector<Failure> examples;  // beside the first suspects: a short failure that needs each
  bool sampled = false;           // the roots and suspects are those of a sample of the failures

  // One entry for each failure, without a cause.
  std::vector<Failure> old;      // the baseline has it too
  std::vector<Failure> trusted;  // it is not old, and the trusted axioms alone cause it
};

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
    std::vector<uint32_t> roots;  // positions in `roots`; empty if it was not traced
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
  std::vector<Suspect> suspects;  // the likeliest first
  std::optional<Cure> cure;
  std::map<AxiomId, AxiomText> axioms;  // of causes, suspects and the cure
  std::vector<Failure> equivalences;
  Blame blame;
};

struct DiagnoseOptions {
  ExplainOptions explain;   // for each root
  bool cures = true;        // whether to rank suspects and look for a cure
  bool properties = false;  // whether unsatisfiable object properties count as well
  // Whether classes that are equivalent count, unless EquivalentClasses axioms join their names.
  bool equivalences = false;
  // Without this, and with `cures`, failures that reach much of a large ontology are diagnosed from
  // a sample. That gives the first few suspects and some roots, in about the time of a few
  // classifications.
  bool all_roots = true;
  // The last good release. Its axioms are trusted, like those of `explain.trusted`: they are no
  // suspects, and in no cure. It gains terms.
  Ontology* baseline = nullptr;
};

// For derivations that come from no reasoner; Explainer::Diagnose is the way in for all others.
// Goal i of `derivations` is `questions[i]`, and follows. A question without a value is the clash.
// `all_cured_without` reasons again. Throws Undecided if it is cancelled before the roots are
// being explained.
Diagnosis Diagnose(const std::vector<std::optional<Question>>& questions,
                   const Derivations& derivations, const AxiomDescriber& describe,
                   const std::function<bool(const AxiomSet&)>& all_cured_without,
                   const DiagnoseOptions& options = {});

}  // namespace elsat
