// The answers to --entails and --query.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "elsat/automata/minimal/minimal_sets.h"
#include "elsat/ontology/load.h"
#include "elsat/ontology/names.h"
#include "elsat/reasoner/reasoner.h"
#include "elsat/reports/format.h"

namespace elsat {

struct EntailmentReport {
  const Ontology& ontology;
  const Names& names;
  std::vector<StatedAxiom> axioms;
  std::vector<Verdict> verdicts;         // beside the axioms
  std::vector<AxiomSet> justifications;  // likewise, or none at all
  std::optional<bool> entailed;          // the whole file
  bool covered = true;
  FileId file;  // that was given; other axioms come from its imports

  std::string In(Format format) const;
  std::string Summary() const;
  // A test that fails, or passes, because of a misspelt name should say so. The ontology had so
  // many terms before the axioms were read.
  std::vector<Warning> NewNames(size_t terms_before) const;
  // For the axioms that this logic leaves undecided.
  std::vector<Warning> Obstacles(const std::string& logic) const;

 private:
  std::string Text() const;
  std::string Tsv() const;
  std::string Json() const;
};

// Whether all are entailed. No value if some are undecided, and none fails.
std::optional<bool> Overall(std::span<const Verdict> verdicts);

// What the readers have left out since they read `file`, when the ontology's omissions were those.
std::vector<Omission> OmissionsSince(std::span<const Omission> before, const Ontology& ontology,
                                     FileId file);

class QueryReport {
 public:
  // With `indirect`, it lists all superclasses, subclasses and instances.
  QueryReport(Reasoner& reasoner, const Names& names, TermId expression, bool indirect);

  std::string In(Style style) const;

 private:
  std::string Text() const;
  std::string Tsv() const;
  std::string Json(bool covered) const;

  struct Section {
    std::string key;
    std::string relation;  // of one member
    std::string heading;
    std::vector<TermId> members;
    size_t with_indirect = 0;
  };

  const Ontology& ontology_;
  const Names& names_;
  TermId expression_;
  bool consistent_;
  bool satisfiable_;
  std::vector<Section> sections_;
};

}  // namespace elsat
