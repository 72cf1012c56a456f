#include "elsat/rules/search/folp/search/expander.h"

#include <algorithm>
#include <utility>

#include "elsat/base/rows.h"
#include "elsat/rules/search/folp/search/expansion_builder.h"

namespace elsat::folp {

Expander::Expander(const Context& context, Predicate wanted)
    : context_(context),
      of_constants_(true),
      grounding_(context.program, context.dependencies, true, context.cancellation),
      derivations_(grounding_, context.dependencies) {
  const Grounding::Child root = grounding_.AddChild(Grounding::kNobody);
  const auto holds = [&](Element element) {
    return wanted ? LiteralOf({wanted}, element) : Grounding::kTrue;
  };
  std::vector<int> somewhere = {root.exists};
  for (const Element constant : grounding_.subjects()) somewhere.push_back(holds(constant));
  grounding_.solver().Add(somewhere);
  grounding_.solver().Add({-root.exists, holds(root.element)});
  if (wanted) state_.duties = {{wanted}};
}

Expander::Expander(const Context& context, Nogood state, const Guess& guess, Limit limit)
    : context_(context),
      of_constants_(false),
      state_(std::move(state)),
      guess_(&guess),
      limit_(std::move(limit)),
      grounding_(context.program, context.dependencies, false, context.cancellation),
      derivations_(grounding_, context.dependencies) {}

int Expander::LiteralOf(const Duty& duty, Element element) {
  const int literal = derivations_.Serves(grounding_.AtomOf(duty.predicate, element), duty.purpose);
  return duty.holds ? literal : -literal;
}

int Expander::LiteralOf(const Premise& premise) {
  return premise.bound ? -derivations_.Before(premise.atom, premise.bound)
                       : LiteralOf({premise.atom.predicate, premise.holds}, premise.atom.constant);
}

void Expander::AddNogoods() {
  SatSolver& solver = grounding_.solver();
  nogoods_added_.resize(grounding_.children().size());
  for (size_t at = 0; at < nogoods_added_.size(); ++at) {
    const Grounding::Child child = grounding_.children()[at];
    for (size_t& next = nogoods_added_[at]; next < context_.nogoods.size(); ++next) {
      const Nogood& nogood = context_.nogoods[next];
      if (guess_ != nullptr && !guess_->Meets(nogood.premises)) continue;
      std::vector<int> clause = {-child.exists};
      if (nogood.depth != Nogood::kForever) {
        if (!limit_.heeds || !limit_.heeds(next)) continue;
        clause.push_back(-limited_);
      }
      for (const Duty& duty : nogood.duties) clause.push_back(-LiteralOf(duty, child.element));
      for (const Premise& premise : nogood.premises) clause.push_back(-LiteralOf(premise));
      solver.Add(clause);
    }
  }
  for (const auto& [purpose, atoms] : derivations_.purposes()) {
    if (!limit_.all || !purpose.owed) continue;
    for (const auto& [atom, literal] : atoms) {
      if (grounding_.IsChild(grounding_.atoms()[atom].from) && forbidden_.insert(literal).second) {
        solver.Add({-limited_, -literal});
      }
    }
  }
}

std::vector<int> Expander::Assume() {
  AddNogoods();
  if (of_constants_) return {};
  std::vector<int> assumptions;
  for (const Duty& duty : state_.duties)
    assumptions.push_back(LiteralOf(duty, grounding_.subjects()[0]));
  if (limit_.whole_guess) {
    state_.premises.clear();
    for (const Grounding::Atom& atom : grounding_.atoms()) {
      if (!grounding_.IsConstant(atom.from) || atom.literal == -Grounding::kTrue) continue;
      const ConstantAtom said{atom.predicate, atom.from};
      state_.premises.push_back({said, {}, guess_->atoms.contains(said)});
    }
    for (const auto& [pair, literal] : derivations_.order()) {
      const Premise later{pair.first, pair.second};
      if (guess_->Meets(later)) state_.premises.push_back(later);
    }
  }
  for (const Premise& premise : state_.premises) assumptions.push_back(LiteralOf(premise));
  assumptions.push_back(limited_);
  return assumptions;
}

bool Expander::Solve() {
  while (grounding_.Solve([this] { return assumed_ = Assume(); })) {
    if (Derive()) return true;
  }
  return false;
}

// Returns whether the model stands.
bool Expander::Derive() {
  derived_.clear();
  const auto derive = [&](Purpose purpose) {
    std::optional<LocalDerivations::Derived> derived = derivations_.DeriveAll(purpose);
    if (derived) derived_[purpose] = std::move(*derived);
    return derived.has_value();
  };
  if (!derive({}) || (of_constants_ && !RankConstantAtoms())) return false;
  std::set<Purpose> purposes;
  for (const auto& [atom, rank] : own_guess_.ranks) purposes.insert({atom});
  for (const Duty& duty : state_.duties) purposes.insert(duty.purpose);
  purposes.erase(Purpose());
  return std::ranges::all_of(purposes, derive);
}

// Atoms that need no child come first. Each other one is derived with itself as the bound, and they
// are sorted by what the model says of their order. Returns whether that could be done.
bool Expander::RankConstantAtoms() {
  own_guess_ = {};
  const LocalDerivations::Derived early = derivations_.DeriveWithoutChildren();
  std::map<ConstantAtom, std::vector<ConstantAtom>> earlier;
  bool stands = true;
  for (const auto& [atom, options] : derived_[{}]) {
    const Grounding::Atom& said = grounding_.atoms()[atom];
    if (said.binary()) continue;
    const ConstantAtom fact{said.predicate, said.from};
    own_guess_.atoms.insert(fact);
    if (early.contains(atom)) continue;
    earlier[fact];
    const int bounded = derivations_.Serves(atom, {fact});
    if (grounding_.IsTrue(bounded)) continue;
    grounding_.solver().Add({-said.literal, bounded});
    stands = false;
  }
  if (!stands) return false;
  for (const auto& [pair, literal] : derivations_.order()) {
    if (grounding_.IsTrue(literal) && earlier.contains(pair.first) &&
        earlier.contains(pair.second)) {
      earlier[pair.second].push_back(pair.first);
    }
  }
  std::map<ConstantAtom, uint32_t>& ranks = own_guess_.ranks;
  for (const auto& entry : earlier) {
    for (std::vector<ConstantAtom> path = {entry.first}; !path.empty();) {
      const std::vector<ConstantAtom>& before = earlier.at(path.back());
      const auto open =
          std::ranges::find_if(before, [&](ConstantAtom a) { return !ranks.contains(a); });
      if (open == before.end()) {
        ranks.try_emplace(path.back(), ranks.size() + 1);
        path.pop_back();
        continue;
      }
      const size_t again = std::ranges::find(path, *open) - path.begin();
      path.push_back(*open);
      if (again + 1 == path.size()) continue;
      std::vector<int> no_cycle;
      for (size_t at = again; at + 1 < path.size(); ++at) {
        no_cycle.push_back(-derivations_.Before(path[at + 1], path[at]));
      }
      grounding_.solver().Add(no_cycle);
      return false;
    }
  }
  return true;
}

Expansion Expander::Expand() const {
  ExpansionBuilder builder(context_.program, context_.dependencies, grounding_, derivations_);
  if (has_unnamed_root()) builder.AddRoot(grounding_.children()[0].element, state_.duties);
  const auto add = [&](Purpose purpose, Predicate predicate, Element subject) {
    builder.AddPurpose(purpose, derived_.at(purpose), grounding_.FindAtom(predicate, subject));
  };
  for (const auto& [atom, rank] : own_guess_.ranks) add({atom}, atom.predicate, atom.constant);
  for (const Duty& duty : state_.duties) {
    if (!duty.purpose.plain()) add(duty.purpose, duty.predicate, grounding_.subjects()[0]);
  }
  builder.AddPlain(derived_.at({}));
  return std::move(builder).Build();
}

// Drops from the assumptions what the clauses so far do not need, the last ones first.
std::set<int> Expander::NeededAssumptions() {
  SatSolver& solver = grounding_.solver();
  std::vector<int> open = assumed_;
  std::set<int> needed;
  const auto shrink = [&] { std::erase_if(open, [&](int one) { return !solver.IsInCore(one); }); };
  for (shrink(); !open.empty();) {
    const int last = open.back();
    std::erase(open, last);
    std::vector<int> rest(needed.begin(), needed.end());
    rest.insert(rest.end(), open.begin(), open.end());
    solver.Solve(rest) ? void(needed.insert(last)) : shrink();
  }
  return needed;
}

Nogood Expander::Core(uint32_t depth) {
  const std::set<int> needed = NeededAssumptions();
  Nogood core = state_;
  const Element subject = grounding_.subjects()[0];
  std::erase_if(core.duties,
                [&](const Duty& duty) { return !needed.contains(LiteralOf(duty, subject)); });
  std::erase_if(core.premises,
                [&](const Premise& one) { return !needed.contains(LiteralOf(one)); });
  SortUnique(core.premises);
  bool owes = false;
  for (Duty& duty : core.duties) {
    // A bound that keeps nothing back plays no part.
    if (std::ranges::count(core.premises, duty.purpose.bound, &Premise::bound) == 0)
      duty.purpose.bound = {};
    owes |= duty.purpose.owed;
  }
  SortUnique(core.duties);
  core.depth = owes && needed.contains(limited_) ? depth : Nogood::kForever;
  return core;
}

}  // namespace elsat::folp
