// A yes or a no, with the witness of a yes: as text, as JSON, or as a drawing.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "elsat/reports/format.h"
#include "elsat/rules/interface/witness.h"

namespace elsat {

// `yes` is also the key in JSON.
std::string VerdictReport(bool holds, std::string_view yes, std::string_view no,
                          const std::optional<Witness>& witness, Style style);

}  // namespace elsat
