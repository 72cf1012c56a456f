#include "elsat/rules/interface/tabled_logic.h"

#include <algorithm>

#include "elsat/base/check.h"
#include "elsat/base/rows.h"

namespace elsat {

std::vector<bool> TabledLogic::Entails(std::span<const Inclusion> inclusions) {
  std::vector<TermId> subs;
  const auto is_listed = [&](Inclusion one) {
    return IsLeaf(input_.ontology.terms().kind(one.sub)) && input_.signature.ClassOf(one.super);
  };
  for (const Inclusion one : inclusions) {
    if (is_listed(one)) subs.push_back(one.sub);
  }
  if (subs.size() <= kFewQuestions) subs.clear();
  SortUnique(subs);
  auto lists = subs.empty() ? std::vector<std::vector<ClassId>>() : ClassesOver(subs);
  for (std::vector<ClassId>& list : lists) std::ranges::sort(list);

  std::vector<bool> verdicts(inclusions.size());
  std::vector<Inclusion> others;
  std::vector<size_t> places;
  for (size_t at = 0; at < inclusions.size(); ++at) {
    const Inclusion one = inclusions[at];
    if (subs.empty() || !is_listed(one)) {
      others.push_back(one);
      places.push_back(at);
      continue;
    }
    const auto& list = lists[std::ranges::lower_bound(subs, one.sub) - subs.begin()];
    verdicts[at] = std::ranges::binary_search(list, input_.signature.ClassOf(one.super)) ||
                   std::ranges::binary_search(list, kNothingClass);
  }
  const std::vector<bool> tested = others.empty() ? std::vector<bool>() : Test(others);
  ELSAT_CHECK(tested.size() == others.size());
  for (size_t at = 0; at < tested.size(); ++at) verdicts[places[at]] = tested[at];
  return verdicts;
}

std::vector<TermId> SubjectsOf(const Signature& signature) {
  std::vector<TermId> subjects = signature.classes;
  subjects.insert(subjects.end(), signature.individuals.begin(), signature.individuals.end());
  return subjects;
}

PartialAnswer TabledLogic::Salvage(const Cancellation& /*patience*/) {
  return {table_, std::vector(table_.size(), true)};
}

void TabledLogic::TakeIn(const LogicEdit& edit) {
  input_.axioms = edit.axioms;
  input_.sources = edit.sources;
  table_.clear();
}

void TabledLogic::Classify() {
  ClassifyWithoutTypes({});
  const Signature& signature = input_.signature;
  if (table_.size() == signature.classes.size() + signature.individuals.size()) return;
  std::ranges::move(ClassesOver(signature.individuals), std::back_inserter(table_));
}

void TabledLogic::ClassifyWithoutTypes(std::span<const ClassId> /*classes*/) {
  if (table_.empty()) table_ = ClassesOver(input_.signature.classes);
}

void TabledLogic::Superclasses(ClassId named, std::vector<ClassId>& out) const {
  ELSAT_CHECK(named.index() < table_.size());
  out = table_[named.index()];
}

void TabledLogic::Types(IndividualId individual, std::vector<ClassId>& out) const {
  Superclasses(ClassId(input_.signature.classes.size() + individual.index()), out);
}

std::vector<ClassId> TabledLogic::Superclasses(TermId expression) {
  const ClassId named = input_.signature.ClassOf(expression);
  return named && !table_.empty() ? table_[named.index()] : ClassesOver({&expression, 1})[0];
}

Logic::Extension TabledLogic::Below(TermId expression) {
  std::vector<Inclusion> questions;
  for (const TermId subject : SubjectsOf(input_.signature))
    questions.push_back({subject, expression});
  const std::vector<bool> under = Entails(questions);
  const size_t classes = input_.signature.classes.size();
  Extension below;
  for (size_t at = 0; at < under.size(); ++at) {
    if (under[at] && at < classes) below.classes.emplace_back(at);
    if (under[at] && at >= classes) below.individuals.emplace_back(at - classes);
  }
  return below;
}

void SettleRest(std::span<const Inclusion> questions, std::vector<bool>& verdicts,
                absl::FunctionRef<std::vector<bool>(std::span<const Inclusion>)> test) {
  std::vector<Inclusion> open;
  for (size_t at = 0; at < questions.size(); ++at) {
    if (!verdicts[at]) open.push_back(questions[at]);
  }
  if (open.empty()) return;
  const std::vector<bool> found = test(open);
  ELSAT_CHECK(found.size() == open.size());
  for (size_t at = 0, next = 0; at < questions.size(); ++at) {
    if (!verdicts[at]) verdicts[at] = found[next++];
  }
}

void MarkAsserted(std::vector<Relation>& relations, const LogicInput& input,
                  absl::FunctionRef<TermId(TermId)> stand_in) {
  SortUnique(relations);
  const Terms& terms = input.ontology.terms();
  for (const AxiomId axiom : input.axioms) {
    const TermId term = input.ontology.term(axiom);
    const Kind kind = terms.kind(term);
    if (kind != Kind::kObjectPropertyAssertion && kind != Kind::kDataPropertyAssertion) continue;
    const Relation stated{terms.operand(term, 1), terms.operand(term, 0),
                          stand_in(terms.operand(term, 2))};
    const auto found = std::ranges::lower_bound(relations, stated);
    if (found != relations.end() && *found == stated) found->asserted = true;
  }
}

}  // namespace elsat
