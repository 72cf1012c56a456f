// Checks what one module promises to another.
#pragma once

namespace elsat {

// Throws Undecided, with the place in elsat's source. A library must not abort its host.
[[noreturn]] void FailCheck(const char* condition, const char* file, int line);

}  // namespace elsat

// For faults of elsat or of a logic, never for bad input. It is on in every build.
#define ELSAT_CHECK(condition) \
  ((condition) ? static_cast<void>(0) : ::elsat::FailCheck(#condition, __FILE__, __LINE__))
