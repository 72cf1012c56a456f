// A plugin that takes the loaded ontology, and follows SubClassOf axioms without looking inside
// them. It throws where $TOLD_THROWS says, so that the tests can see what becomes of that.

#include <array>
#include <cstdlib>
#include <stdexcept>

#include "elsat/rules/plugin/plugin.h"

namespace elsat {
namespace {

class Told {
 public:
  static constexpr const char* kName = "told";
  static constexpr const char* kSummary = "chains of SubClassOf axioms";
  static constexpr std::array kConstructs = {"SubClassOf"};

  using Assertion = std::pair<TermId, TermId>;
  using Context = absl::flat_hash_set<TermId>;

  explicit Told(const OntologyInput& input) : terms_(input.ontology.terms()) {
    if (const char* const where = std::getenv("TOLD_THROWS")) throws_ = where;
    if (throws_ == "constructor") throw throws_.size();
    for (const AxiomId axiom : input.axioms) {
      const TermId term = input.ontology.term(axiom);
      if (terms_.kind(term) != Kind::kSubClassOf) continue;
      supers_[terms_.operand(term, 0)].emplace_back(terms_.operand(term, 1), axiom);
    }
  }

  static ContextId Home(Assertion under) { return ContextId(under.first.index()); }
  static bool Add(Context& supers, Assertion under) { return supers.insert(under.second).second; }
  static bool IsClash(Assertion /*under*/) { return false; }
  static void Initialize(auto& /*out*/) {}

  static void Start(ContextId id, auto& out) {
    for (const TermId super : {TermId(id.index()), kThing}) {
      out.Derive({TermId(id.index()), super}, 0, AxiomId());
    }
  }

  void Apply(Context& /*supers*/, Assertion under, auto& out) const {
    if (throws_ == "rule") throw std::logic_error("a rule gave up");
    const auto told = supers_.find(under.second);
    if (told == supers_.end()) return;
    for (const auto& [super, axiom] : told->second)
      out.Derive({under.first, super}, 1, axiom, under);
  }

  static std::vector<RuleInfo> Rules() {
    return {{"start", "", /*bookkeeping=*/true}, {"told", "an axiom says so"}};
  }
  std::string Describe(Assertion under) const {
    if (throws_ == "description") throw std::logic_error("words failed");
    return Name(under.first) + " under " + Name(under.second);
  }
  static Assertion Ask(Inclusion question) { return {question.sub, question.super}; }
  static void Superclasses(const Context& supers, TermId /*sub*/, std::vector<TermId>& out) {
    out.insert(out.end(), supers.begin(), supers.end());
  }

 private:
  std::string Name(TermId term) const {
    return std::string(IsLeaf(terms_.kind(term)) ? terms_.text(term) : "an expression");
  }

  const Terms& terms_;
  std::string throws_;
  absl::flat_hash_map<TermId, std::vector<std::pair<TermId, AxiomId>>> supers_;
};

}  // namespace
}  // namespace elsat

ELSAT_PLUGIN(elsat::Told)
