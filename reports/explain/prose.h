// Explanations in words, as text or Markdown.
#pragma once

#include <string>

#include "elsat/reasoner/explain/explanation.h"
#include "elsat/reports/explain/layout.h"

namespace elsat {

// Words one explanation, a long one while its justifications are still being found. A short list
// has its count in the title, and a long one at its end, so the bytes do not depend on timing.
class ExplanationProse {
 public:
  explicit ExplanationProse(Markup markup) : layout_(markup) {}

  // What can be written of the unfinished explanation, and has not been.
  std::string Continue(const Explanation& explanation);
  // All the rest.
  std::string Finish(const Explanation& explanation);

 private:
  std::string NewJustifications(const Explanation& explanation);

  Layout layout_;
  size_t written_ = 0;
};

// An axiom with its places, and a flat list of those.
Layout::Item AxiomItem(const Layout& layout, const AxiomText& axiom, const std::string& lead = "",
                       uint32_t depth = 0);
std::string AxiomList(const Layout& layout, const std::map<AxiomId, AxiomText>& texts,
                      const AxiomSet& axioms);

}  // namespace elsat
