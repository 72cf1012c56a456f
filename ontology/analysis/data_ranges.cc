#include "elsat/ontology/analysis/data_ranges.h"

#include "elsat/ontology/parts.h"

namespace elsat {

DataRanges::DataRanges(const Ontology& ontology, std::span<const AxiomId> axioms)
    : ontology_(ontology), terms_(ontology.terms()) {
  for (const AxiomId axiom : axioms) {
    const TermId term = ontology.term(axiom);
    if (terms_.kind(term) != Kind::kDatatypeDefinition) continue;
    const TermId datatype = terms_.operand(term, 0);
    if (datatype == kRdfsLiteral || MatchDatatype(terms_.text(datatype))) continue;
    definitions_.try_emplace(datatype, axiom);
  }
}

AxiomId DataRanges::DefinitionOf(TermId datatype) const {
  const auto found = definitions_.find(datatype);
  return found != definitions_.end() ? found->second : AxiomId();
}

// A range has no value while it is evaluated, so a cycle of definitions has none in the end.
const std::optional<ValueSet>& DataRanges::ValuesOf(TermId range) {
  const auto [entry, fresh] = known_.try_emplace(range.index());
  std::optional<ValueSet>& values = entry->second;
  if (!fresh || depth_ > kMaxNesting) return values;
  ++depth_;
  values = Evaluate(range);
  --depth_;
  return values;
}

std::optional<ValueSet> DataRanges::Evaluate(TermId range) {
  const Kind kind = terms_.kind(range);
  if (range == kRdfsLiteral) return ValueSet::All();
  if (kind == Kind::kLiteral) {
    const DataValue value = ValueOf(terms_, range);
    if (value.status != DataValue::Status::kKnown || IsFresh(value)) return std::nullopt;
    return ValueSet::OfValue(value);
  }
  if (kind == Kind::kDatatype) {
    const AxiomId definition = DefinitionOf(range);
    return definition ? ValuesOf(terms_.operand(ontology_.term(definition), 1))
                      : ValueSet::OfDatatype(terms_.text(range));
  }
  const std::span<const TermId> operands = terms_.operands(range);
  std::optional<ValueSet> all = ValuesOf(operands[0]);
  if (all && kind == Kind::kDataComplementOf) return ValueSet::All() - *all;
  for (const TermId operand : operands.subspan(1)) {
    if (!all) break;
    if (kind == Kind::kDatatypeRestriction) {
      all = all->Restricted(terms_.text(terms_.operand(operand, 0)),
                            ValueOf(terms_, terms_.operand(operand, 1)));
    } else if (const std::optional<ValueSet>& more = ValuesOf(operand)) {
      all = kind == Kind::kDataIntersectionOf ? *all & *more : *all | *more;
    } else {
      all.reset();
    }
  }
  return all;
}

std::string DataRanges::Objection(TermId term) {
  const Kind kind = terms_.kind(term);
  if (kind == Kind::kLiteral) return ObjectionToLiteral(terms_, term);
  if (kind == Kind::kDatatype && !ValuesOf(term)) {
    return "the datatype <" + std::string(terms_.text(term)) + '>';
  }
  if (kind == Kind::kDatatypeRestriction && ValuesOf(terms_.operand(term, 0)) && !ValuesOf(term)) {
    return "a facet that is ill formed, too large, or not one of its datatype";
  }
  if (kind != Kind::kDatatypeDefinition) return {};
  const std::optional<ValueSet>& named = ValuesOf(terms_.operand(term, 0));
  const std::optional<ValueSet>& defined = ValuesOf(terms_.operand(term, 1));
  const bool differ = named && defined && !((*named - *defined) | (*defined - *named)).empty();
  return differ && ontology_.FindAxiom(term) ? "a second definition of a datatype" : "";
}

std::string ObjectionToLiteral(const Terms& terms, TermId literal) {
  const DataValue::Status status = ValueOf(terms, literal).status;
  if (status == DataValue::Status::kKnown || status == DataValue::Status::kVariable) return {};
  const std::string datatype = '<' + std::string(terms.text(terms.operand(literal, 1))) + '>';
  if (status == DataValue::Status::kIllFormed) return "an ill-formed literal of " + datatype;
  return "the datatype " + datatype;
}

std::vector<TermId> VariablesIn(const Terms& terms, TermId term) {
  std::vector<TermId> variables = PartsOf(terms, term);
  std::erase_if(variables, [&](TermId part) {
    return terms.kind(part) != Kind::kLiteral ||
           ValueOf(terms, part).status != DataValue::Status::kVariable;
  });
  return variables;
}

}  // namespace elsat
