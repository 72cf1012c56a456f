// The saturation of an index, kept up to date as questions add to the index.
#pragma once

#include <absl/container/flat_hash_map.h>
#include <absl/container/flat_hash_set.h>

#include <memory>
#include <optional>
#include <span>
#include <vector>

#include "elsat/rules/calculi/el/calculus/context.h"
#include "elsat/rules/calculi/el/index/translator.h"
#include "elsat/rules/interface/logic.h"

namespace elsat::el {

class Model {
 public:
  Model(const LogicInput& input, const Index& index, Translator& translator);
  ~Model();

  // Takes in what has been added to the index, and finds all subsumers of these concepts, of ⊤
  // and of the nominals.
  void Saturate(std::span<const ConceptId> roots);
  // How often the index has changed.
  size_t version() const { return version_; }

  // The rest tells of the last call of Saturate.

  bool consistent() const { return consistent_; }
  std::span<const ConceptId> SubsumersOf(ConceptId root) const;
  std::span<const Context::Predecessors> LinksTo(ConceptId root) const;
  // The roots, of this or an earlier call, that have this subsumer. Some may be listed twice.
  std::vector<ConceptId> RootsUnder(ConceptId subsumer);
  // The same without what follows only where a root is supposed to have an instance.
  std::span<const ConceptId> Holders(ConceptId subsumer);

  SaturationStatistics statistics() const;

 private:
  struct Engine;

  void Update();
  void Suppose(std::span<const ConceptId> roots);
  bool InstantiateKeys(const auto& saturation);

  const LogicInput& input_;
  const Index& index_;
  Translator& translator_;
  std::unique_ptr<Engine> engine_;
  size_t version_ = 0;
  size_t nominals_started_ = 0;
  bool consistent_ = true;
  // The subsumers of the roots for which it matters that they are supposed to have an instance.
  absl::flat_hash_map<ConceptId, std::vector<ConceptId>> supposed_;
  // Which contexts hold each concept, and how many subsumers of each context that counts. Only
  // questions need it, so it is filled on demand.
  std::vector<Concepts> holders_;
  std::vector<uint32_t> listed_;
};

}  // namespace elsat::el
