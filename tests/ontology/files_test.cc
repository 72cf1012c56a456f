// Files as people save them, imports, bad input, and the limits.
#include <gtest/gtest.h>
#include <zlib.h>

#include "elsat/ontology/io/iri.h"
#include "elsat/ontology/limits.h"
#include "ontology/support.h"

namespace elsat {
namespace {

void ExpectHolds(const std::string& message, const std::string& part) {
  EXPECT_NE(message.find(part), std::string::npos) << "\"" << message << "\" lacks: " << part;
}

std::string Gzip(std::string text) {
  z_stream stream = {};
  deflateInit2(&stream, Z_BEST_SPEED, Z_DEFLATED, MAX_WBITS + 16, 8, Z_RLE);
  std::string packed(deflateBound(&stream, text.size()), '\0');
  stream.next_in = reinterpret_cast<Bytef*>(text.data());
  stream.avail_in = text.size();
  stream.next_out = reinterpret_cast<Bytef*>(packed.data());
  stream.avail_out = packed.size();
  deflate(&stream, Z_FINISH);
  packed.resize(stream.total_out);
  deflateEnd(&stream);
  return packed;
}

// Spells each byte of a Latin-1 text in another way.
std::string Respelled(const std::string& text, std::string (*spell)(char)) {
  std::string result;
  for (const char byte : text) result += spell(byte);
  return result;
}

std::string Importing(const std::string& name, const std::vector<std::string>& imports) {
  std::string text = "Ontology(<http://e/" + name + ">\n";
  for (const std::string& import : imports) text += "Import(<http://e/" + import + ">)\n";
  return text + "SubClassOf(<http://e/" + name + "> owl:Thing))";
}

TEST(Source, EveryWayOfSavingGivesTheSameText) {
  const std::string clean = "a\n\nb c\n";
  for (const std::string& saved :
       {"\xEF\xBB\xBF" + clean, std::string("a\r\n\r\nb c\r\n"), std::string("a\r\rb c\r"),
        "\xFF\xFE" + Respelled(clean,
                               [](char byte) {
                                 return std::string{byte, '\0'};
                               }),
        Respelled(clean,
                  [](char byte) {
                    return std::string{'\0', byte};
                  }),
        Gzip(clean), Gzip("a\n\nb") + Gzip(" c\n") + std::string(9, '\0')}) {
    EXPECT_EQ(Source::FromBytes(saved, "a").text(), clean);
  }
  EXPECT_TRUE(Source::FromBytes("<?xml version='1.0' encoding='windows-1252'?>\x80", "a")
                  .text()
                  .ends_with(">€"));
}

TEST(Load, EachBadInputIsCalledByItsName) {
  const std::string packed = Gzip(Functional(""));
  const std::vector<std::pair<std::string, std::string>> cases = {
      {"", "input: the file is empty"},
      {packed.substr(0, packed.size() - 3), "cut short"},
      {packed + "more", "other data follows"},
      {"\n<!DOCTYPE html>\n<html>", "web page"},
      {"version https://git-lfs.github.com/spec/v1\n", "Git LFS pointer"},
      {"{\"graphs\": []}", "JSON"},
      {"Hello there", "found \"Hello there\""},
      {Functional("SubClassOf(:caf\xE9 :B)"), "input:2:16: the byte 0xE9 is not UTF-8"},
      {Functional("SubClassOf(x:A :B)"), "input:2:12: the prefix \"x:\" is not declared"},
      {Functional("SubClassOf(:A :B :C)"), "input:2:18: expected the \")\" that closes SubClassOf"},
      {"[Term]\nid: A:1\nis_a:\n", "input:3:6: expected an id"},
      {"[Term]\nname: a\n", "input:1: this stanza has no \"id:\""},
      {"<Ontology>\n<SubClassOf><Class IRI='a'/></SubClassOf></Ontology>",
       "input:2: expected a class"},
      {"@prefix : <a:> .\n:a x:b :c .", "the prefix \"x:\" is not declared"},
      {"Ontology: <a:b>\nClass: A Subclassof: B", "input:2:10: expected a comma"},
      {"<!DOCTYPE a [<!ENTITY e SYSTEM 'other.xml'>]><Ontology>&e;</Ontology>",
       "no external XML entity"},
      {"<!DOCTYPE a [<!ENTITY % p ''> %p;]><Ontology>\n<Prefix IRI='&typo;'/></Ontology>",
       "input:2:1: the entity \"typo\" is undefined"},
      {"<!DOCTYPE a [<!ENTITY % p ''> %p; <!ENTITY e '&typo;'>]><Ontology a='&e;'/>",
       "the entity \"typo\" is undefined"},
      {"[Term]\nid: A:1\n\nid: A:2\nis_a: A:3\n", "input:4:5: this stanza already has an id"},
      {"id: A:1\nname: a\n", "input:1:5: the header has no id"},
      {"(implies a b)\n #| #| |#", "input:2:2: this comment lacks its closing |#"},
      {"<!DOCTYPE a SYSTEM 'other.dtd'><Ontology/>", "no external DTD"},
  };
  for (const auto& [document, message] : cases) ExpectHolds(ErrorOf(document), message);
  const Folder folder({});
  ExpectHolds(ErrorOfFiles({folder / "a"}), "no such file");
  ExpectHolds(ErrorOfFiles({folder / "."}), "a directory");
}

TEST(Load, ParameterEntitiesMayDeclareOthers) {
  EXPECT_EQ(Statements("<!DOCTYPE a [<!ENTITY % p \"<!ENTITY e 'http://e/'>\"> %p;]><Ontology>"
                       "<SubClassOf><Class IRI='&e;&#65;' a='&amp;'/><Class IRI='&e;B'/>"
                       "</SubClassOf></Ontology>"),
            Statements(Functional("SubClassOf(:A :B)")));
}

TEST(Load, KrssBlockCommentsNestAndStandAnywhere) {
  EXPECT_EQ(Statements("(implies a #| (b #| c |# |# ; #|\n (and |#| d#||#))"),
            Statements("Ontology(SubClassOf(<A> ObjectIntersectionOf(<#> <D>)))"));
}

TEST(Load, EscapedSurrogatesInTurtleBecomeCharacters) {
  EXPECT_EQ(Statements(R"(<http://e/A> rdfs:label "\uD83D\uDE00 \uDE00\uD83D \uD55C" .)"),
            Statements(Functional("AnnotationAssertion(rdfs:label :A \"😀 �� 한\")")));
}

TEST(Load, AnyLanguageTagIsWrittenWellFormed) {
  EXPECT_EQ(WellFormedTag("de-1996"), "de-1996");
  EXPECT_EQ(WellFormedTag(" en_ us"), "en-us");
  EXPECT_EQ(WellFormedTag("e1"), "x-e1");
  EXPECT_EQ(WellFormedTag("?"), "und");
}

TEST(Load, ACancelledLoadIsUndecided) {
  const LoadOptions options;
  options.cancellation.Cancel();
  for (const std::string& document :
       {Functional(""), std::string("<a:a> <a:b> <a:c> ."), std::string("<Ontology />")}) {
    EXPECT_THROW(ParseOntology(document, "a", options), Undecided);
  }
}

TEST(Imports, CyclesAndDiamondsLoadOnceThroughTheCatalog) {
  const Folder folder({
      {"catalog-v001.xml", R"(<catalog xmlns="urn:oasis:names:tc:entity:xmlns:xml:catalog">
          <group xml:base="my%20parts/"><uri name="http://e/b" uri="b.ofn"/></group>
          <rewriteURI uriStartString="http://e/lib/" rewritePrefix="lib/"/></catalog>)"},
      {"a.ofn", Importing("a", {"b", "lib/c", "given"})},
      {"my parts/b.ofn", Importing("b", {"a", "lib/c"})},
      {"lib/c", Importing("c", {"b"})},
      {"given.ofn", Importing("given", {})},
  });
  const Ontology ontology = LoadOntology({folder / "a.ofn", folder / "given.ofn"});
  ASSERT_EQ(ontology.documents().size(), 4U);
  EXPECT_EQ(ontology.documents()[2].path, folder / "my parts/b.ofn");
  EXPECT_EQ(ontology.axiom_count(), 4U);
}

TEST(Imports, AMissingOneShowsTheCatalogLineUnlessItIsIgnored) {
  const std::string document = Importing("a", {"b"});
  ExpectHolds(ErrorOf(document), "input:2: cannot find the import <http://e/b>");
  ExpectHolds(ErrorOf(document), R"(<uri name="http://e/b" uri="FILE"/>)");
  int warnings = 0;
  const LoadOptions options = {.ignore_missing_imports = true,
                               .warn = [&](const Warning&) { ++warnings; }};
  EXPECT_EQ(ParseOntology(document, "a", options).omissions().size(), 1U);
  EXPECT_EQ(warnings, 1);
}

TEST(Imports, ThoseOfEmbeddedAxiomsCountToo) {
  ExpectHolds(ErrorOf("ontology: a\nowl-axioms: Ontology(Import(<http://e/b>))\n"),
              "input:2: cannot find the import <http://e/b>");
}

TEST(Imports, DeclarationsComeFromImportsToo) {
  const Folder folder(
      {{"a.ttl", "<> owl:imports <b.ofn> . <http://e/p> rdfs:domain <http://e/A> ."},
       {"b.ofn", Functional("Declaration(DataProperty(:p))")}});
  EXPECT_EQ(Statements(LoadOntology({folder / "a.ttl"})),
            Statements(Functional("DataPropertyDomain(:p :A)")));
}

TEST(Iri, ReferencesResolveAsInTheRfc) {
  const std::vector<std::pair<std::string, std::string>> cases = {
      {"g", "http://a/b/c/g"},
      {"", "http://a/b/c/d?q"},
      {"#s", "http://a/b/c/d?q#s"},
      {"/g", "http://a/g"},
      {"//g", "http://g"},
      {"?y", "http://a/b/c/d?y"},
      {"..", "http://a/b/"},
      {"../../../g", "http://a/g"},
      {"g/./h?x/../y", "http://a/b/c/g/h?x/../y"}};
  for (const auto& [reference, iri] : cases)
    EXPECT_EQ(ResolveIri("http://a/b/c/d?q#f", reference), iri);
}

TEST(Limits, NestingIsReadUpToTheLimitAndRefusedBeyond) {
  for (const size_t depth : {kMaxNesting - 5, 20 * kMaxNesting}) {
    const auto nested = [&](const char* open, const char* core, const char* close) {
      return Repeat(open, depth) + core + Repeat(close, depth);
    };
    std::string chain = "<a:A> rdfs:subClassOf _:n0 . ";
    for (size_t at = 0; at < depth; ++at) {
      chain +=
          "_:n" + std::to_string(at) + " owl:complementOf _:n" + std::to_string(at + 1) + " . ";
    }
    for (const std::string& document :
         {Functional("SubClassOf(:A " + nested("ObjectComplementOf(", ":B", ")") + ")"),
          "(implies a " + nested("(not ", "b", ")") + ")",
          "Ontology: <a:o> Class: A SubClassOf: " + nested("not ", "B", ""),
          "<a:A> rdfs:subClassOf " + nested("[ owl:complementOf ", "<a:B>", "]") + ".", chain,
          "<Ontology><SubClassOf><Class IRI='A'/>" +
              nested("<ObjectComplementOf>", "<Class IRI='B'/>", "</ObjectComplementOf>") +
              "</SubClassOf></Ontology>"}) {
      if (depth < kMaxNesting) {
        EXPECT_EQ(ErrorOf(document), "");
      } else {
        ExpectHolds(ErrorOf(document), TooDeepMessage());
      }
    }
  }
}

TEST(Limits, ALongTokenIsRefused) {
  const std::string name(kMaxTokenBytes + 1, 'a');
  for (const std::string& document : {Functional("SubClassOf(<" + name + "> :B)"),
                                      "remark: " + name, "<a:a> <a:b> <" + name + "> ."}) {
    ExpectHolds(ErrorOf(document), TooLongMessage());
  }
}

TEST(Limits, ATableOfTermsRefusesToGrowPastItsLimit) {
  Terms terms(100);
  for (uint32_t number = 0; terms.size() < 100; ++number) terms.Number(number);
  EXPECT_EQ(terms.number(terms.Number(7)), 7U);
  EXPECT_THROW(terms.Leaf(Kind::kClass, "a:new"), Error);
}

TEST(Limits, ExpansionIsRefused) {
  ExpectHolds(ErrorOf(Repeat(Gzip(std::string(size_t{1} << 20, ' ')), 1000)),
              "expands past the limit");
  std::string entities = "<!ENTITY e0 '" + std::string(1000, 'x') + "'>";
  std::string shared = "<a:A> rdfs:subClassOf _:n0 . _:n40 owl:complementOf <a:B> . ";
  for (int level = 0; level < 40; ++level) {
    const std::string here = std::to_string(level);
    const std::string next = std::to_string(level + 1);
    entities += "<!ENTITY e" + next + " '&e" + here + ";&e" + here + ";'>";
    shared += "_:n" + here + " owl:unionOf (_:n" + next + " _:n" + next + ") . ";
  }
  ExpectHolds(ErrorOf("<!DOCTYPE a [" + entities + "]><Ontology a='&e40;'/>"),
              "expand past the limit");
  ExpectHolds(ErrorOf(shared), "unfolds past the limit");
}

TEST(Limits, ALongChainOfImportsIsRefused) {
  std::map<std::string, std::string> files;
  for (int at = 0; at <= kMaxImportDepth + 1; ++at) {
    files[std::to_string(at)] = "Ontology(Import(<" + std::to_string(at + 1) + ">))";
  }
  ExpectHolds(ErrorOfFiles({Folder(files) / "0"}), "imports are nested deeper than the limit");
}

}  // namespace
}  // namespace elsat
