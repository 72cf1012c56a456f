// OWL/XML mirrors the functional syntax, so the table of kinds drives this reader too: when an
// element ends, its children are checked against its kind and become one term.
#include "elsat/ontology/xml/owl_reader.h"

#include <algorithm>
#include <optional>

#include "elsat/ontology/io/iri.h"
#include "elsat/ontology/io/leniency.h"
#include "elsat/ontology/io/scanner.h"
#include "elsat/ontology/xml/parser.h"

namespace elsat {
namespace {

using enum Kind;

class OwlXmlReader : public XmlParser {
 public:
  explicit OwlXmlReader(Reading& reading)
      : XmlParser(reading.source(), reading.options().cancellation),
        reading_(reading),
        terms_(reading.terms()) {}

 private:
  struct Element {
    std::string name;
    uint32_t line;
    std::vector<TermId> operands;
    std::vector<TermId> annotations;
    TermId datatype;       // of a literal
    std::string language;  // of a literal
  };

  void OnNamespace(std::string_view prefix, std::string_view iri) override {
    if (!prefix.empty() && prefixes_.Find(prefix) == nullptr) prefixes_.Set(prefix, iri);
  }

  void OnStart(const XmlElement& element) override {
    const std::string_view name = LocalName(element.name);
    if (skipped_depth_ > 0 || name.starts_with("DescriptionGraph")) {
      if (skipped_depth_++ == 0) reading_.Omit(kDescriptionGraphs, line());
      return;
    }
    text_.clear();
    open_.push_back({std::string(name), line()});
    if (open_.size() == 1) {
      reading_.document().ontology_iri = Optional(element, "ontologyIRI");
      reading_.document().version_iri = Optional(element, "versionIRI");
    } else if (name == "Prefix") {
      const Document::Prefix prefix = {Optional(element, "name"), Required(element, "IRI")};
      prefixes_.Set(prefix.name, prefix.iri);
      reading_.document().prefixes.push_back(prefix);
    } else {
      ReadAttributes(element, open_.back());
    }
  }

  void ReadAttributes(const XmlElement& element, Element& open) {
    const std::optional<Kind> kind = KindOf(open.name);
    if (!kind) return;
    if (IsEntity(*kind) || kind == kSwrlVariable || kind == kBuiltInAtom) {
      const bool abbreviated = element.Find("abbreviatedIRI") != nullptr;
      open.operands = {terms_.Leaf(IsEntity(*kind) ? *kind : kIri,
                                   abbreviated ? Expand(Required(element, "abbreviatedIRI"))
                                               : Resolve(Required(element, "IRI")))};
    } else if (kind == kAnonymousIndividual) {
      const std::string label = Required(element, "nodeID");
      open.operands = {reading_.AnonymousIndividual(label.substr(label.starts_with("_:") ? 2 : 0))};
    } else if (kind == kLiteral) {
      open.language = Optional(element, kXmlLang);
      const std::string datatype = Optional(element, "datatypeIRI");
      const bool plain = datatype.empty() || datatype == kRdfPlainLiteral;
      open.datatype = plain ? kXsdString : terms_.Leaf(kDatatype, Resolve(datatype));
    } else if (kind == kFacet) {
      open.operands = {terms_.Leaf(kIri, Resolve(Required(element, "facet")))};
    } else if (IsCardinality(*kind)) {
      const std::string text = Required(element, "cardinality");
      const std::optional<uint32_t> count = ParseCardinality(text);
      if (!count) throw Error("expected a cardinality, but found " + Excerpt(text));
      open.operands = {terms_.Number(*count)};
    }
  }

  void OnText(std::string_view text) override {
    if (skipped_depth_ > 0) return;
    if (text_.size() > kMaxTokenBytes) throw Error(TooLongMessage());
    text_ += text;
  }

  void OnEnd() override {
    if (skipped_depth_ > 0) {
      --skipped_depth_;
      return;
    }
    Element element = std::move(open_.back());
    open_.pop_back();
    if (open_.empty()) {
      reading_.document().annotations = element.annotations;
    } else if (element.name == "Import") {
      reading_.document().imports.push_back({Resolve(Trimmed(text_)), element.line});
    } else if (element.name != "Prefix") {
      const TermId term = TermOf(element);
      if (!term) {
        reading_.Omit(kVacuousAxioms, element.line, false);
      } else if (terms_.kind(term) == kAnnotation) {
        open_.back().annotations.push_back(term);
      } else if (open_.size() > 1) {
        open_.back().operands.push_back(term);
      } else if (IsAxiom(terms_.kind(term))) {
        reading_.Add(term, element.line, reading_.Annotations(element.annotations));
      } else {
        reading_.Fail(element.line, "expected an axiom, but found <" + element.name + ">");
      }
    }
    text_.clear();
  }

  // None for an axiom that says nothing.
  TermId TermOf(Element& element) {
    if (element.name == "IRI") return terms_.Leaf(kIri, Resolve(Trimmed(text_)));
    if (element.name == "AbbreviatedIRI") return terms_.Leaf(kIri, Expand(Trimmed(text_)));
    const std::optional<Kind> kind = KindOf(element.name);
    if (!kind) reading_.Fail(element.line, "OWL/XML has no element " + Excerpt(element.name));
    std::vector<TermId>& operands = element.operands;
    if (IsEntity(*kind) || kind == kAnonymousIndividual) return operands[0];
    if (kind == kLiteral) {
      return element.language.empty() ? terms_.Literal(text_, element.datatype)
                                      : terms_.TaggedLiteral(text_, element.language);
    }
    if (kind == kHasKey && !operands.empty()) GroupKeyProperties(operands);
    if (IsCardinality(*kind) && operands.size() == 2) {
      operands.push_back(InfoOf(*kind).operands[2] == Sort::kDataRange ? kRdfsLiteral : kThing);
    }
    Check(*kind, operands, element);
    if (MayBeShort(*kind, operands.size())) {
      return MakeShort(terms_, *kind, std::span<const TermId>(operands));
    }
    if (kind != kAnnotation) return terms_.Make(*kind, operands);
    return reading_.Annotation(operands[0], operands[1], reading_.Annotations(element.annotations));
  }

  void GroupKeyProperties(std::vector<TermId>& operands) {
    std::vector<TermId> object;
    std::vector<TermId> data;
    for (const TermId property : std::span(operands).subspan(1)) {
      const Kind kind = terms_.kind(property);
      if (kind != kDataProperty && !Fits(kind, Sort::kObjectProperty)) {
        throw Error("a key can hold only object and data properties");
      }
      (kind == kDataProperty ? data : object).push_back(property);
    }
    operands = {operands[0], terms_.Make(kObjectProperties, object),
                terms_.Make(kDataProperties, data)};
  }

  void Check(Kind kind, std::span<const TermId> operands, const Element& element) const {
    const KindInfo& info = InfoOf(kind);
    if (info.repetition == Repetition::kFixed && operands.size() > info.positions) {
      reading_.Fail(element.line, "<" + element.name + "> has too many children");
    }
    const size_t least = MayBeShort(kind, operands.size()) ? 0 : info.min_operands;
    for (size_t at = 0; at < std::max(operands.size(), least); ++at) {
      if (at < operands.size() && Fits(terms_.kind(operands[at]), info.OperandSort(at))) continue;
      const std::string_view found =
          at < operands.size() ? InfoOf(terms_.kind(operands[at])).name : "its end";
      reading_.Fail(element.line, "expected " + std::string(Describe(info.OperandSort(at))) +
                                      " in <" + element.name + ">, but found " +
                                      std::string(found));
    }
  }

  static std::optional<Kind> KindOf(std::string_view name) {
    if (name == "FacetRestriction") return kFacet;
    const std::optional<Kind> kind = AnyKindNamed(name);
    const bool internal = kind < kClass || kind == kFacet || kind == kAnnotations ||
                          kind == kObjectProperties || kind == kDataProperties;
    return internal ? std::nullopt : kind;
  }

  static std::string Optional(const XmlElement& element, std::string_view attribute) {
    const std::string_view* const value = element.Find(attribute);
    return value == nullptr ? "" : std::string(*value);
  }

  static std::string Required(const XmlElement& element, const std::string& attribute) {
    if (element.Find(attribute) == nullptr) {
      throw Error("<" + std::string(LocalName(element.name)) + "> needs the attribute " +
                  attribute);
    }
    return Optional(element, attribute);
  }

  // The OWL API writes what follows the base, even where resolving that would drop a part of it.
  std::string Resolve(std::string_view iri) const {
    const bool continues = base().ends_with('#') || iri.starts_with('/');
    if (continues && !HasScheme(iri) && !iri.starts_with('#') && !base().starts_with("file:")) {
      return base() + std::string(iri);
    }
    return ResolveIri(base(), iri);
  }

  std::string Expand(std::string_view curie) const {
    const bool bare = curie.find(':') == std::string_view::npos;
    const std::optional<std::string> iri = prefixes_.Expand((bare ? ":" : "") + std::string(curie));
    if (!iri) throw Error("the prefix of " + Excerpt(curie) + " is not declared; add a <Prefix>");
    return *iri;
  }

  Reading& reading_;
  Terms& terms_;
  Prefixes prefixes_;
  std::vector<Element> open_;
  std::string text_;
  int skipped_depth_ = 0;
};

}  // namespace

void ReadOwlXml(Reading& reading) { OwlXmlReader(reading).Parse(); }

}  // namespace elsat
