// The readers of files parse the text into an ontology of its own, so a mistake leaves no trace.
#include "elsat/ontology/typed/axioms.h"

#include <algorithm>
#include <optional>
#include <string>

#include "elsat/ontology/analysis/term_copier.h"
#include "elsat/ontology/functional/parser.h"
#include "elsat/ontology/manchester/frames.h"
#include "elsat/ontology/typed/sentences.h"

namespace elsat {
namespace {

// What a prefix stands for: as it is declared, or as an id space of OBO that the ontology uses.
std::optional<std::string> NamespaceOf(std::string_view curie, const Terms& terms,
                                       const Names& names) {
  const size_t colon = curie.find(':');
  if (const std::string* const declared = names.prefixes().Find(curie.substr(0, colon))) {
    return *declared;
  }
  const std::string space = std::string(kObo).append(curie, 0, colon) + '_';
  const std::string iri = std::string(space).append(curie, colon + 1);
  for (const Kind kind : {Kind::kClass, Kind::kObjectProperty, Kind::kNamedIndividual}) {
    if (terms.FindLeaf(kind, iri)) return space;
  }
  for (size_t index = 0; index < terms.size(); ++index) {
    const TermId term(index);
    if (IsEntity(terms.kind(term)) && terms.text(term).starts_with(space)) return space;
  }
  return std::nullopt;
}

class BorrowedLexicon : public Lexicon {
 public:
  BorrowedLexicon(const Terms& known, const Names& names, Reading& reading)
      : known_(known), names_(names), reading_(reading) {}

  bool Knows(std::string_view name, Kind kind) override {
    if (kind == Kind::kDatatype && IsBuiltInDatatype(IriOf(name).value_or(""))) return true;
    return static_cast<bool>(names_.Find(name, {kind}));
  }

  TermId Get(std::string_view name, Kind kind) override {
    if (name.starts_with("_:")) return reading_.AnonymousIndividual(name.substr(2));
    // A new name is never taken for a known one that looks like it.
    const std::optional<std::string> iri =
        names_.FindById(name, {&kind, 1}) ? std::nullopt : IriOf(name);
    return reading_.terms().Leaf(kind, iri ? *iri : known_.text(names_.Resolve(name, {kind})));
  }

 private:
  std::optional<std::string> IriOf(std::string_view name) const {
    if (name.starts_with('<')) return std::string(name.substr(1, name.size() - 2));
    const size_t colon = name.find(':');
    if (name.starts_with('\'') || colon == std::string_view::npos) return std::nullopt;
    std::optional<std::string> iri = NamespaceOf(name, known_, names_);
    if (iri) iri->append(name, colon + 1);
    return iri;
  }

  const Terms& known_;
  const Names& names_;
  Reading& reading_;
};

bool StartsFunctionalAxiom(Scanner in) {
  const std::string_view word = in.PeekWord(kFunctionalDelimiters);
  const std::optional<Kind> kind = AnyKindNamed(word);
  in.Skip(word.size());
  return kind && IsAxiom(*kind) && in.Peek() == '(';
}

Prefixes PrefixesFor(Scanner in, const Terms& known, const Names& names) {
  Prefixes prefixes;
  while (!in.AtEnd()) {
    const std::string_view word = in.PeekWord(kFunctionalDelimiters);
    const size_t colon = word.find(':');
    if (colon != std::string_view::npos && !word.starts_with("_:")) {
      const std::optional<std::string> space = NamespaceOf(word, known, names);
      if (!space) in.Fail("the ontology has no prefix " + Excerpt(word.substr(0, colon + 1)));
      prefixes.Set(word.substr(0, colon), *space);
    }
    if (in.Peek() == '"') {
      in.Quoted();
    } else if (in.Peek() == '<') {
      in.FullIri();
    } else {
      in.Skip(std::max<size_t>(word.size(), 1));
    }
  }
  return prefixes;
}

// Returns whether the declarations are only those that come with a frame.
bool ReadTyped(std::string_view text, const Terms& known, const Names& names, Reading& reading) {
  Scanner in(text, "", '#');
  if (StartsFunctionalAxiom(in)) {
    TermBatch batch;
    FunctionalParser(in, PrefixesFor(in, known, names), reading, batch).Axioms(text.size());
    if (!in.AtEnd()) in.FailExpecting("an axiom or the end");
    batch.Commit(reading, 0);
    return false;
  }
  BorrowedLexicon lexicon(known, names, reading);
  const std::string frames = AsFrames(text, known, names);
  ParseManchesterFrames(Scanner(frames, "", '#'), lexicon, reading);
  return true;
}

}  // namespace

std::vector<AnnotatedAxiom> ParseAxioms(std::string_view text, Ontology& ontology,
                                        const Names& names) {
  Ontology typed;
  const LoadOptions options;
  Reading reading(Source::FromBytes("", ""), typed, options);
  bool framed = false;
  try {
    framed = ReadTyped(text, ontology.terms(), names, reading);
    if (!typed.omissions().empty()) throw Error(typed.omissions()[0].what + ": not taken here");
    if (typed.axiom_count() == 0) throw Error("there is no axiom");
  } catch (const Error& error) {
    throw Error("in " + Excerpt(text) + ": " + error.message());
  }
  std::vector<AnnotatedAxiom> axioms = ContentsOf(typed).axioms;
  const auto declares = [&](AnnotatedAxiom one) {
    return typed.terms().kind(one.axiom) == Kind::kDeclaration;
  };
  if (framed && !std::ranges::all_of(axioms, declares)) std::erase_if(axioms, declares);
  TermCopier copier(typed.terms(), ontology.terms());
  for (auto& [axiom, annotations] : axioms) {
    axiom = copier.Copy(axiom);
    if (annotations) annotations = copier.Copy(annotations);
  }
  return axioms;
}

}  // namespace elsat
