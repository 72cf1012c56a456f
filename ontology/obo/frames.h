// The frames of an OBO file as OWL axioms.
#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "elsat/ontology/obo/annotations.h"

namespace elsat {

// All that a file says about one id. That may be spread over several stanzas.
struct OboFrame {
  enum class Type : uint8_t { kTerm, kTypedef, kInstance };
  struct Stanza {
    std::string_view clauses;
    uint32_t line;  // of the first clause, which follows the heading
  };

  Type type;
  std::string id;
  std::vector<Stanza> stanzas;
};

// What the header says about all frames.
struct OboHeader {
  std::string default_namespace;
  std::string view_relation;  // R, where each definition D stands for "R some D"
};

// Follows section 5 of "OBO Flat File Format 1.4 Syntax and Semantics", and the OWL API where that
// leaves a choice. It changes only its batch, so several can work at once.
class OboFrameTranslator {
 public:
  OboFrameTranslator(const Reading& reading, const OboHeader& header, const OboIds& ids,
                     TermBatch& batch)
      : reading_(reading),
        header_(header),
        ids_(ids),
        batch_(batch),
        annotations_(reading, ids, batch) {}

  void Translate(const OboFrame& frame);
  // The relations without a prefix that have no Typedef, each with a line that uses it.
  std::map<std::string, uint32_t> TakeUndefined() { return std::move(undefined_); }

 private:
  using Ref = TermBatch::Ref;
  using Qualifiers = std::vector<OboClause::Qualifier>;

  // The intersection_of or union_of clauses of a frame, which make one axiom.
  struct Definition {
    std::vector<Ref> operands;
    Qualifiers qualifiers;
    uint32_t line = 0;
  };

  // Each says whether it took the clause.
  bool TermClause(OboClause& clause);
  bool TypedefClause(OboClause& clause);
  bool MetadataClause(OboClause& clause);
  bool InstanceClause(OboClause& clause);
  void AnnotationClause(OboClause& clause);
  void KeptAnnotationClause(OboClause& clause);

  // Notes the id if it has no prefix and no Typedef.
  std::string RelationIri(const std::string& id, const OboClause& clause);
  Ref Relation(OboClause& clause) {
    return batch_.Leaf(Kind::kObjectProperty, RelationIri(clause.Id(), clause));
  }

  void Relationship(OboClause& clause);
  void Chain(OboClause& clause);
  void Extend(Definition& definition, OboClause& clause);
  void Define(Kind connective, const Definition& definition);
  Ref Restriction(const std::string& relation, const std::string& filler,
                  const Qualifiers& qualifiers, const OboClause& clause);
  // The frame's class, narrowed by the qualifiers gci_relation and gci_filler.
  Ref Subject(const Qualifiers& qualifiers, const OboClause& clause);
  Ref Named(Kind kind, const std::string& id) { return batch_.Leaf(kind, ids_.Iri(id)); }
  void Add(Kind kind, std::initializer_list<Ref> operands, const Qualifiers& qualifiers,
           uint32_t line);
  void Assert(Ref subject, OboAnnotations::Annotation annotation, uint32_t line);

  const Reading& reading_;
  const OboHeader& header_;
  const OboIds& ids_;
  TermBatch& batch_;
  OboAnnotations annotations_;
  std::map<std::string, uint32_t> undefined_;

  // Of the current frame.
  Kind kind_ = Kind::kClass;
  std::string iri_;
  Ref entity_;
  Definition intersection_;
  Definition union_;
};

}  // namespace elsat
