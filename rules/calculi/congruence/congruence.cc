// Union-find keeps one reason for each equality, and explanations need all. So the equalities of
// the input and the congruences are edges between terms, and the name of each term whose class
// matters, an origin, travels along them. A proof of s = t is then a path.

#include "elsat/rules/calculi/congruence/congruence.h"

#include <absl/container/flat_hash_set.h>

#include <array>

#include "elsat/rules/calculi/congruence/smtlib.h"
#include "elsat/rules/plugin/solve.h"

namespace elsat::congruence {
namespace {

class Congruence {
 public:
  static constexpr const char* kName = "congruence";
  static constexpr const char* kSummary = "equalities and disequalities of terms";
  static constexpr std::array kExtensions = {".smt2"};

  enum class Form : uint8_t {
    kEqual,      // the origin `other` equals `home`
    kArguments,  // a message: `home` and `other` have equal arguments at `position`
    kCongruent,  // all their arguments are equal
    kClash,
  };

  struct Assertion {
    Form form;
    uint32_t home = 0;
    uint32_t other = 0;
    uint32_t position = 0;

    friend auto operator<=>(const Assertion&, const Assertion&) = default;
    template <typename Hash>
    friend Hash AbslHashValue(Hash hash, const Assertion& one) {
      return Hash::combine(std::move(hash), one.form, one.home, one.other, one.position);
    }
  };

  struct Context {
    absl::flat_hash_set<Assertion> seen;
    std::vector<uint32_t> origins;
    std::vector<uint32_t> congruent;
    uint32_t least_congruent = UINT32_MAX;
  };

  explicit Congruence(TextInput& input)
      : script_(ReadSmtLib(input)), cancellation_(input.cancellation) {
    const size_t count = script_.terms.size();
    edges_ = Rows<Edge>::Group(count, [&](auto put) {
      for (const auto& [equal, terms, axiom] : script_.constraints) {
        for (size_t at = 1; equal && at < terms.size(); ++at) {
          put(terms[at - 1], {terms[at], axiom});
          put(terms[at], {terms[at - 1], axiom});
        }
      }
    });
    std::vector<std::pair<uint32_t, Use>> parents;
    std::vector<std::pair<uint32_t, Use>> distinctions;
    for (uint32_t term = 0; term < count; ++term) {
      const auto& [function, arguments] = script_.terms[term];
      for (uint32_t at = 0; at < arguments.size(); ++at) {
        parents.push_back({arguments[at], {{function, at}, term}});
      }
    }
    for (uint32_t constraint = 0; constraint < script_.constraints.size(); ++constraint) {
      const auto& [equal, terms, axiom] = script_.constraints[constraint];
      for (uint32_t at = 0; !equal && at < terms.size(); ++at) {
        distinctions.push_back({terms[at], {{constraint, 0}, at}});
      }
    }
    parents_ = ByTerm(std::move(parents));
    distinctions_ = ByTerm(std::move(distinctions));
  }

  static std::vector<RuleInfo> Rules() {
    return {{"reflexivity", "a term equals itself", /*bookkeeping=*/true},
            {"equality", "an assertion says so"},
            {"congruence", "a function has equal values for equal arguments"},
            {"transitivity", "equality is transitive"},
            {"disequality", "an assertion says that they differ"}};
  }

  std::string Describe(const Assertion& assertion) const {
    if (assertion.form == Form::kClash) return "contradiction";
    const bool forwards = assertion.form != Form::kEqual;
    return script_.Text(forwards ? assertion.home : assertion.other) + " = " +
           script_.Text(forwards ? assertion.other : assertion.home);
  }

  Assertion Ask(const Words& words) const {
    const auto [origin, term] = script_.questions.at(words);
    return Equal(origin, term);
  }

  static ContextId Home(const Assertion& assertion) { return ContextId(assertion.home); }
  static bool IsClash(const Assertion& assertion) { return assertion.form == Form::kClash; }
  static bool Add(Context& context, const Assertion& assertion) {
    return context.seen.insert(assertion).second;
  }

  template <Sink<Assertion> Out>
  void Initialize(Out& out) const {
    const auto start = [&](uint32_t term) {
      out.Derive(Equal(term, term), Rule::kReflexivity, AxiomId());
    };
    for (uint32_t term = 0; term < script_.terms.size(); ++term) {
      if (!parents_[term].empty() || !distinctions_[term].empty()) start(term);
    }
    for (const auto& [words, terms] : script_.questions) start(terms.first);
  }

  template <Sink<Assertion> Out>
  void Apply(Context& context, const Assertion& assertion, Out& out) const {
    if (assertion.form == Form::kEqual) {
      ApplyEquality(context, assertion, out);
    } else if (assertion.form == Form::kArguments) {
      ApplyCongruence(context, assertion.home, assertion.other, out);
    } else if (assertion.form == Form::kCongruent) {
      context.congruent.push_back(assertion.other);
      for (const uint32_t origin : context.origins) {
        ApplyTransitivity(origin, assertion.home, assertion.other, out);
      }
    }
  }

 private:
  enum class Rule : uint8_t { kReflexivity, kEquality, kCongruence, kTransitivity, kDisequality };

  struct Edge {
    uint32_t target;
    AxiomId axiom;
  };
  // A term as an argument: the function and the position, then the application. Or in a
  // disequality: the constraint, then the position.
  struct Use {
    std::pair<uint32_t, uint32_t> key;
    uint32_t value;

    friend auto operator<=>(const Use&, const Use&) = default;
  };

  static Assertion Equal(uint32_t origin, uint32_t term) { return {Form::kEqual, term, origin}; }

  Rows<Use> ByTerm(std::vector<std::pair<uint32_t, Use>> uses) const {
    std::ranges::sort(uses);
    return Rows<Use>::Group(script_.terms.size(), [&](auto put) {
      for (const auto& [term, use] : uses) put(term, use);
    });
  }

  // Visits each pair of uses with one key.
  void Join(std::span<const Use> left, std::span<const Use> right, auto visit) const {
    for (const Use& a : left) {
      cancellation_.ThrowIfCancelled();
      for (const Use& b : std::ranges::equal_range(right, a.key, {}, &Use::key)) visit(a, b);
    }
  }

  //  s = t    t = u ∈ O        s = t    s ≠ t ∈ O
  //  ──────────────────        ──────────────────
  //        s = u                       ⊥
  template <typename Out>
  void ApplyEquality(Context& context, const Assertion& premise, Out& out) const {
    const uint32_t origin = premise.other;
    const uint32_t term = premise.home;
    context.origins.push_back(origin);
    for (const auto [target, axiom] : edges_[term]) {
      if (target != origin) out.Derive(Equal(origin, target), Rule::kEquality, axiom, premise);
    }
    for (const uint32_t target : context.congruent) ApplyTransitivity(origin, term, target, out);
    Join(distinctions_[origin], distinctions_[term], [&](const Use& a, const Use& b) {
      if (a.value >= b.value) return;
      out.Derive({Form::kClash}, Rule::kDisequality, script_.constraints[a.key.first].axiom,
                 premise);
    });
    if (origin == term) return;
    Join(parents_[term], parents_[origin], [&](const Use& a, const Use& b) {
      out.Notify({Form::kArguments, a.value, b.value, a.key.second});
    });
  }

  //  s = t    t ≅ u
  //  ──────────────
  //      s = u
  template <typename Out>
  void ApplyTransitivity(uint32_t origin, uint32_t term, uint32_t target, Out& out) const {
    if (target == origin) return;
    out.Derive(Equal(origin, target), Rule::kTransitivity, AxiomId(), Equal(origin, term),
               Assertion{Form::kCongruent, term, target});
  }

  //    s₁ = t₁  …  sₙ = tₙ
  //  ───────────────────────
  //  f(s₁ … sₙ) ≅ f(t₁ … tₙ)
  template <typename Out>
  void ApplyCongruence(Context& context, uint32_t term, uint32_t other, Out& out) const {
    // Edges to and from the least of some congruent terms connect them as well as all pairs do.
    if (!Out::kRecording && other >= std::min(term, context.least_congruent)) return;
    const std::vector<uint32_t>& mine = script_.terms[term].arguments;
    const std::vector<uint32_t>& theirs = script_.terms[other].arguments;
    std::vector<Assertion> premises;
    for (uint32_t at = 0; at < mine.size(); ++at) {
      if (mine[at] == theirs[at]) continue;
      if (!context.seen.contains({Form::kArguments, term, other, at})) return;
      premises.push_back(Equal(mine[at], theirs[at]));
    }
    out.DeriveFrom({Form::kCongruent, term, other}, Rule::kCongruence, {}, premises);
    if constexpr (!Out::kRecording) {
      context.least_congruent = other;
      out.Notify({Form::kCongruent, other, term});
    }
  }

  const Script script_;
  const Cancellation cancellation_;
  Rows<Edge> edges_;
  Rows<Use> parents_;
  Rows<Use> distinctions_;
};

}  // namespace

Solver MakeSolver() { return SolverFor<Congruence>(); }

}  // namespace elsat::congruence
