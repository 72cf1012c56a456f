#include "elsat/rules/search/folp/automaton.h"

#include <algorithm>
#include <deque>
#include <functional>
#include <utility>

namespace elsat::folp {
namespace {

using Direction = EnrichedAutomaton::Direction;
using enum EnrichedAutomaton::Direction;

std::string NameLabel(const Program& program, Element constant) {
  return '=' + program.constants[constant];
}
std::string NumberLabel(size_t number) { return '#' + std::to_string(number); }

// Of a unary atom, of an edge to a constant, or of the edge from the parent.
std::string AtomLabel(const Program& program, Predicate predicate, Element to) {
  const Program::PredicateInfo& info = program.info(predicate);
  if (!info.binary) return info.name;
  return to == kVariable ? "↓" + info.name : "↑" + info.name + "·" + program.constants[to];
}

}  // namespace

// Each condition is built in two senses. To justify it, the atoms that it needs are justified in
// turn, in the only states of odd priority. To refute it, the labels are enough.
class ProgramAutomaton::Builder {
 public:
  Builder(ProgramAutomaton& result, const Cancellation& cancellation)
      : result_(result),
        cancellation_(cancellation),
        program_(result.program_),
        formulas_(result.automaton_.formulas) {
    std::vector<size_t> degrees(program_.predicates.size());
    for (const Rule& rule : program_.rules) {
      if (!rule.head || rule.binary) continue;
      degrees[rule.head.index()] = std::max(degrees[rule.head.index()], rule.variable_branches());
    }
    for (const size_t degree : degrees) degree_ += degree;
  }

  void Build(Predicate wanted) {
    Move(kStay, "start", [=, this] { return Start(wanted); });
    std::vector<EnrichedAutomaton::State>& states = result_.automaton_.states;
    for (size_t next = 0; next < states.size(); ++next) {
      const FormulaId transition = definitions_[next]();
      states[next].transition = transition;
    }
  }

 private:
  enum class Sense : uint8_t { kJustify, kRefute };
  using enum Sense;
  using Definition = std::function<FormulaId()>;

  FormulaId All(Sense sense, std::vector<FormulaId> parts) {
    cancellation_.ThrowIfCancelled();
    if (formulas_.size() > kMaxSize) {
      throw Undecided("the explicit automaton would have more than " + std::to_string(kMaxSize) +
                      " parts; without --automaton, elsat decides without building it");
    }
    return formulas_.Join(sense == kJustify ? Connective::kAnd : Connective::kOr, std::move(parts));
  }
  FormulaId Any(Sense sense, std::vector<FormulaId> parts) {
    return All(sense == kJustify ? kRefute : kJustify, std::move(parts));
  }
  static FormulaId Constant(Sense sense, bool value) {
    return value == (sense == kJustify) ? kTrueFormula : kFalseFormula;
  }
  static std::string Verb(Sense sense) { return sense == kJustify ? "justify " : "refute "; }

  FormulaId Test(const std::string& label, bool has) {
    const auto [entry, fresh] =
        result_.propositions_.try_emplace(label, result_.propositions_.size());
    if (fresh) result_.automaton_.propositions.push_back(label);
    return formulas_.Of({has ? kHas : kLacks, entry->second});
  }

  // The state is made on first use.
  FormulaId Move(Direction direction, const std::string& name, Definition definition,
                 uint32_t count = 0, uint32_t priority = 2) {
    const auto [entry, fresh] = states_.try_emplace(name, states_.size());
    if (fresh) {
      result_.automaton_.states.push_back({name, priority});
      definitions_.push_back(std::move(definition));
    }
    return formulas_.Of({direction, entry->second, count});
  }

  FormulaId MoveToTest(Direction direction, const std::string& label, bool has,
                       uint32_t count = 0) {
    return Move(
        direction, (has ? "has " : "lacks ") + label, [=, this] { return Test(label, has); },
        count);
  }

  FormulaId Start(Predicate wanted) {
    std::vector<FormulaId> parts = {Move(kAllRoots, "root", [this] { return Root(); })};
    if (wanted) parts.push_back(MoveToTest(kSomeRoot, program_.info(wanted).name, true));
    for (Element constant = 0; constant < program_.constant_count(); ++constant) {
      parts.push_back(MoveToTest(kSomeRoot, NameLabel(program_, constant), true));
      // Should several roots have this name, they agree.
      for (const Predicate predicate : Predicates(false)) {
        parts.push_back(Any(kJustify, {AtConstant(kJustify, {predicate, false}, constant),
                                       AtConstant(kJustify, {predicate, true}, constant)}));
      }
    }
    return All(kJustify, parts);
  }

  std::vector<Predicate> Predicates(bool binary) const {
    std::vector<Predicate> some;
    for (size_t at = 0; at < program_.predicates.size(); ++at) {
      if (program_.predicates[at].binary == binary) some.emplace_back(at);
    }
    return some;
  }

  void AddAtMostOne(const std::vector<std::string>& labels, std::vector<FormulaId>& parts) {
    for (size_t i = 0; i < labels.size(); ++i) {
      for (size_t j = 0; j < i; ++j) {
        parts.push_back(Any(kJustify, {Test(labels[i], false), Test(labels[j], false)}));
      }
    }
  }

  FormulaId Root() {
    std::vector<FormulaId> parts = {Move(kStay, "node", [this] { return Node(); })};
    std::vector<std::string> names;
    for (Element at = 0; at < program_.constant_count(); ++at)
      names.push_back(NameLabel(program_, at));
    AddAtMostOne(names, parts);
    return All(kJustify, parts);
  }

  FormulaId Child() {
    std::vector<FormulaId> parts = {Move(kStay, "node", [this] { return Node(); })};
    for (Element at = 0; at < program_.constant_count(); ++at) {
      parts.push_back(Test(NameLabel(program_, at), false));
    }
    std::vector<std::string> numbers;
    std::vector<FormulaId> some_number;
    for (size_t number = 1; number <= degree_; ++number) {
      some_number.push_back(Test(numbers.emplace_back(NumberLabel(number)), true));
    }
    parts.push_back(Any(kJustify, some_number));
    AddAtMostOne(numbers, parts);
    for (const Predicate predicate : Predicates(true)) parts.push_back(Check(predicate, kVariable));
    return All(kJustify, parts);
  }

  FormulaId Node() {
    std::vector<FormulaId> parts = {Move(kAllBut, "child", [this] { return Child(); })};
    for (size_t number = 1; number <= degree_; ++number) {
      parts.push_back(MoveToTest(kAllBut, NumberLabel(number), false, 1));
    }
    for (const Predicate predicate : Predicates(false))
      parts.push_back(Check(predicate, kVariable));
    for (const Predicate predicate : Predicates(true)) {
      for (Element to = 0; to < program_.constant_count(); ++to)
        parts.push_back(Check(predicate, to));
    }
    parts.push_back(Rules(kRefute, Predicate(), kVariable));
    return All(kJustify, parts);
  }

  // An atom of the label has a reason, and so has the absence of any other.
  FormulaId Check(Predicate predicate, Element to) {
    const FormulaId absent = Test(AtomLabel(program_, predicate, to), false);
    return Any(kJustify, {Here(kJustify, {predicate}, to),
                          All(kJustify, {absent, Rules(kRefute, predicate, to)})});
  }

  FormulaId Here(Sense sense, Literal literal, Element to = kVariable) {
    const std::string label = AtomLabel(program_, literal.predicate, to);
    if (sense == kRefute || !literal.positive)
      return Test(label, sense == kRefute && !literal.positive);
    const auto justify = [=, this] {
      return All(kJustify, {Test(label, true), Rules(kJustify, literal.predicate, to)});
    };
    return Move(kStay, "justify atom " + label, justify, 0, /*priority=*/1);
  }

  std::string Spell(Sense sense, Literal literal) const {
    return Verb(sense) + (literal.positive ? "" : "not ") +
           AtomLabel(program_, literal.predicate, kVariable);
  }

  // The literal at the one node with this label, among all that the move reaches.
  FormulaId Where(Direction direction, const std::string& label, Sense sense, Literal literal) {
    return Move(direction, Spell(sense, literal) + " at " + label, [=, this] {
      return formulas_.Join(direction == kMoreThan ? Connective::kAnd : Connective::kOr,
                            {Test(label, direction == kMoreThan), Here(sense, literal)});
    });
  }

  FormulaId AtConstant(Sense sense, Literal literal, Element constant) {
    return Where(kAllRoots, NameLabel(program_, constant), sense, literal);
  }

  // For a child, `element` is the number of constants plus its position.
  FormulaId AtSuccessor(Sense sense, const Branch& branch, Element element) {
    std::vector<FormulaId> parts;
    const bool constant = element < program_.constant_count();
    const auto at_child = [&](Literal literal) {
      return Where(sense == kJustify ? kMoreThan : kAllBut,
                   NumberLabel(element - program_.constant_count() + 1), sense, literal);
    };
    for (const Literal literal : branch.edge) {
      parts.push_back(constant ? Here(sense, literal, element) : at_child(literal));
    }
    for (const Literal literal : branch.node) {
      parts.push_back(constant ? AtConstant(sense, literal, element) : at_child(literal));
    }
    return All(sense, parts);
  }

  // Over all ways to give the remaining branches successors that respect the inequalities.
  FormulaId Successors(Sense sense, const Rule& rule, std::vector<Element>& taken) {
    const size_t next = taken.size();
    if (next == rule.branches.size()) return Constant(sense, true);
    std::vector<FormulaId> ways;
    for (Element element = 0; element < program_.constant_count() + degree_; ++element) {
      bool allowed = Matches(rule.branches[next].term, element);
      for (size_t at = 0; at < next; ++at)
        allowed &= taken[at] != element || !rule.MustDiffer(at, next);
      if (!allowed) continue;
      taken.push_back(element);
      const FormulaId first = AtSuccessor(sense, rule.branches[next], element);
      ways.push_back(All(sense, {first, Successors(sense, rule, taken)}));
      taken.pop_back();
    }
    return Any(sense, ways);
  }

  FormulaId AtRoot(Sense sense, const Rule& rule) {
    std::vector<FormulaId> parts;
    if (rule.root != kVariable)
      parts.push_back(Test(NameLabel(program_, rule.root), sense == kJustify));
    for (const Literal literal : rule.own) parts.push_back(Here(sense, literal));
    return All(sense, parts);
  }

  FormulaId Body(Sense sense, const Rule& rule, Element to, const std::string& name) {
    if (!rule.binary || to != kVariable) {
      std::vector<Element> taken;
      const FormulaId root = AtRoot(sense, rule);
      return All(sense, {root, rule.binary ? AtSuccessor(sense, rule.branches[0], to)
                                           : Successors(sense, rule, taken)});
    }
    // The edge to a child is written at the child.
    std::vector<FormulaId> parts = {
        Move(kParent, name + " at the parent", [=, this, &rule] { return AtRoot(sense, rule); })};
    for (const Literal literal : rule.branches[0].edge) parts.push_back(Here(sense, literal));
    for (const Literal literal : rule.branches[0].node) parts.push_back(Here(sense, literal));
    return All(sense, parts);
  }

  // That some rule for the atom fires. A free one may, but need not.
  FormulaId Rules(Sense sense, Predicate head, Element to) {
    std::vector<FormulaId> ways;
    for (size_t at = 0; at < program_.rules.size(); ++at) {
      const Rule& rule = program_.rules[at];
      if (rule.head != head || (rule.free && sense == kRefute) ||
          (rule.binary && !Matches(rule.branches[0].term, to))) {
        continue;
      }
      const std::string name = Verb(sense) + "rule " + std::to_string(at + 1) +
                               (head ? " for " + AtomLabel(program_, head, to) : "");
      ways.push_back(Move(kStay, name, [=, this, &rule] { return Body(sense, rule, to, name); }));
    }
    return Any(sense, ways);
  }

  ProgramAutomaton& result_;
  const Cancellation& cancellation_;
  const Program& program_;
  Formulas<EnrichedAutomaton::Move>& formulas_;
  size_t degree_ = 0;  // no node needs more children
  std::map<std::string, uint32_t> states_;
  std::deque<Definition> definitions_;
};

ProgramAutomaton::ProgramAutomaton(const Program& program, Predicate wanted,
                                   const Cancellation& cancellation)
    : program_(program) {
  Builder(*this, cancellation).Build(wanted);
}

std::optional<std::vector<ForestNode>> ProgramAutomaton::ForestOf(const AnswerSet& answer) const {
  std::vector<ForestNode> forest(answer.roots);
  std::vector<std::pair<size_t, size_t>> origins;  // the node of the graph, and the depth
  for (size_t root = 0; root < answer.roots; ++root) origins.emplace_back(root, 0);
  const auto add = [&](size_t node, const std::string& label) {
    const auto found = propositions_.find(label);
    if (found != propositions_.end()) forest[node].propositions.push_back(found->second);
  };
  const auto add_atoms = [&](size_t node, const std::vector<AnswerSet::Atom>& atoms, Element to) {
    for (const AnswerSet::Atom& atom : atoms) add(node, AtomLabel(program_, atom.predicate, to));
  };
  for (size_t next = 0; next < forest.size(); ++next) {
    const auto [origin, depth] = origins[next];
    if (depth > answer.nodes.size() || forest.size() > kMaxSize) return std::nullopt;
    if (next < program_.constant_count()) add(next, NameLabel(program_, next));
    add_atoms(next, answer.nodes[origin].atoms, kVariable);
    size_t children = 0;
    for (const AnswerSet::Edge& edge : answer.nodes[origin].edges) {
      if (edge.target < program_.constant_count()) {
        add_atoms(next, edge.atoms, edge.target);
        continue;
      }
      forest.push_back({next});
      origins.emplace_back(edge.target, depth + 1);
      add(forest.size() - 1, NumberLabel(++children));
      add_atoms(forest.size() - 1, edge.atoms, kVariable);
    }
  }
  return forest;
}

}  // namespace elsat::folp
