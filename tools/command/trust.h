// Reads the files of --trust and --baseline.
#pragma once

#include <optional>

#include "elsat/tools/command/session.h"

namespace elsat {

class Trust {
 public:
  explicit Trust(Session& session);

  // Those that a file of --trust holds too.
  const AxiomSet& axioms() const { return axioms_; }
  // Null if there is none.
  Ontology* baseline() { return baseline_ ? &*baseline_ : nullptr; }
  // With those of the baseline.
  AxiomSet AllAxioms();

 private:
  void AddFromOntology(const std::string& path);
  void AddFromOwnSyntax(const std::string& path);

  Session& session_;
  AxiomSet axioms_;
  std::optional<Ontology> baseline_;
};

}  // namespace elsat
