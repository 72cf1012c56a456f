// What the ids of an OBO file stand for.
#pragma once

#include <absl/container/flat_hash_map.h>

#include <string>
#include <string_view>

#include "elsat/ontology/io/iri.h"

namespace elsat {

// Follows section 5.9 of "OBO Flat File Format 1.4 Syntax and Semantics", by Mungall, Ruttenberg,
// Horrocks and Osumi-Sutherland.
class OboIds {
 public:
  struct Relation {
    bool is_metadata = false;  // an annotation property
    bool is_class_level = false;
  };

  // Whether the id is its own IRI.
  static bool IsIri(std::string_view id);

  // Gives the IRI of the ontology. Ids without a prefix belong to it.
  std::string SetOntology(const std::string& id);
  void SetIdSpace(std::string_view prefix, std::string_view iri) { spaces_.Set(prefix, iri); }
  // A relation's id without a prefix is short for one of its xrefs, by preference in RO or BFO.
  void AddXref(const std::string& relation, const std::string& xref);
  // Call this after all of the above.
  void SetRelation(const std::string& id, Relation relation) { relations_[Iri(id)] = relation; }
  // Lets an id stand for the relation of another file.
  void Borrow(const std::string& id, const std::string& iri, Relation relation) {
    if (id.find(':') == std::string::npos) borrowed_[id] = iri;
    relations_.try_emplace(iri, relation);
  }

  std::string Iri(const std::string& id) const;
  bool IsShorthand(const std::string& id) const { return shorthands_.contains(id); }
  bool HasRelation(const std::string& iri) const { return relations_.contains(iri); }
  Relation RelationOf(const std::string& iri) const;

 private:
  std::string unprefixed_ = std::string(kObo) + "TEMP#";
  Prefixes spaces_;
  absl::flat_hash_map<std::string, std::string> shorthands_;
  absl::flat_hash_map<std::string, std::string> borrowed_;
  absl::flat_hash_map<std::string, Relation> relations_;
};

}  // namespace elsat
