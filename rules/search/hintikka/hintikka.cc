#include "elsat/rules/search/hintikka/hintikka.h"

#include <algorithm>
#include <string>
#include <utility>

#include "elsat/automata/looping/axiomatic.h"

namespace elsat::shif {
namespace {

using enum Kind;

constexpr RuleId kSetRule{0};
constexpr RuleId kChildRule{1};
constexpr RuleId kStartRule{2};

Role Forward(Role role) { return std::min(role, Inverse(role)); }

bool Contains(std::span<const Role> roles, Role role) {
  return std::ranges::count(roles, role) > 0;
}

[[noreturn]] void Refuse(size_t limit, const std::string& what) {
  throw Undecided("the explicit automaton would have more than " + std::to_string(limit) + ' ' +
                  what + "; --logic shif decides and explains without building it");
}

void CheckAtoms(size_t count) {
  if (count <= HintikkaAutomaton::kMaxAtoms) return;
  Refuse(HintikkaAutomaton::kMaxAtoms, "class names, restrictions and transitive roles");
}

}  // namespace

HintikkaAutomaton::HintikkaAutomaton(const Ontology& ontology, std::span<const AxiomId> axioms,
                                     Inclusion goal, const Cancellation& cancellation)
    : AxiomReader(ontology),
      roles_(ontology, {}, RoleHierarchy::With::kInverses),
      translator_(terms_, concepts_, roles_, roles_) {
  const Concept sub = translator_.Translate(goal.sub);
  const Concept root = concepts_.And({sub, Not(translator_.Translate(goal.super))});
  FindAtoms(root);
  for (const AxiomId axiom : axioms) {
    const Demand& demand = demands_[axiom];
    // All later kinds are about data or individuals.
    if (terms_.kind(ontology.term(axiom)) <= kTransitiveObjectProperty) Read(axiom);
    FindAtoms(demand.everywhere);
    if (demand.roles.size() == 1) marked_.push_back(demand.roles[0]);
  }
  marked_ = Reach(marked_);
  for (Role& role : marked_) role = Forward(role);
  SortUnique(marked_);
  CheckAtoms(atoms_.size() + marked_.size());
  // A concept comes after its operands.
  for (auto& [c, truth] : truth_) {
    const size_t bit = std::ranges::find(atoms_, c) - atoms_.begin();
    for (Set set = 0; set < Set{1} << atoms_.size(); ++set) {
      const auto holds = [&](Concept operand) { return Holds(operand, set); };
      truth.push_back(bit < atoms_.size() ? (set >> bit & 1) != 0
                                          : std::ranges::all_of(concepts_[c].operands, holds));
    }
  }
  const auto allows_transition = [&](AxiomId axiom, TransitionId transition) {
    return Allows(demands_[axiom], steps_[transition.index()]);
  };
  const auto allows_initial = [&](AxiomId axiom, StateId state) {
    return Allows(demands_[axiom], {states_[state.index()].first});
  };
  weighted_ = InduceWeighted(Build(root, cancellation), {axioms, allows_transition, allows_initial},
                             kStartRule);
}

void HintikkaAutomaton::Require(Concept sub, Concept super) {
  Concept& everywhere = demands_[axiom()].everywhere;
  everywhere = concepts_.And({everywhere, concepts_.Or({Not(sub), super})});
}

void HintikkaAutomaton::Include(TermId sub, TermId super) {
  const Concept below = translator_.Translate(sub);
  Require(below, translator_.Translate(super));
}

void HintikkaAutomaton::Separate(Members members) {
  Concept earlier = kBottom;
  for (const Concept member : translator_.Translate(members)) {
    Require(member, Not(earlier));
    earlier = concepts_.Or({earlier, member});
  }
}

void HintikkaAutomaton::Cover(TermId whole, Members parts) {
  const Concept covered = translator_.Translate(whole);
  Require(covered, concepts_.Or(translator_.Translate(parts)));
}

void HintikkaAutomaton::Domain(TermId property, TermId domain) {
  const Concept related = concepts_.Some(roles_.Of(property), kTop);
  Require(related, translator_.Translate(domain));
}

void HintikkaAutomaton::Range(TermId property, TermId range) {
  const Role role = roles_.Of(property);
  Require(kTop, concepts_.All(role, translator_.Translate(range)));
}

// No axiom says this without the converse.
void HintikkaAutomaton::IncludeInInverse(TermId sub, TermId super) {
  demands_[axiom()].roles = {roles_.Of(sub), roles_.Of(super)};
}

void HintikkaAutomaton::Compose(Members steps, TermId super) {
  if (IsTransitivity(steps, super)) demands_[axiom()].roles = {roles_.Of(super)};
}

void HintikkaAutomaton::FindAtoms(Concept c) {
  c = std::min(c, Not(c));
  if (!truth_.try_emplace(c).second) return;
  if (c != kTop && concepts_.form(c) != Form::kAnd) atoms_.push_back(c);
  CheckAtoms(atoms_.size());
  for (const Concept operand : concepts_[c].operands) FindAtoms(operand);
}

// With the roles that some set of inverse axioms makes equal to them.
std::vector<Role> HintikkaAutomaton::Reach(std::vector<Role> roles) const {
  for (size_t next = 0; next < roles.size(); ++next) {
    for (const auto& [axiom, demand] : demands_) {
      for (size_t side = 0; demand.roles.size() == 2 && side < 2; ++side) {
        if (Forward(demand.roles[side]) != Forward(roles[next])) continue;
        const Role other = demand.roles[1 - side];
        const Role equal = demand.roles[side] == roles[next] ? Inverse(other) : other;
        if (!Contains(roles, equal)) roles.push_back(equal);
      }
    }
  }
  return roles;
}

bool HintikkaAutomaton::Holds(Concept c, Set set) const {
  return truth_.at(std::min(c, Not(c)))[set % (Set{1} << atoms_.size())] != IsNegated(c);
}

bool HintikkaAutomaton::IsMarked(Role role, Set set) const {
  const size_t at = std::ranges::find(marked_, Forward(role)) - marked_.begin();
  return (set >> (atoms_.size() + at) & 1) != 0;
}

// Whether the universal restrictions of `from` allow an edge by the role. For a transitive one they
// go along themselves, unchanged in either direction.
bool HintikkaAutomaton::Fits(Set from, Role role, Set to) const {
  for (size_t bit = 0; bit < atoms_.size(); ++bit) {
    const Node& atom = concepts_[atoms_[bit]];
    if ((from >> bit & 1) != 0 || atom.form != Form::kSome || atom.role != role) continue;
    if (Holds(atom.filler(), to) || ((to >> bit & 1) != 0 && IsMarked(role, from))) return false;
  }
  return true;
}

bool HintikkaAutomaton::Allows(const Demand& demand, Step step) const {
  const std::vector<Role>& roles = demand.roles;
  if (step.edge == 0) {
    if (roles.empty()) return Holds(demand.everywhere, step.set);
    return IsMarked(roles[0], step.set) == (roles.size() == 1 || IsMarked(roles[1], step.set));
  }
  const auto has = [&](Role role) { return Contains(edges_[step.edge], role); };
  return roles.size() < 2 ||
         (has(roles[0]) == has(Inverse(roles[1])) && has(roles[1]) == has(Inverse(roles[0])));
}

TreeAutomaton HintikkaAutomaton::Build(Concept root, const Cancellation& cancellation) {
  std::map<Concept, std::vector<uint32_t>> edges_of;
  for (const Concept atom : atoms_) {
    if (concepts_.form(atom) != Form::kSome) continue;
    const std::vector<Role> equal = Reach({concepts_[atom].role});
    if (equal.size() > kMaxAtoms) Refuse(kMaxAtoms, "roles on one edge");
    for (Set chosen = 1; chosen < Set{1} << equal.size(); chosen += 2) {
      edges_of[atom].push_back(static_cast<uint32_t>(edges_.size()));
      edges_.emplace_back();
      for (size_t at = 0; at < equal.size(); ++at) {
        if ((chosen >> at & 1) != 0) edges_.back().push_back(equal[at]);
      }
    }
  }
  TreeAutomaton::Builder builder;
  const auto add_state = [&](Set set, Concept restriction) {
    states_.emplace_back(set, restriction);
    return builder.AddState();
  };
  const Set types = Set{1} << atoms_.size();
  const Set sets = types << marked_.size();
  for (Set set = 0; set < sets; ++set) add_state(set, kTop);
  for (Set set = 0; set < sets; ++set) {
    cancellation.ThrowIfCancelled();
    if (Holds(root, set)) builder.AddInitial(StateId(set));
    std::vector<StateId> restrictions;
    for (const auto& [some, edges] : edges_of) {
      if (!Holds(some, set)) continue;
      restrictions.push_back(add_state(set, some));
      for (Set child = set / types * types; child / types == set / types; ++child) {
        if (!Holds(concepts_[some].filler(), child)) continue;
        const auto fits = [&](Role r) {
          return Fits(set, r, child) && Fits(child, Inverse(r), set);
        };
        for (const uint32_t edge : edges) {
          if (!std::ranges::all_of(edges_[edge], fits)) continue;
          builder.AddTransition(restrictions.back(), std::array{StateId(child)}, {}, kChildRule);
          steps_.push_back({set, edge});
        }
        if (steps_.size() > kMaxTransitions) Refuse(kMaxTransitions, "transitions");
      }
    }
    builder.AddTransition(StateId(set), restrictions, {}, kSetRule);
    steps_.push_back({set});
  }
  return builder.Build();
}

std::string HintikkaAutomaton::Spell(Concept c, const Names& names) {
  const Node& node = concepts_[c];
  const bool negated = IsNegated(c);
  const auto operand = [&](Concept part) { return Spell(negated ? Not(part) : part, names); };
  if (node.form == Form::kConstant) return negated ? "⊥" : "⊤";
  if (node.form == Form::kAnd) {
    std::string text;
    for (const Concept part : node.operands) {
      text += (text.empty() ? "(" : negated ? " ⊔ " : " ⊓ ") + operand(part);
    }
    return text + ')';
  }
  if (node.form == Form::kMark) return negated ? "few" : "many";
  if (!node.role) return (negated ? "¬" : "") + names.Render(TermId(node.number));
  const std::string role =
      names.Render(roles_.PropertyOf(node.role)) + (node.role == Forward(node.role) ? "" : "⁻");
  if (node.form == Form::kMany) return (negated ? "≤1 " : "≥2 ") + role;
  return (negated ? "∀" : "∃") + role + '.' + operand(node.filler());
}

LabelledAutomaton HintikkaAutomaton::Label(const Names& names) {
  LabelledAutomaton labelled{weighted_, {}, {"Hintikka set", "child", "start"}};
  for (const auto& [set, restriction] : states_) {
    std::string text;
    const auto add = [&](const std::string& member) {
      text += (text.empty() ? "" : ", ") + member;
    };
    for (const Concept atom : atoms_) add(Spell(Holds(atom, set) ? atom : Not(atom), names));
    for (const Role role : marked_) {
      if (IsMarked(role, set)) add("transitive " + names.Render(roles_.PropertyOf(role)));
    }
    labelled.states.push_back((restriction == kTop ? "" : Spell(restriction, names) + " of ") +
                              '{' + text + '}');
  }
  labelled.states.emplace_back("start");
  return labelled;
}

}  // namespace elsat::shif
