#include "elsat/rules/search/folp/folp.h"

#include <absl/strings/ascii.h>

#include <functional>
#include <map>

#include "elsat/base/check.h"
#include "elsat/rules/search/folp/automaton.h"
#include "elsat/rules/search/folp/hybrid.h"
#include "elsat/rules/search/folp/search/emptiness.h"

namespace elsat::folp {
namespace {

class ProgramLogic final : public Logic {
 public:
  explicit ProgramLogic(const LogicInput& input) : input_(input), reader_(input.cancellation) {
    Reader::Rename rename;
    if (!input.ontology.documents().empty()) {
      rename = std::bind_front(&Hybrid::Rename, &hybrid_.emplace(input));
      if (const auto warning = hybrid_->WarnOfUniqueNames()) Warn(*warning);
    }
    for (const Source& source : input.sources) {
      source.RequireUtf8();
      reader_.Read(source.text(), source.name(), rename);
    }
    if (!input.sources.empty() && program().rules.empty()) {
      const Location last{input.sources.back().name()};
      Warn({last, "there are no rules"});
    }
    if (hybrid_) hybrid_->Translate(reader_);
  }

  Abilities abilities() const override { return kAbilities; }
  // What it does not cover, it refuses.
  std::vector<Gap> Gaps() override { return {}; }
  std::vector<Gap> GapsOf(TermId, Polarity) override { return {}; }
  SaturationStatistics statistics() const override { return {}; }

  bool IsConsistent() override { return AnswerFor(kThing).has_value(); }

  std::vector<bool> Entails(std::span<const Inclusion> inclusions) override {
    std::vector<bool> verdicts;
    for (const auto [sub, super] : inclusions) {
      ELSAT_CHECK(super == kNothing);
      verdicts.push_back(!AnswerFor(sub));
    }
    return verdicts;
  }

  Witness WitnessOf(TermId expression, const Names&) override {
    return folp::WitnessOf(AnswerFor(expression).value(), program(), Resolve(expression));
  }

  const EnrichedAutomaton& AcceptorOf(TermId expression) override {
    return automata_.try_emplace(expression, program(), Resolve(expression), input_.cancellation)
        .first->second.automaton();
  }

  std::vector<WrittenAxiom> Translation() override {
    std::vector<WrittenAxiom> rules;
    for (const Rule& rule : program().rules) rules.push_back({rule.text, {{rule.place}}});
    return rules;
  }

 private:
  const Program& program() { return reader_.program(); }

  void Warn(const Warning& warning) const {
    if (input_.warn) input_.warn(warning);
  }

  const std::optional<AnswerSet>& AnswerFor(TermId expression) {
    if (const auto known = answers_.find(expression); known != answers_.end()) return known->second;
    std::optional<AnswerSet> answer =
        FindAnswerSet(program(), Resolve(expression), input_.cancellation);
    const auto automaton = automata_.find(expression);
    if (answer && input_.detail && automaton != automata_.end()) {
      if (const auto forest = automaton->second.ForestOf(*answer)) {
        const bool accepted = Accepts(automaton->second.automaton(), *forest, input_.cancellation);
        input_.detail(std::string("the automaton ") + (accepted ? "accepts" : "rejects") +
                      " the forest of the witness");
      }
    }
    return answers_[expression] = std::move(answer);
  }

  // None for owl:Thing.
  Predicate Resolve(TermId expression) {
    if (expression == kThing) return {};
    std::string name(input_.ontology.terms().text(expression));
    if (hybrid_ && !name.empty()) {
      if (name[0] == ':') name.erase(0, 1);
      name[0] = absl::ascii_tolower(name[0]);
      name = hybrid_->Rename(name, Arity::kUnary, {});
    }
    if (const Predicate found = reader_.Find(name, Arity::kUnary)) return found;
    constexpr size_t kMostListed = 12;
    std::string known;
    size_t count = 0;
    for (const Program::PredicateInfo& info : reader_.program().predicates) {
      if (info.binary || info.auxiliary || ++count > kMostListed) continue;
      known += (count == 1 ? "; there are " : ", ") + info.name;
    }
    throw Error("the program has no unary predicate \"" + name + '"' + known +
                (count > kMostListed ? " and more" : ""));
  }

  const LogicInput input_;
  std::optional<Hybrid> hybrid_;
  Reader reader_;
  std::map<TermId, std::optional<AnswerSet>> answers_;
  std::map<TermId, ProgramAutomaton> automata_;
};

}  // namespace

std::unique_ptr<Logic> MakeLogic(const LogicInput& input) {
  return std::make_unique<ProgramLogic>(input);
}

}  // namespace elsat::folp
