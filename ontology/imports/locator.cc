#include "elsat/ontology/imports/locator.h"

#include <absl/strings/str_replace.h>

#include <filesystem>

#include "elsat/ontology/io/iri.h"

namespace elsat {

ImportLocator::ImportLocator(const Ontology& ontology, const LoadOptions& options)
    : ontology_(ontology), options_(options), neighbours_(options) {
  if (!options.catalog.empty()) CatalogAt(options.catalog);
}

std::optional<std::string> ImportLocator::Named(const WantedImport& import) {
  const std::optional<std::string> listed = InCatalogs(import);
  const std::optional<std::string> path =
      PathOfFileIri(listed ? *listed : ResolveIri(FileIri(PathOf(import.place.file)), import.iri));
  // It is relative to the working directory, if the file that the user gave was.
  std::error_code error;
  const std::filesystem::path here = std::filesystem::current_path(error);
  if (!path || error || PathOf(import.root).starts_with('/')) return path;
  return std::filesystem::path(*path).lexically_proximate(here);
}

std::optional<std::string> ImportLocator::Nearby(const WantedImport& import) {
  for (const FileId file : {import.place.file, import.root}) {
    if (!IsRegularFile(PathOf(file)) || PathOf(file).starts_with("/dev/")) continue;
    const std::vector<std::string> found =
        neighbours_.Find(import.iri, std::filesystem::path(PathOf(file)).parent_path());
    if (found.empty()) continue;
    const std::optional<std::string> listed = InCatalogs(import);
    const std::optional<std::string> lost = listed ? PathOfFileIri(*listed) : std::nullopt;
    if (lost || found.size() > 1) {
      options_.Warn(ontology_.Locate(import.place),
                    "taking " + found[0] + " for the import <" + import.iri + ">, " +
                        (lost ? "since the catalog's " + *lost + " is not there"
                              : "though " + found[1] + " has that IRI too; a catalog can choose"));
    }
    return found[0];
  }
  return std::nullopt;
}

Error ImportLocator::Missing(std::span<const WantedImport> imports) {
  const auto describe = [&](const WantedImport& import) {
    const std::optional<std::string> target = Named(import) ? Named(import) : InCatalogs(import);
    const std::string name = '<' + import.iri + '>';
    return target ? name + ": it should be at " + *target + ", which is no local file" : name;
  };
  const auto entry = [](const WantedImport& import) {
    return "<uri name=\"" + absl::StrReplaceAll(import.iri, {{"&", "&amp;"}}) + R"(" uri="FILE"/>)";
  };
  const std::string catalog = CatalogPathOf(imports[0].root);
  const Location first = ontology_.Locate(imports[0].place);
  if (imports.size() == 1) {
    return {first, "cannot find the import " + describe(imports[0]) +
                       "; give its file as another argument, or add " + entry(imports[0]) + " to " +
                       catalog + ", or pass --ignore-missing-imports"};
  }
  std::string message = "cannot find " + std::to_string(imports.size()) + " imports:";
  for (const WantedImport& import : imports) {
    message += "\n  " + ontology_.Locate(import.place).ToString() + ": " + describe(import);
  }
  return {first, message + "\ngive their files as further arguments, or add a line such as " +
                     R"(<uri name="IRI" uri="FILE"/> for each to )" + catalog +
                     ", or pass --ignore-missing-imports"};
}

std::optional<std::string> ImportLocator::InCatalogs(const WantedImport& import) {
  for (const FileId file : {import.root, import.place.file}) {
    const std::string path = CatalogPathOf(file);
    if (options_.catalog.empty() && !IsRegularFile(path)) continue;
    for (const std::string& spelling : {import.iri, ComparableIri(import.iri)}) {
      if (std::optional<std::string> target = CatalogAt(path).Resolve(spelling)) return target;
    }
  }
  return std::nullopt;
}

std::string ImportLocator::CatalogPathOf(FileId file) const {
  if (!options_.catalog.empty()) return options_.catalog;
  return std::filesystem::path(PathOf(file)).replace_filename(kDefaultCatalog);
}

const Catalog& ImportLocator::CatalogAt(const std::string& path) {
  return catalogs_.try_emplace(path, path, options_).first->second;
}

}  // namespace elsat
