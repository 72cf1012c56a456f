#include "elsat/ontology/xml/catalog.h"

#include <absl/container/flat_hash_set.h>
#include <absl/strings/ascii.h>
#include <absl/strings/str_format.h>
#include <absl/strings/str_replace.h>

#include <algorithm>

#include "elsat/ontology/io/iri.h"
#include "elsat/ontology/limits.h"
#include "elsat/ontology/xml/parser.h"

namespace elsat {
namespace {

// Section 6.3: the two sides of a comparison spell the same characters with percent signs.
std::string NormalisedUri(std::string_view uri) {
  std::string normal;
  for (const char byte : EscapedIri(uri)) {
    const size_t size = normal.size();
    if (static_cast<unsigned char>(byte) >= 0x7F) {
      absl::StrAppendFormat(&normal, "%%%02X", static_cast<unsigned char>(byte));
    } else {
      const bool in_escape =
          (size > 0 && normal[size - 1] == '%') || (size > 1 && normal[size - 2] == '%');
      normal += in_escape ? absl::ascii_toupper(byte) : byte;
    }
  }
  return normal;
}

}  // namespace

class Catalog::Parser : public XmlParser {
 public:
  Parser(const Source& source, const Cancellation& cancellation, File& file)
      : XmlParser(source, cancellation), file_(file) {}

  // The local catalogs that this one names.
  std::vector<std::string> named;

 private:
  void OnStart(const XmlElement& element) override {
    constexpr std::string_view kNamespace = "urn:oasis:names:tc:entity:xmlns:xml:catalog";
    const std::string_view name =
        element.name.substr(element.name.starts_with(kNamespace) ? kNamespace.size() : 0);
    if (std::exchange(at_root_, false) && name != "catalog") {
      throw Error("this is not an XML catalog: its root element should be <catalog>");
    }
    const auto get = [&](const std::string& attribute) {
      const std::string_view* const value = element.Find(attribute);
      if (value == nullptr)
        throw Error("<" + std::string(name) + "> needs the attribute " + attribute);
      return std::string(*value);
    };
    // On Windows, a backslash separates folders too.
    const auto target = [&](const std::string& attribute) {
      const auto mended = [](const std::string& iri) {
        return absl::StrReplaceAll(iri, {{"\\", "/"}, {"%5C", "/"}, {"%5c", "/"}});
      };
      return ResolveIri(mended(base()), mended(get(attribute)));
    };
    const auto catalog = [&] {
      return named.emplace_back(PathOfFileIri(target("catalog")).value_or(""));
    };
    const bool is_system = name.starts_with("system") || name.ends_with("System");
    Entries& entries = file_.entries[is_system ? 1 : 0];
    const auto key = [&](const std::string& part) {
      return NormalisedUri(get((is_system ? "systemId" : "uri") + part));
    };
    if (name == "uri" || name == "system") {
      entries.exact.try_emplace(is_system ? key("") : NormalisedUri(get("name")), target("uri"));
    } else if (name == "rewriteURI" || name == "rewriteSystem") {
      entries.rewrites.push_back({key("StartString"), target("rewritePrefix")});
    } else if (name == "uriSuffix" || name == "systemSuffix") {
      entries.suffixes.push_back({key("Suffix"), target("uri")});
    } else if (name == "delegateURI" || name == "delegateSystem") {
      entries.delegates.push_back({key("StartString"), catalog()});
    } else if (name == "nextCatalog") {
      file_.next.push_back(catalog());
    }
  }

  bool AllowsExternalDtd() const override { return true; }

  File& file_;
  bool at_root_ = true;
};

Catalog::Catalog(const std::string& path, const LoadOptions& options) : first_(path) {
  std::vector<std::string> paths = {path};
  for (size_t done = 0; done < paths.size(); ++done) {
    const std::string current = paths[done];
    if (options.on_read) options.on_read(current);
    try {
      const Source source = Source::Open(current, options.cancellation);
      File file;
      Parser parser(source, options.cancellation, file);
      parser.Parse();
      for (const std::string& other : parser.named) {
        if (paths.size() > kMaxImportDepth) break;
        if (IsRegularFile(other) && std::ranges::count(paths, other) == 0) paths.push_back(other);
      }
      for (Entries& entries : file.entries) {
        for (std::vector<Rule>* rules :
             {&entries.rewrites, &entries.suffixes, &entries.delegates}) {
          std::ranges::stable_sort(*rules, std::greater(),
                                   [](const Rule& rule) { return rule.key.size(); });
        }
      }
      files_[current] = std::move(file);
    } catch (const Undecided&) {
      throw;
    } catch (const Error& error) {
      // Section 8 has a further catalog that cannot be loaded ignored.
      if (done == 0) throw;
      options.Warn(error.location(), "ignoring this catalog: " + error.message());
    }
    if (paths.size() > kMaxImportDepth) throw Error({current}, "too many catalogs name each other");
  }
}

std::optional<std::string> Catalog::Resolve(const std::string& iri) const {
  const std::string normal = NormalisedUri(iri);
  const std::optional<std::string> target = Resolve(normal, 0);
  return target ? target : Resolve(normal, 1);
}

// All entries of a file come before its next catalogs, and those before the files after it. Rules
// are sorted, so the first that fits is the longest.
std::optional<std::string> Catalog::Resolve(const std::string& iri, size_t sort) const {
  absl::flat_hash_set<const File*> seen;
  for (std::vector<std::string> stack = {first_}; !stack.empty();) {
    const auto file = files_.find(stack.back());
    stack.pop_back();
    if (file == files_.end() || !seen.insert(&file->second).second) continue;
    const Entries& entries = file->second.entries[sort];
    if (const auto entry = entries.exact.find(iri); entry != entries.exact.end()) {
      return entry->second;
    }
    for (const auto& [start, prefix] : entries.rewrites) {
      if (iri.starts_with(start)) return prefix + iri.substr(start.size());
    }
    for (const auto& [suffix, target] : entries.suffixes) {
      if (iri.ends_with(suffix)) return target;
    }
    std::vector<std::string> delegates;
    for (const auto& [start, catalog] : entries.delegates) {
      if (iri.starts_with(start)) delegates.push_back(catalog);
    }
    if (!delegates.empty()) stack.clear();  // there is no way back from a delegate
    const std::vector<std::string>& next = delegates.empty() ? file->second.next : delegates;
    stack.insert(stack.end(), next.rbegin(), next.rend());
  }
  return std::nullopt;
}

}  // namespace elsat
