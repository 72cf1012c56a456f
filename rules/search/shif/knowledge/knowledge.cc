#include "elsat/rules/search/shif/knowledge/knowledge.h"

#include <algorithm>
#include <bit>
#include <map>
#include <utility>

#include "elsat/base/partition.h"

namespace elsat::shif {

Knowledge::Knowledge(const KnowledgeSource& source, const Cancellation& cancellation)
    : AxiomReader(source.ontology),
      whole_(source.whole),
      roles_(source.ontology, source.axioms, RoleHierarchy::With::kInverses, cancellation),
      translator_(terms_, concepts_, roles_, whole_) {
  if (source.unfold) translator_.Unfold(source.ontology, source.axioms);
  AddInclusion(HasNeighbour(roles_.Of(kBottomObjectProperty)), kBottom);
  for (const AxiomId axiom : source.axioms) {
    cancellation.ThrowIfCancelled();
    if (!IsAboutData(terms_.kind(ontology_.term(axiom)))) Read(axiom);
  }
  GroupFacts();
}

void Knowledge::Include(TermId sub, TermId super) {
  const Concept below = translator_.Translate(sub);
  const Concept above = translator_.Translate(super);
  Fits(terms_.kind(sub), Sort::kIndividual) ? Assert(sub.index(), above, facts_)
                                            : AddInclusion(below, above);
}

void Knowledge::Cover(TermId whole, Members parts) {
  const Concept covered = translator_.Translate(whole);
  AddInclusion(covered, concepts_.Or(translator_.Translate(parts)));
}

void Knowledge::Domain(TermId property, TermId domain) {
  const Concept super = translator_.Translate(domain);
  AddInclusion(HasNeighbour(roles_.Of(property)), super);
}

void Knowledge::Range(TermId property, TermId range) {
  const Concept super = translator_.Translate(range);
  AddInclusion(HasNeighbour(Inverse(roles_.Of(property))), super);
}

void Knowledge::Relate(TermId property, TermId subject, TermId object, bool holds) {
  translator_.Translate(subject);
  const Concept related = concepts_.Some({roles_.Of(property)}, translator_.Translate(object));
  Assert(subject.index(), holds ? related : Not(related), facts_);
}

void Knowledge::Functional(TermId property, bool inverse) {
  if (!whole_.IsSimple(property)) return;
  functional_.insert(inverse ? Inverse(roles_.Of(property)) : roles_.Of(property));
}

void Knowledge::AddInclusion(Concept sub, Concept super) {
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
void Knowledge::Separate(Members separated) {
  const std::vector<Concept> members = translator_.Translate(separated);
  const bool individuals = Fits(terms_.kind(separated[0]), Sort::kIndividual);
  constexpr size_t kMaxPairwise = 16;
  if (!individuals && members.size() <= kMaxPairwise) {
    for (size_t i = 0; i < members.size(); ++i) {
      for (size_t j = 0; j < i; ++j) AddInclusion(concepts_.And({members[j], members[i]}), kBottom);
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
    AddInclusion(members[i], concepts_.And(digits));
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
