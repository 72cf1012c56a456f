// The data ranges among the concepts.
#pragma once

#include <absl/container/flat_hash_map.h>

#include <deque>
#include <optional>
#include <vector>

#include "elsat/ontology/analysis/data_ranges.h"
#include "elsat/rules/knowledge/concepts.h"

namespace elsat::sroiq {

class Values {
 public:
  struct Literal {
    TermId term;  // the first with its value
    Concept value;
  };

  Values(const Ontology& ontology, std::span<const AxiomId> axioms, Concepts& concepts)
      : terms_(ontology.terms()), concepts_(concepts), ranges_(ontology, axioms) {}

  // Of a data range or a literal. None if its meaning is not known.
  std::optional<Concept> Of(TermId range);
  // Of a set with one value. Equal values give equal concepts.
  Concept OfSingle(const ValueSet& value);
  // Makes a literal of which nothing is known stand for a value.
  void Bind(TermId variable, Concept value) { known_[variable] = value; }

  // The members of a concept that are also in `set`.
  ValueSet Within(const ValueSet& set, Concept range) const;
  const ValueSet& SetOf(Concept range) const { return sets_[concepts_[range].number]; }
  // The first literal with this value, or none.
  TermId TermOf(Concept range) const;
  // The first data range or literal that was read as this set.
  TermId RangeOf(Concept set) const;
  const std::vector<Literal>& literals() const { return literals_; }
  // One value of each kind that the ranges so far can tell apart.
  std::vector<Concept> Representatives();

  // Divides sets so that each part lies inside the range, or outside it.
  void Divide(std::vector<ValueSet>& sets, Concept range) const;

 private:
  Concept Add(ValueSet set);

  const Terms& terms_;
  Concepts& concepts_;
  DataRanges ranges_;
  std::deque<ValueSet> sets_;
  absl::flat_hash_map<TermId, Concept> known_ = {{kRdfsLiteral, kTop}};
  absl::flat_hash_map<std::string, Concept> singles_;
  absl::flat_hash_map<Concept, TermId> literal_of_;
  std::vector<Literal> literals_;
};

}  // namespace elsat::sroiq
