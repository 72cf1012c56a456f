// Turtle's terminals, XML literals, and that no triple is lost in silence.
#include <absl/strings/str_cat.h>
#include <absl/strings/substitute.h>
#include <gtest/gtest.h>

#include <random>

#include "elsat/ontology/data/datatypes.h"
#include "elsat/ontology/io/iri.h"
#include "elsat/ontology/rdf/reader.h"
#include "elsat/ontology/rdf/vocabulary.h"
#include "elsat/ontology/write.h"
#include "elsat/ontology/xml/canonical.h"
#include "elsat/ontology/xml/parser.h"
#include "ontology/support.h"
#include "support/seeds.h"

namespace elsat {
namespace {

// The lexical form or IRI that a Turtle object stands for, and the local name of its type.
std::string ObjectOf(const std::string& object, const std::string& directives = "") {
  const Ontology ontology = ParseOntology(Turtle(directives + ":s rdfs:comment " + object));
  const Terms& terms = ontology.terms();
  const TermId value = terms.operand(ontology.term(AxiomId(0)), 2);
  if (IsLeaf(terms.kind(value))) return std::string(terms.text(value));
  return std::string(terms.text(terms.operand(value, 0))) + '|' +
         std::string(LocalName(terms.text(terms.operand(value, 1))));
}

TEST(Turtle, ANumberEndsWhereItsGrammarDoes) {
  EXPECT_EQ(ObjectOf("42."), "42|integer");
  EXPECT_EQ(ObjectOf("+42.#c"), "+42|integer");
  EXPECT_EQ(ObjectOf("-4.2."), "-4.2|decimal");
  EXPECT_EQ(ObjectOf(".5."), ".5|decimal");
  EXPECT_EQ(ObjectOf("123.E+1."), "123.E+1|double");
  EXPECT_EQ(ObjectOf("1e0."), "1e0|double");
  EXPECT_EQ(ObjectOf("true."), "true|boolean");
  EXPECT_EQ(ObjectOf("1.e:a e:b e:c.", "PREFIX e: <x:>"), "1|integer");
}

TEST(Turtle, StringsUndoTheirEscapes) {
  EXPECT_EQ(ObjectOf(R"("""a"\"b""\u0041""".)"), R"(a""b""A|string)");
  EXPECT_EQ(ObjectOf("'''a\n'b'''@en-GB."), "a\n'b|en-gb");
  EXPECT_EQ(ObjectOf(R"('\t\b\n\r\f\"\'\\\U0001F600'^^xsd:token.)"), "\t\b\n\r\f\"'\\😀|token");
  EXPECT_EQ(ObjectOf("'''\r''' .\n"), "\r|string");
  EXPECT_EQ(ObjectOf(R"("".)"), "|string");
  EXPECT_EQ(ObjectOf(R"("""""".)"), "|string");
  EXPECT_EQ(ObjectOf(R"("\u0000#".)"), std::string("\0#|string", 9));
}

TEST(Turtle, TheLongestNameWins) {
  const std::string directives =
      "PrEfIx true: <x:> @prefix true.a: <y:> . @prefix a: <z:> . BASE <http://b/c/d>\n";
  EXPECT_EQ(ObjectOf("true:a.", directives), "x:a");
  EXPECT_EQ(ObjectOf("true.a:b.c.", directives), "y:b.c");
  EXPECT_EQ(ObjectOf("a:.", directives), "z:");
  EXPECT_EQ(ObjectOf(R"(a:0:%20\~\.\#é·‿.)", directives), "z:0:%20~.#é·‿");
  EXPECT_EQ(ObjectOf(R"(<../\u0041>.)", directives), "http://b/A");
  ExpectSame(Turtle("@prefix a: <http://e/> . @prefix base: <http://e/> . base:i a:p a:j;a a:A;;."),
             "ObjectPropertyAssertion(:p :i :j) ClassAssertion(:A :i)");
  EXPECT_EQ(Statements(Turtle("[:p[]]. _:0.a a :B. () :p (). [] a :B.")).size(), 4U);
}

TEST(Turtle, MayStartWithACollection) {
  EXPECT_EQ(ErrorOf("(1) <http://e/p> <http://e/o> ."), "");
  EXPECT_EQ(Statements("(implies a b) ; done.").size(), 1U);
}

TEST(Turtle, AnErrorHasItsPlace) {
  EXPECT_EQ(ErrorOf(Turtle(":a :b \"x\\q\" .")),
            "input:2:9: \"\\q\" starts no valid escape; write a backslash as \\\\");
  EXPECT_EQ(ErrorOf(Turtle(":a :b \"x\n\" .")), "input:2:7: this text lacks its closing \"");
  EXPECT_TRUE(ErrorOf(Turtle(":a :b :c\n:d :e :f .")).starts_with("input:3:1: expected the \".\""));
  EXPECT_TRUE(ErrorOf(Turtle(":a :b <c d> .")).starts_with("input:2:9: an IRI cannot hold"));
}

TEST(XmlLiteral, HasOneSpelling) {
  EXPECT_EQ(CanonicalXml("<b  z='1' a=\"&#34;\"/><![CDATA[<]]>&#65;><!--c-->"),
            "<b a=\"&quot;\" z=\"1\"></b>&lt;A&gt;<!--c-->");
  const std::vector<XmlNamespace> outer = {{"p", "x:old"}, {"", "x:d"}, {"p", "x:p"}, {"q", "x:q"}};
  EXPECT_EQ(
      CanonicalXml("<p:a xmlns:u='x:u' p:k='' l=''><p:b/><c><d xmlns=''/></c></p:a><c/>", outer),
      R"(<p:a xmlns:p="x:p" l="" p:k=""><p:b></p:b><c xmlns="x:d"><d xmlns=""></d></c></p:a><c xmlns="x:d"></c>)");
  EXPECT_EQ(CanonicalXml("<a>"), std::nullopt);
}

TEST(XmlLiteral, EqualValuesMayBeSpelledDifferently) {
  Terms terms;
  const auto value = [&](const char* text) {
    return ValueOf(terms,
                   terms.Literal(text, terms.Leaf(Kind::kDatatype, IriOf(Word::kXmlLiteral))))
        .spelling;
  };
  EXPECT_EQ(value("<b y='' x=''/>"), value("<b x=\"\" y=\"\"></b>"));
  EXPECT_NE(value("<b/>"), value("<b> </b>"));
}

// Writes down its events, with the runs of text joined.
class XmlLog : public XmlParser {
 public:
  explicit XmlLog(const Source& source) : XmlParser(source, {}) {}

  std::string text;

 private:
  void OnStart(const XmlElement& element) override {
    text.append("\1")
        .append(element.name)
        .append(std::to_string(line()))
        .append(base())
        .append(markup());
    for (const auto& [name, value] : element.attributes)
      text.append("\2").append(name).append("=").append(value);
  }
  void OnEnd() override { text.append("\3").append(markup()); }
  void OnText(std::string_view piece) override { text += piece; }
  void OnNamespace(std::string_view prefix, std::string_view iri) override {
    text.append("\4").append(prefix).append(iri);
  }
};

TEST(PlainXml, GivesTheEventsOfExpatOrGivesUp) {
  const std::string document = R"(<?xml version="1.0"?>
<!-- c --><p:a xmlns:p="x:p#" xmlns='x:d#' xml:base="http://b/" xmlns:xml="http://www.w3.org/XML/1998/namespace">
  <b p:k="&lt;é&#x41;'" l='"' xml:lang="en">t &amp;&#10; ]] > é</b ><p:c xmlns:p="x:q#" p:k=""/><!--d--><p:e/>
</p:a>
)";
  const std::string_view bytes = "<>&;#\"'/=:!?-] \t\nxpk1\x01\xC3\xA9";
  size_t plain = 0;
  for (unsigned seed = 0; seed < Seeds(20000); ++seed) {
    std::mt19937 random(seed);
    std::string text = document;
    for (size_t count = seed % 3; count > 0; --count) {
      text.replace(random() % text.size(), random() % 3, random() % 2,
                   bytes[random() % bytes.size()]);
    }
    if (!text.starts_with("<?xml version=\"1.0\"?>")) continue;  // it might name an encoding
    const Source source = Source::FromBytes(text, "input");
    XmlLog fast(source);
    if (!fast.ParseIfPlain(0, SIZE_MAX)) continue;
    XmlLog expat(source);
    ASSERT_NO_THROW(expat.Parse()) << text;
    ASSERT_EQ(fast.text, expat.text) << text;
    ++plain;
  }
  EXPECT_GT(plain, 8000U);
}

// Several chunks of RDF/XML, with much that looks like a child of the root and is none.
std::string LongRdfXml(unsigned seed) {
  std::mt19937 random(seed);
  const std::string line = std::array{"\n  ", "\n", "\n\t", ""}[seed % 4];
  std::string text = R"(<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" stray=""
    xmlns:s="http://www.w3.org/2000/01/rdf-schema#" xmlns:o="http://www.w3.org/2002/07/owl#"
    xml:base="http://e/" xml:lang="de">)";
  const auto pieces = std::to_array<std::string_view>({
      R"($0<o:Class rdf:about="c$1"><s:subClassOf rdf:resource="c$2"/></o:Class>)",
      R"($0<o:Class rdf:about="c$1" stray="">$0<s:label>$2</s:label>$0</o:Class>)",
      R"($0<o:Class rdf:about="c$1"><s:subClassOf>$0<o:Class rdf:about="c$2"/></s:subClassOf></o:Class>)",
      R"($0<!--$0<o:Class rdf:about="decoy$1"/>$0<o:Class rdf:about="decoy$2"/>-->)",
      R"($0<o:Class rdf:about="c$1"><s:comment rdf:parseType="Literal">$0<o:b/></s:comment></o:Class>)",
      R"($0<o:Class rdf:about="c$1" xml:base="http://f/"><s:subClassOf rdf:nodeID="n$2"/></o:Class>)",
      R"($0<o:Restriction rdf:nodeID="n$1"><o:onProperty rdf:resource="r"/></o:Restriction>)",
      R"($0<rdf:Description rdf:nodeID="n$1"><o:someValuesFrom rdf:resource="c$2"/></rdf:Description>)",
  });
  while (text.size() < 5 * kRdfXmlChunkBytes) {
    text += absl::Substitute(std::string(pieces[random() % pieces.size()]), line, random() % 900,
                             random() % 900);
    if (random() % 8000 == 0) text += "<!--" + Repeat("\n  <o:Class/>", 40000) + "-->";
  }
  return text + "\n</rdf:RDF>\n";
}

// Every axiom with its id, and every statement and omission with its line.
std::vector<std::string> Whole(const std::string& text, int threads) {
  const Ontology ontology = ParseOntology(text, "input", {.threads = threads});
  std::vector<std::string> all;
  for (size_t at = 0; at < ontology.axiom_count(); ++at) {
    const TermId axiom = ontology.term(AxiomId(at));
    all.push_back(ToFunctional(ontology.terms(), axiom) + std::to_string(axiom.index()));
    for (const Statement& one : ontology.StatementsOf(AxiomId(at))) {
      all.push_back(std::to_string(one.place.line));
    }
  }
  for (const Omission& omission : ontology.omissions()) {
    all.push_back(absl::StrCat(omission.what, omission.count, " ", omission.first.line));
  }
  all.push_back(std::to_string(ontology.documents()[0].prefixes.size()));
  return all;
}

// Only Expat reads a document that starts so.
constexpr const char* kNotPlain = R"(<?xml version="1.0" standalone="yes"?>)";

TEST(RdfXmlChunks, GiveWhatOneParserDoesOnAnyNumberOfThreads) {
  for (unsigned seed = 0; seed < Seeds(4); ++seed) {
    const std::string text = LongRdfXml(seed);
    const std::vector<std::string> expected = Whole(kNotPlain + text, 1);
    EXPECT_GT(expected.size(), 1000U);
    EXPECT_TRUE(Whole(text, 1 + static_cast<int>(seed * 3 % 8)) == expected) << seed;
  }
}

TEST(RdfXmlChunks, ALateMistakeHasItsPlace) {
  const std::string text = LongRdfXml(0);
  for (const std::string& broken :
       {text.substr(0, text.size() - 11), text + "<more/>",
        std::string(text).insert(text.find("\n  <o:Restriction", 3 * kRdfXmlChunkBytes),
                                 "</o:b>")}) {
    EXPECT_NE(ErrorOf(broken), "");
    EXPECT_EQ(ErrorOf(broken), ErrorOf(kNotPlain + broken));
  }
}

constexpr std::string_view kEveryShape = R"(@prefix s: <http://www.w3.org/2003/11/swrl#> .
  :o a owl:Ontology ; rdfs:comment "o" ; owl:versionIRI :v .
  :r a owl:ObjectProperty, owl:TransitiveProperty ; rdfs:subPropertyOf owl:topObjectProperty ;
     owl:propertyChainAxiom (:r [ owl:inverseOf :r ]) ; rdfs:domain owl:Thing .
  :d a owl:DatatypeProperty ; rdfs:range xsd:int, [ a rdfs:Datatype ; owl:onDatatype xsd:int ;
     owl:withRestrictions ([ xsd:minInclusive 1 ]) ] .
  :A a owl:Class ; rdfs:label "a" ; owl:hasKey (:d) ; owl:disjointUnionOf (:B :C) ;
     rdfs:subClassOf :B, [ a owl:Restriction ; owl:onProperty :r ; owl:minCardinality 1 ] .
  _:x a owl:Axiom ; owl:annotatedSource :A ; owl:annotatedProperty rdfs:subClassOf ;
     owl:annotatedTarget :B ; rdfs:comment "x" .
  _:y a owl:Annotation ; owl:annotatedSource _:x ; owl:annotatedProperty rdfs:comment ;
     owl:annotatedTarget "x" ; rdfs:comment "y" .
  _:g a owl:AllDisjointClasses ; owl:members (:A :B :C) .
  _:n a owl:NegativePropertyAssertion ; owl:sourceIndividual :i ; owl:assertionProperty :r ;
     owl:targetIndividual :j .
  :i a :A ; :r :j ; :d 1 ; owl:differentFrom :j .
  :var a s:Variable .
  _:rule a s:Imp ; s:body ([ a s:ClassAtom ; s:classPredicate :A ; s:argument1 :var ]) ; s:head () .
)";

// All that a load shows of its triples.
std::vector<std::string> Outcome(const std::string& triples, const LoadOptions& options) {
  const Ontology ontology =
      ParseOntology(Turtle(std::string(kEveryShape) + triples), "input", options);
  std::vector<std::string> all = Statements(ontology);
  const Document& header = ontology.documents()[0];
  for (const TermId note : header.annotations) all.push_back(ToFunctional(ontology.terms(), note));
  for (const Document::Import& import : header.imports) all.push_back(import.iri);
  for (const Omission& omission : ontology.omissions())
    all.push_back(omission.what + std::to_string(omission.count));
  return all;
}

TEST(Rdf, DeclaringBuiltInVocabularyCostsNoAxiom) {
  std::vector<std::string> words = {"xsd:int", "xsd:minInclusive", "rdfs:comment",
                                    "owl:topObjectProperty"};
  for (size_t word = 0; word < kWordCount; ++word)
    words.push_back('<' + IriOf(static_cast<Word>(word)) + '>');
  for (const LoadOptions& options :
       {LoadOptions{.labels_only = true}, LoadOptions{.for_writing = true}}) {
    const std::vector<std::string> expected = Outcome("", options);
    for (const std::string& word : words) {
      for (const char* type :
           {"owl:AnnotationProperty", "owl:ObjectProperty", "owl:DatatypeProperty", "owl:Class",
            "rdfs:Datatype", "owl:NamedIndividual"}) {
        EXPECT_TRUE(Outcome(word + " a " + type + " .", options) == expected)
            << word << ' ' << type;
      }
    }
  }
}

// The object is new, so the triple repeats none, and it must show somewhere.
TEST(Rdf, EveryTripleIsUsedOrCounted) {
  const LoadOptions options = {.ignore_missing_imports = true, .for_writing = true};
  const std::vector<std::string> before = Outcome("", options);
  std::vector<std::string> predicates = {":r",           ":d",           ":new",
                                         "rdfs:comment", "owl:misspelt", "xsd:length"};
  for (size_t word = 0; word < kWordCount; ++word)
    predicates.push_back('<' + IriOf(static_cast<Word>(word)) + '>');
  for (const char* subject :
       {":o", ":r", ":A", ":i", ":var", ":new", "_:x", "_:y", "_:g", "_:n", "_:rule", "_:new"}) {
    for (const std::string& predicate : predicates) {
      for (const char* object : {":fresh", "'fresh'", "_:fresh"}) {
        const std::string triple = subject + (' ' + predicate + ' ') + object + " .";
        EXPECT_FALSE(Outcome(triple, options) == before) << triple;
      }
    }
  }
}

TEST(Rdf, ATypeThatStandsAloneIsCounted) {
  for (const char* type :
       {"owl:Class", "owl:Restriction", "rdf:List", "rdf:Property", "owl:Axiom"}) {
    const Ontology ontology = ParseOntology(Turtle("[] a " + std::string(type) + " ."));
    ASSERT_EQ(ontology.omissions().size(), 1U) << type;
    EXPECT_FALSE(ontology.omissions()[0].logical);
  }
}

}  // namespace
}  // namespace elsat
