// Finds what is allowed in a rule file, but hardly meant.

#include <absl/container/flat_hash_set.h>

#include <algorithm>
#include <array>
#include <tuple>

#include "elsat/ontology/io/scanner.h"
#include "elsat/rules/calculi/rule_file/numbers.h"
#include "elsat/rules/calculi/rule_file/program.h"

namespace elsat::rule_file {
namespace {

void CheckNames(const Rule& rule, std::vector<Warning>& warnings) {
  for (const Pattern& pattern : rule.patterns) {
    const Location place{rule.place.file, pattern.line};
    const bool variable = pattern.shape == Pattern::Shape::kVariable;
    const bool lone = variable && !pattern.repeated && pattern.name[0] != '_';
    if (pattern.glued && pattern.name != "-" && (lone || !variable)) {
      warnings.push_back({place, Excerpt(pattern.name) +
                                     " is one name here; for arithmetic, put spaces around the "
                                     "operator"});
    } else if (lone) {
      warnings.push_back({place, "the variable " + pattern.name + " occurs only once in the rule " +
                                     Excerpt(rule.name) + "; if that is meant, write _" +
                                     pattern.name});
    }
  }
}

// Whether the comparisons put a term below itself, or make one of two that must differ.
bool ComparisonsContradict(const Rule& rule) {
  if (rule.comparisons.empty()) return false;
  using Is = Comparison::Is;
  const size_t count = rule.patterns.size();
  std::array<Slots, kMaxSlots> at_most = {};
  std::array<Slots, kMaxSlots> equal = {};
  std::vector<Comparison> all = rule.comparisons;
  for (Slot a = 0; a < count; ++a) {
    at_most[a] = equal[a] = Only(a);
    for (Slot b = 0; b < count; ++b) {
      if (a == b || !rule.Is(a, Pattern::Shape::kConstant)) continue;
      if (!rule.Is(b, Pattern::Shape::kConstant)) continue;
      const auto order = Order(rule.patterns[a].name, rule.patterns[b].name);
      all.push_back({order && std::is_lt(*order) ? Is::kLess : Is::kDifferent, a, b});
    }
  }
  for (const auto [is, a, b] : all) {
    if (is != Is::kDifferent) at_most[a] |= Only(b);
    if (is != Is::kEqual) continue;
    at_most[b] |= Only(a);
    equal[a] |= Only(b);
    equal[b] |= Only(a);
  }
  for (Slot via = 0; via < count; ++via) {
    for (Slot a = 0; a < count; ++a) {
      if (Has(at_most[a], via)) at_most[a] |= at_most[via];
      if (Has(equal[a], via)) equal[a] |= equal[via];
    }
  }
  return std::ranges::any_of(all, [&](const Comparison& one) {
    return one.is == Is::kLess ? Has(at_most[one.right], one.left)
                               : one.is == Is::kDifferent && Has(equal[one.left], one.right);
  });
}

// The constants and functors that conclusions have at each position.
class Conclusions {
 public:
  explicit Conclusions(const Program& program) : any_(program.predicates.size()) {
    for (const Rule& rule : program.rules) {
      for (const Atom& head : rule.heads) {
        any_[head.predicate] = true;
        for (size_t at = 0; at < head.arguments.size(); ++at) {
          symbols_.insert({head.predicate, at, SymbolOf(rule.patterns[head.arguments[at]])});
        }
      }
    }
  }

  bool Has(uint32_t predicate) const { return any_[predicate]; }

  // A part of a premise that no conclusion has in its place, or null.
  const Pattern* Unmatched(const Rule& rule, const Atom& premise) const {
    for (size_t at = 0; at < premise.arguments.size(); ++at) {
      const Pattern& pattern = rule.patterns[premise.arguments[at]];
      const auto has = [&](std::string symbol) {
        return symbols_.contains({premise.predicate, at, std::move(symbol)});
      };
      if (!SymbolOf(pattern).empty() && !has("") && !has(SymbolOf(pattern))) return &pattern;
    }
    return nullptr;
  }

 private:
  // Empty for what could be anything. An entity of OWL has two spellings.
  static std::string SymbolOf(const Pattern& pattern) {
    if (pattern.shape == Pattern::Shape::kCompound) return '(' + pattern.name;
    const bool sure =
        pattern.shape == Pattern::Shape::kConstant && !pattern.name.starts_with("owl:");
    return sure ? ' ' + pattern.name : "";
  }

  std::vector<bool> any_;
  absl::flat_hash_set<std::tuple<uint32_t, size_t, std::string>> symbols_;
};

// Why each rule cannot fire, by itself; empty if it can.
std::string OwnObstacle(const Program& program, const Rule& rule, const Conclusions& conclusions) {
  if (ComparisonsContradict(rule)) return "its comparisons cannot all hold";
  for (const Atom& atom : rule.body) {
    if (!program.IsAssertion(atom) || !conclusions.Has(atom.predicate)) continue;
    if (const Pattern* const part = conclusions.Unmatched(rule, atom)) {
      return "no rule concludes " + Excerpt(program.predicates[atom.predicate].name) + " with " +
             Excerpt(part->name) + " in that place";
    }
  }
  return "";
}

// The predicates that the rules without an obstacle can derive, if each kind of axiom is stated.
std::vector<bool> Derivable(const Program& program, std::span<const std::string> obstacles) {
  std::vector<bool> derivable(program.predicates.size());
  std::vector<std::vector<size_t>> users(derivable.size());
  std::vector<size_t> waiting(program.rules.size());
  std::vector<size_t> ready;
  for (size_t at = 0; at < waiting.size(); ++at) {
    if (!obstacles[at].empty()) continue;
    for (const Atom& atom : program.rules[at].body) {
      if (!program.IsAssertion(atom)) continue;
      users[atom.predicate].push_back(at);
      ++waiting[at];
    }
    if (waiting[at] == 0) ready.push_back(at);
  }
  for (size_t next = 0; next < ready.size(); ++next) {
    for (const Atom& head : program.rules[ready[next]].heads) {
      derivable[head.predicate] = true;
      for (const size_t user : std::exchange(users[head.predicate], {})) {
        if (--waiting[user] == 0) ready.push_back(user);
      }
    }
  }
  return derivable;
}

}  // namespace

Warning NeverFires(const Rule& rule, const std::string& reason) {
  return {rule.place, "the rule " + Excerpt(rule.name) + " can never fire: " + reason};
}

std::vector<Warning> FindSlips(const Program& program) {
  constexpr size_t kMostShown = 100;
  std::vector<Warning> warnings;
  const Conclusions conclusions(program);
  for (uint32_t at = kAwaited + 1; at < program.predicates.size(); ++at) {
    const Predicate& predicate = program.predicates[at];
    if (predicate.source != Predicate::Source::kAssertion || conclusions.Has(at)) continue;
    warnings.push_back(
        {predicate.place, "no rule derives " + Excerpt(predicate.name) +
                              "; if the input states it, declare it under \"axioms\""});
  }
  std::vector<std::string> obstacles;
  for (const Rule& rule : program.rules)
    obstacles.push_back(OwnObstacle(program, rule, conclusions));
  const std::vector<bool> derivable = Derivable(program, obstacles);
  for (size_t at = 0; at < obstacles.size() && warnings.size() <= kMostShown; ++at) {
    const Rule& rule = program.rules[at];
    CheckNames(rule, warnings);
    for (const Atom& atom : rule.body) {
      if (!obstacles[at].empty() || !program.IsAssertion(atom) || derivable[atom.predicate])
        continue;
      obstacles[at] = "nothing can derive " + Excerpt(program.predicates[atom.predicate].name);
    }
    if (!obstacles[at].empty()) warnings.push_back(NeverFires(rule, obstacles[at]));
  }
  if (warnings.size() > kMostShown) {
    warnings.resize(kMostShown + 1);
    warnings.back().message = "there are more slips, from here on";
  }
  std::ranges::stable_sort(warnings, {}, [](const Warning& one) { return one.location.line; });
  return warnings;
}

}  // namespace elsat::rule_file
