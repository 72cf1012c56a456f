// Random ontologies over all of OWL 2 are written in several syntaxes and read back.
#include <gtest/gtest.h>

#include <algorithm>
#include <array>
#include <iterator>
#include <random>

#include "elsat/ontology/manchester/renderer.h"
#include "elsat/ontology/obo/tags.h"
#include "elsat/ontology/write.h"
#include "ontology/support.h"
#include "support/seeds.h"

namespace elsat {
namespace {

using enum Kind;

// Draws terms from the table of kinds. It avoids the few axioms that the syntax keeps only up to
// equivalence: those that RDF splits into pairs, and those that start with an inverse. For the two
// kinds of OBO, it adds many in the shapes that they have forms for.
class Generator {
 public:
  explicit Generator(unsigned seed, OutputSyntax syntax = OutputSyntax::kFunctional)
      : random_(seed), syntax_(syntax) {}

  Ontology Generate() {
    const Place place = {ontology_.AddDocument("random"), 1};
    Document& header = ontology_.document(place.file);
    header.prefixes = {{"", "http://e/"}};
    header.ontology_iri = std::string(kObo) + "o.owl";
    header.version_iri = "http://e/v&1";
    header.annotations = {terms().operand(Annotations(2), 0)};
    const auto add = [&](Kind kind, int depth) {
      const TermId axiom = Of(kind, depth);
      const bool is_bare =
          syntax_ == OutputSyntax::kManchester && (kind == kDeclaration || kind == kDlSafeRule);
      // RDF cannot show that an annotated axiom also stands bare.
      if (!ontology_.FindAxiom(axiom))
        ontology_.AddAxiom(axiom, place, Below(3) == 0 && !is_bare ? Annotations(2) : TermId());
    };
    for (auto kind = static_cast<size_t>(kSubClassOf); IsAxiom(static_cast<Kind>(kind)); ++kind) {
      add(static_cast<Kind>(kind), static_cast<Kind>(kind) == kDlSafeRule ? 5 : 3);
      if (IsForObo()) add(static_cast<Kind>(kind), static_cast<Kind>(kind) == kDlSafeRule ? 3 : 1);
    }
    for (int count = 0; count < 30 && IsForObo(); ++count) {
      add(kAnnotationAssertion, 1);
      add(count % 3 == 0 ? kEquivalentClasses : kSubClassOf, 2 + count % 2);
    }
    return std::move(ontology_);
  }

  TermId Draw(Sort sort, int depth) {
    for (;;) {
      const auto kind = static_cast<Kind>(Below(kKindCount));
      const bool ends = kind <= kFacet || kind == kObjectProperties || kind == kDataProperties ||
                        kind > kDlSafeRule;
      const bool is_usual =
          kind == kClass || kind == kObjectSomeValuesFrom || kind == kObjectIntersectionOf;
      if (IsForObo() && sort == Sort::kClassExpression && !is_usual && Below(8) != 0) continue;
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
    if (IsForObo() && (kind == kIri || kind == kAnnotationProperty) && Below(4) != 0)
      return OboName(kind);
    if (IsForObo() && IsLeaf(kind) && Below(4) != 0)
      return terms().Leaf(kind, std::string(kObo) + "X_" + name);
    if (IsLeaf(kind)) return terms().Leaf(kind, (Below(2) == 0 ? "http://e/" : "urn:é#") + name);
    if (kind == kAnonymousIndividual)
      return terms().Make(kind, {terms().Leaf(kText, name), terms().Number(0)});
    if (kind == kLiteral) return Literal();
    if (kind == kFacet) {
      return terms().Make(kind,
                          {terms().Leaf(kIri, std::string(kXsd) + "minInclusive"), Literal()});
    }
    const bool pairs = info.repetition == Repetition::kSet && IsAxiom(kind);
    const size_t count = (kind == kDataProperties ? 1 : info.min_operands) +
                         (info.repetition == Repetition::kFixed || pairs ? 0 : Below(3));
    const bool plain = kind == kObjectInverseOf || kind == kObjectPropertyAssertion ||
                       kind == kInverseObjectProperties;
    const bool is_about_property =
        syntax_ == OutputSyntax::kManchester &&
        ((kind >= kSubObjectPropertyOf && kind <= kTransitiveObjectProperty) ||
         kind == kObjectPropertyAtom);
    std::vector<TermId> operands;
    for (size_t at = 0; at < count; ++at) {
      const TermId operand = Draw(info.OperandSort(at), plain ? 0 : depth - 1);
      const bool unwraps = is_about_property && terms().kind(operand) == kObjectInverseOf;
      operands.push_back(unwraps ? terms().operand(operand, 0) : operand);
    }
    return terms().Make(kind, operands);
  }

  bool IsForObo() const { return syntax_ >= OutputSyntax::kObo; }

  TermId OboName(Kind kind) {
    if (kind == kIri) return terms().Pun(kind, Of(Below(3) == 0 ? kObjectProperty : kClass, 0));
    const OboProperty& tag = OboProperties()[Below(16)];
    return terms().Leaf(kind, std::string(tag.name_space).append(tag.name));
  }

  TermId Literal() {
    const std::array<std::string_view, 8> texts = {"",
                                                   "1",
                                                   " a\n\tb ",
                                                   "\"\\<&>'",
                                                   "é # )",
                                                   "X:1",
                                                   "a ! {b=\"c\"} [d, e]",
                                                   "]]> -->\n[Term]\nid: \\"};
    const std::string_view text = texts[Below(texts.size())];
    if (Below(3) == 0) return terms().TaggedLiteral(text, "en-gb");
    return terms().Literal(text, Below(IsForObo() ? 8 : 2) != 0 ? kXsdString : Of(kDatatype, 0));
  }

  TermId Annotations(int depth) {
    std::vector<TermId> operands = {Of(kAnnotationProperty, 0), Draw(Sort::kAnnotationValue, 0)};
    if (depth > 0 && Below(2) == 0) operands.push_back(Annotations(depth - 1));
    return terms().Make(kAnnotations, {terms().Make(kAnnotation, operands)});
  }

  std::mt19937 random_;
  OutputSyntax syntax_;
  Ontology ontology_;
};

const LoadOptions kForWriting = {.for_writing = true};

void ExpectSameLines(const std::vector<std::string>& actual,
                     const std::vector<std::string>& expected) {
  for (size_t at = 0; at < std::min(actual.size(), expected.size()); ++at)
    ASSERT_EQ(actual[at], expected[at]);
  ASSERT_EQ(actual.size(), expected.size());
}

std::vector<std::string> HeaderOf(const Ontology& ontology) {
  const Document& header = ontology.documents()[0];
  std::vector<std::string> all = {header.ontology_iri, header.version_iri};
  for (const TermId note : header.annotations) all.push_back(Canonical(ontology.terms(), note));
  std::sort(all.begin() + 2, all.end());
  return all;
}

TEST(RoundTrip, EverySyntaxOfOwlGivesTheSameAxiomsBack) {
  using enum OutputSyntax;
  for (unsigned seed = 0; seed < Seeds(60); ++seed) {
    for (const OutputSyntax syntax :
         {kFunctional, kRdfXml, kTurtle, kNTriples, kOwlXml, kManchester}) {
      const Ontology ontology = Generator(seed, syntax).Generate();
      const auto [document, losses] = Written(ontology, syntax);
      SCOPED_TRACE("seed " + std::to_string(seed) + ", syntax " +
                   std::to_string(static_cast<int>(syntax)));
      ASSERT_TRUE(losses.empty()) << losses[0].what;
      const Ontology read = ParseOntology(document, "input", kForWriting);
      ASSERT_NO_FATAL_FAILURE(ExpectSameLines(Statements(read), Statements(ontology)));
      ASSERT_EQ(HeaderOf(read), HeaderOf(ontology));
      ASSERT_EQ(read.omissions().size(), 1U);
      ASSERT_EQ(read.omissions()[0].what, "SWRL rules");
    }
  }
}

// Reading OBO adds ids and labels for its tags, and a clause may repeat an axiom of owl-axioms with
// fewer annotations.
TEST(RoundTrip, OboGivesBackAllThatItDoesNotReport) {
  size_t stanzas = 0;
  for (unsigned seed = 0; seed < Seeds(200); ++seed) {
    const Ontology ontology = Generator(seed, OutputSyntax::kObo).Generate();
    const auto [document, losses] = Written(ontology, OutputSyntax::kObo);
    SCOPED_TRACE("seed " + std::to_string(seed) + '\n' + document);
    const Ontology read = ParseOntology(document, "input", kForWriting);
    std::vector<std::string> missing;
    std::ranges::set_difference(Statements(ontology), Statements(read),
                                std::back_inserter(missing));
    size_t reported = 0;
    for (const WritingLoss& loss : losses) reported += loss.count;
    ASSERT_LE(missing.size(), reported) << missing[0];
    for (const std::string& one : missing)
      ASSERT_TRUE(one.starts_with("AnnotationAssertion(")) << one;
    ASSERT_NO_FATAL_FAILURE(ExpectSameLines(LogicalAxioms(read), LogicalAxioms(ontology)));
    stanzas += document.find("\nrelationship:") != std::string::npos ? 1 : 0;
  }
  EXPECT_GT(stanzas, 100U);
}

TEST(RoundTrip, OboGraphsGivesBackTheLogicalAxiomsThatItDoesNotReport) {
  size_t kept = 0;
  for (unsigned seed = 0; seed < Seeds(200); ++seed) {
    const Ontology ontology = Generator(seed, OutputSyntax::kOboGraphs).Generate();
    const auto [document, losses] = Written(ontology, OutputSyntax::kOboGraphs);
    SCOPED_TRACE("seed " + std::to_string(seed) + '\n' + document);
    const std::vector<std::string> read =
        LogicalAxioms(ParseOntology(document, "input", kForWriting));
    std::vector<std::string> missing;
    std::ranges::set_difference(LogicalAxioms(ontology), read, std::back_inserter(missing));
    std::vector<std::string> extra;
    std::ranges::set_difference(read, LogicalAxioms(ontology), std::back_inserter(extra));
    ASSERT_TRUE(extra.empty()) << extra[0];
    for (const std::string& one : missing) {
      const std::string kind = one.substr(0, one.find('('));
      const auto loss = std::ranges::find_if(
          losses, [&](const WritingLoss& other) { return other.what.starts_with(kind + ' '); });
      ASSERT_NE(loss, losses.end()) << one;
      ASSERT_LE(
          std::ranges::count_if(
              missing, [&](const std::string& other) { return other.starts_with(kind + '('); }),
          loss->count);
    }
    kept += read.size();
  }
  EXPECT_GT(kept, 1000U);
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
