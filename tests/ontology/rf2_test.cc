// SNOMED CT's release format.
#include <absl/strings/str_replace.h>
#include <gmock/gmock.h>

#include <random>

#include "elsat/ontology/names.h"
#include "ontology/support.h"
#include "support/seeds.h"

namespace elsat {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

// Rows have bars for tabs and no module, and the long ids have short names.
std::string Table(const std::string& columns, const std::string& rows) {
  return absl::StrReplaceAll("id|effectiveTime|active|moduleId|" + columns + '\n' + rows,
                             {{"|", "\t"},
                              {"\n", "\r\n"},
                              {"|on|", "\t1\t5\t"},
                              {"|off|", "\t0\t5\t"},
                              {"AXIOM", "733073007\t1"},
                              {"HEADER", "762103008\t1"},
                              {"FULL", "900000000000003001"},
                              {"SYNONYM", "900000000000013009"},
                              {"PREFERRED", "900000000000548007"},
                              {"ACCEPTABLE", "900000000000549004"},
                              {"US", "900000000000509007"},
                              {"GB", "900000000000508004"}});
}
std::string AxiomTable(const std::string& rows) {
  return Table("refsetId|referencedComponentId|owlExpression", rows);
}
std::string ConceptTable(const std::string& rows) { return Table("definitionStatusId", rows); }
std::string TermTable(const std::string& rows) {
  return Table("conceptId|languageCode|typeId|term|caseSignificanceId", rows);
}
std::string DialectTable(const std::string& rows) {
  return Table("refsetId|referencedComponentId|acceptabilityId", rows);
}

constexpr const char* kAxiomFile = "r/sct2_sRefset_OWLExpressionSnapshot_INT_20250101.txt";
constexpr const char* kConceptFile = "r/sct2_Concept_Snapshot_INT_20250101.txt";

TEST(Rf2, TheRowsInForceAreThoseOfANaiveReplay) {
  for (unsigned seed = 0; seed < Seeds(6); ++seed) {
    std::mt19937 random(seed);
    std::map<int, std::pair<std::string, std::string>> latest;  // the time, and the axiom if active
    std::vector<Source> tables;
    const int rows = seed % 3 == 0 ? 4000 : 40;  // several blocks, or one
    for (int table = 0; table < 3; ++table) {
      std::string text;
      for (int row = 0; row < rows; ++row) {
        const int id = static_cast<int>(random() % rows);
        const std::string time =
            random() % 9 == 0 ? "" : "202" + std::to_string(random() % 4) + "0131";
        const bool active = random() % 4 != 0;
        const std::string axiom = "SubClassOf(:1" + std::to_string(random() % rows) + " :2" +
                                  std::to_string(random() % 9) + ')';
        text += std::to_string(id) + '|' + time + (active ? "|on|AXIOM|" : "|off|AXIOM|") + axiom +
                '\n';
        const std::string order = time.empty() ? "never" : time;
        if (order >= latest[id].first) latest[id] = {order, active ? axiom : ""};
      }
      tables.push_back(Source::FromBytes(AxiomTable(text), "table"));
    }
    std::string expected = "Prefix(:=<http://snomed.info/id/>) Ontology(";
    for (const auto& [id, version] : latest) expected += version.second;
    EXPECT_EQ(
        Statements(LoadSources(std::move(tables), {.threads = static_cast<int>(1 + seed % 4)})),
        Statements(expected + ')'))
        << seed;
  }
}

TEST(Rf2, AnAxiomsPlaceIsItsTableAndRow) {
  const Folder folder(
      {{kAxiomFile,
        AxiomTable("h||on|HEADER|Ontology(<http://e/o>)\n\n" +
                   Repeat("a|20200101|off|AXIOM|SubClassOf(:1 :2)\n", 9000) +
                   "b||on|AXIOM|SubClassOf(:1 t:3)\np||on|HEADER|Prefix(t:=<http://e/>)")},
       {"r/sct2_sRefset_OWLExpressionFull_INT_20250101.txt",
        "not read, as the Snapshot is there"}});
  const Ontology ontology = LoadOntology({folder / "r"});
  ASSERT_EQ(ontology.axiom_count(), 1U);
  EXPECT_EQ(ontology.Locate(ontology.place(AxiomId(0))).ToString(), folder / kAxiomFile + ":9004");
  EXPECT_EQ(ontology.documents()[0].ontology_iri, "http://e/o");
}

TEST(Rf2, TheLabelIsThePreferredTermOfTheDialect) {
  const Folder folder({
      {kAxiomFile, AxiomTable("a||on|AXIOM|SubClassOf(:1 :2)")},
      {"r/sct2_Description_Snapshot-en_INT_20250101.txt",
       TermTable(R"(10||on|1|en|FULL|Edema (finding)|0
11||on|1|en|SYNONYM|Dropsy|0
12||on|1|en|SYNONYM|Oedema|0
13||on|1|en|SYNONYM|Edema|0
9||off|1|en|SYNONYM|Old|0
14||on|1|fr|SYNONYM|Œdème|0
15||on|1|fr|SYNONYM|Enflure|0
20||on|2|en|FULL|"Sign" (of it) (finding)|0)")},
      {"r/der2_cRefset_LanguageSnapshot-en_INT_20250101.txt", DialectTable(R"(a||on|US|10|PREFERRED
b||on|US|11|ACCEPTABLE
c||on|GB|12|PREFERRED
d||on|US|13|PREFERRED
e||off|US|12|PREFERRED
f||on|US|9|PREFERRED
g||on|77|14|PREFERRED)")},
      {"r/der2_cRefset_LanguageSnapshot-fr_BE1000172_20250101.txt",
       DialectTable("h||on|88|15|PREFERRED")},
  });
  for (const auto& [language, label] : std::map<std::string, std::string>{{"", "Edema"},
                                                                          {"en-GB", "Oedema"},
                                                                          {"en-AU", "Edema"},
                                                                          {"fr", "Œdème"},
                                                                          {"fr-BE", "Enflure"},
                                                                          {"fr-x-88", "Enflure"},
                                                                          {"de", "Edema"}}) {
    const Ontology ontology = LoadOntology({folder / "r"}, {.language = language});
    const Names names(ontology);
    EXPECT_EQ(names.Render(ontology.term(AxiomId(0))), label + " SubClassOf \"Sign\" (of it)");
    for (const char* name : {"1", ":1", "Edema (finding)", "dropsy", "1 |anything|"}) {
      EXPECT_EQ(names.Display(names.Resolve(name, {Kind::kClass})), label) << name;
    }
    EXPECT_FALSE(names.Find("Old", {Kind::kClass}));
  }
}

TEST(Rf2, AReleaseWithoutItsAxiomsIsNotTakenForWhole) {
  const std::string stated = "r/sct2_StatedRelationship_Snapshot_INT_20180131.txt";
  const std::string concepts = ConceptTable("1||on|0\n2||on|0\n3||on|0\n4||off|0");
  EXPECT_THAT(ErrorOfFiles({Folder({{kConceptFile, concepts}, {stated, ""}}) / "r"}),
              HasSubstr("from before the OWL reference set"));
  EXPECT_THAT(
      ErrorOfFiles({Folder({{"r/sct1_Concepts_Core_INT_20100131.txt", ""}, {"r/a", ""}}) / "r"}),
      HasSubstr("RF1, from before the OWL reference set"));
  const Folder mixed(
      {{kConceptFile, concepts},
       {stated, ""},
       {kAxiomFile, AxiomTable("a||on|AXIOM|SubClassOf(:1 ObjectUnionOf(:2 :8 :9))")}});
  std::vector<std::string> warnings;
  const Ontology ontology =
      LoadOntology({mixed / "r"},
                   {.warn = [&](const Warning& warning) { warnings.push_back(warning.message); }});
  ASSERT_EQ(ontology.omissions().size(), 1U);
  EXPECT_TRUE(ontology.omissions()[0].logical);
  EXPECT_EQ(ontology.omissions()[0].first.line, 4U);
  EXPECT_THAT(warnings,
              ElementsAre(HasSubstr("use 8 and 1 more, which no table of concepts lists")));
}

TEST(Rf2, ADamagedRowIsRefusedWithItsPlace) {
  for (const auto& [rows, message] : std::map<std::string, std::string>{
           {"a||on|AXIOM", "input:2:1: expected 7 columns with tabs between them, but found 6; is"},
           {"a||on|AXIOM|SubClassOf(:1|:2)", "but found 8"},
           {"a|31.1.20|on|AXIOM|", "input:2:3: expected a date"},
           {"a||TRUE|5|AXIOM|", "expected 0 or 1"},
           {"a||on|7.33E+08|1|", "a spreadsheet has rounded it"},
           {"a||on|AXIOM|", "expected an axiom"},
           {"\na||on|AXIOM|SubClassOf(:1 :2))", "input:3:37: expected the end of the row"},
           {"a||on|AXIOM|SubClassOf(:1 \xE9)", "the byte 0xE9"},
           {"a||on|HEADER|Import(<a:b>)", "expected \"Prefix(\" or"},
           {"a||off|AXIOM|SubClassOf(:1 :2)", "no active axiom"}}) {
    EXPECT_THAT(ErrorOf(AxiomTable(rows)), HasSubstr(message));
  }
  EXPECT_THAT(
      ErrorOf("id,effectiveTime,active,moduleId,refsetId,referencedComponentId,owlExpression"),
      HasSubstr("input:1: expected the columns id, effectiveTime,"));
  for (const char* content : {"", "id\teffectiveTime\tactive\n", "404: Not Found"}) {
    EXPECT_THAT(
        ErrorOfFiles({Folder({{kAxiomFile, content}, {kConceptFile, ConceptTable("")}}) / "r"}),
        HasSubstr(kAxiomFile));
  }
}

}  // namespace
}  // namespace elsat
