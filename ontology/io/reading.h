// What the reader of one file works with: its text, and the place for what it finds.
#pragma once

#include <cstdint>
#include <functional>
#include <span>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "elsat/ontology/io/source.h"
#include "elsat/ontology/load.h"
#include "elsat/ontology/ontology.h"

namespace elsat {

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

  void Add(TermId axiom, uint32_t line, TermId annotations = {}) {
    options_.cancellation.ThrowIfCancelled();
    if (options_.labels_only && terms().kind(axiom) == Kind::kAnnotationAssertion &&
        terms().operand(axiom, 0) != kRdfsLabel) {
      return;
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
};

// The part of reading a file that needs the declarations of all others, its imports among them.
using Completion = std::function<void()>;

// What every syntax calls the rules that it omits.
inline constexpr std::string_view kSwrlRules = "SWRL rules";

}  // namespace elsat
