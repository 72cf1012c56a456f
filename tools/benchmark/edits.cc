// Times single edits through the library, each with the taxonomy after it, for tools/bench edits.
//
//   edit_benchmark FILE THREADS AXIOMS CYCLES
//
// It removes each of AXIOMS random class axioms and adds it again, and checks against new reasoners
// that the taxonomy is right. Then it makes CYCLES more such pairs of edits, to watch the memory.
// It prints those axioms too, so that a peer can make the same edits.

#include <malloc.h>

#include <algorithm>
#include <chrono>
#include <cstdio>
#include <random>
#include <string>

#include "elsat/ontology/load.h"
#include "elsat/ontology/write.h"
#include "elsat/reasoner/reasoner.h"

namespace elsat {
namespace {

// Prints a name and a figure on a line.
void Report(const char* name, double figure) { std::printf("%s %.9g\n", name, figure); }

void Time(const char* name, auto work) {
  const auto start = std::chrono::steady_clock::now();
  work();
  Report(name, std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count());
}

void ReportHeap() {
  const auto heap = mallinfo2();
  Report("heap", static_cast<double>(heap.uordblks + heap.hblkhd));
}

bool AreEqual(const Taxonomy& one, const Taxonomy& other) {
  bool equal = std::ranges::equal(one.classes(), other.classes()) &&
               std::ranges::equal(one.nodes(), other.nodes());
  for (size_t at = 0; equal && at < one.size(); ++at) {
    equal = std::ranges::equal(one.parents(NodeId(at)), other.parents(NodeId(at))) &&
            std::ranges::equal(one.children(NodeId(at)), other.children(NodeId(at)));
  }
  return equal;
}

// Class by class, for a peer to compare with.
void ReportParents(const Taxonomy& taxonomy) {
  size_t count = 0;
  for (const NodeId node : taxonomy.nodes()) count += taxonomy.parents(node).size();
  Report("parents", static_cast<double>(count));
}

void MeasureEdits(const std::string& file, int threads, size_t count, size_t cycles) {
  Ontology ontology;
  Time("load", [&] { ontology = LoadOntology({file}, {.threads = threads, .labels_only = true}); });
  std::vector<TermId> axioms;
  for (const AxiomId axiom : LogicalAxioms(ontology)) {
    const TermId term = ontology.term(axiom);
    if (ontology.terms().kind(term) <= Kind::kDisjointClasses) axioms.push_back(term);
  }
  if (axioms.empty()) throw Error({file}, "there is no class axiom to edit");
  std::mt19937 random(1);
  std::ranges::shuffle(axioms, random);
  axioms.resize(std::min(count, axioms.size()));
  for (const TermId axiom : axioms) {
    std::printf("axiom %s\n", ToFunctional(ontology.terms(), axiom).c_str());
  }

  Reasoner reasoner(ontology, {.threads = threads});
  const auto check = [&] {
    std::optional<Reasoner> fresh;
    Time("fresh", [&] { fresh.emplace(ontology, reasoner.options()).Classify(); });
    Report("agrees", AreEqual(reasoner.Classify(), fresh->Classify()) ? 1 : 0);
  };
  const auto edit = [&](TermId axiom) {
    if (!reasoner.Remove(axiom)) reasoner.Add(axiom);
    reasoner.Classify();
  };
  check();
  ReportHeap();
  Time("first", [&] { edit(axioms[0]); });
  edit(axioms[0]);
  // In groups, so that an edit is not just the undoing of the last.
  constexpr size_t kGroup = 10;
  for (size_t first = 0; first < axioms.size(); first += kGroup) {
    const auto group = std::span(axioms).subspan(first, std::min(kGroup, axioms.size() - first));
    for (const TermId axiom : group) Time("remove", [&] { edit(axiom); });
    if (first + kGroup >= axioms.size()) {
      check();
      ReportParents(reasoner.Classify());
    }
    for (const TermId axiom : group) Time("add", [&] { edit(axiom); });
  }
  ReportHeap();
  for (size_t at = 0; at < 2 * cycles; ++at) edit(axioms[at / 2 % axioms.size()]);
  ReportHeap();
  check();
}

}  // namespace
}  // namespace elsat

int main(int argc, char** argv) {
  try {
    if (argc != 5) throw elsat::Error("usage: edit_benchmark FILE THREADS AXIOMS CYCLES");
    elsat::MeasureEdits(argv[1], std::stoi(argv[2]), std::stoul(argv[3]), std::stoul(argv[4]));
  } catch (const std::exception& error) {
    std::fprintf(stderr, "%s\n", error.what());
    return 2;
  }
}
