#include "elsat/ontology/functional/parser.h"

#include <optional>
#include <string>

#include "elsat/ontology/io/leniency.h"

namespace elsat {

void FunctionalParser::Axioms(size_t end) {
  while (in_.offset() < end && !in_.AtEnd() && in_.Peek() != ')') Axiom();
}

std::string FunctionalParser::Iri() {
  const auto [head, tail] = SplitIri(PeekWord());
  return std::string(head).append(tail);
}

void FunctionalParser::Axiom() {
  const uint32_t line = in_.line();
  const std::string_view word = PeekWord();
  const std::optional<Kind> kind = AnyKindNamed(word);
  if (kind == Kind::kAnnotation) return batch_.AnnotateOntology(Annotation());
  if (!kind && (word == "DescriptionGraphRule" || word == "DescriptionGraph")) {
    batch_.Omit(kDescriptionGraphs, line);
    in_.Skip(word.size());
    return SkipGroup();
  }
  if (word == "Import") in_.Fail("Import must stand before the axioms");
  if (!kind || !IsAxiom(*kind)) in_.FailExpecting("an axiom");
  in_.Skip(word.size());
  in_.Expect('(');
  const Ref annotations = Annotations();
  if (const Ref axiom = Operands(*kind)) return batch_.Add(axiom, line, annotations);
  batch_.Omit(kVacuousAxioms, line, false);
}

void FunctionalParser::SkipGroup() {
  in_.Expect('(');
  for (size_t open = 1; open > 0;) {
    if (in_.AtEnd()) in_.Expect(')');
    if (in_.Accept('(')) {
      ++open;
    } else if (in_.Accept(')')) {
      --open;
    } else if (in_.Peek() == '"') {
      in_.Quoted();
    } else if (in_.Peek() == '<') {
      in_.FullIri();
    } else {
      in_.Skip(std::max<size_t>(PeekWord().size(), 1));
    }
  }
}

TermBatch::Ref FunctionalParser::Annotation() {
  const Scanner::Nested nested(in_);
  in_.Skip(InfoOf(Kind::kAnnotation).name.size());
  in_.Expect('(');
  const Ref annotations = Annotations();
  const Ref property = Operand(Sort::kAnnotationProperty);
  const Ref value = Operand(Sort::kAnnotationValue);
  in_.Expect(')');
  return annotations ? batch_.Make(Kind::kAnnotation, {property, value, annotations})
                     : batch_.Make(Kind::kAnnotation, {property, value});
}

TermBatch::Ref FunctionalParser::Annotations() {
  const size_t first = stack_.size();
  while (in_.Peek() == 'A' && PeekWord() == "Annotation") stack_.push_back(Annotation());
  if (stack_.size() == first) return {};
  const Ref annotations = batch_.Make(Kind::kAnnotations, std::span(stack_).subspan(first));
  stack_.resize(first);
  return annotations;
}

TermBatch::Ref FunctionalParser::Operand(Sort sort) {
  switch (sort) {
    case Sort::kNumber:
      return batch_.Number(in_.Cardinality());
    case Sort::kFacet:
      return batch_.Make(Kind::kFacet, {Operand(Sort::kIri), Operand(Sort::kLiteral)});
    case Sort::kObjectProperties:
      return Compound(Kind::kObjectProperties);
    case Sort::kDataProperties:
      return Compound(Kind::kDataProperties);
    default:
      break;
  }
  if (in_.Peek() == '"' && Fits(Kind::kLiteral, sort)) return Literal();
  const std::string_view word = PeekWord();
  if (word.starts_with("_:")) {
    if (!Fits(Kind::kAnonymousIndividual, sort)) in_.FailExpecting(Describe(sort));
    in_.Skip(word.size());
    return batch_.Make(Kind::kAnonymousIndividual, {batch_.Leaf(Kind::kText, word.substr(2)),
                                                    batch_.Number(reading_.file().index())});
  }
  if (in_.Peek() == '<' || in_.Peek() == ':' || word.find(':') != std::string_view::npos) {
    const std::optional<Kind> kind = KindOfName(sort);
    if (!kind) in_.FailExpecting(Describe(sort));
    return Name(*kind, word);
  }
  const std::optional<Kind> kind = AnyKindNamed(word);
  const bool spelled = kind && (sort == Sort::kEntity || *kind > Kind::kFacet);
  if (!spelled || !Fits(*kind, sort)) in_.FailExpecting(Describe(sort));
  in_.Skip(word.size());
  if (sort != Sort::kEntity) return Compound(*kind);
  in_.Expect('(');
  const Ref entity = Name(*kind, PeekWord());
  in_.Expect(')');
  return entity;
}

TermBatch::Ref FunctionalParser::Compound(Kind kind) {
  const Scanner::Nested nested(in_);
  in_.Expect('(');
  return Operands(kind);
}

// Parses up to and including the closing parenthesis. Gives none for an axiom that says nothing.
TermBatch::Ref FunctionalParser::Operands(Kind kind) {
  const KindInfo& info = InfoOf(kind);
  const size_t first = stack_.size();
  for (size_t count = 0;; ++count) {
    const bool closed = in_.Peek() == ')';
    if (count >= info.min_operands && (closed || info.repetition == Repetition::kFixed)) break;
    if (count == kMaxOperands) in_.Fail(TooWideMessage());
    if (closed && count == 2 && IsCardinality(kind)) {
      stack_.push_back(info.operands[2] == Sort::kDataRange
                           ? batch_.Leaf(Kind::kDatatype, kRdfs, "Literal")
                           : batch_.Leaf(Kind::kClass, kOwl, "Thing"));
    } else if (closed && MayBeShort(kind, count)) {
      break;
    } else {
      stack_.push_back(Operand(info.OperandSort(count)));
    }
  }
  if (!in_.Accept(')')) in_.FailExpecting("the \")\" that closes " + std::string(info.name));
  const std::span<const Ref> operands = std::span(stack_).subspan(first);
  const Ref term = operands.size() < info.min_operands ? MakeShort(batch_, kind, operands)
                                                       : batch_.Make(kind, operands);
  stack_.resize(first);
  return term;
}

TermBatch::Ref FunctionalParser::Name(Kind kind, std::string_view word) {
  const auto [head, tail] = SplitIri(word);
  return batch_.Leaf(kind, head, tail);
}

TermBatch::Ref FunctionalParser::Literal() {
  const std::string lexical_form = in_.Quoted();
  if (in_.rest().starts_with("^^")) {
    in_.Skip(2);
    return batch_.Literal(lexical_form, Name(Kind::kDatatype, PeekWord()));
  }
  std::string_view language;
  if (in_.Accept('@')) {
    language = PeekWord();
    if (language.empty()) in_.FailExpecting("a language tag");
    in_.Skip(language.size());
  }
  return batch_.TaggedLiteral(lexical_form, language);
}

// Passes an IRI, of which `word` has been peeked, and gives it in two parts.
std::pair<std::string_view, std::string_view> FunctionalParser::SplitIri(std::string_view word) {
  if (in_.Peek() == '<') return {in_.FullIri(), {}};
  const size_t colon = word.starts_with(':') ? 0 : word.find(':');
  if (colon == std::string_view::npos) in_.FailExpecting("an IRI");
  const std::string* const prefix = prefixes_.Find(word.substr(0, colon));
  if (prefix == nullptr) {
    const std::string name(word.substr(0, colon + 1));
    in_.Fail("the prefix " + Excerpt(name) + " is not declared; add Prefix(" + name +
             "=<...>) above Ontology(");
  }
  in_.Skip(word.size());
  return {*prefix, word.substr(colon + 1)};
}

}  // namespace elsat
