#include "elsat/rules/knowledge/knowledge.h"

#include <algorithm>
#include <bit>
#include <iterator>
#include <utility>

#include "elsat/base/rows.h"
#include "elsat/ontology/parts.h"

namespace elsat::sroiq {
namespace {

// A chain can be regular by an equivalence of roles, and so irregular where half of that is left.
std::vector<AxiomId> UnusedChains(const RoleHierarchy& part, const RoleHierarchy& whole) {
  std::vector<AxiomId> chains = IrregularChains(whole);
  std::ranges::copy(IrregularChains(part), std::back_inserter(chains));
  SortUnique(chains);
  return chains;
}

}  // namespace

Knowledge::Knowledge(const KnowledgeSource& source, const Cancellation& cancellation)
    : AxiomReader(source.ontology),
      whole_(source.whole),
      full_(source.fragment == Fragment::kSroiq),
      roles_(source.ontology, source.axioms, RolesOf(source.fragment), cancellation),
      paths_(roles_, UnusedChains(roles_, whole_)),
      values_(source.ontology, source.axioms, concepts_),
      rules_(concepts_, roles_, paths_, full_ ? &values_ : nullptr),
      translator_(terms_, concepts_, roles_, whole_, full_ ? &rules_ : nullptr) {
  if (source.unfold) translator_.Unfold(source.ontology, source.axioms);
  rules_.Include(HasNeighbour(kBottomObjectProperty), kBottom);
  if (full_) rules_.Include(HasNeighbour(kBottomDataProperty), kBottom);
  for (const AxiomId axiom : source.axioms) {
    cancellation.ThrowIfCancelled();
    if (full_ || !IsAboutData(terms_.kind(ontology_.term(axiom)))) Read(axiom);
  }
  SortUnique(key_roles_);
  Introduce();
}

Concept Knowledge::Translate(TermId expression) {
  const Concept c = translator_.Translate(expression);
  Introduce();
  return c;
}

void Knowledge::Bind(TermId variable, Concept value, TermId expression) {
  values_.Bind(variable, value);
  for (const TermId part : PartsOf(terms_, expression)) {
    if (std::ranges::count(PartsOf(terms_, part), variable) > 0) translator_.Forget(part);
  }
}

// Says of the new individuals that they exist, and lets keys see who is related to them.
void Knowledge::Introduce() {
  for (; introduced_ < translator_.individuals().size(); ++introduced_) {
    const Neighbour individual = translator_.individuals()[introduced_];
    const Concept nominal = concepts_.Nominal(individual);
    facts_.push_back({concepts_.There(individual, nominal)});
    if (terms_.kind(TermId(individual)) != Kind::kNamedIndividual) continue;
    for (const Role role : key_roles_) {
      const Concept mark = concepts_.NewMark();
      key_values_[mark] = {role, individual};
      rules_.Include(nominal, Not(rules_.Some(Inverse(role), Not(mark))));
    }
  }
}

const std::pair<Role, Neighbour>* Knowledge::KeyValueOf(Concept mark) const {
  const auto found = key_values_.find(mark);
  return found != key_values_.end() ? &found->second : nullptr;
}

void Knowledge::Assert(TermId individual, Concept c) {
  translator_.Translate(individual);
  for (const Concept conjunct : concepts_.Conjuncts(c)) {
    facts_.push_back({concepts_.There(individual.index(), conjunct), axiom()});
  }
}

void Knowledge::Include(TermId sub, TermId super) {
  const Concept below = translator_.Translate(sub);
  const Concept above = translator_.Translate(super);
  Fits(terms_.kind(sub), Sort::kIndividual) ? Assert(sub, above)
                                            : rules_.Include(below, above, axiom());
}

void Knowledge::Equate(Members members) {
  if (terms_.kind(members[0]) != Kind::kDatatype) AxiomReader::Equate(members);
}

// Many members are kept apart by numbering them in binary, which takes no rule for each pair.
void Knowledge::Separate(Members separated) {
  const std::vector<Concept> members = translator_.Translate(separated);
  constexpr size_t kMaxPairwise = 16;
  const bool individuals = Fits(terms_.kind(separated[0]), Sort::kIndividual);
  if (members.size() <= (individuals ? kMaxPairwise : 4 * kMaxPairwise)) {
    for (size_t i = 0; i < members.size(); ++i) {
      for (size_t j = 0; j < i; ++j) {
        if (individuals) {
          facts_.push_back(
              {concepts_.Same(separated[i].index(), separated[j].index(), false), axiom()});
        }
        rules_.Include(concepts_.And({members[j], members[i]}), kBottom, axiom());
      }
    }
    return;
  }
  std::vector<Concept> bits(std::bit_width(members.size() - 1));
  for (Concept& bit : bits) bit = concepts_.NewMark();
  for (size_t i = 0; i < members.size(); ++i) {
    std::vector<Concept> digits = bits;
    for (size_t bit = 0; bit < bits.size(); ++bit) {
      if ((i >> bit & 1) == 0) digits[bit] = Not(digits[bit]);
    }
    rules_.Include(members[i], concepts_.And(digits), axiom());
  }
}

void Knowledge::Cover(TermId whole, Members parts) {
  const Concept covered = translator_.Translate(whole);
  rules_.Include(covered, concepts_.Or(translator_.Translate(parts)), axiom());
}

Concept Knowledge::HasNeighbour(TermId property) {
  const Role role = roles_.Of(property);
  return IsData(property) ? rules_.HasValues(1, role, kTop) : rules_.Some(role, kTop);
}

void Knowledge::Domain(TermId property, TermId domain) {
  const Concept super = translator_.Translate(domain);
  rules_.Include(HasNeighbour(property), super, axiom());
}

void Knowledge::Range(TermId property, TermId range) {
  const Role role = roles_.Of(property);
  if (!IsData(property)) {
    const Concept super = translator_.Translate(range);
    rules_.Include(rules_.Some(Inverse(role), kTop), super, axiom());
  } else if (const std::optional<Concept> values = values_.Of(range)) {
    const Concept outside = rules_.HasValues(1, role, Not(*values));
    rules_.Include(HasNeighbour(property), Not(outside), axiom());
  }
}

void Knowledge::Relate(TermId property, TermId subject, TermId object, bool holds) {
  const Role role = roles_.Of(property);
  if (IsData(property)) {
    const std::optional<Concept> value = values_.Of(object);
    const Concept related = rules_.HasValues(1, role, value.value_or(kTop));
    return Assert(subject, holds ? related : value ? Not(related) : kTop);
  }
  const Concept nominal = translator_.Translate(object);
  Assert(subject,
         holds ? concepts_.Link(object.index(), role) : Not(translator_.Some(role, nominal)));
}

void Knowledge::Disjoin(Role a, Role b) {
  for (const auto& [one, other] : {std::pair(a, b), {b, a}}) {
    disjoint_[one].push_back(other);
    disjoint_[Inverse(one)].push_back(Inverse(other));
  }
}

bool Knowledge::IsSeparated(Role role) const {
  const auto is_listed = [&](Role super) { return disjoint_.contains(super); };
  return !disjoint_.empty() && std::ranges::any_of(roles_.Supers(role), is_listed);
}

bool Knowledge::AreDisjoint(Role a, Role b) const {
  return std::ranges::any_of(roles_.Supers(a), [&](Role super) {
    const auto others = disjoint_.find(super);
    return others != disjoint_.end() && std::ranges::any_of(others->second, [&](Role other) {
             return roles_.Implies(b, other);
           });
  });
}

void Knowledge::SeparateProperties(Members members) {
  std::vector<Role> roles;
  for (const TermId member : members) {
    if (!full_ || !IsCountable(whole_, member) || member == kTopDataProperty) continue;
    const Role role = roles_.Of(member);
    for (const Role earlier : roles) Disjoin(earlier, role);
    roles.push_back(role);
  }
}

void Knowledge::Asymmetric(TermId property) {
  if (!full_ || !IsCountable(whole_, property)) return;
  const Role role = roles_.Of(property);
  Disjoin(role, Inverse(role));
}

void Knowledge::Functional(TermId property, bool inverse) {
  if (!IsCountable(whole_, property)) return;
  const Role role = inverse ? Inverse(roles_.Of(property)) : roles_.Of(property);
  const bool data = IsData(property);
  const Concept two = data ? rules_.HasValues(2, role, kTop) : concepts_.AtLeast(2, role, kTop);
  rules_.Include(data ? HasNeighbour(property) : concepts_.Some(role, kTop), Not(two), axiom());
}

void Knowledge::Reflexive(TermId property, bool holds) {
  if (!full_) return;
  const Role role = roles_.Of(property);
  const Concept loop = roles_.IsUniversal(role) ? kTop : concepts_.Link(kSelf, role);
  if (holds) {
    rules_.Include(kTop, loop, axiom());
  } else if (IsCountable(whole_, property)) {
    rules_.Include(loop, kBottom, axiom());
  }
}

void Knowledge::Key(TermId keyed, Members object_properties, Members data_properties) {
  if (!full_) return;
  KeyRule key{concepts_.NewMark()};
  rules_.Include(translator_.Translate(keyed), key.mark, axiom());
  for (const TermId property : object_properties) {
    key_roles_.push_back(key.roles.emplace_back(roles_.Of(property)));
  }
  for (const TermId property : data_properties) {
    if (HasNeighbour(property) != kTop) key.roles.push_back(roles_.Of(property));
  }
  keys_.push_back(std::move(key));
}

}  // namespace elsat::sroiq
