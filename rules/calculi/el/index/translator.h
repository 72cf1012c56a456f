// Turns the axioms of an ontology into the told inclusions of an index.
#pragma once

#include <span>
#include <vector>

#include "elsat/ontology/analysis/axiom_reader.h"
#include "elsat/ontology/ontology.h"
#include "elsat/rules/calculi/el/index/expressions.h"
#include "elsat/rules/calculi/el/index/keys.h"
#include "elsat/rules/interface/logic.h"

namespace elsat::el {

// Every inclusion is a tautology, or follows from the one axiom that it is labelled with. Axioms
// outside EL are passed over; coverage.h counts them.
class Translator final : private AxiomReader {
 public:
  struct ToldRange {
    RoleId role;
    TermId range;
  };

  // What a commit means for a saturation that was made before it.
  struct Change {
    bool any = false;
    bool invalidates = false;          // it must start again
    std::vector<ConceptId> revisited;  // or else revisit these subsumers
  };

  Translator(const LogicInput& input, Index& index);

  // For the expressions of questions. What they add takes effect at Commit.
  Expressions& expressions() { return expressions_; }
  Keys& keys() { return keys_; }
  std::span<const ToldRange> ranges() const { return ranges_; }

  // Whether an axiom of this kind can be added or removed later. The others shape the hierarchy of
  // roles, or how expressions are translated.
  static bool IsEditable(Kind kind);
  // Those of an edit, ascending. They take effect at Commit.
  void Add(std::span<const AxiomId> axioms);

  Change Commit();

 private:
  void Prepare(AxiomId axiom);
  ConceptId Having(RoleId role, ConceptId filler);

  void Include(TermId sub, TermId super) override;
  void Equate(Members members) override;
  void Separate(Members members) override;
  void Domain(TermId property, TermId domain) override;
  void Range(TermId property, TermId range) override;
  void Relate(TermId property, TermId subject, TermId object, bool holds) override;
  void Functional(TermId property, bool inverse) override;
  void Reflexive(TermId property, bool holds) override;
  void Key(TermId keyed, Members object_properties, Members data_properties) override;

  const Workers& workers_;
  Index& index_;
  Expressions expressions_;
  Keys keys_;
  std::vector<ToldRange> ranges_;
  std::vector<bool> definitions_;  // by axiom
  std::vector<AxiomId> added_;     // since the last commit
  absl::flat_hash_map<AxiomId, ConceptId> havings_;
  size_t committed_concepts_ = 0;
  size_t committed_roles_ = 0;
  bool had_nominals_ = false;
};

}  // namespace elsat::el
