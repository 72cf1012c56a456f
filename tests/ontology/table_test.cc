// Tables as spreadsheets save them, and the table of queries.
#include <absl/strings/str_replace.h>
#include <gmock/gmock.h>

#include <random>

#include "elsat/ontology/io/query_table.h"
#include "support/seeds.h"

namespace elsat {
namespace {

using Cells = std::vector<std::vector<std::string>>;

Cells CellsOf(const std::string& text) {
  const Source source = Source::FromBytes(text, "table");
  Cells cells;
  TableReader reader(source);
  for (TableRow row; reader.Next(row);) cells.push_back(row.cells);
  return cells;
}

// As "line:sub<super" for each, after "!" for each warning. Names are in upper case.
std::string QueriesOf(const std::string& text) {
  std::string shown;
  try {
    for (const auto& [words, place] : QueryTable(Source::FromBytes(text, "table"))
                                          .Queries(
                                              [](const std::string& name) {
                                                return !name.empty() && name[0] < 'a' &&
                                                       name[0] != '?';
                                              },
                                              [&](const Warning&) { shown += "! "; })) {
      shown += std::to_string(place.line) + ':' + words.first + '<' + words.second + ' ';
    }
  } catch (const Error& error) {
    return error.what();
  }
  return shown;
}

TEST(Table, WhatAWriterOfCsvWritesIsReadBack) {
  for (unsigned seed = 0; seed < Seeds(200); ++seed) {
    std::mt19937 random(seed);
    const char separator = "\t;,"[seed % 3];
    Cells cells(2 + random() % 4, std::vector<std::string>(2 + random() % 3));
    std::string text = seed % 2 == 0 ? "\xEF\xBB\xBF" : "";
    for (std::vector<std::string>& row : cells) {
      for (std::string& cell : row) {
        // The first row is plain, as a header is.
        const size_t length = &row == &cells[0] ? 0 : random() % 4;
        cell = "a";
        for (size_t at = 0; at < length; ++at) cell += ",;\t\"\n b"[random() % 7];
        cell += 'z';
        const bool quoted =
            random() % 3 == 0 || cell.find_first_of({separator, '"', '\n'}) != cell.npos;
        text += quoted ? '"' + absl::StrReplaceAll(cell, {{"\"", "\"\""}}) + '"' : cell;
        text += &cell != &row.back() ? std::string(1, separator) : seed % 5 == 0 ? "\r\n" : "\n";
      }
      if (random() % 4 == 0) text += std::string(random() % 3, separator) + '\n';
    }
    EXPECT_EQ(CellsOf(text), cells) << text;
  }
}

TEST(Table, AQuoteThatEnclosesNoCellIsText) {
  EXPECT_EQ(CellsOf("\"a\" b\t5\" nail\n\"c\td"), Cells({{"\"a\" b", "5\" nail"}, {"\"c", "d"}}));
}

TEST(Table, TheSeparatorIsNotOneThatOnlyNamesHold) {
  EXPECT_EQ(CellsOf("a, left\tb\nc, right\td"), Cells({{"a, left", "b"}, {"c, right", "d"}}));
  EXPECT_EQ(CellsOf("a;1,5\nb;2,5"), Cells({{"a", "1,5"}, {"b", "2,5"}}));
  EXPECT_EQ(CellsOf("a,b,x; y\nc,d"), Cells({{"a", "b", "x; y"}, {"c", "d"}}));
  EXPECT_EQ(CellsOf("sep=|\na,b|c"), Cells({{"a,b", "c"}}));
}

TEST(QueryTable, AHeaderIsNoQueryAndMayChooseTheColumns) {
  EXPECT_EQ(QueriesOf("# \xE9\nA\tB\tnote\n\n\tC\tD\n"), "2:A<B 4:C<D ");
  EXPECT_EQ(QueriesOf(",A,,B\n,C,,D"), "1:A<B 2:C<D ");
  EXPECT_EQ(QueriesOf("?sub\t?super\nA\tB"), "2:A<B ");
  EXPECT_EQ(QueriesOf("my queries,,\n,parent_id,child_id\n0,B,A"), "3:A<B ");
  EXPECT_EQ(QueriesOf("this;that\nA;B"), "! 2:A<B ");
  EXPECT_EQ(QueriesOf("Child,Parent\nA,B"), "1:Child<Parent 2:A<B ");
  EXPECT_EQ(QueriesOf("typo,B\nA,B"), "1:typo<B 2:A<B ");
  EXPECT_EQ(QueriesOf("go:1,go:2\nA,B"), "1:go:1<go:2 2:A<B ");
}

TEST(QueryTable, ARowWithoutTwoNamesIsRefused) {
  EXPECT_THAT(QueriesOf("A B\nC\tD"), testing::StartsWith("table:1: expected two names"));
  EXPECT_THAT(QueriesOf("A,B,\"x\ny\"\nC,,note"),
              testing::StartsWith("table:3: expected two names"));
  EXPECT_THAT(QueriesOf("A,caf\xE9"), testing::StartsWith("table:1:6: the byte 0xE9"));
  EXPECT_EQ(QueriesOf("sub,super\n"), "table: this file has no query");
}

}  // namespace
}  // namespace elsat
