// What users call things: short ids and labels to show, and the names that they type.
#pragma once

#include <absl/container/flat_hash_map.h>
#include <absl/functional/function_ref.h>

#include <initializer_list>
#include <mutex>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "elsat/ontology/io/iri.h"
#include "elsat/ontology/ontology.h"

namespace elsat {

// Cheap to construct: labels and local names are indexed when one is first looked up, which a full
// IRI or a CURIE never causes. The ontology must outlive this. Every member is thread-safe. Texts
// are returned raw, so a report must escape them for its format.
class Names {
 public:
  explicit Names(const Ontology& ontology) : ontology_(ontology), prefixes_(ontology.documents()) {}

  // Of an entity, IRI or anonymous individual: an OBO id such as GO:0008219, else a CURIE with one
  // of the documents' named prefixes, else the local name.
  std::string ShortId(TermId entity) const;
  // The label, else the short id. A label that several entities have is followed by the id, and an
  // id that several have gives way to the IRI.
  std::string Display(TermId entity) const;
  // Any term or axiom in the style of Manchester syntax, with display names:
  // "finger amputation EquivalentTo amputation and (site some finger)".
  std::string Render(TermId term) const;

  // The entity that a user means by an IRI with or without <>, a CURIE, an OBO id, a label with or
  // without single quotes, or a local name; else by one of those in other letter case, or by an
  // exact synonym. Where an IRI has several of the kinds, the first wins. Gives none for an unknown
  // name, and throws an Error that lists the candidates for an ambiguous one.
  TermId Find(std::string_view name, std::span<const Kind> kinds) const;
  // Like Find, but without other letter case and synonyms.
  TermId FindAsWritten(std::string_view name, std::span<const Kind> kinds) const;
  // Only by an IRI, a CURIE or an OBO id.
  TermId FindById(std::string_view name, std::span<const Kind> kinds) const;
  // Like Find, but an unknown name is an Error that suggests the nearest ones.
  TermId Resolve(std::string_view name, std::span<const Kind> kinds) const;

  TermId Find(std::string_view name, std::initializer_list<Kind> kinds) const {
    return Find(name, std::span(kinds));
  }
  TermId Resolve(std::string_view name, std::initializer_list<Kind> kinds) const {
    return Resolve(name, std::span(kinds));
  }

  const Prefixes& prefixes() const { return prefixes_; }

 private:
  // A label, local name or exact synonym, and a leaf with the IRI that has it.
  struct Entry {
    uint32_t hash;  // whatever the letter case
    TermId leaf;
    std::string_view text;
    bool is_synonym;
  };

  std::string UniqueId(TermId entity) const;
  bool IsSharedLabel(TermId text) const;

  TermId FindLoosely(std::string_view name, std::span<const Kind> kinds) const;
  TermId FindByBoth(std::string_view name, std::span<const Kind> kinds) const;
  TermId FindByText(std::string_view text, std::span<const Kind> kinds,
                    absl::FunctionRef<bool(const Entry&)> fits) const;
  std::span<const Entry> EntriesFor(std::string_view text) const;
  TermId AsOneOf(TermId leaf, std::span<const Kind> kinds) const;
  std::vector<std::string> Nearest(std::string_view name, std::span<const Kind> kinds) const;
  const std::vector<Entry>& Entries() const;

  const Ontology& ontology_;
  Prefixes prefixes_;
  mutable std::once_flag indexed_;
  mutable std::vector<Entry> entries_;  // sorted by hash
  mutable std::once_flag labels_compared_;
  // How many entities show each label that is stated more than once.
  mutable absl::flat_hash_map<TermId, uint32_t> bearers_;
  mutable std::once_flag local_names_compared_;
  // Up to two IRIs whose short id is a local name that several have.
  mutable absl::flat_hash_map<std::string_view, std::vector<std::string_view>> namesakes_;
};

// A class, given as for Names::Resolve, or a Manchester-syntax expression over such names. New
// terms go to the ontology's table, but no entity and no axiom is added.
TermId ParseClassExpression(std::string_view text, Ontology& ontology, const Names& names);
// The same, but a name that is no class may be an individual.
TermId ParseClassOrIndividual(std::string_view text, Ontology& ontology, const Names& names);

}  // namespace elsat
