// The steps that add what follows.

#include <absl/container/flat_hash_set.h>

#include <algorithm>

#include "elsat/reasoner/release/release.h"
#include "elsat/reasoner/release/subjects.h"
#include "elsat/reasoner/release/workbench.h"
#include "elsat/reasoner/taxonomy/told.h"

namespace elsat {
namespace {

using enum Kind;

// Adds no twin of an inclusion that is there, whatever its annotations.
class Inclusions {
 public:
  Inclusions(Terms& terms, TermId marks, Draft& draft)
      : terms_(terms), marks_(marks), draft_(draft) {
    for (const AnnotatedAxiom one : draft) {
      if (terms.kind(one.axiom) == kSubClassOf) stated_.insert(one.axiom);
    }
  }

  // `imports` may state it too.
  void Add(TermId sub, TermId super, const Ontology* imports = nullptr) {
    const TermId axiom = terms_.Make(kSubClassOf, {sub, super});
    if (imports != nullptr && imports->FindAxiom(axiom)) return;
    if (stated_.insert(axiom).second) draft_.push_back({axiom, marks_});
  }

 private:
  Terms& terms_;
  const TermId marks_;
  Draft& draft_;
  absl::flat_hash_set<TermId> stated_;
};

void AddConjuncts(Terms& terms, TermId named, TermId expression, Inclusions& inclusions) {
  const Kind kind = terms.kind(expression);
  const auto operand = [&](size_t at) { return terms.operand(expression, at); };
  if (kind == kClass || kind == kObjectSomeValuesFrom) {
    inclusions.Add(named, expression);
  } else if (kind == kObjectIntersectionOf) {
    for (size_t at = 0; at < terms.operands(expression).size(); ++at) {
      AddConjuncts(terms, named, operand(at), inclusions);
    }
  } else if ((kind == kObjectMinCardinality || kind == kObjectExactCardinality) &&
             terms.number(operand(0)) > 0) {
    inclusions.Add(named, terms.Make(kObjectSomeValuesFrom, {operand(1), operand(2)}));
  }
}

absl::flat_hash_set<TermId> DescribedClasses(const Terms& terms, const Draft& draft) {
  absl::flat_hash_set<TermId> described;
  for (const auto [axiom, annotations] : draft) {
    if (terms.kind(axiom) > kDisjointUnion) continue;
    for (const TermId subject : SubjectsOf(terms, axiom)) {
      if (std::ranges::count(terms.operands(axiom), subject) > 0) described.insert(subject);
    }
  }
  return described;
}

}  // namespace

void AssertDirectEdges(Reasoner& reasoner, TermId marks, Draft& draft) {
  const Taxonomy& taxonomy = reasoner.Classify();
  Terms& terms = reasoner.ontology().terms();
  const std::span<const TermId> classes = taxonomy.classes();
  const std::vector<TermId> groups = ToldEquivalents(reasoner.ontology(), taxonomy);
  const auto group = [&](TermId named) {
    return groups[std::ranges::lower_bound(classes, named) - classes.begin()];
  };
  std::erase_if(draft, [&](AnnotatedAxiom one) {
    if (one.annotations || terms.kind(one.axiom) != kSubClassOf) return false;
    const std::span<const TermId> ends = terms.operands(one.axiom);
    const NodeId sub = taxonomy.NodeOf(ends[0]);
    const NodeId super = taxonomy.NodeOf(ends[1]);
    if (!sub || !super || sub == Taxonomy::kBottom) return false;
    // An edge on a cycle may be all that makes two classes equivalent.
    if (sub == super) return group(ends[0]) == group(ends[1]);
    return !std::ranges::binary_search(taxonomy.parents(sub), super);
  });
  Inclusions inclusions(terms, marks, draft);
  for (size_t at = 0; at < classes.size(); ++at) {
    for (const NodeId parent : taxonomy.parents(taxonomy.nodes()[at])) {
      for (const TermId super : taxonomy.members(parent)) {
        if (super != kThing) inclusions.Add(classes[at], super, &reasoner.ontology());
      }
    }
  }
}

void Materialize(Reasoner& reasoner, std::span<const TermId> properties, TermId marks,
                 Draft& draft) {
  Terms& terms = reasoner.ontology().terms();
  const std::span<const TermId> classes = std::span(reasoner.signature().classes).subspan(2);
  Workbench bench(reasoner);
  absl::flat_hash_map<TermId, std::pair<TermId, TermId>> restrictions;
  for (const TermId property : properties) {
    for (const TermId filler : classes) {
      const TermId some = bench.ontology().terms().Make(kObjectSomeValuesFrom,
                                                        {bench.Copy(property), bench.Copy(filler)});
      restrictions[bench.NewClass(kEquivalentClasses, some)] = {property, filler};
    }
  }
  const Taxonomy& joint = bench.reasoner().Classify();
  const absl::flat_hash_set<TermId> described = DescribedClasses(terms, draft);
  Inclusions inclusions(terms, marks, draft);
  for (const TermId named : classes) {
    if (!described.contains(named)) continue;
    for (const NodeId parent : joint.parents(joint.NodeOf(bench.Copy(named)))) {
      for (const TermId member : joint.members(parent)) {
        TermId super = bench.OriginOf(member);
        if (!super) {
          const auto [property, filler] = restrictions.at(member);
          if (filler == named) continue;
          super = terms.Make(kObjectSomeValuesFrom, {property, filler});
        }
        if (super != kThing) inclusions.Add(named, super, &reasoner.ontology());
      }
    }
  }
}

void Relax(Terms& terms, bool superclasses, Draft& draft) {
  Inclusions inclusions(terms, TermId(), draft);
  for (const auto [axiom, annotations] : Draft(draft)) {
    const bool defines = terms.kind(axiom) == kEquivalentClasses;
    if (!defines && !(superclasses && terms.kind(axiom) == kSubClassOf)) continue;
    const std::vector<TermId> operands(terms.operands(axiom).begin(), terms.operands(axiom).end());
    for (const TermId named : std::span(operands).first(defines ? operands.size() : 1)) {
      if (terms.kind(named) != kClass) continue;
      for (const TermId other : operands) {
        if (terms.kind(other) != kClass) AddConjuncts(terms, named, other, inclusions);
      }
    }
  }
}

}  // namespace elsat
