// Where imports are found, and what is said of those that are not.
#include <gmock/gmock.h>

#include "elsat/ontology/xml/catalog.h"
#include "ontology/support.h"

namespace elsat {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

std::string CatalogOf(const std::string& entries) { return "<catalog>" + entries + "</catalog>"; }

// The documents after the first, and then the warnings.
std::vector<std::string> ReadWith(const Folder& folder, const std::string& file) {
  std::vector<std::string> warnings;
  const Ontology ontology =
      LoadOntology({folder / file},
                   {.warn = [&](const Warning& warning) { warnings.push_back(warning.message); }});
  std::vector<std::string> read;
  for (const Document& document : std::span(ontology.documents()).subspan(1)) {
    read.push_back(document.path.substr((folder / "").size()));
  }
  read.insert(read.end(), warnings.begin(), warnings.end());
  return read;
}

TEST(Catalog, EntriesApplyInTheOrderOfTheStandard) {
  const Folder folder({
      {"first.xml",
       CatalogOf(R"(<nextCatalog catalog="second.xml"/><nextCatalog catalog="last.xml"/>
          <delegateURI uriStartString="x:d" catalog="last.xml"/>
          <delegateURI uriStartString="x:d/long" catalog="third.xml"/>
          <uriSuffix uriSuffix=".owl" uri="y:suffix"/><uriSuffix uriSuffix="b.owl" uri="y:longer"/>
          <rewriteURI uriStartString="x:r" rewritePrefix="y:short/"/>
          <rewriteURI uriStartString="x:r/" rewritePrefix="y:long/"/>
          <uri name="x:r/a" uri="y:exact"/><uri name="x:r/a" uri="y:again"/>
          <uri name="x:caf%c3%a9 a" uri="y:escaped"/>
          <system systemId="x:deep" uri="y:system"/><system systemId="x:s" uri="y:system"/>)")},
      {"second.xml",
       CatalogOf(R"(<nextCatalog catalog="first.xml"/><nextCatalog catalog="broken.xml"/>
          <nextCatalog catalog="absent.xml"/><nextCatalog catalog="third.xml"/>
          <uri name="x:r/b" uri="y:second"/><uri name="x:d/lost" uri="y:second"/>)")},
      {"broken.xml", "<catalog>"},
      {"third.xml",
       CatalogOf(R"(<uri name="x:n" uri="y:third"/><uri name="x:d/long" uri="y:third"/>)")},
      {"last.xml", CatalogOf(R"(<uri name="x:n" uri="y:last"/><uri name="x:deep" uri="y:last"/>
          <uri name="x:d/long" uri="y:last"/><uri name="x:d/long2" uri="y:last"/>)")},
  });
  int warnings = 0;
  const Catalog catalog(folder / "first.xml", {.warn = [&](const Warning&) { ++warnings; }});
  EXPECT_EQ(warnings, 1);
  for (const auto& [iri, target] : std::map<std::string, std::string>{{"x:r/a", "y:exact"},
                                                                      {"x:r/b", "y:long/b"},
                                                                      {"x:r/b.owl", "y:long/b.owl"},
                                                                      {"x:a.owl", "y:suffix"},
                                                                      {"x:db.owl", "y:longer"},
                                                                      {"x:n", "y:third"},
                                                                      {"x:d/long", "y:third"},
                                                                      {"x:d/long2", "y:last"},
                                                                      {"x:d/lost", "none"},
                                                                      {"x:café%20a", "y:escaped"},
                                                                      {"x:deep", "y:last"},
                                                                      {"x:s", "y:system"}}) {
    EXPECT_EQ(catalog.Resolve(iri).value_or("none"), target) << iri;
  }
}

TEST(Catalog, ABackslashSeparatesFolders) {
  const Folder folder({{"p/a.ofn", "Ontology(Import(<x:b>))"},
                       {"p/catalog-v001.xml", CatalogOf(R"(<uri name="x:b" uri="..\lib\b"/>)")},
                       {"lib/b", "Ontology()"}});
  EXPECT_THAT(ReadWith(folder, "p/a.ofn"), ElementsAre("lib/b"));
}

TEST(Neighbours, AreFoundByTheirIriInEverySyntaxAndAtAnySize) {
  const std::string rdf = R"(<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#"
      xmlns:owl="http://www.w3.org/2002/07/owl#">)";
  const std::string header = R"(<owl:Ontology rdf:about="http://e/b"/>)";
  for (const size_t count : {0, 9000}) {
    const std::string classes = Repeat(R"(<owl:Class rdf:about="http://e/A"/>)", count);
    const std::string triples = Repeat("<http://e/A> a owl:Class .\n", count);
    for (const std::string& content :
         {"Ontology(<http://e/o> <http://e/b>" + Repeat(" SubClassOf(<x:A> <x:B>)\n", count) + ')',
          "ontology: http://e/b\n" + Repeat("[Term]\nid: A:1\nname: a\n", count),
          "Ontology: <http://e/b#>\n" + Repeat("Class: <http://e/A>\n", count),
          "<Ontology ontologyIRI='http://e/b/'>" + Repeat("<!-- a long comment -->\n", count) +
              "</Ontology>",
          R"({"graphs": [{"id": "http://e/b", "nodes": [)" +
              Repeat(R"({"id": "http://e/A"},)", count) + R"({"id": "A:1"}]}]})",
          rdf + header + classes + "</rdf:RDF>", rdf + classes + header + "</rdf:RDF>",
          "<http://e/b> a owl:Ontology .\n" + triples, triples + "<http://e/b> a owl:Ontology ."}) {
      const Folder folder({{"a.ofn", "Ontology(Import(<http://e/b>))"},
                           {"broken.owl", "404: Not Found"},
                           {"user.ofn", "Ontology(<http://e/u> Import(<http://e/b>))"},
                           {".git/b.owl", "Ontology(<http://e/b>)"},
                           {"x/y/other.owl", content}});
      EXPECT_THAT(ReadWith(folder, "a.ofn"), ElementsAre("x/y/other.owl"))
          << content.substr(0, 200);
    }
  }
}

TEST(Neighbours, ComeAfterCatalogsAndAChoiceAmongThemIsReported) {
  const Folder folder({
      {"a.ofn", "Ontology(Import(<x:listed>) Import(<x:twice>) Import(<x:stale>))"},
      {"catalog-v001.xml",
       CatalogOf(R"(<uri name="x:listed" uri="listed"/><uri name="x:stale" uri="gone"/>)")},
      {"listed", "Ontology()"},
      {"wrong.ofn", "Ontology(<x:listed>)"},
      {"near.ofn", "Ontology(<x:twice> Import(<x:chained>))"},
      {"far/away.ofn", "Ontology(<x:twice>)"},
      {"far/chained.ofn", "Ontology(<x:chained>)"},
      {"far/catalog-v001.xml", CatalogOf("")},
      {"far/copies/chained.ofn", "Ontology(<x:chained>)"},
      {"stale.ofn", "Ontology(<x:stale>)"},
  });
  EXPECT_THAT(ReadWith(folder, "a.ofn"),
              ElementsAre("listed", "near.ofn", "stale.ofn", "far/chained.ofn",
                          HasSubstr("away.ofn has that IRI too"), HasSubstr("gone is not there")));
}

TEST(Imports, AllMissingOnesAreNamedOnceEach) {
  const Folder folder({{"a.ofn", "Ontology(Import(<x:one>)\nImport(<b.ofn>))"},
                       {"b.ofn", "Ontology(Import(<x:one#>)\nImport(<x:two>))"}});
  EXPECT_THAT(ErrorOfFiles({folder / "a.ofn"}),
              HasSubstr("cannot find 2 imports:\n  " + folder / "a.ofn" + ":1: <x:one>\n  " +
                        folder / "b.ofn" + ":2: <x:two>\ngive their files"));
  int warnings = 0;
  LoadOntology({folder / "a.ofn"},
               {.ignore_missing_imports = true, .warn = [&](const Warning&) { ++warnings; }});
  EXPECT_EQ(warnings, 2);
}

TEST(Imports, FurtherAxiomsBringThoseThatTheOntologyLacks) {
  const Folder folder(
      {{"a.ofn", "Ontology(<x:a> SubClassOf(<x:A> <x:B>))"},
       {"tests.ofn", "Ontology(Import(<x:a>) Import(<x:more>)\n\nSubClassOf(<x:B> <x:C>))"},
       {"more.ofn", "Ontology(<x:more> Import(<a.ofn>) SubClassOf(<x:C> <x:D>))"}});
  Ontology ontology = LoadOntology({folder / "a.ofn"});
  std::vector<std::string> places;
  for (const StatedAxiom& axiom : LoadAxioms(Source::Open(folder / "tests.ofn"), ontology)) {
    places.push_back(ontology.Locate(axiom.place).ToString());
  }
  EXPECT_THAT(places, ElementsAre(folder / "tests.ofn:3", folder / "more.ofn:1"));
  EXPECT_EQ(ontology.axiom_count(), 1U);
}

TEST(Detection, WhatIsNoOntologyIsCalledWhatItLooksLike) {
  for (const auto& [document, message] : std::map<std::string, std::string>{
           {"404: Not Found", "a server's error message"},
           {"Error: rate limit exceeded.\n", "a server's error message"},
           {"Found. Redirecting to /login", "a server's error message"},
           {"<Error><Code>AccessDenied</Code></Error>", "a server's error message"},
           {"<h1>Not Found</h1>", "a web page"},
           {"title: a\nlicense: none\n", "YAML"},
           {"id: go\ntitle: Gene Ontology\nimport_group:\n  products: []\n", "YAML"},
           {"ontology: go\nformats:\n  - obo\n", "YAML"},
           {"# settings\n---\ngraphs:\n- nodes: []\n", "YAML"},
           {"Name: a\n", "YAML"},
           {R"({"message": "Bad credentials"})", "JSON, but not OBO Graphs"},
           {R"({"data": {"graphs": 1}})", "JSON, but not OBO Graphs"},
           {"[]", "JSON, but not OBO Graphs"},
           {R"([{"@id": "x:a"}])", "JSON-LD"},
           {"[core]\nbare = false\n", "a file of settings"},
           {"ID,Label\nA:1,a\n", "a table"},
           {std::string("\x89PNG\r\n\x1A\n\0\0\0", 11), "binary data"},
           {"Copyright (c) 2020", "expected an ontology"}}) {
    EXPECT_THAT(ErrorOf(document), HasSubstr(message)) << document;
  }
  for (const char* document :
       {"format-version: 1.4\nany-tag: a\n", "ontology: a\ndate: 01:01:2020 00:00\n",
        "any-tag: a\n\n[Term]\nid: A:1\n", "[] a owl:Ontology .", "[ a owl:Ontology ] .",
        "owl:Thing a owl:Class ."}) {
    EXPECT_EQ(ErrorOf(document), "") << document;
  }
}

}  // namespace
}  // namespace elsat
