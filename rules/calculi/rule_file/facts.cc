#include "elsat/rules/calculi/rule_file/facts.h"

#include <absl/container/inlined_vector.h>

#include <array>

namespace elsat::rule_file {
namespace {

constexpr Value kUntranslated = UINT32_MAX;

bool IsPairwise(Kind kind) {
  return IsAxiom(kind) && InfoOf(kind).repetition != Repetition::kFixed &&
         InfoOf(kind).positions == 1;
}

}  // namespace

bool IsNested(Kind kind) { return IsConnective(kind) || kind == Kind::kObjectPropertyChain; }

std::optional<size_t> ArityInRules(Kind kind) {
  if (IsNested(kind) || IsPairwise(kind)) return 2;
  if (InfoOf(kind).repetition != Repetition::kFixed || kind == Kind::kHasKey) return std::nullopt;
  return InfoOf(kind).positions;
}

Facts::Facts(const Program& program) : program_(program), tables_(program.predicates.size()) {
  for (const Predicate& one : program.predicates) {
    phrases_.emplace_back(one.name, one.parameters, one.wording);
  }
}

void Facts::Read(const OntologyInput& input) {
  ontology_ = &input.ontology;
  names_.emplace(input.ontology);
  value_of_term_.assign(input.ontology.terms().size(), kUntranslated);
  symbol_of_kind_.clear();
  std::array<std::optional<uint32_t>, kKindCount> predicate_of;
  for (size_t kind = 0; kind < kKindCount; ++kind) {
    const std::string_view name = InfoOf(static_cast<Kind>(kind)).name;
    symbol_of_kind_.push_back(universe_.SymbolNamed(name));
    predicate_of[kind] = program_.FindAxioms(std::string(name));
  }
  for (const AxiomId axiom : input.axioms) {
    input.cancellation.ThrowIfCancelled();
    const Kind kind = ontology_->terms().kind(ontology_->term(axiom));
    if (const auto predicate = predicate_of[static_cast<size_t>(kind)])
      AddAxiom(*predicate, axiom, input.cancellation);
  }
  for (const auto [sub, super] : input.questions) {
    Add(kAsked, std::array{Translate(sub), Translate(super)});
  }
  AddAwaited(input);
}

void Facts::Add(uint32_t predicate, std::span<const Value> row, AxiomId axiom) {
  tables_[predicate].rows.Add(row);
  tables_[predicate].axioms.push_back(axiom);
}

Value Facts::Translate(TermId term) {
  if (value_of_term_[term.index()] != kUntranslated) return value_of_term_[term.index()];
  const Kind kind = ontology_->terms().kind(term);
  if (kind <= Kind::kLiteral) {
    const bool numeric = kind == Kind::kLiteral || kind == Kind::kNumber;
    return value_of_term_[term.index()] =
               universe_.MakeOpaque(term, numeric ? IntegerSpelled(Spelling(term)) : kNoInteger);
  }
  const Symbol symbol = symbol_of_kind_[static_cast<size_t>(kind)];
  absl::InlinedVector<Value, 4> operands;
  for (const TermId operand : ontology_->terms().operands(term)) {
    operands.push_back(Translate(operand));
  }
  while (IsNested(kind) && operands.size() > 2) {
    operands[operands.size() - 2] = universe_.Make(symbol, std::span(operands).last(2));
    operands.pop_back();
  }
  return value_of_term_[term.index()] = universe_.Make(symbol, operands, term);
}

void Facts::AddAxiom(uint32_t predicate, AxiomId axiom, const Cancellation& cancellation) {
  const TermId term = ontology_->term(axiom);
  absl::InlinedVector<Value, 4> row;
  for (const TermId operand : ontology_->terms().operands(term)) row.push_back(Translate(operand));
  if (!IsPairwise(ontology_->terms().kind(term))) return Add(predicate, row, axiom);
  for (size_t i = 0; i < row.size(); ++i) {
    cancellation.ThrowIfCancelled();
    for (size_t j = 0; j < row.size(); ++j) {
      if (i != j) Add(predicate, std::array{row[i], row[j]}, axiom);
    }
  }
}

void Facts::AddAwaited(const OntologyInput& input) {
  const Terms& terms = ontology_->terms();
  std::vector<bool> awaited(universe_.size());
  const auto note = [&](TermId term, Polarity polarity) {
    Value value = value_of_term_[term.index()];
    if (polarity != Polarity::kNegative || value == kUntranslated) return std::string();
    awaited[value] = true;
    for (size_t at = 2; IsNested(terms.kind(term)) && at < terms.operands(term).size(); ++at) {
      awaited[value = universe_.Get(value).operands[1]] = true;
    }
    return std::string();
  };
  GapFinder walker(terms);
  for (const AxiomId axiom : input.axioms) {
    walker.Inspect(ontology_->term(axiom), Polarity::kPositive, Place(), note);
  }
  for (const Inclusion question : input.questions) {
    walker.Inspect(question.sub, Polarity::kPositive, Place(), note);
    walker.Inspect(question.super, Polarity::kNegative, Place(), note);
  }
  for (Value value = 0; value < awaited.size(); ++value) {
    if (awaited[value]) Add(kAwaited, {&value, 1});
  }
}

// In an ontology, the entity with that IRI if there is one.
Value Facts::Constant(const std::string& name) {
  if (ontology_ != nullptr) {
    const std::string iri = name.starts_with("owl:") ? std::string(kOwl) + name.substr(4) : name;
    for (const Kind kind : {Kind::kClass, Kind::kObjectProperty, Kind::kDataProperty,
                            Kind::kNamedIndividual, Kind::kDatatype}) {
      if (const TermId entity = ontology_->terms().FindLeaf(kind, iri)) return Translate(entity);
    }
  }
  return universe_.Make(universe_.SymbolNamed(name), {});
}

std::vector<std::vector<uint32_t>> Facts::Finish() {
  std::vector<std::vector<uint32_t>> by_rule;
  bool needs_all_terms = false;
  for (const Rule& rule : program_.rules) {
    needs_all_terms |= std::ranges::count(rule.body, kOccurs, &Atom::predicate) != 0;
    std::vector<uint32_t>& resolved = by_rule.emplace_back();
    for (const Pattern& pattern : rule.patterns) {
      resolved.push_back(pattern.shape == Pattern::Shape::kConstant
                             ? Constant(pattern.name)
                             : universe_.SymbolNamed(pattern.name));
    }
  }
  for (Value value = 0; needs_all_terms && value < universe_.size(); ++value) {
    if (universe_.IsMentioned(value)) Add(kOccurs, {&value, 1});
  }
  return by_rule;
}

}  // namespace elsat::rule_file
