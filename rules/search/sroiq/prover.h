// Answers questions about concepts and individuals, on one thread.
#pragma once

#include <optional>
#include <vector>

#include "elsat/ontology/names.h"
#include "elsat/rules/interface/logic.h"
#include "elsat/rules/search/sroiq/world/world.h"

namespace elsat::sroiq {

// After an exception it starts afresh.
class Prover {
 public:
  Prover(const KnowledgeSource& source, const Cancellation& cancellation)
      : terms_(source.ontology.terms()),
        cancellation_(cancellation),
        knowledge_(source, cancellation) {}

  bool IsConsistent();

  // The rest is asked of consistent ontologies only.

  // A literal of which nothing is known stands for every value.
  bool Entails(Inclusion inclusion);
  // In no order, with owl:Thing; just owl:Nothing for an unsatisfiable expression. What a model's
  // label was forced to hold is known, what it lacks is ruled out, and only the rest is tested.
  std::vector<TermId> Superclasses(TermId expression);
  // The property assertions about these individuals, which are ascending.
  std::vector<Relation> Relations(std::span<const TermId> individuals);
  // The first literal with the value of this one, as in those. Any other term stands for itself.
  TermId StandIn(TermId object);
  // For SHIF. The expression is satisfiable, and no class is unfolded.
  Witness WitnessOf(TermId expression, const Names& names);

  Knowledge& knowledge() { return knowledge_; }
  SaturationStatistics statistics() const;

 private:
  // What a model says of one element. It is valid until the next question.
  struct Element {
    const State* state = nullptr;   // null if there is no model
    std::optional<Neighbour> name;  // if the world has a part in it
    StateId root;                   // of the concept alone, unless it is an individual
  };

  Concepts& concepts() { return knowledge_.concepts(); }
  World& world();
  // Runs a job that leaves no search behind if it throws.
  auto Guarded(auto job);
  Element Instantiate(Concept c);
  bool IsSatisfiable(Concept c) { return Instantiate(c).state != nullptr; }
  bool EntailsForAll(Inclusion inclusion, std::span<const TermId> variables);
  std::vector<Concept> CertainOf(const Element& element);
  std::vector<Role> EdgesOf(const Element& element);
  std::vector<TermId> ClassesOver(Concept sub);
  void RelateToIndividuals(TermId subject, std::vector<Relation>& relations);
  void RelateToValues(TermId subject, std::vector<Relation>& relations);

  const Terms& terms_;
  const Cancellation cancellation_;
  Knowledge knowledge_;
  std::optional<World> world_;
  size_t generation_ = 0;  // of the rules that `world_` knows
};

auto Prover::Guarded(auto job) {
  try {
    return job();
  } catch (...) {
    world_.reset();
    throw;
  }
}

}  // namespace elsat::sroiq
