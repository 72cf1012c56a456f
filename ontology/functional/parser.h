// The grammar of OWL 2 functional syntax, driven by the table of kinds.
#pragma once

#include <string_view>
#include <vector>

#include "elsat/ontology/io/iri.h"
#include "elsat/ontology/io/reading.h"
#include "elsat/ontology/io/scanner.h"
#include "elsat/ontology/io/term_batch.h"

namespace elsat {

inline constexpr Delimiters kFunctionalDelimiters("()<>\"=^@");

// Parses from a scanner into a batch. It changes nothing else, so several can work at once.
class FunctionalParser {
 public:
  FunctionalParser(Scanner& in, const Prefixes& prefixes, const Reading& reading, TermBatch& batch)
      : in_(in), prefixes_(prefixes), reading_(reading), batch_(batch) {}

  // Parses the axioms that start before the offset `end`, up to the ")" that closes the ontology.
  void Axioms(size_t end);
  // A full or abbreviated IRI.
  std::string Iri();

 private:
  using Ref = TermBatch::Ref;

  void Axiom();
  void SkipGroup();
  Ref Annotation();
  Ref Annotations();
  Ref Operand(Sort sort);
  Ref Compound(Kind kind);
  Ref Operands(Kind kind);
  Ref Name(Kind kind, std::string_view word);
  Ref Literal();
  std::pair<std::string_view, std::string_view> SplitIri(std::string_view word);
  std::string_view PeekWord() const { return in_.PeekWord(kFunctionalDelimiters); }

  Scanner& in_;
  const Prefixes& prefixes_;
  const Reading& reading_;
  TermBatch& batch_;
  std::vector<Ref> stack_;  // the operands of the terms that are open
};

}  // namespace elsat
