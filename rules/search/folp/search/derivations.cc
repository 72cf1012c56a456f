#include "elsat/rules/search/folp/search/derivations.h"

#include <algorithm>
#include <utility>

namespace elsat::folp {

int LocalDerivations::Serves(size_t atom, Purpose purpose) {
  if (purpose.plain()) return grounding_.atoms()[atom].literal;
  int& literal = purposes_[purpose][atom];
  if (literal != 0) return literal;
  literal = grounding_.solver().NewVariable();
  SatSolver& solver = grounding_.solver();
  solver.Add({-literal, Serves(atom, {})});
  // A nogood about a weaker purpose applies to a child as well.
  if (purpose.owed && purpose.bound && grounding_.IsChild(grounding_.atoms()[atom].from)) {
    solver.Add({-literal, Serves(atom, {.bound = purpose.bound})});
    solver.Add({-literal, Serves(atom, {.owed = true})});
  }
  return literal;
}

int LocalDerivations::Before(ConstantAtom atom, ConstantAtom bound) {
  int& literal = order_[{atom, bound}];
  if (literal == 0) literal = grounding_.solver().NewVariable();
  return literal;
}

bool LocalDerivations::IsInner(size_t atom, Purpose purpose) const {
  const Grounding::Atom& said = grounding_.atoms()[atom];
  return grounding_.IsSubject(said.from) &&
         (said.binary() || purpose.plain() || !grounding_.IsConstant(said.from));
}

// The literal under which a derivation may use a true atom of its component.
int LocalDerivations::Permits(size_t atom, Purpose purpose) {
  const Grounding::Atom& said = grounding_.atoms()[atom];
  if (said.binary() || !grounding_.IsConstant(said.from)) return Serves(atom, purpose);
  return purpose.bound ? Before({said.predicate, said.from}, purpose.bound) : said.literal;
}

std::vector<size_t> LocalDerivations::Wanted(Purpose purpose) {
  std::vector<size_t> wanted;
  const auto add = [&](size_t atom, int literal) {
    if (grounding_.IsTrue(literal) && grounding_.IsSubject(grounding_.atoms()[atom].from)) {
      wanted.push_back(atom);
    }
  };
  if (purpose.plain()) {
    for (size_t at = 0; at < grounding_.atoms().size(); ++at)
      add(at, grounding_.atoms()[at].literal);
  } else {
    for (const auto& [atom, literal] : purposes_[purpose]) add(atom, literal);
  }
  return wanted;
}

// A least fixpoint, which leaves in `wanted` what it does not reach.
LocalDerivations::Derived LocalDerivations::Derive(std::vector<size_t>& wanted, Purpose purpose,
                                                   bool with_children) {
  Derived derived;
  const auto derive = [&](size_t head) {
    const auto available = [&](size_t atom) {
      if (!InOneComponent(atom, head)) return true;
      if (IsInner(atom, purpose)) return derived.contains(atom);
      return with_children && grounding_.IsTrue(Permits(atom, purpose));
    };
    const auto usable = [&](const Grounding::Option& option) {
      return grounding_.IsTrue(option.literal) && std::ranges::all_of(option.positive, available);
    };
    for (const size_t at : grounding_.atoms()[head].supports) {
      const Grounding::Support& support = grounding_.support(at);
      if (!grounding_.IsTrue(support.literal)) continue;
      std::vector<const Grounding::Option*> used;
      for (const std::vector<Grounding::Option>& part : support.parts) {
        const auto option = std::ranges::find_if(part, usable);
        if (option == part.end()) break;
        used.push_back(&*option);
      }
      if (used.size() < support.parts.size()) continue;
      derived.emplace(head, std::move(used));
      return true;
    }
    return false;
  };
  while (std::erase_if(wanted, derive) > 0) std::ranges::reverse(wanted);
  return derived;
}

LocalDerivations::Derived LocalDerivations::DeriveWithoutChildren() {
  std::vector<size_t> wanted = Wanted({});
  return Derive(wanted, {}, /*with_children=*/false);
}

std::optional<LocalDerivations::Derived> LocalDerivations::DeriveAll(Purpose purpose) {
  std::vector<size_t> unfounded = Wanted(purpose);
  Derived derived = Derive(unfounded, purpose, /*with_children=*/true);
  if (unfounded.empty()) return derived;
  std::ranges::sort(unfounded);
  std::map<uint32_t, std::vector<size_t>> loops;
  for (const size_t atom : unfounded) {
    loops[ComponentOf(atom)].push_back(atom);
    if (completed_.emplace(purpose, atom).second) AddLoopFormula({atom}, purpose);
  }
  for (const auto& [component, loop] : loops) AddLoopFormula(loop, purpose);
  return std::nullopt;
}

// If one of these atoms serves the purpose, one of them has a support that rests on none of them.
void LocalDerivations::AddLoopFormula(const std::vector<size_t>& loop, Purpose purpose) {
  SatSolver& solver = grounding_.solver();
  const auto in_loop = [&](size_t atom) { return std::ranges::binary_search(loop, atom); };
  const int entered = solver.NewVariable();
  std::vector<int> entries = {-entered};
  for (const size_t head : loop) {
    solver.Add({-Serves(head, purpose), entered});
    for (const size_t at : grounding_.atoms()[head].supports) {
      const Grounding::Support& support = grounding_.Ground(at);
      const int entry = entries.emplace_back(solver.NewVariable());
      solver.Add({-entry, support.literal});
      for (const std::vector<Grounding::Option>& part : support.parts) {
        std::vector<int> some = {-entry};
        for (const Grounding::Option& option : part) {
          if (std::ranges::any_of(option.positive, in_loop)) continue;
          const int taken = some.emplace_back(solver.NewVariable());
          solver.Add({-taken, option.literal});
          for (const size_t atom : option.positive) {
            if (InOneComponent(atom, head)) solver.Add({-taken, Permits(atom, purpose)});
          }
        }
        solver.Add(some);
      }
    }
  }
  solver.Add(entries);
}

}  // namespace elsat::folp
