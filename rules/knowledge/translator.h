// From class expressions to concepts.
//
// What cannot be said becomes a name that stands for just that expression, which is sound.
#pragma once

#include <absl/container/flat_hash_map.h>
#include <absl/functional/function_ref.h>

#include <optional>
#include <span>
#include <utility>
#include <vector>

#include "elsat/ontology/analysis/role_hierarchy.h"
#include "elsat/ontology/ontology.h"
#include "elsat/rules/knowledge/concepts.h"

namespace elsat::sroiq {

// Whether OWL 2 DL allows the property in a cardinality, and in the like.
bool IsCountable(const RoleHierarchy& roles, TermId property);

class Translator {
 public:
  // What takes more than the concepts of SHIF.
  class Beyond {
   public:
    virtual ~Beyond() = default;
    virtual Concept Some(Role role, Concept filler) = 0;
    // Of a data range or a literal. None if its meaning is not known.
    virtual std::optional<Concept> Range(TermId range) = 0;
    virtual Concept HasValues(uint64_t count, Role role, Concept range) = 0;
  };

  // `whole` says which roles are simple enough to be counted. Without `beyond`, it is for SHIF.
  Translator(const Terms& terms, Concepts& concepts, RoleHierarchy& roles,
             const RoleHierarchy& whole, Beyond* beyond = nullptr)
      : terms_(terms), concepts_(concepts), roles_(roles), whole_(whole), beyond_(beyond) {}

  // An individual is the class of itself alone.
  Concept Translate(TermId expression);
  std::vector<Concept> Translate(std::span<const TermId> expressions);
  Concept Some(Role role, Concept filler);
  // Has it translated anew next time.
  void Forget(TermId expression) { done_.erase(expression); }

  // Lets some defined classes stand for their definitions: those that are no subclass in another
  // axiom, and whose recognition would take a case split at every element. To be called first.
  void Unfold(const Ontology& ontology, std::span<const AxiomId> axioms);
  const std::vector<std::pair<TermId, Concept>>& unfolded() const { return unfolded_; }

  // Those that were translated so far.
  const std::vector<Neighbour>& individuals() const { return individuals_; }

 private:
  Concept Compose(TermId expression);
  Concept Self(TermId expression);
  Concept Bounded(TermId expression, absl::FunctionRef<Concept(uint64_t)> at_least);
  Concept Count(TermId expression);
  Concept RestrictData(TermId expression);
  Concept Opaque(TermId expression) { return concepts_.Name(expression.index()); }

  const Terms& terms_;
  Concepts& concepts_;
  RoleHierarchy& roles_;
  const RoleHierarchy& whole_;
  Beyond* const beyond_;
  absl::flat_hash_map<std::tuple<uint64_t, Role, Concept>, Concept> uncounted_;
  absl::flat_hash_map<std::tuple<uint64_t, Role, TermId, bool>, Concept> unknown_;
  absl::flat_hash_map<TermId, Concept> done_ = {{kThing, kTop}, {kNothing, kBottom}};
  std::vector<std::pair<TermId, Concept>> unfolded_;
  std::vector<Neighbour> individuals_;
};

}  // namespace elsat::sroiq
