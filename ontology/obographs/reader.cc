#include "elsat/ontology/obographs/reader.h"

#include <absl/strings/ascii.h>

#include <algorithm>
#include <memory>
#include <utility>

#include "elsat/ontology/io/scanner.h"
#include "elsat/ontology/obographs/edges.h"
#include "elsat/ontology/obographs/meta.h"

namespace elsat {
namespace {

constexpr std::string_view kUnknownMembers = "members that OBO Graphs does not define";

class GraphReader {
 public:
  explicit GraphReader(Reading& reading)
      : reading_(reading), terms_(reading.terms()), meta_(reading) {}

  void Read() {
    // A context that does not stand first takes a pass of its own.
    const std::string_view text = reading_.source().text();
    if (const size_t at = text.find(R"("@context")"); at < text.size() && at > text.find('[')) {
      ReadJson(reading_.source(), [&](auto open, const JsonValue& ended) {
        reading_.options().cancellation.ThrowIfCancelled();
        NoteContext(open, ended);
        return true;
      });
      has_context_ = true;
    }
    const JsonValue root = ReadJson(reading_.source(), [&](auto open, const JsonValue& ended) {
      reading_.options().cancellation.ThrowIfCancelled();
      return Take(open, ended);
    });
    if (!root["nodes"].is_null() || !root["edges"].is_null()) {
      Graph(root);
    } else {
      for (const JsonValue& graph : root["graphs"].Items()) Graph(graph);
    }
    if (graphs_ == 0)
      root.Fail("this is JSON, but not OBO Graphs, since it has no graph in \"graphs\"");
  }

  void Complete() {
    // Older files do not say of which kind a property is.
    for (const auto& [iri, line] : vague_properties_) {
      const std::string_view text = terms_.text(iri);
      const bool annotates = !terms_.FindPun(Kind::kObjectProperty, iri) &&
                             (terms_.FindPun(Kind::kAnnotationProperty, iri) ||
                              text.starts_with(kOboInOwl) || text.starts_with(kRdfs));
      const Kind kind = annotates ? Kind::kAnnotationProperty : Kind::kObjectProperty;
      reading_.Add(terms_.Make(Kind::kDeclaration, {terms_.Pun(kind, iri)}), line);
    }
    for (const StatedEdge& stated : edges_) stated.edge.Declare(terms_);
    for (const auto& [edge, line, annotations] : edges_) {
      if (const TermId axiom = edge.Axiom(terms_)) {
        reading_.Add(axiom, line, annotations);
      } else {
        reading_.Omit("edges that map to no axiom", line);
      }
    }
  }

 private:
  using Step = void (GraphReader::*)(const JsonValue&);
  struct StatedEdge {
    GraphEdge edge;
    uint32_t line;
    TermId annotations;
  };

  // What reads the items of a graph's list, or null.
  static Step StepFor(std::string_view key) {
    if (key == "nodes") return &GraphReader::Node;
    if (key == "edges") return &GraphReader::Edge;
    if (key == "equivalentNodesSets") return &GraphReader::Equivalence;
    if (key == "logicalDefinitionAxioms") return &GraphReader::Definition;
    if (key == "domainRangeAxioms") return &GraphReader::DomainAndRange;
    return key == "propertyChainAxioms" ? &GraphReader::Chain : nullptr;
  }

  // That of the document, or of a graph.
  void NoteContext(std::span<const JsonValue> open, const JsonValue& ended) {
    const bool is_context = ended.key == "@context" && ended.type == JsonValue::Type::kObject;
    if (is_context && open.size() <= 3) meta_.ReadContext(ended);
  }

  bool Take(std::span<const JsonValue> open, const JsonValue& ended) {
    if (ended.type != JsonValue::Type::kObject) return false;
    if (!has_context_) NoteContext(open, ended);
    const bool in_graph = open.size() == 2 || (open.size() == 4 && open[1].key == "graphs");
    if (!in_graph || open.back().type != JsonValue::Type::kArray) return false;
    const Step step = StepFor(ended.key);
    if (step != nullptr) (this->*step)(ended);
    return step != nullptr;
  }

  // The objects in its lists have been taken.
  void Graph(const JsonValue& graph) {
    bool is_graph = !graph["id"].is_null();
    for (const JsonValue& member : graph.Members()) {
      if (StepFor(member.key) != nullptr) {
        is_graph = true;
        if (!member.Items().empty())
          member.parts[0].Fail("expected an object {...} in " + Excerpt(member.key));
      } else if (member.key != "id" && member.key != "lbl" && member.key != "meta" &&
                 member.key != "@context") {
        reading_.Omit(kUnknownMembers, member.line, !member.parts.empty());
      }
    }
    if (!is_graph) graph.Fail("this is JSON, but not OBO Graphs, since a graph has no \"nodes\"");
    if (graphs_++ > 0) return;
    Document& document = reading_.document();
    document.ontology_iri = graph["id"].Text();
    document.version_iri = graph["meta"]["version"].Text();
    document.annotations = meta_.EachAnnotationOf(graph["meta"]);
    if (const std::string& label = graph["lbl"].Text(); !label.empty()) {
      document.annotations.push_back(reading_.Annotation(kRdfsLabel, terms_.Literal(label), {}));
    }
  }

  // Counts the members with other keys, or with a key again. Gives whether there are none.
  bool HasOnly(const JsonValue& object, std::initializer_list<std::string_view> keys,
               bool logical) {
    uint32_t seen = 0;
    bool only = true;
    for (const JsonValue& member : object.Members()) {
      const size_t position = std::ranges::find(keys, member.key) - keys.begin();
      const bool is_new = (std::exchange(seen, seen | 1U << position) >> position & 1) == 0;
      if ((position < keys.size() && is_new) || member.is_null()) continue;
      reading_.Omit(kUnknownMembers, member.line, logical);
      only = false;
    }
    return only;
  }

  std::vector<TermId> AllNamed(Kind kind, const JsonValue& ids) {
    if (ids.Items().size() >= kMaxOperands / 2) ids.Fail(TooWideMessage());
    std::vector<TermId> entities;
    for (const JsonValue& id : ids.Items()) {
      if (id.Text().empty()) id.Fail("expected an id in " + Excerpt(ids.key));
      entities.push_back(meta_.Named(kind, id.text));
    }
    return entities;
  }

  void State(Kind kind, std::initializer_list<TermId> operands, const JsonValue& object) {
    const TermId axiom = terms_.Make(kind, operands);
    reading_.Add(axiom, object.line, meta_.AnnotationsOf(object["meta"]));
  }

  void Node(const JsonValue& node) {
    HasOnly(node, {"id", "lbl", "type", "propertyType", "meta"}, false);
    const TermId iri = meta_.Named(Kind::kIri, node.Required("id"));
    const auto declare = [&](Kind kind) {
      reading_.Add(terms_.Make(Kind::kDeclaration, {terms_.Pun(kind, iri)}), node.line);
    };
    const std::string type = absl::AsciiStrToUpper(node["type"].Text());
    const std::string property = absl::AsciiStrToUpper(node["propertyType"].Text());
    if (type == "CLASS" || type == "INDIVIDUAL") {
      declare(type == "CLASS" ? Kind::kClass : Kind::kNamedIndividual);
    } else if (property == "OBJECT" || property == "DATA") {
      declare(property == "DATA" ? Kind::kDataProperty : Kind::kObjectProperty);
    } else if (property == "ANNOTATION") {
      declare(Kind::kAnnotationProperty);
    } else if (type == "PROPERTY") {
      vague_properties_.emplace_back(iri, node.line);
    } else if (!type.empty()) {
      node["type"].Fail("expected CLASS, PROPERTY or INDIVIDUAL, but found " + Excerpt(type));
    }
    const auto assert_note = [&](const GraphMeta::Note& note) {
      reading_.Add(terms_.Make(Kind::kAnnotationAssertion, {note.property, iri, note.value}),
                   note.line, note.annotations);
    };
    if (const JsonValue& label = node["lbl"]; !label.Text().empty()) {
      assert_note({kRdfsLabel, terms_.Literal(label.text), {}, label.line});
    }
    std::ranges::for_each(meta_.NotesOf(node["meta"], /*of_node=*/true), assert_note);
  }

  void Edge(const JsonValue& edge) {
    HasOnly(edge, {"sub", "subj", "pred", "obj", "meta"}, false);
    const std::string word = GraphEdge::IriOfWord(edge.Required("pred"));
    // The format's first description wrote "subj".
    const std::string& subject = edge.Required(edge["subj"].is_null() ? "sub" : "subj");
    edges_.push_back({{meta_.Named(Kind::kIri, subject),
                       terms_.Leaf(Kind::kIri, word.empty() ? meta_.Iri(edge["pred"].text) : word),
                       meta_.Named(Kind::kIri, edge.Required("obj"))},
                      edge.line,
                      meta_.AnnotationsOf(edge["meta"])});
  }

  void Equivalence(const JsonValue& set) {
    HasOnly(set, {"representativeNodeId", "nodeIds", "meta"}, true);
    std::vector<TermId> members = AllNamed(Kind::kClass, set["nodeIds"]);
    if (const std::string& id = set["representativeNodeId"].Text(); !id.empty()) {
      const TermId representative = meta_.Named(Kind::kClass, id);
      if (std::ranges::count(members, representative) == 0) members.push_back(representative);
    }
    if (members.size() < 2) return;  // it says nothing
    const TermId axiom = terms_.Make(Kind::kEquivalentClasses, members);
    reading_.Add(axiom, set.line, meta_.AnnotationsOf(set["meta"]));
  }

  // A definition that lacks a part would say more than was meant, so it is left out whole.
  void Definition(const JsonValue& definition) {
    if (!HasOnly(definition, {"definedClassId", "genusIds", "restrictions", "meta"}, true)) return;
    const TermId defined = meta_.Named(Kind::kClass, definition.Required("definedClassId"));
    std::vector<TermId> parts = AllNamed(Kind::kClass, definition["genusIds"]);
    bool whole = true;
    for (const JsonValue& restriction : definition["restrictions"].Items()) {
      if (!HasOnly(restriction, {"propertyId", "fillerId"}, true)) return;
      whole &= !restriction["propertyId"].is_null() && !restriction["fillerId"].is_null();
      if (!whole) break;
      parts.push_back(
          terms_.Make(Kind::kObjectSomeValuesFrom,
                      {meta_.Named(Kind::kObjectProperty, restriction.Required("propertyId")),
                       meta_.Named(Kind::kClass, restriction.Required("fillerId"))}));
    }
    if (!whole || parts.empty()) {
      return reading_.Omit("logical definitions that lack a part", definition.line);
    }
    if (parts.size() > kMaxOperands) definition.Fail(TooWideMessage());
    State(Kind::kEquivalentClasses,
          {defined, parts.size() == 1 ? parts[0] : terms_.Make(Kind::kObjectIntersectionOf, parts)},
          definition);
  }

  void DomainAndRange(const JsonValue& axioms) {
    HasOnly(axioms,
            {"predicateId", "domainClassIds", "rangeClassIds", "allValuesFromEdges", "meta"}, true);
    const TermId relation = meta_.Named(Kind::kObjectProperty, axioms.Required("predicateId"));
    const TermId annotations = meta_.AnnotationsOf(axioms["meta"]);
    for (const auto& [key, kind] : {std::pair("domainClassIds", Kind::kObjectPropertyDomain),
                                    std::pair("rangeClassIds", Kind::kObjectPropertyRange)}) {
      const JsonValue& ids = axioms[key];
      const std::vector<TermId> classes = AllNamed(Kind::kClass, ids);
      for (size_t at = 0; at < classes.size(); ++at) {
        reading_.Add(terms_.Make(kind, {relation, classes[at]}), ids.parts[at].line, annotations);
      }
    }
    for (const JsonValue& edge : axioms["allValuesFromEdges"].Items()) {
      HasOnly(edge, {"sub", "pred", "obj", "meta"}, false);
      if (meta_.Named(Kind::kIri, edge.Required("pred")) != terms_.Pun(Kind::kIri, relation)) {
        reading_.Omit("edges that map to no axiom", edge.line);
        continue;
      }
      const TermId only = terms_.Make(Kind::kObjectAllValuesFrom,
                                      {relation, meta_.Named(Kind::kClass, edge.Required("obj"))});
      State(Kind::kSubClassOf, {meta_.Named(Kind::kClass, edge.Required("sub")), only}, edge);
    }
  }

  void Chain(const JsonValue& chain) {
    HasOnly(chain, {"predicateId", "chainPredicateIds", "meta"}, true);
    const std::vector<TermId> links = AllNamed(Kind::kObjectProperty, chain["chainPredicateIds"]);
    if (links.empty()) chain.Fail("this chain has no \"chainPredicateIds\"");
    State(Kind::kSubObjectPropertyOf,
          {links.size() == 1 ? links[0] : terms_.Make(Kind::kObjectPropertyChain, links),
           meta_.Named(Kind::kObjectProperty, chain.Required("predicateId"))},
          chain);
  }

  Reading& reading_;
  Terms& terms_;
  GraphMeta meta_;
  bool has_context_ = false;
  size_t graphs_ = 0;
  std::vector<StatedEdge> edges_;
  std::vector<std::pair<TermId, uint32_t>> vague_properties_;  // with their lines
};

}  // namespace

Completion ReadOboGraphs(Reading& reading) {
  const auto reader = std::make_shared<GraphReader>(reading);
  reader->Read();
  return [reader] { reader->Complete(); };
}

}  // namespace elsat
