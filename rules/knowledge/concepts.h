// Concepts in negation normal form, each stored once together with its complement.
#pragma once

#include <absl/container/flat_hash_map.h>
#include <absl/container/inlined_vector.h>

#include <array>
#include <cstdint>
#include <deque>
#include <span>
#include <vector>

#include "elsat/ontology/analysis/role_paths.h"

namespace elsat::sroiq {

// Twice the number of a node, plus one for its complement. So a union is the complement of an
// intersection, and a universal restriction that of an existential one.
enum class Concept : uint32_t {};
inline constexpr Concept kTop{0};
inline constexpr Concept kBottom{1};

constexpr uint32_t IndexOf(Concept c) { return static_cast<uint32_t>(c); }
constexpr Concept Not(Concept c) { return Concept{IndexOf(c) ^ 1}; }
constexpr bool IsNegated(Concept c) { return (IndexOf(c) & 1) != 0; }

using Role = RoleId;  // of a hierarchy with inverses

// A neighbour that an element does not make itself: its parent in the tree, itself, or an
// individual. One of the ontology goes by the index of its term.
using Neighbour = uint32_t;
inline constexpr Neighbour kParent = 0;
inline constexpr Neighbour kSelf = 1;
inline constexpr Neighbour kFirstMadeUp = Neighbour{1} << 31;
constexpr bool IsIndividual(Neighbour neighbour) { return neighbour > kSelf; }

enum class Form : uint8_t {
  kConstant,
  kName,     // `number` is the index of a class, or of an expression that is not understood
  kMark,     // a name that is made up
  kNominal,  // this is the neighbour `number`
  kAnd,
  kSome,    // a neighbour by the role is in the filler
  kMany,    // at least `number` of them are, which is two or more
  kPath,    // the path `number` leads into the filler; only the complement is acted on
  kLink,    // the role leads to the neighbour `number`
  kThere,   // the parent is in the filler
  kAt,      // the individual `number` is in the filler; said of the whole model, not an element
  kValues,  // the set `number` of data values, as the filler of a data property
};

// How well deterministic rules can tell that an element is in a concept.
enum class Recognition : uint8_t { kNone, kNecessaryCondition, kExact };

struct Node {
  Concept filler() const { return operands[0]; }
  // Of kSome and kMany.
  uint64_t least() const { return form == Form::kSome ? 1 : number; }

  Form form;
  uint64_t number = 0;
  absl::InlinedVector<Concept, 4> operands;
  Role role;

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
  bool IsMinimum(Concept c) const { return Is(Form::kSome, c) || Is(Form::kMany, c); }
  bool IsUniversal(Concept c) const { return IsNot(Form::kSome, c) || IsNot(Form::kPath, c); }
  // Such a mark, or a universal restriction to one.
  bool IsHint(Concept c) const {
    return hints_[IndexOf(c) / 2] != 0 && IsNegated(c) != (form(c) == Form::kMark);
  }
  Recognition recognition(Concept c) const { return (*this)[c].recognition[IsNegated(c) ? 1 : 0]; }
  // Of a nominal, a link or a fact.
  Neighbour NeighbourOf(Concept c) const { return static_cast<Neighbour>((*this)[c].number); }

  Concept Name(uint32_t term) { return Make({Form::kName, term}); }
  Concept NewMark() { return Make({Form::kMark, marks_++}); }
  // A mark that only tells what a neighbour is, and so can do nothing but set off rules.
  Concept NewHint() {
    const Concept mark = NewMark();
    hints_.back() = 1;
    return mark;
  }
  Neighbour NewIndividual() { return made_up_++; }
  Concept Nominal(Neighbour neighbour) { return Make({Form::kNominal, neighbour}); }
  Concept Values(size_t set) { return Make({Form::kValues, set}); }
  Concept And(const std::vector<Concept>& operands);
  // An intersection that has these very operands, so that a label with it has each.
  Concept Bundle(std::vector<Concept> operands);
  Concept Or(std::vector<Concept> operands);
  Concept AtLeast(uint64_t count, Role role, Concept filler);
  Concept Some(Role role, Concept filler) { return AtLeast(1, role, filler); }
  Concept All(Role role, Concept filler) { return Not(Some(role, Not(filler))); }
  Concept AllAlong(PathId path, Concept filler) {
    return Not(Make({Form::kPath, path.index(), Not(filler)}));
  }
  Concept Link(Neighbour to, Role role) { return Make({Form::kLink, to, kBottom, role}); }
  // The neighbour is in the filler. For an individual that is a *fact*, whose complement is the
  // fact that it is in the complement.
  Concept There(Neighbour neighbour, Concept filler);
  // The two neighbours are one element, or they are not.
  Concept Same(Neighbour a, Neighbour b, bool same = true);

  // What a fact says of its individual.
  Concept Said(Concept fact) const {
    return IsNegated(fact) ? Not((*this)[fact].filler()) : (*this)[fact].filler();
  }
  // The operands of nested intersections, or else the concept itself.
  std::vector<Concept> Conjuncts(Concept c) const;
  // The individual that one of those names, or kParent.
  Neighbour IndividualIn(Concept c) const;

 private:
  // All of a node that is no intersection.
  struct Key {
    friend bool operator==(const Key&, const Key&) = default;
    template <typename Hash>
    friend Hash AbslHashValue(Hash hash, const Key& key) {
      return Hash::combine(std::move(hash), key.number << 4 ^ static_cast<uint64_t>(key.form),
                           uint64_t{IndexOf(key.filler)} << 32 | key.role.index());
    }

    Form form;
    uint64_t number = 0;
    Concept filler = kBottom;
    Role role;
  };

  Concept Make(Key key) {
    const auto found = known_.find(key);
    return found != known_.end() ? found->second : MakeNew(key);
  }
  Concept MakeNew(Key key);
  Concept Store(Node node);
  void Measure(Node& node) const;

  std::deque<Node> storage_;
  std::vector<Node*> nodes_;
  std::vector<Form> forms_;  // apart, since the inner loops need little else
  std::vector<uint8_t> hints_;
  absl::flat_hash_map<Key, Concept> known_;
  absl::flat_hash_map<absl::Span<const Concept>, Concept> intersections_;
  uint32_t marks_ = 0;
  Neighbour made_up_ = kFirstMadeUp;
};

}  // namespace elsat::sroiq
