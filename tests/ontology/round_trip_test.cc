// Random ontologies over all of OWL 2 are written in several syntaxes and read back.
#include <gtest/gtest.h>

#include <array>
#include <random>

#include "elsat/ontology/manchester/renderer.h"
#include "elsat/ontology/write.h"
#include "ontology/support.h"

namespace elsat {
namespace {

using enum Kind;

// Draws terms from the table of kinds. It avoids the few axioms that RDF keeps only up to
// equivalence: those that it splits into pairs, and those that start with an inverse.
class Generator {
 public:
  explicit Generator(unsigned seed) : random_(seed) {}

  Ontology Generate() {
    const Place place = {ontology_.AddDocument("random"), 1};
    ontology_.document(place.file).prefixes = {{"", "http://e/"}};
    for (auto kind = static_cast<size_t>(kSubClassOf); kind < static_cast<size_t>(kDlSafeRule);
         ++kind) {
      const TermId axiom = Of(static_cast<Kind>(kind), 3);
      ontology_.AddAxiom(axiom, place, Below(3) == 0 ? Annotations(2) : TermId());
    }
    return std::move(ontology_);
  }

  TermId Draw(Sort sort, int depth) {
    for (;;) {
      const auto kind = static_cast<Kind>(Below(kKindCount));
      const bool ends = kind <= kFacet || kind == kObjectProperties || kind == kDataProperties;
      if (Fits(kind, sort) && (depth > 0 || ends)) return Of(kind, depth);
    }
  }

  Terms& terms() { return ontology_.terms(); }

 private:
  size_t Below(size_t bound) { return random_() % bound; }

  TermId Of(Kind kind, int depth) {
    const KindInfo& info = InfoOf(kind);
    const std::string name = std::string(info.name) + std::to_string(Below(3));
    if (kind == kNumber) return terms().Number(Below(4));
    if (IsLeaf(kind)) return terms().Leaf(kind, (Below(2) == 0 ? "http://e/" : "urn:é#") + name);
    if (kind == kAnonymousIndividual)
      return terms().Make(kind, {terms().Leaf(kText, name), terms().Number(0)});
    if (kind == kLiteral) return Literal();
    if (kind == kFacet) {
      return terms().Make(kind,
                          {terms().Leaf(kIri, std::string(kXsd) + "minInclusive"), Literal()});
    }
    const bool pairs = info.repetition == Repetition::kSet && IsAxiom(kind);
    const size_t count =
        info.min_operands + (info.repetition == Repetition::kFixed || pairs ? 0 : Below(3));
    const bool plain = kind == kObjectInverseOf || kind == kObjectPropertyAssertion ||
                       kind == kInverseObjectProperties;
    std::vector<TermId> operands;
    for (size_t at = 0; at < count; ++at)
      operands.push_back(Draw(info.OperandSort(at), plain ? 0 : depth - 1));
    return terms().Make(kind, operands);
  }

  TermId Literal() {
    const std::array<std::string_view, 5> texts = {"", "1", " a\n\tb ", "\"\\<&>'", "é # )"};
    const std::string_view text = texts[Below(texts.size())];
    if (Below(3) == 0) return terms().TaggedLiteral(text, "en-gb");
    return terms().Literal(text, Below(2) == 0 ? kXsdString : Of(kDatatype, 0));
  }

  TermId Annotations(int depth) {
    std::vector<TermId> operands = {Of(kAnnotationProperty, 0), Draw(Sort::kAnnotationValue, 0)};
    if (depth > 0 && Below(2) == 0) operands.push_back(Annotations(depth - 1));
    return terms().Make(kAnnotations, {terms().Make(kAnnotation, operands)});
  }

  std::mt19937 random_;
  Ontology ontology_;
};

std::string OwlXml(const Terms& terms, TermId term, TermId annotations = {}) {
  const Kind kind = terms.kind(term);
  std::span<const TermId> operands = terms.operands(term);
  const auto text = [&](TermId leaf) { return std::string(terms.text(leaf)); };
  if (kind == kIri) return "<IRI>" + text(term) + "</IRI>";
  const std::string name(kind == kFacet ? "FacetRestriction" : InfoOf(kind).name);
  if (IsLeaf(kind)) return '<' + name + " IRI='" + text(term) + "'/>";
  if (kind == kAnonymousIndividual) return '<' + name + " nodeID='" + text(operands[0]) + "'/>";
  if (kind == kLiteral) {
    return (terms.kind(operands[1]) == kText ? "<Literal xml:lang='" : "<Literal datatypeIRI='") +
           text(operands[1]) + "'><![CDATA[" + text(operands[0]) + "]]></Literal>";
  }
  std::string attribute;
  if (kind == kFacet) attribute = " facet='" + text(operands[0]) + "'";
  if (IsCardinality(kind)) attribute = " cardinality='" + ToFunctional(terms, operands[0]) + "'";
  if (!attribute.empty()) operands = operands.subspan(1);
  if (kind == kAnnotation && operands.size() == 3) {
    annotations = operands[2];
    operands = operands.first(2);
  }
  std::string children = annotations ? OwlXml(terms, annotations) : "";
  for (const TermId operand : operands) children += OwlXml(terms, operand);
  if (kind == kAnnotations || kind == kObjectProperties || kind == kDataProperties) return children;
  return '<' + name + attribute + '>' + children + "</" + name + '>';
}

void WriteOwlXml(const Ontology& ontology, TextSink sink) {
  sink("<Ontology xmlns='http://www.w3.org/2002/07/owl#'>");
  for (size_t index = 0; index < ontology.axiom_count(); ++index) {
    const AxiomId axiom(index);
    sink(OwlXml(ontology.terms(), ontology.term(axiom), ontology.AnnotationsOf(axiom)[0]));
  }
  sink("</Ontology>");
}

TEST(RoundTrip, EverySyntaxGivesTheSameAxiomsBack) {
  for (unsigned seed = 0; seed < 60; ++seed) {
    const Ontology ontology = Generator(seed).Generate();
    const std::vector<std::string> expected = Statements(ontology);
    for (const auto write : {WriteFunctional, WriteTurtle, WriteRdfXml, WriteOwlXml}) {
      std::string document;
      write(ontology, [&](std::string_view piece) { document += piece; });
      SCOPED_TRACE("seed " + std::to_string(seed) + ": " + document.substr(0, 10));
      const Ontology read = ParseOntology(document);
      const std::vector<std::string> actual = Statements(read);
      for (size_t at = 0; at < std::min(actual.size(), expected.size()); ++at)
        ASSERT_EQ(actual[at], expected[at]);
      ASSERT_EQ(actual.size(), expected.size());
      ASSERT_TRUE(read.omissions().empty());
    }
  }
}

TEST(RoundTrip, APropertyInRdfXmlIsSplitWhereXmlAllowsItsName) {
  const auto rewritten = [](const Ontology& ontology) {
    std::string document;
    WriteRdfXml(ontology, [&](std::string_view piece) { document += piece; });
    return ParseOntology(document);
  };
  const auto with_property = [](const std::string& name) {
    return ParseOntology("Ontology(ObjectPropertyAssertion(<x:" + name + "> <x:a> <x:b>))");
  };
  for (const char* name : {"größe", "a×b", "a→1b", "·é1"}) {
    const Ontology ontology = with_property(name);
    const std::vector<std::string> read = Statements(rewritten(ontology));
    EXPECT_EQ(std::ranges::count(read, Statements(ontology).at(0)), 1) << name;
  }
  EXPECT_THROW(WriteRdfXml(with_property("a×"), [](std::string_view) {}), Error);
}

TEST(RoundTrip, RenderedExpressionsParseAsManchesterSyntax) {
  for (unsigned seed = 0; seed < 500; ++seed) {
    Generator generator(seed);
    const TermId expression = generator.Draw(Sort::kClassExpression, 4);
    const Terms& terms = generator.terms();
    const std::string text =
        RenderManchester(terms, expression, [&](TermId name) { return ToFunctional(terms, name); });
    std::string document = "Class: <http://e/A> SubClassOf: " + text;
    for (size_t index = 0; index < terms.size(); ++index) {
      const TermId term(index);
      if (terms.kind(term) == kDataProperty)
        document += "\nDataProperty: " + ToFunctional(terms, term);
    }
    ASSERT_EQ(Statements(document),
              Statements(Functional("SubClassOf(:A " + ToFunctional(terms, expression) + ")")))
        << text;
  }
}

}  // namespace
}  // namespace elsat
