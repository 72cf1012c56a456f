// A folder may hold large files that have nothing to do with the input. So a file's own reader gets
// only its start, and the whole of it only where the header may stand anywhere and the text
// mentions what is sought.
#include "elsat/ontology/imports/neighbours.h"

#include <algorithm>
#include <filesystem>
#include <set>

#include "elsat/ontology/imports/readers.h"
#include "elsat/ontology/io/archive.h"
#include "elsat/ontology/io/folder.h"
#include "elsat/ontology/io/iri.h"
#include "elsat/ontology/xml/catalog.h"

namespace elsat {
namespace {

constexpr size_t kHeadBytes = size_t{1} << 17;
// A larger file is unpacked or read to its end only if its name fits the IRI.
constexpr size_t kSmallFileBytes = size_t{8} << 20;

// "ro" for http://purl.obolibrary.org/obo/ro.owl.
std::string StemOf(const std::string& iri) {
  const std::string_view name = LocalName(iri);
  return std::string(name.substr(0, name.find('.', 1)));
}

// A start of the text that is likely to be a whole document.
std::string HeadOf(std::string_view text, Syntax syntax) {
  if (text.size() <= kHeadBytes) return std::string(text);
  text = text.substr(0, kHeadBytes);
  if (syntax == Syntax::kRdfXml) {
    constexpr std::string_view kEnd = "</owl:Ontology>";
    size_t end = text.find(kEnd);
    end = end != std::string_view::npos ? end + kEnd.size()
                                        : text.find("/>", text.find("<owl:Ontology")) + 2;
    return std::string(text.substr(0, end)) + "</rdf:RDF>";
  }
  return std::string(text.substr(0, text.rfind(syntax == Syntax::kTurtle ? ".\n" : "\n") + 1));
}

// A subfolder with a catalog is a project of its own. Its ontologies count, but not the copies of
// others that it keeps further down.
std::vector<std::string> Candidates(const std::vector<std::string>& files,
                                    const std::string& folder) {
  const std::filesystem::path own = std::filesystem::path(folder) / kDefaultCatalog;
  std::set<std::filesystem::path> projects;
  for (const std::string& path : files) {
    if (FileNameOf(path) == kDefaultCatalog && path != own) {
      projects.insert(std::filesystem::path(path).parent_path());
    }
  }
  std::vector<std::string> candidates;
  for (const std::string& path : files) {
    bool fits = HasOntologyExtension(UnpackedName(path));
    std::filesystem::path above = std::filesystem::path(path).parent_path();
    while (fits && above.has_relative_path())
      fits = !projects.contains(above = above.parent_path());
    if (fits) candidates.push_back(path);
  }
  return candidates;
}

}  // namespace

std::string ComparableIri(std::string_view iri) {
  return std::string(
      iri.substr(0, iri.size() - (iri.ends_with('#') || iri.ends_with('/') ? 1 : 0)));
}

std::vector<std::string> Neighbours::Find(const std::string& iri, const std::string& folder) {
  const auto [listing, is_new] = listings_.try_emplace(folder);
  if (is_new) listing->second = Candidates(ListFolder(folder, cancellation_).files, folder);
  const std::string wanted = ComparableIri(iri);
  std::vector<std::string> versions;
  std::vector<std::string> others;
  for (const std::string& path : listing->second) {
    const Identity& identity = Identify(path, StemOf(wanted));
    if (identity.version_iri == wanted) versions.push_back(path);
    if (identity.ontology_iri == wanted) others.push_back(path);
  }
  std::vector<std::string>& found = versions.empty() ? others : versions;
  std::ranges::stable_sort(found, {}, [&](const std::string& path) {
    return std::pair(std::ranges::count(path, '/'), FileNameOf(path) != LocalName(wanted));
  });
  return std::move(found);
}

const Neighbours::Identity& Neighbours::Identify(const std::string& path, const std::string& stem) {
  const auto [known, is_new] = identities_.try_emplace(path);
  Identity& identity = known->second;
  if (identity.settled) return identity;
  try {
    const Bytes bytes = Bytes::OfFile(path, cancellation_);
    const bool affordable = bytes.view().size() <= kSmallFileBytes ||
                            UnpackedName(FileNameOf(path)).starts_with(UnpackedName(stem));
    if (!affordable && (!is_new || IsPacked(bytes.view()))) return identity;
    const Source source = affordable
                              ? Source::Open(path, cancellation_)
                              : Source::FromBytes(bytes.view().substr(0, 2 * kHeadBytes), path);
    const Syntax syntax = DetectSyntax(source);
    identity = Read(HeadOf(source.text(), syntax), path);
    const bool is_graph =
        syntax == Syntax::kRdfXml || syntax == Syntax::kTurtle || syntax == Syntax::kOboGraphs;
    identity.settled |= !is_graph || source.text().size() <= kHeadBytes;
    if (!identity.settled && affordable && source.text().find(stem) != std::string_view::npos) {
      identity = Read(source.text(), path);
      identity.settled = true;
    }
  } catch (const Undecided&) {
    throw;
  } catch (const Error&) {
    identity.settled = true;  // it is no ontology
  }
  return identity;
}

// A reader notes the header before it meets a fault further down. That is reported if the file is
// chosen.
Neighbours::Identity Neighbours::Read(std::string_view text, const std::string& path) const {
  Bytes copy;
  copy.Append(text);
  Ontology scratch;
  const LoadOptions options = {.threads = 1, .labels_only = true, .cancellation = cancellation_};
  Reading reading(Source::FromUnpacked(std::move(copy), path, Source::Crlf::kKeep), scratch,
                  options);
  try {
    StartReading(reading, DetectSyntax(reading.source()));
  } catch (const Undecided&) {
    throw;
  } catch (const Error&) {
    // as above
  }
  const Document& header = reading.document();
  return {ComparableIri(header.ontology_iri), ComparableIri(header.version_iri),
          !header.ontology_iri.empty()};
}

}  // namespace elsat
