#include "fuzz/targets.h"

#include <absl/strings/str_split.h>
#include <sys/mman.h>
#include <unistd.h>

#include <stdexcept>

#include "elsat/automata/export.h"
#include "elsat/ontology/io/query_table.h"
#include "elsat/ontology/load.h"
#include "elsat/ontology/names.h"
#include "elsat/ontology/write.h"
#include "elsat/ontology/xml/catalog.h"
#include "elsat/reasoner/reasoner.h"
#include "elsat/rules/calculi/congruence/smtlib.h"
#include "elsat/rules/calculi/resolution/dimacs.h"
#include "elsat/rules/calculi/rule_file/rule_file.h"
#include "elsat/rules/search/folp/reader.h"

namespace elsat {
namespace {

// Throws no Error, which would count as a refusal of the input.
void RequireReadableOutput(const Ontology& ontology, OutputSyntax syntax) {
  std::string text;
  WriteOntology(ontology, ContentsOf(ontology), {syntax, 1},
                [&](std::string_view piece) { text += piece; });
  try {
    ParseOntology(text, "output", {.threads = 1, .for_writing = true});
  } catch (const Error& error) {
    throw std::logic_error(error.what() + ("\n" + text));
  }
}

// What a reader accepts, the rest of the library must be able to take.
void Use(Ontology ontology) {
  const Names names(ontology);
  for (size_t at = 0; at < ontology.axiom_count(); ++at) names.Render(ontology.term(AxiomId(at)));
  Reasoner reasoner(ontology, {.threads = 1});
  reasoner.Gaps();
  reasoner.Realize();
  // RDF/XML is last, since it may refuse a property.
  using enum OutputSyntax;
  for (const OutputSyntax syntax :
       {kFunctional, kTurtle, kNTriples, kOwlXml, kManchester, kObo, kOboGraphs, kRdfXml}) {
    RequireReadableOutput(ontology, syntax);
  }
}

// The syntax is known from the content, so the targets for ontologies differ only in their seeds.
void FuzzOntology(std::string_view bytes) {
  LoadOptions options = {.threads = 1, .ignore_missing_imports = true, .labels_only = true};
  Use(ParseOntology(bytes, "input", options));
  options.expand_macros = options.for_writing = true;
  Use(ParseOntology(bytes, "input", options));
}

// The tables of a release in RF2, with a form feed between two.
void FuzzRelease(std::string_view bytes) {
  std::vector<Source> tables;
  for (const auto table : absl::StrSplit(std::string(bytes), absl::MaxSplits('\f', 8))) {
    tables.push_back(Source::FromBytes({table.data(), table.size()}, "input"));
  }
  Use(LoadSources(std::move(tables), {.threads = 1, .ignore_missing_imports = true}));
}

// A file of queries, each of two Manchester expressions.
void FuzzQueries(std::string_view bytes) {
  const std::vector<QueryLine> queries =
      QueryTable(Source::FromBytes(bytes, "input")).Queries({}, {});
  Ontology ontology = LoadOntology({ELSAT_DATA_DIR "/clinic.ofn"}, {.threads = 1});
  const Names names(ontology);
  for (const auto& [words, place] : queries) {
    const TermId sub = ParseClassOrIndividual(words.first, ontology, names);
    Reasoner(ontology, {.threads = 1}).IsSatisfiable(sub);
    ParseClassExpression(words.second, ontology, names);
  }
}

void FuzzAutomaton(std::string_view bytes) {
  const LabelledAutomaton labelled = AutomatonFromJson(bytes);
  ToJson(labelled);
  ToDot(labelled);
  ToTimbuk(Trim(labelled.automaton).automaton);
}

void FuzzCatalog(std::string_view bytes) {
  static const int file = memfd_create("catalog", 0);
  if (ftruncate(file, 0) != 0 || pwrite(file, bytes.data(), bytes.size(), 0) != std::ssize(bytes)) {
    throw std::runtime_error("cannot write the catalog");
  }
  Catalog("/proc/self/fd/" + std::to_string(file), {}).Resolve("http://example.org/a/b.owl");
}

template <auto kRead>
void FuzzText(std::string_view bytes) {
  const Source source = Source::FromBytes(bytes, "input");
  TextInput input{.sources = {&source, 1}};
  kRead(input);
}

void FuzzRules(std::string_view bytes) { rule_file::MakeSolver(Source::FromBytes(bytes, "input")); }

void FuzzFacts(std::string_view bytes) {
  static const Solver solver =
      rule_file::MakeSolver(Source::Open(ELSAT_DATA_DIR "/packages.rules"));
  const Source source = Source::FromBytes(bytes, "input");
  const Workers alone(1);
  solver.solve({.aim = Job::Aim::kDecide, .workers = alone, .sources = {&source, 1}});
}

void FuzzTable(std::string_view bytes) {
  static const Solver solver =
      rule_file::MakeSolver(Source::Open(ELSAT_DATA_DIR "/freight/freight.rules"));
  const Source source = Source::FromBytes(bytes, "sailing.csv");
  const Workers alone(1);
  solver.solve({.aim = Job::Aim::kDecide, .workers = alone, .sources = {&source, 1}});
}

void FuzzProgram(std::string_view bytes) { folp::Reader().Read(bytes, "input"); }

}  // namespace

const std::vector<FuzzTarget>& FuzzTargets() {
  static const std::vector<FuzzTarget> targets = {
      {"functional", FuzzOntology},
      {"obo", FuzzOntology},
      {"rdf_xml", FuzzOntology},
      {"turtle", FuzzOntology},
      {"owl_xml", FuzzOntology},
      {"manchester", FuzzOntology},
      {"krss", FuzzOntology},
      {"obographs", FuzzOntology},
      {"rf2", FuzzRelease},
      {"packed", FuzzOntology},
      {"queries", FuzzQueries},
      {"automaton", FuzzAutomaton},
      {"catalog", FuzzCatalog},
      {"dimacs", FuzzText<resolution::ReadDimacs>},
      {"smtlib", FuzzText<congruence::ReadSmtLib>},
      {"rules", FuzzRules},
      {"facts", FuzzFacts},
      {"table", FuzzTable},
      {"folp", FuzzProgram},
  };
  return targets;
}

}  // namespace elsat
