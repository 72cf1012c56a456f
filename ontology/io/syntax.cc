#include "elsat/ontology/io/syntax.h"

#include <absl/strings/ascii.h>

#include <algorithm>
#include <array>
#include <optional>
#include <string>

#include "elsat/ontology/io/impostors.h"
#include "elsat/ontology/io/iri.h"
#include "elsat/ontology/io/scanner.h"
#include "elsat/ontology/xml/parser.h"

namespace elsat {
namespace {

using namespace std::string_view_literals;

constexpr size_t kNowhere = std::string_view::npos;

constexpr auto kOntologyExtensions =
    std::to_array<std::string_view>({".owl", ".rdf", ".rdfs", ".xml", ".owx", ".ofn", ".fss",
                                     ".omn", ".obo", ".ttl", ".turtle", ".n3", ".nt", ".json"});

constexpr auto kManchesterStarts = std::to_array<std::string_view>(
    {"Prefix", "Ontology", "Import", "Annotations", "Class", "ObjectProperty", "DataProperty",
     "AnnotationProperty", "Individual", "Datatype", "Rule", "Namespace"});

// Any one of the first makes an OBO header, but only among tags of OBO, since YAML may have them
// too.
constexpr auto kTellingOboTags =
    std::to_array<std::string_view>({"ontology", "data-version", "import", "owl-axioms", "idspace",
                                     "default-namespace", "subsetdef", "synonymtypedef", "saved-by",
                                     "auto-generated-by", "property_value", "remark", "id"});
constexpr auto kOtherOboTags = std::to_array<std::string_view>(
    {"date", "name", "namespace", "def", "comment", "is_a", "relationship", "synonym", "xref",
     "treat-xrefs-as-", "id-mapping", "default-relationship-id-prefix", "relax-unique-",
     "logical-definition-view-relation"});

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
    if (root.name == "html" || root.name.ends_with("xhtmlhtml")) {
      throw Error(std::string(kWebPageMessage));
    }
    if (root.name == "Error") {
      throw Error("this is a server's error message, not an ontology; download the file again");
    }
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

// Turtle may start with an IRI in angle brackets, but that holds no white space and has no end tag.
bool IsXml(std::string_view text) {
  if (text.starts_with("<?") || text.starts_with("<!") || text.starts_with("<Ontology>"))
    return true;
  if (!text.starts_with('<')) return false;
  const size_t end = text.find_first_of("> \t\n");
  if (end == kNowhere) return false;
  return text[end] != '>' ||
         (end > 1 && Trimmed(text).ends_with("</" + std::string(text.substr(1, end))));
}

bool HasOboStanza(std::string_view text) {
  for (size_t at = text.find('['); at != kNowhere; at = text.find('[', at + 1)) {
    const size_t before = at == 0 ? kNowhere : text.find_last_not_of(" \t", at - 1);
    if (before != kNowhere && text[before] != '\n') continue;
    const std::string heading = absl::AsciiStrToLower(std::string(text.substr(at, 10)));
    for (const std::string_view known : {"[term]", "[typedef]", "[instance]"}) {
      if (heading.starts_with(known)) return true;
    }
  }
  return false;
}

bool IsOboHeader(std::string_view text) {
  bool telling = false;
  bool foreign = false;
  for (; !text.empty(); text = WithoutLeadingComments(text)) {
    const std::string_view line = text.substr(0, text.find('\n'));
    text.remove_prefix(line.size());
    const std::string_view tag = line.substr(0, line.find(':'));
    if (tag == "format-version") return true;
    const auto is = [&](std::string_view known) {
      return known.ends_with('-') ? tag.starts_with(known) : tag == known;
    };
    const bool tells = std::ranges::any_of(kTellingOboTags, is);
    telling |= tells;
    foreign |= !(tells || std::ranges::any_of(kOtherOboTags, is)) || Trimmed(line).ends_with(':');
  }
  return telling && !foreign;
}

// Also one that a spreadsheet has changed, so that the reader can say what it should be.
bool IsRf2Header(std::string_view text) {
  const std::string line =
      absl::AsciiStrToLower(std::string(text.substr(0, std::min<size_t>(text.find('\n'), 300))));
  return line.find("effectivetime") != kNowhere && line.find("moduleid") != kNowhere;
}

// A single graph may stand for a document.
bool IsOboGraphs(std::string_view text) {
  const auto has = [&](std::string_view key) { return text.find(key) != kNowhere; };
  return has(R"("graphs")") || has(R"("lbl")") || (has(R"("sub")") && has(R"("pred")"));
}

// In Turtle, a predicate or the closing bracket comes next, and the text ends a statement.
bool StartsBlankNode(std::string_view text) {
  const std::string_view inside = WithoutLeadingComments(text.substr(1));
  if (inside.empty() || "{[\"0123456789"sv.find(inside[0]) != kNowhere) return false;
  const size_t end = inside.find_first_of("] \t\n<");
  if (end == kNowhere) return false;
  return inside[end] != ']' || (end == 0 && !Trimmed(inside.substr(1)).empty());
}

// Turtle may start with a collection, but that cannot start with a bare word.
bool StartsKrssStatement(std::string_view text) {
  const std::string_view inside = WithoutLeadingComments(text.substr(1));
  if (inside.starts_with("true") || inside.starts_with("false")) return false;
  return inside.empty() || absl::ascii_isalpha(inside[0]) || inside.starts_with("#|");
}

// For a text that starts with a word and a colon.
std::optional<Syntax> SyntaxOfTagged(std::string_view word, std::string_view text) {
  if (std::ranges::count(kManchesterStarts, word) != 0) return Syntax::kManchester;
  if (const std::optional<Kind> kind = KindNamed(word); kind && IsAxiom(*kind)) {
    return Syntax::kManchester;
  }
  if (word == "EquivalentProperties" || word == "DisjointProperties") return Syntax::kManchester;
  if (HasOboStanza(text) || IsOboHeader(text)) return Syntax::kObo;
  const std::string_view rest = text.substr(word.size() + 1);
  const bool is_name = !rest.empty() && absl::ascii_isalpha(rest[0]);
  if (is_name && Trimmed(text).ends_with('.')) return Syntax::kTurtle;
  return std::nullopt;
}

std::optional<Syntax> SyntaxOf(std::string_view text, const Source& source) {
  if (IsXml(text)) return RootFinder(source).Find();
  if (text.starts_with('(') && Trimmed(text).ends_with('.') && !StartsKrssStatement(text))
    return Syntax::kTurtle;
  if (text.starts_with('(') || text.starts_with("#|")) return Syntax::kKrss;
  if (text.starts_with('{') && IsOboGraphs(text)) return Syntax::kOboGraphs;
  if (text.starts_with('[')) {
    if (StartsBlankNode(text)) return Syntax::kTurtle;
    return HasOboStanza(text) ? std::optional(Syntax::kObo) : std::nullopt;
  }
  if ("<@:"sv.find(text[0]) != kNowhere || text.starts_with("_:")) return Syntax::kTurtle;
  const std::string_view word = text.substr(0, text.find_first_of(":(<# \t\n"));
  const std::string_view rest = text.substr(word.size());
  const std::string lower = absl::AsciiStrToLower(std::string(word.substr(0, 10)));
  if (rest.starts_with(':')) return SyntaxOfTagged(word, text);
  if (WithoutLeadingComments(rest).starts_with('(') &&
      (lower == "prefix" || lower == "ontology" || lower == "import" || KindNamed(word))) {
    return Syntax::kFunctional;
  }
  if (lower == "prefix" || lower == "base") return Syntax::kTurtle;
  if (text[0] != '{' && IsRf2Header(text)) return Syntax::kRf2;
  // The OBO reader says best what is wrong with a first line.
  return HasOboStanza(text) ? std::optional(Syntax::kObo) : std::nullopt;
}

}  // namespace

bool HasOntologyExtension(std::string_view name) {
  return std::ranges::any_of(kOntologyExtensions,
                             [&](std::string_view extension) { return name.ends_with(extension); });
}

Syntax DetectSyntax(const Source& source) {
  const auto fail = [&](const std::string& message) { return Error({source.name()}, message); };
  const std::string_view text = WithoutLeadingComments(source.text());
  if (text.empty()) {
    throw fail(Trimmed(source.text()).empty() ? "the file is empty" : "the file has only comments");
  }
  if (const std::string what = DescribeImpostor(text); !what.empty()) throw fail(what);
  if (const std::optional<Syntax> syntax = SyntaxOf(text, source)) return *syntax;
  if (const std::string what = DescribeStranger(text); !what.empty()) throw fail(what);
  throw Error(source.Locate(text.data() - source.text().data()),
              "expected an ontology in functional syntax, OBO, RDF/XML, Turtle, OWL/XML, "
              "Manchester syntax, KRSS, OBO Graphs or RF2, but found " +
                  Excerpt(text.substr(0, text.find('\n'))));
}

}  // namespace elsat
