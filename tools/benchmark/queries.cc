// Times 1,000 queries through the library against one classification of the same ontology.
//
//   cmake --build build --target query_benchmark && build/tools/query_benchmark FILE

#include <chrono>
#include <cstdio>
#include <random>

#include "elsat/ontology/load.h"
#include "elsat/reasoner/reasoner.h"

namespace elsat {
namespace {

double SecondsOf(auto work) {
  const auto start = std::chrono::steady_clock::now();
  work();
  return std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
}

void Measure(const std::string& file) {
  Ontology ontology;
  std::optional<Reasoner> reasoner;
  const double loading = SecondsOf([&] { ontology = LoadOntology(std::vector{file}); });
  const double classifying = SecondsOf([&] { reasoner.emplace(ontology).Classify(); });

  // Each query generalizes an existential of the ontology, so that it has answers.
  Terms& terms = ontology.terms();
  std::vector<TermId> existentials;
  for (size_t index = 0; index < terms.size(); ++index) {
    if (terms.kind(TermId(index)) == Kind::kObjectSomeValuesFrom) existentials.emplace_back(index);
  }
  if (existentials.empty()) throw Error({file}, "there is no existential to make queries from");
  const Taxonomy& taxonomy = reasoner->Classify();
  std::mt19937 random(1);
  const auto pick = [&](const auto& items) { return items[random() % items.size()]; };
  std::vector<TermId> queries;
  while (queries.size() < 1000) {
    const TermId some = pick(existentials);
    TermId filler = terms.operand(some, 1);
    if (const NodeId node = taxonomy.NodeOf(filler); node && !taxonomy.parents(node).empty()) {
      filler = taxonomy.representative(pick(taxonomy.parents(node)));
    }
    const TermId wider = terms.Make(Kind::kObjectSomeValuesFrom, {terms.operand(some, 0), filler});
    queries.push_back(queries.size() % 2 == 0 ? wider
                                              : terms.Make(Kind::kObjectIntersectionOf,
                                                           {pick(taxonomy.classes()), wider}));
  }
  size_t children = 0;
  const double asking = SecondsOf([&] {
    for (const TermId query : queries) children += reasoner->Query(query).children.size();
  });
  std::printf("load %.3f s, classify %.3f s, 1,000 queries %.3f s with %zu children: ", loading,
              classifying, asking, children);
  std::printf("%.1f classifications\n", asking / classifying);
}

}  // namespace
}  // namespace elsat

int main(int argc, char** argv) {
  try {
    if (argc != 2) throw elsat::Error("usage: query_benchmark FILE");
    elsat::Measure(argv[1]);
  } catch (const elsat::Error& error) {
    std::fprintf(stderr, "%s\n", error.what());
    return 2;
  }
}
