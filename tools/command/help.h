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

Examples
  elsat go.obo.gz
  elsat go.obo.gz -o inferred.owl --only-inferred

Input
  --logic NAME            el is the default
  --strict                exit 3 instead of warning that the answer may be incomplete
  --catalog FILE          where imports are; the default is catalog-v001.xml beside the input
  --ignore-missing-imports

Output
  --format F              text, tsv, json, markdown, html, dot, ofn, ttl or rdfxml
  -o, --output FILE       its extension chooses the format; a further .gz compresses it
  --indirect              all superclasses and types, not only the direct ones
  --only-inferred         leave out what is asserted
  --property-assertions   with --realize, add how the individuals are related

Resources and messages
  --threads N             the default is one for each core
  --timeout SECONDS       --max-memory SIZE (such as 4G)
  --stats                 times and counts, on standard error
  -q, --quiet             -v, --verbose       -h, --help       --version

Exit status: 0 done or yes, 1 no, 2 bad usage or bad input, 3 undecided.
)";

}  // namespace elsat
