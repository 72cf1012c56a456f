#include "elsat/ontology/imports/bundle.h"

#include <algorithm>
#include <numeric>
#include <utility>

#include "elsat/ontology/io/archive.h"
#include "elsat/ontology/io/folder.h"
#include "elsat/ontology/io/syntax.h"
#include "elsat/ontology/rf2/files.h"

namespace elsat {
namespace {

// A file that is named as an ontology must be one. Others, such as a licence, are only mentioned.
std::vector<Source> OntologiesAmong(std::vector<Source> members, const std::string& archive,
                                    const LoadOptions& options) {
  std::vector<Source> ontologies;
  std::vector<std::string> others;
  for (Source& member : members) {
    try {
      DetectSyntax(member);
      ontologies.push_back(std::move(member));
    } catch (const Error&) {
      const std::string name = UnpackedName(member.name());
      if (HasOntologyExtension(name) && !name.ends_with(".xml") && !name.ends_with(".json")) throw;
      others.push_back(member.name().substr(archive.size() + 1));
    }
  }
  if (members.empty()) throw Error({archive}, "this archive is empty");
  if (others.empty()) return ontologies;
  const std::string list =
      others[0] + (others.size() > 1 ? " and " + std::to_string(others.size() - 1) + " more" : "");
  if (ontologies.empty()) {
    throw Error({archive}, "this archive holds no ontology and no RF2 table, only " + list);
  }
  options.Warn({archive}, "leaving out what is no ontology: " + list);
  return ontologies;
}

}  // namespace

Bundle OpenFolder(const std::string& path, const LoadOptions& options) {
  const FolderListing listing = ListFolder(path, options.cancellation);
  const Rf2Choice choice = ChooseRf2Files(listing.files, path);
  if (choice.files.empty()) {
    throw Error({path}, "this is a directory, and holds no RF2 table; name the files to read");
  }
  if (!listing.obstacle.empty()) throw Error({path}, listing.obstacle);
  Bundle bundle = {.has_stated_relationships = choice.has_stated_relationships};
  for (const size_t index : choice.files) {
    const std::string& file = listing.files[index];
    if (options.on_read) options.on_read(file);
    Bytes bytes = Bytes::OfFile(file, options.cancellation);
    bundle.sources.push_back(
        IsPacked(bytes.view()) ? Source::Open(file, options.cancellation)
                               : Source::FromUnpacked(std::move(bytes), file, Source::Crlf::kKeep));
  }
  return bundle;
}

Bundle Unbundle(Source source, const LoadOptions& options) {
  Bundle bundle;
  if (!IsArchive(source.text())) {
    bundle.sources.push_back(std::move(source));
    return bundle;
  }
  const Archive archive(source.text(), source.name(), options.cancellation);
  Rf2Choice choice = ChooseRf2Files(archive.members(), source.name());
  const bool is_release = !choice.files.empty();
  if (!is_release) {
    choice.files.resize(archive.members().size());
    std::iota(choice.files.begin(), choice.files.end(), 0);
  }
  std::vector<Bytes> contents = archive.Extract(choice.files, options.threads);
  for (size_t at = 0; at < contents.size(); ++at) {
    const bool is_text = contents[at].view().substr(0, 4096).find('\0') == std::string_view::npos;
    const std::string name = source.name() + '/' + archive.members()[choice.files[at]];
    // A picture may start like UTF-16.
    if (!is_release && !is_text && !HasOntologyExtension(UnpackedName(name))) contents[at] = {};
    bundle.sources.push_back(Source::FromUnpacked(
        std::move(contents[at]), name, is_release ? Source::Crlf::kKeep : Source::Crlf::kReplace));
  }
  bundle.has_stated_relationships = choice.has_stated_relationships;
  if (!is_release) {
    bundle.sources = OntologiesAmong(std::move(bundle.sources), source.name(), options);
  }
  return bundle;
}

}  // namespace elsat
