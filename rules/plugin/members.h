// The members of a plugin's rule system, and a compile error for each one that is missing.
#pragma once

#include <absl/hash/hash.h>

#include <concepts>
#include <string>
#include <type_traits>
#include <vector>

#include "elsat/engine/maintenance.h"
#include "elsat/rules/plugin/solver.h"

namespace elsat {

// Rules gives each rule's name, by the number that its inferences carry. Describe gives an
// assertion's text for a proof.
template <typename System>
concept DescribedSystem =
    RuleSystem<System> && std::copyable<typename System::Context> &&
    requires(const System system, const typename System::Assertion assertion) {
      { system.Rules() } -> std::convertible_to<std::vector<RuleInfo>>;
      { system.Describe(assertion) } -> std::convertible_to<std::string>;
    };

// Ask gives the assertion that a question stands for. It may throw Error for an unknown name.
template <typename System, typename Question>
concept Answers = requires(const System system, const Question question) {
  { system.Ask(question) } -> std::same_as<typename System::Assertion>;
};

// Superclasses appends the classes that a context has derived over an expression. The context is
// the home of Ask({expression, kThing}).
template <typename System>
concept OntologySystem =
    DescribedSystem<System> && Answers<System, Inclusion> &&
    requires(const System system, const typename System::Context context, TermId expression,
             std::vector<TermId> classes) { system.Superclasses(context, expression, classes); };

// Row gives an assertion's predicate and then its arguments, or nothing to leave it unlisted.
template <typename System>
concept ListsRows = requires(const System system, const typename System::Assertion assertion) {
  { system.Row(assertion) } -> std::convertible_to<std::vector<std::string>>;
};

// Reread takes another input in the place of the last. It returns whether that differs from the
// first only in what Initialize states.
template <typename System, typename Input>
concept FollowsEdits = Maintainable<System> && requires(System system, Input input) {
  { system.Reread(input) } -> std::same_as<bool>;
};

namespace internal {

// A name is ambiguous in a class with both bases just if the system has it too, whatever its kind.
struct OptionalNames {
  int Ask, Start, Row, Reread;  // NOLINT(*-identifier-naming)
};
template <typename System>
struct WithOptionalNames : System, OptionalNames {};

// A condition is tested, and its message is the error.
#define ELSAT_NEEDS(message, ...) static_assert(__VA_ARGS__, "the rule system needs " message)

template <typename System, typename Assertion, typename Context>
constexpr void CheckRuleMembers() {
  using Out = AnySink<Assertion>;
  ELSAT_NEEDS("== and < for its Assertion", std::totally_ordered<Assertion>);
  ELSAT_NEEDS("an AbslHashValue for its Assertion",
              std::is_default_constructible_v<absl::Hash<Assertion>>);
  ELSAT_NEEDS("a Context that can be made empty and copied",
              std::default_initializable<Context> && std::copyable<Context>);
  ELSAT_NEEDS(
      "elsat::ContextId Home(Assertion) const", requires(const System s, const Assertion a) {
        { s.Home(a) } -> std::same_as<ContextId>;
      });
  ELSAT_NEEDS(
      "bool Add(Context&, Assertion) const",
      requires(const System s, Context c, const Assertion a) {
        { s.Add(c, a) } -> std::same_as<bool>;
      });
  ELSAT_NEEDS(
      "void Initialize(auto& out) const", requires(const System s, Out out) { s.Initialize(out); });
  ELSAT_NEEDS(
      "void Apply(Context&, Assertion, auto& out) const",
      requires(const System s, Context c, const Assertion a, Out out) { s.Apply(c, a, out); });
  ELSAT_NEEDS(
      "bool IsClash(Assertion) const", requires(const System s, const Assertion a) {
        { s.IsClash(a) } -> std::same_as<bool>;
      });
  ELSAT_NEEDS(
      "std::vector<elsat::RuleInfo> Rules() const", requires(const System s) {
        { s.Rules() } -> std::convertible_to<std::vector<RuleInfo>>;
      });
  ELSAT_NEEDS(
      "std::string Describe(Assertion) const", requires(const System s, const Assertion a) {
        { s.Describe(a) } -> std::convertible_to<std::string>;
      });
}

template <typename System, typename Context>
constexpr bool CheckInputMembers() {
  if constexpr (std::constructible_from<System, OntologyInput&>) {
    ELSAT_NEEDS("Assertion Ask(elsat::Inclusion) const", Answers<System, Inclusion>);
    ELSAT_NEEDS(
        "void Superclasses(const Context&, TermId, std::vector<TermId>&) const",
        requires(const System s, const Context c, std::vector<TermId> classes) {
          s.Superclasses(c, TermId(), classes);
        });
    ELSAT_NEEDS(
        "a static list kConstructs", requires { System::kConstructs.begin(); });
    return OntologySystem<System> && requires { System::kConstructs.begin(); };
  } else {
    ELSAT_NEEDS("a constructor from elsat::TextInput& or elsat::OntologyInput&",
                std::constructible_from<System, TextInput&>);
    return std::constructible_from<System, TextInput&>;
  }
}

// Returns whether the system has all that it needs, so that no further errors bury these.
template <typename System>
constexpr bool CheckMembers() {
  constexpr bool kHasAssertion = requires { typename System::Assertion; };
  constexpr bool kHasContext = requires { typename System::Context; };
  constexpr bool kHasName = requires { std::string(System::kName); };
  constexpr bool kHasSummary = requires { std::string(System::kSummary); };
  ELSAT_NEEDS("a type Assertion", kHasAssertion);
  ELSAT_NEEDS("a type Context", kHasContext);
  ELSAT_NEEDS("a static string kName", kHasName);
  ELSAT_NEEDS("a static string kSummary", kHasSummary);
  if constexpr (kHasAssertion && kHasContext) {
    CheckRuleMembers<System, typename System::Assertion, typename System::Context>();
    return CheckInputMembers<System, typename System::Context>() && kHasName && kHasSummary &&
           DescribedSystem<System> &&
           std::is_default_constructible_v<absl::Hash<typename System::Assertion>>;
  }
  return false;
}

#undef ELSAT_NEEDS

// An optional member with the wrong signature is passed over, and so deserves a word. It is no
// error, since the name may be that of something else.
[[deprecated("Ask is not used: it must be Assertion Ask(const elsat::Words&) const")]]  //
constexpr void
AskIsUnfit(auto /*system*/) {}
[[deprecated("Start is not used: it must be void Start(elsat::ContextId, auto& out) const")]]  //
constexpr void
StartIsUnfit(auto /*system*/) {}
[[deprecated("Row is not used: it must be std::vector<std::string> Row(Assertion) const")]]  //
constexpr void
RowIsUnfit(auto /*system*/) {}
[[deprecated(
    "Reread is not used: it must be bool Reread(Input&), beside void Withdraw(Context&, Assertion, "
    "auto& out) const, and with no Start or Settle")]]  //
constexpr void
RereadIsUnfit(auto /*system*/) {}

template <DescribedSystem System>
constexpr void CheckOptionalMembers() {
  if constexpr (!std::is_final_v<System>) {
    using Both = WithOptionalNames<System>;
    constexpr System* kSystem = nullptr;
    constexpr bool kAsks = Answers<System, Words> || Answers<System, Inclusion>;
    constexpr bool kStarts = requires(const System s, AnySink<typename System::Assertion> out) {
      s.Start(ContextId(), out);
    };
    if constexpr (!kAsks && !requires { &Both::Ask; }) AskIsUnfit(kSystem);
    if constexpr (!kStarts && !requires { &Both::Start; }) StartIsUnfit(kSystem);
    if constexpr (!ListsRows<System> && !requires { &Both::Row; }) RowIsUnfit(kSystem);
    constexpr bool kFollows =
        FollowsEdits<System, TextInput> || FollowsEdits<System, OntologyInput>;
    if constexpr (!kFollows && !requires { &Both::Reread; }) RereadIsUnfit(kSystem);
  }
}

}  // namespace internal
}  // namespace elsat
