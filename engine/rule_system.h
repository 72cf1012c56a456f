// What a calculus must provide to run on the engine.
//
// A rule system is a consequence-based algorithm: a signature, an initialization function, rules
// and clashes. To these the engine adds one thing, so that it can work in parallel: every assertion
// has a home context, and a rule joins premises of one context only.
#pragma once

#include <concepts>
#include <span>

#include "elsat/base/id.h"

namespace elsat {

// Any 32-bit number but the largest can name a context. Dense numbers cost the least memory.
using ContextId = Id<struct ContextTag>;

// Where rules state their conclusions.
//
//   out.Derive(conclusion, rule, axiom, premises...)
//     One inference. `rule` is an enumerator or an index, `axiom` may be none, and a premise may be
//     an empty std::optional. Rules must state every inference, known conclusions too: whatever
//     follows from a subset of the axioms must be derived by inferences that cite only those.
//   out.DeriveFrom(conclusion, rule, axioms, premises)
//     The same, with any number of axioms and premises.
//   out.Notify(message)
//     Delivers an assertion that is no inference and is never cited: a copy of a fact, say, for a
//     context that must join it.
//   out.Demand(context)
//     Starts a context. Sending an assertion to a context starts it too.
//   Out::kRecording
//     Whether the inferences are kept. Shortcuts that depend on what else was derived must be off.
template <typename Out, typename Assertion>
concept Sink = requires(Out out, Assertion assertion, std::span<const Assertion> premises,
                        std::span<const AxiomId> axioms) {
  out.Derive(assertion, 0, AxiomId(), assertion);
  out.DeriveFrom(assertion, 0, axioms, premises);
  out.Notify(assertion);
  out.Demand(ContextId());
  { Out::kRecording } -> std::convertible_to<bool>;
};

// The least that a sink is. It does nothing, and serves to check rule systems against.
template <typename Assertion>
struct AnySink {
  static constexpr bool kRecording = false;
  void Derive(const Assertion& /*conclusion*/, auto /*rule*/, AxiomId /*axiom*/,
              const auto&... /*premises*/) {}
  void DeriveFrom(const Assertion& /*conclusion*/, auto /*rule*/,
                  std::span<const AxiomId> /*axioms*/, std::span<const Assertion> /*premises*/) {}
  void Notify(const Assertion& /*message*/) {}
  void Demand(ContextId /*context*/) {}
};

// A calculus.
//
//   Assertion    The signature. Its order must be the same in every run: it decides which of two
//                equally good proofs is shown.
//   Context      The assertions that are at home in one context, indexed for the rules' joins.
//   Home         Where an assertion belongs.
//   Initialize   The initialization function: states what the input and the axioms assert.
//   Start        Optional, as Start(ContextId, Out&): the part of the initialization that can wait
//                until something needs that context. It makes a saturation goal-directed.
//   Add          Stores an assertion, and tells whether it is new.
//   Apply        Applies every rule to a new assertion. Assertions are applied once, in the order
//                in which they were added. Conclusions are added only after Apply returns.
//   Settle       Optional, as Settle(ContextId, Context&, Out&): applies the rules that are cheaper
//                for many assertions at once. It is called whenever all that a context has been
//                given is applied.
//   Anticipate   Optional: a hint that an assertion has been derived.
//   Prefetch     Optional: a hint that an assertion is about to be applied.
//   IsClash      Whether an assertion is a clash. A clash of several assertions is a rule.
//
// The members are called from many threads at once, but each context from one at a time.
template <typename System>
concept RuleSystem =
    std::totally_ordered<typename System::Assertion> &&
    std::default_initializable<typename System::Context> &&
    requires(const System system, const typename System::Assertion assertion,
             typename System::Context context, AnySink<typename System::Assertion> out) {
      { system.Home(assertion) } -> std::same_as<ContextId>;
      system.Initialize(out);
      { system.Add(context, assertion) } -> std::same_as<bool>;
      system.Apply(context, assertion, out);
      { system.IsClash(assertion) } -> std::same_as<bool>;
    };

// A rule system may give each worker scratch memory, which a context borrows while it is worked on.
template <typename System>
concept HasWorkspace = requires(const System system, typename System::Context context,
                                typename System::Workspace workspace) {
  { system.MakeWorkspace() } -> std::same_as<typename System::Workspace>;
  context.Open(workspace);
  context.Close();
};

}  // namespace elsat
