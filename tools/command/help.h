// What --help prints. The examples and the questions fit one screen of 80 by 24.
#pragma once

namespace elsat {

inline constexpr const char* kHelp =
    R"(elsat: what follows from these axioms, and why?
Usage: elsat [TASK] [OPTIONS] FILE...
Several files are one ontology, and - is standard input.

Examples
  elsat cl.obo                              the inferred class hierarchy
  elsat cl.obo --explain neuron cell        why one class is under another
  elsat cl.obo --check                      find the edit that broke it
  elsat cl.obo --reason -o release.owl      make a reasoned release
  elsat cl.obo --convert -o cl.ttl          write it in another syntax
  elsat pizza.owl --logic dl                reason in all of OWL 2 DL
  elsat --logic my.rules *.csv --derive P   run your own rules on tables

Questions
  (no task)               the inferred class hierarchy
  --realize               the hierarchy, and each individual's direct types
  --consistent            is the input free of contradiction?
  --satisfiable C         can C have an instance?
  --entails AXIOMS        does each axiom of that file follow?
  --query C               the parents, equivalents, children and instances of C
  --search TEXT           the entities whose label, synonym or id matches
  --relations             each C SubClassOf P some D that follows
  --properties            the hierarchy of object properties
  --diff OLD              the subsumptions that were gained and lost

Options of questions
  --indirect              indirect superclasses, subclasses and types too
  --only-inferred         leave out what is asserted
  --property-assertions   with --realize, add how the individuals are related
  --witness               with --satisfiable or --consistent, show a model
  --justify               with --entails, add a reason to each yes
  --property P            with --relations, only that one; may be repeated

Explaining
  --explain A B           why is A under B? Both are names or expressions
  --explain-each QUERIES  the same for each line A<tab>B of a file
  --explain-clash         why is the input inconsistent?

Options of explaining
  --limit N               of justifications and repairs; default 5, 0 is all
  --repairs               minimal sets of axioms whose removal ends it
  --proof                 a smallest proof, step by step
  --kernel                every axiom that some proof uses
  --formula               the pinpointing formula, as a circuit
  --automaton FILE        the automaton of all proofs: .json, .dot or .timbuk
  --weigh KIND            fuzzy, probability, access, sources, cost, confidence
                          or count
  --weight-property P     the annotation or column that holds the weights

Finding mistakes
  --check                 a release gate: nothing unsatisfiable or collapsed
  --diagnose              the axioms most likely to make classes unsatisfiable

Options of finding mistakes
  --trust FILE            its axioms are no suspects, and in no repair
  --baseline OLD          the same for the last good release, and what failed
                          there already is reported apart
  --all-roots             list every root cause too, however long that takes
  --allow-equivalent      with --check, let inferred equivalences pass

Writing an ontology
  --convert               all of it, with its imports
  --reason                the same with the inferred edges, if --check passes
  --extract TERMS         a module for the names in that file

Options of writing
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

Logics and their own tasks
  --logic NAME            el by default; dl is all of OWL 2 DL
  --logic PATH            a rule file, or a plugin library that ends in .so
  --list-logics           each built-in logic, with its inputs and tasks
  --strict                exit 3 if the answer may be incomplete
  --list-gaps             name each construct that is beyond the logic
  --compare-logic L       what L misses that dl, or --logic, finds
  --derive PREDICATE      all that the rule file of --logic derives of it
  --translate             a .folp program and an ontology, as one program

Input and output
  --catalog FILE          where imports are; catalog-v001.xml by default
  --ignore-missing-imports
  --expand-macros         apply OBO's expand_*_to and treat-xrefs-as-*
  --language TAG          the language of labels, such as de or en-GB
  -o, --output FILE       its extension chooses the format; .gz compresses it
  --format F              text, tsv, json, markdown, html, dot; of an ontology,
                          ofn, rdfxml, ttl, nt, owx, omn, obo, obographs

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
