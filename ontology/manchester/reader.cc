// "p some x" is parsed by what p is declared to be, which may stand further down or in an import.
// So a first pass notes only the names of the frames. Editors show an entity by its label in
// single quotes, so such a name is looked up among the labels.
#include "elsat/ontology/manchester/reader.h"

#include <algorithm>
#include <array>
#include <map>
#include <memory>

#include "elsat/ontology/io/iri.h"
#include "elsat/ontology/io/leniency.h"
#include "elsat/ontology/manchester/frames.h"
#include "elsat/ontology/manchester/labels.h"

namespace elsat {
namespace {

class ManchesterReader : public Lexicon {
 public:
  explicit ManchesterReader(Reading& reading)
      : reading_(reading), in_(reading.source().text(), reading.source().name(), '#') {}

  void ReadHeader() {
    Document& document = reading_.document();
    while (Accept("Prefix:")) {
      std::string_view name = in_.PeekWord(kManchesterDelimiters);
      if (!name.ends_with(':')) in_.FailExpecting("a prefix name that ends in a colon");
      in_.Skip(name.size());
      name.remove_suffix(1);
      document.prefixes.push_back({std::string(name), std::string(in_.FullIri())});
      prefixes_.Set(name, document.prefixes.back().iri);
    }
    if (Accept("Ontology:")) {
      for (std::string* iri : {&document.ontology_iri, &document.version_iri}) {
        if (in_.Peek() == '<') *iri = in_.FullIri();
      }
    }
    if (prefixes_.Find("") == nullptr && !document.ontology_iri.empty()) {
      const bool ended =
          document.ontology_iri.ends_with('#') || document.ontology_iri.ends_with('/');
      prefixes_.Set("", document.ontology_iri + (ended ? "" : "#"));
    }
  }

  void NoteFramesAndImports() {
    for (Scanner in = in_; !in.AtEnd();) {
      reading_.options().cancellation.ThrowIfCancelled();
      const uint32_t line = in.line();
      const std::string_view keyword = in.PeekWord(kManchesterDelimiters);
      if (in.Peek() == '\'') {
        quoted_names_.try_emplace(ScanName(in), QuotedName{line});
        continue;
      }
      SkipManchesterToken(in);
      const std::optional<Kind> kind = KindOfFrame(keyword);
      if (keyword == "Import:") {
        const std::optional<std::string> iri = IriOf(ScanName(in));
        if (!iri) in.FailExpecting("an IRI in angle brackets");
        reading_.document().imports.push_back({*iri, line});
      } else if (kind) {
        // Only a class frame may be about an expression, and then it has no single name.
        const std::string name = ScanName(in);
        const bool alone = in.AtEnd() || in.PeekWord(kManchesterDelimiters).ends_with(':');
        if (name.starts_with('\'')) {
          QuotedName& quoted = quoted_names_.try_emplace(name, QuotedName{line}).first->second;
          if (alone) quoted.frames.push_back(*kind);
        } else if (const std::optional<std::string> iri = IriOf(name); alone && iri) {
          reading_.terms().Leaf(*kind, *iri);
        }
      }
    }
  }

  void ReadFrames() {
    if (!quoted_names_.empty()) ResolveQuotedNames();
    ParseManchesterFrames(in_, *this, reading_);
  }

  bool Knows(std::string_view name, Kind kind) override {
    const std::optional<std::string> iri = IriOf(name);
    return iri && ((kind == Kind::kDatatype && IsBuiltInDatatype(*iri)) ||
                   reading_.terms().FindLeaf(kind, *iri));
  }

  TermId Get(std::string_view name, Kind kind) override {
    if (name.starts_with("_:")) return reading_.AnonymousIndividual(name.substr(2));
    const std::optional<std::string> iri = IriOf(name);
    if (!iri) {
      const size_t colon = name.find(':');
      const std::string prefix(colon == std::string_view::npos ? ":" : name.substr(0, colon + 1));
      throw Error("the prefix " + Excerpt(prefix) + " is not declared; add \"Prefix: " + prefix +
                  " <...>\" at the top");
    }
    const bool built_in = kind == Kind::kClass && (name == "Thing" || name == "Nothing");
    if (built_in && !Knows(name, kind)) return name == "Thing" ? kThing : kNothing;
    return reading_.terms().Leaf(kind, *iri);
  }

 private:
  struct QuotedName {
    uint32_t line;             // of its first use
    std::vector<Kind> frames;  // that it heads
    std::string iri;           // of the entity with that label
  };

  void ResolveQuotedNames() {
    const IrisByLabel labels =
        CollectLabels(in_, reading_.ontology(), [&](std::string_view name) { return IriOf(name); });
    for (auto& [name, quoted] : quoted_names_) {
      const auto found = labels.find(name.substr(1, name.size() - 2));
      if (found != labels.end() && found->second.size() > 1) {
        reading_.Fail(quoted.line, "the label " + name + " is that of both <" +
                                       *found->second.begin() + "> and <" +
                                       *found->second.rbegin() + ">; use an IRI");
      }
      if (found != labels.end()) quoted.iri = *found->second.begin();
      const std::optional<std::string> iri = IriOf(name);
      if (!iri) continue;
      for (const Kind kind : quoted.frames) reading_.terms().Leaf(kind, *iri);
      const auto is_known = [&, &name = name](Kind kind) { return Knows(name, kind); };
      if (!quoted.iri.empty() ||
          std::ranges::any_of(
              std::array{Kind::kClass, Kind::kObjectProperty, Kind::kDataProperty,
                         Kind::kNamedIndividual, Kind::kAnnotationProperty, Kind::kDatatype},
              is_known))
        continue;
      reading_.Warn(quoted.line, "nothing has the label " + name +
                                     ", so it is taken for the new name <" + *iri + ">");
    }
  }

  bool Accept(std::string_view keyword) {
    if (!in_.rest().starts_with(keyword)) return false;
    in_.Skip(keyword.size());
    return true;
  }

  std::optional<std::string> IriOf(std::string_view name) const {
    if (name.empty()) return std::nullopt;
    if (name[0] == '\'') {
      const auto quoted = quoted_names_.find(name);
      if (quoted != quoted_names_.end() && !quoted->second.iri.empty()) return quoted->second.iri;
    }
    const bool wrapped = name[0] == '<' || name[0] == '\'';
    const std::string inner(wrapped ? name.substr(1, name.size() - 2) : name);
    if (name[0] == '<') return inner;
    const bool simple = wrapped || name.find(':') == std::string_view::npos;
    return prefixes_.Expand(simple ? ':' + inner : inner);
  }

  Reading& reading_;
  Scanner in_;
  Prefixes prefixes_;
  std::map<std::string, QuotedName, std::less<>> quoted_names_;
};

}  // namespace

Completion ReadManchester(Reading& reading) {
  RequireUtf8OutsideComments(reading.source(), '#', "\"'", &kManchesterDelimiters);
  const auto reader = std::make_shared<ManchesterReader>(reading);
  reader->ReadHeader();
  reader->NoteFramesAndImports();
  return [reader] { reader->ReadFrames(); };
}

}  // namespace elsat
