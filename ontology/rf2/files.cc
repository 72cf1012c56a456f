#include "elsat/ontology/rf2/files.h"

#include <absl/container/flat_hash_set.h>
#include <absl/strings/match.h>
#include <absl/strings/str_replace.h>
#include <absl/strings/str_split.h>

#include <algorithm>

#include "elsat/base/error.h"
#include "elsat/ontology/io/archive.h"
#include "elsat/ontology/io/folder.h"

namespace elsat {

// The parts of a name are the file's type, its content, what follows, a namespace and a date. An
// "x" before the type marks a preview.
Rf2Kind Rf2KindOfName(const std::string& path) {
  const std::string name = UnpackedName(FileNameOf(path));
  const std::vector<std::string> parts = absl::StrSplit(name, '_');
  if (!name.ends_with(".txt") || parts.size() < 3) return Rf2Kind::kOther;
  const std::string type = parts[0].substr(name.starts_with('x') ? 1 : 0);
  if (type != "sct2" && type != "der2") return Rf2Kind::kOther;
  if (parts[1] == "concept") return Rf2Kind::kConcepts;
  if (parts[1] == "description") return Rf2Kind::kDescriptions;
  if (parts[1] == "statedrelationship") return Rf2Kind::kStated;
  if (parts[1] == "crefset" && absl::StrContains(parts[2], "language")) return Rf2Kind::kLanguage;
  for (const char* content : {"owlexpression", "owlaxiom", "owlontology"}) {
    if (parts[1] == "srefset" && absl::StrContains(parts[2], content)) return Rf2Kind::kAxioms;
  }
  return Rf2Kind::kOther;
}

Rf2Choice ChooseRf2Files(std::span<const std::string> paths, const std::string& release) {
  Rf2Choice choice;
  std::vector<std::string> names;
  for (const std::string& path : paths) {
    const Rf2Kind kind = Rf2KindOfName(path);
    choice.has_stated_relationships |= kind == Rf2Kind::kStated;
    if (kind < Rf2Kind::kStated) choice.files.push_back(names.size());
    names.push_back(UnpackedName(FileNameOf(path)));
  }
  const auto is_rf1 = [](const std::string& name) { return name.starts_with("sct1_"); };
  if (choice.files.empty() && std::ranges::any_of(names, is_rf1)) {
    throw Error({release},
                "this release is in RF1, from before the OWL reference set; use one "
                "of July 2019 or later");
  }
  const absl::flat_hash_set<std::string> present(names.begin(), names.end());
  const auto is = [&](size_t file, const char* form) {
    return absl::StrContains(names[file], form);
  };
  std::erase_if(choice.files, [&](size_t file) {
    return is(file, "full") &&
           present.contains(absl::StrReplaceAll(names[file], {{"full", "snapshot"}}));
  });
  std::ranges::stable_sort(choice.files, {}, [&](size_t file) {
    return std::tuple(is(file, "delta"), !is(file, "full"), paths[file]);
  });
  return choice;
}

}  // namespace elsat
