// Writes RDF/XML in the layout of the OWL API.
#include <absl/strings/str_replace.h>

#include <algorithm>
#include <string>

#include "elsat/ontology/output/writers.h"
#include "elsat/ontology/rdf/triples.h"
#include "elsat/ontology/rdf/xml_names.h"
#include "elsat/ontology/xml/escape.h"

namespace elsat {
namespace {

constexpr std::string_view kGap = "    \n\n\n";

class RdfXmlWriter {
 public:
  RdfXmlWriter(const Outline& outline, const RdfXmlNames& names, Page& page)
      : maker_(outline), names_(names), page_(page), text_(page.text) {}

  void Header() {
    text_ += "<?xml version=\"1.0\"?>\n<rdf:RDF";
    std::string_view space = " ";
    for (const auto& [prefix, iri] : names_.namespaces()) {
      text_.append(std::exchange(space, "\n     "))
          .append(prefix.empty() ? "xmlns" : "xmlns:")
          .append(prefix) += "=\"";
      AppendXmlIri(text_, iri);
      text_ += '"';
    }
    text_ += ">\n";
    for (const RdfValue& node : maker_.Header()) Description(node);
  }

  void Write(const Entry& entry) {
    const std::deque<RdfValue>& nodes = maker_.Describe(entry);
    const bool is_silent = nodes[0].properties.empty() && nodes[0].node_type == Word::kOther;
    if (is_silent && nodes.size() == 1) return;
    if (nodes[0].type == Type::kIri) Comment(nodes[0].text);
    std::for_each(nodes.begin() + (is_silent ? 1 : 0), nodes.end(),
                  [&](const RdfValue& node) { Description(node); });
  }

 private:
  using Type = RdfValue::Type;

  void Comment(std::string_view iri) {
    text_.append(kGap) += "    <!-- ";
    if (iri.find("--") == std::string_view::npos) {
      AppendXmlIri(text_, iri);
    } else {
      text_ += absl::StrReplaceAll(EscapedIri(iri), {{"-", "&#45;"}});
    }
    text_ += " -->\n\n";
  }

  // A collection cannot hold literals, so such a list is written cell by cell, after its user.
  void Description(const RdfValue& node) {
    Node(node, 1);
    for (auto [label, list] : std::exchange(lists_, {})) {
      for (const RdfProperty& member : list->properties) {
        text_.append("    <rdf:Description rdf:nodeID=\"").append(label) += "\">\n";
        Property(IriOf(Word::kFirst), member.value, 2);
        const bool is_last = &member == &list->properties.back();
        label = is_last ? IriOf(Word::kNil) : maker_.FreshLabel();
        Property(IriOf(Word::kRest), {.type = is_last ? Type::kIri : Type::kBlank, .text = label},
                 2);
        text_ += "    </rdf:Description>\n";
      }
    }
  }

  void Node(const RdfValue& node, size_t depth) {
    const std::string_view name = node.node_type == Word::kOther
                                      ? std::string_view("rdf:Description")
                                      : names_[IriOf(node.node_type)];
    Start(name, depth);
    if (!node.IsNested()) Reference(node, " rdf:about=\"");
    if (node.properties.empty()) {
      text_ += "/>\n";
      return;
    }
    text_ += ">\n";
    for (const RdfProperty& property : node.properties) {
      if (property.axiom) page_.axiom = property.axiom;
      Property(property.predicate, property.value, depth + 1);
    }
    End(name, depth);
  }

  void Property(std::string_view predicate, const RdfValue& value, size_t depth) {
    const std::string& name = names_[predicate];
    Start(name, depth);
    if (value.IsLiteral()) {
      if (value.type == Type::kTaggedLiteral) {
        text_.append(" xml:lang=\"").append(value.qualifier) += '"';
      } else if (!value.qualifier.empty()) {
        Reference({.text = value.qualifier}, " rdf:datatype=\"");
      }
      text_ += '>';
      AppendXmlText(page_, value.text);
      return End(name, 0);
    }
    if (value.type == Type::kBlank && value.IsNested()) {
      text_ += ">\n";
      Node(value, depth + 1);
      return End(name, depth);
    }
    if (value.type != Type::kList) {
      Reference(value, " rdf:resource=\"");
    } else if (value.properties.empty()) {
      Reference({.text = IriOf(Word::kNil)}, " rdf:resource=\"");
    } else if (std::ranges::any_of(value.properties, &RdfValue::IsLiteral, &RdfProperty::value)) {
      Reference(
          {.type = Type::kBlank, .text = lists_.emplace_back(maker_.FreshLabel(), &value).first},
          {});
    } else {
      text_ += " rdf:parseType=\"Collection\">\n";
      for (const RdfProperty& member : value.properties) Node(member.value, depth + 1);
      return End(name, depth);
    }
    text_ += "/>\n";
  }

  void Reference(const RdfValue& node, std::string_view attribute_of_iri) {
    if (node.type == Type::kIri) {
      text_ += attribute_of_iri;
      AppendXmlIri(text_, node.text);
    } else {
      text_.append(" rdf:nodeID=\"").append(node.text);
    }
    text_ += '"';
  }

  void Start(std::string_view name, size_t depth) {
    text_.append(4 * depth, ' ') += '<';
    text_ += name;
  }

  void End(std::string_view name, size_t depth) {
    text_.append(4 * depth, ' ').append("</").append(name) += ">\n";
  }

  TripleMaker maker_;
  const RdfXmlNames& names_;
  Page& page_;
  std::string& text_;
  std::vector<std::pair<std::string_view, const RdfValue*>> lists_;  // with their labels
};

}  // namespace

void PrintRdfXml(const Outline& outline, Printer& printer) {
  const RdfXmlNames names(outline);
  Page head;
  RdfXmlWriter(outline, names, head).Header();
  printer.Print(head);
  const std::string rule = "    " + std::string(87, '/') + '\n';
  for (size_t index = 0; index < kSectionCount; ++index) {
    const auto section = static_cast<Section>(index);
    const auto is_silent = [](const Entry& entry) {
      return entry.axioms.empty() && !entry.needs_declaration;
    };
    if (std::ranges::all_of(outline.entries(section), is_silent)) continue;
    printer.Print(std::string(kGap) + "    <!-- \n" + rule + "    //\n    // " +
                  std::string(TitleOf(section)) + "\n    //\n" + rule + "     -->\n\n");
    printer.Print(outline.entries(section), [&](std::span<const Entry> entries, Page& page) {
      RdfXmlWriter writer(outline, names, page);
      for (const Entry& entry : entries) writer.Write(entry);
    });
  }
  printer.Print("</rdf:RDF>\n");
}

}  // namespace elsat
