// Writes Turtle, with one triple on a line, and N-Triples.
#include <string>
#include <utility>

#include "elsat/ontology/io/encoding.h"
#include "elsat/ontology/output/writers.h"
#include "elsat/ontology/rdf/triples.h"

namespace elsat {
namespace {

class TurtleWriter {
 public:
  // Without prefixes, it writes N-Triples.
  TurtleWriter(const Outline& outline, const Prefixes* prefixes, std::string& text)
      : maker_(outline), prefixes_(prefixes), text_(text) {}

  void Header() { Write(maker_.Header()); }
  void Write(const Entry& entry) { Write(maker_.Describe(entry)); }

 private:
  using Type = RdfValue::Type;

  void Write(const std::deque<RdfValue>& nodes) {
    for (const RdfValue& node : nodes) {
      if (node.properties.empty() && node.node_type == Word::kOther) continue;
      if (prefixes_ == nullptr) {
        Flatten(node, Named(node));
        continue;
      }
      text_ += node.IsNested() ? "\n[]" : "\n";
      if (!node.IsNested()) Simple(node);
      Properties(node, 1);
      text_ += " .\n";
    }
  }

  void Properties(const RdfValue& node, size_t depth) {
    bool is_first = true;
    const auto start = [&](std::string_view predicate) {
      if (std::exchange(is_first, false)) {
        text_ += ' ';
      } else {
        text_.append(" ;\n").append(4 * depth, ' ');
      }
      predicate == IriOf(Word::kType) ? void(text_ += 'a') : Iri(predicate);
      text_ += ' ';
    };
    if (node.node_type != Word::kOther) {
      start(IriOf(Word::kType));
      Iri(IriOf(node.node_type));
    }
    for (const RdfProperty& property : node.properties) {
      start(property.predicate);
      Value(property.value, depth + 1);
    }
  }

  void Value(const RdfValue& value, size_t depth) {
    if (!value.IsNested()) return Simple(value);
    if (value.type == Type::kBlank) {
      text_ += '[';
      Properties(value, depth);
      text_ += " ]";
      return;
    }
    text_ += '(';
    for (const RdfProperty& member : value.properties) {
      text_.append("\n").append(4 * depth, ' ');
      Value(member.value, depth + 1);
    }
    text_ += " )";
  }

  // What stands for a value in N-Triples.
  RdfValue Named(const RdfValue& value) {
    if (value.type == Type::kList && value.properties.empty()) return {.text = IriOf(Word::kNil)};
    if (value.IsNested()) return {.type = Type::kBlank, .text = maker_.FreshLabel()};
    return {.type = value.type, .text = value.text, .qualifier = value.qualifier};
  }

  void Flatten(const RdfValue& node, RdfValue name) {
    if (node.node_type != Word::kOther)
      Line(name, IriOf(Word::kType), {.text = IriOf(node.node_type)});
    for (const RdfProperty& property : node.properties) {
      const RdfValue object = Named(property.value);
      Line(name, node.type == Type::kList ? IriOf(Word::kFirst) : property.predicate, object);
      Flatten(property.value, object);
      if (node.type != Type::kList) continue;
      RdfValue rest =
          &property == &node.properties.back() ? RdfValue{.text = IriOf(Word::kNil)} : Named(node);
      Line(name, IriOf(Word::kRest), rest);
      name = std::move(rest);
    }
  }

  void Line(const RdfValue& subject, std::string_view predicate, const RdfValue& object) {
    Simple(subject);
    text_ += ' ';
    Iri(predicate);
    text_ += ' ';
    Simple(object);
    text_ += " .\n";
  }

  void Simple(const RdfValue& value) {
    if (value.type == Type::kIri) return Iri(value.text);
    if (value.type == Type::kBlank) {
      text_.append("_:").append(value.text);
      return;
    }
    AppendEscapedString(text_, value.text);
    if (value.type == Type::kTaggedLiteral) {
      text_.append("@").append(value.qualifier);
    } else if (!value.qualifier.empty()) {
      text_ += "^^";
      Iri(value.qualifier);
    }
  }

  void Iri(std::string_view iri) {
    if (prefixes_ != nullptr && HasScheme(iri) && prefixes_->AppendAbbreviated(text_, iri)) return;
    text_ += '<';
    AppendAbsoluteIri(text_, iri);
    text_ += '>';
  }

  TripleMaker maker_;
  const Prefixes* prefixes_;
  std::string& text_;
};

void PrintTriples(const Outline& outline, const Prefixes* prefixes, Printer& printer) {
  Page head;
  TurtleWriter(outline, prefixes, head.text).Header();
  printer.Print(head);
  printer.Print(outline.entries(), [&](std::span<const Entry> entries, Page& page) {
    TurtleWriter writer(outline, prefixes, page.text);
    for (const Entry& entry : entries) writer.Write(entry);
  });
}

}  // namespace

void PrintTurtle(const Outline& outline, Printer& printer) {
  for (const auto& [name, iri] : outline.prefixes().SortedByName()) {
    printer.Print("@prefix " + name + ": <" + EscapedIri(iri) + "> .\n");
  }
  PrintTriples(outline, &outline.prefixes(), printer);
}

void PrintNTriples(const Outline& outline, Printer& printer) {
  PrintTriples(outline, nullptr, printer);
}

}  // namespace elsat
