// What calculi share when they put assertions into the words of Manchester syntax.
#pragma once

#include <absl/strings/str_join.h>

#include <string>
#include <vector>

#include "elsat/ontology/names.h"
#include "elsat/rules/interface/logic.h"

namespace elsat {

struct Spelling {
  static Spelling Join(const std::vector<Spelling>& phrases, const char* word, const char* unit) {
    if (phrases.size() < 2) return phrases.empty() ? Spelling{unit, true} : phrases[0];
    const auto spell = [](std::string* out, const Spelling& one) { *out += one.Operand(); };
    return {absl::StrJoin(phrases, word, spell)};
  }

  std::string Operand() const { return atomic ? text : '(' + text + ')'; }
  friend auto operator<=>(const Spelling&, const Spelling&) = default;

  std::string text;
  bool atomic = false;
};

inline std::string SpellInclusion(const Names& names, const Terms& terms, Inclusion inclusion) {
  const bool individual = Fits(terms.kind(inclusion.sub), Sort::kIndividual);
  return names.Render(inclusion.sub) + (individual ? " Type " : " SubClassOf ") +
         names.Render(inclusion.super);
}

}  // namespace elsat
