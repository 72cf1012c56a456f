// Inclusions as rules that fire lazily.
//
// An inclusion is absorbed: what its subclass asks for becomes the triggers of a rule, so elements
// without them pay nothing. An existential restriction is recognised backwards. For ∃r.A ⊑ B, the
// rule A → ∀r⁻.M sends the *hint* M to each element that has such a neighbour, and M triggers B.
#pragma once

#include <absl/container/flat_hash_map.h>
#include <absl/container/flat_hash_set.h>

#include <deque>
#include <span>
#include <vector>

#include "elsat/rules/knowledge/translator.h"
#include "elsat/rules/knowledge/values.h"

namespace elsat::sroiq {

// An element that has all the triggers has one of the alternatives.
struct Rule {
  std::vector<Concept> triggers;
  std::vector<Concept> alternatives;
  AxiomId axiom;  // none if it only defines what is made up
};

class Rules final : public Translator::Beyond {
 public:
  // Without `values`, it is for SHIF, where owl:topObjectProperty is a role like any other.
  Rules(Concepts& concepts, RoleHierarchy& roles, RolePaths& paths, Values* values);

  void Include(Concept sub, Concept super, AxiomId axiom = {});
  // A name that the rules give to each element of `c`, and if that is recognised exactly, to no
  // other.
  Concept Recognise(Concept c);

  Concept Some(Role role, Concept filler) override;
  std::optional<Concept> Range(TermId range) override { return values_->Of(range); }
  Concept HasValues(uint64_t count, Role role, Concept range) override;

  // What the marks stand for: the parts together or any of them, at a neighbour if there is a role.
  struct Meaning {
    Role role;
    std::vector<Concept> parts;
    bool is_union = false;
  };
  absl::flat_hash_map<Concept, Meaning> Meanings();

  // The rules so far, with those that say what the concepts so far imply.
  const std::deque<Rule>& Complete();
  // It changes when a rule is added that elements without any new concept may break.
  size_t generation() const { return generation_; }

  // What a universal restriction asks of a neighbour by this role. Spans stay valid.
  std::span<const Concept> Pushed(Concept universal, Role edge);
  PathId PathOf(Concept universal);
  // The marks of an element that has a neighbour by this role. Valid until the next rule is added.
  std::span<const Concept> DomainMarks(Role role);
  bool IsData(Role role) const { return data_roles_.contains(role); }

 private:
  void Absorb(Concept condition, Rule& rule);
  std::vector<Concept> RecogniseParts(Concept c);
  Concept HasEdge(Role role);
  Concept HasNeighbour(Role role);
  Concept Somewhere(Concept c);
  void Explicate(Concept c);
  void SpreadOverTop(Concept universal);

  Concepts& concepts_;
  RoleHierarchy& roles_;
  RolePaths& paths_;
  Values* const values_;
  const Role top_;
  std::deque<Rule> rules_;
  size_t generation_ = 0;
  size_t explicated_ = 0;
  absl::flat_hash_map<Concept, Concept> marks_;
  absl::flat_hash_map<Role, Concept> edge_marks_;
  absl::flat_hash_map<Role, Concept> neighbour_marks_;
  absl::flat_hash_map<Role, std::vector<Concept>> domain_marks_;
  absl::flat_hash_map<Concept, Concept> somewhere_;
  absl::flat_hash_set<Role> data_roles_;
  absl::flat_hash_map<Role, bool> passes_top_;
  absl::flat_hash_set<Concept> spread_;
  absl::flat_hash_map<std::pair<Concept, Role>, std::vector<Concept>> pushed_;
};

}  // namespace elsat::sroiq
