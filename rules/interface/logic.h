// What the reasoner asks of a logic for ontologies.
#pragma once

#include <span>
#include <vector>

#include "elsat/base/cancellation.h"
#include "elsat/base/workers.h"
#include "elsat/engine/derivations.h"
#include "elsat/engine/statistics.h"
#include "elsat/ontology/analysis/gaps.h"
#include "elsat/ontology/analysis/signature.h"
#include "elsat/ontology/ontology.h"

namespace elsat {

// All of it outlives the logic. The ontology may gain terms, for questions, but no axioms.
struct LogicInput {
  const Ontology& ontology;
  const Signature& signature;
  std::span<const AxiomId> axioms;  // the logical ones to reason with, ascending
  const Workers& workers;
  Cancellation cancellation;
};

// sub ⊑ super, between class expressions. An individual stands for the class of itself alone.
struct Inclusion {
  TermId sub;
  TermId super;
};

// A property assertion about a named individual. The object is another, or a literal.
struct Relation {
  TermId subject;
  TermId property;
  TermId object;
  bool asserted = false;  // by an axiom of the ontology

  friend auto operator<=>(const Relation&, const Relation&) = default;
};

class TreeLogic;

// Answers are sound for any ontology, and complete where there are no gaps. The lists of classes
// are in no particular order; one for an unsatisfiable class need hold only owl:Nothing. Members
// are called from one thread at a time, but the const ones from many.
class Logic {
 public:
  virtual ~Logic() = default;

  virtual std::vector<Gap> Gaps() = 0;
  // Those of an expression in a question. What is supposed, like the subclass, is positive.
  virtual std::vector<Gap> GapsOf(TermId expression, Polarity polarity) = 0;

  virtual bool IsConsistent() = 0;

  // The rest is asked of consistent ontologies only, but for the derivations.

  // Prepares the next two members, which answer until another one is called.
  virtual void Classify() = 0;
  // The same, where Superclasses will be asked of these classes only.
  virtual void ClassifySome(std::span<const ClassId> /*classes*/) { Classify(); }
  // These replace `out`. A class is among its own superclasses, and so is owl:Thing.
  virtual void Superclasses(ClassId named, std::vector<ClassId>& out) const = 0;
  virtual void Types(IndividualId individual, std::vector<ClassId>& out) const = 0;

  virtual std::vector<bool> Entails(std::span<const Inclusion> inclusions) = 0;
  virtual std::vector<ClassId> Superclasses(TermId expression) = 0;

  struct Extension {
    std::vector<ClassId> classes;  // unsatisfiable ones may be missing
    std::vector<IndividualId> individuals;
  };
  virtual Extension Below(TermId expression) = 0;

  // All that follow, the top properties aside; ascending.
  virtual std::vector<Relation> Relations() = 0;

  // These throw Error if the logic has no derivations.
  virtual Derivations Derive(std::span<const Inclusion> goals) = 0;
  virtual Derivations DeriveClash() = 0;
  // Null if it has them.
  virtual TreeLogic* AsTreeLogic() { return nullptr; }

  virtual SaturationStatistics statistics() const = 0;
};

}  // namespace elsat
