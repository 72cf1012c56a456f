#include "elsat/rules/search/shif/knowledge/roles.h"

#include <utility>

#include "elsat/base/reachable.h"

namespace elsat::shif {

bool IsTransitivityChain(const Terms& terms, TermId axiom) {
  if (terms.kind(axiom) != Kind::kSubObjectPropertyOf) return false;
  const TermId sub = terms.operand(axiom, 0);
  const TermId super = terms.operand(axiom, 1);
  return terms.kind(sub) == Kind::kObjectPropertyChain &&
         std::ranges::equal(terms.operands(sub), std::array{super, super});
}

Roles::Roles(const Ontology& ontology, std::span<const AxiomId> axioms,
             const Cancellation& cancellation)
    : terms_(ontology.terms()) {
  for (const AxiomId axiom : axioms) Read(ontology.term(axiom));
  Close(cancellation);
}

Role Roles::Of(TermId expression) {
  if (terms_.kind(expression) == Kind::kObjectInverseOf) {
    return Inverse(Of(terms_.operand(expression, 0)));
  }
  const Role next{static_cast<uint32_t>(roles_.size())};
  const auto [entry, fresh] = by_property_.try_emplace(expression, next);
  if (fresh) {
    roles_.push_back({expression, {next}});
    roles_.push_back({expression, {Inverse(next)}});
  }
  return entry->second;
}

bool Roles::IsSimple(TermId expression) const {
  if (terms_.kind(expression) == Kind::kObjectInverseOf) {
    return IsSimple(terms_.operand(expression, 0));
  }
  const auto found = by_property_.find(expression);
  return found == by_property_.end() || at(found->second).simple;
}

void Roles::Read(TermId axiom) {
  const std::span<const TermId> operands = terms_.operands(axiom);
  const auto role = [&](size_t position) { return Of(operands[position % operands.size()]); };
  const Kind kind = terms_.kind(axiom);
  if (kind == Kind::kTransitiveObjectProperty || IsTransitivityChain(terms_, axiom)) {
    const Role transitive = Of(operands.back());
    roles_[IndexOf(transitive)].transitive = roles_[IndexOf(Inverse(transitive))].transitive = true;
  } else if (kind == Kind::kSubObjectPropertyOf) {
    if (terms_.kind(operands[0]) != Kind::kObjectPropertyChain) Include(role(0), role(1));
  } else if (kind == Kind::kEquivalentObjectProperties) {
    for (size_t i = 0; i < operands.size(); ++i) Include(role(i), role(i + 1));
  } else if (kind == Kind::kInverseObjectProperties || kind == Kind::kSymmetricObjectProperty) {
    Include(role(0), Inverse(role(1)));
    Include(role(1), Inverse(role(0)));
  }
}

void Roles::Include(Role sub, Role super) {
  roles_[IndexOf(sub)].told_supers.push_back(super);
  roles_[IndexOf(Inverse(sub))].told_supers.push_back(Inverse(super));
}

void Roles::Close(const Cancellation& cancellation) {
  for (uint32_t start = 0; start < roles_.size(); ++start) {
    cancellation.ThrowIfCancelled();
    std::vector<Role> reached =
        Reachable<Role>({Role{start}}, [&](Role sub) { return std::span(at(sub).told_supers); });
    std::ranges::sort(reached);
    Entry& entry = roles_[start];
    for (const Role super : reached) {
      if (at(super).transitive) entry.transitive_supers.push_back(super);
      if (entry.transitive) roles_[IndexOf(super)].simple = false;
    }
    entry.supers = std::move(reached);
  }
}

}  // namespace elsat::shif
