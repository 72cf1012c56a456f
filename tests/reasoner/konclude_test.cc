// The reasoner against Konclude, on seeded random ontologies over the whole profile.

#include <gtest/gtest.h>
#include <unistd.h>

#include <cstdlib>
#include <fstream>
#include <optional>
#include <set>

#include "elsat/ontology/parts.h"
#include "elsat/ontology/write.h"
#include "elsat/reasoner/reasoner.h"
#include "support/parsing.h"
#include "support/seeds.h"

namespace elsat {
namespace {

// Each class and individual with each class above it, by IRI. Nothing if it is inconsistent.
using Consequences = std::set<std::pair<std::string, std::string>>;

Consequences ConsequencesOf(Ontology& ontology, const Ontology& original) {
  Reasoner reasoner(ontology, {.threads = 1});
  if (!reasoner.IsConsistent()) return {};
  const Signature signature(original);
  const auto copy = [&](TermId name) {
    return ontology.terms().Leaf(original.terms().kind(name), original.terms().text(name));
  };
  std::vector<TermId> subs = signature.classes;
  subs.insert(subs.end(), signature.individuals.begin(), signature.individuals.end());
  Consequences all;
  for (const TermId sub : subs) {
    for (const TermId super : signature.classes) {
      if (!reasoner.Entails({copy(sub), copy(super)})) continue;
      all.emplace(original.terms().text(sub), original.terms().text(super));
    }
  }
  return all;
}

// Konclude wants every name declared.
std::string WithDeclarations(const std::string& text) {
  Ontology ontology = ParseOntology(text);
  Terms& terms = ontology.terms();
  for (size_t index = kRdfsLabel.index() + 1; index < terms.size(); ++index) {
    const Kind kind = terms.kind(TermId(index));
    if (!IsEntity(kind) || kind == Kind::kDatatype) continue;
    ontology.AddAxiom(terms.Make(Kind::kDeclaration, {TermId(index)}), {FileId(0), 1});
  }
  std::string declared;
  WriteFunctional(ontology, [&](std::string_view piece) { declared += piece; });
  return declared;
}

// No value if Konclude hangs or crashes, as it does on some tiny inputs.
std::optional<Consequences> AskKonclude(const std::string& text, const Ontology& original) {
  const std::string stem = testing::TempDir() + "elsat-konclude-" + std::to_string(getpid());
  std::ofstream(stem + ".ofn") << WithDeclarations(text);
  std::vector<std::string> results;
  bool finished = true;
  for (const std::string task : {"classification", "realization"}) {
    results.push_back(stem + task + ".owx");
    const std::string command = "timeout -s KILL 3 Konclude " + task + " -w 2 -i " + stem +
                                ".ofn -o " + results.back() + " > /dev/null 2>&1";
    finished = finished && std::system(command.c_str()) == 0;
  }
  std::optional<Consequences> found;
  if (finished) {
    Ontology answer = LoadOntology(results);
    found = ConsequencesOf(answer, original);
  }
  results.push_back(stem + ".ofn");
  for (const std::string& file : results) unlink(file.c_str());
  return found;
}

TEST(Konclude, AgreesOnRandomOntologies) {
  if (std::system("command -v Konclude > /dev/null") != 0) {
    GTEST_SKIP() << "Konclude is not installed; tools/packages test installs it";
  }
  unsigned answered = 0;
  for (unsigned seed = 0; seed < Seeds(60); ++seed) {
    const std::string text =
        RandomOntology(seed, {.individuals = seed % 4 != 0, .data = seed % 2 == 0}).Text(10);
    const Ontology original = ParseOntology(text);
    const std::optional<Consequences> theirs = AskKonclude(text, original);
    if (!theirs) continue;
    ++answered;
    Ontology ontology = ParseOntology(text);
    EXPECT_EQ(ConsequencesOf(ontology, original), *theirs) << "seed " << seed << '\n' << text;
  }
  EXPECT_GT(answered, Seeds(60) / 2);
}

}  // namespace
}  // namespace elsat
