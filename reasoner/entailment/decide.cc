#include "elsat/reasoner/entailment/decide.h"

#include <absl/container/flat_hash_set.h>

#include <algorithm>

#include "elsat/ontology/limits.h"
#include "elsat/reasoner/entailment/axiom_goals.h"
#include "elsat/reasoner/entailment/rolling_up.h"

namespace elsat {
namespace {

class Decider {
 public:
  explicit Decider(Reasoner& reasoner)
      : reasoner_(reasoner),
        ontology_(reasoner.ontology()),
        terms_(ontology_.terms()),
        goals_(reasoner.ontology(), reasoner.abilities().all_values) {}

  // `named` is the axiom with its anonymous individuals rolled up. The verdict has its goals, and
  // an obstacle if they ask for more than the axiom does.
  Verdict Restate(TermId axiom, TermId named) {
    Verdict verdict{.entailed = true};
    const AxiomId stated = ontology_.FindAxiom(axiom);
    if (stated && std::ranges::binary_search(reasoner_.input().axioms, stated)) {
      verdict.stated = stated;
      if (goals_.AreMany(named)) return verdict;
    }
    const Kind kind = terms_.kind(named);
    // A chain becomes one level of nesting for each step, and the logics recurse on those.
    if (kind == Kind::kSubObjectPropertyOf &&
        std::ssize(terms_.operands(terms_.operand(named, 0))) > kMaxNesting) {
      verdict.goals = {kInconsistency};
      if (!verdict.stated) {
        verdict.obstacle = "a chain of more than " + std::to_string(kMaxNesting) + " properties";
      }
      return verdict;
    }
    const bool separates = kind == Kind::kDisjointClasses || kind == Kind::kDifferentIndividuals;
    if (!separates || !goals_.AreMany(named) || !SeparateQuickly(named, verdict)) {
      verdict.goals = goals_.Of(named);
    }
    if (!verdict.stated && HasAnonymousIndividual(terms_, named)) {
      verdict.obstacle = "an anonymous individual outside a tree";
    }
    return verdict;
  }

  // For an axiom of which these goals are not derived.
  void Deny(TermId axiom, std::span<const Inclusion> underived, Verdict& verdict) {
    const std::string own = std::exchange(verdict.obstacle, "");
    for (const Inclusion goal : underived) {
      std::vector<Gap> gaps = reasoner_.GapsOf(goal);
      // Axioms like this one may be just what the logic has passed over.
      if (gaps.empty() && !reasoner_.Gaps().empty()) {
        gaps = reasoner_.logic().GapsOf(axiom, Polarity::kPositive);
      }
      verdict.obstacle = gaps.empty() ? own : gaps[0].what;
      verdict.entailed = verdict.obstacle.empty() ? std::optional(false) : std::nullopt;
      if (verdict.entailed) return;
    }
  }

 private:
  // Many members have quadratically many pairs. But mostly they lie under different members of a
  // stated disjointness, or two neighbours overlap. Returns whether it found either.
  bool SeparateQuickly(TermId axiom, Verdict& verdict) {
    const std::vector<TermId> members(terms_.operands(axiom).begin(), terms_.operands(axiom).end());
    for (size_t at = 1; at < members.size(); ++at) {
      verdict.goals.push_back(goals_.Apart(members[at - 1], members[at]));
    }
    if (std::ranges::count(reasoner_.Entails(verdict.goals), false) > 0) return true;
    if (!reasoner_.IsConsistent()) {
      verdict.goals = {kInconsistency};
      return true;
    }
    const auto above = reasoner_.logic().ClassesOver(members);
    for (const AxiomId lemma : reasoner_.input().axioms) {
      const TermId stated = ontology_.term(lemma);
      const Kind kind = terms_.kind(stated);
      if (kind != terms_.kind(axiom) && kind != Kind::kDisjointUnion) continue;
      const auto apart = terms_.operands(stated).subspan(kind == Kind::kDisjointUnion ? 1 : 0);
      if (apart.size() < members.size()) continue;
      absl::flat_hash_set<TermId> unused(apart.begin(), apart.end());
      verdict.goals.clear();
      for (size_t at = 0; at < members.size() && at == verdict.goals.size(); ++at) {
        std::vector<TermId> supers = {members[at]};
        for (const ClassId one : above[at])
          supers.push_back(reasoner_.signature().classes[one.index()]);
        const auto super =
            std::ranges::find_if(supers, [&](TermId one) { return unused.erase(one) > 0; });
        if (super != supers.end()) verdict.goals.push_back({members[at], *super});
      }
      if (verdict.goals.size() < members.size()) continue;
      verdict.lemma = lemma;
      return true;
    }
    return false;
  }

  Reasoner& reasoner_;
  const Ontology& ontology_;
  const Terms& terms_;
  AxiomGoals goals_;
};

}  // namespace

std::vector<Verdict> DecideAxioms(std::span<const TermId> axioms, Reasoner& reasoner) {
  Decider decider(reasoner);
  const std::vector<TermId> named = RollUp(axioms, reasoner.ontology().terms());
  std::vector<Verdict> verdicts;
  std::vector<Inclusion> goals;
  for (size_t at = 0; at < axioms.size(); ++at) {
    reasoner.options().cancellation.ThrowIfCancelled();
    const Verdict& verdict = verdicts.emplace_back(decider.Restate(axioms[at], named[at]));
    if (!verdict.stated) goals.insert(goals.end(), verdict.goals.begin(), verdict.goals.end());
  }
  const std::vector<bool> derived = reasoner.Entails(goals);
  for (size_t at = 0, next = 0; at < axioms.size(); ++at) {
    if (verdicts[at].stated) continue;
    std::vector<Inclusion> underived;
    for (const Inclusion goal : verdicts[at].goals) {
      if (!derived[next++]) underived.push_back(goal);
    }
    decider.Deny(axioms[at], underived, verdicts[at]);
  }
  return verdicts;
}

}  // namespace elsat
