// Has entries spelled in parallel, and hands their text on in order.
#pragma once

#include <absl/functional/function_ref.h>

#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "elsat/ontology/output/outline.h"

namespace elsat {

inline constexpr std::string_view kLostControls = "control characters, which became U+FFFD";

// A part of the output, and what could not be put into it.
struct Page {
  void Lose(std::string_view what, size_t count = 1);

  std::string text;
  std::vector<WritingLoss> losses;
  TermId axiom;  // the one being written, which a loss names
};

class Printer {
 public:
  Printer(const Outline& outline, TextSink sink) : outline_(outline), sink_(sink) {}

  void Print(std::string_view text) { sink_(text); }
  void Print(const Page& page);
  // Calls `spell` for runs of the entries, on several threads at once.
  void Print(std::span<const Entry> entries,
             absl::FunctionRef<void(std::span<const Entry>, Page&)> spell) {
    Spell(entries, spell, sink_);
  }
  // The same, but the text goes elsewhere.
  void Spell(std::span<const Entry> entries,
             absl::FunctionRef<void(std::span<const Entry>, Page&)> spell, TextSink sink);

  std::vector<WritingLoss> TakeLosses() { return std::move(total_.losses); }

 private:
  void Count(const Page& page);

  const Outline& outline_;
  TextSink sink_;
  Page total_;
};

}  // namespace elsat
