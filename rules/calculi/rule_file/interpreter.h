// The rule system that runs the plan of a rule file.
#pragma once

#include <absl/container/inlined_vector.h>

#include <array>
#include <memory>
#include <string>
#include <vector>

#include "elsat/engine/rule_system.h"
#include "elsat/rules/calculi/rule_file/activity.h"
#include "elsat/rules/calculi/rule_file/plan.h"

namespace elsat::rule_file {

class Interpreter {
 public:
  struct Assertion {
    uint32_t predicate = 0;
    std::array<Value, kMaxArity> arguments = {};

    friend auto operator<=>(const Assertion&, const Assertion&) = default;
    template <typename Hash>
    friend Hash AbslHashValue(Hash hash, const Assertion& assertion) {
      return Hash::combine(std::move(hash), assertion.predicate, assertion.arguments);
    }
  };

  // An assertion is stored as its predicate and its arguments, and is known by where it starts.
  struct Context {
    using Waiting = absl::InlinedVector<uint32_t, 4>;

    std::vector<uint32_t> words;
    uint32_t applied = 0;    // where the next one to be applied starts
    uint32_t withdrawn = 0;  // so many of the words are those of withdrawn assertions
    IdTable table;
    // By a port and the hash of the slots that its step joins on.
    absl::flat_hash_map<uint64_t, Waiting> waiting;
  };

  template <typename Input>
  Interpreter(Input& input, std::shared_ptr<const Program> program, const Workers& workers,
              Tables tables = Tables::kLookedUp)
      : program_(std::move(program)),
        cancellation_(input.cancellation),
        facts_(*program_, input),
        plan_(MakePlan(*program_, facts_, tables, workers, cancellation_)),
        activity_(cancellation_) {}

  const Program& program() const { return *program_; }
  const Facts& facts() const { return facts_; }

  // Calls `visit` with the arguments of each assertion of that predicate.
  void ForEach(const Context& context, uint32_t predicate, auto visit) const {
    const std::vector<uint32_t>& words = context.words;
    for (size_t at = 0; at < words.size(); at += 1 + plan_.arities[words[at]]) {
      if (words[at] == predicate) visit(words.data() + at + 1);
    }
  }

  const std::vector<RuleInfo>& Rules() const { return plan_.rules; }

  std::string Describe(const Assertion& assertion) const {
    const auto arguments = ArgumentsOf(assertion);
    if (assertion.predicate < program_->predicates.size()) {
      return facts_.Text(assertion.predicate, arguments);
    }
    std::string text = "join " + std::to_string(assertion.predicate - program_->predicates.size());
    for (const Value value : arguments) text += ", " + facts_.Text(value);
    return text;
  }

  Assertion Ask(Inclusion question) const {
    return {*program_->goal, {facts_.ValueOf(question.sub), facts_.ValueOf(question.super)}};
  }
  Assertion Ask(const Words& question) const {
    if (!program_->goal) throw Error("this rule file has no goal to ask for");
    return {*program_->goal, {facts_.ValueOf(question.first), facts_.ValueOf(question.second)}};
  }

  void Superclasses(const Context& context, TermId /*expression*/, std::vector<TermId>& out) const {
    ForEach(context, *program_->goal, [&](const Value* arguments) {
      if (const TermId super = facts_.universe().OriginOf(arguments[1])) out.push_back(super);
    });
  }

  static ContextId Home(const Assertion& assertion) { return ContextId(assertion.arguments[0]); }
  static bool IsClash(const Assertion& assertion) { return assertion.predicate == kClash; }

  // These two find an assertion in its context's table. All there share the first argument.
  uint32_t HashOf(const Assertion& assertion) const {
    return HashValues(assertion.predicate, LaterArgumentsOf(assertion));
  }
  auto MatcherOf(const Context& context, const Assertion& assertion) const {
    return [&words = context.words, predicate = assertion.predicate,
            later = LaterArgumentsOf(assertion)](uint32_t at) {
      bool equal = words[at] == predicate;
      for (size_t i = 0; equal && i < later.size(); ++i) equal = words[at + 2 + i] == later[i];
      return equal;
    };
  }

  bool Add(Context& context, const Assertion& assertion) const {
    std::vector<uint32_t>& words = context.words;
    const auto end = static_cast<uint32_t>(words.size());
    if (context.table.FindOrInsert(HashOf(assertion), end, MatcherOf(context, assertion)) != end) {
      return false;
    }
    words.push_back(assertion.predicate);
    for (const Value value : ArgumentsOf(assertion)) words.push_back(value);
    return true;
  }

  template <Sink<Assertion> Out>
  void Initialize(Out& out) const {
    for (const Step& step : plan_.steps) {
      Firing firing;
      firing.sampled = true;
      if (step.sides.empty() && !step.asked) Finish(step, firing, out);
    }
    // A saturation that decides is asked for these anyway, and starts them in parallel.
    const Rows<Value>& questions = facts_.table(kAsked).rows;
    for (size_t at = 0; Out::kRecording && at < questions.size(); ++at) {
      out.Demand(ContextId(questions[at][0]));
    }
  }

  template <Sink<Assertion> Out>
  void Start(ContextId id, Out& out) const {
    for (const Step& step : plan_.steps) {
      Firing firing;
      if (step.asked && firing.frame.Bind(*step.asked, id.index())) Finish(step, firing, out);
    }
  }

  template <Sink<Assertion> Out>
  void Apply(Context& context, const Assertion& assertion, Out& out) const {
    const uint32_t stored = context.applied;
    context.applied += 1 + plan_.arities[assertion.predicate];
    Fire(context, stored, assertion, out, [stored](Context::Waiting& list) {
      list.push_back(stored);
      return true;
    });
  }

 protected:
  Assertion AssertionOf(uint32_t predicate, const Value* arguments) const {
    Assertion assertion{predicate};
    std::copy_n(arguments, plan_.arities[predicate], assertion.arguments.begin());
    return assertion;
  }

  // Draws the conclusions of a stored assertion. `enlist` gets each list in which it waits for a
  // partner, and returns whether to join it with those that are there.
  template <typename Out>
  void Fire(Context& context, uint32_t stored, const Assertion& assertion, Out& out,
            auto enlist) const {
    const bool sampled = MixHash(stored, assertion.arguments[0]) % kSampling == 0;
    for (const auto [number, side] : plan_.ports[assertion.predicate]) {
      const Step& step = plan_.steps[number];
      Firing firing;
      if (!Enters(step, side, assertion, firing.frame)) continue;
      firing.sampled = sampled;
      firing.premises[side] = &context.words[stored];
      if (step.sides.size() == 1) {
        Finish(step, firing, out);
        continue;
      }
      const uint64_t key =
          (uint64_t{number} << 33) | (uint64_t{firing.frame.Hash(step.shared)} << 1);
      if (!enlist(context.waiting[key | side])) continue;
      const auto partners = context.waiting.find(key | (1 - side));
      if (partners == context.waiting.end()) continue;
      const Slots bound = firing.frame.bound;
      for (const uint32_t partner : partners->second) {
        const uint32_t* const words = firing.premises[1 - side] = &context.words[partner];
        firing.frame.bound = bound;
        if (step.matcher.Match(step.sides[1 - side].atom.arguments, words + 1, firing.frame)) {
          Finish(step, firing, out);
        }
      }
    }
  }

  static constexpr uint32_t kSampling = 256;

  // A step on its way to a conclusion.
  struct Firing {
    Frame frame;
    std::array<const uint32_t*, 2> premises = {};  // in the words of the context
    absl::InlinedVector<AxiomId, 4> axioms;
    bool sampled = false;  // for the activity
  };

  std::span<const Value> ArgumentsOf(const Assertion& assertion) const {
    return {assertion.arguments.data(), plan_.arities[assertion.predicate]};
  }

  std::span<const Value> LaterArgumentsOf(const Assertion& assertion) const {
    const auto arguments = ArgumentsOf(assertion);
    return arguments.subspan(arguments.empty() ? 0 : 1);
  }

  static bool Enters(const Step& step, uint32_t side, const Assertion& assertion, Frame& frame) {
    const auto& [atom, filters] = step.sides[side];
    return step.matcher.Match(atom.arguments, assertion.arguments.data(), frame) &&
           std::ranges::all_of(filters, [&](const Step::Filter& filter) {
             const Value value = frame.values[filter.slot];
             return value < filter.allowed.size() && filter.allowed[value];
           });
  }

  // The rows of a look-up that are yet to be tried, and what was known before it.
  struct Cursor {
    uint32_t row;
    uint32_t end;
    Slots bound;
    size_t axioms;
  };

  // Does the look-ups, and concludes for each way in which they all succeed.
  template <typename Out>
  void Finish(const Step& step, Firing& firing, Out& out) const {
    Frame& frame = firing.frame;
    if (!step.matcher.Passes(step.tests, frame)) return;
    if (step.lookups.empty()) return Conclude(step, firing, out);
    absl::InlinedVector<Cursor, 4> path;
    const auto open = [&](const Lookup& lookup) {
      const auto range = lookup.ranges.find(frame.Hash(lookup.key));
      if (range == lookup.ranges.end()) return;
      path.push_back(
          {range->second.first, range->second.second, frame.bound, firing.axioms.size()});
    };
    for (open(step.lookups[0]); !path.empty();) {
      Cursor& cursor = path.back();
      frame.bound = cursor.bound;
      if (Out::kRecording) firing.axioms.resize(cursor.axioms);
      if (cursor.row == cursor.end) {
        path.pop_back();
        continue;
      }
      const Lookup& lookup = step.lookups[path.size() - 1];
      const uint32_t row = cursor.row++;
      if (!frame.BindAll(lookup.slots, lookup.Row(row))) continue;
      if (!Out::kRecording && lookup.one_suffices) cursor.row = cursor.end;
      if (!step.matcher.Passes(lookup.tests, frame)) continue;
      if (Out::kRecording && lookup.axioms[row]) firing.axioms.push_back(lookup.axioms[row]);
      if (path.size() == step.lookups.size()) {
        Conclude(step, firing, out);
      } else {
        cancellation_.ThrowIfCancelled();  // look-ups multiply
        open(step.lookups[path.size()]);
      }
    }
  }

  template <typename Out>
  void Conclude(const Step& step, Firing& firing, Out& out) const {
    const auto value_of = [&](Slot slot) { return step.matcher.ValueOf(slot, firing.frame); };
    if (std::exchange(firing.sampled, false)) activity_.Saw(step.matcher.rule());
    absl::InlinedVector<Assertion, 2> premises;
    for (size_t side = 0; Out::kRecording && side < step.sides.size(); ++side) {
      if (!step.sides[side].atom.cited) continue;
      const uint32_t* const words = firing.premises[side];
      premises.push_back(AssertionOf(words[0], words + 1));
    }
    for (const Atom& head : step.heads) {
      Assertion conclusion{head.predicate};
      std::ranges::transform(head.arguments, conclusion.arguments.begin(), value_of);
      out.DeriveFrom(conclusion, step.rule, firing.axioms, premises);
    }
  }

  const std::shared_ptr<const Program> program_;
  const Cancellation cancellation_;
  Facts facts_;
  const Plan plan_;
  mutable Activity activity_;
};

}  // namespace elsat::rule_file
