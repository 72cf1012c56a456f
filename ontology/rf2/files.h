// Which files of an RF2 release hold what a reasoner needs, by their names.
#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <string>
#include <vector>

namespace elsat {

enum class Rf2Kind : uint8_t { kAxioms, kConcepts, kDescriptions, kLanguage, kStated, kOther };

// As in sct2_Description_Snapshot-en_INT_20250101.txt, in any folder.
Rf2Kind Rf2KindOfName(const std::string& path);

struct Rf2Choice {
  std::vector<size_t> files;  // Full, then Snapshot, then Delta
  bool has_stated_relationships = false;
};

// Leaves out a Full table that stands with its Snapshot, which says the same in less. Throws an
// Error that names `release` if that is in the format before RF2.
Rf2Choice ChooseRf2Files(std::span<const std::string> paths, const std::string& release);

}  // namespace elsat
