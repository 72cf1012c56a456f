// A term's meaning depends on the header and on typedefs, which usually come last. So one quick
// pass finds the frames, and only then are they translated.
#include "elsat/ontology/obo/reader.h"

#include <algorithm>
#include <utility>

#include "elsat/base/workers.h"
#include "elsat/ontology/functional/reader.h"
#include "elsat/ontology/io/scanner.h"
#include "elsat/ontology/obo/frames.h"

namespace elsat {
namespace {

constexpr size_t kNowhere = std::string_view::npos;
constexpr size_t kFramesPerBatch = 256;

// The offset of the first line at or after `from` that starts with "[", or the end.
size_t NextHeading(std::string_view text, size_t from) {
  for (size_t at = text.find('[', from); at != kNowhere; at = text.find('[', at + 1)) {
    size_t start = at;
    while (start > 0 && (text[start - 1] == ' ' || text[start - 1] == '\t')) --start;
    if (start == 0 || (text[start - 1] == '\n' && !text.substr(0, start).ends_with("\\\n"))) {
      return at;
    }
  }
  return text.size();
}

class OboReader {
 public:
  explicit OboReader(Reading& reading) : reading_(reading), source_(reading.source()) {}

  void Read() {
    source_.RequireUtf8();
    const std::string_view header = source_.text().substr(0, NextHeading(source_.text(), 0));
    ReadIdSpaces(header);
    FindFrames(header);
    ReadRelations();
    ReadHeader(header);
    TranslateFrames();
  }

 private:
  void ReadIdSpaces(std::string_view header) {
    OboClauses clauses(source_, header, 1);
    while (std::optional<OboClause> clause = clauses.Next()) {
      if (clause->tag() == "ontology") {
        reading_.document().ontology_iri = ids_.SetOntology(clause->Text());
      } else if (clause->tag() == "idspace") {
        const Document::Prefix space = {clause->Id(), clause->Id()};
        ids_.SetIdSpace(space.name, space.iri);
        reading_.document().prefixes.push_back(space);
      }
    }
  }

  void ReadHeader(std::string_view header) {
    TermBatch batch;
    OboAnnotations annotations(ids_, batch);
    OboClauses clauses(source_, header, 1);
    while (std::optional<OboClause> clause = clauses.Next()) {
      const std::string_view tag = clause->tag();
      if (tag == "id")
        clause->Fail("the header has no id; is a heading such as [Term] missing above?");
      if (tag == "import") {
        const std::string name = clause->Text();
        const bool is_id = name.find_first_of(":./") == kNowhere;
        reading_.document().imports.push_back(
            {is_id ? std::string(kObo) + name + ".owl" : name, clause->line()});
      } else if (tag == "owl-axioms") {
        ReadEmbeddedFunctional(reading_, clause->Verbatim(), clause->line());
      } else if (tag != "ontology" && tag != "idspace") {
        if (tag == "data-version") SetVersion(OboClause(*clause).Text());
        const OboAnnotations::Annotation annotation = annotations.OfClause(*clause);
        batch.AnnotateOntology(
            batch.Make(Kind::kAnnotation, {annotation.property, annotation.value}));
      }
    }
    batch.Commit(reading_, 0);
  }

  void SetVersion(const std::string& version) {
    Document& document = reading_.document();
    const std::string& iri = document.ontology_iri;
    if (!iri.starts_with(kObo) || !iri.ends_with(".owl")) return;
    document.version_iri =
        iri.substr(0, iri.size() - 4) + '/' + version + '/' + iri.substr(kObo.size());
  }

  void FindFrames(std::string_view header) {
    const std::string_view text = source_.text();
    uint32_t line = 1 + std::ranges::count(header, '\n');
    for (size_t at = header.size(); at < text.size();) {
      reading_.options().cancellation.ThrowIfCancelled();
      const size_t body = std::min(text.find('\n', at), text.size() - 1) + 1;
      const size_t end = NextHeading(text, body);
      const OboFrame::Stanza stanza = {text.substr(body, end - body), line + 1};
      AddStanza(text.substr(at, body - at), stanza);
      line += 1 + std::ranges::count(stanza.clauses, '\n');
      at = end;
    }
  }

  void AddStanza(std::string_view heading, OboFrame::Stanza stanza) {
    heading = Trimmed(heading.substr(0, heading.find('!')));
    if (!heading.ends_with(']')) {
      reading_.Fail(stanza.line - 1,
                    "expected a heading such as [Term], but found " + Excerpt(heading));
    }
    auto type = OboFrame::Type::kTerm;
    if (heading == "[Typedef]") {
      type = OboFrame::Type::kTypedef;
    } else if (heading == "[Instance]") {
      type = OboFrame::Type::kInstance;
    } else if (heading != "[Term]") {
      return reading_.Omit("stanzas other than [Term], [Typedef] and [Instance]", stanza.line - 1);
    }
    std::string id = IdOf(stanza);
    const uint32_t index = frame_index_.FindOrInsert(
        HashBytes(id), frames_.size(),
        [&](uint32_t other) { return frames_[other].type == type && frames_[other].id == id; });
    if (index == frames_.size()) frames_.push_back({type, std::move(id)});
    frames_[index].stanzas.push_back(stanza);
  }

  std::string IdOf(OboFrame::Stanza stanza) const {
    OboClauses clauses(source_, stanza.clauses, stanza.line);
    while (std::optional<OboClause> clause = clauses.Next()) {
      if (clause->tag() != "id") continue;
      std::string id = clause->Id();
      clause->Qualifiers();
      return id;
    }
    reading_.Fail(stanza.line - 1, "this stanza has no \"id:\" clause");
  }

  void ReadRelations() {
    std::vector<std::pair<std::string, OboIds::Relation>> relations;
    for (const OboFrame& frame : frames_) {
      if (frame.type != OboFrame::Type::kTypedef) continue;
      OboIds::Relation relation;
      for (const auto& [text, line] : frame.stanzas) {
        OboClauses clauses(source_, text, line);
        while (std::optional<OboClause> clause = clauses.Next()) {
          if (clause->tag() == "xref") ids_.AddXref(frame.id, clause->Id());
          if (clause->tag() == "is_metadata_tag") relation.is_metadata = clause->Boolean();
          if (clause->tag() == "is_class_level") relation.is_class_level = clause->Boolean();
        }
      }
      relations.emplace_back(frame.id, relation);
    }
    for (const auto& [id, relation] : relations) ids_.SetRelation(id, relation);
  }

  void TranslateFrames() {
    const size_t count = frames_.size() / kFramesPerBatch + 1;
    const Workers workers(count == 1 ? 1 : reading_.options().threads);
    std::vector<TermBatch> window(std::min(count, size_t{3} * workers.size()));
    const auto translate = [&](size_t index) {
      OboFrameTranslator translator(reading_, ids_, window[index % window.size()]);
      const size_t end = std::min(frames_.size(), (index + 1) * kFramesPerBatch);
      for (size_t at = index * kFramesPerBatch; at < end; ++at) translator.Translate(frames_[at]);
    };
    workers.Pipeline(count, window.size(), translate,
                     [&](size_t index) { window[index % window.size()].Commit(reading_, 0); });
  }

  Reading& reading_;
  const Source& source_;
  OboIds ids_;
  std::vector<OboFrame> frames_;
  IdTable frame_index_;
};

}  // namespace

void ReadObo(Reading& reading) { OboReader(reading).Read(); }

}  // namespace elsat
