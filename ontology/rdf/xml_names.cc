#include "elsat/ontology/rdf/xml_names.h"

#include <absl/strings/ascii.h>

#include <algorithm>
#include <array>
#include <set>

#include "elsat/base/utf8.h"
#include "elsat/ontology/rdf/vocabulary.h"
#include "elsat/ontology/xml/canonical.h"
#include "elsat/ontology/xml/name_characters.h"

namespace elsat {
namespace {

// RDF/XML gives these a meaning of its own.
constexpr auto kSyntaxNames = std::to_array<std::string_view>(
    {"RDF", "ID", "about", "parseType", "resource", "nodeID", "datatype", "Description", "li"});

// Where the longest XML name at the end of an IRI starts.
size_t StartOfXmlName(const std::string& iri, bool in_ascii = false) {
  size_t start = iri.size();
  for (size_t at = iri.size(); at-- > 0;) {
    if (ContinuesUtf8(iri[at])) continue;
    const uint32_t code = DecodeUtf8(std::string_view(iri).substr(at)).code;
    if (code == ':' || !ContinuesXmlName(code) || (in_ascii && code >= 0x80)) break;
    if (StartsXmlName(code)) start = at;
  }
  if (start == iri.size() ||
      (iri.substr(0, start) == kRdf && std::ranges::count(kSyntaxNames, iri.substr(start)) != 0)) {
    throw Error("RDF/XML cannot spell the property <" + iri + ">; use Turtle");
  }
  // Parsers follow an older edition of XML, which has fewer letters.
  return in_ascii || CanonicalXml('<' + iri.substr(start) + "/>") ? start
                                                                  : StartOfXmlName(iri, true);
}

// The last word of a namespace, as "obo" or "oboInOwl".
std::string LikelyPrefix(std::string_view name_space) {
  if (name_space == "http://purl.org/dc/elements/1.1/") return "dc";
  while (!name_space.empty() && !absl::ascii_isalpha(name_space.back()))
    name_space.remove_suffix(1);
  size_t start = name_space.size();
  while (start > 0 && absl::ascii_isalpha(name_space[start - 1])) --start;
  const std::string word(name_space.substr(start));
  return word.empty() || absl::AsciiStrToLower(word).starts_with("xml") ? "ns" : word;
}

}  // namespace

RdfXmlNames::RdfXmlNames(const Outline& outline) {
  for (const auto& [name, iri] : Prefixes().SortedByName()) prefixes_[iri] = name;
  for (const auto& [name, iri] : outline.prefixes().SortedByName()) {
    const bool is_taken = absl::AsciiStrToLower(name).starts_with("xml") ||
                          iri.starts_with("http://www.w3.org/XML/1998/") ||
                          iri == "http://www.w3.org/2000/xmlns/";
    if (is_taken || !HasScheme(iri)) continue;
    namespaces_[name] = EscapedIri(iri);
    if (!name.empty()) prefixes_.try_emplace(EscapedIri(iri), name);
  }
  const Terms& terms = outline.terms();
  std::vector<bool> is_predicate(terms.size());
  std::set<std::string_view> predicates;
  for (size_t index = 0; index < terms.size(); ++index) {
    const Kind kind = terms.kind(TermId(index));
    const bool asserts = kind == Kind::kAnnotationAssertion || kind == Kind::kAnnotation ||
                         kind == Kind::kObjectPropertyAssertion ||
                         kind == Kind::kDataPropertyAssertion || kind == Kind::kFacet;
    if (!asserts || !outline.Holds(TermId(index))) continue;
    TermId property = terms.operand(TermId(index), 0);
    while (!IsLeaf(terms.kind(property))) property = terms.operand(property, 0);
    if (!is_predicate[property.index()]) predicates.insert(terms.text(property));
    is_predicate[property.index()] = true;
  }
  const size_t words =
      outline.entries(Section::kRules).empty() ? static_cast<size_t>(Word::kImp) : kWordCount;
  for (size_t word = 0; word < words; ++word) Add(IriOf(static_cast<Word>(word)));
  for (const std::string_view predicate : predicates) Add(predicate);
}

void RdfXmlNames::Add(std::string_view predicate) {
  std::string iri;
  AppendAbsoluteIri(iri, predicate);
  const size_t split = StartOfXmlName(iri);
  names_[predicate.data()] = PrefixFor(iri.substr(0, split)) + ':' + iri.substr(split);
}

const std::string& RdfXmlNames::PrefixFor(const std::string& name_space) {
  const auto [known, fresh] = prefixes_.try_emplace(name_space);
  if (!fresh) return known->second;
  const std::string stem = LikelyPrefix(name_space);
  known->second = stem;
  for (size_t number = namespaces_.size();
       !namespaces_.try_emplace(known->second, name_space).second; ++number) {
    known->second = stem + std::to_string(number);
  }
  return known->second;
}

}  // namespace elsat
