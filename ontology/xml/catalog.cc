#include "elsat/ontology/xml/catalog.h"

#include <algorithm>

#include "elsat/ontology/io/iri.h"
#include "elsat/ontology/limits.h"
#include "elsat/ontology/xml/parser.h"

namespace elsat {

class Catalog::Parser : public XmlParser {
 public:
  Parser(const Source& source, const Cancellation& cancellation, Catalog& catalog)
      : XmlParser(source, cancellation), catalog_(catalog) {}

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
    if (name == "uri" || name == "system") {
      catalog_.entries_.try_emplace(get(name == "uri" ? "name" : "systemId"),
                                    ResolveIri(base(), get("uri")));
    } else if (name == "rewriteURI" || name == "rewriteSystem") {
      catalog_.rewrites_.push_back(
          {get(name == "rewriteURI" ? "uriStartString" : "systemIdStartString"),
           ResolveIri(base(), get("rewritePrefix"))});
    } else if (name == "nextCatalog") {
      // The standard has a catalog that cannot be loaded ignored.
      const std::string path = PathOfFileIri(ResolveIri(base(), get("catalog"))).value_or("");
      std::vector<std::string>& paths = catalog_.paths_;
      if (!IsRegularFile(path) || std::ranges::find(paths, path) != paths.end()) return;
      if (paths.size() == kMaxImportDepth) throw Error("too many catalogs name each other");
      paths.push_back(path);
    }
  }

  bool AllowsExternalDtd() const override { return true; }

  Catalog& catalog_;
  bool at_root_ = true;
};

Catalog::Catalog(const std::string& path, const Cancellation& cancellation) : paths_({path}) {
  for (size_t done = 0; done < paths_.size();) {
    const Source source = Source::Open(paths_[done++], cancellation);
    Parser(source, cancellation, *this).Parse();
  }
}

std::optional<std::string> Catalog::Resolve(const std::string& iri) const {
  if (const auto entry = entries_.find(iri); entry != entries_.end()) return entry->second;
  const Rewrite* best = nullptr;
  for (const Rewrite& rewrite : rewrites_) {
    const bool longer = best == nullptr || rewrite.start.size() > best->start.size();
    if (longer && iri.starts_with(rewrite.start)) best = &rewrite;
  }
  if (best == nullptr) return std::nullopt;
  return best->replacement + iri.substr(best->start.size());
}

}  // namespace elsat
