#include "session.h"

#include <absl/strings/str_cat.h>

#include <algorithm>
#include <utility>

#include "elsat/base/reachable.h"
#include "elsat/ontology/analysis/axiom_reader.h"
#include "elsat/reasoner/taxonomy/properties.h"

namespace elsat::java {

Session::Session(std::string logic, int threads)
    : options_{.logic = std::move(logic), .threads = threads} {}

Ints Session::Progress() {
  return {static_cast<int32_t>(options_.cancellation.settled()),
          static_cast<int32_t>(options_.cancellation.to_settle())};
}

void Session::Resume() {
  ForgetAnswers();
  options_.cancellation = Cancellation();
  if (reasoner_) reasoner_->Resume(options_.cancellation);
}

Ints Session::Read(const Ints& code, const std::string& texts, int32_t handles) {
  Ints ids;
  for (const TermId term : glossary_.Read(code, texts, handles)) {
    ids.push_back(static_cast<int32_t>(term.index()));
  }
  return ids;
}

void Session::Edit(const Ints& added, const Ints& removed) {
  RequireWhole();
  half_edited_ = true;
  ForgetAnswers();
  copies_.resize(ontology_.terms().size());
  for (const int32_t id : added) {
    if (copies_[id]++ != 0) continue;
    const TermId axiom(id);
    if (!reasoner_) {
      ontology_.AddAxiom(axiom, place_);
      continue;
    }
    reasoner_->Add(axiom, {}, place_);
    unchecked_.push_back(axiom);
  }
  for (const int32_t id : removed) {
    if (--copies_[id] != 0) continue;
    const TermId axiom(id);
    gaps_are_known_ &= !IsPropertyAxiom(ontology_.terms().kind(axiom));
    if (reasoner_) {
      reasoner_->Remove(axiom);
    } else {
      ontology_.RemoveAxiom(ontology_.FindAxiom(axiom));
    }
  }
  half_edited_ = false;
}

// Finding all gaps costs a hundred times what an edit does, so the edits are looked at first.
std::string Session::Gaps(bool only_new) {
  const auto may_have_gaps = [&](TermId axiom) {
    const Kind kind = ontology_.terms().kind(axiom);
    if (!IsLogicalAxiom(kind)) return false;
    return IsPropertyAxiom(kind) || !reasoner().logic().GapsOf(axiom, Polarity::kPositive).empty();
  };
  std::string lines;
  if (!only_new || !gaps_are_known_ || std::ranges::any_of(unchecked_, may_have_gaps)) {
    absl::flat_hash_set<std::string> all;
    for (const Gap& gap : reasoner().Gaps()) {
      all.insert(gap.what);
      if (only_new && known_gaps_.contains(gap.what)) continue;
      absl::StrAppend(&lines, gap.what, " (", gap.count,
                      gap.count == 1 ? " axiom)\n" : " axioms)\n");
    }
    known_gaps_ = std::move(all);
  }
  gaps_are_known_ = true;
  unchecked_.clear();
  return lines;
}

bool Session::Covers(int32_t expression, bool positive) {
  const Polarity polarity = positive ? Polarity::kPositive : Polarity::kNegative;
  return reasoner().logic().GapsOf(TermId(expression), polarity).empty();
}

Ints Session::Decide(const Ints& axioms) {
  const auto says_something = [&](int32_t id) {
    return IsLogicalAxiom(ontology_.terms().kind(TermId(id)));
  };
  std::vector<TermId> asked;
  for (const int32_t id : axioms) {
    if (says_something(id)) asked.emplace_back(id);
  }
  const std::vector<Verdict> verdicts = reasoner().Decide(asked);
  auto next = verdicts.begin();
  Ints answers;
  for (const int32_t id : axioms) {
    const std::optional<bool> entailed = says_something(id) ? (next++)->entailed : true;
    answers.push_back(entailed ? int32_t{*entailed} : -1);
  }
  return answers;
}

Session::Answer Session::LookUp(int32_t handle, Direction direction, bool direct) {
  const NodeId node = classes_ != nullptr ? classes_->NodeOf(glossary_.TermOf(handle)) : NodeId();
  if (!node) return std::nullopt;
  return ClassNodes(*classes_,
                    RelativesOf(*classes_, PlaceOfNode(*classes_, node), direction, direct));
}

Session::Answer Session::Relatives(int32_t term, Direction direction, bool direct) {
  const Kind kind = ontology_.terms().kind(TermId(term));
  if (Fits(kind, Sort::kClassExpression)) {
    if (!Covers(term, /*positive=*/true) || !Covers(term, /*positive=*/false)) return std::nullopt;
    const Placement place = reasoner().PlaceOf(TermId(term));
    Classify();
    return ClassNodes(*classes_, RelativesOf(*classes_, place, direction, direct));
  }
  if (kind == Kind::kObjectInverseOf && !CoversInverses()) return std::nullopt;
  const auto& [members, shape] = PropertiesOf(/*data=*/kind == Kind::kDataProperty);
  const size_t position = std::ranges::find(members, TermId(term)) - members.begin();
  const NodeId home = position < members.size() ? shape.nodes()[position] : NodeId();
  Ints answer;
  for (const NodeId node : RelativesOf(shape, PlaceOfNode(shape, home), direction, direct)) {
    answer.push_back(static_cast<int32_t>(shape.members(node).size()));
    for (const TermId number : shape.members(node)) {
      const auto found = std::ranges::lower_bound(shape.classes(), number);
      answer.push_back(glossary_.HandleOf(members[found - shape.classes().begin()]));
    }
  }
  return answer;
}

Ints Session::Types(int32_t individual, bool direct) {
  const auto& [individuals, types] = reasoner().Realize();
  const auto found = std::ranges::equal_range(individuals, TermId(individual));
  Placement place;
  if (found.empty()) {
    place = reasoner().PlaceOf(ontology_.terms().Make(Kind::kObjectOneOf, {TermId(individual)}));
    if (place.equivalent) place.parents = {place.equivalent};
  } else {
    const std::span<const NodeId> nodes = types[found.begin() - individuals.begin()];
    place.parents.assign(nodes.begin(), nodes.end());
  }
  Classify();
  return ClassNodes(*classes_, RelativesOf(*classes_, place, Direction::kAbove, direct));
}

Ints Session::Instances(int32_t expression, bool direct) {
  if (reasoner().signature().individuals.empty()) return {};
  const Placement place = reasoner().Query(TermId(expression));
  return HandlesOf(direct ? place.direct_instances : place.instances);
}

Ints Session::Values(int32_t individual, int32_t property) {
  const Terms& terms = ontology_.terms();
  const TermId subject(individual);
  const TermId asked(property);
  if (asked == kTopObjectProperty) return HandlesOf(reasoner().signature().individuals);
  std::vector<TermId> values;
  if (terms.kind(asked) == Kind::kObjectInverseOf) {
    for (const Relation& one : relations()) {
      if (one.object == subject && one.property == terms.operand(asked, 0)) {
        values.push_back(one.subject);
      }
    }
  }
  for (const Relation& one :
       std::ranges::equal_range(relations(), subject, {}, &Relation::subject)) {
    if (one.property == asked) values.push_back(one.object);
  }
  return HandlesOf(values);
}

void Session::RequireWhole() const {
  if (half_edited_) throw Error("a change was taken in only in part; make a new reasoner");
}

Reasoner& Session::reasoner() {
  RequireWhole();
  return reasoner_ ? *reasoner_ : reasoner_.emplace(ontology_, options_);
}

const std::vector<Relation>& Session::relations() {
  return relations_ ? *relations_ : relations_.emplace(reasoner().Relations());
}

const Session::Properties& Session::PropertiesOf(bool data) {
  std::optional<Properties>& known = data ? data_properties_ : object_properties_;
  if (known) return *known;
  Terms& terms = ontology_.terms();
  std::vector<TermId> members;
  if (data) {
    std::vector<TermId> wholes = {kTopDataProperty, kBottomDataProperty};
    for (size_t id = 0; id < copies_.size(); ++id) {
      if (copies_[id] != 0) wholes.emplace_back(id);
    }
    members = Reachable(wholes, [&](TermId whole) { return terms.operands(whole); });
    std::erase_if(members, [&](TermId part) { return terms.kind(part) != Kind::kDataProperty; });
  } else {
    members = {kTopObjectProperty, kBottomObjectProperty};
    const bool inverses = CoversInverses();
    for (const TermId property : reasoner().signature().object_properties) {
      members.push_back(property);
      if (inverses) members.push_back(terms.Make(Kind::kObjectInverseOf, {property}));
    }
  }
  Taxonomy shape = ShapeOfProperties(reasoner(), members);
  return known.emplace(Properties{std::move(members), std::move(shape)});
}

bool Session::CoversInverses() {
  Terms& terms = ontology_.terms();
  const TermId fresh = terms.Leaf(Kind::kObjectProperty, "urn:elsat:fresh:0");
  const TermId inverse = terms.Make(Kind::kObjectInverseOf, {fresh});
  const TermId some = terms.Make(Kind::kObjectSomeValuesFrom, {inverse, kThing});
  return reasoner().GapsOf({some, some}).empty();
}

void Session::ForgetAnswers() {
  classes_ = nullptr;
  relations_.reset();
  object_properties_.reset();
  data_properties_.reset();
}

Ints Session::ClassNodes(const Taxonomy& taxonomy, const std::vector<NodeId>& nodes) const {
  Ints answer;
  for (const NodeId node : nodes) {
    answer.push_back(static_cast<int32_t>(taxonomy.members(node).size()));
    for (const TermId named : taxonomy.members(node)) answer.push_back(glossary_.HandleOf(named));
  }
  return answer;
}

Ints Session::HandlesOf(std::span<const TermId> terms) const {
  Ints handles;
  for (const TermId term : terms) handles.push_back(glossary_.HandleOf(term));
  return handles;
}

}  // namespace elsat::java
