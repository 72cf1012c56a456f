#include "elsat/rules/calculi/rule_file/rule_file.h"

#include "elsat/rules/calculi/rule_file/interpreter.h"
#include "elsat/rules/plugin/solve.h"

namespace elsat::rule_file {
namespace {

Solution Solve(const Job& job, const std::shared_ptr<const Program>& program) {
  if (!program->reads_ontologies)
    return Solving<Interpreter, TextInput>(job, program, job.workers).Run();
  const bool may_clash = std::ranges::any_of(
      program->rules, [](const Rule& rule) { return rule.heads[0].predicate == kClash; });
  if (job.aim == Job::Aim::kDecide && job.inclusions.empty() && !may_clash) return {};
  return Solving<Interpreter, OntologyInput>(job, program, job.workers).Run();
}

}  // namespace

Solver MakeSolver(const Source& rules) {
  const auto program = std::make_shared<const Program>(ParseProgram(rules));
  const auto solve = [program](const Job& job) {
    if (job.aim != Job::Aim::kDerive || !program->builds_terms) return Solve(job, program);
    // One thread numbers the terms that it builds alike in every run, and so picks the same proofs.
    const Workers alone(1);
    return Solve({job.aim, alone, job.cancellation, job.sources, job.words, job.ontology,
                  job.axioms, job.inclusions},
                 program);
  };
  return {.name = rules.name(),
          .summary = program->summary,
          .reads_ontologies = program->reads_ontologies,
          .takes_questions = program->goal.has_value(),
          .constructs = program->constructs,
          .solve = solve};
}

}  // namespace elsat::rule_file
