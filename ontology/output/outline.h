// The contents of a document as every writer lays them out: by section, entity and axiom.
#pragma once

#include <cstdint>
#include <span>
#include <string_view>
#include <vector>

#include "elsat/base/workers.h"
#include "elsat/ontology/output/order.h"
#include "elsat/ontology/write.h"

namespace elsat {

// In the order of the OWL API, which is what curators know.
enum class Section : uint8_t {
  kAnnotationProperties,
  kDatatypes,
  kObjectProperties,
  kDataProperties,
  kClasses,
  kIndividuals,
  kAnnotations,  // of IRIs that are no entity
  kGeneralAxioms,
  kRules,
};

inline constexpr size_t kSectionCount = static_cast<size_t>(Section::kRules) + 1;

std::string_view TitleOf(Section section);

// All that is said about one thing.
struct Entry {
  TermId subject;  // an entity, an IRI or an anonymous individual; else the one axiom
  Section section;
  bool is_used = false;            // an entity that stands in more than its declaration
  bool needs_declaration = false;  // an entity that is neither declared nor built in
  // Sorted, without repeats. So declarations come first, and the statements of one axiom together.
  std::span<const AnnotatedAxiom> axioms;
};

class Outline {
 public:
  Outline(const Ontology& ontology, OntologyContents contents, const WriteOptions& options);

  const Ontology& ontology() const { return ontology_; }
  const Terms& terms() const { return ontology_.terms(); }
  const TermOrder& order() const { return order_; }
  // Its annotations and imports are sorted.
  const Document& header() const { return header_; }
  const Prefixes& prefixes() const { return prefixes_; }
  const Workers& workers() const { return workers_; }
  const Cancellation& cancellation() const { return cancellation_; }

  // One for each entity that is used, and for each other subject. They are sorted.
  std::span<const Entry> entries() const { return entries_; }
  std::span<const Entry> entries(Section section) const;

  bool ComesBefore(AnnotatedAxiom a, AnnotatedAxiom b) const {
    return a.axiom != b.axiom ? order_(a.axiom, b.axiom) : order_(a.annotations, b.annotations);
  }

  // Whether the term is one of the axioms or annotations, or a part of one.
  bool Holds(TermId term) const { return held_[term.index()]; }

 private:
  std::vector<bool> MarkParts(std::span<const AnnotatedAxiom> axioms);
  TermId SubjectOf(TermId axiom) const;
  TermId OwnerOf(TermId iri) const;
  void Group(const std::vector<AnnotatedAxiom>& axioms, const std::vector<bool>& used);
  void Sort(Entry& entry);

  const Ontology& ontology_;
  Document header_;
  Prefixes prefixes_;
  Workers workers_;
  Cancellation cancellation_;
  TermOrder order_;
  std::vector<bool> held_;
  std::vector<AnnotatedAxiom> axioms_;
  std::vector<Entry> entries_;
};

}  // namespace elsat
