// What a ValueSet consists of.
#pragma once

#include <array>
#include <memory>
#include <set>
#include <string>

#include "elsat/ontology/data/line.h"
#include "elsat/ontology/data/value_set.h"

namespace elsat {

// A value without an order is a word, whose first letter tells its kind. Single words stay out of
// the automaton, since most sets have nothing else.
struct ValueSet::Parts {
  bool HasWord(const std::u32string& word) const {
    return (words && words->Contains(word)) != exceptions.contains(word);
  }
  Line& line(Axis axis) { return lines[static_cast<size_t>(axis)]; }

  std::array<Line, kAxisCount> lines;
  std::shared_ptr<const Language> words;  // null if it would be empty
  std::set<std::u32string> exceptions;    // for which `words` is wrong
};

}  // namespace elsat
