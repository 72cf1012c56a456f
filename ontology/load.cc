#include "elsat/ontology/load.h"

#include <absl/container/flat_hash_set.h>

#include <algorithm>
#include <filesystem>
#include <map>
#include <memory>
#include <utility>

#include "elsat/ontology/functional/reader.h"
#include "elsat/ontology/io/iri.h"
#include "elsat/ontology/io/syntax.h"
#include "elsat/ontology/krss/reader.h"
#include "elsat/ontology/limits.h"
#include "elsat/ontology/manchester/reader.h"
#include "elsat/ontology/obo/macros.h"
#include "elsat/ontology/obo/reader.h"
#include "elsat/ontology/rdf/reader.h"
#include "elsat/ontology/xml/catalog.h"
#include "elsat/ontology/xml/owl_reader.h"

namespace elsat {
namespace {

namespace fs = std::filesystem;

constexpr std::string_view kDefaultCatalog = "catalog-v001.xml";

Completion StartReading(Reading& reading) {
  switch (DetectSyntax(reading.source())) {
    case Syntax::kRdfXml:
      return ReadRdfXml(reading);
    case Syntax::kTurtle:
      return ReadTurtle(reading);
    case Syntax::kManchester:
      return ReadManchester(reading);
    case Syntax::kFunctional:
      ReadFunctional(reading);
      break;
    case Syntax::kObo:
      return ReadObo(reading);
    case Syntax::kOwlXml:
      ReadOwlXml(reading);
      break;
    case Syntax::kKrss:
      ReadKrss(reading);
      break;
  }
  return {};
}

// The table of terms knows no files, so its errors get their place here.
template <typename Step>
void InFile(const Reading& reading, Step step) {
  try {
    step();
  } catch (const Undecided&) {
    throw;
  } catch (const Error& error) {
    if (!error.location().file.empty()) throw;
    reading.Fail(0, error.message());
  }
}

// Reads the given files, then their imports breadth first, and then completes each.
class Loader {
 public:
  Loader(Ontology& ontology, const LoadOptions& options) : ontology_(ontology), options_(options) {}

  void Load(std::vector<Source> sources) {
    if (!options_.catalog.empty()) CatalogAt(options_.catalog);
    for (Source& source : sources) {
      const size_t root = files_.size();
      if (IsNew(source.name())) Read(std::move(source), root, 0);
    }
    for (size_t done = 0; done < files_.size(); ++done) {
      const std::vector<Document::Import> imports = ontology_.documents()[done].imports;
      for (const Document::Import& import : imports) Follow(import, done);
    }
    // A file that an import was missing may have come in through another.
    for (const auto& [iri, problem] : missing_) {
      if (ontology_iris_.contains(Normalised(iri))) continue;
      if (!options_.ignore_missing_imports) throw Error(problem.location, problem.message);
      ontology_.Omit("imports that were not found", problem.place);
      if (options_.warn) options_.warn({problem.location, "leaving out the import <" + iri + ">"});
    }
    for (File& file : files_) {
      if (file.completion) InFile(*file.reading, std::exchange(file.completion, {}));
      file.reading.reset();
    }
  }

 private:
  struct File {
    std::unique_ptr<Reading> reading;
    Completion completion;
    size_t root;  // the given file that led here
    int depth;
  };
  struct Problem {
    Place place;
    Location location;
    std::string message;
  };

  static std::string Normalised(std::string iri) {
    if (iri.ends_with('#')) iri.pop_back();
    return iri;
  }

  const std::string& PathOf(size_t file) const { return ontology_.documents()[file].path; }

  bool IsNew(const std::string& path) {
    std::error_code error;
    const fs::path canonical = fs::canonical(path, error);
    return error || paths_.insert(canonical.string()).second;
  }

  void Read(Source source, size_t root, int depth) {
    ontology_.Reserve(source.text().size());
    File file = {
        std::make_unique<Reading>(std::move(source), ontology_, options_), {}, root, depth};
    file.reading->ShareRelations(relations_);
    InFile(*file.reading, [&] { file.completion = StartReading(*file.reading); });
    ontology_iris_.insert(Normalised(file.reading->document().ontology_iri));
    ontology_iris_.insert(Normalised(file.reading->document().version_iri));
    if (!file.completion) file.reading.reset();
    files_.push_back(std::move(file));
  }

  void Follow(const Document::Import& import, size_t importer) {
    const Place place = {FileId(importer), import.line};
    const std::string target = TargetOf(import.iri, importer);
    const std::optional<std::string> path = PathOfFileIri(target);
    if (path && IsRegularFile(*path)) {
      if (!IsNew(*path)) return;
      const size_t root = files_[importer].root;
      const int depth = files_[importer].depth + 1;
      if (depth > kMaxImportDepth) {
        throw Error(ontology_.Locate(place), "imports are nested deeper than the limit of " +
                                                 std::to_string(kMaxImportDepth) + " files");
      }
      return Read(Source::Open(AsUserWould(*path, root), options_.cancellation), root, depth);
    }
    std::string message = "cannot find the import <" + import.iri + ">";
    if (target != import.iri) {
      message += ": it should be at " + path.value_or(target) + ", which is no local file";
    }
    message += "; give its file as another argument, or add <uri name=\"" + import.iri +
               R"(" uri="FILE"/> to )" + CatalogPathOf(files_[importer].root) +
               ", or pass --ignore-missing-imports";
    missing_.emplace_back(import.iri, Problem{place, ontology_.Locate(place), message});
  }

  // Where a catalog says that the import is; else the IRI itself, which may be a relative path.
  std::string TargetOf(const std::string& iri, size_t importer) {
    for (const size_t file : {files_[importer].root, importer}) {
      const std::string path = CatalogPathOf(file);
      if (options_.catalog.empty() && !IsRegularFile(path)) continue;
      for (const std::string& spelling : {iri, Normalised(iri)}) {
        if (std::optional<std::string> target = CatalogAt(path).Resolve(spelling)) return *target;
      }
    }
    return ResolveIri(FileIri(PathOf(importer)), iri);
  }

  std::string CatalogPathOf(size_t file) const {
    if (!options_.catalog.empty()) return options_.catalog;
    return fs::path(PathOf(file)).replace_filename(kDefaultCatalog);
  }

  const Catalog& CatalogAt(const std::string& path) {
    return catalogs_.try_emplace(path, path, options_.cancellation).first->second;
  }

  // Relative to the working directory, if the file that the user gave was.
  std::string AsUserWould(const fs::path& path, size_t root) const {
    std::error_code error;
    const fs::path here = fs::current_path(error);
    return error || fs::path(PathOf(root)).is_absolute() ? path : path.lexically_proximate(here);
  }

  Ontology& ontology_;
  const LoadOptions& options_;
  std::vector<File> files_;  // in step with the ontology's documents
  absl::flat_hash_set<std::string> paths_;
  absl::flat_hash_set<std::string> ontology_iris_;
  std::map<std::string, Catalog> catalogs_;
  std::shared_ptr<OboRelations> relations_ = std::make_shared<OboRelations>();
  std::vector<std::pair<std::string, Problem>> missing_;
};

}  // namespace

Ontology LoadSources(std::vector<Source> sources, const LoadOptions& options) {
  Ontology ontology;
  Loader(ontology, options).Load(std::move(sources));
  if (options.expand_macros) ExpandOboMacros(ontology, options);
  return ontology;
}

Ontology LoadOntology(const std::vector<std::string>& paths, const LoadOptions& options) {
  std::vector<Source> sources;
  sources.reserve(paths.size());
  for (const std::string& path : paths) sources.push_back(Source::Open(path, options.cancellation));
  return LoadSources(std::move(sources), options);
}

Ontology ParseOntology(std::string_view text, std::string name, const LoadOptions& options) {
  std::vector<Source> sources;
  sources.push_back(Source::FromBytes(text, std::move(name), options.cancellation));
  return LoadSources(std::move(sources), options);
}

std::vector<StatedAxiom> LoadAxioms(Source source, Ontology& ontology, const LoadOptions& options) {
  std::vector<StatedAxiom> axioms;
  Reading reading(std::move(source), ontology, options, &axioms);
  InFile(reading, [&] {
    if (const Completion completion = StartReading(reading)) completion();
  });
  std::ranges::stable_sort(axioms, {}, [](const StatedAxiom& axiom) { return axiom.place.line; });
  return axioms;
}

}  // namespace elsat
