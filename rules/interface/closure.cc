#include "elsat/rules/interface/closure.h"

#include <absl/container/flat_hash_map.h>

#include <algorithm>

#include "elsat/ontology/analysis/told_parents.h"

namespace elsat {
namespace {

using ClassList = std::vector<ClassId>;

// The transitive closure of a relation that is learned class by class.
class Ancestry {
 public:
  using Ask = absl::FunctionRef<std::vector<ClassList>(std::span<const TermId>)>;

  explicit Ancestry(const LogicInput& input)
      : input_(input),
        above_(input.signature.classes.size()),
        state_(above_.size()),
        seen_(above_.size()) {
    above_[kNothingClass.index()] = {kThingClass, kNothingClass};
    state_[kNothingClass.index()] = kClosed;
  }

  // `ask` gives some classes over each expression.
  std::vector<ClassList> ClassesOver(std::span<const TermId> expressions, Ask ask) {
    std::vector<TermId> wanted;
    std::vector<ClassId> fresh;
    const auto want = [&](ClassId named) {
      if (state_[named.index()] != kUnknown) return;
      state_[fresh.emplace_back(named).index()] = kAsked;
      wanted.push_back(input_.signature.classes[named.index()]);
    };
    for (const TermId expression : expressions) {
      const ClassId named = input_.signature.ClassOf(expression);
      if (named) want(named);
      if (!named && others_.try_emplace(expression).second) wanted.push_back(expression);
    }
    while (!wanted.empty()) {
      const std::vector<TermId> asked = std::exchange(wanted, {});
      std::vector<ClassList> found = ask(asked);
      for (size_t at = 0; at < asked.size(); ++at) {
        std::ranges::for_each(found[at], want);
        ListOf(asked[at]) = std::move(found[at]);
      }
    }
    // Higher classes have shorter lists, so most find their superclasses closed.
    SortByLength(fresh);
    for (const ClassId named : fresh) {
      above_[named.index()] = Closed(std::move(above_[named.index()]));
      state_[named.index()] = kClosed;
    }
    std::vector<ClassList> lists;
    for (const TermId one : expressions) {
      lists.push_back(input_.signature.ClassOf(one) ? ListOf(one) : Closed(ListOf(one)));
    }
    return lists;
  }

 private:
  enum State : uint8_t { kUnknown, kAsked, kClosed };

  ClassList& ListOf(TermId expression) {
    const ClassId named = input_.signature.ClassOf(expression);
    return named ? above_[named.index()] : others_[expression];
  }

  void SortByLength(ClassList& classes) const {
    std::ranges::sort(classes, {}, [&](ClassId named) { return above_[named.index()].size(); });
  }

  ClassList Closed(ClassList pending) {
    input_.cancellation.ThrowIfCancelled();
    ClassList reached;
    const auto reach = [&, round = ++rounds_](ClassId named) {
      const bool fresh = std::exchange(seen_[named.index()], round) != round;
      if (fresh) reached.push_back(named);
      return fresh;
    };
    for (SortByLength(pending); !pending.empty();) {
      const ClassId next = pending.back();
      pending.pop_back();
      if (!reach(next)) continue;
      const ClassList& above = above_[next.index()];
      if (state_[next.index()] == kClosed) {
        std::ranges::for_each(above, reach);
      } else {
        pending.insert(pending.end(), above.begin(), above.end());
      }
    }
    return reached;
  }

  const LogicInput& input_;
  std::vector<ClassList> above_;
  std::vector<State> state_;
  absl::flat_hash_map<TermId, ClassList> others_;
  std::vector<uint64_t> seen_;  // the last round in which each class was reached
  uint64_t rounds_ = 0;
};

bool Has(const ClassList& classes, ClassId named) { return std::ranges::count(classes, named) > 0; }

class ClosedLogic final : public TabledLogic {
 public:
  ClosedLogic(const LogicInput& input, ClosureParts parts)
      : TabledLogic(input), parts_(std::move(parts)), main_(*parts_.main) {}

  Abilities abilities() const override { return main_.abilities(); }
  std::vector<Gap> Gaps() override { return gaps_ ? *gaps_ : gaps_.emplace(main_.Gaps()); }
  std::vector<Gap> GapsOf(TermId expression, Polarity polarity) override {
    return main_.GapsOf(expression, polarity);
  }
  SaturationStatistics statistics() const override { return main_.statistics(); }

  bool IsConsistent() override {
    if (!consistent_) consistent_ = main_.IsConsistent() && (MainSuffices() || OthersFindNoClash());
    return *consistent_;
  }

  std::vector<ClassList> ClassesOver(std::span<const TermId> expressions) override {
    const auto covered = [&](TermId expression) { return MainSuffices({expression, kThing}); };
    if (std::ranges::all_of(expressions, covered)) return main_.ClassesOver(expressions);
    if (!ancestry_) ancestry_.emplace(input_);
    try {
      return ancestry_->ClassesOver(expressions, [&](auto asked) { return AskParts(asked); });
    } catch (...) {
      ancestry_.reset();  // it takes what it has asked for as known
      throw;
    }
  }

  std::vector<Relation> Relations() override {
    std::vector<Relation> relations = main_.Relations();
    if (MainSuffices() || helper() == nullptr) return relations;
    for (const Relation& more : helper()->Relations()) relations.push_back(more);
    SortUnique(relations);
    return relations;
  }

  Derivations Derive(std::span<const Inclusion> goals) override { return main_.Derive(goals); }
  Derivations DeriveClash() override { return main_.DeriveClash(); }

  std::optional<Derivations> Record(std::span<const Inclusion> goals) override {
    return RecordBy(&Logic::Record, goals);
  }
  std::optional<Derivations> RecordSteps(std::span<const Inclusion> goals) override {
    return RecordBy(&Logic::RecordSteps, goals);
  }
  Listing List(const std::string& predicate) override { return main_.List(predicate); }

  std::optional<Derivations> RecordBy(decltype(&Logic::Record) record,
                                      std::span<const Inclusion> goals) {
    if (!abilities().proofs || PassesOverToldInclusions()) return std::nullopt;
    std::optional<Derivations> recorded = (main_.*record)(goals);
    if (!recorded) return recorded;
    std::vector<Inclusion> unproved;
    for (size_t at = 0; at < recorded->automaton.initial().size(); ++at) {
      if (recorded->automaton.initial()[at]) continue;
      unproved.push_back(goals.empty() ? kInconsistency : goals[at]);
    }
    const bool all =
        unproved.empty() || (IsConsistent() && std::ranges::count(Entails(unproved), true) == 0);
    return all ? std::move(recorded) : std::nullopt;
  }

  std::optional<Oracle> OracleFor(Inclusion goal) override {
    return MainSuffices(goal) ? main_.OracleFor(goal) : std::nullopt;
  }
  std::optional<TreeAutomaton> RefutationsOf(Inclusion goal) override {
    return MainSuffices(goal) ? main_.RefutationsOf(goal) : std::nullopt;
  }
  Witness WitnessOf(TermId expression, const Names& names) override {
    return main_.WitnessOf(expression, names);
  }
  LabelledAutomaton LoopingAutomatonOf(Inclusion goal, const Names& names) override {
    return main_.LoopingAutomatonOf(goal, names);
  }

  bool Edit(const LogicEdit& edit) override {
    if (!main_.Edit(edit)) return false;
    TakeIn(edit);
    helper_.reset();
    gaps_.reset();
    consistent_.reset();
    passes_over_.reset();
    told_.reset();
    ancestry_.reset();
    return true;
  }

  PartialAnswer Salvage(const Cancellation& patience) override {
    PartialAnswer tabled = TabledLogic::Salvage(patience);
    const size_t count = SubjectsOf(input_.signature).size();
    if (tabled.settled.size() == count) return tabled;
    PartialAnswer answer = main_.Salvage(patience);
    if (!MainSuffices()) answer.settled.clear();
    answer.superclasses.resize(count);
    answer.settled.resize(count);
    std::ranges::move(tabled.superclasses, answer.superclasses.begin());
    std::fill_n(answer.settled.begin(), tabled.settled.size(), true);
    LogicInput again = input_;
    again.cancellation = patience;
    try {
      if (parts_.make_helper) AddFrom(*parts_.make_helper(again), answer.superclasses);
    } catch (const Undecided&) {
      return answer;
    }
    return answer;
  }

 private:
  void AddFrom(Logic& other, std::vector<ClassList>& lists) const {
    const std::vector<TermId> subjects = SubjectsOf(input_.signature);
    const std::vector<ClassList> more =
        other.IsConsistent() ? other.ClassesOver(subjects)
                             : std::vector(subjects.size(), ClassList{kNothingClass});
    for (size_t at = 0; at < lists.size(); ++at) {
      lists[at].insert(lists[at].end(), more[at].begin(), more[at].end());
    }
  }

  const Coverage& coverage() override { return parts_.main->coverage(); }

  Logic* helper() {
    if (!helper_ && parts_.make_helper) helper_ = parts_.make_helper(input_);
    return helper_.get();
  }

  bool MainSuffices() { return parts_.trusted && (gaps_ ? gaps_->empty() : Gaps().empty()); }
  bool MainSuffices(Inclusion goal) {
    const auto covers = [&](TermId term, Polarity polarity) {
      return input_.ontology.terms().kind(term) == Kind::kClass || GapsOf(term, polarity).empty();
    };
    return MainSuffices() && covers(goal.sub, Polarity::kPositive) &&
           covers(goal.super, Polarity::kNegative);
  }

  bool OthersFindNoClash() {
    if (helper() != nullptr && !helper()->IsConsistent()) return false;
    std::vector<TermId> nonempty = input_.signature.individuals;
    nonempty.push_back(kThing);
    return std::ranges::none_of(ClassesOver(nonempty),
                                [](const ClassList& list) { return Has(list, kNothingClass); });
  }

  // Whether the main part has no rule for some kind of axiom that tells an inclusion.
  bool PassesOverToldInclusions() {
    if (passes_over_) return *passes_over_;
    const std::vector<Gap> gaps = Gaps();
    std::vector<AxiomId> passed;
    std::ranges::copy_if(input_.axioms, std::back_inserter(passed), [&](AxiomId axiom) {
      const Kind kind = input_.ontology.terms().kind(input_.ontology.term(axiom));
      return std::ranges::count(gaps, InfoOf(kind).name, &Gap::what) > 0;
    });
    return passes_over_.emplace(
        !ToldParents(input_.ontology, input_.signature, passed).values().empty());
  }

  std::vector<ClassList> AskParts(std::span<const TermId> expressions) {
    if (!told_) told_ = ToldParents(input_.ontology, input_.signature, input_.axioms);
    std::vector<ClassList> lists = main_.ClassesOver(expressions);
    const auto more = helper() != nullptr ? helper()->ClassesOver(expressions) : decltype(lists)();
    for (size_t at = 0; at < lists.size(); ++at) {
      ClassList& list = lists[at];
      if (!more.empty()) list.insert(list.end(), more[at].begin(), more[at].end());
      list.push_back(kThingClass);
      if (const ClassId named = input_.signature.ClassOf(expressions[at])) {
        list.push_back(named);
        list.insert(list.end(), (*told_)[named.index()].begin(), (*told_)[named.index()].end());
      }
    }
    return lists;
  }

  // The helper goes first, since it is the cheaper.
  std::vector<bool> TestParts(std::span<const Inclusion> goals) {
    std::vector<bool> verdicts(goals.size());
    if (helper() != nullptr) verdicts = helper()->Entails(goals);
    SettleRest(goals, verdicts, [&](auto open) { return main_.Entails(open); });
    return verdicts;
  }

  std::vector<bool> TestSuperclasses(std::span<const Inclusion> goals) {
    std::vector<TermId> subs;
    for (const Inclusion goal : goals) subs.push_back(goal.sub);
    const std::vector<ClassList> lists = ClassesOver(subs);
    std::vector<bool> verdicts;
    std::vector<Inclusion> steps;
    absl::flat_hash_map<std::pair<ClassId, TermId>, size_t> step_of;
    for (size_t at = 0; at < goals.size(); ++at) {
      const auto [sub, super] = goals[at];
      const ClassId named = input_.signature.ClassOf(super);
      verdicts.push_back(sub == super || Has(lists[at], kNothingClass) || Has(lists[at], named));
      for (const ClassId above : verdicts[at] || named ? ClassList() : lists[at]) {
        if (!step_of.try_emplace({above, super}, steps.size()).second) continue;
        steps.push_back({input_.signature.classes[above.index()], super});
      }
    }
    const std::vector<bool> holds = steps.empty() ? std::vector<bool>() : TestParts(steps);
    for (size_t at = 0; at < goals.size(); ++at) {
      verdicts[at] = verdicts[at] || std::ranges::any_of(lists[at], [&](ClassId above) {
                       const auto step = step_of.find({above, goals[at].super});
                       return step != step_of.end() && holds[step->second];
                     });
    }
    return verdicts;
  }

  std::vector<bool> Test(std::span<const Inclusion> goals) override {
    const bool covered = std::ranges::all_of(goals, [&](Inclusion g) { return MainSuffices(g); });
    if (covered && goals.size() <= kFewQuestions) return main_.Entails(goals);
    std::vector<bool> verdicts = TestParts(goals);
    if (!covered) SettleRest(goals, verdicts, [&](auto open) { return TestSuperclasses(open); });
    return verdicts;
  }

  const ClosureParts parts_;
  Logic& main_;
  std::unique_ptr<Logic> helper_;
  std::optional<std::vector<Gap>> gaps_;
  std::optional<bool> consistent_;
  std::optional<bool> passes_over_;
  std::optional<Rows<ClassId>> told_;
  std::optional<Ancestry> ancestry_;
};

}  // namespace

std::unique_ptr<Logic> Close(const LogicInput& input, ClosureParts parts) {
  if (input.bare) return std::move(parts.main);
  return std::make_unique<ClosedLogic>(input, std::move(parts));
}

}  // namespace elsat
