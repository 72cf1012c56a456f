// The table of what a logic covers, and the check of an ontology against it.
#pragma once

#include <array>
#include <bitset>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "elsat/ontology/analysis/gaps.h"

namespace elsat {

// A logic with conditions that no table can state overrides the protected members.
class Coverage {
 public:
  // Everything but what the table says.
  Coverage(const Ontology& ontology, std::span<const Limitation> table);
  // Just these constructs, named as in functional syntax. owl:Nothing and the top and bottom
  // properties count as constructs; other entities do not. Throws Error for an unknown name.
  Coverage(const Ontology& ontology, const std::vector<std::string>& constructs);
  virtual ~Coverage() = default;

  static bool IsConstruct(std::string_view name);

  // In the order of their first places.
  std::vector<Gap> GapsIn(std::span<const AxiomId> axioms, const Workers& workers) const;
  // Of a part of a question. What is supposed, like the subclass, is positive.
  std::vector<Gap> GapsOf(TermId term, Polarity polarity) const;
  // Whether these have no gap. It stops at the first.
  bool Covers(std::span<const AxiomId> axioms) const;

 protected:
  // Words for what is wrong with a term itself, its operands aside, or none. Called from several
  // threads.
  virtual std::string Judge(TermId term, Polarity polarity) const;
  // For an axiom or a question that is covered if some of its operands are: those operands.
  virtual std::optional<std::span<const TermId>> LookThrough(TermId /*term*/,
                                                             Polarity /*polarity*/) const {
    return std::nullopt;
  }

  const Ontology& ontology_;
  const Terms& terms_;

 private:
  void Inspect(GapFinder& finder, TermId term, Polarity polarity, Place place) const;
  void Inspect(GapFinder& finder, AxiomId axiom) const;

  std::array<std::optional<Limitation>, kKindCount> limitations_;
  std::bitset<kBottomDataProperty.index() + 1> uncovered_built_ins_;
};

}  // namespace elsat
