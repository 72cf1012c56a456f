#include "elsat/reasoner/theory.h"

#include <utility>

namespace elsat {
namespace {

std::vector<Note> NotesOn(const WrittenAxiom::Statement& statement, const std::string& property) {
  if (property.empty()) return {{statement.place.file}};
  std::vector<Note> notes;
  for (const auto& [name, value] : statement.annotations) {
    if (name == property) notes.push_back({value, statement.place});
  }
  return notes;
}

}  // namespace

Theory::Theory(LogicEntry logic, std::vector<Source> sources, TheoryOptions options)
    : logic_(std::move(logic)),
      sources_(std::move(sources)),
      options_(std::move(options)),
      workers_(options_.threads) {
  if (!logic_.solve) throw Error(logic_.name + " is no rule system with a syntax of its own");
}

Solution Theory::Solve(Job::Aim aim, std::span<const Words> questions) {
  Solution solution = logic_.solve({aim, workers_, options_.cancellation, sources_, questions});
  if (const auto warn = std::exchange(options_.warn, nullptr)) {
    std::ranges::for_each(solution.warnings, warn);
  }
  statistics_ += solution.statistics;
  return solution;
}

bool Theory::IsConsistent() { return !Solve(Job::Aim::kDecide, {}).clash; }

bool Theory::Holds(const Words& question) {
  return Solve(Job::Aim::kDecide, {&question, 1}).holds.at(0);
}

Derivations Theory::Derive(std::span<const Words> questions) {
  Solution solution = Solve(Job::Aim::kDerive, questions);
  axioms_ = std::move(solution.axioms);
  questions_.clear();
  for (size_t at = 0; at < questions.size(); ++at) {
    questions_.push_back({{questions[at].first}, {questions[at].second}, solution.claims.at(at)});
  }
  return std::move(solution.derivations);
}

Explanation Theory::Explain(const Derivations& all, size_t goal, ExplainOptions options) const {
  options.cancellation = options_.cancellation;
  return elsat::Explain(questions_.empty() ? std::nullopt : std::optional(questions_.at(goal)),
                        DerivationsOfGoal(all, goal), describer(), options);
}

AxiomDescriber Theory::describer() const {
  return [this](AxiomId id) {
    const WrittenAxiom& axiom = axioms_.at(id.index());
    AxiomText described{axiom.text};
    for (const auto& statement : axiom.statements) described.places.push_back(statement.place);
    return described;
  };
}

Weighing Theory::WeighingBy(WeightKind kind, const std::string& property) const {
  const bool numbers = kind == WeightKind::kFuzzy || kind == WeightKind::kProbability;
  if (property.empty() && kind != WeightKind::kSources) {
    throw Error("weighing by " + std::string(NameOf(kind)) + " needs an annotation");
  }
  bool used = property.empty();
  for (const WrittenAxiom& axiom : axioms_) {
    for (const auto& statement : axiom.statements) {
      const std::vector<Note> notes = NotesOn(statement, property);
      used |= !notes.empty();
      if (numbers) std::ranges::for_each(notes, ParseDegree);
    }
  }
  if (!used) throw Error("no axiom has the annotation \"" + property + '"');
  return {kind, [this, property](AxiomId id) {
            return NotesOfAlternatives(axioms_.at(id.index()).statements,
                                       [&](const auto& one) { return NotesOn(one, property); });
          }};
}

}  // namespace elsat
