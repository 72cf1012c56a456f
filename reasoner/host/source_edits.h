// Edits an input in a logic's own syntax, which only that logic can read.
//
// A removed axiom's lines are blanked, so all others keep their places. Added ones are the lines of
// one more source. Reading the result confirms that it says what was meant.
#pragma once

#include <absl/container/flat_hash_map.h>
#include <absl/container/inlined_vector.h>

#include <deque>
#include <set>
#include <string>
#include <string_view>
#include <vector>

#include "elsat/reasoner/reasoner.h"

namespace elsat {

class SourceEdits {
 public:
  // The reasoner outlives this, and is asked nothing until Apply.
  explicit SourceEdits(Reasoner& reasoner);

  // These return whether it makes a difference. An axiom to remove may also be given as
  // explanations show it. It must have its lines to itself.
  bool Add(const std::string& text);
  bool Remove(const std::string& text);

  // Gives the reasoner the edited sources, and returns them. Throws Error, and leaves it with the
  // old ones, unless it then has the axioms that it should.
  std::vector<Source> Apply() &&;

 private:
  using Line = std::pair<std::string, uint32_t>;

  // Completes the text with a full stop if it needs one.
  std::vector<WrittenAxiom> Read(std::string& text) const;
  bool Blank(const std::string& shown);
  std::vector<Source> Sources() const;
  void Verify(std::span<const Source> old);

  Reasoner& reasoner_;
  std::string texts_;               // of the axioms that it had
  std::deque<WrittenAxiom> newer_;  // those that have been read since
  absl::flat_hash_map<std::string_view, absl::InlinedVector<const WrittenAxiom::Statement*, 1>>
      axioms_;
  std::set<Line> blanked_;
  std::string added_;
};

}  // namespace elsat
