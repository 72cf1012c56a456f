#include "elsat/rules/calculi/rule_file/rule_file.h"

#include "elsat/rules/calculi/rule_file/extension.h"
#include "elsat/rules/calculi/rule_file/follower.h"
#include "elsat/rules/calculi/rule_file/instances.h"
#include "elsat/rules/plugin/solve.h"

namespace elsat::rule_file {
namespace {

Solution Saturate(const Job& job, const std::shared_ptr<const Program>& program) {
  if (!program->reads_ontologies)
    return Solving<Interpreter, TextInput>(job, program, job.workers).Run();
  if (job.aim == Job::Aim::kDecide && job.inclusions.empty() && !program->MayClash()) return {};
  return Solving<Interpreter, OntologyInput>(job, program, job.workers).Run();
}

Solution Solve(const Job& job, const std::shared_ptr<const Program>& program) {
  // One thread numbers the terms that it builds alike in every run, and so picks the same proofs.
  std::optional<Workers> alone;
  if (job.derives() && program->builds_terms) alone.emplace(1);
  Solution solution = Saturate({job.aim, alone ? *alone : job.workers, job.cancellation,
                                job.sources, job.words, job.ontology, job.axioms, job.inclusions},
                               program);
  job.cancellation.NoteActivity("");
  const RuleId loose(JoinRule(*program, /*loose=*/true));
  if (job.aim == Job::Aim::kCount && solution.derivations.rules[loose.index()].name == "join") {
    TreeAutomaton& automaton = solution.derivations.automaton;
    automaton = WithoutLooseJoins(automaton, loose, job.cancellation);
  }
  return solution;
}

Listing List(const Job& job, const std::shared_ptr<const Program>& program,
             const std::string& name) {
  const uint32_t predicate = PredicateToList(*program, name);
  const auto list = [&](const Interpreter& system, std::span<const ContextId> asked) {
    return ExtensionOf(predicate, system, asked, job);
  };
  if (program->reads_ontologies) {
    return Solving<Interpreter, OntologyInput>(job, program, job.workers).List(list);
  }
  const auto asking_all = std::make_shared<const Program>(AskingAll(*program));
  return Solving<Interpreter, TextInput>(job, asking_all, job.workers).List(list);
}

}  // namespace

FullSolver MakeSolver(const Source& rules) {
  const auto program = std::make_shared<const Program>(ParseProgram(rules));
  return {{.name = rules.name(),
           .summary = program->summary,
           .reads_ontologies = program->reads_ontologies,
           .takes_questions = program->goal.has_value(),
           .constructs = program->constructs,
           .solve = [program](const Job& job) { return Solve(job, program); }},
          [program](const Job& job, const std::string& name) { return List(job, program, name); },
          FindSlips(*program),
          [program] { return MakeFollower(program); }};
}

}  // namespace elsat::rule_file
