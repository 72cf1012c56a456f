// Turns a whole graph into a header and annotated axioms, and accounts for every triple.
//
// An owl:Axiom node repeats the triple that it annotates, and many tools give it a copy of that
// triple's blank nodes. So both are mapped to axioms, and are matched by being the same term.
#include <absl/container/flat_hash_map.h>
#include <absl/container/flat_hash_set.h>

#include <algorithm>
#include <iterator>
#include <tuple>
#include <utility>
#include <vector>

#include "elsat/ontology/io/leniency.h"
#include "elsat/ontology/limits.h"
#include "elsat/ontology/rdf/axioms.h"
#include "elsat/ontology/rdf/reader.h"

namespace elsat {
namespace {

constexpr std::string_view kLogicalLeftovers = "RDF triples that map to no axiom";
constexpr std::string_view kOtherLeftovers = "RDF triples that map to no annotation";
constexpr std::string_view kLooseExpressions = "RDF expressions that no axiom uses";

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
      const std::string iri(graph_->text(triple.object));
      if (word == Word::kVersionIri && !document.version_iri.empty() && document.version_iri != iri)
        continue;
      triple.used = true;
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
      if (!triple.used && !IsNote(triple)) Read(triple);
    }
    for (const Reified& reified : reified_) {
      if (!reified.stated) reading_.Add(reified.axiom, reified.line, reified.annotations);
    }
    ReadLooseExpressions();
    ReportLeftovers();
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
           !IsSyntax(RdfGraph::WordOf(triple.predicate)) &&
           (!signature_.Is(triple.predicate, RdfSignature::kReserved) ||
            signature_.Is(triple.predicate, RdfSignature::kAnnotationProperty));
  }

  bool IsUnwanted(const Triple& triple) const {
    return reading_.labels_only() && triple.predicate != RdfGraph::Node(Word::kLabel) &&
           signature_.RoleOfPredicate(triple) == RdfSignature::kAnnotationProperty &&
           !reading_.Keeps(graph_->text(triple.predicate));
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
      if (!triple.used && IsNote(triple)) notes_.push_back(&triple);
    }
    if (!std::ranges::is_sorted(notes_, {}, &Triple::subject)) {
      std::ranges::stable_sort(notes_, {}, &Triple::subject);
    }
    for (Triple& triple : graph_->triples()) {
      if (!HasType(triple, Word::kAnnotation)) continue;
      // Some tools give this type to the reification of an annotation assertion too.
      const RdfNode source = graph_->Peek(triple.subject, Word::kAnnotatedSource);
      if (!source || !signature_.Is(source, RdfSignature::kReifier | RdfSignature::kOntology))
        continue;
      const std::optional<Triple> note = TakeReified(triple.subject);
      if (!note) {
        reading_.Omit(kOtherLeftovers, triple.line, false);
        continue;
      }
      const TermId value = expressions_.Operand(note->object, Sort::kAnnotationValue);
      notes_on_notes_[{note->subject, note->predicate, value}].push_back(triple.subject);
    }
  }

  std::vector<TermId> NotesOf(RdfNode node, int depth) {
    std::vector<TermId> annotations;
    for (Triple* note : std::ranges::equal_range(notes_, node, {}, &Triple::subject)) {
      if (depth == kMaxNesting) reading_.Fail(note->line, TooDeepMessage());
      note->used = true;
      const TermId property = expressions_.Operand(note->predicate, Sort::kAnnotationProperty);
      const TermId value = expressions_.Operand(note->object, Sort::kAnnotationValue);
      const auto nested = notes_on_notes_.extract(std::tuple(node, note->predicate, value));
      if (!nested) {
        annotations.push_back(reading_.Annotation(property, value, {}));
        continue;
      }
      for (const RdfNode reifier : nested.mapped()) {
        annotations.push_back(
            reading_.Annotation(property, value, AnnotationsOf(reifier, depth + 1)));
      }
    }
    return annotations;
  }

  TermId AnnotationsOf(RdfNode node, int depth = 0) {
    return reading_.Annotations(NotesOf(node, depth));
  }

  void ReadReifications() {
    for (Triple& triple : graph_->triples()) {
      if (triple.predicate != RdfGraph::Node(Word::kAnnotatedSource) || triple.used) continue;
      // A second source of the same node is left over.
      if (graph_->Peek(triple.subject, Word::kAnnotatedSource) != triple.object) continue;
      const std::optional<Triple> main = TakeReified(triple.subject);
      if (main && IsUnwanted(*main)) continue;
      expressions_.set_line(triple.line);
      const TermId axiom = main ? axioms_.AxiomOf(*main) : TermId();
      if (!axiom || axiom == RdfExpressions::kVacuous) {
        reading_.Omit(kOtherLeftovers, triple.line, false);
        continue;
      }
      reified_by_axiom_[axiom].push_back(reified_.size());
      reified_.push_back({axiom, AnnotationsOf(triple.subject), triple.line});
    }
  }

  // As in the OWL API, the annotations of all ontology nodes are those of the document.
  void Read(Triple& triple) {
    expressions_.set_line(triple.line);
    if (HasType(triple, Word::kOntology)) {
      triple.used = true;
      if (!headers_.insert(triple.subject).second) return;
      std::ranges::copy(NotesOf(triple.subject, 0),
                        std::back_inserter(reading_.document().annotations));
    } else if (IsUnwanted(triple)) {
      triple.used = true;
    } else if (const TermId axiom = axioms_.AxiomOf(triple)) {
      triple.used = true;
      if (axiom == RdfExpressions::kVacuous)
        return reading_.Omit(kVacuousAxioms, triple.line, false);
      State(axiom, triple);
    } else {
      triple.used = false;  // the attempt may have taken it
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

  // An expression that no axiom uses says nothing, so no consequence is missed.
  void ReadLooseExpressions() {
    for (const Triple& triple : graph_->triples()) {
      if (triple.used || !graph_->IsBlank(triple.subject)) continue;
      const Word word = RdfGraph::WordOf(triple.predicate);
      if (word < Word::kInverseOf || word > Word::kOnProperty) continue;
      expressions_.set_line(triple.line);
      Sort sort = signature_.IsData(triple.subject) ? Sort::kDataRange : Sort::kClassExpression;
      if (word == Word::kInverseOf) sort = Sort::kObjectProperty;
      const bool is_whole = static_cast<bool>(expressions_.Operand(triple.subject, sort));
      if (triple.used)
        reading_.Omit(is_whole ? kLooseExpressions : kLogicalLeftovers, triple.line, !is_whole);
    }
  }

  // Whether the triple is a type that only says what the other triples about its subject show.
  static bool IsScaffolding(const Triple& triple) {
    const Word type = RdfGraph::WordOf(triple.object);
    return triple.predicate == RdfGraph::Node(Word::kType) &&
           (Lookup(kDeclarations, type) != nullptr || type == Word::kList ||
            type == Word::kRdfProperty || type == Word::kAxiom || type == Word::kAnnotation ||
            (type > Word::kImp && type <= Word::kDifferentIndividualsAtom));
  }

  void ReportLeftovers() {
    std::vector<bool> shown(graph_->node_count());
    for (const Triple& triple : graph_->triples()) {
      // A datatype that is declared a class stays a datatype.
      if (!triple.used && IsScaffolding(triple) &&
          !(graph_->IsIri(triple.subject) &&
            signature_.Is(triple.subject, RdfSignature::kDatatype)))
        continue;
      for (const RdfNode node : {triple.subject, triple.predicate, triple.object})
        shown[node.index()] = true;
    }
    for (const Triple& triple : graph_->triples()) {
      if (triple.used || (IsScaffolding(triple) && shown[triple.subject.index()])) continue;
      const bool is_note = IsNote(triple);
      if (is_note && reading_.labels_only()) continue;
      const Word predicate = RdfGraph::WordOf(triple.predicate);
      const Word word = predicate == Word::kType ? RdfGraph::WordOf(triple.object) : predicate;
      const bool logical = !is_note && !IsScaffolding(triple) && word != Word::kVersionIri &&
                           !(word >= Word::kStatement && word <= Word::kObject) &&
                           word != Word::kFirst && word != Word::kRest &&
                           !(word >= Word::kAnnotatedSource && word <= Word::kAnnotatedTarget);
      reading_.Omit(logical ? kLogicalLeftovers : kOtherLeftovers, triple.line, logical);
    }
  }

  std::unique_ptr<RdfGraph> graph_;
  Reading& reading_;
  RdfSignature signature_;
  RdfExpressions expressions_;
  RdfAxioms axioms_;
  absl::flat_hash_set<RdfNode> headers_;
  std::vector<Triple*> notes_;  // the annotations of ontologies and reifiers, by subject
  absl::flat_hash_map<std::tuple<RdfNode, RdfNode, TermId>, std::vector<RdfNode>> notes_on_notes_;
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
