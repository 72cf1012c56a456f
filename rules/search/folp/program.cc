#include "elsat/rules/search/folp/program.h"

#include <algorithm>

#include "elsat/base/components.h"

namespace elsat::folp {
namespace {

std::vector<Predicate> PositiveBody(const Rule& rule) {
  std::vector<Predicate> body;
  const auto add = [&](const std::vector<Literal>& literals) {
    for (const Literal literal : literals) {
      if (literal.positive) body.push_back(literal.predicate);
    }
  };
  add(rule.own);
  for (const Branch& branch : rule.branches) {
    add(branch.edge);
    add(branch.node);
  }
  return body;
}

bool Extend(const Rule& rule, const std::vector<std::vector<Element>>& candidates,
            std::vector<Element>& picked, const Cancellation& cancellation) {
  cancellation.ThrowIfCancelled();
  const size_t next = picked.size();
  if (next == candidates.size()) return true;
  for (const Element candidate : candidates[next]) {
    bool allowed = true;
    for (size_t earlier = 0; earlier < next; ++earlier) {
      allowed &= picked[earlier] != candidate || !rule.MustDiffer(earlier, next);
    }
    if (!allowed) continue;
    picked.push_back(candidate);
    if (Extend(rule, candidates, picked, cancellation)) return true;
    picked.pop_back();
  }
  return false;
}

}  // namespace

bool Rule::MustDiffer(size_t branch, size_t other) const {
  return std::ranges::binary_search(inequalities, std::pair(branch, other));
}

size_t Rule::variable_branches() const {
  return std::ranges::count(branches, kVariable, &Branch::term);
}

std::optional<std::vector<Element>> Rule::Pick(const std::vector<std::vector<Element>>& candidates,
                                               const Cancellation& cancellation) const {
  std::vector<Element> all;
  for (const std::vector<Element>& some : candidates) {
    if (some.empty()) return std::nullopt;
    all.insert(all.end(), some.begin(), some.end());
  }
  // Counting up to n would otherwise try all orders of n - 1 elements.
  SortUnique(all);
  const size_t count = candidates.size();
  if (2 * inequalities.size() + count == count * count && all.size() < count) return std::nullopt;
  std::vector<Element> picked;
  return Extend(*this, candidates, picked, cancellation) ? std::optional(picked) : std::nullopt;
}

Dependencies::Dependencies(const Program& program) : by_head_(program.predicates.size()) {
  std::vector<std::vector<size_t>> users(by_head_.size());
  std::vector<size_t> waiting(program.rules.size());
  std::vector<size_t> ready;
  for (size_t at = 0; at < program.rules.size(); ++at) {
    for (const Predicate predicate : PositiveBody(program.rules[at])) {
      users[predicate.index()].push_back(at);
      ++waiting[at];
    }
    if (waiting[at] == 0) ready.push_back(at);
  }
  for (size_t next = 0; next < ready.size(); ++next) {
    const Predicate head = program.rules[ready[next]].head;
    if (!head) continue;
    for (const size_t user : std::exchange(users[head.index()], {})) {
      if (--waiting[user] == 0) ready.push_back(user);
    }
  }
  std::ranges::sort(ready);
  for (const size_t at : ready) {
    const Rule* const rule = rules_.emplace_back(&program.rules[at]);
    if (rule->head) by_head_[rule->head.index()].push_back(rule);
    counts_ |= !rule->inequalities.empty();
  }
  FindComponents();
}

void Dependencies::FindComponents() {
  const size_t count = by_head_.size();
  const auto bodies = Rows<Predicate>::Group(count, [&](auto put) {
    for (const Rule* const rule : rules_) {
      if (!rule->head) continue;
      for (const Predicate predicate : PositiveBody(*rule)) put(rule->head.index(), predicate);
    }
  });
  std::vector<Predicate> all;
  for (size_t at = 0; at < count; ++at) all.emplace_back(at);
  const Rows<Predicate> components = StrongComponents<Predicate>(bodies, all);
  components_.resize(count);
  recursive_.resize(count);
  for (uint32_t at = 0; at < components.size(); ++at) {
    for (const Predicate member : components[at]) {
      components_[member.index()] = at;
      recursive_[member.index()] =
          components[at].size() > 1 || std::ranges::count(bodies[member.index()], member) > 0;
    }
  }
}

}  // namespace elsat::folp
