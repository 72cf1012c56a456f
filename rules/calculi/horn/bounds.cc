#include "elsat/rules/calculi/horn/bounds.h"

#include <algorithm>

#include "elsat/engine/saturation.h"
#include "elsat/rules/calculi/horn/calculus.h"
#include "elsat/rules/calculi/horn/model_check.h"
#include "elsat/rules/knowledge/model_filter.h"

namespace elsat::horn {
namespace {

class Bounder {
 public:
  Bounder(const LogicInput& input, sroiq::Knowledge& knowledge, std::span<const Concept> subjects)
      : input_(input),
        index_(knowledge),
        calculus_(index_, policy_),
        saturation_(calculus_, input.workers, input.cancellation) {
    for (const Concept c : subjects) {
      saturation_.Demand(roots_.emplace_back(index_.ContextOf({index_.AtomOf(c)})));
    }
  }

  // Hints can multiply the contexts, so they are pushed only where nothing else is amiss.
  void Saturate() {
    constexpr size_t kSpareCores = 2000;
    policy_.cores = 2 * index_.concept_count() + kSpareCores;
    RunRounds(saturation_);
    flaws_ = Check();
    const auto lacks_hints = [&](ContextId id) { return flaws_[id.index()] == Flaw::kHints; };
    if (std::ranges::none_of(roots_, lacks_hints)) return;
    policy_ = {.hints = true, .cores = index_.core_count() * 3 / 2 + kSpareCores};
    for (size_t id = 0; id < flaws_.size(); ++id) {
      if (lacks_hints(ContextId(id))) saturation_.Assume({ContextId(id), Assertion::Kind::kRound});
    }
    flaws_.clear();
    RunRounds(saturation_);
    flaws_ = Check();
  }

  Bound BoundAt(size_t at) const {
    const Context* const context = saturation_.Find(roots_[at]);
    if (context == nullptr) return {};
    if (context->empty) return {{kNothingClass}, true};
    Bound bound{{kThingClass}, !flaws_.empty() && flaws_[roots_[at].index()] == Flaw::kNone};
    const sroiq::Concepts& concepts = index_.concepts();
    for (const Member member : context->members.members()) {
      const Concept c{member.index()};
      if (!concepts.Is(sroiq::Form::kName, c)) continue;
      const ClassId named = input_.signature.ClassOf(TermId(concepts[c].number));
      if (named) bound.classes.push_back(named);
    }
    if (!index_.knowledge().translator().unfolded().empty()) AddUnfolded(*context, bound);
    SortUnique(bound.classes);
    return bound;
  }

  SaturationStatistics statistics() const { return saturation_.statistics(); }

 private:
  std::vector<Flaw> Check() const {
    return FindFlaws(
        index_, [&](ContextId id) { return saturation_.Find(id); }, roots_, input_.cancellation);
  }

  // No rule recognises these classes, so the model must rule them out.
  void AddUnfolded(const Context& context, Bound& bound) const {
    std::vector<Concept> label;
    for (const Member member : context.members.members()) label.push_back(Concept{member.index()});
    sroiq::ModelFilter filter(index_.knowledge(), label, {});
    for (const auto& [named, meaning] : index_.knowledge().translator().unfolded()) {
      const ClassId id = input_.signature.ClassOf(named);
      const Atom atom = index_.AtomOf(meaning);
      if (atom.is_universal() ? context.Lists(atom) : filter.Has(meaning)) {
        bound.classes.push_back(id);
      } else if (bound.exact) {
        bound.exact = !filter.MayHold(meaning);
      }
    }
  }

  const LogicInput& input_;
  const Index index_;
  Policy policy_;
  const Calculus calculus_;
  Saturation<Calculus> saturation_;
  std::vector<ContextId> roots_;
  std::vector<Flaw> flaws_;  // by context; empty until the saturation is complete
};

}  // namespace

SaturationStatistics FindBounds(const LogicInput& input, sroiq::Knowledge& knowledge,
                                std::span<const TermId> expressions, std::vector<Bound>& bounds) {
  std::vector<Concept> subjects;
  for (const TermId expression : expressions) subjects.push_back(knowledge.Translate(expression));
  Bounder bounder(input, knowledge, subjects);
  const auto read = [&] {
    bounds.resize(expressions.size());
    for (size_t at = 0; at < bounds.size(); ++at) bounds[at] = bounder.BoundAt(at);
  };
  try {
    bounder.Saturate();
  } catch (const Undecided&) {
    read();
    throw;
  }
  read();
  return bounder.statistics();
}

}  // namespace elsat::horn
