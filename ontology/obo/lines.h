// The clauses of one stanza or of the header, as they are gathered, sorted and written.
#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "elsat/ontology/obo/dialect.h"

namespace elsat {

// How much of an axiom a clause holds. Unless that is all, the axiom goes into owl-axioms too.
enum class Held : uint8_t { kNothing, kWithoutSomeAnnotations, kAll };

class OboLines {
 public:
  struct Clause {
    std::string_view tag;
    std::string value;
    std::string qualifiers;  // those that shape the axiom
    std::string comment;
  };

  OboLines(const OboDialect& dialect, Page& page)
      : dialect_(dialect), terms_(dialect.outline().terms()), page_(page) {}

  // The annotations become qualifiers, but for the one `spent`, and those that the tag has a place
  // for.
  Held Add(Clause clause, TermId annotations = {}, TermId spent = {});
  // A clause whose value is free text.
  Held AddText(std::string_view tag, TermId value, TermId annotations);
  // The clause of an annotation of an entity of this kind: its own tag, if that reads back as the
  // same, else a property_value.
  Held AddAnnotation(Kind entity, TermId property, TermId value, TermId annotations);
  Held AddPropertyValue(TermId property, TermId value, TermId annotations);

  bool Has(std::string_view tag) const;
  bool empty() const { return lines_.empty(); }
  // Among the xrefs, the one with this value comes first.
  void PutFirst(std::string_view xref) { AppendXref(first_xref_, xref); }
  // Writes them to the page in the order of these tags, and forgets them.
  void Flush(std::span<const std::string_view> order);

  std::string Quoted(std::string_view text);
  // In the order of the OWL API, which ignores case.
  static bool ComesBefore(std::string_view a, std::string_view b);

 private:
  struct Line {
    std::string_view tag;
    std::string text;
    size_t rank = 0;
  };

  void AppendXref(std::string& text, std::string_view xref);
  Held AddTagged(Kind entity, std::string_view tag, TermId value, TermId annotations);
  Held AddXref(TermId value, TermId annotations);
  Held AddSynonym(std::string_view scope, TermId value, TermId annotations);
  // The first plain annotation with this tag and a value of this kind, or none.
  TermId FindNote(TermId annotations, std::string_view tag, Kind value) const;
  // Whether the literal is a string, or has a tag that is not worth a place in owl-axioms.
  bool IsNearlyString(TermId value) const;
  // The text of a value, with a loss if it is more than that.
  std::string_view Flattened(TermId value);

  const OboDialect& dialect_;
  const Terms& terms_;
  Page& page_;
  std::vector<Line> lines_;
  std::string first_xref_;
};

}  // namespace elsat
