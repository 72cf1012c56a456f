// What is known of one conjunction, indexed for the rules.
#pragma once

#include <absl/container/flat_hash_map.h>
#include <absl/container/flat_hash_set.h>
#include <absl/container/inlined_vector.h>

#include <algorithm>
#include <vector>

#include "elsat/engine/marked_set.h"
#include "elsat/rules/calculi/horn/index.h"

namespace elsat::horn {

using Member = Id<struct MemberTag>;  // the index of a concept

struct Workspace {
  MarkedSet<Member>::Marks marks;
  Index::Steps steps;
};

template <typename Key, typename Value>
struct Group {
  Key key;
  std::vector<Value> values;
};

// For lists with few keys.
template <typename Key, typename Value>
std::vector<Value>& ValuesAt(std::vector<Group<Key, Value>>& groups, Key key) {
  const auto found = std::ranges::find(groups, key, &Group<Key, Value>::key);
  return (found != groups.end() ? *found : groups.emplace_back(Group<Key, Value>{key})).values;
}

struct Context {
  // A rule that has fired with several alternatives, or else a union.
  struct Choice {
    const sroiq::Rule* rule = nullptr;
    Concept either = sroiq::kTop;
  };
  // The context that serves a minimum. Minimums in one `group` must share their neighbour.
  struct Edge {
    Concept minimum;
    ContextId target;
    uint32_t group;
  };

  void Open(Workspace& own) {
    workspace = &own;
    members.Open(own.marks);
  }
  void Close() { members.Close(); }

  // While it is open.
  bool Has(Atom atom) {
    return atom.is_universal() ? all_universals.contains(atom)
                               : members.probe()(Member(IndexOf(atom.what)));
  }
  // Between runs.
  bool Lists(Atom atom) const {
    if (atom.is_universal()) return all_universals.contains(atom);
    return std::ranges::find(members.members(), Member(IndexOf(atom.what))) !=
           members.members().end();
  }

  Workspace* workspace = nullptr;
  MarkedSet<Member> members;
  absl::flat_hash_set<Atom> all_universals;

  // What has been applied.
  std::vector<Group<PathId, Concept>> universals;
  std::vector<Group<Role, ContextId>> predecessors;  // by the role that leads here
  std::vector<Concept> minimums;
  std::vector<Concept> limits;
  std::vector<Role> loops;
  std::vector<Choice> choices;  // those that are still open
  absl::flat_hash_map<Concept, absl::InlinedVector<const sroiq::Rule*, 1>> waiting;

  std::vector<Edge> edges;  // of the last round, beside `minimums`
  bool due = false;         // for another round
  bool empty = false;
  bool has_data = false;
  bool has_individuals = false;  // it speaks of some
};

}  // namespace elsat::horn
