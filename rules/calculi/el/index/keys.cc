#include "elsat/rules/calculi/el/index/keys.h"

#include <algorithm>
#include <map>

namespace elsat::el {

void Keys::Add(TermId keyed, std::span<const TermId> object_properties,
               std::span<const TermId> data_properties, AxiomId axiom) {
  Key made{axiom, expressions_.Awaited(keyed)};
  for (const bool data : {false, true}) {
    for (const TermId property : data ? data_properties : object_properties) {
      if (property == kTopObjectProperty || property == kTopDataProperty) continue;  // all agree
      const RoleId role = made.roles.emplace_back(expressions_.Role(property));
      if (std::ranges::count(properties_, role, &Property::role) == 0) {
        properties_.push_back({role, data});
      }
    }
  }
  keys_.push_back(std::move(made));
}

void Keys::Complete() {
  if (empty()) return;
  for (; nominals_done_ < index_.nominals.size(); ++nominals_done_) {
    const ConceptId nominal = index_.nominals[nominals_done_];
    const Meaning& meaning = index_.concepts.meaning(nominal);
    if (meaning.shape == Meaning::Shape::kTerm &&
        terms_.kind(TermId(meaning.first)) == Kind::kNamedIndividual) {
      named_.push_back(nominal);
    }
  }
  for (auto& [role, data, done] : properties_) {
    const std::span<const ConceptId> values = data ? expressions_.data().literals() : named_;
    for (; done < values.size(); ++done) {
      key_values_[expressions_.restrictions().Shared(role, values[done])] = role;
    }
  }
}

std::vector<Keys::Tuple> Keys::TuplesOf(const Key& key,
                                        std::span<const ConceptId> subsumers) const {
  if (std::ranges::count(subsumers, key.keyed_class) == 0) return {};
  std::vector<Tuple> tuples = {{key.keyed_class}};
  for (const RoleId role : key.roles) {
    const std::vector<Tuple> shorter = std::exchange(tuples, {});
    for (const ConceptId subsumer : subsumers) {
      const auto value = key_values_.find(subsumer);
      if (value == key_values_.end() || value->second != role) continue;
      for (const Tuple& start : shorter) tuples.emplace_back(start).push_back(subsumer);
    }
  }
  return tuples;
}

bool Keys::Instantiate(absl::FunctionRef<std::span<const ConceptId>(ConceptId)> subsumers_of,
                       const Cancellation& cancellation) {
  const size_t before = instances_.size();
  for (const Key& key : keys_) {
    std::map<Tuple, std::vector<ConceptId>> groups;
    for (const ConceptId individual : named_) {
      for (Tuple& tuple : TuplesOf(key, subsumers_of(individual))) {
        cancellation.ThrowIfCancelled();
        groups[std::move(tuple)].push_back(individual);
      }
    }
    for (const auto& [tuple, members] : groups) {
      for (size_t i = 0; i < members.size(); ++i) {
        cancellation.ThrowIfCancelled();
        for (size_t j = 0; j < i; ++j) {
          if (!instances_.emplace(key.axiom, members[i], members[j], tuple).second) continue;
          Equate(members[i], members[j], tuple, key.axiom);
        }
      }
    }
  }
  return instances_.size() > before;
}

void Keys::Equate(ConceptId a, ConceptId b, Tuple tuple, AxiomId axiom) {
  ConceptGraph& concepts = index_.concepts;
  Restrictions& restrictions = expressions_.restrictions();
  const RoleId universal = expressions_.Role(kTopObjectProperty);
  ConceptId keyed_b = b;
  for (const ConceptId part : tuple) {
    const ConceptId both = concepts.Add(Meaning::And(keyed_b, part));
    concepts.AddConjunction(std::exchange(keyed_b, both), part, both);
  }
  concepts.AddTold(a, restrictions.Asserted(universal, b));
  tuple.insert(tuple.end(), {a, restrictions.Awaited(universal, keyed_b)});
  concepts.AddConjunction(tuple, b, axiom);
}

}  // namespace elsat::el
