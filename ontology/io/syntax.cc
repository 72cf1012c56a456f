#include "elsat/ontology/io/syntax.h"

#include <absl/strings/ascii.h>

#include <algorithm>
#include <array>
#include <string>

#include "elsat/ontology/io/iri.h"
#include "elsat/ontology/io/scanner.h"
#include "elsat/ontology/xml/parser.h"

namespace elsat {
namespace {

using namespace std::string_view_literals;

constexpr size_t kNowhere = std::string_view::npos;
constexpr std::string_view kWebPage =
    "this is a web page, not an ontology; download the raw file instead";

struct Impostor {
  std::string_view start;  // in lower case
  std::string_view message;
};

constexpr std::array<Impostor, 11> kImpostors = {{
    {"<!doctype html", kWebPage},
    {"<html", kWebPage},
    {"<head>", kWebPage},
    {"version https://git-lfs",
     "this is a Git LFS pointer, not the ontology; run \"git lfs pull\""},
    {"pk\x03\x04", "this is a zip archive; unpack it first"},
    {"bzh", "this is packed with bzip2; unpack it first, or use gzip"},
    {"\xFD\x37zxz", "this is packed with xz; unpack it first, or use gzip"},
    {"\x28\xB5\x2F\xFD", "this is packed with zstd; unpack it first, or use gzip"},
    {"\x1F\x8B", "this is packed with gzip twice; unpack it first"},
    {"%pdf", "this is a PDF document, not an ontology"},
    {"{", "this is JSON, which elsat does not read; convert it to RDF/XML, Turtle or OBO"},
}};

std::string_view WithoutLeadingComments(std::string_view text) {
  for (;;) {
    text.remove_prefix(std::min(text.find_first_not_of(" \t\r\n\f"), text.size()));
    if (text.empty() || text.starts_with("#|") || "#;!"sv.find(text[0]) == kNowhere) return text;
    text.remove_prefix(std::min(text.find('\n'), text.size()));
  }
}

class RootFinder : public XmlParser {
 public:
  explicit RootFinder(const Source& source) : XmlParser(source, {}) {}

  Syntax Find() {
    Parse();
    return syntax_;
  }

 private:
  void OnStart(const XmlElement& root) override {
    if (root.name == "html" || root.name.ends_with("xhtmlhtml")) throw Error(std::string(kWebPage));
    const bool has_rdf = std::ranges::any_of(
        root.attributes, [](const XmlAttribute& other) { return other.name.starts_with(kRdf); });
    if (LocalName(root.name) == "Ontology" && !has_rdf) {
      syntax_ = Syntax::kOwlXml;
    } else if (!has_rdf && !root.name.starts_with(kRdf) && !root.name.starts_with(kOwl)) {
      throw Error("this XML is neither RDF/XML nor OWL/XML: its root is " + Excerpt(root.name));
    }
    Stop();
  }

  bool AllowsExternalDtd() const override { return true; }

  Syntax syntax_ = Syntax::kRdfXml;
};

// Turtle may start with an IRI in angle brackets, but that holds no white space.
bool IsXml(std::string_view text) {
  if (text.starts_with("<?") || text.starts_with("<!") || text.starts_with("<Ontology>"))
    return true;
  return text.starts_with('<') && text.find_first_of(" \t\n") < text.find('>');
}

}  // namespace

Syntax DetectSyntax(const Source& source) {
  const auto fail = [&](std::string_view message) {
    return Error({source.name()}, std::string(message));
  };
  const std::string_view text = WithoutLeadingComments(source.text());
  if (text.empty()) {
    throw fail(Trimmed(source.text()).empty() ? "the file is empty" : "the file has only comments");
  }
  const std::string start = absl::AsciiStrToLower(std::string(text.substr(0, 40)));
  for (const Impostor& impostor : kImpostors) {
    if (start.starts_with(impostor.start)) throw fail(impostor.message);
  }
  if (IsXml(text)) return RootFinder(source).Find();
  if (text.starts_with('(') || text.starts_with("#|")) return Syntax::kKrss;
  if (text.starts_with("[Term]") || text.starts_with("[Typedef]") ||
      text.starts_with("[Instance]")) {
    return Syntax::kObo;
  }
  if ("<@[_:"sv.find(text[0]) != kNowhere) return Syntax::kTurtle;
  const size_t word = std::min(text.find_first_of(":(<# \t\n"), text.size());
  if (text.substr(word).starts_with(':')) {
    return absl::ascii_isupper(text[0]) ? Syntax::kManchester : Syntax::kObo;
  }
  if (WithoutLeadingComments(text.substr(word)).starts_with('(')) return Syntax::kFunctional;
  if (start.substr(0, word) == "prefix" || start.substr(0, word) == "base") return Syntax::kTurtle;
  throw Error(source.Locate(text.data() - source.text().data()),
              "expected an ontology in functional syntax, OBO, RDF/XML, Turtle, OWL/XML, "
              "Manchester syntax or KRSS, but found " +
                  Excerpt(text.substr(0, text.find('\n'))));
}

}  // namespace elsat
