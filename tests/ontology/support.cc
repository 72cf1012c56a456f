#include "ontology/support.h"

#include <gtest/gtest.h>

#include <algorithm>
#include <cstdlib>
#include <filesystem>
#include <fstream>

#include "elsat/ontology/write.h"

namespace elsat {

std::string Canonical(const Terms& terms, TermId term) {
  const KindInfo& info = InfoOf(terms.kind(term));
  if (terms.kind(term) <= Kind::kLiteral) return ToFunctional(terms, term);
  std::vector<std::string> parts;
  for (const TermId operand : terms.operands(term)) parts.push_back(Canonical(terms, operand));
  if (info.repetition == Repetition::kSet || info.repetition == Repetition::kBag) {
    std::sort(parts.begin() + info.positions - 1, parts.end());
  }
  if (info.repetition == Repetition::kSet) {
    parts.erase(std::unique(parts.begin(), parts.end()), parts.end());
  }
  std::string text = std::string(info.name) + '(';
  for (const std::string& part : parts) text += part + ' ';
  return text + ')';
}

std::string Functional(std::string_view axioms) {
  return "Prefix(:=<http://e/>) Prefix(obo:=<http://purl.obolibrary.org/obo/>) Ontology(\n" +
         std::string(axioms) + "\n)";
}

std::string Turtle(const std::string& triples) { return "@prefix : <http://e/> .\n" + triples; }

void ExpectSame(const std::string& document, const std::string& axioms,
                const LoadOptions& options) {
  const Ontology ontology = ParseOntology(document, "input", options);
  EXPECT_EQ(Statements(ontology), Statements(Functional(axioms))) << document;
  EXPECT_TRUE(ontology.omissions().empty()) << document;
}

std::string WarningsOf(std::string_view document, LoadOptions options) {
  std::string all;
  options.warn = [&](const Warning& warning) {
    all += std::to_string(warning.location.line) + ": " + warning.message + '\n';
  };
  ParseOntology(document, "input", options);
  return all;
}

std::vector<std::string> Statements(const Ontology& ontology) {
  std::vector<std::string> all;
  for (size_t index = 0; index < ontology.axiom_count(); ++index) {
    const TermId axiom = ontology.term(AxiomId(index));
    if (ontology.terms().kind(axiom) == Kind::kDeclaration) continue;
    for (const TermId notes : ontology.AnnotationsOf(AxiomId(index))) {
      all.push_back(Canonical(ontology.terms(), axiom) +
                    (notes ? Canonical(ontology.terms(), notes) : ""));
    }
  }
  std::ranges::sort(all);
  return all;
}

std::vector<std::string> Statements(std::string_view document) {
  return Statements(ParseOntology(document));
}

std::vector<std::string> LogicalAxioms(const Ontology& ontology) {
  std::vector<std::string> all;
  for (size_t index = 0; index < ontology.axiom_count(); ++index) {
    const TermId axiom = ontology.term(AxiomId(index));
    if (IsLogicalAxiom(ontology.terms().kind(axiom)))
      all.push_back(Canonical(ontology.terms(), axiom));
  }
  std::ranges::sort(all);
  return all;
}

WrittenDocument Written(const Ontology& ontology, OutputSyntax syntax, int threads) {
  WrittenDocument written;
  written.losses = WriteOntology(ontology, ContentsOf(ontology), {syntax, threads},
                                 [&](std::string_view piece) { written.text += piece; });
  return written;
}

uint32_t LineOf(const Ontology& ontology, Kind kind) {
  for (size_t index = 0; index < ontology.axiom_count(); ++index) {
    const AxiomId axiom(index);
    if (ontology.terms().kind(ontology.term(axiom)) == kind) return ontology.place(axiom).line;
  }
  return 0;
}

std::string ErrorOf(std::string_view document) {
  try {
    ParseOntology(document);
    return "";
  } catch (const Error& error) {
    return error.what();
  }
}

std::string ErrorOfFiles(const std::vector<std::string>& paths, const LoadOptions& options) {
  try {
    LoadOntology(paths, options);
    return "";
  } catch (const Error& error) {
    return error.what();
  }
}

std::string Repeat(std::string_view text, size_t count) {
  std::string all;
  for (size_t done = 0; done < count; ++done) all += text;
  return all;
}

Folder::Folder(const std::map<std::string, std::string>& files)
    : path_(std::filesystem::temp_directory_path() / "elsat-XXXXXX") {
  if (mkdtemp(path_.data()) == nullptr) throw Error("cannot make a temporary folder");
  for (const auto& [name, content] : files) {
    std::filesystem::create_directories(std::filesystem::path(*this / name).parent_path());
    std::ofstream(*this / name, std::ios::binary) << content;
  }
}

Folder::~Folder() { std::filesystem::remove_all(path_); }

}  // namespace elsat
