#include "elsat/reasoner/edits.h"

#include <algorithm>
#include <span>
#include <utility>

#include "elsat/base/rows.h"

namespace elsat {
namespace {

// All three are ascending. It moves each part of the list once for the gone and once for the new,
// and returns how many of the first items stay where they are.
template <typename Item>
size_t Splice(std::vector<Item>& list, const std::vector<Item>& gone,
              const std::vector<Item>& come) {
  auto kept = gone.empty() ? list.end() : std::ranges::lower_bound(list, gone[0]);
  size_t steady = kept - list.begin();
  auto from = kept;
  for (size_t at = 0; at < gone.size(); ++at) {
    const auto to =
        at + 1 < gone.size() ? std::lower_bound(from, list.end(), gone[at + 1]) : list.end();
    kept = std::move(from + 1, to, kept);
    from = to;
  }
  const size_t count = kept - list.begin();
  list.resize(count + come.size());
  auto end = list.begin() + static_cast<ptrdiff_t>(count);
  auto free = list.end();
  for (size_t at = come.size(); at-- > 0;) {
    const auto later = std::lower_bound(list.begin(), end, come[at]);
    free = std::move_backward(later, std::exchange(end, later), free);
    *--free = come[at];
    steady = std::min<size_t>(steady, free - list.begin());
  }
  return steady;
}

}  // namespace

Edits::Edits(const Ontology& ontology) : ontology_(ontology), uses_(ontology.terms().size()) {
  const Terms& terms = ontology.terms();
  for (TermId built_in = kThing; built_in <= kBottomObjectProperty;
       built_in = TermId(built_in.index() + 1)) {
    uses_[built_in.index()] = 1;
  }
  for (size_t index = terms.size(); index-- > 0;) {
    const TermId term(index);
    const Kind kind = terms.kind(term);
    if ((IsLogicalAxiom(kind) || kind == Kind::kDeclaration) && ontology.FindAxiom(term)) {
      uses_[index] = 1;
    }
    if (uses_[index] == 0) continue;
    for (const TermId operand : terms.operands(term)) ++uses_[operand.index()];
  }
}

void Edits::Note(TermId axiom, bool adds) {
  uses_.resize(ontology_.terms().size());
  const AxiomId known = ontology_.FindAxiom(axiom);
  if (IsLogicalAxiom(ontology_.terms().kind(axiom))) pending_[axiom] = {known, adds};
  if (!adds || !known) Count(axiom, adds);
  // Edits without a question between them must not pile up.
  if (entities_.size() > 2 * uses_.size()) SortUnique(entities_);
}

// The recursion is as deep as expressions are nested, which the readers limit.
void Edits::Count(TermId term, bool more) {
  uint32_t& uses = uses_[term.index()];
  if ((more ? uses++ : --uses) != 0) return;
  if (IsEntity(ontology_.terms().kind(term))) entities_.push_back(term);
  for (const TermId operand : ontology_.terms().operands(term)) Count(operand, more);
}

size_t Edits::Update(std::vector<TermId>& names, Kind kind) const {
  std::vector<TermId> gone;
  std::vector<TermId> come;
  for (const TermId entity : entities_) {
    if (ontology_.terms().kind(entity) != kind || entity <= kBottomObjectProperty) continue;
    const bool used = uses_[entity.index()] != 0;
    if (used != std::ranges::binary_search(names, entity)) (used ? come : gone).push_back(entity);
  }
  return Splice(names, gone, come);
}

LogicEdit Edits::Apply(Signature& signature, std::vector<AxiomId>& axioms) {
  LogicEdit edit;
  SortUnique(entities_);
  edit.kept_classes = Update(signature.classes, Kind::kClass);
  edit.kept_individuals = Update(signature.individuals, Kind::kNamedIndividual);
  Update(signature.object_properties, Kind::kObjectProperty);
  entities_.clear();

  for (const auto& [term, pending] : std::exchange(pending_, {})) {
    const AxiomId axiom = pending.wanted ? ontology_.FindAxiom(term) : pending.axiom;
    if (!axiom || pending.wanted == std::ranges::binary_search(axioms, axiom)) continue;
    pending.wanted ? edit.added.push_back(axiom) : edit.removed.push_back({axiom, term});
  }
  std::ranges::sort(edit.added);
  std::ranges::sort(edit.removed, {}, &LogicEdit::Removed::axiom);
  std::vector<AxiomId> gone;
  for (const LogicEdit::Removed& removed : edit.removed) gone.push_back(removed.axiom);
  Splice(axioms, gone, edit.added);
  edit.axioms = axioms;
  return edit;
}

}  // namespace elsat
