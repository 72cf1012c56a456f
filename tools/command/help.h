// What --help prints. The tasks and the examples fit one screen.
#pragma once

namespace elsat {

inline constexpr const char* kHelp =
    R"(elsat: what follows from these axioms, and why?

Usage: elsat [TASK] [OPTIONS] FILE...      Several files are one ontology; - is standard input.

Tasks
  (none)                  the inferred class hierarchy
  --realize               the hierarchy, and each individual's direct types
  --consistent            is the input free of contradiction?
  --satisfiable C         can C have an instance?
  --entails AXIOMS        does each axiom of that file follow? --justify adds a reason
  --query C               the parents, equivalents, children and instances of C
  --explain A B           why is A under B? A and B are names or Manchester expressions
  --explain-each QUERIES  the same for each line A<tab>B of a file
  --explain-clash         why is the input inconsistent?
  --diagnose              the root causes of all unsatisfiable classes, and a cure
  --translate             a .folp program and an ontology, as one forest logic program
  --check                 a release gate: fails on a contradiction, an unsatisfiable class or
                          property, and, without --allow-equivalent, an inferred equivalence

Examples
  elsat go.obo.gz --explain 'neuron apoptotic process' 'cell death' --proof
  elsat go.obo.gz
  elsat go.obo.gz -o inferred.owl --only-inferred

Input
  --logic NAME            el is the default for ontologies; --list-logics shows the others
  --logic PATH            a rule file, or a plugin library that ends in .so
  --strict                exit 3 instead of warning that the answer may be incomplete
  --catalog FILE          where imports are; the default is catalog-v001.xml beside the input
  --ignore-missing-imports

Output
  --format F              text, tsv, json, markdown, html, dot, ofn, ttl or rdfxml
  -o, --output FILE       its extension chooses the format; a further .gz compresses it
  --indirect              all superclasses, subclasses and types, not only the direct ones
  --only-inferred         leave out what is asserted
  --property-assertions   with --realize, add how the individuals are related
  --witness               with --satisfiable or --consistent in shif, show a model

Explanations
  --limit N               at most N justifications and N repairs; 0 is all, the default 5
  --repairs               minimal sets of axioms whose removal ends the consequence
  --proof                 a smallest proof, step by step
  --kernel                every axiom that some proof uses
  --formula               the pinpointing formula, as a circuit
  --automaton FILE        the automaton of all proofs: .json, .dot or .timbuk
  --weigh KIND            fuzzy, probability, access or sources
  --weight-property P     the annotation property that holds the weights

Resources and messages
  --threads N             the default is one for each core
  --timeout SECONDS       give up after that long
  --max-memory SIZE       give up beyond that much, such as 4G
  --stats                 times and counts, on standard error
  -q, --quiet             errors only; -v, --verbose adds details
  -h, --help              this text; --version shows the version

Exit status: 0 done or yes, 1 no, 2 bad usage or bad input, 3 undecided.
)";

}  // namespace elsat
