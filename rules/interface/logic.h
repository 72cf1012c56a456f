// What a logic is. Every task reaches every logic through this one class.
//
// The invariant: what one member reports, every other confirms. A logic that draws on several
// procedures, or on rules that may not chain, keeps it by way of closure.h.
#pragma once

#include <cstdint>
#include <functional>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "elsat/automata/export.h"
#include "elsat/automata/minimal/oracle.h"
#include "elsat/base/cancellation.h"
#include "elsat/base/workers.h"
#include "elsat/engine/derivations.h"
#include "elsat/engine/statistics.h"
#include "elsat/ontology/analysis/gaps.h"
#include "elsat/ontology/analysis/signature.h"
#include "elsat/ontology/io/source.h"
#include "elsat/ontology/ontology.h"
#include "elsat/rules/interface/listing.h"
#include "elsat/rules/interface/witness.h"

namespace elsat {

class Names;
struct EnrichedAutomaton;

// What a logic can do besides deciding consistency. The defaults are those of a calculus for OWL.
struct Abilities {
  // Without classes, it has a syntax of its own, and each name in a question is a Text term.
  bool classes = true;
  bool ontologies = true;      // it reads them, perhaps beside its own files
  bool satisfiability = true;  // Entails answers whether a name is under owl:Nothing
  bool questions = true;       // and whether it is under another
  bool relations = true;
  bool explanations = true;  // more axioms never give fewer consequences
  bool proofs = true;
  bool witnesses = false;
  bool acceptors = false;
  bool translation = false;
  // It derives all that follows from told inclusions, and ClassifySome saves it work. So the
  // reasoner may read the places of some classes off, and add no answer by that.
  bool told_inclusions = false;
  bool listings = false;
  // In a question, a literal made by VariableValue stands for each value in turn.
  bool all_values = false;
};

// All of it outlives the logic. The ontology may gain terms, for questions. When its axioms change,
// and with them the signature, the next call is to Logic::Edit.
struct LogicInput {
  const Ontology& ontology;
  const Signature& signature;
  std::span<const AxiomId> axioms;  // the logical ones to reason with, ascending
  const Workers& workers;
  Cancellation cancellation;

  std::span<const Source> sources;  // in the logic's own syntax
  std::function<void(const Warning&)> warn;
  std::function<void(const std::string&)> detail;  // for a user who wants to know more
  // Where `axioms` is one of many subsets under test, the whole ontology's axioms about properties.
  // What a logic leaves out because of those, it must leave out of each subset.
  std::span<const AxiomId> whole;
  bool bare = false;  // a calculus is to answer by its own rules alone, for a test of them
};

// How the input has changed since the logic was made, or last took an edit.
struct LogicEdit {
  struct Removed {
    AxiomId axiom;
    TermId term;  // which the ontology no longer gives for that id
  };

  std::span<const AxiomId> axioms;  // in the place of those of the LogicInput
  std::vector<AxiomId> added;       // ascending
  std::vector<Removed> removed;     // ascending
  // So many of the signature's first classes, and of its first individuals, have kept their ids.
  size_t kept_classes = 0;
  size_t kept_individuals = 0;
  std::span<const Source> sources;  // in the place of those of the LogicInput
};

// sub ⊑ super, between class expressions. An individual stands for the class of itself alone.
struct Inclusion {
  TermId sub;
  TermId super;
};

inline constexpr Inclusion kInconsistency{kThing, kNothing};

// A property assertion about a named individual. The object is another, or a literal.
struct Relation {
  TermId subject;
  TermId property;
  TermId object;
  bool asserted = false;  // by an axiom of the ontology

  friend auto operator<=>(const Relation&, const Relation&) = default;
};

// An axiom of a logic that has its own syntax.
struct WrittenAxiom {
  struct Annotation {
    std::string property;
    std::string value;
  };
  struct Statement {
    Location place;
    std::vector<Annotation> annotations;
  };

  std::string text;
  std::vector<Statement> statements;  // the places where it is written
};

struct PartialAnswer {
  // Classes over each class of the signature, and then over each individual. There may be fewer.
  std::vector<std::vector<ClassId>> superclasses;
  std::vector<bool> settled;  // beside those: whether the list is known to be whole
};

class Logic;
using TreeLogic = Logic;  // a released name for one without proofs
using LogicFactory = std::function<std::unique_ptr<Logic>(const LogicInput&)>;

// Answers are sound for any input, and complete where there are no gaps. A member for an ability
// that the logic lacks throws Error. Members are called from one thread at a time, but the const
// ones from many. tabled_logic.h fills in most of them.
class Logic {
 public:
  virtual ~Logic() = default;

  virtual Abilities abilities() const { return {}; }
  virtual std::vector<Gap> Gaps() = 0;
  // Those of an expression in a question. What is supposed, like the subclass, is positive.
  virtual std::vector<Gap> GapsOf(TermId expression, Polarity polarity) = 0;
  virtual bool IsConsistent() = 0;
  // With classes, this and the next group are asked of consistent ontologies only.
  virtual std::vector<bool> Entails(std::span<const Inclusion> inclusions) = 0;
  virtual SaturationStatistics statistics() const = 0;

  // Classes. Lists of them are in no particular order. A class is among its own superclasses, and
  // so is owl:Thing, but the list for an unsatisfiable one need hold only owl:Nothing.

  // Prepares the next two members, which answer until another one is called.
  virtual void Classify();
  // The same, where Superclasses will be asked of these classes only.
  virtual void ClassifySome(std::span<const ClassId> /*classes*/) { Classify(); }
  // These replace `out`.
  virtual void Superclasses(ClassId named, std::vector<ClassId>& out) const;
  virtual void Types(IndividualId individual, std::vector<ClassId>& out) const;

  virtual std::vector<ClassId> Superclasses(TermId expression);
  // The same for many at once.
  virtual std::vector<std::vector<ClassId>> ClassesOver(std::span<const TermId> expressions);
  struct Extension {
    std::vector<ClassId> classes;  // unsatisfiable ones may be missing
    std::vector<IndividualId> individuals;
  };
  virtual Extension Below(TermId expression);
  // All that follow, the top properties aside; ascending.
  virtual std::vector<Relation> Relations();

  // Explanations. A logic needs none of these: tests on subsets of the axioms are the fallback.

  // All that its rules derive for the goals, or for a clash, whatever that costs.
  virtual Derivations Derive(std::span<const Inclusion> goals);
  virtual Derivations DeriveClash() { return Derive({&kInconsistency, 1}); }
  // The same, for the clash if there are no goals. No value if that costs far more than deciding
  // them, or if the logic has answers for which those derivations do not account.
  virtual std::optional<Derivations> Record(std::span<const Inclusion> goals);
  // The same for weights that add up the steps of proofs, so with the steps too that conclude one
  // of their own premises, if the logic can tell those. With no value, such a weight is refused.
  virtual std::optional<Derivations> RecordSteps(std::span<const Inclusion> goals) {
    return Record(goals);
  }
  // A faster test on subsets than making the logic anew for each, and an automaton whose behaviour
  // is the weight of the goal, if the logic has them at hand.
  virtual std::optional<Oracle> OracleFor(Inclusion /*goal*/) { return std::nullopt; }
  virtual std::optional<TreeAutomaton> RefutationsOf(Inclusion /*goal*/) { return std::nullopt; }
  virtual TreeLogic* AsTreeLogic() { return abilities().proofs ? nullptr : this; }

  // Models.

  // For a satisfiable expression.
  virtual Witness WitnessOf(TermId expression, const Names& names);
  // In the place of proofs: the automaton that has a run unless the goal follows, without the texts
  // of its axioms. Throws Error if it cannot express the input, and Undecided if it is too large.
  virtual LabelledAutomaton LoopingAutomatonOf(Inclusion goal, const Names& names);
  // The automaton that accepts the models in which the expression has an instance.
  virtual const EnrichedAutomaton& AcceptorOf(TermId expression);

  // A syntax of its own.

  // By AxiomId. They are valid until the next question.
  virtual std::span<const WrittenAxiom> WrittenAxioms() { return {}; }
  // The assertion that a goal of the last derivations stands for.
  virtual std::string ClaimOf(Inclusion /*goal*/) const { return {}; }
  // All of the input in that syntax, one axiom a line.
  virtual std::vector<WrittenAxiom> Translation();

  // Edits. A logic needs neither: it is made anew for the edited input.

  // Returns whether it now answers for the edited input. If not, or if it throws, it is destroyed.
  virtual bool Edit(const LogicEdit& /*edit*/) { return false; }
  // Like Classify. If the logic knows them, it also gives the classes whose superclasses may have
  // changed since the last call of this member, the new ones included.
  virtual std::optional<std::vector<ClassId>> Reclassify() {
    Classify();
    return std::nullopt;
  }

  // Rules of the user's own.

  // All derived assertions of a predicate. In an ontology, each class is asked about.
  virtual Listing List(const std::string& predicate);

  // After a cancellation has stopped a classification: what was proved by then, and what little
  // work adds before the `patience` is cancelled too.
  virtual PartialAnswer Salvage(const Cancellation& /*patience*/) { return {}; }
  // Like ClassifySome, where Types will not be asked.
  virtual void ClassifyWithoutTypes(std::span<const ClassId> classes) { ClassifySome(classes); }
  // A hint that Superclasses is about to be asked of these few.
  virtual void ExpectSuperclasses(std::span<const ClassId> /*classes*/) const {}
};

// What a logic without proofs says when it is asked for one.
Error NoProofs();

}  // namespace elsat
