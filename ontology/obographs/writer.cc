// Writes OBO Graphs JSON: nodes, edges, and the few kinds of axioms that it has besides.
#include <algorithm>
#include <array>
#include <utility>

#include "elsat/ontology/obographs/meta_writer.h"
#include "elsat/ontology/output/writers.h"

namespace elsat {
namespace {

using enum Kind;

// The lists of a graph.
enum class Part : uint8_t {
  kNodes,
  kEdges,
  kEquivalences,
  kDefinitions,
  kDomainsAndRanges,
  kChains,
  kNone
};

constexpr auto kPartKeys = std::to_array<std::string_view>(
    {"nodes", "edges", "equivalentNodesSets", "logicalDefinitionAxioms", "domainRangeAxioms",
     "propertyChainAxioms"});

class GraphWriter {
 public:
  GraphWriter(const Outline& outline, Page& page)
      : outline_(outline),
        terms_(outline.terms()),
        page_(page),
        json_(page.text, 2),
        meta_(outline, page, json_) {}

  void Header() {
    const Document& header = outline_.header();
    page_.text += "{\n  \"graphs\" : [ {";
    if (!header.ontology_iri.empty()) json_.String("id", header.ontology_iri);
    meta_.Meta(meta_.NotesOf(header.annotations), header.version_iri);
    if (!header.imports.empty()) page_.Lose("imports", header.imports.size());
    json_.OpenList(kPartKeys[0]);
  }

  void Write(Part part, const Entry& entry) {
    if (part == Part::kNodes) return Node(entry);
    if (part == Part::kDomainsAndRanges) return DomainsAndRanges(entry);
    for (const auto [axiom, annotations] : entry.axioms) {
      if (PartOf(axiom) != part) continue;
      page_.axiom = axiom;
      const TermSpan operands = outline_.order().operands(axiom);
      json_.OpenObject();
      if (part == Part::kEdges) Edge(terms_.kind(axiom), operands);
      if (part == Part::kEquivalences) {
        Id("representativeNodeId", operands[0]);
        Ids("nodeIds", operands);
      }
      if (part == Part::kDefinitions) Definition(operands[0], operands[1]);
      if (part == Part::kChains) {
        Id("predicateId", operands[1]);
        Ids("chainPredicateIds", terms_.operands(operands[0]));
      }
      meta_.Meta(meta_.NotesOf(annotations));
      json_.CloseObject();
    }
  }

 private:
  using TermSpan = std::span<const TermId>;

  bool AreNames(TermSpan terms) const {
    return std::ranges::all_of(terms, [&](TermId term) { return IsLeaf(terms_.kind(term)); });
  }
  bool IsSimple(TermId term, Kind restriction) const {
    return terms_.kind(term) == restriction && AreNames(terms_.operands(term));
  }

  Part PartOf(TermId axiom) const {
    const Kind kind = terms_.kind(axiom);
    const TermSpan operands = outline_.order().operands(axiom);
    const auto given = [](bool holds, Part part) { return holds ? part : Part::kNone; };
    switch (kind) {
      case kDeclaration:
        return given(terms_.kind(operands[0]) != kDatatype, Part::kNodes);
      case kAnnotationAssertion:
        return given(terms_.kind(operands[1]) == kIri, Part::kNodes);
      case kSubClassOf:
        if (!AreNames(operands.first(1))) return Part::kNone;
        if (IsSimple(operands[1], kObjectAllValuesFrom)) return Part::kDomainsAndRanges;
        return given(AreNames(operands) || IsSimple(operands[1], kObjectSomeValuesFrom),
                     Part::kEdges);
      case kEquivalentClasses:
        if (operands[0] == operands[1]) return Part::kNone;
        if (AreNames(operands)) return Part::kEquivalences;
        if (const TermSpan parts = Conjuncts(operands[1]);
            parts.size() == 2 && parts[0] == parts[1])
          return Part::kNone;
        return given(operands.size() == 2 && AreNames(operands.first(1)) &&
                         std::ranges::all_of(Conjuncts(operands[1]),
                                             [&](TermId part) {
                                               return terms_.kind(part) == kClass ||
                                                      IsSimple(part, kObjectSomeValuesFrom);
                                             }),
                     Part::kDefinitions);
      case kSubObjectPropertyOf:
        if (IsSimple(operands[0], kObjectPropertyChain))
          return given(AreNames(operands.last(1)), Part::kChains);
        [[fallthrough]];
      case kSubDataPropertyOf:
      case kSubAnnotationPropertyOf:
      case kInverseObjectProperties:
      case kClassAssertion:
      case kObjectPropertyAssertion:
        return given(AreNames(operands), Part::kEdges);
      case kObjectPropertyDomain:
      case kObjectPropertyRange:
        return given(AreNames(operands), Part::kDomainsAndRanges);
      default:
        return Part::kNone;
    }
  }

  TermSpan Conjuncts(const TermId& expression) const {
    return terms_.kind(expression) == kObjectIntersectionOf ? outline_.order().operands(expression)
                                                            : TermSpan(&expression, 1);
  }

  // Each entry comes here once, so this is where its losses are counted.
  void Node(const Entry& entry) {
    std::vector<GraphMetaWriter::Note> notes;
    bool is_declared = entry.needs_declaration;
    for (const auto [axiom, annotations] : entry.axioms) {
      page_.axiom = axiom;
      const Kind kind = terms_.kind(axiom);
      if (PartOf(axiom) == Part::kNone) {
        page_.Lose(std::string(InfoOf(kind).name) + " axioms that OBO Graphs has no form for");
      } else if (kind == kAnnotationAssertion) {
        notes.push_back({terms_.operand(axiom, 0), terms_.operand(axiom, 2), annotations, axiom});
      } else if (kind == kDeclaration) {
        is_declared = true;
        if (annotations) page_.Lose("annotations of declarations");
      }
    }
    const Kind kind = terms_.kind(entry.subject);
    // An edge does not show of which kind a built-in property is.
    is_declared = (is_declared || (IsEntity(kind) && kind != kClass && !entry.axioms.empty())) &&
                  kind != kDatatype;
    if (!is_declared && notes.empty()) return;
    json_.OpenObject();
    Id("id", entry.subject);
    meta_.Label(notes);
    if (is_declared)
      json_.String("type", kind == kClass             ? "CLASS"
                           : kind == kNamedIndividual ? "INDIVIDUAL"
                                                      : "PROPERTY");
    if (is_declared && kind != kClass && kind != kNamedIndividual) {
      json_.String("propertyType", kind == kObjectProperty ? "OBJECT"
                                   : kind == kDataProperty ? "DATA"
                                                           : "ANNOTATION");
    }
    meta_.Meta(std::move(notes));
    json_.CloseObject();
  }

  void Edge(Kind kind, TermSpan operands) {
    if (kind == kClassAssertion) return Edge(operands[1], "type", operands[0]);
    if (kind == kObjectPropertyAssertion)
      return Edge(operands[1], terms_.text(operands[0]), operands[2]);
    if (!AreNames(operands))
      return Edge(operands[0], terms_.text(terms_.operand(operands[1], 0)),
                  terms_.operand(operands[1], 1));
    Edge(operands[0],
         kind == kSubClassOf                ? "is_a"
         : kind == kInverseObjectProperties ? "inverseOf"
                                            : "subPropertyOf",
         operands[1]);
  }

  void Edge(TermId subject, std::string_view predicate, TermId object) {
    Id("sub", subject);
    json_.String("pred", predicate);
    Id("obj", object);
  }

  void Definition(TermId defined, const TermId& expression) {
    const TermSpan parts = Conjuncts(expression);
    const size_t genera =
        std::ranges::count_if(parts, [&](TermId part) { return terms_.kind(part) == kClass; });
    Id("definedClassId", defined);
    Ids("genusIds", parts.first(genera));
    if (genera == parts.size()) return;
    json_.OpenList("restrictions");
    for (const TermId part : parts.subspan(genera)) {
      json_.OpenObject();
      Id("propertyId", terms_.operand(part, 0));
      Id("fillerId", terms_.operand(part, 1));
      json_.CloseObject();
    }
    json_.CloseList();
  }

  // A property's plain domains and ranges share one item.
  void DomainsAndRanges(const Entry& entry) {
    std::array<std::vector<TermId>, 2> plain;
    for (const auto [axiom, annotations] : entry.axioms) {
      if (PartOf(axiom) != Part::kDomainsAndRanges) continue;
      page_.axiom = axiom;
      const TermSpan operands = terms_.operands(axiom);
      const bool is_range = terms_.kind(axiom) == kObjectPropertyRange;
      if (terms_.kind(axiom) != kSubClassOf && !annotations) {
        plain[is_range ? 1 : 0].push_back(operands[1]);
        continue;
      }
      json_.OpenObject();
      if (terms_.kind(axiom) == kSubClassOf) {
        Id("predicateId", terms_.operand(operands[1], 0));
        json_.OpenList("allValuesFromEdges");
        json_.OpenObject();
        Edge(kSubClassOf, operands);
        meta_.Meta(meta_.NotesOf(annotations));
        json_.CloseObject();
        json_.CloseList();
      } else {
        Id("predicateId", operands[0]);
        Ids(is_range ? "rangeClassIds" : "domainClassIds", operands.last(1));
        meta_.Meta(meta_.NotesOf(annotations));
      }
      json_.CloseObject();
    }
    if (plain[0].empty() && plain[1].empty()) return;
    json_.OpenObject();
    Id("predicateId", entry.subject);
    Ids("domainClassIds", plain[0]);
    Ids("rangeClassIds", plain[1]);
    json_.CloseObject();
  }

  void Id(std::string_view key, TermId leaf) {
    const std::string_view iri = terms_.text(leaf);
    json_.String(key, HasScheme(iri) ? iri : "urn:elsat:name:" + EscapedIri(iri));
  }

  void Ids(std::string_view key, TermSpan leaves) {
    if (leaves.empty()) return;
    json_.OpenList(key);
    for (const TermId leaf : leaves) Id({}, leaf);
    json_.CloseList();
  }

  const Outline& outline_;
  const Terms& terms_;
  Page& page_;
  JsonText json_;
  GraphMetaWriter meta_;
};

}  // namespace

void PrintOboGraphs(const Outline& outline, Printer& printer) {
  Page head;
  GraphWriter(outline, head).Header();
  printer.Print(head);
  for (size_t index = 0; index < kPartKeys.size(); ++index) {
    const auto spell = [&](std::span<const Entry> entries, Page& page) {
      GraphWriter writer(outline, page);
      for (const Entry& entry : entries) writer.Write(static_cast<Part>(index), entry);
    };
    // The list of nodes is open already. Any other is opened by its first item.
    bool is_empty = true;
    printer.Spell(outline.entries(), spell, [&](std::string_view text) {
      if (!text.empty() && std::exchange(is_empty, false)) {
        if (index > 0) printer.Print(",\n    \"" + std::string(kPartKeys[index]) + "\" : [");
        text.remove_prefix(1);
      }
      printer.Print(text);
    });
    if (index == 0 || !is_empty) printer.Print(" ]");
  }
  printer.Print("\n  } ]\n}\n");
}

}  // namespace elsat
