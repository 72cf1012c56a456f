#include "elsat/rules/interface/logic.h"

namespace elsat {
namespace {

Error Lacks(const std::string& what) { return Error("this logic has no " + what); }

}  // namespace

Error NoProofs() {
  return Error(
      "this logic searches for a model, so it has no derivation tree to show as a proof; "
      "--logic alch has one");
}

void Logic::Classify() { throw Lacks("classes"); }
void Logic::Superclasses(ClassId, std::vector<ClassId>&) const { throw Lacks("classes"); }
void Logic::Types(IndividualId, std::vector<ClassId>&) const { throw Lacks("classes"); }
std::vector<ClassId> Logic::Superclasses(TermId) { throw Lacks("classes"); }
Logic::Extension Logic::Below(TermId) { throw Lacks("classes"); }
std::vector<Relation> Logic::Relations() { throw Lacks("property assertions to derive"); }
Derivations Logic::Derive(std::span<const Inclusion>) { throw NoProofs(); }
Witness Logic::WitnessOf(TermId, const Names&) { throw Lacks("witness to show"); }
LabelledAutomaton Logic::LoopingAutomatonOf(Inclusion, const Names&) { throw Lacks("automaton"); }
const EnrichedAutomaton& Logic::AcceptorOf(TermId) { throw Lacks("automaton of its models"); }
std::vector<WrittenAxiom> Logic::Translation() { throw Lacks("translation"); }
Listing Logic::List(const std::string&) { throw Lacks("predicates to list"); }

std::vector<std::vector<ClassId>> Logic::ClassesOver(std::span<const TermId> expressions) {
  std::vector<std::vector<ClassId>> classes;
  for (const TermId expression : expressions) classes.push_back(Superclasses(expression));
  return classes;
}

std::optional<Derivations> Logic::Record(std::span<const Inclusion> goals) {
  if (AsTreeLogic() != nullptr) return std::nullopt;
  return goals.empty() ? DeriveClash() : Derive(goals);
}

}  // namespace elsat
