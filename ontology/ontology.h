// An ontology: its axioms, where each was written, and the documents that they came from.
#pragma once

#include <absl/container/flat_hash_map.h>

#include <cstdint>
#include <functional>
#include <string>
#include <string_view>
#include <vector>

#include "elsat/base/error.h"
#include "elsat/base/id.h"
#include "elsat/ontology/terms.h"

namespace elsat {

using FileId = Id<struct FileTag>;

struct Place {
  FileId file;
  uint32_t line = 0;
};

// One of the places where an axiom is written.
struct Statement {
  Place place;
  TermId annotations;  // an Annotations term, or none
};

// What a file says about itself.
struct Document {
  struct Prefix {
    std::string name;  // without the colon
    std::string iri;
  };
  struct Import {
    std::string iri;
    uint32_t line = 0;
  };

  std::string path;  // as the user would name it
  std::string ontology_iri;
  std::string version_iri;
  std::vector<Prefix> prefixes;
  std::vector<Import> imports;
  std::vector<TermId> annotations;
};

// One kind of input that the model does not hold, such as SWRL rules.
struct Omission {
  std::string what;
  Place first;
  size_t count = 0;
  bool logical = true;  // whether consequences may be missed without it
};

// Structurally equal axioms are one axiom with several statements. Axiom ids ascend in the order
// of reading. Const members may be called from several threads.
class Ontology {
 public:
  Terms& terms() { return terms_; }
  const Terms& terms() const { return terms_; }

  // Makes room for what a text of this size usually holds.
  void Reserve(size_t bytes);

  FileId AddDocument(std::string path);
  Document& document(FileId file) { return documents_[file.index()]; }
  const std::vector<Document>& documents() const { return documents_; }

  AxiomId AddAxiom(TermId axiom, Place place, TermId annotations = {});
  // Takes away all its statements. No id changes: this one stands for a declaration of owl:Thing
  // that is written nowhere, until the same axiom is added again. Its terms stay in the table.
  void RemoveAxiom(AxiomId axiom);
  size_t axiom_count() const { return axioms_.size(); }
  TermId term(AxiomId axiom) const { return axioms_[axiom.index()].term; }
  // Where the axiom was first written.
  Place place(AxiomId axiom) const { return axioms_[axiom.index()].first.place; }
  std::vector<Statement> StatementsOf(AxiomId axiom) const;
  // The different annotations of its statements, with none for a statement that has none.
  std::vector<TermId> AnnotationsOf(AxiomId axiom) const;
  // The axiom that states this term, or none.
  AxiomId FindAxiom(TermId term) const {
    const AxiomId axiom = IdOf(term);
    return axiom && axioms_[axiom.index()].term == term ? axiom : AxiomId();
  }

  // The document for axioms that were written in no file. It is made on first use.
  FileId EditsDocument();
  // Whether that is the first document or the one for edits, and so no import.
  bool IsOwn(FileId file) const;

  // Puts another term in the place of each axiom, with the same statements. The ids start afresh.
  void RewriteAxioms(const std::function<TermId(TermId axiom)>& rewrite);

  Location Locate(Place place) const { return {documents_[place.file.index()].path, place.line}; }

  // The rdfs:label of an entity or IRI, or empty. Of several, the first that is English or has no
  // language tag, else the first.
  std::string_view Label(TermId entity) const;
  // The same as a literal, or none.
  TermId LabelLiteral(TermId entity) const;

  // Makes the labels in a language such as "de-CH" the ones to show, or else those in another
  // variant of it. Call it when all are added. Gives whether there are some.
  bool PreferLanguage(std::string_view language);

  // Counts input that is left out, so that it can be reported once.
  void Omit(std::string_view what, Place place, bool logical = true);
  const std::vector<Omission>& omissions() const { return omissions_; }

 private:
  struct Axiom {
    TermId term;
    Statement first;
  };

  // Also of an axiom that was removed.
  AxiomId IdOf(TermId term) const {
    return term.index() < axiom_of_term_.size() ? axiom_of_term_[term.index()] : AxiomId();
  }
  bool IsLabel(TermId axiom) const;
  void NoteLabel(TermId subject, TermId value);
  void ReplaceLabel(TermId subject, TermId removed);

  Terms terms_;
  std::vector<Document> documents_;
  std::vector<Axiom> axioms_;
  std::vector<AxiomId> axiom_of_term_;
  absl::flat_hash_map<AxiomId, std::vector<Statement>> restatements_;
  absl::flat_hash_map<TermId, TermId> labels_;  // from an IRI to a literal
  std::vector<Omission> omissions_;
};

}  // namespace elsat
