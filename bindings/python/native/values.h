// What crosses to Python: plain values that refer to no reasoner.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

namespace elsat::python {

// Each text is there once, and the cells give positions, row by row. An entity takes one position
// and three texts: its IRI, its label and its short id.
struct Table {
  std::vector<std::string> texts;
  std::vector<uint32_t> cells;
  std::vector<std::string> columns;
  size_t rows = 0;
};

// An explanation or a diagnosis.
struct Report {
  std::string json;  // as the command writes it
  std::string text;
  std::string html;
  std::vector<std::string> axioms;  // beside those of the JSON, as Remove takes them
};

}  // namespace elsat::python
