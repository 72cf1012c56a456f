#include "elsat/rules/search/folp/answer_set.h"

#include <algorithm>
#include <map>
#include <set>
#include <utility>

namespace elsat::folp {
namespace {

using Atoms = std::vector<AnswerSet::Atom>;

const AnswerSet::Atom* Find(const Atoms& atoms, Predicate predicate) {
  const auto found = std::ranges::lower_bound(atoms, predicate, {}, &AnswerSet::Atom::predicate);
  return found != atoms.end() && found->predicate == predicate ? &*found : nullptr;
}

// Whether the literals hold in the reduct, by the atoms that have a support so far.
bool Hold(const std::vector<Literal>& literals, const Atoms& atoms) {
  return std::ranges::all_of(literals, [&](Literal literal) {
    const AnswerSet::Atom* const atom = Find(atoms, literal.predicate);
    return atom == nullptr ? !literal.positive : literal.positive && atom->support != nullptr;
  });
}

class Justifier {
 public:
  Justifier(AnswerSet& answer, const Program& program, const Dependencies& dependencies,
            const Cancellation& cancellation)
      : answer_(answer),
        constants_(program.constant_count()),
        dependencies_(dependencies),
        cancellation_(cancellation) {}

  // Component by component, since an atom rests on none of a higher one.
  void Run() {
    std::map<uint32_t, std::vector<Place>> components;
    for (size_t at = answer_.nodes.size(); at-- > 0;) {
      const auto add = [&](Atoms& atoms, const AnswerSet::Edge* edge) {
        for (AnswerSet::Atom& atom : atoms) {
          components[dependencies_.ComponentOf(atom.predicate)].push_back({&atom, at, edge});
        }
      };
      add(answer_.nodes[at].atoms, nullptr);
      for (AnswerSet::Edge& edge : answer_.nodes[at].edges) add(edge.atoms, &edge);
    }
    for (auto& [component, open] : components) {
      while (std::erase_if(open, [&](Place place) { return Support(place); }) > 0) {
        cancellation_.ThrowIfCancelled();
      }
      if (!open.empty()) throw Undecided("the answer set that was found fails its own check");
    }
    Prune();
  }

 private:
  struct Place {
    AnswerSet::Atom* atom;
    size_t node;
    const AnswerSet::Edge* edge;
  };

  bool Support(Place place) {
    const AnswerSet::Node& node = answer_.nodes[place.node];
    for (const Rule* const rule : dependencies_.RulesOf(place.atom->predicate)) {
      if (!Matches(rule->root, place.node) || !Hold(rule->own, node.atoms)) continue;
      if (rule->binary ? !Fits(rule->branches[0], *place.edge) : !UseSuccessors(*rule, node))
        continue;
      place.atom->support = rule;
      return true;
    }
    return false;
  }

  bool Fits(const Branch& branch, const AnswerSet::Edge& edge) const {
    return Matches(branch.term, edge.target) && Hold(branch.edge, edge.atoms) &&
           Hold(branch.node, answer_.nodes[edge.target].atoms);
  }

  bool UseSuccessors(const Rule& rule, const AnswerSet::Node& node) {
    std::vector<std::vector<Element>> candidates;  // a child goes by the position of its edge
    for (const Branch& branch : rule.branches) {
      std::vector<Element>& fitting = candidates.emplace_back();
      for (Element at = 0; at < node.edges.size(); ++at) {
        const AnswerSet::Edge& edge = node.edges[at];
        if (Fits(branch, edge))
          fitting.push_back(edge.target < constants_ ? edge.target : constants_ + at);
      }
      const bool unlinked =
          std::ranges::count(node.edges, branch.term, &AnswerSet::Edge::target) == 0;
      if (branch.term != kVariable && unlinked && Fits(branch, {branch.term}))
        fitting = {branch.term};
    }
    const std::optional<std::vector<Element>> picked = rule.Pick(candidates, cancellation_);
    if (!picked) return false;
    for (const Element element : *picked) {
      if (element >= constants_) used_.insert(&node.edges[element - constants_]);
    }
    return true;
  }

  void Prune() {
    std::vector<size_t> order(answer_.roots);
    std::map<size_t, size_t> positions;
    for (size_t root = 0; root < order.size(); ++root) positions[root] = order[root] = root;
    std::vector<AnswerSet::Node> kept;
    for (size_t next = 0; next < order.size(); ++next) {
      AnswerSet::Node& node = answer_.nodes[order[next]];
      kept.push_back({std::move(node.atoms)});
      for (AnswerSet::Edge& edge : node.edges) {
        if (edge.target >= constants_ && !used_.contains(&edge)) continue;
        const auto [entry, fresh] = positions.try_emplace(edge.target, order.size());
        if (fresh) order.push_back(edge.target);
        kept.back().edges.push_back({entry->second, std::move(edge.atoms)});
      }
    }
    answer_.nodes = std::move(kept);
  }

  AnswerSet& answer_;
  const Element constants_;
  const Dependencies& dependencies_;
  const Cancellation& cancellation_;
  std::set<const AnswerSet::Edge*> used_;
};

}  // namespace

void Justify(AnswerSet& answer, const Program& program, const Dependencies& dependencies,
             const Cancellation& cancellation) {
  Justifier(answer, program, dependencies, cancellation).Run();
}

Witness WitnessOf(const AnswerSet& answer, const Program& program, Predicate wanted) {
  size_t first = 0;
  for (size_t root = answer.roots; root-- > 0;) {
    if (Find(answer.nodes[root].atoms, wanted) != nullptr) first = root;
  }
  const auto position = [&](size_t node) {
    return node == first ? 0 : node < first ? node + 1 : node;
  };
  const auto spell = [&](const Atoms& atoms) {
    std::vector<Witness::Fact> facts;
    for (const auto& [predicate, support] : atoms) {
      if (program.info(predicate).auxiliary) continue;
      facts.push_back(
          {program.info(predicate).name, support->text + "  % " + support->place.ToString()});
    }
    return facts;
  };
  Witness witness{std::vector<Witness::Node>(answer.nodes.size())};
  for (size_t at = 0; at < answer.nodes.size(); ++at) {
    Witness::Node& node = witness.nodes[position(at)];
    if (at < program.constants.size()) node.names = {program.constants[at]};
    node.root = at < answer.roots;
    node.facts = spell(answer.nodes[at].atoms);
    for (const AnswerSet::Edge& edge : answer.nodes[at].edges) {
      node.edges.push_back({position(edge.target), spell(edge.atoms)});
    }
  }
  return witness;
}

}  // namespace elsat::folp
