#include "elsat/rules/calculi/el/index/data_ranges.h"

namespace elsat::el {

ConceptId DataRanges::Any() {
  if (any_) return any_;
  ConceptGraph& concepts = index_.concepts;
  any_ = index_.AddDataRange(Meaning::Of(kRdfsLiteral));
  distinct_values_ = concepts.AddDisjointGroup();
  const uint32_t families = concepts.AddDisjointGroup();
  for (const DatatypeInfo& info : DatatypeInfos()) {
    const ConceptId datatype =
        index_.AddDataRange({Meaning::Shape::kBuiltIn, static_cast<uint32_t>(datatypes_.size())});
    concepts.AddTold(datatype, info.begins_family ? any_ : datatypes_.back());
    if (info.begins_family) concepts.AddToGroup(families, datatype);
    datatypes_.push_back(datatype);
  }
  return any_;
}

ConceptId DataRanges::Opaque(TermId term, Nature nature) {
  const ConceptId any = Any();
  const ConceptId range = index_.AddDataRange(Meaning::Of(term), nature);
  index_.concepts.AddTold(range, any);
  return range;
}

ConceptId DataRanges::OfDatatype(TermId datatype) {
  const ConceptId any = Any();
  if (datatype == kRdfsLiteral) return any;
  const std::optional<DatatypeMatch> match = MatchDatatype(terms_.text(datatype));
  if (match && match->exact) return Of(match->smallest_superset);
  const ConceptId range = Opaque(datatype);
  if (match) index_.concepts.AddTold(range, Of(match->smallest_superset));
  return range;
}

ConceptId DataRanges::OfLiteral(TermId literal) {
  Any();
  DataValue value = ValueOf(terms_, literal);
  if (value.status != DataValue::Status::kKnown) return literals_.emplace_back(Opaque(literal));
  ConceptId& known = values_[{value.datatype, std::move(value.spelling)}];
  if (known) return known;
  known = literals_.emplace_back(index_.AddDataRange(Meaning::Of(literal)));
  datatype_of_value_[known] = value.datatype;
  index_.concepts.AddTold(known, Of(value.datatype));
  index_.concepts.AddToGroup(distinct_values_, known);
  if (const ConceptId smaller = NextSmaller(value.datatype)) {
    index_.concepts.AddConjunction(known, smaller, kBottom);
  }
  return known;
}

ConceptId DataRanges::NextSmaller(Datatype datatype) const {
  const size_t next = static_cast<size_t>(datatype) + 1;
  const bool exists = next < datatypes_.size() && !DatatypeInfos()[next].begins_family;
  return exists ? datatypes_[next] : ConceptId();
}

void DataRanges::AddFunctional(RoleId role, AxiomId axiom) {
  Any();
  ConceptGraph& concepts = index_.concepts;
  const Functional& functional = functionals_.emplace_back(
      Functional{role, axiom, concepts.AddDisjointGroup(), concepts.AddDisjointGroup()});
  for (size_t type = 0; type < datatypes_.size(); ++type) {
    if (DatatypeInfos()[type].begins_family) {
      concepts.AddToGroup(functional.families, restrictions_.Shared(role, datatypes_[type]), axiom);
    }
    Narrow(functional, datatypes_[type]);
  }
}

void DataRanges::NoteAsserted(RoleId role, ConceptId value) { asserted_.emplace_back(role, value); }

void DataRanges::Complete() {
  for (const auto& [role, value] : std::exchange(asserted_, {})) {
    for (Functional& functional : functionals_) {
      if (role && !index_.roles.Implies(role, functional.role)) continue;
      if (!functional.done.insert(value).second) continue;
      Narrow(functional, value);
      const auto datatype = datatype_of_value_.find(value);
      if (datatype == datatype_of_value_.end()) continue;
      const ConceptId has_value = restrictions_.Shared(functional.role, value);
      index_.concepts.AddToGroup(functional.values, has_value, functional.axiom);
      if (const ConceptId smaller = NextSmaller(datatype->second)) {
        index_.concepts.AddConjunction(has_value, restrictions_.Shared(functional.role, smaller),
                                       kBottom, functional.axiom);
      }
    }
  }
}

// The one value of f is also that of any subproperty which has one:
// ∃f.T ⊑ ∀f.T, then ∀q.T ⊑ ∀p.T for p ⊑ q, and ∀p.T ⊓ ∃p.Literal ⊑ ∃p.T.
void DataRanges::Narrow(const Functional& functional, ConceptId atom) {
  if (index_.roles.ToldSubs(functional.role).empty()) return;
  ConceptGraph& concepts = index_.concepts;
  std::vector<RoleId> fresh;
  const auto only = [&](RoleId role) {
    ConceptId& universal = universals_[{role, atom}];
    if (!universal) {
      universal = concepts.Add({Meaning::Shape::kOnly, role.index(), atom.index()});
      fresh.push_back(role);
    }
    return universal;
  };
  const ConceptId some = restrictions_.Shared(functional.role, atom);
  concepts.AddTold(some, only(functional.role), functional.axiom);
  while (!fresh.empty()) {
    const RoleId role = fresh.back();
    fresh.pop_back();
    const ConceptId universal = only(role);
    const ConceptId has_any = restrictions_.Shared(role, any_);
    concepts.AddConjunction(universal, has_any, restrictions_.Asserted(role, atom));
    for (const auto& [sub, axiom] : index_.roles.ToldSubs(role)) {
      concepts.AddTold(universal, only(sub), axiom);
    }
  }
}

}  // namespace elsat::el
