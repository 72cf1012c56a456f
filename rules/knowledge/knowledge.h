// An ontology as rules about all elements, and as facts about individuals.
#pragma once

#include <absl/container/flat_hash_map.h>

#include <optional>
#include <span>
#include <vector>

#include "elsat/ontology/analysis/axiom_reader.h"
#include "elsat/rules/knowledge/rules.h"

namespace elsat::sroiq {

enum class Fragment : uint8_t { kShif, kSroiq };

constexpr RoleHierarchy::With RolesOf(Fragment fragment) {
  return fragment == Fragment::kShif ? RoleHierarchy::With::kInverses : RoleHierarchy::With::kBoth;
}

struct KnowledgeSource {
  const Ontology& ontology;
  std::span<const AxiomId> axioms;
  // Of the whole ontology. A role that is not simple there is not counted in any part of it, and a
  // chain that is irregular there is not used, so that more axioms never give fewer consequences.
  const RoleHierarchy& whole;
  Fragment fragment;
  bool unfold = true;
};

class Knowledge final : private AxiomReader {
 public:
  struct Fact {
    Concept what;
    AxiomId axiom;
  };
  // Named individuals with the mark are the same if they share a value of each of the roles.
  struct KeyRule {
    Concept mark;
    std::vector<Role> roles;
  };

  Knowledge(const KnowledgeSource& source, const Cancellation& cancellation);

  const Terms& terms() const { return terms_; }
  Concepts& concepts() { return concepts_; }
  RoleHierarchy& roles() { return roles_; }
  RolePaths& paths() { return paths_; }
  Values& values() { return values_; }
  Rules& rules() { return rules_; }
  const Translator& translator() const { return translator_; }

  // Also for a question, which may add individuals, facts and rules.
  Concept Translate(TermId expression);
  // Gives a literal of which nothing is known a value, in that expression.
  void Bind(TermId variable, Concept value, TermId expression);

  const std::vector<Fact>& facts() const { return facts_; }
  const std::vector<KeyRule>& keys() const { return keys_; }
  // For the mark of those whom the role of a key leads to a named individual: both. Else null.
  const std::pair<Role, Neighbour>* KeyValueOf(Concept mark) const;
  // Whether some role is disjoint from this one.
  bool IsSeparated(Role role) const;
  // Whether no two elements are related by both.
  bool AreDisjoint(Role a, Role b) const;

 private:
  void Include(TermId sub, TermId super) override;
  void Equate(Members members) override;
  void Separate(Members separated) override;
  void Cover(TermId whole, Members parts) override;
  void Domain(TermId property, TermId domain) override;
  void Range(TermId property, TermId range) override;
  void Relate(TermId property, TermId subject, TermId object, bool holds) override;
  void SeparateProperties(Members members) override;
  void Functional(TermId property, bool inverse) override;
  void Reflexive(TermId property, bool holds) override;
  void Asymmetric(TermId property) override;
  void Key(TermId keyed, Members object_properties, Members data_properties) override;

  bool IsData(TermId property) const { return terms_.kind(property) == Kind::kDataProperty; }
  Concept HasNeighbour(TermId property);
  void Assert(TermId individual, Concept c);
  void Disjoin(Role a, Role b);
  void Introduce();

  const RoleHierarchy& whole_;
  const bool full_;
  Concepts concepts_;
  RoleHierarchy roles_;
  RolePaths paths_;
  Values values_;
  Rules rules_;
  Translator translator_;
  std::vector<Fact> facts_;
  size_t introduced_ = 0;
  std::vector<KeyRule> keys_;
  std::vector<Role> key_roles_;
  absl::flat_hash_map<Concept, std::pair<Role, Neighbour>> key_values_;
  absl::flat_hash_map<Role, std::vector<Role>> disjoint_;
};

}  // namespace elsat::sroiq
