#include "elsat/ontology/obographs/meta_writer.h"

#include <algorithm>
#include <array>

namespace elsat {
namespace {

constexpr auto kMetaKeys =
    std::to_array<std::string_view>({"definition", "comments", "subsets", "synonyms", "xrefs",
                                     "basicPropertyValues", "deprecated"});

}  // namespace

std::vector<GraphMetaWriter::Note> GraphMetaWriter::NotesOf(
    std::span<const TermId> annotations) const {
  std::vector<Note> notes;
  for (const TermId annotation : annotations) {
    const std::span<const TermId> parts = terms_.operands(annotation);
    notes.push_back({parts[0], parts[1], parts.size() > 2 ? parts[2] : TermId()});
  }
  return notes;
}

std::vector<GraphMetaWriter::Note> GraphMetaWriter::NotesOf(TermId annotations) const {
  return annotations ? NotesOf(outline_.order().operands(annotations)) : std::vector<Note>();
}

void GraphMetaWriter::Meta(std::vector<Note> notes, std::string_view version) {
  std::erase_if(notes, [&](const Note& note) {
    if (terms_.kind(note.value) != Kind::kAnonymousIndividual) return false;
    if (note.axiom) page_.axiom = note.axiom;
    page_.Lose("annotations whose value is an anonymous individual");
    return true;
  });
  if (notes.empty() && version.empty()) return;
  std::vector<std::string_view> members;
  for (const Note& note : notes) {
    const std::string_view member = MemberFor(note);
    const bool is_taken = member == "definition" && std::ranges::count(members, member) != 0;
    members.push_back(is_taken ? "basicPropertyValues" : member);
  }
  json_.OpenObject("meta");
  for (const std::string_view member : kMetaKeys) {
    if (std::ranges::count(members, member) == 0) continue;
    if (member == "deprecated") {
      json_.True(member);
      continue;
    }
    if (member != "definition") json_.OpenList(member);
    for (size_t at = 0; at < notes.size(); ++at) {
      if (members[at] == member) Value(member, member == "definition" ? member : "", notes[at]);
    }
    if (member != "definition") json_.CloseList();
  }
  if (!version.empty()) json_.String("version", version);
  json_.CloseObject();
}

void GraphMetaWriter::Label(std::vector<Note>& notes) {
  const auto rank = [&](const Note& note) {
    if (note.property != kRdfsLabel || terms_.kind(note.value) != Kind::kLiteral ||
        terms_.text(terms_.operand(note.value, 0)).empty())
      return 3;
    const TermId type = terms_.operand(note.value, 1);
    return type == kXsdString ? 0 : terms_.text(type) == "en" ? 1 : 2;
  };
  const auto best = std::ranges::min_element(notes, {}, rank);
  if (best == notes.end() || rank(*best) == 3) return;
  json_.String("lbl",
               best->annotations ? terms_.text(terms_.operand(best->value, 0)) : TextOf(*best));
  if (!best->annotations) notes.erase(best);
}

std::string_view GraphMetaWriter::MemberFor(const Note& note) const {
  if (terms_.kind(note.value) == Kind::kLiteral) {
    if (Is(note, kObo, "IAO_0000115")) return "definition";
    if (Is(note, kOboInOwl, "hasDbXref")) return "xrefs";
    for (const char* scope :
         {"hasExactSynonym", "hasRelatedSynonym", "hasNarrowSynonym", "hasBroadSynonym"}) {
      if (Is(note, kOboInOwl, scope)) return "synonyms";
    }
  }
  if (IsPlain(note, Kind::kLiteral) && Is(note, kRdfs, "comment")) return "comments";
  if (IsPlain(note, Kind::kIri) && Is(note, kOboInOwl, "inSubset")) return "subsets";
  const bool is_true =
      IsPlain(note, Kind::kLiteral) && terms_.text(terms_.operand(note.value, 0)) == "true";
  return is_true && Is(note, kOwl, "deprecated") ? "deprecated" : "basicPropertyValues";
}

void GraphMetaWriter::Value(std::string_view member, std::string_view key, const Note& note) {
  if (member == "comments" || member == "subsets") return json_.String({}, TextOf(note));
  std::vector<Note> rest = NotesOf(note.annotations);
  json_.OpenObject(key);
  if (member == "synonyms") {
    const auto type = std::ranges::find_if(rest, [&](const Note& one) {
      return IsPlain(one, Kind::kIri) && Is(one, kOboInOwl, "hasSynonymType");
    });
    if (type != rest.end()) {
      json_.String("synonymType", terms_.text(type->value));
      rest.erase(type);
    }
    json_.String("pred", LocalName(terms_.text(note.property)));
  }
  if (member == "basicPropertyValues") json_.String("pred", terms_.text(note.property));
  json_.String("val", TextOf(note));
  const auto xrefs = std::ranges::stable_partition(rest, [&](const Note& one) {
    return !IsPlain(one, Kind::kLiteral) || !Is(one, kOboInOwl, "hasDbXref");
  });
  if (!xrefs.empty()) {
    json_.OpenList("xrefs");
    for (const Note& xref : xrefs) json_.String({}, TextOf(xref));
    json_.CloseList();
    rest.erase(xrefs.begin(), xrefs.end());
  }
  Meta(std::move(rest));
  json_.CloseObject();
}

bool GraphMetaWriter::Is(const Note& note, std::string_view name_space,
                         std::string_view name) const {
  const std::string_view iri = terms_.text(note.property);
  return iri.size() == name_space.size() + name.size() && iri.ends_with(name) &&
         iri.starts_with(name_space);
}

bool GraphMetaWriter::IsPlain(const Note& note, Kind value) const {
  return !note.annotations && terms_.kind(note.value) == value;
}

std::string_view GraphMetaWriter::TextOf(const Note& note) {
  if (note.axiom) page_.axiom = note.axiom;
  if (terms_.kind(note.value) == Kind::kIri) return terms_.text(note.value);
  if (terms_.operand(note.value, 1) != kXsdString)
    page_.Lose("language tags and types of annotation values");
  return terms_.text(terms_.operand(note.value, 0));
}

}  // namespace elsat
