// The saturation of an index, kept up to date as questions and edits change the index.
#pragma once

#include <absl/container/flat_hash_map.h>
#include <absl/container/flat_hash_set.h>

#include <memory>
#include <optional>
#include <span>
#include <vector>

#include "elsat/rules/calculi/el/calculus/context.h"
#include "elsat/rules/calculi/el/holders.h"
#include "elsat/rules/calculi/el/index/named_concepts.h"
#include "elsat/rules/calculi/el/index/translator.h"
#include "elsat/rules/interface/logic.h"

namespace elsat::el {

class Model {
 public:
  Model(const LogicInput& input, Index& index, Translator& translator, const NamedConcepts& names);
  ~Model();

  // Takes in what has been added to the index, and finds all subsumers of these concepts, of ⊤
  // and of the nominals.
  void Saturate(std::span<const ConceptId> roots);
  // Takes these axioms out of the index, and what followed from them out of the saturation.
  void Retract(std::span<const LogicEdit::Removed> removed);
  // How often the index has changed.
  size_t version() const { return version_; }

  // The rest tells of the last call of Saturate.

  bool consistent() const { return consistent_; }
  std::span<const ConceptId> SubsumersOf(ConceptId root) const;
  void PrefetchSubsumers(std::span<const ConceptId> roots) const;
  std::span<const Context::Predecessors> LinksTo(ConceptId root) const;
  // The roots, of this or an earlier call, that have this subsumer. Some may be listed twice.
  std::vector<ConceptId> RootsUnder(ConceptId subsumer);
  // The same without what follows only where a root is supposed to have an instance.
  std::span<const ConceptId> HoldersOf(ConceptId subsumer);
  // The roots for which that supposition matters. The ontology is consistent.
  absl::flat_hash_set<ConceptId> Uncertain() const;

  // The roots that have gained or lost a class since the last call, suppositions aside. No value
  // for the first call, or if the saturation has started afresh since.
  std::optional<absl::flat_hash_set<ConceptId>> TakeReclassified();

  SaturationStatistics statistics() const;

 private:
  struct Engine;

  void Update();
  void ListHolders();
  bool Overdelete(std::span<const LogicEdit::Removed> removed);
  void Suppose(std::span<const ConceptId> roots);
  bool InstantiateKeys(const auto& saturation);

  const LogicInput& input_;
  Index& index_;
  Translator& translator_;
  const NamedConcepts& names_;
  std::unique_ptr<Engine> engine_;
  size_t version_ = 0;
  size_t nominals_started_ = 0;
  bool consistent_ = true;
  // The subsumers of the roots for which it matters that they are supposed to have an instance.
  absl::flat_hash_map<ConceptId, std::vector<ConceptId>> supposed_;
};

}  // namespace elsat::el
