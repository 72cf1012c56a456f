#include "elsat/ontology/rdf/expressions.h"

#include <algorithm>
#include <string>
#include <utility>

#include "elsat/ontology/io/leniency.h"
#include "elsat/ontology/io/scanner.h"

namespace elsat {

namespace {

// Each use of a list reads it again, so sharing could take quadratic time.
constexpr size_t kMaxListSharing = 20;

}  // namespace

TermId RdfExpressions::Operand(RdfNode node, Sort sort) {
  if (!node) return {};
  if (graph_.IsLiteral(node)) return Fits(Kind::kLiteral, sort) ? Literal(node) : TermId();
  if (signature_.Is(node, RdfSignature::kVariable) && Fits(Kind::kSwrlVariable, sort)) {
    return Make(Kind::kSwrlVariable, {Entity(node, Kind::kIri)});
  }
  if (graph_.IsIri(node)) {
    const std::optional<Kind> kind = KindOfName(sort);
    return kind ? Entity(node, *kind) : TermId();
  }
  if (sort == Sort::kClassExpression || sort == Sort::kDataRange) {
    return Expression(node, sort == Sort::kDataRange);
  }
  if (Fits(Kind::kObjectInverseOf, sort)) {
    return Make(Kind::kObjectInverseOf,
                {Entity(graph_.Take(node, Word::kInverseOf), Kind::kObjectProperty)});
  }
  return Fits(Kind::kAnonymousIndividual, sort) ? Individual(node) : TermId();
}

TermId RdfExpressions::Entity(RdfNode node, Kind kind) {
  if (!node || !graph_.IsIri(node)) return {};
  if (kind == Kind::kClass && signature_.Is(node, RdfSignature::kDatatype) &&
      !signature_.Is(node, RdfSignature::kClass)) {
    return {};
  }
  TermId& known = known_[node.index()].term;
  if (!known) known = terms_.Leaf(kind, graph_.text(node));
  if (terms_.kind(known) != kind) known = terms_.Pun(kind, known);
  return known;
}

TermId RdfExpressions::OfList(Kind kind, RdfNode list, std::vector<TermId> first) {
  const std::optional<std::vector<RdfNode>> members = List(list);
  if (!members) return {};
  const KindInfo& info = InfoOf(kind);
  for (const RdfNode member : *members)
    first.push_back(Operand(member, info.OperandSort(first.size())));
  if (first.size() >= info.min_operands) return Make(kind, first);
  // OWL 1 allowed short lists.
  if (first.size() == 1 && IsConnective(kind)) return first[0];
  if (MayBeShort(kind, first.size())) {
    if (std::ranges::count(first, TermId()) != 0) return {};
    const TermId term = MakeShort(terms_, kind, std::span<const TermId>(first));
    return term ? term : kVacuous;
  }
  if (kind == Kind::kObjectIntersectionOf) return kThing;
  if (kind == Kind::kObjectUnionOf || kind == Kind::kObjectOneOf) return kNothing;
  if (kind == Kind::kDataOneOf) return Make(Kind::kDataComplementOf, {kRdfsLiteral});
  return {};
}

TermId RdfExpressions::Constructed(const Triple& triple, bool data) {
  const Word word = RdfGraph::WordOf(triple.predicate);
  if (word == Word::kOnProperty) return data ? TermId() : Restriction(triple.subject);
  if (word == Word::kOnDatatype) return data ? DatatypeRestriction(triple.subject) : TermId();
  const Meaning* const meaning = Lookup(kConstructors, word);
  if (meaning == nullptr) return {};
  const Kind kind = data ? meaning->data.value_or(Kind::kDataComplementOf) : meaning->object;
  const KindInfo& info = InfoOf(kind);
  if (!data && info.sort == Sort::kDataRange) return {};
  if (info.repetition != Repetition::kFixed) return OfList(kind, triple.object);
  return Make(kind, {Operand(triple.object, info.operands[0])});
}

std::optional<std::vector<RdfNode>> RdfExpressions::List(RdfNode list) {
  std::vector<RdfNode> members;
  // A cycle is found by Brent's method: it comes back to a mark that is moved ever more rarely.
  for (RdfNode mark; list != RdfGraph::Node(Word::kNil); list = graph_.Take(list, Word::kRest)) {
    const RdfNode member = list && list != mark ? graph_.Take(list, Word::kFirst) : RdfNode();
    if (!member) return std::nullopt;
    if ((members.size() & (members.size() + 1)) == 0) mark = list;
    members.push_back(member);
    if (++members_read_ > kMaxExpressionParts + kMaxListSharing * graph_.node_count()) {
      reading_.Fail(line_, "shared lists unfold past the limit of " +
                               std::to_string(kMaxListSharing) + " times the graph's size");
    }
  }
  return members;
}

TermId RdfExpressions::Make(Kind kind, std::span<const TermId> operands) {
  if (std::ranges::find(operands, TermId()) != operands.end()) return {};
  open_.size += operands.size();
  return terms_.Make(kind, operands);
}

TermId RdfExpressions::Expression(RdfNode node, bool data) {
  Known& known = known_[node.index()];
  if (!std::exchange(known.tried, true)) {
    if (++depth_ > kMaxNesting) reading_.Fail(line_, TooDeepMessage());
    const Known outer = std::exchange(open_, {});
    known.term = Anonymous(node, data);
    known.size = open_.size;
    known.height = open_.height + 1;
    open_ = outer;
    --depth_;
  }
  if (depth_ == 0) open_ = {};
  open_.size += known.size;
  open_.height = std::max(open_.height, known.height);
  if (open_.height > kMaxNesting) reading_.Fail(line_, TooDeepMessage());
  if (open_.size > kMaxExpressionParts) {
    reading_.Fail(line_, "an expression unfolds past the limit of " +
                             std::to_string(kMaxExpressionParts) + " parts");
  }
  const Sort sort = data ? Sort::kDataRange : Sort::kClassExpression;
  return known.term && Fits(terms_.kind(known.term), sort) ? known.term : TermId();
}

TermId RdfExpressions::Anonymous(RdfNode node, bool data) {
  for (const Word word :
       {Word::kOnProperty, Word::kIntersectionOf, Word::kUnionOf, Word::kComplementOf, Word::kOneOf,
        Word::kDatatypeComplementOf, Word::kOnDatatype}) {
    if (const RdfNode object = graph_.Take(node, word)) {
      return Constructed({node, RdfGraph::Node(word), object}, data);
    }
  }
  return {};
}

TermId RdfExpressions::Restriction(RdfNode node) {
  const RdfNode property = graph_.Take(node, Word::kOnProperty);
  for (const Meaning& meaning : kRestrictions) {
    const RdfNode value = graph_.Take(node, meaning.word);
    if (property && value) return Restriction(node, property, meaning, value);
  }
  return {};
}

TermId RdfExpressions::Restriction(RdfNode node, RdfNode property, const Meaning& meaning,
                                   RdfNode value) {
  const bool counts = IsCardinality(meaning.object);
  RdfNode filler = value;
  if (counts) {
    filler = graph_.Take(node, Word::kOnClass);
    if (!filler) filler = graph_.Take(node, Word::kOnDataRange);
    if (!filler && meaning.word >= Word::kMinQualifiedCardinality) return {};
  }
  const bool data = signature_.RoleOfProperty(property, filler) == RdfSignature::kDataProperty ||
                    (meaning.data && signature_.IsData(filler));
  const Kind kind = data ? meaning.data.value_or(meaning.object) : meaning.object;
  const std::array<Sort, 3>& sorts = InfoOf(kind).operands;
  if (kind == Kind::kObjectHasSelf) {
    const bool holds = graph_.text(value) == "true" || graph_.text(value) == "1";
    return holds && !data ? Make(kind, {Operand(property, sorts[0])}) : TermId();
  }
  if (!counts) return Make(kind, {Operand(property, sorts[0]), Operand(filler, sorts[1])});
  const std::optional<uint32_t> count = ParseCardinality(graph_.text(value));
  if (!count || !graph_.IsLiteral(value)) return {};
  const TermId anything = data ? kRdfsLiteral : kThing;
  return Make(kind, {terms_.Number(*count), Operand(property, sorts[1]),
                     filler ? Operand(filler, sorts[2]) : anything});
}

TermId RdfExpressions::DatatypeRestriction(RdfNode node) {
  if (!std::exchange(facets_indexed_, true)) {
    for (Triple& triple : graph_.triples()) {
      if (IsFacet(graph_.text(triple.predicate))) facets_[triple.subject] = &triple;
    }
  }
  std::vector<TermId> operands = {Entity(graph_.Take(node, Word::kOnDatatype), Kind::kDatatype)};
  const std::optional<std::vector<RdfNode>> members =
      List(graph_.Take(node, Word::kWithRestrictions));
  if (!members || members->empty()) return {};
  for (const RdfNode member : *members) {
    const auto found = facets_.find(member);
    if (found == facets_.end()) return {};
    Triple& facet = *found->second;
    facet.used = true;
    operands.push_back(Make(Kind::kFacet, {Entity(facet.predicate, Kind::kIri),
                                           Operand(facet.object, Sort::kLiteral)}));
  }
  return Make(Kind::kDatatypeRestriction, operands);
}

TermId RdfExpressions::Literal(RdfNode node) {
  const RdfNode qualifier = graph_.qualifier(node);
  if (!qualifier) return terms_.Literal(graph_.text(node));
  if (!graph_.IsIri(qualifier))
    return terms_.TaggedLiteral(graph_.text(node), graph_.text(qualifier));
  return terms_.Literal(graph_.text(node), Entity(qualifier, Kind::kDatatype));
}

TermId RdfExpressions::Individual(RdfNode node) {
  // No document can spell a label with brackets.
  const std::string_view label = graph_.text(node);
  return label.empty() ? reading_.AnonymousIndividual('[' + std::to_string(node.index()) + ']')
                       : reading_.AnonymousIndividual(label);
}

}  // namespace elsat
