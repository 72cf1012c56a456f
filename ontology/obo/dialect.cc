#include "elsat/ontology/obo/dialect.h"

#include <absl/strings/ascii.h>

#include <algorithm>

#include "elsat/ontology/io/encoding.h"
#include "elsat/ontology/obo/clause.h"
#include "elsat/ontology/obo/tags.h"

namespace elsat {
namespace {

// The OWL API percent-encodes all else in an id.
bool IsPlainName(std::string_view name) {
  return !name.empty() && std::ranges::all_of(name, [](char byte) {
    return absl::ascii_isalnum(byte) || byte == '_' || byte == '-' || byte == '.';
  });
}

}  // namespace

void AppendOboEscaped(Page& page, std::string& text, std::string_view value,
                      std::string_view special) {
  static constexpr ByteSet kAny("\\\"!{},[]:");
  while (AppendPlain(text, value, kAny)) {
    const char byte = value[0];
    const size_t control = LengthOfControl(value);
    value.remove_prefix(std::max<size_t>(control, 1));
    if (control > 0) {
      text += kReplacementCharacter;
      page.Lose(kLostControls);
    } else if (byte == '\r') {
      if (!value.starts_with('\n')) text += "\\n";
      page.Lose("carriage returns, which became line ends");
    } else if (byte == '\n' || byte == '\t') {
      text += byte == '\n' ? "\\n" : "\\t";
    } else {
      if (byte == '\\' || special.find(byte) != std::string_view::npos) text += '\\';
      text += byte;
    }
  }
}

OboDialect::OboDialect(const Outline& outline) : outline_(outline), terms_(outline.terms()) {
  for (const Entry& entry : outline.entries(Section::kAnnotationProperties)) {
    const std::string_view iri = terms_.text(entry.subject);
    const auto known = std::ranges::find_if(OboProperties(), [&](const OboProperty& one) {
      return iri.starts_with(one.name_space) && iri.substr(one.name_space.size()) == one.name;
    });
    if (known != OboProperties().end()) {
      tags_[entry.subject] = known->tag;
    } else if (const std::string_view name = iri.substr(std::min(kOboInOwl.size(), iri.size()));
               iri.starts_with(kOboInOwl) && IsPlainName(name) && PropertyOfTag(name) == nullptr) {
      tags_[entry.subject] = name;
    }
  }
  ReadHeader();
  for (const Section section : {Section::kAnnotationProperties, Section::kObjectProperties}) {
    for (const Entry& entry : outline.entries(section)) ReadRelation(entry);
  }
  for (const Section section : {Section::kObjectProperties, Section::kClasses}) {
    for (const Entry& entry : outline.entries(section)) ReadIds(entry);
  }
}

void OboDialect::ReadHeader() {
  const Document& header = outline_.header();
  const std::string& iri = header.ontology_iri;
  const bool is_short = iri.starts_with(kObo) && iri.ends_with(".owl") &&
                        iri.find(':', kObo.size()) == std::string::npos &&
                        iri.size() > kObo.size() + 4;
  ontology_id_ = is_short ? iri.substr(kObo.size(), iri.size() - kObo.size() - 4) : iri;
  if (!ontology_id_.empty()) ids_.SetOntology(ontology_id_);
  if (is_short || iri.empty()) unprefixed_ = ids_.Iri("");
  bool has_format = false;
  for (const TermId annotation : header.annotations) {
    const std::string_view tag = TagOf(terms_.operand(annotation, 0));
    const TermId value = terms_.operand(annotation, 1);
    has_format |= tag == "format-version";
    if (tag == "default-namespace" && IsString(value) && default_namespace_.empty())
      default_namespace_ = TextOf(value);
  }
  // A file in any other syntax has prefixes for OWL's own words.
  const auto is_of_owl = [](const Document::Prefix& prefix) {
    return prefix.name == "owl" || prefix.name == "rdf";
  };
  const std::vector<Document>& documents = outline_.ontology().documents();
  is_native_ =
      has_format && !documents.empty() && std::ranges::none_of(documents[0].prefixes, is_of_owl);
  taken_prefixes_ = {"owl", "rdf", "rdfs", "xsd", "xml", "http", "https", "ftp", "urn", "file"};
  for (const Document::Prefix& prefix :
       is_native_ ? documents[0].prefixes : std::vector<Document::Prefix>()) {
    if (!IsPlainName(prefix.name) || EscapedIri(prefix.iri) != prefix.iri ||
        prefix.iri.find('!') != std::string::npos || !taken_prefixes_.insert(prefix.name).second)
      continue;
    id_spaces_.push_back(prefix);
    ids_.SetIdSpace(prefix.name, prefix.iri);
  }
  std::ranges::sort(id_spaces_, {}, &Document::Prefix::name);
}

// A shorthand is used if the relation's xrefs lead a reader back from it.
void OboDialect::ReadRelation(const Entry& entry) {
  const std::string_view iri = terms_.text(entry.subject);
  const bool annotates = terms_.kind(entry.subject) == Kind::kAnnotationProperty;
  std::string shorthand;
  std::vector<std::string> xrefs;
  OboIds::Relation& relation = relations_[iri.data()];
  for (const auto [axiom, annotations] : entry.axioms) {
    if (terms_.kind(axiom) != Kind::kAnnotationAssertion) continue;
    const std::string_view tag = TagOf(terms_.operand(axiom, 0));
    const TermId value = terms_.operand(axiom, 2);
    const bool is_true = IsBoolean(value) && TextOf(value) == "true";
    relation.is_metadata |= tag == "is_metadata_tag" && is_true && annotates;
    relation.is_class_level |= tag == "is_class_level" && is_true;
    if (tag == "shorthand" && IsString(value) && shorthand.empty()) shorthand = TextOf(value);
    if (tag == "xref" && terms_.kind(value) == Kind::kLiteral) xrefs.emplace_back(TextOf(value));
  }
  if ((annotates && !relation.is_metadata) || !IsPlainName(shorthand) ||
      ids_.IsShorthand(shorthand))
    return;
  // The writer puts the relation's own id first, and only an xref into RO or BFO can displace that.
  const auto own = std::ranges::find_if(xrefs, [&](const std::string& xref) {
    return xref.find(':') != std::string::npos && EscapedIri(xref) == xref && ids_.Iri(xref) == iri;
  });
  const auto displaces = [&](const std::string& xref) {
    return xref != *own && (xref.starts_with("RO") || xref.starts_with("BFO"));
  };
  if (own == xrefs.end() || std::ranges::any_of(xrefs, displaces)) return;
  ids_.AddXref(shorthand, *own);
  shorthands_[iri.data()] = {shorthand, *own};
}

std::string_view OboDialect::XrefOfShorthand(TermId relation) const {
  const auto found = shorthands_.find(terms_.text(relation).data());
  return found == shorthands_.end() ? std::string_view() : found->second.xref;
}

void OboDialect::ReadIds(const Entry& entry) {
  for (const auto [axiom, annotations] : entry.axioms) {
    if (terms_.kind(axiom) != Kind::kAnnotationAssertion ||
        TagOf(terms_.operand(axiom, 0)) != "alt_id")
      continue;
    const TermId value = terms_.operand(axiom, 2);
    if (!IsString(value) || !IsAltId(TextOf(value)) || Id(entry.subject).empty() ||
        RelationOf(entry.subject).is_metadata)
      continue;
    const TermId old =
        terms_.FindLeaf(terms_.kind(entry.subject), ids_.Iri(std::string(TextOf(value))));
    if (old) alt_id_owners_.emplace(old, terms_.operand(axiom, 1));
  }
}

std::string OboDialect::Id(TermId leaf) const {
  const std::string_view iri = terms_.text(leaf);
  if (terms_.kind(leaf) != Kind::kClass) {
    if (const auto found = shorthands_.find(iri.data()); found != shorthands_.end())
      return found->second.id;
  }
  return PlainId(iri);
}

std::string OboDialect::PlainId(std::string_view iri) const {
  if (!unprefixed_.empty() && iri.starts_with(unprefixed_)) {
    std::string name(iri.substr(unprefixed_.size()));
    if (IsPlainName(name) && !ids_.IsShorthand(name)) return name;
  }
  const Document::Prefix* longest = nullptr;
  for (const Document::Prefix& space : id_spaces_) {
    if (!iri.starts_with(space.iri) || !IsPlainName(iri.substr(space.iri.size())) ||
        space.iri == kObo)
      continue;
    if (longest == nullptr || longest->iri.size() < space.iri.size()) longest = &space;
  }
  if (longest != nullptr) return (longest->name + ':').append(iri.substr(longest->iri.size()));
  if (iri.starts_with(kObo)) {
    const std::string_view rest = iri.substr(kObo.size());
    const size_t mark = rest.find("#_");
    const size_t split = mark == std::string_view::npos ? rest.rfind('_') : mark + 1;
    std::string prefix(rest.substr(0, std::min(mark, split)));
    const std::string_view local = rest.substr(split + 1);
    const bool is_canonical = local.find('_') == std::string_view::npos;
    const bool is_phrase =
        prefix.find('_') != std::string::npos && !std::ranges::all_of(local, absl::ascii_isdigit);
    if (split != std::string_view::npos && IsPlainName(prefix) && IsPlainName(local) &&
        !is_phrase && is_canonical == (mark == std::string_view::npos) &&
        !taken_prefixes_.contains(prefix)) {
      return std::move(prefix.append(":").append(local));
    }
  }
  if (!OboIds::IsIri(iri) || WithoutInvisible(iri).size() != iri.size()) return {};
  Page unused;  // an escaped IRI has nothing to lose
  AppendOboEscaped(unused, unused.text, EscapedIri(iri), "!");
  return std::move(unused.text);
}

std::string OboDialect::SubsetId(TermId leaf, Page& page) const {
  const std::string id = PlainId(terms_.text(leaf));
  const std::string name(LocalName(id));
  if (!id.starts_with(kObo) || id.find('#') == std::string::npos || !IsPlainName(name) ||
      ids_.IsShorthand(name))
    return id;
  page.Lose("IRIs of other ontologies' subsets, which OBO calls by their short names");
  return name;
}

std::string OboDialect::CommentOn(TermId relation, TermId target) const {
  const std::string_view label = outline_.ontology().Label(target);
  if (label.empty()) return {};
  const bool needs_label = relation && Id(relation).find(':') != std::string::npos;
  return (needs_label ? OnOneLine(outline_.ontology().Label(relation)) + ' ' : "") +
         OnOneLine(label);
}

OboIds::Relation OboDialect::RelationOf(TermId property) const {
  const auto found = relations_.find(terms_.text(property).data());
  return found == relations_.end() ? OboIds::Relation() : found->second;
}

std::string_view OboDialect::TagOf(TermId property) const {
  const auto found = tags_.find(property);
  return found == tags_.end() ? std::string_view() : found->second;
}

TermId OboDialect::OwnerOfAltId(TermId entity) const {
  const auto found = alt_id_owners_.find(entity);
  return found == alt_id_owners_.end() ? TermId() : found->second;
}

bool OboDialect::IsAltId(std::string_view text) {
  const size_t colon = text.find(':');
  return IsPlainName(text.substr(0, colon)) &&
         (colon == std::string_view::npos || IsPlainName(text.substr(colon + 1)));
}

bool OboDialect::IsString(TermId value) const {
  return terms_.kind(value) == Kind::kLiteral && terms_.operand(value, 1) == kXsdString;
}

bool OboDialect::IsBoolean(TermId value) const {
  return terms_.kind(value) == Kind::kLiteral &&
         (TextOf(value) == "true" || TextOf(value) == "false") &&
         terms_.text(terms_.operand(value, 1)) == "http://www.w3.org/2001/XMLSchema#boolean";
}

}  // namespace elsat
