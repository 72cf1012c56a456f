// Which contexts hold each concept as a subsumer. Only questions and edits need that.
#pragma once

#include <absl/container/flat_hash_map.h>

#include <cstdint>
#include <span>
#include <vector>

#include "elsat/rules/calculi/el/calculus/context.h"

namespace elsat::el {

class Holders {
 public:
  // Call before a context is cleared, when all its subsumers are listed.
  void Remember(ConceptId root, std::span<const ConceptId> subsumers);
  // Lists what a context holds now. Returns what it has gained or lost, until the next call.
  std::span<const ConceptId> Update(ConceptId root, std::span<const ConceptId> subsumers);

  void Reserve(size_t concepts);
  std::span<const ConceptId> Of(ConceptId subsumer);

 private:
  void Lose(ConceptId subsumer, ConceptId root);
  void Purge(ConceptId subsumer);

  // By subsumer. A list can be as long as the ontology, so a context that loses the subsumer is
  // only noted in `lost_`, where each entry cancels one of these.
  std::vector<Concepts> lists_;
  absl::flat_hash_map<ConceptId, std::vector<ConceptId>> lost_;
  std::vector<uint32_t> listed_;  // by root: how many of its subsumers
  absl::flat_hash_map<ConceptId, std::vector<ConceptId>> remembered_;
  std::vector<ConceptId> difference_;
};

}  // namespace elsat::el
