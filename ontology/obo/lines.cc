#include "elsat/ontology/obo/lines.h"

#include <absl/strings/ascii.h>

#include <algorithm>
#include <array>

#include "elsat/ontology/io/scanner.h"
#include "elsat/ontology/obo/tags.h"

namespace elsat {
namespace {

constexpr std::string_view kLostDetails =
    "language tags, types and outer white space of annotation values";

bool IsOneOf(std::string_view word, std::initializer_list<std::string_view> words) {
  return std::ranges::find(words, word) != words.end();
}

bool IsBare(std::string_view text) { return !text.empty() && Trimmed(text).size() == text.size(); }

// The OWL API 5.1 refuses a property_value of any other type of XML Schema.
bool IsInOwlDatatypeMap(std::string_view name) {
  return !IsOneOf(name, {"date", "time", "duration", "gYear", "gYearMonth", "gMonth", "gMonthDay",
                         "gDay", "QName", "ID", "IDREF", "anyType", "anySimpleType"});
}

}  // namespace

Held OboLines::Add(Clause clause, TermId annotations, TermId spent) {
  const bool has_xrefs =
      clause.tag == "def" || clause.tag == "synonym" || clause.tag.starts_with("expand_");
  Held held = Held::kAll;
  std::vector<std::string_view> xrefs;
  for (const TermId note :
       annotations ? dialect_.outline().order().operands(annotations) : std::span<const TermId>()) {
    if (note == spent) continue;
    const std::span<const TermId> parts = terms_.operands(note);
    std::string name(dialect_.TagOf(parts[0]));
    if (name.empty() && dialect_.is_native()) name = dialect_.PlainId(terms_.text(parts[0]));
    const bool is_named = dialect_.TagOf(parts[0]).empty() ? name.find(':') != std::string::npos &&
                                                                 name.find('=') == std::string::npos
                                                           : !IsLogicalQualifier(name);
    if (parts.size() > 2 || !dialect_.IsString(parts[1]) || !is_named) {
      held = Held::kWithoutSomeAnnotations;
    } else if (has_xrefs && name == "xref" && IsBare(dialect_.TextOf(parts[1]))) {
      xrefs.push_back(dialect_.TextOf(parts[1]));
    } else {
      clause.qualifiers.append(clause.qualifiers.empty() ? "" : ", ").append(name).append("=") +=
          Quoted(dialect_.TextOf(parts[1]));
    }
  }
  std::string& text = clause.value;
  if (has_xrefs) {
    std::ranges::sort(xrefs, ComesBefore);
    text += " [";
    for (size_t at = 0; at < xrefs.size(); ++at) AppendXref(text += at == 0 ? "" : ", ", xrefs[at]);
    text += ']';
  }
  if (!clause.qualifiers.empty()) text.append(" {").append(clause.qualifiers) += '}';
  if (!Trimmed(clause.comment).empty()) text.append(" ! ").append(Trimmed(clause.comment));
  lines_.push_back({clause.tag, std::move(text)});
  return held;
}

Held OboLines::AddText(std::string_view tag, TermId value, TermId annotations) {
  if (terms_.kind(value) != Kind::kLiteral || Trimmed(dialect_.TextOf(value)).empty())
    return Held::kNothing;
  const std::string_view text = Flattened(value);
  if (!IsBare(text) && dialect_.IsString(value)) page_.Lose(kLostDetails);
  Clause clause = {tag};
  AppendOboEscaped(page_, clause.value, Trimmed(text), "!{}");
  return Add(std::move(clause), annotations);
}

Held OboLines::AddAnnotation(Kind entity, TermId property, TermId value, TermId annotations) {
  const Held held = AddTagged(entity, dialect_.TagOf(property), value, annotations);
  if (held != Held::kNothing) return held;
  // The OWL API misreads a relationship of a metadata tag.
  if (terms_.kind(value) != Kind::kIri || !dialect_.RelationOf(property).is_metadata ||
      entity == Kind::kAnnotationProperty)
    return AddPropertyValue(property, value, annotations);
  const std::string relation = dialect_.Id(property);
  const std::string target = dialect_.Id(value);
  if (relation.empty() || target.empty()) return Held::kNothing;
  return Add({"relationship", relation + ' ' + target, {}, dialect_.CommentOn(property, value)},
             annotations);
}

Held OboLines::AddPropertyValue(TermId property, TermId value, TermId annotations) {
  std::string text = dialect_.Id(property);
  if (text.empty() || terms_.kind(value) == Kind::kAnonymousIndividual) return Held::kNothing;
  if (terms_.kind(value) == Kind::kIri) {
    const std::string target = dialect_.Id(value);
    return target.empty() ? Held::kNothing
                          : Add({"property_value", text + ' ' + target}, annotations);
  }
  const std::string_view type = terms_.text(terms_.operand(value, 1));
  const std::string_view name =
      IsNearlyString(value) ? "string" : type.substr(std::min(kXsd.size(), type.size()));
  if (!IsNearlyString(value) &&
      !(type.starts_with(kXsd) && !name.empty() && std::ranges::all_of(name, absl::ascii_isalnum) &&
        (dialect_.is_native() || IsInOwlDatatypeMap(name)))) {
    return Held::kNothing;
  }
  text.append(" ")
      .append(Quoted(IsNearlyString(value) ? Flattened(value) : dialect_.TextOf(value)))
      .append(" xsd:")
      .append(name);
  return Add({"property_value", std::move(text)}, annotations);
}

Held OboLines::AddTagged(Kind entity, std::string_view tag, TermId value, TermId annotations) {
  const Kind kind = terms_.kind(value);
  if (tag == "xref") return AddXref(value, annotations);
  if (IsOneOf(tag, {"EXACT", "RELATED", "NARROW", "BROAD"}))
    return AddSynonym(tag, value, annotations);
  if (IsOneOf(tag, {"id", "synonym", "property_value", "relationship", "is_a", "xref_analog",
                    "xref_unknown", "use_term"}) ||
      !IsAnnotationTag(tag, entity))
    return Held::kNothing;
  if (tag == "subset") {
    const std::string id = kind == Kind::kIri ? dialect_.SubsetId(value, page_) : "";
    return id.empty() ? Held::kNothing : Add({tag, id}, annotations);
  }
  if (IsBooleanOboTag(tag)) {
    if (!dialect_.IsBoolean(value) || Has(tag)) return Held::kNothing;
    // Of an object property, this would be read as an axiom, or as its being none.
    const bool is_misread = entity == Kind::kObjectProperty && dialect_.TextOf(value) == "true" &&
                            (IsLogicalOboTag(tag) || tag == "is_metadata_tag");
    return is_misread ? Held::kNothing
                      : Add({tag, std::string(dialect_.TextOf(value))}, annotations);
  }
  if (IsLogicalOboTag(tag) && !IsOneOf(tag, {"domain", "range", "inverse_of", "transitive_over",
                                             "disjoint_from", "equivalent_to"}))
    return Held::kNothing;
  if (IsOneOf(tag, {"alt_id", "replaced_by", "consider", "disjoint_over"}) ||
      IsLogicalOboTag(tag)) {
    if (kind == Kind::kIri && IsOneOf(tag, {"replaced_by", "consider"}) &&
        !dialect_.Id(value).empty()) {
      page_.Lose(kLostDetails);
      return Add({tag, dialect_.Id(value)}, annotations);
    }
    if (!dialect_.IsString(value)) return Held::kNothing;
    const std::string_view id = dialect_.TextOf(value);
    const bool fits = tag == "alt_id" ? OboDialect::IsAltId(id) : EscapedIri(id) == id;
    return fits ? AddText(tag, value, annotations) : Held::kNothing;
  }
  // OBO allows each of the rest once, but a file that repeats one of these keeps doing so.
  const bool may_repeat =
      dialect_.is_native() && IsOneOf(tag, {"comment", "created_by", "creation_date"});
  if ((Has(tag) && !may_repeat) || kind != Kind::kLiteral ||
      !(IsNearlyString(value) || IsOneOf(tag, {"name", "def", "creation_date"})))
    return Held::kNothing;
  if (tag == "def" || tag.starts_with("expand_"))
    return Add({tag, Quoted(Flattened(value))}, annotations);
  return AddText(tag, value, annotations);
}

// Only the colon after the prefix stands bare.
void OboLines::AppendXref(std::string& text, std::string_view xref) {
  const size_t local = xref.find(':') + 1;
  AppendOboEscaped(page_, text, xref.substr(0, local), "\"!{,]");
  AppendOboEscaped(page_, text, xref.substr(local), "\"!{,]:");
}

Held OboLines::AddXref(TermId value, TermId annotations) {
  if (!dialect_.IsString(value) && terms_.kind(value) != Kind::kIri) return Held::kNothing;
  const std::string_view text =
      dialect_.IsString(value) ? dialect_.TextOf(value) : terms_.text(value);
  if (!IsBare(text) || text.find('"') != std::string_view::npos) return Held::kNothing;
  Clause clause = {"xref"};
  AppendXref(clause.value, Flattened(value));
  const TermId label = FindNote(annotations, "name", Kind::kLiteral);
  if (label) {
    AppendOboEscaped(page_, clause.value += " \"", dialect_.TextOf(terms_.operand(label, 1)),
                     "\"!{");
    clause.value += '"';
  }
  return Add(std::move(clause), annotations, label);
}

Held OboLines::AddSynonym(std::string_view scope, TermId value, TermId annotations) {
  if (!IsNearlyString(value)) return Held::kNothing;
  Clause clause = {"synonym", Quoted(Flattened(value))};
  clause.value.append(" ").append(scope);
  const TermId type = FindNote(annotations, "has_synonym_type", Kind::kIri);
  const std::string id = type ? dialect_.Id(terms_.operand(type, 1)) : "";
  if (!id.empty()) clause.value += ' ' + id;
  return Add(std::move(clause), annotations, id.empty() ? TermId() : type);
}

TermId OboLines::FindNote(TermId annotations, std::string_view tag, Kind value) const {
  if (!annotations) return {};
  for (const TermId note : dialect_.outline().order().operands(annotations)) {
    const std::span<const TermId> parts = terms_.operands(note);
    const bool fits =
        value == Kind::kLiteral ? dialect_.IsString(parts[1]) : terms_.kind(parts[1]) == value;
    if (parts.size() == 2 && fits && dialect_.TagOf(parts[0]) == tag) return note;
  }
  return {};
}

bool OboLines::IsNearlyString(TermId value) const {
  if (terms_.kind(value) != Kind::kLiteral) return false;
  const TermId type = terms_.operand(value, 1);
  return type == kXsdString || (terms_.kind(type) == Kind::kText && terms_.text(type) == "en");
}

std::string_view OboLines::Flattened(TermId value) {
  if (!dialect_.IsString(value)) page_.Lose(kLostDetails);
  return terms_.kind(value) == Kind::kLiteral ? dialect_.TextOf(value) : terms_.text(value);
}

bool OboLines::Has(std::string_view tag) const {
  return std::ranges::find(lines_, tag, &Line::tag) != lines_.end();
}

void OboLines::Flush(std::span<const std::string_view> order) {
  for (Line& line : lines_) {
    const std::string_view first_word = std::string_view(line.text).substr(0, line.text.find(' '));
    const std::string_view rest = std::string_view(line.text).substr(first_word.size());
    const bool is_genus =
        line.tag == "intersection_of" && (rest.empty() || rest[1] == '!' || rest[1] == '{');
    const bool is_early = is_genus || (line.tag == "xref" && first_word == first_xref_);
    line.rank = 2 * (std::ranges::find(order, line.tag) - order.begin()) + (is_early ? 0 : 1);
  }
  std::ranges::sort(lines_, [](const Line& a, const Line& b) {
    if (a.rank != b.rank) return a.rank < b.rank;
    return a.tag != b.tag ? a.tag < b.tag : ComesBefore(a.text, b.text);
  });
  for (size_t at = 0; at < lines_.size(); ++at) {
    const Line& line = lines_[at];
    if (at > 0 && line.tag == lines_[at - 1].tag && line.text == lines_[at - 1].text) continue;
    page_.text.append(line.tag).append(": ").append(line.text) += '\n';
  }
  lines_.clear();
  first_xref_.clear();
}

std::string OboLines::Quoted(std::string_view text) {
  std::string quoted;
  quoted.reserve(text.size() + 32);
  AppendOboEscaped(page_, quoted += '"', text, "\"");
  return std::move(quoted += '"');
}

bool OboLines::ComesBefore(std::string_view a, std::string_view b) {
  // A text ends at its closing quote, and so comes before those that it starts.
  const auto key = [](char byte) {
    return byte == '"' ? 0 : static_cast<unsigned char>(absl::ascii_tolower(byte));
  };
  const auto [one, other] = std::ranges::mismatch(a, b, {}, key, key);
  if (one != a.end() && other != b.end()) return key(*one) < key(*other);
  return a.size() != b.size() ? a.size() < b.size() : a < b;
}

}  // namespace elsat
