// Concepts in negation normal form, each stored once together with its complement.
#pragma once

#include <absl/container/flat_hash_map.h>

#include <array>
#include <cstdint>
#include <deque>
#include <tuple>
#include <vector>

#include "elsat/ontology/analysis/role_hierarchy.h"

namespace elsat::shif {

// Twice the number of a node, plus one for its complement. So a union is the complement of an
// intersection, and a universal restriction that of an existential one.
enum class Concept : uint32_t {};
inline constexpr Concept kTop{0};
inline constexpr Concept kBottom{1};

constexpr uint32_t IndexOf(Concept c) { return static_cast<uint32_t>(c); }
constexpr Concept Not(Concept c) { return Concept{IndexOf(c) ^ 1}; }
constexpr bool IsNegated(Concept c) { return (IndexOf(c) & 1) != 0; }

using Role = RoleId;  // of a hierarchy with inverses

// A neighbour that an element does not make itself: its parent in the tree, or an individual, which
// goes by the index of its term.
using Neighbour = uint32_t;
inline constexpr Neighbour kParent = 0;

enum class Form : uint8_t {
  kConstant,
  kName,     // `number` is the index of a class, or of an expression that is not understood
  kMark,     // a name that is made up
  kNominal,  // this is the individual `number`
  kAnd,
  kSome,       // one neighbour by all the `roles` is in the filler
  kAtMostOne,  // there is at most one neighbour by the role
  kLink,       // the role leads to the neighbour `number`
  kThere,      // the neighbour `number` is in the filler
  kAt,         // the individual `number` is in the filler; said of the whole model, not an element
};

// How well deterministic rules can tell that an element is in a concept.
enum class Recognition : uint8_t { kNone, kNecessaryCondition, kExact };

struct Node {
  Concept filler() const { return operands[0]; }
  Role role() const { return roles[0]; }

  Form form;
  uint32_t number = 0;
  std::vector<Concept> operands;
  std::vector<Role> roles;

  uint32_t depth = 0;
  std::array<Recognition, 2> recognition{};  // of the node and of its complement
  bool is_filler = false;
};

// References to nodes stay valid.
class Concepts {
 public:
  Concepts();

  // All indexes of concepts are below this.
  size_t size() const { return 2 * nodes_.size(); }
  const Node& operator[](Concept c) const { return *nodes_[IndexOf(c) / 2]; }
  Form form(Concept c) const { return forms_[IndexOf(c) / 2]; }
  bool Is(Form wanted, Concept c) const { return !IsNegated(c) && form(c) == wanted; }
  bool IsNot(Form wanted, Concept c) const { return Is(wanted, Not(c)); }
  Recognition recognition(Concept c) const { return (*this)[c].recognition[IsNegated(c) ? 1 : 0]; }

  Concept Name(uint32_t term) { return Make({Form::kName, term}); }
  Concept NewMark() { return Make({Form::kMark, marks_++}); }
  Concept Nominal(Neighbour individual) { return Make({Form::kNominal, individual}); }
  Concept And(const std::vector<Concept>& operands);
  Concept Or(std::vector<Concept> operands);
  Concept Some(std::vector<Role> roles, Concept filler);
  Concept All(Role role, Concept filler) { return Not(Some({role}, Not(filler))); }
  Concept AtMostOne(Role role) { return Make({Form::kAtMostOne, 0, {}, {role}}); }
  Concept Link(Neighbour to, Role role) { return Make({Form::kLink, to, {}, {role}}); }
  Concept There(Neighbour neighbour, Concept filler);
  Concept At(Neighbour individual, Concept filler) {
    return Make({Form::kAt, individual, {filler}});
  }

  // The operands of nested intersections, or else the concept itself.
  std::vector<Concept> Conjuncts(Concept c) const;

 private:
  struct ByContent {
    using is_transparent = void;  // NOLINT(readability-identifier-naming)
    static auto Of(const Node* n) { return std::tie(n->form, n->number, n->operands, n->roles); }
    size_t operator()(const Node* node) const { return absl::HashOf(Of(node)); }
    bool operator()(const Node* a, const Node* b) const { return Of(a) == Of(b); }
  };

  Concept Make(Node node);
  void Measure(Node& node) const;

  std::deque<Node> storage_;
  std::vector<Node*> nodes_;
  std::vector<Form> forms_;  // apart, since the inner loops need little else
  absl::flat_hash_map<const Node*, Concept, ByContent, ByContent> known_;
  uint32_t marks_ = 0;
};

}  // namespace elsat::shif
