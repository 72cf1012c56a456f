// Restates "does this axiom follow?" as "do these inclusions follow?", which any logic can answer.
#pragma once

#include <span>
#include <string>
#include <utility>
#include <vector>

#include "elsat/ontology/analysis/axiom_reader.h"
#include "elsat/rules/interface/logic.h"

namespace elsat {

// The axiom follows if all of its goals do. They may use names that occur nowhere else.
class AxiomGoals final : private AxiomReader {
 public:
  // `all_values` is the ability of the logic that will be asked.
  explicit AxiomGoals(Ontology& ontology, bool all_values = false)
      : AxiomReader(ontology), table_(ontology.terms()), all_values_(all_values) {}

  // For a logical axiom. An anonymous individual in it is read as "anything".
  std::vector<Inclusion> Of(TermId axiom);
  // Whether that would be thousands, from the pairs of its members or from all data values.
  bool AreMany(TermId axiom);
  // That two classes or individuals have no common instance.
  Inclusion Apart(TermId a, TermId b) { return {And(a, b), kNothing}; }

 private:
  void Include(TermId sub, TermId super) override;
  void Equate(Members members) override;
  void Separate(Members members) override;
  void Cover(TermId whole, Members parts) override;
  void Domain(TermId property, TermId domain) override;
  void Range(TermId property, TermId range) override;
  void Relate(TermId property, TermId subject, TermId object, bool holds) override;
  void IncludeProperty(TermId sub, TermId super) override;
  void IncludeInInverse(TermId sub, TermId super) override;
  void Compose(Members steps, TermId super) override;
  void SeparateProperties(Members members) override;
  void Functional(TermId property, bool inverse) override;
  void Reflexive(TermId property, bool holds) override;
  void Asymmetric(TermId property) override;
  void Key(TermId keyed, Members object_properties, Members data_properties) override;

  bool IsData(TermId property) const { return terms_.kind(property) == Kind::kDataProperty; }
  TermId Fresh(Kind kind, size_t number = 0);
  TermId And(TermId a, TermId b);
  TermId Some(TermId property, TermId filler);
  TermId Has(TermId property, TermId value);
  std::vector<std::pair<TermId, TermId>> FreshPairs();
  const std::vector<TermId>& Values();

  Terms& table_;
  const bool all_values_;
  std::vector<Inclusion> goals_;
  std::vector<TermId> values_;
};

}  // namespace elsat
