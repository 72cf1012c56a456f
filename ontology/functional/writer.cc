// Writes OWL 2 functional syntax.
#include <algorithm>
#include <string>
#include <utility>
#include <vector>

#include "elsat/ontology/io/encoding.h"
#include "elsat/ontology/io/scanner.h"
#include "elsat/ontology/write.h"

namespace elsat {
namespace {

class FunctionalWriter {
 public:
  FunctionalWriter(const Terms& terms, const Prefixes* prefixes, std::string& text)
      : terms_(terms), prefixes_(prefixes), text_(text) {}

  void Term(TermId term, TermId annotations = {}) {
    const std::span<const TermId> operands = terms_.operands(term);
    switch (const Kind kind = terms_.kind(term)) {
      case Kind::kText:
        text_ += terms_.text(term);
        return;
      case Kind::kNumber:
        text_ += std::to_string(terms_.number(term));
        return;
      case Kind::kAnonymousIndividual:
        text_ += "_:" + BlankLabel(terms_, term);
        return;
      case Kind::kLiteral:
        return Literal(operands[0], operands[1]);
      case Kind::kFacet:
      case Kind::kAnnotations:
        return List(operands);
      case Kind::kAnnotation:
        return Compound(kind, operands.size() > 2 ? operands[2] : TermId(), operands.first(2));
      default:
        return IsLeaf(kind) ? Iri(terms_.text(term)) : Compound(kind, annotations, operands);
    }
  }

 private:
  void Iri(std::string_view iri) {
    if (prefixes_ != nullptr) {
      if (const std::optional<std::string> curie = prefixes_->Abbreviate(iri)) {
        text_ += *curie;
        return;
      }
    }
    text_ += '<' + EscapedIri(iri) + '>';
  }

  void Literal(TermId lexical_form, TermId type) {
    const size_t start = text_.size();
    AppendQuoted(text_, terms_.text(lexical_form));
    ReplaceControls(text_, start);
    if (type == kXsdString) return;
    if (terms_.kind(type) == Kind::kText) {
      text_ += '@' + WellFormedTag(terms_.text(type));
    } else {
      text_ += "^^";
      Term(type);
    }
  }

  void List(std::span<const TermId> terms) {
    std::string_view separator;
    for (const TermId term : terms) {
      text_ += std::exchange(separator, " ");
      Term(term);
    }
  }

  void Compound(Kind kind, TermId annotations, std::span<const TermId> operands) {
    if (kind != Kind::kObjectProperties && kind != Kind::kDataProperties) {
      text_ += InfoOf(kind).name;
    }
    text_ += '(';
    if (annotations) {
      Term(annotations);
      text_ += ' ';
    }
    if (kind == Kind::kDeclaration) {
      Compound(terms_.kind(operands[0]), {}, operands);
    } else {
      List(operands);
    }
    text_ += ')';
  }

  const Terms& terms_;
  const Prefixes* prefixes_;
  std::string& text_;
};

}  // namespace

std::string ToFunctional(const Terms& terms, TermId term, const Prefixes* prefixes,
                         TermId annotations) {
  std::string text;
  FunctionalWriter(terms, prefixes, text).Term(term, annotations);
  return text;
}

void WriteFunctional(const Ontology& ontology, TextSink sink) {
  const Prefixes prefixes(ontology.documents());
  const Document header = ontology.documents().empty() ? Document() : ontology.documents()[0];
  std::string text;
  FunctionalWriter writer(ontology.terms(), &prefixes, text);
  for (const auto& [name, iri] : prefixes.SortedByName()) {
    text += "Prefix(" + name + ":=<" + EscapedIri(iri) + ">)\n";
  }
  text += "\nOntology(";
  if (!header.ontology_iri.empty()) {
    text += '<' + EscapedIri(header.ontology_iri) + '>';
    if (!header.version_iri.empty()) text += " <" + EscapedIri(header.version_iri) + '>';
  }
  text += '\n';
  for (const TermId annotation : header.annotations) {
    writer.Term(annotation);
    text += '\n';
  }
  for (size_t index = 0; index < ontology.axiom_count(); ++index) {
    for (const TermId annotations : ontology.AnnotationsOf(AxiomId(index))) {
      writer.Term(ontology.term(AxiomId(index)), annotations);
      text += '\n';
    }
    sink(text);
    text.clear();
  }
  sink(text + ")\n");
}

}  // namespace elsat
