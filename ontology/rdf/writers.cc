// Writes Turtle and RDF/XML. Triples that follow each other share their subject.
#include <absl/strings/str_format.h>

#include <algorithm>
#include <optional>

#include "elsat/base/printable.h"
#include "elsat/base/utf8.h"
#include "elsat/ontology/io/encoding.h"
#include "elsat/ontology/io/scanner.h"
#include "elsat/ontology/rdf/triples.h"
#include "elsat/ontology/rdf/vocabulary.h"
#include "elsat/ontology/write.h"
#include "elsat/ontology/xml/name_characters.h"

namespace elsat {
namespace {

std::string TurtleIri(const std::string& iri, const Prefixes& prefixes) {
  return prefixes.Abbreviate(iri).value_or('<' + iri + '>');
}

std::string TurtleTerm(const RdfTerm& term, const Prefixes& prefixes) {
  if (term.type == RdfTerm::Type::kIri) return TurtleIri(term.text, prefixes);
  if (term.type == RdfTerm::Type::kBlank) return "_:" + term.text;
  std::string text = "\"";
  for (const char byte : term.text) {
    if (byte == '"' || byte == '\\') text += '\\';
    if (byte == '\n' || byte == '\t') {
      text += byte == '\n' ? "\\n" : "\\t";
    } else {
      text += byte;
    }
  }
  text =
      WithoutControls(text, [](uint32_t code) { return absl::StrFormat("\\u%04X", code); }) + '"';
  if (!term.language.empty()) return text + '@' + term.language;
  return term.datatype.empty() ? text : text + "^^" + TurtleIri(term.datatype, prefixes);
}

// XML 1.0 cannot hold most control characters, so those become U+FFFD.
std::string XmlEscaped(std::string_view text) {
  std::string escaped;
  for (const char byte : text) {
    if (byte == '&') {
      escaped += "&amp;";
    } else if (byte == '<' || byte == '>') {
      escaped += byte == '<' ? "&lt;" : "&gt;";
    } else if (byte == '"') {
      escaped += "&quot;";
    } else {
      escaped += byte;
    }
  }
  return WithoutControls(escaped, [](uint32_t code) {
    return code < ' ' && code != '\r' ? std::string(kReplacementCharacter)
                                      : absl::StrFormat("&#%d;", code);
  });
}

std::string Quoted(std::string_view name, std::string_view value) {
  return ' ' + std::string(name) + "=\"" + XmlEscaped(value) + '"';
}

std::string XmlNode(const RdfTerm& node, std::string_view attribute_of_iri) {
  return Quoted(node.type == RdfTerm::Type::kIri ? attribute_of_iri : "rdf:nodeID", node.text);
}

// Where the longest XML name at the end of an IRI starts.
size_t StartOfXmlName(const std::string& iri) {
  size_t start = iri.size();
  for (size_t at = iri.size(); at-- > 0;) {
    if (ContinuesUtf8(iri[at])) continue;
    const uint32_t code = DecodeUtf8(std::string_view(iri).substr(at)).code;
    if (code == ':' || !ContinuesXmlName(code)) break;
    if (StartsXmlName(code)) start = at;
  }
  if (start == iri.size())
    throw Error("RDF/XML cannot spell the property <" + iri + ">; use Turtle");
  return start;
}

std::string XmlProperty(const std::string& predicate, const RdfTerm& object) {
  const size_t split = StartOfXmlName(predicate);
  const std::string_view name_space = std::string_view(predicate).substr(0, split);
  std::string name = predicate.substr(split);
  std::string attributes;
  if (name_space == kRdf || name_space == kRdfs) {
    name.insert(0, name_space == kRdf ? "rdf:" : "rdfs:");
  } else if (name_space == kOwl) {
    name.insert(0, "owl:");
  } else {
    attributes = Quoted("xmlns", name_space);
  }
  const std::string start = "    <" + name + attributes;
  if (object.type != RdfTerm::Type::kLiteral)
    return start + XmlNode(object, "rdf:resource") + "/>\n";
  return start + (object.language.empty() ? "" : Quoted("xml:lang", object.language)) +
         (object.datatype.empty() ? "" : Quoted("rdf:datatype", object.datatype)) + '>' +
         XmlEscaped(object.text) + "</" + name + ">\n";
}

}  // namespace

void WriteTurtle(const Ontology& ontology, TextSink sink) {
  const Prefixes prefixes(ontology.documents());
  for (const auto& [name, iri] : prefixes.SortedByName()) {
    sink("@prefix " + name + ": <" + EscapedIri(iri) + "> .\n");
  }
  const std::string type = IriOf(Word::kType);
  std::optional<RdfTerm> open;
  ForEachTriple(ontology, [&](const RdfTerm& subject, const std::string& predicate,
                              const RdfTerm& object) {
    const std::string lead =
        subject == open ? " ;\n    " : (open ? " .\n" : "\n") + TurtleTerm(subject, prefixes) + ' ';
    open = subject;
    sink(lead + (predicate == type ? "a" : TurtleIri(predicate, prefixes)) + ' ' +
         TurtleTerm(object, prefixes));
  });
  sink(" .\n");
}

void WriteRdfXml(const Ontology& ontology, TextSink sink) {
  sink("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<rdf:RDF" + Quoted("xmlns:rdf", kRdf) +
       "\n        " + Quoted("xmlns:rdfs", kRdfs) + "\n        " + Quoted("xmlns:owl", kOwl) +
       ">\n");
  std::optional<RdfTerm> open;
  ForEachTriple(ontology,
                [&](const RdfTerm& subject, const std::string& predicate, const RdfTerm& object) {
                  if (subject != open) {
                    if (open) sink("  </rdf:Description>\n");
                    sink("  <rdf:Description" + XmlNode(subject, "rdf:about") + ">\n");
                    open = subject;
                  }
                  sink(XmlProperty(predicate, object));
                });
  sink("  </rdf:Description>\n</rdf:RDF>\n");
}

}  // namespace elsat
