// Finds the parts of an ontology for which a logic is not complete.
#pragma once

#include <absl/container/flat_hash_set.h>
#include <absl/functional/function_ref.h>

#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "elsat/base/workers.h"
#include "elsat/ontology/ontology.h"

namespace elsat {

// An expression is positive where an axiom concludes it, as on the right of SubClassOf, and
// negative where an axiom waits for it. An axiom itself is positive.
enum class Polarity : uint8_t { kPositive = 1, kNegative = 2 };

// Where a logic is complete for a construct.
enum class Support : uint8_t { kNowhere = 0, kPositive = 1, kNegative = 2 };

// A logic's table lists the constructs for which it is not complete everywhere.
struct Limitation {
  Kind kind;
  Support support;
};

// One reason why consequences may be missed. What is derived holds all the same.
struct Gap {
  std::string what;  // such as "ObjectUnionOf as a superclass"
  size_t count = 1;  // of axioms
  Place first;       // without a file if it is in a question
};

// Words for what the table says against a construct there, or empty if it says nothing.
std::string Objection(std::span<const Limitation> table, Kind kind, Polarity polarity);

class GapFinder {
 public:
  // Gives words for what is wrong with a term itself, its operands aside, or nothing.
  using Judge = absl::FunctionRef<std::string(TermId, Polarity)>;

  explicit GapFinder(const Terms& terms) : terms_(terms) {}

  // Judges an axiom or an expression, and all of its parts.
  void Inspect(TermId term, Polarity polarity, Place place, Judge judge);
  // The judge is called from several threads.
  void InspectAll(const Ontology& ontology, std::span<const AxiomId> axioms, const Workers& workers,
                  Judge judge);
  // The same, where `inspect` hands an axiom, or its parts, to the finder of its thread.
  void InspectEach(std::span<const AxiomId> axioms, const Workers& workers,
                   absl::FunctionRef<void(GapFinder&, AxiomId)> inspect);
  void Add(std::string_view what, Place place, size_t count = 1);

  // In the order of their first places.
  const std::vector<Gap>& gaps() const { return gaps_; }

 private:
  bool Visit(TermId term, Polarity polarity, Judge judge);

  const Terms& terms_;
  // The polarities in which each term is known to be faultless. It is as long as the table of
  // terms, so a small question does without.
  std::vector<uint8_t> faultless_;
  size_t visits_ = 0;
  std::vector<std::string> objections_;                      // against the term being inspected
  absl::flat_hash_set<std::pair<TermId, Polarity>> faulty_;  // among its parts
  std::vector<Gap> gaps_;
};

}  // namespace elsat
