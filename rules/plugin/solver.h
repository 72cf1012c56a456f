// A rule system with the engine compiled in, behind one function that knows nothing of its types.
#pragma once

#include <cstdint>
#include <functional>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <utility>
#include <vector>

#include "elsat/ontology/io/source.h"
#include "elsat/rules/interface/logic.h"

namespace elsat {

// The A and B of --explain A B, as they were typed.
using Words = std::pair<std::string, std::string>;

// What a rule system with its own syntax is constructed from. It outlives the system.
struct TextInput {
  AxiomId AddAxiom(std::string text, Location place,
                   std::vector<WrittenAxiom::Annotation> annotations = {}) {
    axioms.push_back({std::move(text)});
    axioms.back().statements.push_back({std::move(place), std::move(annotations)});
    return AxiomId(axioms.size() - 1);
  }

  std::span<const Source> sources;
  std::span<const Words> questions;  // all that the system will be asked
  Cancellation cancellation;
  std::vector<WrittenAxiom> axioms;  // by AxiomId
  std::vector<Warning> warnings;
};

// What a rule system for ontologies is constructed from. It outlives the system.
struct OntologyInput {
  const Ontology& ontology;
  std::span<const AxiomId> axioms;   // the logical ones to reason with
  std::vector<Inclusion> questions;  // all that the system will be asked
  Cancellation cancellation;
};

// One construction and saturation of a rule system.
struct Job {
  enum class Aim : uint8_t {
    kDecide,    // whether there is a clash, and whether each question holds
    kClassify,  // also the superclasses of each inclusion's subclass
    kDerive,    // also the derivations of the questions, or of a clash if there are no questions
    kCount,     // the same, with the inferences that conclude one of their own premises
    kRead,      // only the axioms of a text
  };

  bool derives() const { return aim == Aim::kDerive || aim == Aim::kCount; }

  Aim aim;
  const Workers& workers;
  Cancellation cancellation;

  std::span<const Source> sources;
  std::span<const Words> words;

  const Ontology* ontology = nullptr;
  std::span<const AxiomId> axioms;
  std::span<const Inclusion> inclusions;
};

struct Solution {
  bool clash = false;
  std::vector<bool> holds;
  std::vector<std::vector<TermId>> superclasses;
  Derivations derivations;          // they refer to the job's sources or ontology
  std::vector<std::string> claims;  // each of the job's words as an assertion
  std::vector<WrittenAxiom> axioms;
  std::vector<Warning> warnings;
  SaturationStatistics statistics;
};

struct Solver {
  std::string name;
  std::string summary;
  bool reads_ontologies = false;
  bool takes_questions = false;
  std::vector<std::string> extensions;  // of the files in its own syntax, such as ".cnf"
  std::vector<std::string> constructs;  // of OWL, for which it is complete: see Fragment
  std::function<Solution(const Job&)> solve;
};

// All that a job's input and questions make a rule system derive of one predicate.
using Lister = std::function<Listing(const Job& job, const std::string& predicate)>;

// Does the jobs of one logic, deriving again only what differs from the last job. With no value, it
// leaves the job to a fresh run. It records no derivations.
class Follower {
 public:
  virtual ~Follower() = default;
  // It leaves the jobs for which it would hold more assertions.
  virtual void Allow(int64_t assertions) noexcept = 0;
  virtual std::optional<Solution> Solve(const Job& job) noexcept = 0;
  virtual std::optional<Listing> List(const Job& job, const std::string& predicate) noexcept = 0;
};
using FollowerFactory = std::function<std::unique_ptr<Follower>()>;

// Solver crosses the boundary to plugins of every version, so what came later is here.
struct FullSolver : Solver {
  Lister list;                    // may be missing
  std::vector<Warning> warnings;  // about the rules themselves
  FollowerFactory follow;         // may be missing
};

}  // namespace elsat
