// Writes a yes or a no, with the witness of a yes.
#pragma once

#include <optional>
#include <string_view>

#include "elsat/rules/interface/witness.h"
#include "elsat/tools/command/session.h"

namespace elsat {

// Throws Error unless the format suits a verdict, with a witness or without.
void RequireVerdictFormat(const Options& options, bool with_witness);

// The witness of a satisfiable expression, if the options ask for one. Throws Error if the logic
// has none to show.
std::optional<Witness> AskedWitness(Session& session, TermId expression);

// `yes` is also the key in JSON.
ExitStatus WriteVerdict(Session& session, bool holds, std::string_view yes, std::string_view no,
                        const std::optional<Witness>& witness);

}  // namespace elsat
