// Lists the files in a folder and in its subfolders.
#pragma once

#include <string>
#include <vector>

#include "elsat/base/cancellation.h"

namespace elsat {

struct FolderListing {
  std::vector<std::string> files;  // the regular ones, by depth and then by name
  std::string obstacle;            // why there may be more, if there may
};

// Paths start with `folder`, of which an empty one is the working directory. Hidden files and
// folders are left out, and a folder that several links lead to is listed once.
FolderListing ListFolder(const std::string& folder, const Cancellation& cancellation);

bool IsFolder(const std::string& path);

// What follows the last "/".
inline std::string FileNameOf(const std::string& path) { return path.substr(path.rfind('/') + 1); }

}  // namespace elsat
