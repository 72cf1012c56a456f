// Sets of data values: what the data ranges of OWL 2 denote, closed under the operations on sets.
#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <string_view>

#include "elsat/ontology/data/datatypes.h"
#include "elsat/ontology/data/language.h"

namespace elsat {

// Copies are cheap. Besides the values of the datatypes of OWL 2 there are infinitely many others.
class ValueSet {
 public:
  ValueSet();

  static const ValueSet& All();
  // None for a datatype outside the map of OWL 2.
  static std::optional<ValueSet> OfDatatype(std::string_view iri);
  // Its status is kKnown.
  static ValueSet OfValue(const DataValue& value);
  // None unless OWL 2 gives that facet, with such a value, to all of these values.
  std::optional<ValueSet> Restricted(std::string_view facet, const DataValue& value) const;

  friend ValueSet operator&(const ValueSet& a, const ValueSet& b) {
    return Combine(SetOperation::kIntersection, a, b);
  }
  friend ValueSet operator|(const ValueSet& a, const ValueSet& b) {
    return Combine(SetOperation::kUnion, a, b);
  }
  friend ValueSet operator-(const ValueSet& a, const ValueSet& b) {
    return Combine(SetOperation::kDifference, a, b);
  }

  bool empty() const;
  uint64_t size() const;
  // One of its values. It is not empty.
  ValueSet Sample() const;
  // For a set that Sample or OfValue gave: a text that only this value has.
  std::string Key() const;

 private:
  struct Parts;
  friend class ValueSets;

  explicit ValueSet(Parts parts);
  static ValueSet Combine(SetOperation operation, const ValueSet& left, const ValueSet& right);

  std::shared_ptr<const Parts> parts_;
};

}  // namespace elsat
