// The input as rules see it: terms, and a table for each kind of axiom and condition.
#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "elsat/ontology/names.h"
#include "elsat/rules/calculi/rule_file/program.h"
#include "elsat/rules/calculi/rule_file/universe.h"
#include "elsat/rules/plugin/solver.h"

namespace elsat::rule_file {

// Whether rules see the operands as nested pairs: of an intersection, a union or a chain.
bool IsNested(Kind kind);
// They see an axiom that relates a set as all its ordered pairs. Other constructs of open arity
// have none here.
std::optional<size_t> ArityInRules(Kind kind);

class Facts {
 public:
  struct Table {
    Rows<Value> rows;
    std::vector<AxiomId> axioms;  // beside the rows; none for a condition
  };

  template <typename Input>
  Facts(const Program& program, Input& input) : Facts(program) {
    Read(input);
    resolved_ = Finish();
  }

  // Takes another input in the place of the last. Terms keep their values. Returns whether the
  // rules' constants do too, which they do not if one has become an entity.
  template <typename Input>
  bool Reread(Input& input) {
    universe_.Renew();
    tables_.assign(tables_.size(), {});
    value_of_word_.clear();
    Read(input);
    return Finish() == resolved_;
  }

  const Universe& universe() const { return universe_; }
  const Table& table(uint32_t predicate) const { return tables_[predicate]; }
  // By rule and slot: the value of a constant, or the symbol of a compound.
  const std::vector<uint32_t>& resolved(size_t rule) const { return resolved_[rule]; }

  // Of a part of a question.
  Value ValueOf(TermId term) const { return value_of_term_[term.index()]; }
  Value ValueOf(const std::string& word) const { return value_of_word_.at(word); }

  std::string Text(Value value, bool nested = false) const;
  std::string Text(uint32_t predicate, std::span<const Value> arguments) const;
  Listing::Term Listed(Value value) const;
  // What a constant, a literal or an entity is ordered by. Other terms have no order.
  std::optional<std::string> Spelling(Value value) const;

 private:
  class Reader;

  explicit Facts(const Program& program);
  void Read(TextInput& input);
  void Read(const OntologyInput& input);
  void Add(uint32_t predicate, std::span<const Value> row, AxiomId axiom = {});
  Value Translate(TermId term);
  void AddAxiom(uint32_t predicate, AxiomId axiom, const Cancellation& cancellation);
  void AddAwaited(const OntologyInput& input);
  Value Constant(const std::string& name);
  std::string Spelling(TermId leaf) const;
  // Returns what `resolved` gives.
  std::vector<std::vector<uint32_t>> Finish();

  const Program& program_;
  const Ontology* ontology_ = nullptr;
  std::optional<Names> names_;
  Universe universe_;
  std::vector<Table> tables_;
  std::vector<Phrase> phrases_;  // by predicate
  std::vector<std::vector<uint32_t>> resolved_;
  std::vector<Symbol> symbol_of_kind_;
  std::vector<Value> value_of_term_;
  std::map<std::string, Value> value_of_word_;
};

}  // namespace elsat::rule_file
