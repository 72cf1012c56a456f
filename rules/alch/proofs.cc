#include "elsat/rules/alch/proofs.h"

#include <absl/strings/str_join.h>

#include <atomic>
#include <map>
#include <string>

#include "elsat/engine/tracer.h"
#include "elsat/ontology/names.h"
#include "elsat/rules/alch/calculus.h"

namespace elsat::alch {
namespace {

// In the order of Rule.
std::vector<RuleInfo> RuleInfos() {
  return {
      {"start", "a class is under each of its conjuncts", /*bookkeeping=*/true},
      {"axiom", "an axiom says so"},
      {"connective", "by the meaning of and, or, not and only"},
      {"universal", "a related thing meets each universal restriction"},
      {"range", "a related thing is in the range of the property"},
      {"lemma", "this holds of whatever has such a relation", /*bookkeeping=*/true},
      {"empty filler", "nothing is related to a class that cannot have an instance"},
      {"existential", "what is related to a class is related to its superclasses"},
      {"cases", "the related thing is either in that class or not"},
      {"subproperty", "an axiom puts the property under another"},
      {"goal", "there can be no counterexample"},
      {"inconsistency", "everything follows from a contradiction"},
  };
}

// Counts what can multiply. A recording derives the same assertions in any order, so whether the
// budget suffices does not depend on the threads.
class Budgeted : public Calculus {
 public:
  struct Spent {};

  Budgeted(const Index& index, size_t budget) : Calculus(index), budget_(budget) {}

  bool Add(Context& context, const Assertion& assertion) const {
    if (!Calculus::Add(context, assertion)) return false;
    const bool counts = assertion.form == Form::kClause ? assertion.parts.size() > 1
                                                        : assertion.form == Form::kPredecessor &&
                                                              assertion.home->literals.size() > 1;
    if (counts && spent_.fetch_add(1, std::memory_order_relaxed) >= budget_) throw Spent();
    return true;
  }

 private:
  const size_t budget_;
  mutable std::atomic<size_t> spent_ = 0;
};

class Describer {
 public:
  Describer(const Ontology& ontology, std::shared_ptr<const Index> index)
      : terms_(ontology.terms()), names_(ontology), index_(std::move(index)) {}

  std::string Describe(Inclusion inclusion) const {
    const bool individual = Fits(terms_.kind(inclusion.sub), Sort::kIndividual);
    return names_.Render(inclusion.sub) + (individual ? " Type " : " SubClassOf ") +
           names_.Render(inclusion.super);
  }

  std::string Describe(const Assertion& assertion) const {
    switch (assertion.form) {
      case Assertion::Form::kSubRole:
        return Name(assertion.parts[0].role()) + " SubPropertyOf " + Name(assertion.pivot().role());
      case Assertion::Form::kLemma:
        return Spell(assertion.pivot()).text + " SubClassOf " + Union(assertion.rest()).text;
      default:
        return Spell(*assertion.home).text + " SubClassOf " + Union(assertion.parts).text;
    }
  }

 private:
  struct Phrase {
    std::string text;
    bool atomic = false;

    std::string Operand() const { return atomic ? text : '(' + text + ')'; }
    friend auto operator<=>(const Phrase&, const Phrase&) = default;
  };

  static Phrase Join(const std::vector<Phrase>& phrases, const char* word, const char* unit) {
    if (phrases.size() < 2) return phrases.empty() ? Phrase{unit, true} : phrases[0];
    const auto spell = [](std::string* out, const Phrase& one) { *out += one.Operand(); };
    return {absl::StrJoin(phrases, word, spell)};
  }

  std::string Name(RoleId role) const {
    return names_.Render(index_->form().roles()[role.index()].term);
  }

  Phrase Spell(Literal literal) const {
    if (literal.negated) return {"not " + Spell(Literal{literal.atom}).Operand()};
    const Meaning& meaning = index_->meaning(literal.atom);
    switch (meaning.shape) {
      case Meaning::Shape::kTerm: {
        const Kind kind = terms_.kind(meaning.term);
        const std::string text = names_.Render(meaning.term);
        return Fits(kind, Sort::kIndividual) ? Phrase{'{' + text + '}', true}
                                             : Phrase{text, IsLeaf(kind)};
      }
      case Meaning::Shape::kEither:
        return Join({Spell(meaning.filler), Spell(Literal{meaning.other})}, " or ", "");
      case Meaning::Shape::kOnly:
        return {Name(meaning.role) + " only " + Spell(meaning.filler).Operand()};
      default:
        return {Name(meaning.role) + " some " + Spell(meaning.filler).Operand()};
    }
  }

  Phrase Spell(const Core& core) const {
    std::vector<Phrase> phrases;
    for (const bool negated : {false, true}) {
      for (const Literal literal : core.literals) {
        if (literal.negated == negated) phrases.push_back(Spell(literal));
      }
    }
    return Join(phrases, " and ", "owl:Thing");
  }

  Phrase Spell(const Disjunct& disjunct) const {
    if (!disjunct.is_link()) return Spell(Literal{disjunct.atom()});
    return {Name(disjunct.role()) + " some " + Spell(*disjunct.filler).Operand()};
  }

  Phrase Union(std::span<const Disjunct> disjuncts) const {
    std::vector<Phrase> phrases;
    for (const Disjunct& disjunct : disjuncts) phrases.push_back(Spell(disjunct));
    // A step that only turns a concluded expression into an awaited one then reads as no step.
    SortUnique(phrases);
    return Join(phrases, " or ", "owl:Nothing");
  }

  const Terms& terms_;
  const Names names_;
  const std::shared_ptr<const Index> index_;
};

}  // namespace

std::optional<Derivations> Prove(const LogicInput& input, const std::shared_ptr<const Index>& index,
                                 std::span<const Goal> goals, std::span<const Core* const> roots,
                                 size_t budget) {
  const Budgeted calculus(*index, budget);
  Tracer<Budgeted> tracer(calculus, input.workers, input.cancellation);
  const auto way = [&](const Core* core, Rule rule) {
    tracer.saturation().Demand(core->id);
    return Tracer<Budgeted>::Way{Emptiness(core), RuleId(static_cast<size_t>(rule))};
  };
  std::vector<Tracer<Budgeted>::Goal> ways(goals.size());
  for (size_t at = 0; at < goals.size(); ++at) {
    const Core* const own = goals[at].counterexample;
    if (own != nullptr) ways[at].push_back(way(own, Rule::kGoal));
    for (const Core* const root : roots) {
      if (root != own) ways[at].push_back(way(root, Rule::kInconsistency));
    }
  }
  try {
    tracer.saturation().Run();
  } catch (const Budgeted::Spent&) {
    return std::nullopt;
  }
  const auto trace = std::make_shared<Trace<Assertion>>();
  tracer.AddGoals(ways, *trace);

  Derivations derivations{trace->builder.Build(), RuleInfos()};
  std::map<StateId, Inclusion> asked;
  for (size_t at = 0; at < goals.size(); ++at) {
    asked[derivations.automaton.initial()[at]] = goals[at].inclusion;
  }
  const auto describer = std::make_shared<Describer>(input.ontology, index);
  derivations.describe = [trace, describer, asked](StateId state) {
    const std::optional<Assertion>& assertion = trace->assertions.at(state.index());
    return assertion ? describer->Describe(*assertion) : describer->Describe(asked.at(state));
  };
  return derivations;
}

}  // namespace elsat::alch
