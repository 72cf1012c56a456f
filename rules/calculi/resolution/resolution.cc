// Ordered resolution (Dechter and Rish, "Directional Resolution"). A clause is resolved on its
// greatest variable only, so that variable is its home. The order is fixed beforehand, and any
// order is complete for every subset of the clauses.

#include "elsat/rules/calculi/resolution/resolution.h"

#include <absl/container/flat_hash_map.h>
#include <absl/container/flat_hash_set.h>
#include <absl/container/inlined_vector.h>
#include <absl/strings/str_join.h>

#include <array>
#include <set>

#include "elsat/rules/calculi/resolution/dimacs.h"
#include "elsat/rules/plugin/solve.h"

namespace elsat::resolution {
namespace {

// The variables in the order of their elimination. Each is one with the fewest neighbours, which
// bounds the length of the resolvents by the width of a tree decomposition.
std::vector<int32_t> EliminationOrder(const std::vector<InputClause>& clauses,
                                      const Cancellation& cancellation) {
  // Beyond this the bound is of no use, and keeping it up would take quadratic time.
  constexpr size_t kWidest = 48;
  absl::flat_hash_map<int32_t, absl::flat_hash_set<int32_t>> neighbours;
  const auto connect = [&](const std::vector<int32_t>& clique) {
    for (const int32_t a : clique) {
      cancellation.ThrowIfCancelled();
      auto& mine = neighbours[a];
      mine.insert(clique.begin(), clique.begin() + std::min(clique.size(), kWidest + 2));
      mine.erase(a);
    }
  };
  for (const InputClause& clause : clauses) {
    std::vector<int32_t> variables;
    for (const int32_t literal : clause.literals) variables.push_back(std::abs(literal));
    connect(variables);
  }
  std::set<std::pair<size_t, int32_t>> queue;
  for (const auto& [variable, others] : neighbours) queue.emplace(others.size(), variable);
  std::vector<int32_t> order;
  while (!queue.empty()) {
    cancellation.ThrowIfCancelled();
    const auto [degree, variable] = queue.extract(queue.begin()).value();
    order.push_back(variable);
    if (degree > kWidest) continue;
    std::vector<int32_t> others(neighbours[variable].begin(), neighbours[variable].end());
    std::erase_if(others, [&](int32_t other) {
      return queue.erase({neighbours[other].size(), other}) == 0;
    });
    connect(others);
    for (const int32_t other : others) {
      neighbours[other].erase(variable);
      queue.emplace(neighbours[other].size(), other);
    }
  }
  return order;
}

class Resolution {
 public:
  static constexpr const char* kName = "resolution";
  static constexpr const char* kSummary = "propositional clauses";
  static constexpr std::array kExtensions = {".cnf", ".gcnf", ".dimacs"};

  // A clause: twice the rank of each variable, plus one if it is negated, ascending. Ranks count
  // from 1, which leaves context 0 to the empty clause.
  struct Assertion {
    absl::InlinedVector<uint32_t, 6> literals;

    friend bool operator==(const Assertion&, const Assertion&) = default;
    friend std::strong_ordering operator<=>(const Assertion& a, const Assertion& b) {
      return std::lexicographical_compare_three_way(a.literals.begin(), a.literals.end(),
                                                    b.literals.begin(), b.literals.end());
    }
    template <typename Hash>
    friend Hash AbslHashValue(Hash hash, const Assertion& clause) {
      return Hash::combine(std::move(hash), clause.literals);
    }
  };

  struct Context {
    struct Kept {
      uint64_t signature;  // a bit for each literal, to rule out most subsets at once
      Assertion clause;
    };
    absl::flat_hash_set<Assertion> seen;
    std::array<std::vector<Kept>, 2> by_sign;
  };

  explicit Resolution(TextInput& input)
      : clauses_(ReadDimacs(input)), variables_(EliminationOrder(clauses_, input.cancellation)) {
    variables_.push_back(0);
    std::ranges::reverse(variables_);
  }

  static std::vector<RuleInfo> Rules() {
    return {{"clause", "the input has this clause"},
            {"resolution", "by resolution on the one variable in which they disagree"}};
  }

  std::string Describe(const Assertion& clause) const {
    std::vector<int32_t> literals;
    for (const uint32_t code : clause.literals) {
      literals.push_back(code % 2 == 0 ? variables_[code / 2] : -variables_[code / 2]);
    }
    std::ranges::sort(literals, {}, [](int32_t literal) { return std::abs(literal); });
    return literals.empty() ? "contradiction" : absl::StrJoin(literals, " or ");
  }

  static ContextId Home(const Assertion& clause) {
    return ContextId(clause.literals.empty() ? 0 : clause.literals.back() / 2);
  }
  static bool IsClash(const Assertion& clause) { return clause.literals.empty(); }
  static bool Add(Context& context, const Assertion& clause) {
    return context.seen.insert(clause).second;
  }

  template <Sink<Assertion> Out>
  void Initialize(Out& out) const {
    absl::flat_hash_map<int32_t, uint32_t> ranks;
    for (size_t rank = 0; rank < variables_.size(); ++rank) ranks[variables_[rank]] = rank;
    for (const auto& [literals, axiom] : clauses_) {
      Assertion clause;
      for (const int32_t one : literals) {
        clause.literals.push_back(2 * ranks[std::abs(one)] + (one < 0 ? 1 : 0));
      }
      std::ranges::sort(clause.literals);
      const auto repeats = std::ranges::unique(clause.literals);
      clause.literals.erase(repeats.begin(), repeats.end());
      if (!IsTautology(clause)) out.Derive(clause, Rule::kClause, axiom);
    }
  }

  //  C ∨ p    D ∨ ¬p
  //  ───────────────  where p is greatest in both
  //       C ∨ D
  template <Sink<Assertion> Out>
  void Apply(Context& context, const Assertion& clause, Out& out) const {
    if (clause.literals.empty()) return;
    const uint32_t sign = clause.literals.back() % 2;
    if (!Keep(context.by_sign[sign], clause, /*subsume=*/!Out::kRecording)) return;
    for (const auto& [signature, other] : context.by_sign[1 - sign]) {
      Assertion resolvent;
      std::set_union(clause.literals.begin(), clause.literals.end() - 1, other.literals.begin(),
                     other.literals.end() - 1, std::back_inserter(resolvent.literals));
      if (IsTautology(resolvent)) continue;
      out.Derive(resolvent, Rule::kResolution, AxiomId(), sign == 0 ? clause : other,
                 sign == 0 ? other : clause);
    }
  }

 private:
  enum class Rule : uint8_t { kClause, kResolution };

  static bool IsTautology(const Assertion& clause) {
    const auto opposed = [](uint32_t a, uint32_t b) { return (a ^ b) == 1; };
    return std::ranges::adjacent_find(clause.literals, opposed) != clause.literals.end();
  }

  // A subsumed clause may rest on fewer axioms than the one that subsumes it, so a recording keeps
  // both.
  static bool Keep(std::vector<Context::Kept>& kept, const Assertion& clause, bool subsume) {
    Context::Kept fresh{0, clause};
    for (const uint32_t literal : clause.literals) fresh.signature |= uint64_t{1} << literal % 64;
    const auto subsumes = [](const Context::Kept& a, const Context::Kept& b) {
      return (a.signature & ~b.signature) == 0 &&
             std::ranges::includes(b.clause.literals, a.clause.literals);
    };
    if (subsume) {
      if (std::ranges::any_of(kept, [&](const auto& old) { return subsumes(old, fresh); })) {
        return false;
      }
      std::erase_if(kept, [&](const auto& old) { return subsumes(fresh, old); });
    }
    kept.push_back(std::move(fresh));
    return true;
  }

  std::vector<InputClause> clauses_;
  std::vector<int32_t> variables_;  // by rank
};

}  // namespace

Solver MakeSolver() { return SolverFor<Resolution>(); }

}  // namespace elsat::resolution
