// Writes OBO 1.4 in the layout of the OWL API. What no clause can hold goes into the header's
// owl-axioms, so the stanzas are spelled before the header is.
#include <absl/container/flat_hash_map.h>
#include <absl/strings/ascii.h>

#include <algorithm>
#include <mutex>

#include "elsat/ontology/functional/writer.h"
#include "elsat/ontology/obo/layout.h"
#include "elsat/ontology/obo/stanzas.h"
#include "elsat/ontology/obo/tags.h"
#include "elsat/ontology/output/writers.h"

namespace elsat {
namespace {

// Whether it has the form dd:MM:yyyy HH:mm, without which the OWL API refuses the file.
bool IsOboDate(std::string_view text) {
  return std::ranges::equal(text, std::string_view("00:00:0000 00:00"), {},
                            [](char byte) { return absl::ascii_isdigit(byte) ? '0' : byte; });
}

class OboWriter {
 public:
  OboWriter(const Outline& outline, Printer& printer)
      : outline_(outline),
        terms_(outline.terms()),
        printer_(printer),
        dialect_(outline),
        header_(dialect_, head_) {}

  void Write() {
    for (const Entry& entry : outline_.entries()) Assign(entry);
    Spell(classes_);
    Spell(relations_);
    Header();
    printer_.Print(head_);
    for (const std::string& text : stanzas_) printer_.Print(text);
  }

 private:
  void Assign(const Entry& entry) {
    if (entry.section == Section::kClasses) return classes_.push_back(entry);
    if (entry.section == Section::kObjectProperties) return relations_.push_back(entry);
    if (entry.section == Section::kAnnotationProperties) {
      return dialect_.RelationOf(entry.subject).is_metadata ? relations_.push_back(entry)
                                                            : Vocabulary(entry);
    }
    const TermId owner = OboStanzaWriter::ClassOfInclusion(outline_, entry.subject);
    std::vector<AnnotatedAxiom>& home = owner ? inclusions_[owner] : rest_;
    home.insert(home.end(), entry.axioms.begin(), entry.axioms.end());
  }

  void Spell(const std::vector<Entry>& entries) {
    std::vector<std::pair<std::string, const Entry*>> by_id;
    by_id.reserve(entries.size());
    for (const Entry& entry : entries) by_id.emplace_back(dialect_.Id(entry.subject), &entry);
    if (!std::ranges::is_sorted(by_id)) std::ranges::sort(by_id);
    std::vector<Entry> sorted;
    for (const auto& [id, entry] : by_id) sorted.push_back(*entry);
    std::mutex mutex;
    const auto spell = [&](std::span<const Entry> some, Page& page) {
      std::vector<AnnotatedAxiom> rest;
      OboStanzaWriter writer(dialect_, page, rest);
      for (const Entry& entry : some) {
        const auto found = inclusions_.find(entry.subject);
        writer.Write(
            entry, found == inclusions_.end() ? std::span<const AnnotatedAxiom>() : found->second);
      }
      const std::lock_guard lock(mutex);
      rest_.insert(rest_.end(), rest.begin(), rest.end());
    };
    printer_.Spell(sorted, spell, [&](std::string_view text) { stanzas_.emplace_back(text); });
  }

  // An annotation property that has no Typedef: a subset, a synonym type, or that of a tag.
  void Vocabulary(const Entry& entry) {
    std::vector<AnnotatedAxiom> axioms(entry.axioms.begin(), entry.axioms.end());
    // Takes the first axiom whose last operand fits, and gives that operand.
    const auto take = [&](std::string_view tag, auto fits) {
      const auto found = std::ranges::find_if(axioms, [&](AnnotatedAxiom one) {
        const std::span<const TermId> parts = terms_.operands(one.axiom);
        return parts.size() == 3 && !one.annotations && dialect_.TagOf(parts[0]) == tag &&
               fits(parts[2]);
      });
      if (found == axioms.end()) return TermId();
      const TermId value = terms_.operand(found->axiom, 2);
      axioms.erase(found);
      return value;
    };
    const auto is_string = [&](TermId value) { return dialect_.IsString(value); };
    const auto is_text = [&](TermId value) {
      return is_string(value) && !dialect_.TextOf(value).empty();
    };
    const OboProperty* const own = PropertyOfTag(dialect_.TagOf(entry.subject));
    if (own != nullptr && entry.is_used)
      take("name",
           [&](TermId value) { return is_string(value) && dialect_.TextOf(value) == own->label; });
    for (const AnnotatedAxiom one : entry.axioms) {
      if (terms_.kind(one.axiom) != Kind::kSubAnnotationPropertyOf) continue;
      const std::string_view tag = dialect_.TagOf(terms_.operand(one.axiom, 1));
      if (tag != "subsetdef" && tag != "synonymtypedef") continue;
      head_.axiom = one.axiom;
      std::string text =
          tag == "subsetdef" ? dialect_.SubsetId(entry.subject, head_) : dialect_.Id(entry.subject);
      if (text.empty()) continue;
      const TermId description = take(tag == "subsetdef" ? "comment" : "name", is_text);
      // The description moves with the subset, so it counts if that is lost.
      if (description && tag == "subsetdef") dialect_.SubsetId(entry.subject, head_);
      if (!description) take(tag == "subsetdef" ? "comment" : "name", is_string);
      text += ' ' + header_.Quoted(description ? dialect_.TextOf(description) : "");
      if (const TermId scope = tag == "subsetdef" ? TermId() : take("scope", [&](TermId value) {
            return !ScopeOf(value).empty();
          })) {
        text.append(" ").append(ScopeOf(scope));
      }
      if (header_.Add({tag, text}, one.annotations) == Held::kAll) std::erase(axioms, one);
    }
    for (const AnnotatedAxiom one : axioms) {
      const bool is_implied =
          terms_.kind(one.axiom) == Kind::kDeclaration && !one.annotations && entry.is_used;
      if (!is_implied) rest_.push_back(one);
    }
  }

  std::string_view ScopeOf(TermId value) const {
    for (const std::string_view scope : {"EXACT", "NARROW", "BROAD", "RELATED"}) {
      if (terms_.kind(value) == Kind::kIri &&
          terms_.text(value) == std::string(kOboInOwl).append(PropertyOfTag(scope)->name))
        return scope;
    }
    return {};
  }

  void Header() {
    const Document& header = outline_.header();
    head_.axiom = {};
    const std::string& id = dialect_.ontology_id();
    if (!id.empty()) AddIri("ontology", id);
    if (!id.empty() && !header.version_iri.empty()) {
      std::string_view version = header.version_iri;
      const std::string start = std::string(kObo) + id + '/';
      const std::string end = '/' + id + ".owl";
      if (version.starts_with(start) && version.ends_with(end) &&
          version.size() > start.size() + end.size()) {
        version = version.substr(start.size(), version.size() - start.size() - end.size());
      } else if (version.find("://") == std::string_view::npos) {
        head_.Lose("version IRIs that are no web addresses, which became a data-version");
      }
      AddIri("data-version", version);
    }
    for (const Document::Import& import : header.imports) AddIri("import", import.iri);
    for (const auto& [name, iri] : dialect_.id_spaces()) header_.Add({"idspace", name + ' ' + iri});
    Document rest;
    for (const TermId annotation : header.annotations) {
      if (HeaderAnnotation(terms_.operands(annotation)) != Held::kAll)
        rest.annotations.push_back(annotation);
    }
    if (!header_.Has("format-version")) header_.Add({"format-version", "1.2"});
    if (!rest_.empty() || !rest.annotations.empty()) OwlAxioms(rest);
    header_.Flush(kHeaderOrder);
    head_.text += '\n';
  }

  void AddIri(std::string_view tag, std::string_view iri) {
    OboLines::Clause clause = {tag};
    AppendOboEscaped(head_, clause.value, iri, "!{");
    header_.Add(std::move(clause));
  }

  Held HeaderAnnotation(std::span<const TermId> parts) {
    const TermId notes = parts.size() > 2 ? parts[2] : TermId();
    std::string_view tag = dialect_.TagOf(parts[0]);
    if (tag == "comment") tag = "remark";
    if (tag == kViewRelationTag) {
      head_.Lose("view relations, which the definitions now spell out");
      return Held::kAll;
    }
    const bool repeats =
        tag == "remark" || tag == "namespace-id-rule" || tag.starts_with("treat-xrefs-as-");
    const bool is_single = tag == "format-version" || tag == "data-version" || tag == "saved-by" ||
                           tag == "auto-generated-by" || tag == "default-namespace" ||
                           tag == "date";
    const bool fits =
        dialect_.IsString(parts[1]) && (tag != "date" || IsOboDate(dialect_.TextOf(parts[1])));
    const Held held = fits && (repeats || (is_single && !header_.Has(tag)))
                          ? header_.AddText(tag, parts[1], notes)
                          : Held::kNothing;
    return held != Held::kNothing ? held : header_.AddPropertyValue(parts[0], parts[1], notes);
  }

  void OwlAxioms(const Document& header) {
    const TermOrder& order = outline_.order();
    std::ranges::sort(
        rest_, [&](AnnotatedAxiom a, AnnotatedAxiom b) { return outline_.ComesBefore(a, b); });
    const Prefixes prefixes;
    Page page;
    FunctionalWriter writer(order, &prefixes, page);
    writer.Header(header);
    for (const AnnotatedAxiom one : rest_) writer.Axiom(one);
    OboLines::Clause clause = {"owl-axioms"};
    AppendOboEscaped(head_, clause.value, page.text + ')', "\"!{");
    header_.Add(std::move(clause));
    page.text.clear();
    printer_.Print(page);
  }

  const Outline& outline_;
  const Terms& terms_;
  Printer& printer_;
  const OboDialect dialect_;
  Page head_;
  OboLines header_;
  std::vector<Entry> classes_;
  std::vector<Entry> relations_;
  absl::flat_hash_map<TermId, std::vector<AnnotatedAxiom>> inclusions_;  // by class
  std::vector<AnnotatedAxiom> rest_;
  std::vector<std::string> stanzas_;
};

}  // namespace

void PrintObo(const Outline& outline, Printer& printer) { OboWriter(outline, printer).Write(); }

}  // namespace elsat
