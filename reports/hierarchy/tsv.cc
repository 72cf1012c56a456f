// The hierarchy in its canonical form.

#include <algorithm>
#include <deque>
#include <map>
#include <string>

#include "elsat/base/prefetch.h"
#include "elsat/base/printable.h"
#include "elsat/reports/hierarchy/hierarchy.h"

namespace elsat {
namespace {

// An escape in RDF or OBO can put a tab or a line end into an IRI, where it would break the
// columns, and a name in KRSS may start like a formula.
class SafeIris {
 public:
  explicit SafeIris(const Terms& terms) : terms_(terms) {}

  // Each entity must be added before it is spelled.
  std::string_view Add(TermId entity) {
    const std::string_view iri = terms_.text(entity);
    if (IsPrintableAscii(iri) && !StartsActiveCell(iri)) return iri;
    return escaped_.try_emplace(entity, TsvCell(iri)).first->second;
  }

  std::string_view Spell(TermId entity) const {
    const auto found = escaped_.find(entity);
    return found == escaped_.end() ? terms_.text(entity) : found->second;
  }

 private:
  const Terms& terms_;
  std::map<TermId, std::string> escaped_;
};

// Something that lines begin with: a class or an individual, by its position.
struct Opener {
  std::string_view iri;
  uint32_t position;
  bool individual;
};

// Each worker sorts a slice, and the slices are merged in pairs.
void SortByIri(std::vector<Opener>& subjects, const Workers& workers) {
  const auto before = [](const Opener& a, const Opener& b) { return a.iri < b.iri; };
  const auto at = [&](size_t index) { return subjects.data() + std::min(index, subjects.size()); };
  size_t width = subjects.size() / workers.size() + 1;
  workers.ForEachRange(subjects.size(), width, [&](size_t begin, size_t end, int /*worker*/) {
    std::stable_sort(at(begin), at(end), before);
  });
  for (; width < subjects.size(); width *= 2) {
    workers.ForEachRange(subjects.size(), 2 * width, [&](size_t begin, size_t end, int /*worker*/) {
      std::inplace_merge(at(begin), at(begin + width), at(end), before);
    });
  }
}

class Lines {
 public:
  Lines(const Hierarchy& hierarchy, const SafeIris& iris,
        std::span<const std::string_view> node_iris)
      : hierarchy_(hierarchy),
        iris_(iris),
        node_iris_(node_iris),
        terms_(hierarchy.ontology().terms()) {}

  // Each loop reads what the one before has fetched.
  void Prefetch(std::span<const Opener> subjects) {
    const Taxonomy& taxonomy = hierarchy_.taxonomy();
    nodes_.clear();
    for (const Opener& subject : subjects) {
      if (!subject.individual) nodes_.push_back(taxonomy.nodes()[subject.position]);
    }
    for (const NodeId node : nodes_) {
      PrefetchAt(taxonomy.members(node).data());
      PrefetchAt(taxonomy.parents(node).data());
    }
    for (const NodeId node : nodes_) {
      for (const NodeId parent : taxonomy.parents(node)) PrefetchAt(&node_iris_[parent.index()]);
    }
    for (const NodeId node : nodes_) {
      for (const NodeId parent : taxonomy.parents(node))
        PrefetchAll(std::span(node_iris_[parent.index()]));
    }
  }

  // Appends the lines of all the subjects that have one IRI.
  void Write(std::span<const Opener> subjects, std::string& out) {
    ends_.clear();
    literals_.clear();
    for (const Opener& subject : subjects)
      subject.individual ? AddIndividual(subject) : AddClass(subject);
    std::ranges::sort(ends_);
    for (const auto& [predicate, object] : ends_) {
      out.append(subjects[0].iri).push_back('\t');
      out.append(predicate).push_back('\t');
      out.append(object).push_back('\n');
    }
  }

 private:
  void AddNodes(std::string_view predicate) {
    for (const NodeId node : nodes_) ends_.emplace_back(predicate, node_iris_[node.index()]);
  }

  void AddClass(const Opener& subject) {
    const NodeId node = hierarchy_.taxonomy().nodes()[subject.position];
    if (hierarchy_.ShowsEquivalence(subject.position)) {
      nodes_ = {node};
      AddNodes("equivalentTo");
    } else if (hierarchy_.taxonomy().representative(node) ==
               hierarchy_.taxonomy().classes()[subject.position]) {
      hierarchy_.Parents(node, nodes_);
      AddNodes(hierarchy_.choice().properties ? "subPropertyOf" : "subClassOf");
    }
  }

  void AddIndividual(const Opener& subject) {
    hierarchy_.Types(subject.position, nodes_);
    AddNodes("type");
    const auto own = std::ranges::equal_range(
        hierarchy_.relations(), hierarchy_.individuals()[subject.position], {}, &Relation::subject);
    for (const Relation& relation : own) {
      const bool literal = terms_.kind(relation.object) == Kind::kLiteral;
      if (literal) literals_.push_back(TsvLiteral(ToFunctional(terms_, relation.object)));
      ends_.emplace_back(iris_.Spell(relation.property),
                         literal ? literals_.back() : iris_.Spell(relation.object));
    }
  }

  const Hierarchy& hierarchy_;
  const SafeIris& iris_;
  std::span<const std::string_view> node_iris_;
  const Terms& terms_;
  std::vector<NodeId> nodes_;
  std::deque<std::string> literals_;
  std::vector<std::pair<std::string_view, std::string_view>> ends_;
};

}  // namespace

void WriteTsv(const Hierarchy& hierarchy, const Workers& workers, TextSink sink) {
  SafeIris iris(hierarchy.ontology().terms());
  for (const Relation& relation : hierarchy.relations()) iris.Add(relation.property);
  const Taxonomy& taxonomy = hierarchy.taxonomy();
  std::vector<Opener> subjects;
  subjects.reserve(taxonomy.classes().size() + hierarchy.individuals().size());
  const auto add = [&](std::span<const TermId> entities, bool individual) {
    for (uint32_t position = 0; position < entities.size(); ++position) {
      subjects.push_back({iris.Add(entities[position]), position, individual});
    }
  };
  add(taxonomy.classes(), false);
  std::vector<std::string_view> node_iris(taxonomy.size());
  for (const auto& [iri, position, individual] : subjects) {
    const NodeId node = taxonomy.nodes()[position];
    if (taxonomy.representative(node) == taxonomy.classes()[position])
      node_iris[node.index()] = iri;
  }
  add(hierarchy.individuals(), true);
  SortByIri(subjects, workers);

  constexpr size_t kSubjectsInChunk = 1024;
  constexpr size_t kPrefetched = 64;
  std::vector<std::string> chunks(2 * static_cast<size_t>(workers.size()));
  // A class and an individual may share their IRI; the first of the two writes for both.
  const auto repeats = [&](size_t at) {
    return at > 0 && at < subjects.size() && subjects[at].iri == subjects[at - 1].iri;
  };
  const auto format = [&](size_t chunk) {
    std::string text = std::move(chunks[chunk % chunks.size()]);
    text.clear();
    Lines lines(hierarchy, iris, node_iris);
    const size_t end = std::min(subjects.size(), (chunk + 1) * kSubjectsInChunk);
    for (size_t at = chunk * kSubjectsInChunk; at < end; ++at) {
      if (at % kPrefetched == 0) lines.Prefetch({&subjects[at], std::min(kPrefetched, end - at)});
      if (!repeats(at)) lines.Write({&subjects[at], repeats(at + 1) ? 2U : 1U}, text);
    }
    chunks[chunk % chunks.size()] = std::move(text);
  };
  workers.Pipeline(subjects.size() / kSubjectsInChunk + 1, chunks.size(), format,
                   [&](size_t chunk) { sink(chunks[chunk % chunks.size()]); });
}

}  // namespace elsat
