// The one way into diagnosis. It gathers evidence, blames the likeliest axioms, and reasons again
// without them. What still fails leads to more evidence, until nothing does.
#include "elsat/reasoner/diagnose/diagnosis.h"

#include <absl/container/flat_hash_map.h>

#include <algorithm>
#include <map>
#include <numeric>

#include "elsat/base/check.h"
#include "elsat/ontology/write.h"
#include "elsat/reasoner/diagnose/baseline.h"
#include "elsat/reasoner/diagnose/consequences.h"
#include "elsat/reasoner/diagnose/culprits.h"
#include "elsat/reasoner/diagnose/evidence.h"
#include "elsat/reasoner/diagnose/plausibility.h"
#include "elsat/reasoner/diagnose/roots.h"
#include "elsat/reasoner/explain/explainer.h"
#include "elsat/reasoner/explain/near_miss.h"

namespace elsat {
namespace {

// From a sample, each round and each suspect costs reasoning again.
constexpr size_t kMostRounds = 8;
constexpr size_t kSuspectsWanted = 3;
constexpr size_t kMostGlances = 16;  // which reason with a few thousand axioms only
constexpr size_t kExamples = 5;
constexpr size_t kLittleEffort = kEffortForFaults / 25;

// Some symptoms, and the part of the evidence that has them as its goals.
struct Traced {
  SymptomSet symptoms;
  TreeAutomaton automaton;
};

class Inquiry {
 public:
  Inquiry(Explainer& explainer, Reasoner& reasoner, const Names& names,
          std::vector<Symptom> symptoms, const DiagnoseOptions& options)
      : explainer_(explainer),
        reasoner_(reasoner),
        input_(reasoner.input()),
        names_(names),
        options_(options),
        symptoms_(std::move(symptoms)),
        all_(symptoms_.size()),
        usage_(input_, symptoms_),
        evidence_(reasoner, explainer.subsets(), usage_, symptoms_,
                  options.all_roots || !options.cures) {
    std::iota(all_.begin(), all_.end(), 0);
    options_.explain.cancellation = input_.cancellation;
  }

  Diagnosis Run() && {
    result_.blame = {.failures = all_.size(), .sampled = !evidence_.whole()};
    SetApartTheTrusted();
    if (options_.cures) FindSuspects();
    FindEquivalenceCauses();
    FindRoots();
    DescribeAxioms(explainer_.describer(), result_);
    return std::move(result_);
  }

 private:
  bool IsTrusted(AxiomId axiom) const {
    return std::ranges::binary_search(options_.explain.trusted, axiom);
  }

  SymptomSet PresentIn(const AxiomSet& axioms, const SymptomSet& some) {
    return Present(symptoms_, some,
                   [&](auto goals) { return explainer_.subsets().Entails(axioms, goals); });
  }

  // Those that can be cured, and are not by removing these axioms.
  const SymptomSet& RemainingWithout(AxiomSet removed) {
    std::ranges::sort(removed);
    const auto [entry, fresh] = remaining_.try_emplace(removed);
    if (fresh) entry->second = PresentIn(Minus(input_.axioms, removed), curable_);
    return entry->second;
  }

  Traced TracedAmong(const SymptomSet& some) const {
    Traced traced;
    std::vector<StateId> states;
    for (const uint32_t at : some) {
      if (!evidence_.automaton().initial()[at]) continue;
      traced.symptoms.push_back(at);
      states.push_back(evidence_.automaton().initial()[at]);
    }
    traced.automaton = Restrict(evidence_.automaton(), states).automaton;
    return traced;
  }

  Subject SubjectOf(TermId term) const {
    Subject subject = elsat::SubjectOf(term, input_.ontology, names_);
    subject.property = input_.ontology.terms().kind(term) == Kind::kObjectProperty;
    return subject;
  }

  Failure FailureOf(uint32_t at) const {
    const Symptom& symptom = symptoms_[at];
    Failure failure{symptom.kind};
    if (symptom.kind != Failure::Kind::kInconsistent)
      failure.subjects = {SubjectOf(symptom.subject)};
    if (symptom.kind == Failure::Kind::kEquivalent)
      failure.subjects.push_back(SubjectOf(symptom.goals[0].super));
    return failure;
  }

  TreeAutomaton RunsOf(uint32_t symptom) const { return TracedAmong({symptom}).automaton; }

  void SetApartTheTrusted() {
    AxiomSet& trusted = options_.explain.trusted;
    // What the shared axioms alone cause, the baseline has too.
    SymptomSet doubtful = trusted.empty() ? SymptomSet() : all_;
    SymptomSet old;
    if (options_.baseline != nullptr) {
      Inheritance shared = CompareWith(*options_.baseline, reasoner_, symptoms_);
      trusted.insert(trusted.end(), shared.axioms.begin(), shared.axioms.end());
      old = std::move(shared.symptoms);
      if (doubtful.empty()) doubtful = old;
    }
    SortUnique(trusted);
    const AxiomSet others = Minus(input_.axioms, trusted);
    const SymptomSet incurable = PresentIn(Minus(input_.axioms, others), doubtful);
    curable_ = Minus<uint32_t>(all_, incurable);
    for (const uint32_t at : old) result_.blame.old.push_back(FailureOf(at));
    for (const uint32_t at : Minus<uint32_t>(incurable, old))
      result_.blame.trusted.push_back(FailureOf(at));
    if (evidence_.whole()) return;
    evidence_.Extend(curable_, {});
    evidence_.Extend(incurable, others);
  }

  Culprits Accuse(const Traced& traced, Plausibility& plausibility) const {
    std::vector<bool> roots;
    for (const Faults::Goal& goal : FindFaults(traced.automaton, input_.cancellation, 0).goals) {
      roots.push_back(goal.root);
    }
    const auto text = [&](AxiomId axiom) {
      return ToFunctional(input_.ontology.terms(), input_.ontology.term(axiom));
    };
    return FindCulprits(
        Granting(traced.automaton, [&](AxiomId axiom) { return IsTrusted(axiom); }), roots,
        [&](AxiomId axiom) { return plausibility.CostOfBlaming(axiom); },
        [&](AxiomId a, AxiomId b) { return text(a) < text(b); }, input_.cancellation);
  }

  void FindSuspects() {
    Plausibility plausibility(input_, usage_);
    Traced traced;
    Culprits culprits;
    AxiomSet cure;
    for (size_t round = 1;; ++round) {
      traced = TracedAmong(curable_);
      culprits = Accuse(traced, plausibility);
      SortUnique(cure = culprits.chosen);
      const SymptomSet& remaining = RemainingWithout(cure);
      if ((round == kMostRounds && !evidence_.whole()) || !evidence_.Extend(remaining, cure)) break;
    }
    Blame& blame = result_.blame;
    blame.uncured = RemainingWithout(cure).size() + all_.size() - curable_.size();
    blame.cure_size = cure.size();
    result_.cure = {cure, blame.uncured == 0};

    if (!evidence_.whole()) OrderByAllCures(culprits);
    size_t tests = 0;
    size_t glances = 0;
    for (Suspect suspect : culprits.suspects) {
      const size_t listed = result_.suspects.size();
      const bool chosen = blame.mistakes == listed && listed < culprits.chosen.size() &&
                          suspect.axiom == culprits.chosen[listed];
      if (!evidence_.whole()) {
        if (!chosen &&
            (listed >= kSuspectsWanted || tests == kSuspectsWanted || ++glances > kMostGlances))
          break;
        if (!chosen && evidence_.Outlive(traced.symptoms, suspect.axiom)) continue;
        tests += chosen ? 0 : 1;
        suspect.cures = CuresOf(suspect.axiom);
        if (!chosen && suspect.cures == 0) continue;
      }
      result_.suspects.push_back(suspect);
      blame.mistakes += chosen ? 1 : 0;
      if (listed < kExamples)
        blame.examples.push_back(ExampleFor(suspect.axiom, chosen ? cure : AxiomSet(), traced));
    }
  }

  size_t CuresOf(AxiomId axiom) { return curable_.size() - RemainingWithout({axiom}).size(); }

  // The mistakes are in the order of what they cure in the sample, which may be a very different
  // one.
  void OrderByAllCures(Culprits& culprits) {
    const auto [suspects_end, chosen_end] =
        std::ranges::mismatch(culprits.suspects, culprits.chosen, {}, &Suspect::axiom);
    const auto cures = [&](AxiomId axiom) { return CuresOf(axiom); };
    std::ranges::stable_sort(culprits.chosen.begin(), chosen_end, std::greater(), cures);
    std::ranges::stable_sort(culprits.suspects.begin(), suspects_end, std::greater(),
                             [&](const Suspect& one) { return cures(one.axiom); });
  }

  // The failure with the shortest proof that needs the suspect, once the rest of the cure is gone.
  Failure ExampleFor(AxiomId suspect, const AxiomSet& cure, const Traced& traced) const {
    const auto present = [&](AxiomId axiom) {
      return axiom == suspect || !std::ranges::binary_search(cure, axiom);
    };
    const auto needed = NeededAxioms(traced.automaton, present, input_.cancellation);
    const std::vector<AxiomSet> supports = Supports(traced.automaton, present, input_.cancellation);
    std::vector<std::tuple<size_t, std::string_view, size_t>> choices;
    for (size_t at = 0; at < supports.size(); ++at) {
      if (!needed[at] || !std::ranges::binary_search(*needed[at], suspect)) continue;
      const TermId subject = symptoms_[traced.symptoms[at]].subject;
      choices.emplace_back(supports[at].size(), input_.ontology.terms().text(subject), at);
    }
    ELSAT_CHECK(!choices.empty());
    const size_t best = std::get<2>(std::ranges::min(choices));
    return WithCause(traced.symptoms[best], supports[best]);
  }

  Failure WithCause(uint32_t symptom, const AxiomSet& enough) const {
    const TreeAutomaton runs = RunsOf(symptom);
    Consequences consequences(runs);
    const bool free =
        ProductiveStates(runs, [](AxiomId) { return false; })[runs.initial()[0].index()];
    const auto follows = [&](const AxiomSet& some) {
      return free || consequences.AnyGoalFrom(some);
    };
    Failure failure = FailureOf(symptom);
    failure.cause = OutlineOf(runs, ShrinkToJustification({enough, follows}, enough));
    return failure;
  }

  void FindEquivalenceCauses() {
    for (const uint32_t at : all_) {
      if (symptoms_[at].kind != Failure::Kind::kEquivalent) continue;
      Failure& failure = result_.equivalences.emplace_back(FailureOf(at));
      if (!evidence_.automaton().initial()[at]) continue;
      const TreeAutomaton runs = RunsOf(at);
      AxiomSet smallest = Supports(
          runs, [](AxiomId) { return true; }, input_.cancellation)[0];
      size_t effort = kLittleEffort / 25;
      const auto take = [&](const AxiomSet& justification) {
        smallest = justification;
        return false;
      };
      ForEachJustificationWithin(effort, runs, take, input_.cancellation);
      failure = WithCause(at, smallest);
    }
  }

  // A class that was not traced has the roots of what it is told to be under, or related to.
  void Inherit(Faults& faults) const {
    absl::flat_hash_map<TermId, uint32_t> untraced;
    std::vector<uint32_t> pending;
    for (uint32_t at = 0; at < faults.goals.size(); ++at) {
      if (evidence_.automaton().initial()[at]) {
        pending.push_back(at);
      } else {
        untraced.emplace(symptoms_[at].subject, at);
      }
    }
    for (size_t next = 0; next < pending.size(); ++next) {
      const Faults::Goal& goal = faults.goals[pending[next]];
      for (const TermId user : usage_.UsersOf(symptoms_[pending[next]].subject)) {
        const auto heir = untraced.extract(user);
        if (!heir) continue;
        faults.goals[heir.mapped()].roots = goal.root ? std::vector{pending[next]} : goal.roots;
        pending.push_back(heir.mapped());
      }
    }
  }

  void FindRoots() {
    SymptomSet empty = all_;  // these come first, so they keep their positions
    std::erase_if(empty,
                  [&](uint32_t at) { return symptoms_[at].kind == Failure::Kind::kEquivalent; });
    if (empty.empty()) return;
    std::vector<std::optional<Question>> questions;
    for (const uint32_t at : empty) {
      if (symptoms_[at].kind == Failure::Kind::kInconsistent) {
        questions.emplace_back();
      } else {
        questions.emplace_back(Question{SubjectOf(symptoms_[at].subject), SubjectOf(kNothing)});
      }
    }
    const Traced traced = TracedAmong(empty);
    const size_t effort = options_.all_roots  ? kEffortForFaults
                          : evidence_.whole() ? kLittleEffort
                                              : 0;
    Faults found = FindFaults(traced.automaton, input_.cancellation, effort);
    Faults faults{std::vector<Faults::Goal>(empty.size())};
    for (size_t at = 0; at < traced.symptoms.size(); ++at) {
      for (uint32_t& root : found.goals[at].roots) root = traced.symptoms[root];
      faults.goals[traced.symptoms[at]] = std::move(found.goals[at]);
    }
    Inherit(faults);
    faults.exact = (found.exact && evidence_.exhaustive()) ||
                   (evidence_.whole() && std::ranges::all_of(faults.goals, &Faults::Goal::root));
    const auto explain = [&](uint32_t root) {
      return ExplainRoot(root, questions[root], faults.goals[root].cause);
    };
    AddRoots(questions, faults, explain, input_.cancellation, result_);
  }

  // Even in a small module, a root's smallest justifications can take minutes to find.
  bool IsAffordable(const TreeAutomaton& runs) {
    const ExplainOptions& asked = options_.explain;
    if (options_.all_roots || asked.limit == 0 || asked.repairs || asked.kernel || asked.formula ||
        asked.proof || asked.weighing)
      return true;
    size_t found = 0;
    const auto wants_more = [&](const AxiomSet& /*one*/) { return ++found <= asked.limit; };
    return ForEachJustificationWithin(effort_for_roots_, runs, wants_more, input_.cancellation);
  }

  Explanation ExplainRoot(uint32_t root, const std::optional<Question>& question,
                          const AxiomSet& cause) {
    const AxiomDescriber describe = explainer_.describer();
    const bool steps = options_.explain.weighs_steps();  // the evidence may not have them all
    if (const auto all = steps ? std::nullopt : evidence_.DerivationsOf(root)) {
      if (IsAffordable(all->automaton)) return Explain(question, *all, describe, options_.explain);
    } else if (steps || evidence_.whole()) {
      return question ? explainer_.Explain(symptoms_[root].goals[0], options_.explain)
                      : explainer_.ExplainClash(options_.explain);
    }
    Explanation one{question, true, {{cause}, SetList::End::kInterrupted}};
    if (options_.explain.outlines) one.outlines = {OutlineOf(RunsOf(root), cause)};
    for (const AxiomId axiom : cause) one.axioms.emplace(axiom, describe(axiom));
    return one;
  }

  Explainer& explainer_;
  Reasoner& reasoner_;
  const LogicInput& input_;
  const Names& names_;
  DiagnoseOptions options_;
  const std::vector<Symptom> symptoms_;
  SymptomSet all_;
  SymptomSet curable_;  // those that need an axiom that is not trusted
  const Usage usage_;
  Evidence evidence_;
  std::map<AxiomSet, SymptomSet> remaining_;
  size_t effort_for_roots_ = kLittleEffort;
  Diagnosis result_;
};

}  // namespace

Diagnosis Explainer::Diagnose(const DiagnoseOptions& options) {
  std::vector<Symptom> symptoms = FindSymptoms(reasoner_, options);
  if (symptoms.empty()) return {};
  return Inquiry(*this, reasoner_, names_, std::move(symptoms), options).Run();
}

}  // namespace elsat
