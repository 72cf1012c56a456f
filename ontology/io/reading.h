// What the reader of one file works with: its text, and the place for what it finds.
#pragma once

#include <absl/container/flat_hash_map.h>
#include <absl/container/flat_hash_set.h>

#include <cstdint>
#include <functional>
#include <memory>
#include <span>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "elsat/ontology/io/source.h"
#include "elsat/ontology/load.h"
#include "elsat/ontology/ontology.h"

namespace elsat {

// What every syntax calls the rules that no logic takes.
inline constexpr std::string_view kSwrlRules = "SWRL rules";

// What an OBO Typedef says about the use of its id.
struct OboRelation {
  std::string iri;
  bool is_shorthand = false;  // the IRI is that of an xref
  bool is_metadata = false;   // an annotation property
  bool is_class_level = false;
};

// The Typedefs of all files so far, by id.
using OboRelations = absl::flat_hash_map<std::string, OboRelation>;

class Reading {
 public:
  // Adds the file to the ontology's documents. Axioms go to `aside` instead, if that is given.
  Reading(Source source, Ontology& ontology, const LoadOptions& options,
          std::vector<StatedAxiom>* aside = nullptr)
      : source_(std::move(source)),
        ontology_(ontology),
        options_(options),
        aside_(aside),
        file_(ontology.AddDocument(source_.name())) {}

  const Source& source() const { return source_; }
  const LoadOptions& options() const { return options_; }
  FileId file() const { return file_; }
  Ontology& ontology() { return ontology_; }
  Terms& terms() { return ontology_.terms(); }
  Document& document() { return ontology_.document(file_); }

  // Whether other annotation assertions than labels may be skipped. Macros are written as those.
  bool labels_only() const {
    return options_.labels_only && !options_.expand_macros && !options_.for_writing;
  }
  // Whether the assertions of the annotation property with this IRI, in two parts, are wanted.
  bool Keeps(std::string_view head, std::string_view tail = {}) const;

  // The readings of one ontology share these.
  OboRelations& relations() { return *relations_; }
  void ShareRelations(std::shared_ptr<OboRelations> relations) {
    relations_ = std::move(relations);
  }

  void Add(TermId axiom, uint32_t line, TermId annotations = {}) {
    options_.cancellation.ThrowIfCancelled();
    const Kind kind = terms().kind(axiom);
    if (kind == Kind::kAnnotationAssertion && labels_only() &&
        terms().operand(axiom, 0) != kRdfsLabel &&
        !Keeps(terms().text(terms().operand(axiom, 0)))) {
      return;
    }
    if (kind == Kind::kDlSafeRule) {
      Omit(kSwrlRules, line);
      if (!options_.for_writing || aside_ != nullptr) return;
    }
    if (aside_ != nullptr) {
      aside_->push_back({axiom, {file_, line}});
    } else {
      ontology_.AddAxiom(axiom, {file_, line}, annotations);
    }
  }

  void Omit(std::string_view what, uint32_t line, bool logical = true) {
    ontology_.Omit(what, {file_, line}, logical);
  }

  // Each message is given once for a file.
  void Warn(uint32_t line, const std::string& message);

  // The same label in another file is another individual.
  TermId AnonymousIndividual(std::string_view label) {
    return terms().Make(Kind::kAnonymousIndividual,
                        {terms().Leaf(Kind::kText, label), terms().Number(file_.index())});
  }

  // The Annotations term of these Annotation terms, or none if there are none.
  TermId Annotations(std::span<const TermId> annotations) {
    return annotations.empty() ? TermId() : terms().Make(Kind::kAnnotations, annotations);
  }
  TermId Annotation(TermId property, TermId value, TermId annotations) {
    return annotations ? terms().Make(Kind::kAnnotation, {property, value, annotations})
                       : terms().Make(Kind::kAnnotation, {property, value});
  }

  [[noreturn]] void Fail(uint32_t line, std::string message) const {
    throw Error({source_.name(), line}, std::move(message));
  }

 private:
  Source source_;
  Ontology& ontology_;
  const LoadOptions& options_;
  std::vector<StatedAxiom>* aside_;
  FileId file_;
  std::shared_ptr<OboRelations> relations_ = std::make_shared<OboRelations>();
  absl::flat_hash_set<std::string> warned_;
};

// The part of reading a file that needs the declarations of all others, its imports among them.
using Completion = std::function<void()>;

}  // namespace elsat
