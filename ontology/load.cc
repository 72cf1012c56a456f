#include "elsat/ontology/load.h"

#include <absl/container/flat_hash_set.h>

#include <algorithm>
#include <filesystem>
#include <memory>
#include <utility>

#include "elsat/ontology/imports/bundle.h"
#include "elsat/ontology/imports/locator.h"
#include "elsat/ontology/imports/readers.h"
#include "elsat/ontology/io/folder.h"
#include "elsat/ontology/limits.h"
#include "elsat/ontology/obo/macros.h"
#include "elsat/ontology/rf2/release.h"

namespace elsat {
namespace {

// The table of terms and the values of JSON know no files, so their errors get theirs here.
template <typename Step>
void InFile(const std::string& file, Step step) {
  try {
    step();
  } catch (const Undecided&) {
    throw;
  } catch (const Error& error) {
    if (!error.location().file.empty()) throw;
    throw Error({file, error.location().line}, error.message());
  }
}

// One spelling of a path, which may lead into an archive.
std::string CanonicalPath(const std::string& path) {
  std::error_code error;
  const std::filesystem::path canonical = std::filesystem::canonical(path, error);
  return error ? std::filesystem::absolute(path, error).lexically_normal() : canonical;
}

// Reads the given files, then their imports breadth first, and then completes each.
class Loader {
 public:
  // Axioms go to `aside` instead of the ontology, if that is given.
  Loader(Ontology& ontology, const LoadOptions& options, std::vector<StatedAxiom>* aside = nullptr)
      : ontology_(ontology), options_(options), aside_(aside), locator_(ontology, options) {}

  void Load(std::vector<Bundle> given) {
    const size_t earlier = ontology_.documents().size();
    ReadGiven(std::move(given));
    for (size_t file = 0; file < earlier; ++file) Note(ontology_.documents()[file]);
    do {
      FollowNamedImports();
    } while (FollowNearbyImport());
    ReportMissingImports();
    for (File& file : files_) {
      if (file.completion) InFile(file.path, std::exchange(file.completion, {}));
      file.reading.reset();
    }
  }

 private:
  struct File {
    std::string path;
    std::unique_ptr<Reading> reading;
    Completion completion;
  };
  struct Import : WantedImport {
    int depth;
  };

  // The tables of RF2 are one release, which stands where the first of them does.
  void ReadGiven(std::vector<Bundle> given) {
    Bundle release;
    std::vector<Source> others;
    size_t release_at = 0;
    for (Bundle& bundle : given) {
      release.has_stated_relationships |= bundle.has_stated_relationships;
      for (Source& source : bundle.sources) {
        if (!paths_.insert(CanonicalPath(source.name())).second && IsRegularFile(source.name())) {
          continue;
        }
        if (release.sources.empty()) release_at = others.size();
        (DetectSyntax(source) == Syntax::kRf2 ? release.sources : others)
            .push_back(std::move(source));
      }
    }
    for (size_t at = 0; at <= others.size(); ++at) {
      if (at == release_at && !release.sources.empty()) ReadRelease(std::exchange(release, {}));
      if (at < others.size()) Read(std::move(others[at]), {}, 0);
    }
  }

  void ReadRelease(Bundle release) {
    const size_t first = ontology_.documents().size();
    File file = {release.sources.front().name()};
    InFile(file.path, [&] {
      file.completion = ReadRf2(std::move(release.sources), release.has_stated_relationships,
                                ontology_, options_, aside_);
    });
    Note(ontology_.documents()[first]);
    files_.push_back(std::move(file));
  }

  // Without a root, the file is its own.
  void Read(Source source, FileId root, int depth) {
    const Syntax syntax = DetectSyntax(source);
    if (aside_ == nullptr) ontology_.Reserve(source.text().size());
    File file = {source.name()};
    file.reading = std::make_unique<Reading>(std::move(source), ontology_, options_, aside_);
    file.reading->ShareRelations(relations_);
    InFile(file.path, [&] { file.completion = StartReading(*file.reading, syntax); });
    const FileId id = file.reading->file();
    Note(file.reading->document());
    for (const auto& [iri, line] : file.reading->document().imports) {
      pending_.push_back({{iri, {id, line}, root ? root : id}, depth + 1});
    }
    if (!file.completion) file.reading.reset();
    files_.push_back(std::move(file));
  }

  void Note(const Document& document) {
    paths_.insert(CanonicalPath(document.path));
    for (const std::string& iri : {document.ontology_iri, document.version_iri}) {
      if (!iri.empty()) iris_.insert(ComparableIri(iri));
    }
  }

  void FollowNamedImports() {
    while (!pending_.empty()) {
      for (const Import& import : std::exchange(pending_, {})) {
        const std::optional<std::string> path = locator_.Named(import);
        if (path && paths_.contains(CanonicalPath(*path))) continue;
        if (path && IsRegularFile(*path)) {
          Follow(import, *path);
        } else {
          unnamed_.push_back(import);
        }
      }
    }
  }

  // One at a time, since that file may bring in the others. Gives whether there was one.
  bool FollowNearbyImport() {
    while (searched_ < unnamed_.size()) {
      const Import import = unnamed_[searched_++];
      if (iris_.contains(ComparableIri(import.iri))) continue;
      const std::optional<std::string> path = locator_.Nearby(import);
      if (!path || paths_.contains(CanonicalPath(*path))) continue;
      Follow(import, *path);
      return true;
    }
    return false;
  }

  void Follow(const Import& import, const std::string& path) {
    if (import.depth > kMaxImportDepth) {
      throw Error(ontology_.Locate(import.place), "imports are nested deeper than the limit of " +
                                                      std::to_string(kMaxImportDepth) + " files");
    }
    paths_.insert(CanonicalPath(path));
    if (options_.on_read) options_.on_read(path);
    Bundle bundle = Unbundle(Source::Open(path, options_.cancellation), options_);
    if (DetectSyntax(bundle.sources.front()) == Syntax::kRf2) return ReadRelease(std::move(bundle));
    for (Source& source : bundle.sources) Read(std::move(source), import.root, import.depth);
  }

  void ReportMissingImports() {
    std::vector<WantedImport> missing;
    for (const Import& import : unnamed_) {
      if (iris_.insert(ComparableIri(import.iri)).second) missing.push_back(import);
    }
    if (!missing.empty() && !options_.ignore_missing_imports) throw locator_.Missing(missing);
    for (const WantedImport& import : missing) {
      ontology_.Omit("imports that were not found", import.place);
      options_.Warn(ontology_.Locate(import.place), "leaving out the import <" + import.iri + ">");
    }
  }

  Ontology& ontology_;
  const LoadOptions& options_;
  std::vector<StatedAxiom>* aside_;
  ImportLocator locator_;
  std::vector<File> files_;
  std::shared_ptr<OboRelations> relations_ = std::make_shared<OboRelations>();
  absl::flat_hash_set<std::string> paths_;  // of the files that were read
  absl::flat_hash_set<std::string> iris_;   // their ontology and version IRIs
  std::vector<Import> pending_;
  std::vector<Import> unnamed_;  // those for which neither a catalog nor the IRI names a file
  size_t searched_ = 0;          // among those
};

std::vector<Bundle> Alone(Source source, const LoadOptions& options) {
  std::vector<Bundle> given;
  given.push_back(Unbundle(std::move(source), options));
  return given;
}

Ontology Load(std::vector<Bundle> given, const LoadOptions& options) {
  Ontology ontology;
  Loader(ontology, options).Load(std::move(given));
  if (options.expand_macros) ExpandOboMacros(ontology, options);
  if (!options.language.empty() && !ontology.PreferLanguage(options.language)) {
    options.Warn({}, "no label is in the language \"" + options.language + '"');
  }
  return ontology;
}

}  // namespace

Ontology LoadSources(std::vector<Source> sources, const LoadOptions& options) {
  std::vector<Bundle> given;
  for (Source& source : sources) given.push_back(Unbundle(std::move(source), options));
  return Load(std::move(given), options);
}

Ontology LoadOntology(const std::vector<std::string>& paths, const LoadOptions& options) {
  std::vector<Bundle> given;
  for (const std::string& path : paths) {
    if (options.on_read) options.on_read(path);
    given.push_back(path != "-" && IsFolder(path)
                        ? OpenFolder(path, options)
                        : Unbundle(Source::Open(path, options.cancellation), options));
  }
  return Load(std::move(given), options);
}

Ontology ParseOntology(std::string_view text, std::string name, const LoadOptions& options) {
  return Load(Alone(Source::FromBytes(text, std::move(name), options.cancellation), options),
              options);
}

std::vector<StatedAxiom> LoadAxioms(Source source, Ontology& ontology, const LoadOptions& options) {
  std::vector<StatedAxiom> axioms;
  Loader(ontology, options, &axioms).Load(Alone(std::move(source), options));
  std::ranges::stable_sort(axioms, {}, [](const StatedAxiom& axiom) {
    return std::pair(axiom.place.file, axiom.place.line);
  });
  return axioms;
}

}  // namespace elsat
