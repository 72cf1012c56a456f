#include "elsat/rules/search/folp/search/grounding.h"

#include <algorithm>
#include <cstdlib>
#include <utility>

namespace elsat::folp {

Grounding::Grounding(const Program& program, const Dependencies& dependencies, bool of_constants,
                     const Cancellation& cancellation)
    : program_(program),
      dependencies_(dependencies),
      of_constants_(of_constants),
      constants_(program.constant_count()),
      cancellation_(cancellation),
      solver_(cancellation, /*prefer_true=*/false) {
  solver_.Add({solver_.NewVariable()});
  for (const Rule* const rule : dependencies.rules()) {
    if (rule->binary) binary_rules_.push_back(rule);
  }
  for (Element element = 0; element <= constants_; ++element) {
    cancellation.ThrowIfCancelled();
    if (IsSubject(element)) AddSubject(element);
  }
  for (size_t atom = 0; atom < atoms_.size(); ++atom) Complete(atom);
  // A model must have a value for each atom about a constant that an instance could read.
  for (const auto& [rule, subject] : with_variables_) {
    if (of_constants) break;
    for (const Branch& branch : rule->branches) {
      for (Element constant = 0; constant < constants_; ++constant) {
        if (!Matches(branch.term, constant)) continue;
        for (const Literal literal : branch.node) AtomOf(literal.predicate, constant);
      }
    }
  }
}

// An atom that has no rule at a subject is false from the start.
size_t Grounding::AtomOf(Predicate predicate, Element from, Element to) {
  const auto [entry, fresh] = atom_ids_.try_emplace({predicate, from, to}, atoms_.size());
  if (!fresh) return entry->second;
  const auto derives = [&](const Rule* rule) {
    return Matches(rule->root, from) && (!rule->binary || Matches(rule->branches[0].term, to));
  };
  const bool possible = std::ranges::any_of(dependencies_.RulesOf(predicate), derives);
  atoms_.push_back({predicate, from, to, possible ? solver_.NewVariable() : -kTrue});
  return entry->second;
}

void Grounding::AddSubject(Element subject) {
  subjects_.push_back(subject);
  for (const Rule* const rule : dependencies_.rules()) {
    if (rule->binary || !Matches(rule->root, subject)) continue;
    if (rule->variable_branches() == 0) {
      std::vector<Element> successors;
      for (const Branch& branch : rule->branches) successors.push_back(branch.term);
      AddInstance(*rule, subject, successors);
      continue;
    }
    with_variables_.emplace_back(rule, subject);
    if (!rule->head) continue;
    Atom& head = atoms_[AtomOf(rule->head, subject)];
    head.supports.push_back(supports_.size());
    supports_.push_back({rule, subject, solver_.NewVariable(), /*grounded=*/false});
    solver_.Add({-supports_.back().literal, head.literal});
  }
  for (Element constant = 0; constant < constants_; ++constant) AddEdge(subject, constant);
}

void Grounding::AddEdge(Element from, Element to) {
  for (const Rule* const rule : binary_rules_) {
    if (Matches(rule->root, from) && Matches(rule->branches[0].term, to)) {
      AddInstance(*rule, from, {&to, 1});
    }
  }
}

Grounding::Child Grounding::AddChild(Element parent) {
  const Child child{constants_ + 1 + static_cast<Element>(children_.size()), parent,
                    solver_.NewVariable()};
  children_.push_back(child);
  if (parent == kNobody) return child;
  const size_t first = atoms_.size();
  AddEdge(parent, child.element);
  for (size_t atom = first; atom < atoms_.size(); ++atom) {
    if (!atoms_[atom].binary()) continue;
    Complete(atom);
    solver_.Add({-atoms_[atom].literal, child.exists});
  }
  return child;
}

std::vector<Element> Grounding::SuccessorsOf(Element subject) const {
  std::vector<Element> successors;
  for (Element constant = 0; constant < constants_; ++constant) successors.push_back(constant);
  for (const Child& child : children_) {
    if (child.parent == subject) successors.push_back(child.element);
  }
  return successors;
}

// These two add the literals to `body`, and leave the option's own literal to the caller.
Grounding::Option Grounding::OptionFor(std::span<const Literal> literals, Element from, Element to,
                                       std::vector<int>& body) {
  Option option{kTrue};
  for (const auto& [predicate, positive] : literals) {
    const size_t atom = AtomOf(predicate, from, to);
    body.push_back(positive ? atoms_[atom].literal : -atoms_[atom].literal);
    if (positive) option.positive.push_back(atom);
  }
  return option;
}

Grounding::Option Grounding::OptionFor(const Branch& branch, Element subject, Element element,
                                       std::vector<int>& body) {
  std::vector<size_t> positive = OptionFor(branch.edge, subject, element, body).positive;
  for (const size_t atom : OptionFor(branch.node, element, kNobody, body).positive) {
    positive.push_back(atom);
  }
  return {kTrue, std::move(positive), &branch, element};
}

std::vector<int> Grounding::BodyOf(const Rule& rule, Element subject,
                                   std::span<const Element> successors,
                                   std::vector<std::vector<Option>>& parts) {
  std::vector<int> body;
  parts.push_back({OptionFor(rule.own, subject, kNobody, body)});
  for (size_t at = 0; at < successors.size(); ++at) {
    parts.push_back({OptionFor(rule.branches[at], subject, successors[at], body)});
  }
  return body;
}

void Grounding::Imply(std::vector<int> body, int head) {
  for (int& literal : body) literal = -literal;
  body.push_back(head);
  solver_.Add(body);
}

void Grounding::AddInstance(const Rule& rule, Element subject,
                            std::span<const Element> successors) {
  Support support{&rule, subject, kTrue};
  const std::vector<int> body = BodyOf(rule, subject, successors, support.parts);
  if (!rule.head) return Imply(body, -kTrue);
  Atom& head = atoms_[AtomOf(rule.head, subject, rule.binary ? successors[0] : kNobody)];
  if (std::ranges::count(body, -kTrue) > 0) return;
  if (body.size() == 1) support.literal = body[0];
  if (body.size() > 1) {
    support.literal = solver_.NewVariable();
    for (const int literal : body) solver_.Add({-support.literal, literal});
    Imply(body, support.literal);
  }
  if (!rule.free) solver_.Add({-support.literal, head.literal});
  head.supports.push_back(supports_.size());
  supports_.push_back(std::move(support));
}

void Grounding::Complete(size_t atom) {
  if (!IsSubject(atoms_[atom].from)) return;
  std::vector<int> clause = {-atoms_[atom].literal};
  for (const size_t support : atoms_[atom].supports) clause.push_back(supports_[support].literal);
  solver_.Add(clause);
}

const Grounding::Support& Grounding::Ground(size_t at) {
  Support& support = supports_[at];
  if (std::exchange(support.grounded, true)) return support;
  const Rule& rule = *support.rule;
  std::vector<int> body;
  support.parts.push_back({OptionFor(rule.own, support.subject, kNobody, body)});
  for (const int literal : body) solver_.Add({-support.literal, literal});
  // Without inequalities nothing is gained by sharing a child.
  std::vector<Element> earlier = SuccessorsOf(support.subject);
  if (!dependencies_.counts()) earlier.resize(constants_);
  std::vector<Element> own;
  for (size_t next = 0; next < rule.branches.size(); ++next) {
    const Branch& branch = rule.branches[next];
    std::vector<Element> candidates = {branch.term};
    own.push_back(branch.term == kVariable ? AddChild(support.subject).element : kNobody);
    if (branch.term == kVariable) {
      candidates = earlier;
      for (size_t other = 0; other <= next; ++other) {
        const bool shared = dependencies_.counts() && !rule.MustDiffer(other, next);
        if (own[other] != kNobody && (shared || other == next)) candidates.push_back(own[other]);
      }
    }
    cancellation_.ThrowIfCancelled();
    std::vector<Option> options;
    std::vector<int> some = {-support.literal};
    for (const Element candidate : candidates) {
      body.clear();
      Option option = OptionFor(branch, support.subject, candidate, body);
      if (std::ranges::count(body, -kTrue) > 0) continue;
      some.push_back(option.literal = solver_.NewVariable());
      for (const int literal : body) solver_.Add({-option.literal, literal});
      for (size_t other = 0; other < next; ++other) {
        if (!rule.MustDiffer(other, next)) continue;
        for (const Option& rival : support.parts[other + 1]) {
          if (rival.element == candidate) solver_.Add({-option.literal, -rival.literal});
        }
      }
      options.push_back(std::move(option));
    }
    solver_.Add(some);
    support.parts.push_back(std::move(options));
  }
  return support;
}

bool Grounding::IsTrue(int literal) const {
  const size_t variable = std::abs(literal);
  return (variable < model_.size() && model_[variable]) == (literal > 0);
}

bool Grounding::IsTrue(Literal literal, Element from, Element to) const {
  const auto found = atom_ids_.find({literal.predicate, from, to});
  return (found != atom_ids_.end() && IsTrue(atoms_[found->second].literal)) == literal.positive;
}

bool Grounding::AreTrue(std::span<const Literal> literals, Element from, Element to) const {
  return std::ranges::all_of(literals, [&](Literal literal) { return IsTrue(literal, from, to); });
}

bool Grounding::AddBrokenInstance(const Rule& rule, Element subject) {
  if ((rule.head && IsTrue({rule.head}, subject)) || !AreTrue(rule.own, subject)) return false;
  const std::vector<Element> successors = SuccessorsOf(subject);
  std::vector<std::vector<Element>> candidates;
  for (const Branch& branch : rule.branches) {
    std::vector<Element>& matching = candidates.emplace_back();
    for (const Element element : successors) {
      if (Matches(branch.term, element) && AreTrue(branch.edge, subject, element) &&
          AreTrue(branch.node, element)) {
        matching.push_back(element);
      }
    }
    if (matching.empty()) return false;
  }
  const std::optional<std::vector<Element>> picked = rule.Pick(candidates, cancellation_);
  if (!picked) return false;
  std::vector<std::vector<Option>> unused;
  const int head = rule.head ? atoms_[AtomOf(rule.head, subject)].literal : -kTrue;
  Imply(BodyOf(rule, subject, *picked, unused), head);
  return true;
}

bool Grounding::Solve(absl::FunctionRef<std::vector<int>()> prepare_assumptions) {
  for (bool grown = true; std::exchange(grown, false);) {
    if (!solver_.Solve(prepare_assumptions())) return false;
    model_.resize(solver_.variables() + 1);
    for (int variable = 1; variable <= solver_.variables(); ++variable) {
      model_[variable] = solver_.IsTrue(variable);
    }
    for (const auto& [rule, subject] : with_variables_) grown |= AddBrokenInstance(*rule, subject);
    for (size_t at = 0; at < supports_.size(); ++at) {
      if (supports_[at].grounded || !IsTrue(supports_[at].literal)) continue;
      Ground(at);
      grown = true;
    }
  }
  return true;
}

}  // namespace elsat::folp
