// The rules about some elements and their successors, as clauses: Clark's completion, made lazily.
//
// The subjects are one unnamed element, or all the constants. A rule with variables gets its
// successors only once a model uses it for support. Each variable then brings one new child, and
// may also stand for a constant or an earlier child. That is enough, since each atom needs just one
// instance of one rule, and a child that nothing needs can be dropped. Instances that make a false
// head true are added when a model has them.
#pragma once

#include <absl/container/flat_hash_map.h>
#include <absl/functional/function_ref.h>

#include <deque>
#include <span>
#include <tuple>
#include <vector>

#include "elsat/automata/sat/solver.h"
#include "elsat/rules/search/folp/program.h"

namespace elsat::folp {

class Grounding {
 public:
  static constexpr int kTrue = 1;
  static constexpr Element kNobody = kVariable;

  struct Atom {
    bool binary() const { return to != kNobody; }

    Predicate predicate;
    Element from;
    Element to;
    int literal;
    std::vector<size_t> supports;
  };
  // One way to meet a part of a body.
  struct Option {
    int literal;
    std::vector<size_t> positive;  // atoms
    const Branch* branch = nullptr;
    Element element = kNobody;  // what the branch stands for
  };
  // A rule at a subject. Where `literal` is true, each part has an option that is.
  struct Support {
    const Rule* rule;
    Element subject;
    int literal;
    bool grounded = true;  // else its parts are not made yet
    std::vector<std::vector<Option>> parts;
  };
  struct Child {
    Element element;
    Element parent;  // kNobody for a root
    int exists;
  };

  Grounding(const Program& program, const Dependencies& dependencies, bool of_constants,
            const Cancellation& cancellation);

  SatSolver& solver() { return solver_; }
  // Looks for a model of the completion, and keeps it while clauses are added.
  bool Solve(absl::FunctionRef<std::vector<int>()> prepare_assumptions);
  // A variable that is newer than the model is false.
  bool IsTrue(int literal) const;
  bool IsTrue(Literal literal, Element from, Element to = kNobody) const;
  bool AreTrue(std::span<const Literal> literals, Element from, Element to = kNobody) const;

  size_t AtomOf(Predicate predicate, Element from, Element to = kNobody);
  size_t FindAtom(Predicate predicate, Element from) const {
    return atom_ids_.at({predicate, from, kNobody});
  }
  const std::deque<Atom>& atoms() const { return atoms_; }
  const Support& support(size_t at) const { return supports_[at]; }
  const Support& Ground(size_t at);

  const std::vector<Element>& subjects() const { return subjects_; }
  bool IsSubject(Element element) const {
    return of_constants_ ? IsConstant(element) : element == constants_;
  }
  bool IsConstant(Element element) const { return element < constants_; }
  bool IsChild(Element element) const { return element > constants_; }
  const std::vector<Child>& children() const { return children_; }
  Child AddChild(Element parent);
  // The constants, and the children of this subject.
  std::vector<Element> SuccessorsOf(Element subject) const;

 private:
  void AddSubject(Element subject);
  void AddEdge(Element from, Element to);
  void AddInstance(const Rule& rule, Element subject, std::span<const Element> successors);
  Option OptionFor(std::span<const Literal> literals, Element from, Element to,
                   std::vector<int>& body);
  Option OptionFor(const Branch& branch, Element subject, Element element, std::vector<int>& body);
  std::vector<int> BodyOf(const Rule& rule, Element subject, std::span<const Element> successors,
                          std::vector<std::vector<Option>>& parts);
  void Imply(std::vector<int> body, int head);
  void Complete(size_t atom);
  bool AddBrokenInstance(const Rule& rule, Element subject);

  const Program& program_;
  const Dependencies& dependencies_;
  const bool of_constants_;
  const Element constants_;  // their number, and also the unnamed subject
  const Cancellation cancellation_;
  SatSolver solver_;
  std::vector<bool> model_;
  std::vector<const Rule*> binary_rules_;
  std::vector<Element> subjects_;
  std::vector<Child> children_;
  std::deque<Atom> atoms_;
  absl::flat_hash_map<std::tuple<Predicate, Element, Element>, size_t> atom_ids_;
  std::deque<Support> supports_;
  std::vector<std::pair<const Rule*, Element>> with_variables_;  // rules at their subjects
};

}  // namespace elsat::folp
