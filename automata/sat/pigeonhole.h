// Refutes clauses by counting, where resolution, and so a SAT solver, takes exponential time
// (Haken, "The Intractability of Resolution").
//
// Binary clauses say that literals exclude each other. Those that do so in pairs are gathered into
// holes, as by Biere, Le Berre, Lonca and Manthey, "Detecting Cardinality Constraints in CNF".
// Longer clauses that share no literal are pigeons. A model gives each pigeon a hole of its own.
#pragma once

#include <cstddef>
#include <span>
#include <vector>

namespace elsat {

// Returns the positions of some clauses that have no model, or nothing if counting does not show
// that. A literal is a number other than 0, and -v is the negation of v.
std::vector<size_t> RefuteByCounting(std::span<const std::vector<int>> clauses);

}  // namespace elsat
