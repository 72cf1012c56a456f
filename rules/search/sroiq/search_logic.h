// The search as a logic. Each worker has a prover of its own.
#pragma once

#include <memory>
#include <vector>

#include "elsat/rules/interface/tabled_logic.h"
#include "elsat/rules/knowledge/knowledge.h"

namespace elsat::sroiq {

class Prover;

class SearchLogic : public TabledLogic {
 public:
  ~SearchLogic() override;

  bool IsConsistent() override;
  std::vector<std::vector<ClassId>> ClassesOver(std::span<const TermId> expressions) override;
  std::vector<Relation> Relations() override;
  SaturationStatistics statistics() const override;

 protected:
  SearchLogic(const LogicInput& input, Fragment fragment);

  std::vector<bool> Test(std::span<const Inclusion> inclusions) override;
  // Hands each answer over as soon as it is complete, from any thread.
  void FindClassesOver(std::span<const TermId> expressions,
                       absl::FunctionRef<void(size_t, std::vector<ClassId>)> found);
  KnowledgeSource source(bool unfold) const {
    return {input_.ontology, input_.axioms, roles_, fragment_, unfold};
  }

  // That of the first prover.
  Knowledge& knowledge();

  const RoleHierarchy roles_;  // of the whole ontology

 private:
  Prover& prover(int worker);
  void ForEach(size_t count, absl::FunctionRef<bool(size_t)> is_about_individual,
               absl::FunctionRef<void(size_t, Prover&)> job);

  const Fragment fragment_;
  std::vector<std::unique_ptr<Prover>> provers_;
};

}  // namespace elsat::sroiq
