#include "elsat/reasoner/conformance.h"

#include <algorithm>
#include <numeric>
#include <random>

#include "elsat/ontology/load.h"
#include "elsat/reasoner/explain/explainer.h"
#include "elsat/reasoner/explain/words.h"

namespace elsat {
namespace {

// The clash is the last goal.
struct Observation {
  std::vector<bool> verdicts;
  std::vector<TreeAutomaton> automata;
  std::map<AxiomId, AxiomText> axioms;
};

enum class Depth : uint8_t { kSubset, kRecord };

Observation Observe(const LogicEntry& logic, const std::string& text, std::span<const Words> words,
                    int threads, Depth depth) {
  const bool classes = logic.make != nullptr;
  Ontology ontology = classes ? ParseOntology(text, "trial", {.threads = 1}) : Ontology();
  std::vector<Source> sources;
  if (!classes) sources.push_back(Source::FromBytes(text, "trial"));
  const auto make_bare = [make = FactoryOf(logic)](LogicInput input) {
    input.bare = true;
    return make(input);
  };
  const Names names(ontology);
  Reasoner reasoner(
      ontology,
      {.logic = logic.name, .threads = threads, .make_logic = make_bare, .sources = sources});
  const Explainer explainer(reasoner, names);

  Observation seen;
  const auto record = [&](const Derivations& derivations) {
    seen.axioms.merge(Label(derivations, explainer.describer()).axioms);
    seen.automata.push_back(derivations.automaton);
  };
  for (const Words& question : words) {
    try {
      const Inclusion goal = ParseQuestion(question, reasoner.abilities(), ontology, names);
      seen.verdicts.push_back(reasoner.Entails(goal));
      if (depth == Depth::kRecord) record(reasoner.Derive({&goal, 1}));
    } catch (const Error&) {
      if (depth == Depth::kRecord) throw;
      seen.verdicts.push_back(false);  // the subset lacks one of its names
    }
  }
  seen.verdicts.push_back(!reasoner.IsConsistent());
  if (depth == Depth::kRecord) record(reasoner.DeriveClash());
  return seen;
}

class Examination {
 public:
  Examination(const LogicEntry& logic, const Trial& trial, Conformance& result)
      : logic_(logic), trial_(trial), result_(result) {}

  // Throws Error for a failure.
  void Run(unsigned seed) const {
    const std::string text = Text(trial_.axioms);
    const Observation alone = Observe(logic_, text, trial_.questions, 1, Depth::kRecord);
    const Observation team = Observe(logic_, text, trial_.questions, 4, Depth::kRecord);
    std::vector<std::string> lines = trial_.axioms;
    std::shuffle(lines.begin(), lines.end(), std::mt19937(seed));
    const Observation mixed = Observe(logic_, Text(lines), trial_.questions, 2, Depth::kRecord);
    for (size_t goal = 0; goal < alone.verdicts.size(); ++goal) {
      const bool holds = alone.verdicts[goal];
      result_.consequences += holds ? 1 : 0;
      Require(holds != IsEmpty(alone.automata[goal]), goal, "recording changes the verdict");
      Require(holds == team.verdicts[goal] && alone.automata[goal] == team.automata[goal], goal,
              "the result depends on the number of threads");
      Require(holds == mixed.verdicts[goal] && holds != IsEmpty(mixed.automata[goal]), goal,
              "the verdict depends on the order of the axioms");
    }
    if (trial_.axioms.size() <= kMaxAxiomsForSubsets) TrySubsets(alone);
    std::mt19937 random(seed);
    if (logic_.follow) TryEditsOfText(random);
    if (logic_.make && trial_.axioms.size() <= kMaxAxiomsForSubsets) TryEditsOfOntology(random);
  }

  std::string Text(const std::vector<std::string>& lines) const {
    std::string text = trial_.head + '\n';
    for (const std::string& line : lines) text += line + '\n';
    return text + trial_.tail;
  }

 private:
  void Require(bool condition, size_t goal, const std::string& complaint) const {
    if (condition) return;
    const std::vector<Words>& questions = trial_.questions;
    throw Error(complaint + ", for " +
                (goal == questions.size()
                     ? "the clash"
                     : '"' + questions[goal].first + "\" and \"" + questions[goal].second + '"'));
  }

  bool IsPresent(const AxiomText& axiom, uint32_t subset) const {
    const size_t first_line = std::ranges::count(trial_.head, '\n') + 2;
    return std::ranges::any_of(axiom.places, [&](const Location& place) {
      const size_t position = place.line - first_line;
      return position >= trial_.axioms.size() || (subset >> position & 1) != 0;
    });
  }

  void TrySubsets(const Observation& whole) const {
    std::vector<std::vector<AxiomSet>> justifications;
    for (const TreeAutomaton& automaton : whole.automata) {
      std::vector<AxiomSet>& found = justifications.emplace_back();
      ForEachJustification(automaton, [&](const AxiomSet& one) {
        found.push_back(one);
        return true;
      });
      result_.with_alternatives += found.size() > 1 ? 1 : 0;
    }
    for (uint32_t subset = 0; subset < 1U << trial_.axioms.size(); ++subset) {
      std::vector<std::string> lines;
      std::string listed;
      for (size_t at = 0; at < trial_.axioms.size(); ++at) {
        if ((subset >> at & 1) != 0) listed += ' ' + lines.emplace_back(trial_.axioms[at]);
      }
      const Observation part = Observe(logic_, Text(lines), trial_.questions, 1, Depth::kSubset);
      const auto present = [&](AxiomId id) { return IsPresent(whole.axioms.at(id), subset); };
      for (size_t goal = 0; goal < justifications.size(); ++goal) {
        const bool justified = std::ranges::any_of(justifications[goal], [&](const AxiomSet& one) {
          return std::ranges::all_of(one, present);
        });
        Require(
            justified == part.verdicts[goal], goal,
            (justified ? "a justification does not suffice: {" : "a justification is missing: {") +
                listed + " }");
      }
    }
  }

  void TryEditsOfText(std::mt19937& random) const {
    const std::unique_ptr<Follower> follower = logic_.follow();
    const Workers workers(1);
    for (int edit = 0; follower && edit < kEdits; ++edit) {
      std::vector<std::string> lines = trial_.axioms;
      std::erase_if(lines, [&](const std::string& /*line*/) { return random() % 4 == 0; });
      const Source source = Source::FromBytes(Text(lines), "trial");
      const Job job{Job::Aim::kDecide, workers, {}, {&source, 1}, trial_.questions};
      const std::optional<Solution> followed = follower->Solve(job);
      if (followed && followed->holds != logic_.solve(job).holds) throw Error(kEditsDiffer);
      const Job plain{Job::Aim::kDecide, workers, {}, {&source, 1}};
      const std::optional<Solution> unasked = follower->Solve(plain);
      if (unasked && unasked->clash != logic_.solve(plain).clash) throw Error(kEditsDiffer);
    }
  }

  void TryEditsOfOntology(std::mt19937& random) const {
    Ontology ontology = ParseOntology(Text(trial_.axioms), "trial", {.threads = 1});
    std::vector<TermId> axioms;
    for (const AxiomId axiom : LogicalAxioms(ontology)) axioms.push_back(ontology.term(axiom));
    Reasoner edited(ontology, {.logic = logic_.name, .threads = 1, .make_logic = logic_.make});
    for (int edit = 0; edit < kEdits && !axioms.empty(); ++edit) {
      const TermId axiom = axioms[random() % axioms.size()];
      if (!edited.Remove(axiom)) edited.Add(axiom);
      Reasoner fresh(ontology, edited.options());
      for (const TermId named : fresh.signature().classes) {
        if (edited.Superclasses(named) != fresh.Superclasses(named)) throw Error(kEditsDiffer);
      }
    }
  }

  static constexpr int kEdits = 4;
  static constexpr const char* kEditsDiffer =
      "after edits, the answers are not those of a fresh run";

  const LogicEntry& logic_;
  const Trial& trial_;
  Conformance& result_;
};

}  // namespace

Conformance CheckConformance(const LogicEntry& logic,
                             const std::function<Trial(unsigned seed)>& generate, unsigned seeds) {
  Conformance result;
  for (unsigned seed = 0; seed < seeds && result.failure.empty(); ++seed) {
    const Trial trial = generate(seed);
    const Examination examination(logic, trial, result);
    try {
      examination.Run(seed);
    } catch (const Error& error) {
      result.failure = std::string(error.what()) + "\nwith seed " + std::to_string(seed) + ":\n" +
                       examination.Text(trial.axioms);
    }
  }
  return result;
}

}  // namespace elsat
