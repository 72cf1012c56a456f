// How one ontology is spelled in OBO: its ids, its relations and its escapes.
#pragma once

#include <absl/container/flat_hash_map.h>
#include <absl/container/flat_hash_set.h>

#include <string>
#include <string_view>
#include <vector>

#include "elsat/ontology/obo/ids.h"
#include "elsat/ontology/output/printer.h"

namespace elsat {

// Appends the text with a backslash before each of `special`, and before a backslash.
void AppendOboEscaped(Page& page, std::string& text, std::string_view value,
                      std::string_view special);

// An id is given only if a reader takes it back to the same IRI. Empty means that there is none.
class OboDialect {
 public:
  explicit OboDialect(const Outline& outline);

  const Outline& outline() const { return outline_; }
  const std::string& ontology_id() const { return ontology_id_; }
  const std::vector<Document::Prefix>& id_spaces() const { return id_spaces_; }
  std::string_view default_namespace() const { return default_namespace_; }
  // Whether the ontology was read from OBO. If not, forms that older versions of the OWL API
  // misread are avoided.
  bool is_native() const { return is_native_; }

  // Of an entity or IRI, with its escapes.
  std::string Id(TermId leaf) const;
  // The same, but never a shorthand.
  std::string PlainId(std::string_view iri) const;
  // A subset of any OBO ontology is called by its short name, though that makes it this one's.
  std::string SubsetId(TermId leaf, Page& page) const;
  // The labels that follow "!". The relation may be none.
  std::string CommentOn(TermId relation, TermId target) const;
  // What the relation's id is short for, or empty.
  std::string_view XrefOfShorthand(TermId relation) const;
  OboIds::Relation RelationOf(TermId property) const;

  // The tag that an annotation property is read from, or empty.
  std::string_view TagOf(TermId property) const;
  // The IRI of the entity that has this one as an alt_id, or none.
  TermId OwnerOfAltId(TermId entity) const;
  // Whether the text can stand as the value of an alt_id.
  static bool IsAltId(std::string_view text);

  bool IsString(TermId value) const;
  std::string_view TextOf(TermId literal) const { return terms_.text(terms_.operand(literal, 0)); }
  bool IsBoolean(TermId value) const;

 private:
  struct Shorthand {
    std::string id;
    std::string xref;
  };

  void ReadHeader();
  void ReadRelation(const Entry& entry);
  void ReadIds(const Entry& entry);

  const Outline& outline_;
  const Terms& terms_;
  OboIds ids_;
  std::string ontology_id_;
  std::string unprefixed_;  // the start of an IRI whose id has no prefix
  std::string_view default_namespace_;
  bool is_native_ = false;
  std::vector<Document::Prefix> id_spaces_;
  absl::flat_hash_set<std::string> taken_prefixes_;
  absl::flat_hash_map<TermId, std::string_view> tags_;
  // These go by the address of an IRI's text, which all its leaves share.
  absl::flat_hash_map<const void*, Shorthand> shorthands_;
  absl::flat_hash_map<const void*, OboIds::Relation> relations_;
  absl::flat_hash_map<TermId, TermId> alt_id_owners_;
};

}  // namespace elsat
