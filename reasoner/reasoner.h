// The library's front door: asks questions of one loaded input, in any logic.
#pragma once

#include <functional>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "elsat/base/cancellation.h"
#include "elsat/engine/derivations.h"
#include "elsat/ontology/ontology.h"
#include "elsat/reasoner/taxonomy.h"
#include "elsat/rules/interface/logic.h"

namespace elsat {

struct ReasonerOptions {
  std::string logic = "el";
  int threads = 0;  // 0 is as many as there are cores; no answer depends on it
  Cancellation cancellation;
  std::vector<AxiomId> excluded;  // axioms to do without; their classes stay
  // A logic that is not built in, as a LogicEntry has it. `logic` is then only its name.
  std::function<std::unique_ptr<Logic>(const LogicInput&)> make_logic;
  // As in LogicInput, for a logic with a syntax of its own. The sources outlive the reasoner.
  std::span<const Source> sources;
  std::function<void(const Warning&)> warn;
  std::function<void(const std::string&)> detail;
};

// Each individual's direct types.
struct Realization {
  std::vector<TermId> individuals;
  Rows<NodeId> types;  // beside `individuals`; empty rows if the ontology is inconsistent
};

// Where an expression stands in the hierarchy. Each list is ascending.
struct Placement {
  NodeId equivalent;  // none if no named class is; the bottom node if it is unsatisfiable
  std::vector<NodeId> parents;
  std::vector<NodeId> children;  // never the bottom node
  std::vector<TermId> instances;
  std::vector<TermId> direct_instances;  // those that are in none of the children
};

// Whether an axiom follows.
struct Verdict {
  std::optional<bool> entailed;  // no value if the logic cannot decide it
  std::string obstacle;          // in that case, the construct that it does not cover
  AxiomId stated;                // the axiom itself, if it is among those reasoned with
  // The axiom follows if these do, so they are what to explain. A stated axiom that would have
  // thousands has none.
  std::vector<Inclusion> goals;
  AxiomId lemma;  // for a disjointness of many classes, a stated one that the goals lead up to
};

// Work is done when a question first needs it, and kept for later ones; no question changes the
// answer to another. Expressions are terms of the ontology's table, and an individual stands for
// the class of itself alone.
//
// The ontology must outlive the reasoner. It may gain terms in between questions, but its axioms
// change only through Add and Remove. Members may be called from several threads, and take turns.
// They throw Undecided once cancelled, until Resume.
class Reasoner {
 public:
  explicit Reasoner(Ontology& ontology, ReasonerOptions options = {});
  ~Reasoner();

  Ontology& ontology();
  const ReasonerOptions& options() const;
  const Signature& signature() const;

  // Why answers may be incomplete: what the logic does not cover, and what the readers left out.
  // What is derived holds in any case.
  const std::vector<Gap>& Gaps();
  // The same for the expressions of a question.
  std::vector<Gap> GapsOf(Inclusion question);

  bool IsConsistent();
  // The first half of Classify, for those who show progress.
  void Saturate();
  const Taxonomy& Classify();
  const Realization& Realize();
  // The property assertions that follow for named individuals, ascending. None if inconsistent.
  std::vector<Relation> Relations();

  bool Entails(Inclusion inclusion);
  std::vector<bool> Entails(std::span<const Inclusion> inclusions);
  // For logical axioms of any kind, such as LoadAxioms gives. An anonymous individual in them means
  // "something", so the assertions that such individuals connect share one verdict.
  std::vector<Verdict> Decide(std::span<const TermId> axioms);
  bool IsSatisfiable(TermId expression) { return !Entails({expression, kNothing}); }
  // All named superclasses, ascending, without classifying the rest of the ontology.
  std::vector<TermId> Superclasses(TermId expression);
  Placement Query(TermId expression);
  // The same without the instances. A named class is only looked up in the taxonomy.
  Placement PlaceOf(TermId expression);

  // All proofs of these inclusions, those through an unsatisfiable subclass or an inconsistency
  // included. The descriptions are valid while no other member is running.
  Derivations Derive(std::span<const Inclusion> goals);
  Derivations DeriveClash();
  Abilities abilities() const;
  // For what the members above do not offer. No other member may run while it is in use.
  Logic& logic();
  const LogicInput& input() const;
  // The logic if it has no proofs, and else null.
  TreeLogic* tree_logic();

  SaturationStatistics statistics();

  // Edits change the ontology at once, and do no reasoning. The next question takes in all of them
  // together, and answers as a new reasoner would. They end the life of all that was got before:
  // references, ids of nodes, derivations, explainers, and other reasoners of the ontology. A Names
  // may then miss new labels and local names. An Error leaves everything as it was.

  // For an axiom of any kind. Without a place, it is in the ontology's EditsDocument. Returns
  // false, and does nothing, if it is there already with these annotations.
  bool Add(TermId axiom, TermId annotations = {}, Place place = {});
  // With all its statements, whatever their annotations. Returns false if it is not there.
  bool Remove(TermId axiom);

  // For a logic with a syntax of its own: these take the place of the options' sources.
  void Replace(std::span<const Source> sources);

  // Goes on under another cancellation, after the last has stopped some work. The edits stay and
  // the reasoning starts afresh, so it ends the same lives as an edit.
  void Resume(Cancellation cancellation);

 private:
  struct State;

  Placement Query(TermId expression, bool with_instances);

  std::unique_ptr<State> state_;
};

}  // namespace elsat
