#include "elsat/rules/search/shif/knowledge/knowledge.h"

#include <algorithm>
#include <bit>
#include <map>
#include <utility>

#include "elsat/base/partition.h"

namespace elsat::shif {

using enum Kind;

Knowledge::Knowledge(const KnowledgeSource& source, const Cancellation& cancellation)
    : terms_(source.ontology.terms()),
      roles_(source.ontology, source.axioms, cancellation),
      translator_(terms_, concepts_, roles_, source.whole) {
  if (source.unfold) translator_.Unfold(source.ontology, source.axioms);
  Include(HasNeighbour(roles_.Of(kBottomObjectProperty)), kBottom);
  for (const AxiomId axiom : source.axioms) {
    cancellation.ThrowIfCancelled();
    Read(source.ontology.term(axiom), source.whole);
  }
  GroupFacts();
}

void Knowledge::Read(TermId axiom, const Roles& whole) {
  const std::span<const TermId> operands = terms_.operands(axiom);
  const Kind kind = terms_.kind(axiom);
  std::vector<Concept> classes;  // and individuals
  for (const TermId operand : operands) {
    const Kind sort = terms_.kind(operand);
    if (Fits(sort, Sort::kClassExpression) || Fits(sort, Sort::kIndividual)) {
      classes.push_back(translator_.Translate(operand));
    }
  }
  const auto role = [&] { return roles_.Of(operands[0]); };
  switch (kind) {
    case kSubClassOf:
      return Include(classes[0], classes[1]);
    case kEquivalentClasses:
      for (size_t i = 0; i < classes.size(); ++i) {
        Include(classes[i], classes[(i + 1) % classes.size()]);
      }
      return;
    case kDisjointUnion: {
      const Concept parts = concepts_.Or({classes.begin() + 1, classes.end()});
      Include(classes[0], parts);
      Include(parts, classes[0]);
      return Separate(std::span(classes).subspan(1), false);
    }
    case kDisjointClasses:
    case kDifferentIndividuals:
      return Separate(classes, kind == kDifferentIndividuals);
    case kObjectPropertyDomain:
      return Include(HasNeighbour(role()), classes[0]);
    case kObjectPropertyRange:
      return Include(HasNeighbour(Inverse(role())), classes[0]);
    case kFunctionalObjectProperty:
    case kInverseFunctionalObjectProperty:
      if (!whole.IsSimple(operands[0])) return;
      return roles_.MakeFunctional(kind == kFunctionalObjectProperty ? role() : Inverse(role()));
    case kSameIndividual:
      return Assert(operands[0].index(), concepts_.And(classes), facts_);
    case kClassAssertion:
      return Assert(operands[1].index(), classes[0], facts_);
    case kObjectPropertyAssertion:
    case kNegativeObjectPropertyAssertion: {
      const Concept related = concepts_.Some({role()}, classes[1]);
      return Assert(operands[1].index(), kind == kObjectPropertyAssertion ? related : Not(related),
                    facts_);
    }
    default:
      return;
  }
}

void Knowledge::Include(Concept sub, Concept super) {
  if (sub == super || sub == kBottom || super == kTop) return;
  // A union that cannot be recognised as a whole may have operands that can.
  const std::vector<Concept> cases = concepts_.Conjuncts(Not(sub));
  for (const Concept complement : cases) {
    Rule rule;
    Absorb(Not(complement), rule);
    if (!rule.triggers.empty()) {
      if (super != kBottom) rule.alternatives.push_back(super);
      rules_.push_back(std::move(rule));
      continue;
    }
    // Nothing on the left can be waited for, so try what the right side excludes.
    for (const Concept conjunct : concepts_.Conjuncts(super)) {
      Rule extended = rule;
      Absorb(Not(conjunct), extended);
      rules_.push_back(std::move(extended));
    }
  }
}

// Makes the rule depend on the condition: by triggers, or else by the alternative that it fails.
void Knowledge::Absorb(Concept condition, Rule& rule) {
  for (const Concept conjunct : concepts_.Conjuncts(condition)) {
    if (conjunct == kTop) continue;
    const Recognition recognition = concepts_.recognition(conjunct);
    if (recognition != Recognition::kNone) rule.triggers.push_back(Recognise(conjunct));
    if (recognition != Recognition::kExact) rule.alternatives.push_back(Not(conjunct));
  }
}

// A name that the rules give to each element of `c`, and if that is recognised exactly, to no
// other.
Concept Knowledge::Recognise(Concept c) {
  if (concepts_.recognition(c) == Recognition::kNone) return kTop;
  const Node& node = concepts_[c];
  if (node.form <= Form::kNominal) return c;
  if (const auto known = marks_.find(c); known != marks_.end()) return known->second;
  std::vector<Concept> parts;
  for (const Concept operand : node.operands) {
    parts.push_back(Recognise(IsNegated(c) ? Not(operand) : operand));
  }
  if (node.form == Form::kSome && parts[0] == kTop) return HasNeighbour(node.role());
  const Concept mark = marks_[c] = concepts_.NewMark();
  if (node.form == Form::kSome) {
    rules_.push_back({parts, {concepts_.All(Inverse(node.role()), mark)}});
  } else if (IsNegated(c)) {
    for (const Concept part : parts) rules_.push_back({{part}, {mark}});
  } else {
    rules_.push_back({parts, {mark}});
  }
  return mark;
}

Concept Knowledge::HasNeighbour(Role role) {
  const auto [entry, fresh] = domain_marks_.try_emplace(role);
  if (fresh) entry->second = concepts_.NewMark();
  return entry->second;
}

Concept Knowledge::DomainMark(Role role) const {
  const auto found = domain_marks_.find(role);
  return found == domain_marks_.end() ? kTop : found->second;
}

// Many members are kept apart by numbering them in binary, which takes no rule for each pair.
void Knowledge::Separate(std::span<const Concept> members, bool individuals) {
  constexpr size_t kMaxPairwise = 16;
  if (!individuals && members.size() <= kMaxPairwise) {
    for (size_t i = 0; i < members.size(); ++i) {
      for (size_t j = 0; j < i; ++j) Include(concepts_.And({members[j], members[i]}), kBottom);
    }
    return;
  }
  std::vector<Concept> bits(std::bit_width(members.size() - 1));
  for (Concept& bit : bits) bit = concepts_.NewMark();
  for (size_t i = 0; i < members.size(); ++i) {
    std::vector<Concept> digits = bits;
    for (size_t bit = 0; bit < bits.size(); ++bit) {
      if ((i >> bit & 1) == 0) digits[bit] = Not(digits[bit]);
    }
    Include(members[i], concepts_.And(digits));
  }
}

void Knowledge::Assert(Neighbour individual, Concept c, std::vector<Concept>& facts) {
  const auto is_nominal = [&](Concept part) { return concepts_.Is(Form::kNominal, part); };
  for (const Concept conjunct : concepts_.Conjuncts(c)) {
    Concept fact = conjunct;
    if (concepts_.Is(Form::kSome, conjunct)) {
      const Node& some = concepts_[conjunct];
      const std::vector<Concept> parts = concepts_.Conjuncts(some.filler());
      if (const auto nominal = std::ranges::find_if(parts, is_nominal); nominal != parts.end()) {
        const Neighbour other = concepts_[*nominal].number;
        Assert(other, some.filler(), facts);
        fact = concepts_.Link(other, some.role());
      }
    }
    facts.push_back(concepts_.At(individual, fact));
  }
}

void Knowledge::GroupFacts() {
  std::map<Neighbour, size_t> position;
  for (const Neighbour individual : translator_.individuals()) {
    position.emplace(individual, position.size());
    facts_.push_back(concepts_.At(individual, concepts_.Nominal(individual)));
  }
  Partition connected(position.size());
  for (const Concept fact : facts_) {
    const Concept said = concepts_[fact].filler();
    if (concepts_.Is(Form::kLink, said) || concepts_.Is(Form::kNominal, said)) {
      connected.Unite(position[concepts_[fact].number], position[concepts_[said].number]);
    }
  }
  std::vector<std::vector<Concept>> parts(position.size());
  for (const Concept fact : std::exchange(facts_, {})) {
    parts[connected.Find(position[concepts_[fact].number])].push_back(fact);
  }
  for (const std::vector<Concept>& part : parts) {
    if (part.empty()) continue;
    groups_.push_back(concepts_.And(part));
    for (const Concept fact : part) group_of_[concepts_[fact].number] = groups_.back();
  }
}

Concept Knowledge::GroupOf(Neighbour individual) {
  const auto found = group_of_.find(individual);
  return found != group_of_.end() ? found->second
                                  : concepts_.At(individual, concepts_.Nominal(individual));
}

}  // namespace elsat::shif
