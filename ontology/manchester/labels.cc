#include "elsat/ontology/manchester/labels.h"

#include "elsat/ontology/manchester/frames.h"

namespace elsat {
namespace {

// Passes a list of annotations, and shows the property and the text of those that are in it
// directly. Whatever is malformed is left to the parser.
void ScanAnnotations(Scanner& in, absl::FunctionRef<void(const std::string&, std::string)> found) {
  const Scanner::Nested nested(in);
  do {
    if (in.AcceptWord("Annotations:", kManchesterDelimiters)) {
      ScanAnnotations(in, [](const std::string&, const std::string&) {});
    }
    const std::string property = ScanName(in);
    if (in.Peek() == '"') {
      found(property, in.Quoted());
      if (!in.AcceptSymbol("^^") && !in.Accept('@')) continue;
    }
    ScanName(in);
  } while (in.Accept(','));
}

}  // namespace

IrisByLabel CollectLabels(Scanner in, const Ontology& ontology,
                          absl::FunctionRef<std::optional<std::string>(std::string_view)> iri_of) {
  IrisByLabel labels;
  const Terms& terms = ontology.terms();
  for (size_t index = 0; index < ontology.axiom_count(); ++index) {
    const TermId axiom = ontology.term(AxiomId(index));
    if (terms.kind(axiom) != Kind::kAnnotationAssertion) continue;
    const std::span<const TermId> parts = terms.operands(axiom);
    if (parts[0] != kRdfsLabel || terms.kind(parts[1]) != Kind::kIri ||
        terms.kind(parts[2]) != Kind::kLiteral)
      continue;
    labels[std::string(terms.text(terms.operand(parts[2], 0)))].emplace(terms.text(parts[1]));
  }
  std::optional<std::string> subject;
  // After a section's keyword or a comma, annotations are those of an axiom.
  for (bool item_is_due = false; !in.AtEnd();) {
    const std::string_view word = in.PeekWord(kManchesterDelimiters);
    const bool was_due = item_is_due;
    item_is_due = word.ends_with(':') || in.Peek() == ',';
    SkipManchesterToken(in);
    if (KindOfFrame(word)) {
      if (in.AcceptWord("Annotations:", kManchesterDelimiters)) {
        ScanAnnotations(in, [](const std::string&, const std::string&) {});
      }
      const bool is_label = in.Peek() == '\'';
      subject = iri_of(ScanName(in));
      if (is_label) subject.reset();
    } else if (word == "Annotations:") {
      ScanAnnotations(in, [&](const std::string& property, std::string text) {
        if (subject && !was_due && iri_of(property) == terms.text(kRdfsLabel))
          labels[std::move(text)].insert(*subject);
      });
    } else {
      continue;
    }
    item_is_due = false;
  }
  return labels;
}

}  // namespace elsat
