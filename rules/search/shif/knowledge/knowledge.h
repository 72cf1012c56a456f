// An ontology as rules that fire lazily, and as facts about groups of individuals.
//
// An inclusion is absorbed: what its subclass asks for becomes the triggers of a rule, so elements
// without them pay nothing. An existential restriction is recognised backwards. For ∃r.A ⊑ B, the
// rule A → ∀r⁻.M sends a mark to each element that has such a neighbour, and M triggers B.
#pragma once

#include <absl/container/flat_hash_map.h>

#include <absl/container/flat_hash_set.h>
#include <span>
#include <vector>

#include "elsat/ontology/analysis/axiom_reader.h"
#include "elsat/rules/search/shif/knowledge/translator.h"

namespace elsat::shif {

// An element that has all the triggers has one of the alternatives.
struct Rule {
  std::vector<Concept> triggers;
  std::vector<Concept> alternatives;
};

struct KnowledgeSource {
  const Ontology& ontology;
  std::span<const AxiomId> axioms;
  // Of the whole ontology. A role that is not simple there is not counted in any part of it, so
  // that more axioms never give fewer consequences.
  const RoleHierarchy& whole;
  bool unfold = true;
};

class Knowledge final : private AxiomReader {
 public:
  Knowledge(const KnowledgeSource& source, const Cancellation& cancellation);

  Concepts& concepts() { return concepts_; }
  RoleHierarchy& roles() { return roles_; }
  Translator& translator() { return translator_; }

  std::vector<Rule> TakeRules() { return std::move(rules_); }
  bool IsFunctional(Role role) const { return functional_.contains(role); }
  // The mark of the elements that have a neighbour by this role, or kTop if no rule waits for it.
  Concept DomainMark(Role role) const;

  // Adds the kAt concepts that say that the individual is in `c`. Nominals among its conjuncts, or
  // among those of an existential restriction there, become equalities and links.
  void Assert(Neighbour individual, Concept c, std::vector<Concept>& facts);
  // For each group of individuals that assertions connect, the intersection of its facts.
  const std::vector<Concept>& groups() const { return groups_; }
  // The facts of the individual's group; also for one that no axiom mentions.
  Concept GroupOf(Neighbour individual);

 private:
  void Include(TermId sub, TermId super) override;
  void Separate(Members separated) override;
  void Cover(TermId whole, Members parts) override;
  void Domain(TermId property, TermId domain) override;
  void Range(TermId property, TermId range) override;
  void Relate(TermId property, TermId subject, TermId object, bool holds) override;
  void Functional(TermId property, bool inverse) override;

  void AddInclusion(Concept sub, Concept super);
  void Absorb(Concept condition, Rule& rule);
  Concept Recognise(Concept c);
  Concept HasNeighbour(Role role);
  void GroupFacts();

  const RoleHierarchy& whole_;
  Concepts concepts_;
  RoleHierarchy roles_;
  Translator translator_;
  std::vector<Rule> rules_;
  absl::flat_hash_set<Role> functional_;
  absl::flat_hash_map<Concept, Concept> marks_;
  absl::flat_hash_map<Role, Concept> domain_marks_;
  std::vector<Concept> facts_;
  std::vector<Concept> groups_;
  absl::flat_hash_map<Neighbour, Concept> group_of_;
};

}  // namespace elsat::shif
