// The axioms of an entry as RDF: nodes with their properties, and blank nodes nested in those.
#pragma once

#include <cstdint>
#include <deque>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "elsat/ontology/output/outline.h"
#include "elsat/ontology/rdf/vocabulary.h"

namespace elsat {

struct RdfProperty;

struct RdfValue {
  enum class Type : uint8_t { kIri, kBlank, kList, kTypedLiteral, kTaggedLiteral };

  bool IsLiteral() const { return type >= Type::kTypedLiteral; }
  // Whether it is written where it is used, which is once.
  bool IsNested() const { return type == Type::kList || (type == Type::kBlank && text.empty()); }

  Type type = Type::kIri;
  Word node_type = Word::kOther;        // its first rdf:type, if it has one
  std::string_view text;                // an IRI, a label or a lexical form
  std::string_view qualifier;           // a language, or a datatype other than xsd:string
  std::vector<RdfProperty> properties;  // a list's members have no predicates
};

struct RdfProperty {
  std::string_view predicate;
  RdfValue value;
  TermId axiom;  // that it is the main triple of
};

// Follows section 2 of "OWL 2 Web Ontology Language: Mapping to RDF Graphs". What it gives is valid
// until the next entry.
class TripleMaker {
 public:
  explicit TripleMaker(const Outline& outline) : outline_(outline), terms_(outline.terms()) {}

  // The first node is the subject. It may have nothing to say.
  const std::deque<RdfValue>& Header();
  const std::deque<RdfValue>& Describe(const Entry& entry);

  // A label for a blank node of the current entry. It is made from the entry's subject, so it is
  // the same however the entries are shared out, and an edit elsewhere does not change it.
  std::string_view FreshLabel();

 private:
  using TermSpan = std::span<const TermId>;

  void Start(TermId subject);
  void Axiom(TermId axiom);
  void Pairs(Word predicate, TermSpan operands);
  void Assertion(Kind kind, TermId property, TermId subject, TermId object);
  void Rule(TermId body, TermId head);
  // The main triple of the current axiom, with a reification for each annotated statement.
  void State(TermId subject, std::string_view predicate, RdfValue object);
  void State(TermId subject, Word predicate, RdfValue object) {
    State(subject, IriOf(predicate), std::move(object));
  }
  void Reify(Word type, const RdfValue& subject, std::string_view predicate, const RdfValue& object,
             TermId annotations);
  void Annotate(RdfValue& node, TermSpan annotations);
  // Adds a node that stands for the current axiom, once for each statement.
  template <typename Fill>
  void AddAxiomNodes(Word type, Fill fill);
  // A value that can be used again.
  RdfValue Share(RdfValue value);
  RdfValue Refer(RdfValue& node);

  RdfValue Node(TermId term);
  RdfValue Expression(TermId term);
  RdfValue Restriction(Kind kind, TermSpan operands);
  RdfValue Atom(Kind kind, TermSpan operands);
  RdfValue List(TermSpan members);
  std::string_view Keep(std::string text) { return texts_.emplace_back(std::move(text)); }

  const Outline& outline_;
  const Terms& terms_;
  std::deque<RdfValue> nodes_;
  std::deque<std::string> texts_;
  TermId subject_;
  std::span<const AnnotatedAxiom> statements_;  // of the current axiom
  std::vector<TermId> variables_;               // of the current rule
  std::string label_stem_;
  size_t labels_ = 0;
  int depth_ = 0;
};

}  // namespace elsat
