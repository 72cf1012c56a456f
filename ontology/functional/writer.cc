#include "elsat/ontology/functional/writer.h"

#include <string>
#include <utility>

#include "elsat/ontology/io/encoding.h"
#include "elsat/ontology/io/scanner.h"
#include "elsat/ontology/output/writers.h"

namespace elsat {

void FunctionalWriter::Term(TermId term, TermId annotations) {
  const std::span<const TermId> operands = order_.operands(term);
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

void FunctionalWriter::Header(const Document& header) {
  if (prefixes_ != nullptr) {
    for (const auto& [name, iri] : prefixes_->SortedByName()) {
      text_ += "Prefix(" + name + ":=<" + EscapedIri(iri) + ">)\n";
    }
  }
  text_ += "\nOntology(";
  if (!header.ontology_iri.empty()) {
    text_ += '<' + EscapedIri(header.ontology_iri) + '>';
    if (!header.version_iri.empty()) text_ += " <" + EscapedIri(header.version_iri) + '>';
  }
  text_ += '\n';
  for (const Document::Import& import : header.imports)
    text_ += "Import(<" + EscapedIri(import.iri) + ">)\n";
  for (const TermId annotation : header.annotations) {
    Term(annotation);
    text_ += '\n';
  }
}

void FunctionalWriter::Axiom(AnnotatedAxiom axiom) {
  page_.axiom = axiom.axiom;
  Term(axiom.axiom, axiom.annotations);
  text_ += '\n';
}

void FunctionalWriter::Declaration(TermId entity) {
  Compound(Kind::kDeclaration, {}, {&entity, 1});
  text_ += '\n';
}

void FunctionalWriter::Iri(std::string_view iri) {
  if (prefixes_ != nullptr && prefixes_->AppendAbbreviated(text_, iri)) return;
  text_ += '<';
  AppendEscapedIri(text_, iri);
  text_ += '>';
}

void FunctionalWriter::Literal(TermId lexical_form, TermId type) {
  const size_t start = text_.size();
  AppendQuoted(text_, terms_.text(lexical_form));
  if (const size_t count = ReplaceControls(text_, start)) page_.Lose(kLostControls, count);
  if (type == kXsdString) return;
  if (terms_.kind(type) == Kind::kText) {
    text_ += '@' + WellFormedTag(terms_.text(type));
  } else {
    text_ += "^^";
    Term(type);
  }
}

void FunctionalWriter::List(std::span<const TermId> terms) {
  std::string_view separator;
  for (const TermId term : terms) {
    text_ += std::exchange(separator, " ");
    Term(term);
  }
}

void FunctionalWriter::Compound(Kind kind, TermId annotations, std::span<const TermId> operands) {
  if (kind != Kind::kObjectProperties && kind != Kind::kDataProperties) text_ += InfoOf(kind).name;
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

std::string ToFunctional(const Terms& terms, TermId term, const Prefixes* prefixes,
                         TermId annotations) {
  Page page;
  FunctionalWriter(TermOrder(terms), prefixes, page).Term(term, annotations);
  return std::move(page.text);
}

void WriteFunctional(const Ontology& ontology, TextSink sink) {
  const Prefixes prefixes(ontology.documents());
  Document header = ontology.documents().empty() ? Document() : ontology.documents()[0];
  header.imports.clear();
  const TermOrder order(ontology.terms());
  Page page;
  FunctionalWriter writer(order, &prefixes, page);
  writer.Header(header);
  for (size_t index = 0; index < ontology.axiom_count(); ++index) {
    for (const TermId annotations : ontology.AnnotationsOf(AxiomId(index))) {
      writer.Axiom({ontology.term(AxiomId(index)), annotations});
    }
    sink(page.text);
    page.text.clear();
  }
  sink(page.text + ")\n");
}

// As in the OWL API, all declarations come first, and then each entity's axioms under a comment.
void PrintFunctional(const Outline& outline, Printer& printer) {
  const Terms& terms = outline.terms();
  const auto is_declaration = [&](AnnotatedAxiom one) {
    return terms.kind(one.axiom) == Kind::kDeclaration;
  };
  Page head;
  FunctionalWriter(outline.order(), &outline.prefixes(), head).Header(outline.header());
  head.text += '\n';
  printer.Print(head);
  printer.Print(outline.entries(), [&](std::span<const Entry> entries, Page& page) {
    FunctionalWriter writer(outline.order(), &outline.prefixes(), page);
    for (const Entry& entry : entries) {
      if (entry.needs_declaration && outline.header().imports.empty())
        writer.Declaration(entry.subject);
      for (const AnnotatedAxiom one : entry.axioms) {
        if (is_declaration(one)) writer.Axiom(one);
      }
    }
  });
  printer.Print(outline.entries(), [&](std::span<const Entry> entries, Page& page) {
    FunctionalWriter writer(outline.order(), &outline.prefixes(), page);
    for (const Entry& entry : entries) {
      if (entry.axioms.empty() || is_declaration(entry.axioms.back())) continue;
      page.text += '\n';
      if (IsEntity(terms.kind(entry.subject))) {
        page.text.append("# ").append(InfoOf(terms.kind(entry.subject)).name) += ": ";
        writer.Term(entry.subject);
        const std::string_view label = outline.ontology().Label(entry.subject);
        if (!label.empty()) page.text += " (" + OnOneLine(label) + ')';
        page.text += '\n';
      }
      for (const AnnotatedAxiom one : entry.axioms) {
        if (!is_declaration(one)) writer.Axiom(one);
      }
    }
  });
  printer.Print(")\n");
}

}  // namespace elsat
