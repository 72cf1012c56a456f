#include "elsat/tools/command/log.h"

#include <absl/strings/str_split.h>
#include <unistd.h>

#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <mutex>
#include <string>
#include <utility>

#include "elsat/base/printable.h"

namespace elsat {
namespace {

// The least verbosity at which a message is shown.
enum class Verbosity : uint8_t { kQuiet, kNormal, kVerbose };

struct Console {
  void ClearProgress() {
    if (std::exchange(progress_shown, false)) std::fputs("\r\x1b[K", stderr);
  }

  std::mutex mutex;
  Verbosity verbosity = Verbosity::kNormal;
  bool progress_shown = false;
  bool progress_ended = false;
};

Console& TheConsole() {
  static Console console;
  return console;
}

bool IsCapableTerminal(int descriptor) {
  const char* const terminal = std::getenv("TERM");
  return isatty(descriptor) != 0 && terminal != nullptr && std::string_view(terminal) != "dumb";
}

void Log(Verbosity level, std::string text, std::string_view message) {
  const char* separator = "";
  for (const absl::string_view line : absl::StrSplit(std::string(message), '\n')) {
    text += std::exchange(separator, "\n") + Printable({line.data(), line.size()});
  }
  Console& console = TheConsole();
  const std::lock_guard lock(console.mutex);
  console.ClearProgress();
  if (level <= console.verbosity) std::fputs((text + '\n').c_str(), stderr);
}

std::string Heading(const Location& location, const std::string& word, const std::string& colour) {
  const std::string place = location.file.empty() ? "elsat" : Printable(location.ToString());
  if (!WantsColour(STDERR_FILENO)) return place + ": " + word + ": ";
  return place + ": \x1b[1;" + colour + 'm' + word + ":\x1b[0m ";
}

}  // namespace

void SetVerbosity(bool quiet, bool verbose) {
  TheConsole().verbosity = quiet     ? Verbosity::kQuiet
                           : verbose ? Verbosity::kVerbose
                                     : Verbosity::kNormal;
}

void LogError(const Location& location, std::string_view message) {
  Log(Verbosity::kQuiet, Heading(location, "error", "31"), message);
}

void LogWarning(const Location& location, std::string_view message) {
  Log(Verbosity::kNormal, Heading(location, "warning", "33"), message);
}

void LogWarnings(std::span<const Warning> warnings) {
  for (const Warning& warning : warnings) LogWarning(warning.location, warning.message);
}

void LogNote(const Location& location, std::string_view message) {
  Log(Verbosity::kNormal, Heading(location, "note", "36"), message);
}

void LogSummary(std::string_view message) { Log(Verbosity::kNormal, "", message); }
void LogDetail(std::string_view message) { Log(Verbosity::kVerbose, "", message); }
void LogAlways(std::string_view message) { Log(Verbosity::kQuiet, "", message); }

void ShowProgress(std::string_view text) {
  Console& console = TheConsole();
  const std::lock_guard lock(console.mutex);
  if (console.verbosity == Verbosity::kQuiet || !IsCapableTerminal(STDERR_FILENO)) return;
  if (console.progress_ended) return;
  console.progress_shown = true;
  std::fprintf(stderr, "\r\x1b[K%.*s", static_cast<int>(text.size()), text.data());
}

void EndProgress() {
  Console& console = TheConsole();
  const std::lock_guard lock(console.mutex);
  console.progress_ended = true;
  console.ClearProgress();
}

bool WantsColour(int descriptor) {
  const char* const no_colour = std::getenv("NO_COLOR");
  return IsCapableTerminal(descriptor) && (no_colour == nullptr || *no_colour == '\0');
}

}  // namespace elsat
