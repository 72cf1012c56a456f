#include "elsat/reasoner/theory.h"

#include "elsat/reasoner/explain/explainer.h"

namespace elsat {

struct Theory::State {
  State(const LogicEntry& logic, std::vector<Source> files, TheoryOptions options)
      : sources(std::move(files)),
        reasoner(ontology, {.logic = logic.name,
                            .threads = options.threads,
                            .cancellation = std::move(options.cancellation),
                            .make_logic = FactoryOf(logic),
                            .sources = sources,
                            .warn = std::move(options.warn)}) {}

  TermId Word(const std::string& text) { return ontology.terms().Leaf(Kind::kText, text); }
  Inclusion Goal(const Words& words) { return {Word(words.first), Word(words.second)}; }
  void Ask(std::span<const Words> questions) {
    goals.clear();
    for (const Words& question : questions) goals.push_back(Goal(question));
  }
  // Keeps the statistics up to date after some work.
  auto Counted(auto result) {
    statistics = reasoner.statistics();
    return result;
  }

  const std::vector<Source> sources;
  Ontology ontology;
  const Names names{ontology};
  Reasoner reasoner;
  Explainer explainer{reasoner, names};
  std::vector<Inclusion> goals;
  SaturationStatistics statistics;
};

// NOLINTNEXTLINE(*-value-param): the signature is released
Theory::Theory(LogicEntry logic, std::vector<Source> sources, TheoryOptions options) {
  if (!logic.solve) throw Error(logic.name + " is no rule system with a syntax of its own");
  if (options.warn) std::ranges::for_each(logic.warnings, options.warn);
  state_ = std::make_shared<State>(logic, std::move(sources), std::move(options));
}

bool Theory::IsConsistent() { return state_->Counted(state_->reasoner.IsConsistent()); }

bool Theory::Holds(const Words& question) {
  return state_->Counted(state_->reasoner.Entails(state_->Goal(question)));
}

Listing Theory::List(const std::string& predicate) {
  return state_->reasoner.logic().List(predicate);
}

Derivations Theory::DeriveSteps(std::span<const Words> questions) {
  state_->Ask(questions);
  return state_->Counted(state_->reasoner.logic().RecordSteps(state_->goals).value());
}

Derivations Theory::Derive(std::span<const Words> questions) {
  state_->Ask(questions);
  Reasoner& reasoner = state_->reasoner;
  return state_->Counted(questions.empty() ? reasoner.DeriveClash()
                                           : reasoner.Derive(state_->goals));
}

Explanation Theory::Explain(const Derivations& all, size_t goal, ExplainOptions options) const {
  options.cancellation = state_->reasoner.options().cancellation;
  std::optional<Question> question;
  if (!state_->goals.empty()) question = state_->explainer.Spell(state_->goals.at(goal));
  return elsat::Explain(question, DerivationsOfGoal(all, goal), describer(), options);
}

AxiomDescriber Theory::describer() const { return state_->explainer.describer(); }

Weighing Theory::WeighingBy(WeightKind kind, const std::string& property) const {
  return state_->explainer.WeighingBy(kind, property.empty() ? TermId() : state_->Word(property));
}

const SaturationStatistics& Theory::statistics() const { return state_->statistics; }

}  // namespace elsat
