// Messages on standard error.
#pragma once

#include <span>
#include <string_view>

#include "elsat/base/error.h"

namespace elsat {

// Quiet keeps errors only. Verbose adds the details.
void SetVerbosity(bool quiet, bool verbose);

// As "file:line: error: message", which editors can follow. A message may have several lines; any
// other control character is spelled out.
void LogError(const Location& location, std::string_view message);
void LogWarning(const Location& location, std::string_view message);
void LogWarnings(std::span<const Warning> warnings);
void LogNote(const Location& location, std::string_view message);
// Without a place or a prefix.
void LogSummary(std::string_view message);
void LogDetail(std::string_view message);
void LogAlways(std::string_view message);

// Shows a line on a terminal until the next message or call.
void ShowProgress(std::string_view text);
// Removes that line, and shows none again.
void EndProgress();

// Whether a file descriptor is a terminal on which the user wants colour.
bool WantsColour(int descriptor);

}  // namespace elsat
