// A term's meaning depends on the header and on typedefs, which usually come last. So one quick
// pass finds the frames, and only then are they translated. The typedefs may also stand in an
// import, so a file that has imports waits for them.
#include "elsat/ontology/obo/reader.h"

#include <algorithm>
#include <memory>
#include <utility>

#include "elsat/base/workers.h"
#include "elsat/ontology/functional/reader.h"
#include "elsat/ontology/io/encoding.h"
#include "elsat/ontology/io/scanner.h"
#include "elsat/ontology/obo/frames.h"
#include "elsat/ontology/obo/slips.h"
#include "elsat/ontology/obo/tags.h"

namespace elsat {
namespace {

constexpr size_t kNowhere = std::string_view::npos;

// The offset of the first line at or after `from` that starts with "[", or the end.
size_t NextHeading(std::string_view text, size_t from) {
  for (size_t at = text.find('[', from); at != kNowhere; at = text.find('[', at + 1)) {
    size_t start = at;
    while (start > 0 && (text[start - 1] == ' ' || text[start - 1] == '\t')) --start;
    if (start == 0) return at;
    if (text[start - 1] != '\n') continue;
    if (!text.substr(0, start).ends_with("\\\n") || StartsWithOboHeading(text.substr(at)))
      return at;
  }
  return text.size();
}

// What follows "!" is skipped, so its code page does not matter.
void RequireUtf8OutsideOboComments(const Source& source) {
  const std::string_view text = source.text();
  for (size_t at = 0; at < text.size();) {
    const size_t bad = FindInvalidUtf8(text.substr(at));
    if (bad == kNowhere) return;
    const size_t start = text.rfind('\n', at + bad) + 1;
    bool quoted = false;
    size_t mark = start;
    for (; mark < at + bad; mark += text[mark] == '\\' ? 2 : 1) {
      quoted ^= text[mark] == '"';
      if (text[mark] == '!' && !quoted &&
          (mark == start || text[mark - 1] == ' ' || text[mark - 1] == '\t'))
        break;
    }
    if (mark >= at + bad || text.substr(start).starts_with("owl-axioms"))
      source.RequireUtf8(text.substr(at));
    at = std::min(text.find('\n', mark), text.size());
  }
}

class OboReader {
 public:
  explicit OboReader(Reading& reading) : reading_(reading), source_(reading.source()) {}

  // Reads all but the frames' own axioms.
  void Start() {
    RequireUtf8OutsideOboComments(source_);
    const std::string_view header = source_.text().substr(0, NextHeading(source_.text(), 0));
    ReadIdSpaces(header);
    FindFrames(header);
    ReadRelations();
    ReadHeader(header);
  }

  // Shows the kinds of the frames to other files, which may be completed before this one.
  void NoteFrames() {
    for (const OboFrame& frame : frames_) {
      const std::string iri = ids_.Iri(frame.id);
      if (frame.type == OboFrame::Type::kTerm) reading_.terms().Leaf(Kind::kClass, iri);
      if (frame.type != OboFrame::Type::kTypedef) continue;
      reading_.terms().Leaf(
          ids_.RelationOf(iri).is_metadata ? Kind::kAnnotationProperty : Kind::kObjectProperty,
          iri);
    }
  }

  void Finish() {
    BorrowRelations();
    TranslateFrames();
  }

 private:
  void ReadIdSpaces(std::string_view header) {
    OboClauses clauses(source_, header, 1);
    while (std::optional<OboClause> clause = clauses.Next()) {
      if (clause->tag() == "ontology") {
        reading_.document().ontology_iri = ids_.SetOntology(WithoutInvisible(clause->Text()));
      } else if (clause->tag() == "idspace") {
        const Document::Prefix space = {clause->Id(), clause->Id()};
        ids_.SetIdSpace(space.name, space.iri);
        reading_.document().prefixes.push_back(space);
      }
    }
  }

  void ReadHeader(std::string_view header) {
    TermBatch batch;
    OboAnnotations annotations(reading_, ids_, batch);
    OboClauses clauses(source_, header, 1);
    const bool for_writing = reading_.options().for_writing;
    while (std::optional<OboClause> clause = clauses.Next()) {
      const std::string_view tag = clause->tag();
      if (tag == "id")
        clause->Fail("the header has no id; is a heading such as [Term] missing above?");
      if (tag == "import") {
        const std::string name = WithoutInvisible(clause->Text());
        const bool is_id = name.find_first_of(":./") == kNowhere;
        reading_.document().imports.push_back(
            {is_id ? std::string(kObo) + name + ".owl" : name, clause->line()});
      } else if (tag == "owl-axioms") {
        ReadEmbeddedFunctional(reading_, clause->Verbatim(), clause->line());
      } else if (for_writing && (tag == "subsetdef" || tag == "synonymtypedef")) {
        annotations.DefineSubsetOrSynonymType(*clause);
      } else if (tag != "ontology" && tag != "idspace") {
        NoteDirective(*clause, batch);
        if (for_writing && tag == "data-version" && !reading_.document().version_iri.empty())
          continue;
        const auto [property, value, notes] = annotations.OfClause(*clause);
        batch.AnnotateOntology(notes ? batch.Make(Kind::kAnnotation, {property, value, notes})
                                     : batch.Make(Kind::kAnnotation, {property, value}));
      }
    }
    batch.Commit(reading_, 0);
  }

  void NoteDirective(OboClause clause, TermBatch& batch) {
    const std::string_view tag = clause.tag();
    if (tag == "data-version") SetVersion(clause.Text());
    if (tag == "default-namespace") header_.default_namespace = clause.Text();
    if (tag == kViewRelationTag) header_.view_relation = clause.Id();
    if (tag.starts_with("treat-xrefs-as-")) WarnOfMacro(clause, reading_, batch);
    const std::string_view meant = NearestOboTag(tag);
    if (!IsLogicalOboTag(meant) || tag == kViewRelationTag) return;
    batch.Warn(clause.line(),
               "the header has no tag " + Excerpt(tag) + ", so it is read as an annotation; is " +
                   (meant == tag ? "a heading such as [Term] missing" : "it " + Excerpt(meant)) +
                   "?");
    batch.Omit(kMisspeltOboTags, clause.line());
  }

  void SetVersion(const std::string& version) {
    Document& document = reading_.document();
    const std::string& iri = document.ontology_iri;
    if (version.find("://") != kNowhere && !iri.empty()) {
      document.version_iri = version;
      return;
    }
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
      line += 1 + CountLineEnds(stanza.clauses);
      at = end;
    }
  }

  void AddStanza(std::string_view heading, OboFrame::Stanza stanza) {
    const std::string visible = WithoutInvisible(heading.substr(0, heading.find('!')));
    heading = Trimmed(visible);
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
    for (const auto& [id, relation] : relations) {
      ids_.SetRelation(id, relation);
      const OboRelation mine = {ids_.Iri(id), ids_.IsShorthand(id), relation.is_metadata,
                                relation.is_class_level};
      OboRelation& shared = reading_.relations().try_emplace(id, mine).first->second;
      if (mine.is_shorthand && !shared.is_shorthand) shared = mine;
    }
  }

  // A frame here hides that of another file, unless only an import's says what the id is short for.
  void BorrowRelations() {
    for (const auto& [id, other] : reading_.relations()) {
      const uint32_t own = frame_index_.Find(
          HashBytes(id), [&, &id = id](uint32_t frame) { return frames_[frame].id == id; });
      const bool completes =
          other.is_shorthand && !ids_.IsShorthand(id) && !reading_.document().imports.empty();
      if (own != IdTable::kAbsent && !(completes && frames_[own].type == OboFrame::Type::kTypedef))
        continue;
      ids_.Borrow(id, other.iri, {other.is_metadata, other.is_class_level});
    }
  }

  void TranslateFrames() {
    const size_t count = frames_.size() / kOboFramesPerBatch + 1;
    const Workers workers(count == 1 ? 1 : reading_.options().threads);
    std::vector<TermBatch> window(std::min(count, size_t{3} * workers.size()));
    std::vector<std::map<std::string, uint32_t>> undefined(count);
    const auto translate = [&](size_t index) {
      OboFrameTranslator translator(reading_, header_, ids_, window[index % window.size()]);
      const size_t end = std::min(frames_.size(), (index + 1) * kOboFramesPerBatch);
      for (size_t at = index * kOboFramesPerBatch; at < end; ++at)
        translator.Translate(frames_[at]);
      undefined[index] = translator.TakeUndefined();
    };
    workers.Pipeline(count, window.size(), translate,
                     [&](size_t index) { window[index % window.size()].Commit(reading_, 0); });
    for (size_t index = 1; index < count; ++index) undefined[0].merge(undefined[index]);
    WarnOfUndefined(undefined[0]);
  }

  void WarnOfUndefined(const std::map<std::string, uint32_t>& relations) {
    constexpr size_t kShown = 12;
    std::vector<std::pair<uint32_t, std::string>> uses;
    for (const auto& [id, line] : relations) uses.emplace_back(line, id);
    if (uses.empty()) return;
    std::ranges::sort(uses);
    std::string list = Excerpt(uses[0].second);
    for (size_t at = 1; at < std::min(uses.size(), kShown); ++at) {
      list += ", " + Excerpt(uses[at].second) + " (line " + std::to_string(uses[at].first) + ')';
    }
    if (uses.size() > kShown) list += " and " + std::to_string(uses.size() - kShown) + " more";
    reading_.Warn(uses[0].first, "no [Typedef] here or in an import defines " + list +
                                     "; such an id is taken for a new relation of this ontology");
  }

  Reading& reading_;
  const Source& source_;
  OboHeader header_;
  OboIds ids_;
  std::vector<OboFrame> frames_;
  IdTable frame_index_;
};

}  // namespace

Completion ReadObo(Reading& reading) {
  const auto reader = std::make_shared<OboReader>(reading);
  reader->Start();
  if (reading.document().imports.empty()) {
    reader->Finish();
    return {};
  }
  reader->NoteFrames();
  return [reader] { reader->Finish(); };
}

}  // namespace elsat
