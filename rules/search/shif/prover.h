// Answers questions about concepts and individuals, on one thread.
#pragma once

#include <absl/container/flat_hash_map.h>
#include <absl/container/flat_hash_set.h>

#include <vector>

#include "elsat/ontology/names.h"
#include "elsat/rules/interface/logic.h"
#include "elsat/rules/interface/witness.h"
#include "elsat/rules/search/shif/search/search.h"

namespace elsat::shif {

class Prover {
 public:
  Prover(const KnowledgeSource& source, const Cancellation& cancellation)
      : terms_(source.ontology.terms()),
        knowledge_(source, cancellation),
        search_(knowledge_, cancellation) {}

  bool IsConsistent();

  // The rest is asked of consistent ontologies only.

  bool Entails(Inclusion inclusion);
  // In no order, with owl:Thing; just owl:Nothing for an unsatisfiable expression. What a model's
  // label was forced to hold is known, what it lacks is ruled out, and only the rest is tested.
  std::vector<TermId> Superclasses(TermId expression);
  // The object property assertions about these individuals, which are ascending.
  std::vector<Relation> Relations(std::span<const TermId> individuals);
  // The expression is satisfiable, and no class is unfolded.
  Witness WitnessOf(TermId expression, const Names& names);

  SaturationStatistics statistics() const { return search_.statistics(); }

 private:
  // The state to start from. If it holds facts, `subject` is the individual that they ask about.
  struct Question {
    std::vector<Concept> state;
    Neighbour subject = kParent;
  };
  // What a model says of one element.
  struct Element {
    std::span<const Concept> label;  // empty if there is no model
    std::vector<Concept> certain;    // names that it has in all models
  };
  using Elements = absl::flat_hash_map<Neighbour, Element>;

  Concepts& concepts() { return knowledge_.concepts(); }
  Concept Translate(TermId expression) { return knowledge_.translator().Translate(expression); }
  Question Ask(Concept c);
  bool IsSatisfiable(Concept c);
  Element Instantiate(Concept c);
  Elements IndividualsOf(StateId root);
  const Elements& ModelOfGroup(Neighbour individual);
  std::vector<std::pair<Role, Neighbour>> PossibleRelations(Neighbour subject);

  const Terms& terms_;
  Knowledge knowledge_;
  Search search_;
  absl::flat_hash_map<Concept, Elements> group_models_;
};

}  // namespace elsat::shif
