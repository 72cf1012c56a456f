// The inferred hierarchy as it is to be written, and its writers.
#pragma once

#include <mutex>
#include <optional>
#include <span>
#include <vector>

#include "elsat/base/workers.h"
#include "elsat/ontology/names.h"
#include "elsat/ontology/write.h"
#include "elsat/reasoner/reasoner.h"
#include "elsat/reasoner/taxonomy/told.h"
#include "elsat/reports/format.h"

namespace elsat {

// Chooses what every format shows. Its members are thread-safe.
class Hierarchy {
 public:
  struct Choice {
    bool individuals = false;
    bool relations = false;
    bool indirect = false;
    bool only_inferred = false;
    bool properties = false;                  // the object properties take the place of the classes
    std::optional<std::vector<TermId>> open;  // of a partial result
  };

  Hierarchy(Reasoner& reasoner, const Names& names, const Choice& choice);

  const Ontology& ontology() const { return ontology_; }
  const Names& names() const { return names_; }
  const Taxonomy& taxonomy() const { return taxonomy_; }
  const Choice& choice() const { return choice_; }
  const Told& told() const;

  // These replace `out`.
  void Parents(NodeId node, std::vector<NodeId>& out) const;
  void Types(size_t individual, std::vector<NodeId>& out) const;
  // Whether to state that a class, given by its position, is equivalent to its representative.
  bool ShowsEquivalence(size_t position) const;

  std::span<const TermId> individuals() const { return individuals_; }
  std::span<const Relation> relations() const { return relations_; }

  size_t CountInferredEdges() const;

 private:
  const Ontology& ontology_;
  const Names& names_;
  const std::optional<Taxonomy> properties_;
  const Taxonomy& taxonomy_;
  Choice choice_;
  const Realization* realization_ = nullptr;
  std::span<const TermId> individuals_;
  std::vector<Relation> relations_;
  std::vector<TermId> told_equivalents_;
  mutable std::once_flag told_once_;
  mutable std::optional<Told> told_;
};

void WriteHierarchy(const Hierarchy& hierarchy, Style style, const Workers& workers, TextSink sink);
// Its size, on one line.
std::string Summary(const Hierarchy& hierarchy);

// An indented tree, in which a class with several parents is expanded once.
void WriteTree(const Hierarchy& hierarchy, bool colour, TextSink sink);
// For a terminal: the top of the tree on one screen, with the sizes of its branches.
bool IsTooLongToRead(const Hierarchy& hierarchy);
void WriteOverview(const Hierarchy& hierarchy, TextSink sink);
// The canonical form: full IRIs, and lines sorted bytewise.
void WriteTsv(const Hierarchy& hierarchy, const Workers& workers, TextSink sink);
void WriteJson(const Hierarchy& hierarchy, bool covered, TextSink sink);
void WriteDot(const Hierarchy& hierarchy, TextSink sink);
// With declarations and labels.
Ontology AsOntology(const Hierarchy& hierarchy);

}  // namespace elsat
