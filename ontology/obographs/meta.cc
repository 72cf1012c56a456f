#include "elsat/ontology/obographs/meta.h"

#include <algorithm>
#include <array>

namespace elsat {
namespace {

struct MetaMember {
  std::string_view key;
  bool is_list;
  std::string_view name_space;
  std::string_view name;  // empty if each item names its own property
};

constexpr auto kMetaMembers = std::to_array<MetaMember>({
    {"definition", false, kObo, "IAO_0000115"},
    {"deprecated", false, kOwl, "deprecated"},
    {"comments", true, kRdfs, "comment"},
    {"subsets", true, kOboInOwl, "inSubset"},
    {"xrefs", true, kOboInOwl, "hasDbXref"},
    {"synonyms", true},
    {"basicPropertyValues", true},
});

// The format does not tell an IRI from a text.
bool IsWebAddress(const std::string& text) {
  return (text.starts_with("http://") || text.starts_with("https://")) && EscapedIri(text) == text;
}

}  // namespace

void GraphMeta::ReadContext(const JsonValue& context) {
  for (const JsonValue& entry : context.Members()) {
    if (entry.key.starts_with('@') || !HasScheme(entry.text)) continue;
    ids_.SetIdSpace(entry.key, entry.text);
    reading_.document().prefixes.push_back({entry.key, entry.text});
  }
}

std::vector<GraphMeta::Note> GraphMeta::NotesOf(const JsonValue& meta, bool of_node) {
  std::vector<Note> notes;
  for (const JsonValue& member : meta.Members()) {
    const auto* const known = std::ranges::find(kMetaMembers, member.key, &MetaMember::key);
    if (member.is_null() || member.key == "version") continue;
    if (known == kMetaMembers.end()) {
      reading_.Omit("members of \"meta\" that OBO Graphs does not define", member.line, false);
      continue;
    }
    if (member.key == "deprecated" && member.Text() == "false") continue;
    for (const JsonValue& item : known->is_list ? member.Items() : std::span(&member, 1)) {
      const std::string property = known->name.empty()
                                       ? PropertyOf(item)
                                       : std::string(known->name_space).append(known->name);
      if (!of_node || reading_.Keeps(property)) {
        notes.push_back(NoteOf(property, item));
      }
    }
  }
  return notes;
}

std::vector<TermId> GraphMeta::EachAnnotationOf(const JsonValue& meta) {
  std::vector<TermId> annotations;
  for (const Note& note : NotesOf(meta, false)) {
    annotations.push_back(reading_.Annotation(note.property, note.value, note.annotations));
  }
  return annotations;
}

std::string GraphMeta::PropertyOf(const JsonValue& item) const {
  const bool is_plain_synonym = item.key == "synonyms" && item["pred"].is_null();
  const std::string name = is_plain_synonym ? "hasRelatedSynonym" : item.Required("pred");
  return name.find(':') == std::string::npos ? std::string(kOboInOwl) + name : Iri(name);
}

// An item is its value, or an object with that as "val".
GraphMeta::Note GraphMeta::NoteOf(const std::string& property, const JsonValue& item) {
  Note note = {.property = terms_.Leaf(Kind::kAnnotationProperty, property), .line = item.line};
  const bool is_object = item.type == JsonValue::Type::kObject;
  const std::string& text = (is_object ? item["val"] : item).Text();
  if (property == std::string(kOwl) + "deprecated") {
    note.value = terms_.Literal(text, terms_.Leaf(Kind::kDatatype, std::string(kXsd) + "boolean"));
  } else if ((item.key == "subsets" || item.key == "basicPropertyValues") && IsWebAddress(text)) {
    note.value = terms_.Leaf(Kind::kIri, text);
  } else {
    note.value = terms_.Literal(text);
  }
  if (!is_object) return note;
  std::vector<TermId> annotations = EachAnnotationOf(item["meta"]);
  const auto add = [&](const char* name, TermId value) {
    const TermId about = terms_.Leaf(Kind::kAnnotationProperty, std::string(kOboInOwl) + name);
    annotations.push_back(reading_.Annotation(about, value, {}));
  };
  for (const JsonValue& xref : item["xrefs"].Items()) add("hasDbXref", terms_.Literal(xref.Text()));
  if (const std::string& type = item["synonymType"].Text(); !type.empty()) {
    add("hasSynonymType", Named(Kind::kIri, type));
  }
  note.annotations = reading_.Annotations(annotations);
  return note;
}

}  // namespace elsat
