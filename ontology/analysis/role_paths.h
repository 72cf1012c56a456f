// The paths along which a role holds, as an automaton that is built on demand.
//
// Chains are a grammar, with a role on the left of each production. Where they are regular
// (Horrocks, Kutz and Sattler, "The Even More Irresistible SROIQ"), the words of a role r are
//
//     (Before* Base After*)      repeated once or more if r is transitive,
//
// for the chains Before ∘ r ⊑ r and r ∘ After ⊑ r, and the other chains and subroles as Base. A
// state is what remains to be read, and a step is its derivative. So only the states that some
// edge leads to are ever made, where the whole automaton can be exponential. A step leaves out
// each state that another simulates, which on the Relation Ontology is most of them.
#pragma once

#include <absl/container/flat_hash_map.h>
#include <absl/container/node_hash_map.h>
#include <absl/functional/function_ref.h>

#include <span>
#include <string>
#include <vector>

#include "elsat/ontology/analysis/role_hierarchy.h"

namespace elsat {

using PathId = Id<struct PathTag>;
inline constexpr PathId kEndOfPath{0};

// The chains that break the order that OWL 2 asks for, ascending. The rest are regular.
std::vector<AxiomId> IrregularChains(const RoleHierarchy& roles);

// For a hierarchy with inverses. owl:topObjectProperty is a letter like any other here.
class RolePaths {
 public:
  RolePaths(const RoleHierarchy& roles, std::span<const AxiomId> irregular);

  // The words of one role.
  PathId Of(RoleId role) { return Prepend({role, false}, kEndOfPath); }
  // The role whose words these are, or none.
  RoleId RoleOf(PathId path) const;
  // What may remain after an edge by this role; kEndOfPath is among that if the path may end there.
  // Spans stay valid.
  std::span<const PathId> Step(PathId path, RoleId edge);

  // The roles whose subroles are the first letters of the role's words; itself among them.
  std::span<const RoleId> FirstLetters(RoleId role) { return WordsOf(role).first; }
  // The axioms that give a path its words, and those that put a role under others.
  std::vector<AxiomId> AxiomsBehind(PathId path) const;
  std::vector<AxiomId> AxiomsAbove(RoleId role) const;
  // Whether owl:topObjectProperty is in one of its words.
  bool MayPassTop(RoleId role) const;
  std::string Spell(PathId path, absl::FunctionRef<std::string(RoleId)> name) const;

 private:
  using Word = std::vector<RoleId>;
  struct Words {
    bool transitive = false;
    std::vector<Word> before;
    std::vector<Word> base;
    std::vector<Word> after;
    std::vector<RoleId> first;
  };
  // A word of the role, or the part that follows its Base.
  struct Item {
    RoleId role;
    bool rest = false;
  };
  struct Path {
    Item item;
    PathId next;
  };

  const Words& WordsOf(RoleId role);
  bool IsUsed(const RoleHierarchy::Word& chain) const;
  std::vector<RoleId> RolesBelow(std::vector<RoleId> roles) const;
  PathId Prepend(Item item, PathId next);
  PathId Prepend(std::span<const RoleId> word, PathId next);
  // Whether it has all the words of the other, but for the empty one.
  bool Includes(PathId wide, PathId narrow);
  bool Simulates(PathId wide, PathId narrow, std::vector<std::pair<PathId, PathId>>& assumed,
                 size_t& budget);
  std::vector<RoleId> FirstLettersOf(PathId path);
  // A step, with nothing left out; ascending.
  std::span<const PathId> Derivative(PathId path, RoleId edge);
  void Derive(PathId path, RoleId edge, std::vector<PathId>& out);

  const RoleHierarchy& roles_;
  const std::vector<AxiomId> irregular_;
  absl::node_hash_map<RoleId, Words> words_;
  std::vector<Path> paths_{1};
  absl::flat_hash_map<std::tuple<RoleId, bool, PathId>, PathId> ids_;
  absl::flat_hash_map<std::pair<PathId, RoleId>, std::vector<PathId>> derivatives_;
  absl::flat_hash_map<std::pair<PathId, RoleId>, std::vector<PathId>> steps_;
  absl::flat_hash_map<std::pair<PathId, PathId>, bool> simulations_;
};

}  // namespace elsat
