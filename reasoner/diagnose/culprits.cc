#include "elsat/reasoner/diagnose/culprits.h"

#include <algorithm>
#include <map>
#include <numeric>

#include "elsat/reasoner/diagnose/consequences.h"

namespace elsat {
namespace {

// Mistakes beyond these are only cured, not weighed.
constexpr size_t kMostMistakes = 8;
constexpr double kHeirWeight = 0.001;

// One account of all symptoms.
struct Account {
  std::vector<AxiomId> blamed;
  AxiomSet cure;
  AxiomSet seen;                     // in some proof
  std::map<AxiomId, double> scores;  // these two are from before any axiom was blamed
  std::map<AxiomId, size_t> cures;
};

using Before = absl::FunctionRef<bool(AxiomId, AxiomId)>;

bool Likelier(const std::map<AxiomId, double>& scores, AxiomId a, AxiomId b, Before before) {
  return scores.at(a) != scores.at(b) ? scores.at(a) > scores.at(b) : before(a, b);
}

// Where two mistakes meet in one class, neither ends it alone. Each then gets the partial credit.
Account BlameGreedily(const TreeAutomaton& automaton, const std::vector<bool>& roots,
                      absl::FunctionRef<double(AxiomId)> cost, Before before, double partial_credit,
                      const Cancellation& cancellation) {
  Account account;
  const auto present = [&](AxiomId axiom) {
    return std::ranges::count(account.blamed, axiom) == 0;
  };
  while (account.blamed.size() < kMostMistakes) {
    const auto needed = NeededAxioms(automaton, present, cancellation);
    const std::vector<AxiomSet> supports = Supports(automaton, present, cancellation);
    std::map<AxiomId, double> scores;
    for (size_t goal = 0; goal < supports.size(); ++goal) {
      for (const AxiomId axiom : supports[goal]) {
        const bool ends = std::ranges::binary_search(*needed[goal], axiom);
        if (ends && account.blamed.empty()) ++account.cures[axiom];
        if (ends || roots[goal])
          scores[axiom] += !roots[goal] ? kHeirWeight : ends ? 1 : partial_credit;
      }
    }
    if (scores.empty()) break;
    AxiomId best = scores.begin()->first;
    for (auto& [axiom, score] : scores) {
      account.seen.push_back(axiom);
      score /= cost(axiom);
      if (axiom != best && Likelier(scores, axiom, best, before)) best = axiom;
    }
    if (account.blamed.empty()) account.scores = std::move(scores);
    account.blamed.push_back(best);
  }
  return account;
}

// One mistake may stand for several that were blamed, as a wrong parent does for the assertions
// about its instances.
void Merge(Account& account, const TreeAutomaton& automaton,
           absl::FunctionRef<double(AxiomId)> cost, Before before,
           const Cancellation& cancellation) {
  constexpr size_t kEffort = 20'000'000;
  std::vector<AxiomId>& blamed = account.blamed;
  SortUnique(account.seen);
  if (blamed.size() < 2 ||
      account.seen.size() * blamed.size() * automaton.transition_count() > kEffort)
    return;
  const auto ends_all = [&](const std::vector<AxiomId>& removed) {
    cancellation.ThrowIfCancelled();
    const auto left = ProductiveStates(
        automaton, [&](AxiomId axiom) { return std::ranges::count(removed, axiom) == 0; });
    return std::ranges::none_of(automaton.initial(),
                                [&](StateId goal) { return goal && left[goal.index()]; });
  };
  std::ranges::sort(account.seen, [&](AxiomId a, AxiomId b) {
    return cost(a) != cost(b) ? cost(a) < cost(b) : before(a, b);
  });
  for (const AxiomId candidate : account.seen) {
    if (std::ranges::count(blamed, candidate) > 0) continue;
    std::vector<AxiomId> trial = blamed;
    trial.push_back(candidate);
    double saved = 0;
    for (const AxiomId axiom : blamed) {
      std::vector<AxiomId> fewer = trial;
      std::erase(fewer, axiom);
      if (!ends_all(fewer)) continue;
      trial = std::move(fewer);
      saved += cost(axiom);
    }
    if (trial.size() < blamed.size() && saved > cost(candidate)) blamed = std::move(trial);
  }
}

}  // namespace

Culprits FindCulprits(const TreeAutomaton& automaton, const std::vector<bool>& roots,
                      absl::FunctionRef<double(AxiomId)> cost, Before before,
                      const Cancellation& cancellation) {
  const auto total = [&](const Account& one) {
    std::vector<double> costs;
    std::ranges::transform(one.cure, std::back_inserter(costs), cost);
    std::ranges::sort(costs);  // so that rounding does not depend on the order of reading
    return std::accumulate(costs.begin(), costs.end(), 0.0);
  };
  const auto account_with = [&](double partial_credit) {
    Account one = BlameGreedily(automaton, roots, cost, before, partial_credit, cancellation);
    Merge(one, automaton, cost, before, cancellation);
    one.cure = CureStartingWith(one.blamed, automaton, cancellation);
    return one;
  };
  // The first prefers few mistakes, and the second likely ones.
  Account account = account_with(0.1);
  Account other = account_with(0.8);
  if (total(other) < total(account)) account = std::move(other);

  Culprits culprits;
  const auto in_cure = [&](AxiomId axiom) {
    return std::ranges::binary_search(account.cure, axiom);
  };
  std::ranges::copy_if(account.blamed, std::back_inserter(culprits.chosen), in_cure);
  std::ranges::stable_sort(culprits.chosen, std::greater(),
                           [&](AxiomId axiom) { return account.cures[axiom]; });
  for (const AxiomId axiom : culprits.chosen) {
    culprits.suspects.push_back({axiom, account.cures[axiom]});
    account.cures.erase(axiom);
  }
  const auto others = std::ssize(culprits.suspects);
  std::ranges::copy_if(account.cure, std::back_inserter(culprits.chosen), [&](AxiomId axiom) {
    return std::ranges::count(account.blamed, axiom) == 0;
  });
  for (const auto& [axiom, count] : account.cures) culprits.suspects.push_back({axiom, count});
  std::sort(culprits.suspects.begin() + others, culprits.suspects.end(), [&](Suspect a, Suspect b) {
    return Likelier(account.scores, a.axiom, b.axiom, before);
  });
  return culprits;
}

}  // namespace elsat
