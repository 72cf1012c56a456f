// Writes OWL/XML, which mirrors the functional syntax.
#include <algorithm>
#include <string>

#include "elsat/ontology/output/writers.h"
#include "elsat/ontology/xml/escape.h"

namespace elsat {
namespace {

class OwlXmlWriter {
 public:
  OwlXmlWriter(const Outline& outline, Page& page)
      : outline_(outline), terms_(outline.terms()), page_(page), text_(page.text) {}

  void Header() {
    const Document& header = outline_.header();
    text_ += "<?xml version=\"1.0\"?>\n<Ontology";
    Attribute("xmlns", kOwl);
    if (!header.ontology_iri.empty()) {
      Attribute("\n     ontologyIRI", header.ontology_iri);
      if (!header.version_iri.empty()) Attribute("\n     versionIRI", header.version_iri);
    }
    text_ += ">\n";
    for (const auto& [name, iri] : outline_.prefixes().SortedByName()) {
      text_ += "    <Prefix name=\"" + name + '"';
      Attribute("IRI", iri);
      text_ += "/>\n";
    }
    for (const Document::Import& import : header.imports) {
      text_ += "    <Import>";
      AppendXmlText(page_, EscapedIri(import.iri));
      text_ += "</Import>\n";
    }
    for (const TermId annotation : header.annotations) Term(annotation, 1);
  }

  void Write(const Entry& entry) {
    if (entry.needs_declaration && outline_.header().imports.empty()) {
      Compound(Kind::kDeclaration, {}, {&entry.subject, 1}, 1);
    }
    for (const auto [axiom, annotations] : entry.axioms) {
      page_.axiom = axiom;
      Compound(terms_.kind(axiom), annotations, outline_.order().operands(axiom), 1);
    }
  }

 private:
  void Term(TermId term, size_t depth) {
    const Kind kind = terms_.kind(term);
    const std::span<const TermId> operands = outline_.order().operands(term);
    if (kind == Kind::kIri) {
      Start("IRI", depth);
      text_ += '>';
      AppendXmlIri(text_, terms_.text(term));
      text_ += "</IRI>\n";
    } else if (IsLeaf(kind) || kind == Kind::kSwrlVariable) {
      Start(InfoOf(kind).name, depth);
      Attribute("IRI", terms_.text(IsLeaf(kind) ? term : operands[0]));
      text_ += "/>\n";
    } else if (kind == Kind::kAnonymousIndividual) {
      Start(InfoOf(kind).name, depth);
      text_ += " nodeID=\"" + BlankLabel(terms_, term) + "\"/>\n";
    } else if (kind == Kind::kLiteral) {
      Literal(operands[0], operands[1], depth);
    } else if (kind == Kind::kAnnotations || kind == Kind::kObjectProperties ||
               kind == Kind::kDataProperties) {
      for (const TermId operand : operands) Term(operand, depth);
    } else if (kind == Kind::kAnnotation) {
      Compound(kind, operands.size() > 2 ? operands[2] : TermId(), operands.first(2), depth);
    } else {
      Compound(kind, {}, operands, depth);
    }
  }

  void Literal(TermId lexical_form, TermId type, size_t depth) {
    Start("Literal", depth);
    if (terms_.kind(type) == Kind::kText) {
      text_ += " xml:lang=\"" + WellFormedTag(terms_.text(type)) + '"';
    } else if (type != kXsdString) {
      Attribute("datatypeIRI", terms_.text(type));
    }
    text_ += '>';
    AppendXmlText(page_, terms_.text(lexical_form));
    text_ += "</Literal>\n";
  }

  void Compound(Kind kind, TermId annotations, std::span<const TermId> operands, size_t depth) {
    const std::string_view name = kind == Kind::kFacet ? "FacetRestriction" : InfoOf(kind).name;
    Start(name, depth);
    if (IsCardinality(kind)) {
      text_ += " cardinality=\"" + std::to_string(terms_.number(operands[0])) + '"';
      operands = operands.subspan(1);
    } else if (kind == Kind::kFacet || kind == Kind::kBuiltInAtom) {
      Attribute(kind == Kind::kFacet ? "facet" : "IRI", terms_.text(operands[0]));
      operands = operands.subspan(1);
    }
    text_ += ">\n";
    if (annotations) Term(annotations, depth + 1);
    for (const TermId operand : operands) Term(operand, depth + 1);
    Start("/", depth);
    text_.append(name) += ">\n";
  }

  void Start(std::string_view name, size_t depth) {
    text_.append(4 * std::min<size_t>(depth, 30), ' ').append("<").append(name);
  }

  void Attribute(std::string_view name, std::string_view iri) {
    text_.append(name.starts_with('\n') ? "" : " ").append(name) += "=\"";
    AppendXmlIri(text_, iri);
    text_ += '"';
  }

  const Outline& outline_;
  const Terms& terms_;
  Page& page_;
  std::string& text_;
};

}  // namespace

void PrintOwlXml(const Outline& outline, Printer& printer) {
  Page head;
  OwlXmlWriter(outline, head).Header();
  printer.Print(head);
  printer.Print(outline.entries(), [&](std::span<const Entry> entries, Page& page) {
    OwlXmlWriter writer(outline, page);
    for (const Entry& entry : entries) writer.Write(entry);
  });
  printer.Print("</Ontology>\n");
}

}  // namespace elsat
