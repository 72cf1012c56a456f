// The grammar of "RDF 1.1 XML Syntax", section 7, as a stack of open elements.
#include "elsat/ontology/rdf/xml_grammar.h"

#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "elsat/ontology/io/iri.h"
#include "elsat/ontology/io/scanner.h"
#include "elsat/ontology/limits.h"

namespace elsat {
namespace {

constexpr std::string_view kRdfType = "http://www.w3.org/1999/02/22-rdf-syntax-ns#type";

// The local part of a name in the RDF namespace, else empty.
std::string_view RdfName(std::string_view name) {
  return name.starts_with(kRdf) ? name.substr(kRdf.size()) : std::string_view();
}

class RdfXmlReader : public XmlParser {
 public:
  RdfXmlReader(const Reading& reading, RdfXmlContent& content)
      : XmlParser(reading.source(), reading.options().cancellation),
        content_(content),
        graph_(*content.graph) {}

 private:
  // What an element holds.
  enum class Content : uint8_t { kNodes, kProperties, kValue, kNothing, kCollection, kMarkup };

  struct Open {
    Content content = Content::kNodes;
    RdfNode subject;
    RdfNode predicate;
    RdfNode statement;  // that rdf:ID names
    RdfNode datatype;
    RdfNode language;
    uint32_t line = 0;
    uint32_t items = 0;  // rdf:li so far
  };

  struct Attributes {
    RdfNode node;  // by about, resource or nodeID
    RdfNode id;
    RdfNode datatype;
    std::string_view parse_type;
  };

  void OnNamespace(std::string_view prefix, std::string_view iri) override {
    if (open_.empty()) content_.prefixes.push_back({std::string(prefix), std::string(iri)});
  }

  bool HasSeams() const override { return open_[0].content == Content::kNodes; }

  void OnStart(const XmlElement& element) override {
    if (!open_.empty() && open_.back().content == Content::kMarkup) {
      ++markup_depth_;
      return;
    }
    Open open = {.language = open_.empty() ? RdfNode() : open_.back().language, .line = line()};
    const Attributes attributes = Classify(element, open);
    if (!HasScheme(element.name)) {
      throw Error("the element " + Excerpt(element.name) + " has no namespace");
    }
    if (!open_.empty() && open_.back().content == Content::kProperties) {
      StartProperty(element.name, attributes, open);
    } else if (!open_.empty() || RdfName(element.name) != "RDF") {
      StartNode(element.name, attributes, open);
    }
    open_.push_back(open);
    text_.clear();
  }

  // Leaves the attributes that are properties in `properties_`.
  Attributes Classify(const XmlElement& element, Open& open) {
    Attributes attributes;
    properties_.clear();
    for (const auto& [name, value] : element.attributes) {
      // Early RDF left its own attributes without a namespace.
      const std::string_view word = HasScheme(name) ? RdfName(name) : name;
      if (word == "about" || word == "resource" || word == "nodeID") {
        if (attributes.node) throw Error("an element can name only one node");
        attributes.node = word == "nodeID" ? graph_.Blank(value) : Iri(value);
      } else if (word == "datatype") {
        attributes.datatype = Iri(value);
      } else if (word == "ID") {
        attributes.id = Iri('#' + std::string(value));
      } else if (word == "parseType") {
        attributes.parse_type = value;
      } else if (name == kXmlLang) {
        open.language = value.empty() ? RdfNode() : graph_.Language(value);
      } else if (!HasScheme(name) && word != "type") {
        (open_.empty() ? content_.strays_of_root : content_.strays).push_back(open.line);
      } else if (!HasScheme(name)) {
        properties_.push_back({kRdfType, value});
      } else if (!name.starts_with("http://www.w3.org/XML/1998/") &&
                 !name.starts_with("http://www.w3.org/2001/XMLSchema-instance")) {
        properties_.push_back({name, value});
      }
    }
    return attributes;
  }

  void StartNode(std::string_view name, const Attributes& attributes, Open& open) {
    if (attributes.node && attributes.id) throw Error("an element can name only one node");
    open.content = Content::kProperties;
    open.subject = attributes.id ? attributes.id : attributes.node;
    if (!open.subject) open.subject = graph_.FreshBlank();
    if (!open_.empty()) Attach(open_.back(), open);
    if (RdfName(name) != "Description") {
      graph_.Add(open.subject, RdfGraph::Node(Word::kType), graph_.Iri(name), open.line);
    }
    AddPropertyAttributes(open.subject, open);
  }

  void Attach(Open& parent, const Open& child) {
    if (parent.content == Content::kNothing) throw Error("this property already has its value");
    if (parent.content == Content::kValue) {
      RequireNoText(text_);
      State(parent, child.subject);
      parent.content = Content::kNothing;
    } else if (parent.content == Content::kCollection) {
      const RdfNode cell = graph_.FreshBlank();
      State(parent, cell);
      graph_.Add(cell, RdfGraph::Node(Word::kFirst), child.subject, child.line);
      parent.subject = cell;
      parent.predicate = RdfGraph::Node(Word::kRest);
    }
  }

  void StartProperty(std::string_view name, const Attributes& attributes, Open& open) {
    Open& parent = open_.back();
    open.subject = parent.subject;
    open.predicate = RdfName(name) == "li"
                         ? graph_.Iri(std::string(kRdf) + '_' + std::to_string(++parent.items))
                         : graph_.Iri(name);
    open.statement = attributes.id;
    open.datatype = attributes.datatype;
    if (attributes.parse_type == "Resource") {
      const RdfNode object = graph_.FreshBlank();
      State(open, object);
      open.subject = object;
      open.content = Content::kProperties;
    } else if (attributes.parse_type == "Collection") {
      open.content = Content::kCollection;
    } else if (!attributes.parse_type.empty()) {
      open.content = Content::kMarkup;
      markup_start_ = markup().data() + markup().size();
    } else if (attributes.node || !properties_.empty()) {
      const RdfNode object = attributes.node ? attributes.node : graph_.FreshBlank();
      State(open, object);
      AddPropertyAttributes(object, open);
      open.content = Content::kNothing;
    } else {
      open.content = Content::kValue;
    }
  }

  void AddPropertyAttributes(RdfNode subject, const Open& open) {
    for (const auto& [name, value] : properties_) {
      const RdfNode object =
          RdfName(name) == "type" ? Iri(value) : graph_.Literal(value, open.language);
      graph_.Add(subject, graph_.Iri(name), object, open.line);
    }
  }

  void OnText(std::string_view text) override {
    if (open_.back().content == Content::kValue) {
      if (text_.size() > kMaxTokenBytes) throw Error(TooLongMessage());
      text_ += text;
    } else if (open_.back().content != Content::kMarkup) {
      RequireNoText(text);
    }
  }

  void OnEnd() override {
    if (markup_depth_ > 0) {
      --markup_depth_;
      return;
    }
    Open& open = open_.back();
    if (open.content == Content::kValue) {
      State(open, graph_.Literal(text_, open.datatype ? open.datatype : open.language));
    } else if (open.content == Content::kCollection) {
      State(open, RdfGraph::Node(Word::kNil));
    } else if (open.content == Content::kMarkup) {
      const std::string_view text(markup_start_, std::max(markup_start_, markup().data()));
      State(open, graph_.Literal(CanonicalContent(text), RdfGraph::Node(Word::kXmlLiteral)));
    }
    open_.pop_back();
  }

  // Adds the triple of a property element.
  void State(Open& property, RdfNode object) {
    graph_.Add(property.subject, property.predicate, object, property.line);
    const RdfNode statement = std::exchange(property.statement, {});
    if (!statement) return;
    for (const auto& [word, node] :
         {std::pair(Word::kType, RdfGraph::Node(Word::kStatement)),
          std::pair(Word::kSubject, property.subject),
          std::pair(Word::kPredicate, property.predicate), std::pair(Word::kObject, object)}) {
      graph_.Add(statement, RdfGraph::Node(word), node, property.line);
    }
  }

  static void RequireNoText(std::string_view text) {
    text = Trimmed(text);
    if (!text.empty()) throw Error("expected an element, but found the text " + Excerpt(text));
  }

  RdfNode Iri(std::string_view reference) {
    return HasScheme(reference) ? graph_.Iri(reference) : graph_.Iri(ResolveIri(base(), reference));
  }

  RdfXmlContent& content_;
  RdfGraph& graph_;
  std::vector<Open> open_;
  std::vector<XmlAttribute> properties_;
  std::string text_;
  const char* markup_start_ = nullptr;
  int markup_depth_ = 0;
};

}  // namespace

std::unique_ptr<XmlParser> MakeRdfXmlParser(const Reading& reading, RdfXmlContent& content) {
  return std::make_unique<RdfXmlReader>(reading, content);
}

}  // namespace elsat
