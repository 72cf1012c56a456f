// Which edges of a taxonomy the ontology asserts in so many words.
#pragma once

#include <absl/container/flat_hash_set.h>

#include <utility>

#include "elsat/ontology/ontology.h"
#include "elsat/reasoner/taxonomy.h"

namespace elsat {

// A class is told to be under the named classes that it is declared under or equivalent to, and
// under the named conjuncts of such an expression: the asserted hierarchy that editors show.
// Everything is told to be under owl:Thing.
class Told {
 public:
  Told(const Ontology& ontology, const Taxonomy& taxonomy);

  bool Under(NodeId sub, NodeId super) const;
  bool InstanceOf(TermId individual, NodeId type) const {
    return type == Taxonomy::kTop || types_.contains({individual, type});
  }

 private:
  Rows<NodeId> supers_;  // ascending
  absl::flat_hash_set<std::pair<TermId, NodeId>> types_;
};

// For each class of the taxonomy, one member of its node that stands for all those that the
// ontology asserts to be equivalent to it: by EquivalentClasses axioms that name them.
std::vector<TermId> ToldEquivalents(const Ontology& ontology, const Taxonomy& taxonomy);

}  // namespace elsat
