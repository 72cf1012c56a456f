// The hierarchy in its canonical form.

#include <algorithm>
#include <deque>
#include <map>
#include <string>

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
  Lines(const Hierarchy& hierarchy, const SafeIris& iris)
      : hierarchy_(hierarchy), iris_(iris), terms_(hierarchy.ontology().terms()) {}

  // Appends the lines of all the subjects that have one IRI.
  void Write(std::span<const Opener> subjects, std::string& out) {
    ends_.clear();
    literals_.clear();
    for (const Opener& subject : subjects)
      subject.individual ? AddIndividual(subject) : AddClass(subject);
    std::ranges::sort(ends_);
    for (const auto& [predicate, object] : ends_) {
      out.append(subjects[0].iri).append(1, '\t').append(predicate).append(1, '\t');
      out.append(object).append(1, '\n');
    }
  }

 private:
  void AddNodes(std::string_view predicate) {
    for (const NodeId node : nodes_) {
      ends_.emplace_back(predicate, iris_.Spell(hierarchy_.taxonomy().representative(node)));
    }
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
  const Terms& terms_;
  std::vector<NodeId> nodes_;
  std::deque<std::string> literals_;
  std::vector<std::pair<std::string_view, std::string_view>> ends_;
};

}  // namespace

void WriteTsv(const Hierarchy& hierarchy, const Workers& workers, TextSink sink) {
  SafeIris iris(hierarchy.ontology().terms());
  for (const Relation& relation : hierarchy.relations()) iris.Add(relation.property);
  std::vector<Opener> subjects;
  const auto add = [&](std::span<const TermId> entities, bool individual) {
    for (uint32_t position = 0; position < entities.size(); ++position) {
      subjects.push_back({iris.Add(entities[position]), position, individual});
    }
  };
  add(hierarchy.taxonomy().classes(), false);
  add(hierarchy.individuals(), true);
  SortByIri(subjects, workers);

  constexpr size_t kSubjectsInChunk = 1024;
  std::vector<std::string> chunks(2 * static_cast<size_t>(workers.size()));
  // A class and an individual may share their IRI; the first of the two writes for both.
  const auto repeats = [&](size_t at) {
    return at > 0 && at < subjects.size() && subjects[at].iri == subjects[at - 1].iri;
  };
  const auto format = [&](size_t chunk) {
    std::string text = std::move(chunks[chunk % chunks.size()]);
    text.clear();
    Lines lines(hierarchy, iris);
    const size_t end = std::min(subjects.size(), (chunk + 1) * kSubjectsInChunk);
    for (size_t at = chunk * kSubjectsInChunk; at < end; ++at) {
      if (!repeats(at)) lines.Write({&subjects[at], repeats(at + 1) ? 2U : 1U}, text);
    }
    chunks[chunk % chunks.size()] = std::move(text);
  };
  workers.Pipeline(subjects.size() / kSubjectsInChunk + 1, chunks.size(), format,
                   [&](size_t chunk) { sink(chunks[chunk % chunks.size()]); });
}

}  // namespace elsat
