#include "elsat/rules/calculi/el/index/named_concepts.h"

#include <algorithm>

namespace elsat::el {

NamedConcepts::NamedConcepts(const LogicInput& input, const Index& index, Expressions& expressions)
    : terms_(input.ontology.terms()),
      signature_(input.signature),
      concepts_(index.concepts),
      expressions_(expressions) {
  for (const TermId named : signature_.classes) class_roots_.push_back(expressions.Asserted(named));
  for (const TermId named : signature_.individuals) {
    individual_roots_.push_back(expressions.Awaited(named));
  }
}

std::vector<ConceptId> NamedConcepts::Renumber(const LogicEdit& edit) {
  individual_roots_.resize(edit.kept_individuals);
  for (const TermId named : std::span(signature_.individuals).subspan(edit.kept_individuals)) {
    individual_roots_.push_back(expressions_.Awaited(named));
  }
  const std::span<const TermId> moved = std::span(signature_.classes).subspan(edit.kept_classes);
  if (moved.empty() && edit.kept_classes == class_roots_.size()) return {};
  if (classes_.empty()) {
    for (size_t at = 0; at < class_roots_.size(); ++at) classes_.emplace_back(at);
  }
  std::vector<TermId> before;
  for (const ConceptId root : std::span(class_roots_).subspan(edit.kept_classes)) {
    classes_[expressions_.Awaited(before.emplace_back(TermOf(root))).index()] = ClassId();
  }
  class_roots_.resize(edit.kept_classes);
  std::vector<ConceptId> fresh;
  auto old = before.begin();
  for (const TermId named : moved) {
    const ConceptId awaited = expressions_.Awaited(named);
    if (awaited.index() >= classes_.size()) classes_.resize(awaited.index() + 1);
    classes_[awaited.index()] = ClassId(class_roots_.size());
    class_roots_.push_back(expressions_.Asserted(named));
    while (old != before.end() && *old < named) ++old;
    if (old == before.end() || *old != named) fresh.push_back(class_roots_.back());
  }
  return fresh;
}

TermId NamedConcepts::TermOf(ConceptId id) const {
  const Meaning& meaning = concepts_.meaning(id);
  return meaning.shape == Meaning::Shape::kTerm ? TermId(meaning.first) : TermId();
}

bool NamedConcepts::IsClass(ConceptId subsumer) const {
  const TermId term = TermOf(subsumer);
  return term && terms_.kind(term) == Kind::kClass;
}

// A branch in these loops would be a coin toss.
void NamedConcepts::ClassesAmong(std::span<const ConceptId> subsumers,
                                 std::vector<ClassId>& out) const {
  out.resize(subsumers.size());
  size_t count = 0;
  if (classes_.empty()) {
    const size_t classes = class_roots_.size();
    for (const ConceptId subsumer : subsumers) {
      out[count] = ClassId(subsumer.index());
      count += subsumer.index() < classes ? 1 : 0;
    }
  } else {
    for (const ConceptId subsumer : subsumers) {
      out[count] = subsumer.index() < classes_.size() ? classes_[subsumer.index()] : ClassId();
      count += out[count] ? 1 : 0;
    }
  }
  out.resize(count);
}

}  // namespace elsat::el
