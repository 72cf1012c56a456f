// What the readers' tests share: axioms as comparable text, errors as text, and scratch files.
#pragma once

#include <map>
#include <string>
#include <string_view>
#include <vector>

#include "elsat/ontology/load.h"
#include "elsat/ontology/write.h"

namespace elsat {

// A functional-syntax document around these axioms, with ":" for http://e/. They start on line 2.
std::string Functional(std::string_view axioms);

// The same for Turtle.
std::string Turtle(const std::string& triples);

// That the document gives these axioms in functional syntax, and that nothing is left out.
void ExpectSame(const std::string& document, const std::string& axioms,
                const LoadOptions& options = {});

// Each warning of loading, after its line.
std::string WarningsOf(std::string_view document, LoadOptions options = {});

// Each statement in functional syntax, with its annotations and with the operands of sets sorted.
// The list is sorted too, and has no declarations.
std::vector<std::string> Statements(const Ontology& ontology);
std::vector<std::string> Statements(std::string_view document);

// The same for one term, and for the logical axioms without their annotations.
std::string Canonical(const Terms& terms, TermId term);
std::vector<std::string> LogicalAxioms(const Ontology& ontology);

struct WrittenDocument {
  std::string text;
  std::vector<WritingLoss> losses;
};

WrittenDocument Written(const Ontology& ontology, OutputSyntax syntax, int threads = 1);

// The line of the first axiom of this kind.
uint32_t LineOf(const Ontology& ontology, Kind kind);

// What loading throws, or empty.
std::string ErrorOf(std::string_view document);
std::string ErrorOfFiles(const std::vector<std::string>& paths, const LoadOptions& options = {});

std::string Repeat(std::string_view text, size_t count);

// A temporary folder with these files.
class Folder {
 public:
  explicit Folder(const std::map<std::string, std::string>& files);
  Folder(const Folder&) = delete;
  ~Folder();

  std::string operator/(const std::string& name) const { return path_ + '/' + name; }

 private:
  std::string path_;
};

}  // namespace elsat
