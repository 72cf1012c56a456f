#include "elsat/ontology/io/folder.h"

#include <algorithm>
#include <filesystem>
#include <set>

#include "elsat/ontology/limits.h"

namespace elsat {

FolderListing ListFolder(const std::string& folder, const Cancellation& cancellation) {
  namespace fs = std::filesystem;
  FolderListing listing;
  std::vector<fs::path> folders = {folder};
  std::set<fs::path> seen;
  size_t room = kMaxFolderEntries;
  for (size_t done = 0; done < folders.size() && room > 0; ++done) {
    cancellation.ThrowIfCancelled();
    const fs::path here = folders[done];
    const fs::path opened = here.empty() ? "." : here;
    std::error_code error;
    if (!seen.insert(fs::canonical(opened, error)).second) continue;
    std::vector<fs::directory_entry> entries;
    for (fs::directory_iterator at(opened, error); at != end(at) && room > 0; at.increment(error)) {
      entries.push_back(*at);
      --room;
    }
    if (error) listing.obstacle = "cannot read " + opened.string() + ": " + error.message();
    std::sort(entries.begin(), entries.end());
    for (const fs::directory_entry& entry : entries) {
      const std::string name = entry.path().filename();
      if (name.starts_with('.')) continue;
      if (entry.is_regular_file(error)) listing.files.push_back(here / name);
      if (entry.is_directory(error)) folders.push_back(here / name);
    }
  }
  if (room == 0) {
    listing.obstacle = "the folder is past the limit of " + std::to_string(kMaxFolderEntries) +
                       " files and subfolders";
  }
  return listing;
}

bool IsFolder(const std::string& path) {
  std::error_code error;
  return std::filesystem::is_directory(path, error);
}

}  // namespace elsat
