// Edits an input in a logic's own syntax, which only that logic can read.
//
// A removed axiom's lines are blanked, so all others keep their places. Added ones are the lines of
// one more source. Reading the result confirms that it says what was meant.
#pragma once

#include <map>
#include <set>
#include <string>
#include <vector>

#include "elsat/reasoner/reasoner.h"

namespace elsat {

class SourceEdits {
 public:
  // The reasoner stays as it is, and outlives this.
  explicit SourceEdits(Reasoner& reasoner);

  // These return whether it makes a difference. An axiom to remove may also be given as
  // explanations show it. It must have its lines to itself.
  bool Add(const std::string& text);
  bool Remove(const std::string& text);

  std::vector<Source> Sources() const;
  // Throws Error unless a reasoner for those has the axioms that it should.
  void Verify(Reasoner& edited) const;

 private:
  using Line = std::pair<std::string, uint32_t>;

  // Completes the text with a full stop if it needs one.
  std::vector<WrittenAxiom> Read(std::string& text) const;
  bool Blank(const std::string& shown);

  Reasoner& reasoner_;
  std::map<std::string, std::vector<WrittenAxiom::Statement>> axioms_;  // by their texts
  std::set<Line> blanked_;
  std::string added_;
};

}  // namespace elsat
