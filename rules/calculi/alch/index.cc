#include "elsat/rules/calculi/alch/index.h"

#include <utility>

namespace elsat::alch {

Index::Index(const NormalForm& form, Cancellation cancellation)
    : form_(form), cancellation_(std::move(cancellation)), top_(CoreOf(std::vector<Literal>())) {
  const std::vector<Meaning>& atoms = form.atoms();
  by_body_ = Rows<const Implication*>::Group(atoms.size(), [&](auto put) {
    for (const Implication& implication : form.implications()) {
      for (const AtomId atom : implication.body) put(atom.index(), &implication);
    }
  });
  awaiting_ = Rows<AtomId>::Group(atoms.size(), [&](auto put) {
    for (size_t atom = 0; atom < atoms.size(); ++atom) {
      if (atoms[atom].shape != Meaning::Shape::kAwaited) continue;
      put(atoms[atom].filler.atom.index(), AtomId(atom));
    }
  });
  const std::vector<uint32_t> ranks = Ranks();
  for (uint32_t atom = 0; atom < atoms.size(); ++atom) {
    const Meaning& meaning = atoms[atom];
    disjuncts_.push_back(meaning.shape == Meaning::Shape::kSome
                             ? Disjunct::Link(meaning.role, CoreOf({meaning.filler}))
                             : Disjunct{ranks[atom], atom});
  }
}

// Any order is complete. In this one an atom is below what it implies, as far as cycles allow, so
// that the greatest disjunct of a clause is followed to its end before the next is touched.
// Otherwise all combinations of the disjuncts' consequences would be derived.
std::vector<uint32_t> Index::Ranks() const {
  const size_t count = form_.atoms().size();
  const auto implied = Rows<AtomId>::Group(count, [&](auto put) {
    for (const Implication& implication : form_.implications()) {
      if (implication.body.size() != 1) continue;
      for (const AtomId atom : implication.head) put(implication.body[0].index(), atom);
    }
  });
  std::vector<uint32_t> ranks(count);
  std::vector<bool> seen(count);
  auto next_rank = static_cast<uint32_t>(count);
  std::vector<std::pair<size_t, size_t>> path;  // an atom, and how many of its edges are done
  for (size_t root = 0; root < count; ++root) {
    if (!seen[root]) path.emplace_back(root, 0);
    while (!path.empty()) {
      auto& [atom, done] = path.back();
      seen[atom] = true;
      if (done == implied[atom].size()) {
        ranks[atom] = --next_rank;
        path.pop_back();
      } else if (const size_t next = implied[atom][done++].index(); !seen[next]) {
        path.emplace_back(next, 0);
      }
    }
  }
  return ranks;
}

const Core* Index::CoreOf(std::vector<Literal> literals) const {
  std::erase(literals, Literal{kTop});
  SortUnique(literals);
  const std::lock_guard lock(mutex_);
  const Core*& core = core_of_[literals];
  if (core == nullptr) {
    core = &cores_.emplace_back(Core{std::move(literals), ContextId(cores_.size())});
  }
  return core;
}

const Core* Index::CoreOf(ContextId id) const {
  const std::lock_guard lock(mutex_);
  return &cores_[id.index()];
}

}  // namespace elsat::alch
