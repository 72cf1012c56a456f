// What --help prints. The tasks and the examples fit one screen of 80 by 24.
#pragma once

namespace elsat {

inline constexpr const char* kHelp =
    R"(elsat: what follows from these axioms, and why?

Usage: elsat [TASK] [OPTIONS] FILE...
Several files are one ontology, and - is standard input.

Tasks
  (none)                  the inferred class hierarchy
  --realize               the hierarchy, and each individual's direct types
  --consistent            is the input free of contradiction?
  --satisfiable C         can C have an instance?
  --entails AXIOMS        does each axiom of that file follow?
  --query C               the parents, equivalents, children and instances of C
  --explain A B           why is A under B? Both are names or expressions
  --explain-each QUERIES  the same for each line A<tab>B of a file
  --explain-clash         why is the input inconsistent?
  --diagnose              the axioms most likely to make classes unsatisfiable
  --check                 a release gate: nothing unsatisfiable or collapsed
  --search TEXT           the entities whose label, synonym or id matches
  --derive PREDICATE      all that the rule file of --logic derives of it

Examples
  elsat go.obo.gz --explain 'neuron apoptotic process' 'cell death' --proof
  elsat go.obo.gz
  elsat go.obo.gz -o inferred.owl --only-inferred

Input
  --logic NAME            el by default; --list-logics shows the others
  --logic PATH            a rule file, or a plugin library that ends in .so
  --strict                exit 3 if the answer may be incomplete
  --list-gaps             name each construct that is beyond the logic
  --compare-logic L       a task: what L misses that dl, or --logic, finds
  --catalog FILE          where imports are; catalog-v001.xml by default
  --ignore-missing-imports
  --expand-macros         apply OBO's expand_*_to and treat-xrefs-as-*
  --language TAG          the language of labels, such as de or en-GB

Output
  --format F              text, tsv, json, markdown, html, dot, ofn, ttl, rdfxml
  -o, --output FILE       its extension chooses the format; .gz compresses it
  --indirect              indirect superclasses, subclasses and types too
  --only-inferred         leave out what is asserted
  --property-assertions   with --realize, add how the individuals are related
  --witness               with --satisfiable or --consistent in shif, a model
  --justify               with --entails, add a reason to each yes

Diagnosis
  --trust FILE            its axioms are no suspects, and in no repair
  --baseline OLD          the same for the last good release, and what failed
                          there already is reported apart
  --all-roots             list every root cause too, however long that takes
  --allow-equivalent      with --check, let inferred equivalences pass

Tasks for a release
  --convert               all of the ontology, with its imports
  --reason                the same with the inferred edges, if --check passes
  --extract TERMS         a module for the names in that file
  --relations             each C SubClassOf P some D that follows
  --properties            the hierarchy of object properties
  --diff OLD              the subsumptions that were gained and lost
  --translate             a .folp program and an ontology, as one program

Their options
  --format F              of an ontology: ofn, rdfxml, ttl, nt, owx, omn, obo,
                          obographs
  --materialize P         add the most specific C SubClassOf P some D
  --annotate-inferred     mark what --reason and --materialize add
  --relax                 add the conjuncts of definitions and superclasses
  --definitions-only      with --relax, leave the superclasses alone
  --reduce                drop redundant SubClassOf axioms
  --ignore-subproperties  with --reduce, use no subproperty and no chain
  --base-iri PREFIX       keep only the axioms about entities that start so
  --keep-imports          the first file's own axioms and imports, unmerged
  --ontology-iri IRI      sets the ontology's IRI; --version-iri its version
  --method M              with --extract: bot (the default), top or star
  --property P            with --relations, only that one; may be repeated

Explanations
  --limit N               of justifications and repairs; default 5, 0 is all
  --repairs               minimal sets of axioms whose removal ends it
  --proof                 a smallest proof, step by step
  --kernel                every axiom that some proof uses
  --formula               the pinpointing formula, as a circuit
  --automaton FILE        the automaton of all proofs: .json, .dot or .timbuk
  --weigh KIND            fuzzy, probability, access, sources, cost, confidence
                          or count
  --weight-property P     the annotation or column that holds the weights

Resources and messages
  --threads N             the default is one for each core
  --timeout SECONDS       give up after that long
  --max-memory SIZE       give up beyond that much, such as 4G
  --partial               at a limit, write the hierarchy as far as it is proved
  --stats                 times and counts, on standard error
  -q, --quiet             errors only; -v, --verbose adds details
  -h, --help              this text; --version shows the version

Exit status: 0 done or yes, 1 no, 2 bad usage or bad input, 3 undecided.
)";

}  // namespace elsat
