// Refutation by counting, against the SAT solver.

#include "elsat/automata/sat/pigeonhole.h"

#include <gtest/gtest.h>

#include <algorithm>
#include <array>
#include <random>

#include "elsat/automata/sat/solver.h"
#include "support/seeds.h"

namespace elsat {
namespace {

using Clauses = std::vector<std::vector<int>>;

bool HaveModel(const Clauses& clauses, int variables) {
  SatSolver solver{Cancellation()};
  solver.NewVariables(variables);
  for (const std::vector<int>& clause : clauses) solver.Add(clause);
  return solver.Solve();
}

// Each pigeon may take three or more of the holes. So many percent of the exclusions are left out.
Clauses RandomPigeons(int pigeons, int holes, unsigned missing, std::mt19937& random) {
  const auto in = [&](int pigeon, int hole) { return 1 + pigeon * holes + hole; };
  Clauses clauses;
  for (int pigeon = 0; pigeon < pigeons; ++pigeon) {
    std::vector<int> options(holes);
    for (int hole = 0; hole < holes; ++hole) {
      options[hole] = in(pigeon, hole);
      for (int other = 0; other < pigeon; ++other) {
        if (random() % 100 >= missing) clauses.push_back({-in(pigeon, hole), -in(other, hole)});
      }
    }
    std::ranges::shuffle(options, random);
    options.resize(3 + random() % (holes - 2));
    if (random() % 2 == 0) clauses.push_back({-options[0], -options[1]});
    clauses.push_back(options);
  }
  std::ranges::shuffle(clauses, random);
  return clauses;
}

TEST(Pigeonhole, DecidesWhetherPigeonsFitTheirHoles) {
  std::array<int, 2> answers = {};
  for (unsigned seed = 0; seed < Seeds(300); ++seed) {
    SCOPED_TRACE(seed);
    std::mt19937 random(seed);
    const int holes = 3 + static_cast<int>(random() % 4);
    const int pigeons = holes + static_cast<int>(random() % 2);
    const Clauses clauses = RandomPigeons(pigeons, holes, 0, random);
    const bool fit = HaveModel(clauses, pigeons * holes);
    EXPECT_EQ(RefuteByCounting(clauses).empty(), fit);
    ++answers[fit ? 1 : 0];
  }
  EXPECT_GT(std::ranges::min(answers), 50);
}

TEST(Pigeonhole, WhatItReturnsHasNoModel) {
  int refuted = 0;
  for (unsigned seed = 0; seed < Seeds(600); ++seed) {
    SCOPED_TRACE(seed);
    std::mt19937 random(seed);
    const int holes = 3 + static_cast<int>(random() % 3);
    const int pigeons = holes + static_cast<int>(random() % 3);
    const int variables = pigeons * holes;
    Clauses clauses = RandomPigeons(pigeons, holes, random() % 5, random);
    for (unsigned slips = random() % 4; slips > 0; --slips) {
      std::vector<int>& clause = clauses[random() % clauses.size()];
      const int variable = 1 + static_cast<int>(random() % variables);
      clause[random() % clause.size()] = random() % 2 == 0 ? variable : -variable;
    }
    Clauses crowd;
    for (const size_t at : RefuteByCounting(clauses)) crowd.push_back(clauses[at]);
    if (crowd.empty()) continue;
    EXPECT_FALSE(HaveModel(crowd, variables));
    ++refuted;
  }
  EXPECT_GT(refuted, 50);
}

}  // namespace
}  // namespace elsat
