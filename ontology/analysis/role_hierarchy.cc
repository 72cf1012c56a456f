#include "elsat/ontology/analysis/role_hierarchy.h"

#include "elsat/base/reachable.h"
#include "elsat/ontology/analysis/axiom_reader.h"

namespace elsat {

class RoleHierarchy::Reader final : public AxiomReader {
 public:
  Reader(const Ontology& ontology, RoleHierarchy& roles)
      : AxiomReader(ontology), roles_(roles), inverses_(roles.with_ != With::kChains) {}

 private:
  void IncludeProperty(TermId sub, TermId super) override {
    const RoleId role = roles_.Of(sub);
    AddInclusion(role, roles_.Of(super));
  }

  void IncludeInInverse(TermId sub, TermId super) override {
    if (!inverses_) return;
    const RoleId role = roles_.Of(sub);
    AddInclusion(role, Inverse(roles_.Of(super)));
  }

  void Compose(Members steps, TermId super) override {
    if (roles_.with_ == With::kBoth || (inverses_ && IsTransitivity(steps, super))) {
      AddWords(steps, super);
    }
    if (inverses_ && !IsTransitivity(steps, super)) return;
    RoleId left = roles_.Of(steps[0]);
    for (size_t at = 1; at < steps.size(); ++at) {
      const bool last = at + 1 == steps.size();
      const RoleId right = roles_.Of(steps[at]);
      const RoleId result = last ? roles_.Of(super) : roles_.AddRole(TermId());
      AddChain({left, right, result, last ? axiom() : AxiomId()});
      left = result;
    }
    if (inverses_) AddChain({Inverse(left), Inverse(left), Inverse(left), axiom()});
  }

  void AddInclusion(RoleId sub, RoleId super) {
    const auto add = [&](RoleId below, RoleId above) {
      roles_.at(below).told_supers.push_back({above, axiom()});
      roles_.at(above).told_subs.push_back({below, axiom()});
    };
    add(sub, super);
    if (inverses_) add(Inverse(sub), Inverse(super));
  }

  void AddWords(Members steps, TermId super) {
    Word word{{}, roles_.Of(super), axiom()};
    for (const TermId step : steps) word.steps.push_back(roles_.Of(step));
    for (int side = 0; side < 2; ++side) {
      roles_.at(word.result).words_into.push_back(roles_.words_.size());
      roles_.words_.push_back(word);
      std::ranges::reverse(word.steps);
      std::ranges::transform(word.steps, word.steps.begin(), Inverse);
      word.result = Inverse(word.result);
    }
  }

  void AddChain(Chain chain) {
    Role& result = roles_.at(chain.result);
    result.transitive |= chain.left == chain.result && chain.right == chain.result;
    result.chains_into.push_back(roles_.chains_.size());
    roles_.chains_.push_back(chain);
  }

  RoleHierarchy& roles_;
  const bool inverses_;
};

RoleHierarchy::RoleHierarchy(const Ontology& ontology, std::span<const AxiomId> axioms, With with,
                             const Cancellation& cancellation)
    : terms_(ontology.terms()), with_(with) {
  Reader reader(ontology, *this);
  for (const AxiomId axiom : axioms) {
    if (IsPropertyAxiom(terms_.kind(ontology.term(axiom)))) reader.Read(axiom);
  }
  if (with == With::kBoth) {  // the top property is its own inverse
    const RoleId top = Of(kTopObjectProperty);
    at(top).told_supers.push_back({Inverse(top), AxiomId()});
    at(Inverse(top)).told_supers.push_back({top, AxiomId()});
  }
  Close(cancellation);
}

RoleId RoleHierarchy::Of(TermId property) {
  if (IsInverse(property)) return Inverse(Of(terms_.operand(property, 0)));
  const auto [entry, fresh] = by_property_.try_emplace(property);
  if (!fresh) return entry->second;
  entry->second = AddRole(property);
  if (with_ != With::kChains) AddRole(property);
  if (property == kTopObjectProperty) top_ = entry->second;
  return entry->second;
}

RoleId RoleHierarchy::Find(TermId property) const {
  if (IsInverse(property)) {
    const RoleId forward = Find(terms_.operand(property, 0));
    return forward ? Inverse(forward) : forward;
  }
  const auto found = by_property_.find(property);
  return found != by_property_.end() ? found->second : RoleId();
}

RoleId RoleHierarchy::AddRole(TermId property) {
  if (size() >= (size_t{1} << 28)) throw Undecided("the ontology has more than 2^28 properties");
  const RoleId role(size());
  roles_.push_back({.supers = {role}, .property = property});
  return role;
}

void RoleHierarchy::Close(const Cancellation& cancellation) {
  constexpr size_t kMostTabled = 2048;
  tabled_ = std::min(size(), kMostTabled);
  table_.resize(tabled_ * tabled_ / 64 + 1);
  for (size_t index = 0; index < size(); ++index) {
    cancellation.ThrowIfCancelled();
    Role& role = roles_[index];
    role.supers = Reachable<RoleId>(
        {RoleId(index)}, [&](RoleId sub) { return ToldSupers(sub); }, &Inclusion::role);
    std::ranges::sort(role.supers);
    for (const RoleId super : role.supers) {
      const size_t bit = index * tabled_ + super.index();
      if (index < tabled_ && super.index() < tabled_) table_[bit / 64] |= uint64_t{1} << (bit % 64);
      if (at(super).transitive) role.transitive_supers.push_back(super);
      if (!role.chains_into.empty() || !role.words_into.empty()) at(super).simple = false;
    }
  }
}

bool RoleHierarchy::IsAmongSupers(RoleId sub, RoleId super) const {
  return std::ranges::binary_search(at(sub).supers, super);
}

std::vector<RoleId> RoleHierarchy::Unfold(RoleId role) const {
  std::vector<RoleId> roles;
  while (!PropertyOf(role)) {
    const Chain& chain = chains_[at(role).chains_into[0]];
    roles.push_back(chain.right);
    role = chain.left;
  }
  roles.push_back(role);
  std::ranges::reverse(roles);
  return roles;
}

std::vector<RoleId> RoleHierarchy::Subs(RoleId role) const {
  return Reachable<RoleId>(
      {role}, [&](RoleId super) { return ToldSubs(super); }, &Inclusion::role);
}

bool RoleHierarchy::IsSimple(TermId property) const {
  const RoleId role = Find(property);
  return !role || at(role).simple;
}

}  // namespace elsat
