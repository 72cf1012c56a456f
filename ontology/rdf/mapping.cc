// Turns a whole graph into a header and annotated axioms, and accounts for every triple.
//
// An owl:Axiom node repeats the triple that it annotates, and many tools give it a copy of that
// triple's blank nodes. So both are mapped to axioms, and are matched by being the same term.
#include <absl/container/flat_hash_map.h>

#include <algorithm>
#include <tuple>
#include <utility>
#include <vector>

#include "elsat/ontology/limits.h"
#include "elsat/ontology/rdf/axioms.h"
#include "elsat/ontology/rdf/reader.h"

namespace elsat {
namespace {

constexpr std::string_view kLogicalLeftovers = "RDF triples that map to no axiom";
constexpr std::string_view kOtherLeftovers = "RDF triples that map to no annotation";

class Mapping {
 public:
  Mapping(std::unique_ptr<RdfGraph> graph, Reading& reading)
      : graph_(std::move(graph)),
        reading_(reading),
        signature_(*graph_, reading.terms()),
        expressions_(*graph_, signature_, reading),
        axioms_(*graph_, signature_, expressions_, reading.terms()) {}

  // OWL 1 types imported ontologies too, so the document's own is the one that none imports.
  void ReadHeader() {
    Document& document = reading_.document();
    absl::flat_hash_map<RdfNode, bool> imported;
    for (Triple& triple : graph_->triples()) {
      const Word word = RdfGraph::WordOf(triple.predicate);
      if ((word != Word::kImports && word != Word::kVersionIri) || !graph_->IsIri(triple.object))
        continue;
      triple.used = true;
      const std::string iri(graph_->text(triple.object));
      if (word == Word::kVersionIri) {
        document.version_iri = iri;
      } else {
        document.imports.push_back({iri, triple.line});
        imported[triple.object] = triple.object != triple.subject;
      }
    }
    for (const Triple& triple : graph_->triples()) {
      if (!HasType(triple, Word::kOntology) || imported[triple.subject]) continue;
      if (graph_->IsIri(triple.subject)) document.ontology_iri = graph_->text(triple.subject);
      return;
    }
  }

  void ReadAxioms() {
    signature_.InferUndeclared();
    CollectNotes();
    ReadReifications();
    for (Triple& triple : graph_->triples()) {
      if (!triple.used) Read(triple);
    }
    for (const Reified& reified : reified_) {
      if (!reified.stated) reading_.Add(reified.axiom, reified.line, reified.annotations);
    }
    ReadLooseExpressions();
    for (const Triple& triple : graph_->triples()) {
      if (!triple.used) Report(triple);
    }
  }

 private:
  struct Reified {
    TermId axiom;
    TermId annotations;
    uint32_t line;
    bool stated = false;
  };

  static bool HasType(const Triple& triple, Word type) {
    return triple.predicate == RdfGraph::Node(Word::kType) && triple.object == RdfGraph::Node(type);
  }

  bool IsNote(const Triple& triple) const {
    return signature_.Is(triple.subject, RdfSignature::kReifier | RdfSignature::kOntology) &&
           !signature_.Is(triple.subject, RdfSignature::kClass | RdfSignature::kIndividual) &&
           (!IsReserved(graph_->text(triple.predicate)) ||
            signature_.Is(triple.predicate, RdfSignature::kAnnotationProperty));
  }

  bool IsUnwanted(const Triple& triple) const {
    return reading_.options().labels_only && triple.predicate != RdfGraph::Node(Word::kLabel) &&
           signature_.RoleOfPredicate(triple) == RdfSignature::kAnnotationProperty;
  }

  // The triple that a node reifies, if it has all three parts.
  std::optional<Triple> TakeReified(RdfNode node) {
    const Triple triple = {graph_->Take(node, Word::kAnnotatedSource),
                           graph_->Take(node, Word::kAnnotatedProperty),
                           graph_->Take(node, Word::kAnnotatedTarget)};
    if (!triple.subject || !triple.predicate || !triple.object) return std::nullopt;
    return triple;
  }

  void CollectNotes() {
    for (Triple& triple : graph_->triples()) {
      if (triple.used || !IsNote(triple)) continue;
      triple.used = true;
      notes_.push_back(&triple);
    }
    std::ranges::stable_sort(notes_, {}, &Triple::subject);
    for (Triple& triple : graph_->triples()) {
      if (!HasType(triple, Word::kAnnotation)) continue;
      const std::optional<Triple> note = TakeReified(triple.subject);
      if (!note) continue;
      triple.used = true;
      const TermId value = expressions_.Operand(note->object, Sort::kAnnotationValue);
      notes_on_notes_[{note->subject, note->predicate, value}] = triple.subject;
    }
  }

  TermId AnnotationsOf(RdfNode node, int depth = 0) {
    std::vector<TermId> annotations;
    for (const Triple* note : std::ranges::equal_range(notes_, node, {}, &Triple::subject)) {
      if (depth == kMaxNesting) reading_.Fail(note->line, TooDeepMessage());
      const TermId property = expressions_.Operand(note->predicate, Sort::kAnnotationProperty);
      const TermId value = expressions_.Operand(note->object, Sort::kAnnotationValue);
      const auto nested = notes_on_notes_.extract(std::tuple(node, note->predicate, value));
      annotations.push_back(reading_.Annotation(
          property, value, nested ? AnnotationsOf(nested.mapped(), depth + 1) : TermId()));
    }
    return reading_.Annotations(annotations);
  }

  void ReadReifications() {
    for (Triple& triple : graph_->triples()) {
      if (triple.predicate != RdfGraph::Node(Word::kAnnotatedSource) || triple.used) continue;
      const std::optional<Triple> main = TakeReified(triple.subject);
      if (main && IsUnwanted(*main)) continue;
      expressions_.set_line(triple.line);
      const TermId axiom = main ? axioms_.AxiomOf(*main) : TermId();
      if (!axiom) {
        reading_.Omit(kOtherLeftovers, triple.line, false);
        continue;
      }
      reified_by_axiom_[axiom].push_back(reified_.size());
      reified_.push_back({axiom, AnnotationsOf(triple.subject), triple.line});
    }
  }

  void Read(Triple& triple) {
    expressions_.set_line(triple.line);
    if (signature_.Is(triple.subject, RdfSignature::kRulePart) && SkipRulePart(triple)) return;
    if (HasType(triple, Word::kOntology)) {
      triple.used = true;
      if (std::exchange(has_header_, true)) return;
      const TermId annotations = AnnotationsOf(triple.subject);
      if (!annotations) return;
      const std::span<const TermId> each = reading_.terms().operands(annotations);
      reading_.document().annotations.assign(each.begin(), each.end());
    } else if (IsUnwanted(triple)) {
      triple.used = true;
    } else if (const TermId axiom = axioms_.AxiomOf(triple)) {
      triple.used = true;
      State(axiom, triple);
    }
  }

  void State(TermId axiom, const Triple& triple) {
    if (signature_.Is(triple.subject, RdfSignature::kReifier)) {
      return reading_.Add(axiom, triple.line, AnnotationsOf(triple.subject));
    }
    const auto found = reified_by_axiom_.find(axiom);
    if (found == reified_by_axiom_.end()) return reading_.Add(axiom, triple.line);
    for (const uint32_t index : std::exchange(found->second, {})) {
      reified_[index].stated = true;
      reading_.Add(axiom, triple.line, reified_[index].annotations);
    }
  }

  // An entity that a rule types, such as a variable, may also be used outside it.
  bool SkipRulePart(Triple& triple) {
    const std::string_view object = graph_->text(triple.object);
    const bool is_type = triple.predicate == RdfGraph::Node(Word::kType);
    if (graph_->IsIri(triple.subject) &&
        (is_type ? object : graph_->text(triple.predicate)).find("/swrl#") ==
            std::string_view::npos) {
      return false;
    }
    triple.used = true;
    if (is_type && object.ends_with("swrl#Imp")) reading_.Omit(kSwrlRules, triple.line);
    if (RdfGraph::WordOf(triple.predicate) != Word::kOther) return true;
    expressions_.List(triple.object);
    return true;
  }

  // An expression that no axiom uses says nothing, and is no loss.
  void ReadLooseExpressions() {
    for (const Triple& triple : graph_->triples()) {
      if (triple.used || !graph_->IsBlank(triple.subject)) continue;
      const Word word = RdfGraph::WordOf(triple.predicate);
      if (word < Word::kInverseOf || word > Word::kOnProperty) continue;
      expressions_.set_line(triple.line);
      Sort sort = signature_.IsData(triple.subject) ? Sort::kDataRange : Sort::kClassExpression;
      if (word == Word::kInverseOf) sort = Sort::kObjectProperty;
      if (!expressions_.Operand(triple.subject, sort) && triple.used) {
        reading_.Omit(kLogicalLeftovers, triple.line);
      }
    }
  }

  void Report(const Triple& triple) {
    const Word predicate = RdfGraph::WordOf(triple.predicate);
    const Word word = predicate == Word::kType ? RdfGraph::WordOf(triple.object) : predicate;
    // These types only say what the other triples of their subject show.
    if (predicate == Word::kType &&
        (Lookup(kDeclarations, word) != nullptr || word == Word::kList ||
         word == Word::kRdfProperty || word == Word::kAxiom)) {
      return;
    }
    const bool logical = !(word >= Word::kStatement && word <= Word::kObject) &&
                         word != Word::kAnnotation && word != Word::kFirst && word != Word::kRest &&
                         !(word >= Word::kAnnotatedSource && word <= Word::kAnnotatedTarget);
    reading_.Omit(logical ? kLogicalLeftovers : kOtherLeftovers, triple.line, logical);
  }

  std::unique_ptr<RdfGraph> graph_;
  Reading& reading_;
  RdfSignature signature_;
  RdfExpressions expressions_;
  RdfAxioms axioms_;
  bool has_header_ = false;
  std::vector<const Triple*> notes_;  // the annotations of ontologies and reifiers, by subject
  absl::flat_hash_map<std::tuple<RdfNode, RdfNode, TermId>, RdfNode> notes_on_notes_;
  std::vector<Reified> reified_;
  absl::flat_hash_map<TermId, std::vector<uint32_t>> reified_by_axiom_;
};

}  // namespace

Completion MapGraph(std::unique_ptr<RdfGraph> graph, Reading& reading) {
  const auto mapping = std::make_shared<Mapping>(std::move(graph), reading);
  mapping->ReadHeader();
  return [mapping] { mapping->ReadAxioms(); };
}

}  // namespace elsat
