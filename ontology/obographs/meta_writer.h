// Annotations as the "meta" of OBO Graphs.
#pragma once

#include <span>
#include <string_view>
#include <vector>

#include "elsat/ontology/obographs/json_text.h"
#include "elsat/ontology/output/printer.h"

namespace elsat {

class GraphMetaWriter {
 public:
  struct Note {
    TermId property;
    TermId value;
    TermId annotations;
    TermId axiom;  // that asserts it, if one does
  };

  GraphMetaWriter(const Outline& outline, Page& page, JsonText& json)
      : outline_(outline), terms_(outline.terms()), page_(page), json_(json) {}

  // Of Annotation terms, and of an Annotations term or none.
  std::vector<Note> NotesOf(std::span<const TermId> annotations) const;
  std::vector<Note> NotesOf(TermId annotations) const;

  // Writes nothing if there is nothing to say. The graph's own "meta" has a version.
  void Meta(std::vector<Note> notes, std::string_view version = {});
  // Writes the best of the labels as "lbl", and takes it from the notes unless it has annotations.
  void Label(std::vector<Note>& notes);

 private:
  // The member of "meta" that holds such a note.
  std::string_view MemberFor(const Note& note) const;
  void Value(std::string_view member, std::string_view key, const Note& note);
  bool Is(const Note& note, std::string_view name_space, std::string_view name) const;
  bool IsPlain(const Note& note, Kind value) const;
  // With a loss, if the value is more than a text or an IRI.
  std::string_view TextOf(const Note& note);

  const Outline& outline_;
  const Terms& terms_;
  Page& page_;
  JsonText& json_;
};

}  // namespace elsat
