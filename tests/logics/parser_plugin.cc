// A chart parser as a plugin, from what docs/plugins.md says of joins. It joins two derived phrases
// where they meet, and sends the result to where that starts.
//
// A line "A B C" is the grammar's rule A -> B C, and a line "A 3" says that the fourth word is an
// A.

#include <map>
#include <set>
#include <sstream>
#include <tuple>
#include <utility>

#include "elsat/rules/plugin/plugin.h"

namespace {

struct Chart {
  static constexpr const char* kName = "chart";
  static constexpr const char* kSummary = "the phrases of a sentence";

  struct Assertion {
    std::string category;
    uint32_t start = 0;
    uint32_t end = 0;
    bool copy = false;  // for the context of its end

    auto operator<=>(const Assertion&) const = default;
    template <typename Hash>
    friend Hash AbslHashValue(Hash hash, const Assertion& one) {
      return Hash::combine(std::move(hash), one.category, one.start, one.end, one.copy);
    }
  };
  struct Context {
    std::set<Assertion> known;
    std::vector<Assertion> ending;
    std::vector<Assertion> starting;
  };
  enum Rule { kWord, kPhrase };

  using Grammar = std::map<std::pair<std::string, std::string>,
                           std::vector<std::pair<std::string, elsat::AxiomId>>>;

  explicit Chart(elsat::TextInput& input) : grammar(Read(input)) {}

  // Apply looks up the grammar, so only the words may change.
  bool Reread(elsat::TextInput& input) { return Read(input) == grammar; }

  Grammar Read(elsat::TextInput& input) {
    Grammar rules;
    words.clear();
    for (const elsat::Source& source : input.sources) {
      std::istringstream lines{std::string(source.text())};
      elsat::Location place{source.name(), 1};
      for (std::string line; std::getline(lines, line); ++place.line) {
        if (line.empty()) continue;
        std::string whole;
        std::string left;
        std::string right;
        std::istringstream(line) >> whole >> left >> right;
        const elsat::AxiomId axiom = input.AddAxiom(line, place);
        if (right.empty()) {
          const auto at = static_cast<uint32_t>(std::stoul(left));
          words.emplace_back(Assertion{whole, at, at + 1}, axiom);
        } else {
          rules[{left, right}].emplace_back(whole, axiom);
        }
      }
    }
    return rules;
  }

  static elsat::ContextId Home(const Assertion& one) {
    return elsat::ContextId(one.copy ? one.end : one.start);
  }
  static bool Add(Context& context, const Assertion& one) {
    return context.known.insert(one).second;
  }
  static bool IsClash(const Assertion& /*one*/) { return false; }

  void Initialize(auto& out) const {
    for (const auto& [word, axiom] : words) out.Derive(word, kWord, axiom);
  }

  void Apply(Context& context, const Assertion& one, auto& out) const {
    (one.copy ? context.ending : context.starting).push_back({one.category, one.start, one.end});
    Join(context, one, out);
  }

  void Withdraw(Context& context, const Assertion& one, auto& out) const {
    Join(context, one, out);
    context.known.erase(one);
    std::erase(one.copy ? context.ending : context.starting,
               Assertion{one.category, one.start, one.end});
  }

  void Join(const Context& context, const Assertion& one, auto& out) const {
    const Assertion phrase{one.category, one.start, one.end};
    if (one.copy) {
      for (const Assertion& right : context.starting) Combine(phrase, right, out);
    } else {
      out.Notify(Assertion{one.category, one.start, one.end, /*copy=*/true});
      for (const Assertion& left : context.ending) Combine(left, phrase, out);
    }
  }

  void Combine(const Assertion& left, const Assertion& right, auto& out) const {
    const auto found = grammar.find({left.category, right.category});
    if (found == grammar.end()) return;
    for (const auto& [whole, axiom] : found->second) {
      out.Derive(Assertion{whole, left.start, right.end}, kPhrase, axiom, left, right);
    }
  }

  static std::vector<elsat::RuleInfo> Rules() {
    return {{"word", "the lexicon says so"}, {"phrase", "the grammar puts them together"}};
  }
  static std::string Describe(const Assertion& one) {
    return one.category + " from " + std::to_string(one.start) + " to " + std::to_string(one.end);
  }
  // Whether so many words make a phrase of that category.
  static Assertion Ask(const elsat::Words& asked) {
    return {asked.first, 0, static_cast<uint32_t>(std::stoul(asked.second))};
  }
  static std::vector<std::string> Row(const Assertion& one) {
    return {one.category, std::to_string(one.start), std::to_string(one.end)};
  }

  std::vector<std::pair<Assertion, elsat::AxiomId>> words;
  Grammar grammar;
};

}  // namespace

ELSAT_PLUGIN(Chart)
