#include "elsat/rules/calculi/congruence/smtlib.h"

#include <absl/container/flat_hash_map.h>

#include <algorithm>
#include <array>
#include <optional>

#include "elsat/rules/calculi/congruence/formulas.h"
#include "elsat/rules/calculi/congruence/s_expression.h"

namespace elsat::congruence {
namespace {

constexpr auto kHarmless = std::to_array<std::string_view>(
    {"set-info", "set-option", "get-info", "get-option", "get-model", "get-value", "get-proof",
     "get-unsat-core", "get-assertions", "get-assignment", "echo"});

constexpr auto kBeyond = std::to_array<std::string_view>(
    {"or", "=>",     "xor",   "ite",  "forall", "exists", "match",  "as",
     "_",  "select", "store", "+",    "-",      "*",      "/",      "<",
     "<=", ">",      ">=",    "Bool", "Int",    "Real",   "String", "Array"});

class SmtLibReader {
 public:
  explicit SmtLibReader(TextInput& input) : input_(input) {
    script_.functions = {"true"};
    script_.terms = {{0}};
    signatures_ = {{0}};
    sort_names_ = {"Bool"};
  }

  Script Read() && {
    for (const Source& source : input_.sources) {
      source.RequireUtf8();
      file_ = source.name();
      checked_ = false;
      for (Scanner scanner(source.text(), file_, ';'); !scanner.AtEnd();) {
        input_.cancellation.ThrowIfCancelled();
        const SExpression command = ReadSExpression(scanner);
        if (command.head() == "exit") break;
        Execute(command);
      }
    }
    const Location last{file_};
    if (input_.axioms.empty()) input_.warnings.push_back({last, "nothing is asserted"});
    file_.clear();
    for (const Words& words : input_.questions) {
      script_.questions[words] = {AskedTerm(words.first), AskedTerm(words.second)};
    }
    return std::move(script_);
  }

 private:
  // A term, or else a formula.
  struct Value {
    std::optional<uint32_t> term;
    Formula formula;
  };

  [[noreturn]] void Fail(const SExpression& at, const std::string& message) const {
    throw Error({file_, file_.empty() ? 0 : at.line}, message);
  }
  [[noreturn]] void Refuse(const SExpression& at, const std::string& what) const {
    Fail(at, what + " is beyond congruence closure, which takes conjunctions of equalities and " +
                 "disequalities over declared sorts");
  }
  void RequireItems(const SExpression& list, size_t count, const char* form) const {
    if (list.items.size() != count) Fail(list, std::string("expected ") + form);
  }

  uint32_t AskedTerm(const std::string& text) {
    Scanner scanner(text, "", ';');
    const uint32_t term = TermOf(ReadSExpression(scanner));
    if (!scanner.AtEnd()) throw Error("expected one term, but found " + Excerpt(text));
    return term;
  }

  void Execute(const SExpression& command) {
    const std::string_view name = command.head();
    const std::vector<SExpression>& items = command.items;
    if (name.empty()) Fail(command, "expected a command, but found " + Excerpt(command.Text()));
    if (name == "assert") {
      RequireItems(command, 2, "(assert FORMULA)");
      if (checked_) Refuse(command, "an \"assert\" after \"check-sat\"");
      Assert(command);
    } else if (name == "check-sat") {
      checked_ = true;
    } else if (name == "set-logic") {
      RequireItems(command, 2, "(set-logic QF_UF)");
      const std::string_view logic = items[1].symbol();
      if (logic != "QF_UF" && logic != "ALL") Refuse(command, "the logic " + Excerpt(logic));
    } else if (name == "declare-sort") {
      if (items.size() != 2) RequireItems(command, 3, "(declare-sort NAME 0)");
      if (items.size() == 3 && items[2].token != "0") Refuse(command, "a sort with parameters");
      Declare(sorts_, items[1], sort_names_);
    } else if (name == "declare-const") {
      RequireItems(command, 3, "(declare-const NAME SORT)");
      DeclareFunction(items[1], {}, items[2]);
    } else if (name == "declare-fun") {
      RequireItems(command, 4, "(declare-fun NAME (SORT...) SORT)");
      if (!items[2].is_list()) Fail(items[2], "expected the sorts of the arguments in brackets");
      DeclareFunction(items[1], items[2].items, items[3]);
    } else if (std::ranges::count(kHarmless, name) == 0) {
      Refuse(command, "the command " + Excerpt(name));
    }
  }

  using Table = absl::flat_hash_map<std::string, uint32_t>;

  void Declare(Table& table, const SExpression& name, std::vector<std::string>& names) const {
    if (name.is_list()) Fail(name, "expected a name, but found " + Excerpt(name.Text()));
    if (!table.try_emplace(std::string(name.symbol()), names.size()).second) {
      Fail(name, Excerpt(name.token) + " is declared twice");
    }
    names.emplace_back(name.token);
  }

  uint32_t Find(const Table& table, const SExpression& name) const {
    if (name.is_list()) Refuse(name, Excerpt(name.Text()));
    const auto found = table.find(std::string(name.symbol()));
    if (found != table.end()) return found->second;
    const char first = name.token[0];
    if (std::ranges::count(kBeyond, name.token) != 0 || (first >= '0' && first <= '9') ||
        first == '#' || first == '"') {
      Refuse(name, Excerpt(name.token));
    }
    Fail(name, Excerpt(name.token) + " is not declared");
  }

  void DeclareFunction(const SExpression& name, std::span<const SExpression> arguments,
                       const SExpression& result) {
    std::vector<uint32_t> signature;
    for (const SExpression& sort : arguments) signature.push_back(Find(sorts_, sort));
    signature.push_back(Find(sorts_, result));
    Declare(functions_, name, script_.functions);
    signatures_.push_back(std::move(signature));
  }

  void Assert(const SExpression& command) {
    const SExpression& formula = command.items[1];
    std::vector<Constraint> conjuncts = formulas_.ConjunctsOf(FormulaOf(formula));
    std::vector<WrittenAxiom::Annotation> annotations;
    for (size_t at = 2; formula.head() == "!" && at + 1 < formula.items.size(); ++at) {
      const std::string_view key = formula.items[at].token;
      std::string_view value = formula.items[at + 1].symbol();
      if (!key.starts_with(':') || value.empty() || value.starts_with(':')) continue;
      if (value.starts_with('"')) value = value.substr(1, value.size() - 2);
      annotations.push_back({std::string(key.substr(1)), std::string(value)});
    }
    const AxiomId axiom =
        input_.AddAxiom(formula.Text(), {file_, command.line}, std::move(annotations));
    for (Constraint& conjunct : conjuncts) {
      conjunct.axiom = axiom;
      script_.constraints.push_back(std::move(conjunct));
    }
  }

  uint32_t SortOf(uint32_t term) const { return signatures_[script_.terms[term].function].back(); }

  uint32_t TermOf(const SExpression& expression) {
    const Value value = Evaluate(expression);
    if (!value.term) Refuse(expression, "a formula in the place of a term");
    return *value.term;
  }

  Formula FormulaOf(const SExpression& expression) {
    const Value value = Evaluate(expression);
    if (value.term) Fail(expression, "expected a formula, but found " + Excerpt(expression.Text()));
    return value.formula;
  }

  Value Evaluate(const SExpression& expression) {
    if (!expression.is_list()) {
      const auto bound = bindings_.find(std::string(expression.symbol()));
      if (bound != bindings_.end() && !bound->second.empty()) return bound->second.back();
      if (expression.token == "true") return {.formula = Formulas::kTrue};
      if (expression.token == "false") return {.formula = formulas_.False()};
      return {Application(expression, {})};
    }
    if (expression.items.size() < 2) Fail(expression, "expected an operator and its operands");
    const std::string_view head = expression.head();
    const auto operands = std::span(expression.items).subspan(1);
    if (head == "!") return Evaluate(operands[0]);
    if (head == "let") return Let(expression);
    if (head == "not") return Negation(expression);
    if (head == "=" || head == "distinct") return Comparison(expression);
    if (head != "and") return {Application(expression.items[0], operands)};
    std::vector<Formula> conjuncts;
    for (const SExpression& operand : operands) conjuncts.push_back(FormulaOf(operand));
    return {.formula = formulas_.And(std::move(conjuncts))};
  }

  Value Let(const SExpression& expression) {
    RequireItems(expression, 3, "(let ((NAME VALUE)...) BODY)");
    if (!expression.items[1].is_list())
      Fail(expression, "expected the bindings of \"let\" in brackets");
    std::vector<std::pair<std::string, Value>> values;
    for (const SExpression& binding : expression.items[1].items) {
      RequireItems(binding, 2, "(NAME VALUE)");
      values.emplace_back(binding.head(), Evaluate(binding.items[1]));
    }
    for (const auto& [name, value] : values) bindings_[name].push_back(value);
    const Value body = Evaluate(expression.items[2]);
    for (const auto& [name, value] : values) bindings_[name].pop_back();
    return body;
  }

  Value Negation(const SExpression& expression) {
    RequireItems(expression, 2, "(not FORMULA)");
    const Formula negation = formulas_.Not(FormulaOf(expression.items[1]));
    if (!negation) Refuse(expression, "\"not\" of a conjunction, which is a disjunction,");
    return {.formula = negation};
  }

  Value Comparison(const SExpression& expression) {
    if (expression.items.size() < 3) Fail(expression, "expected at least two terms to compare");
    std::vector<uint32_t> terms;
    for (const SExpression& operand : std::span(expression.items).subspan(1)) {
      terms.push_back(TermOf(operand));
      RequireSort(operand, terms.back(), SortOf(terms[0]));
    }
    return {.formula = formulas_.Compare(expression.head() == "=", std::move(terms))};
  }

  void RequireSort(const SExpression& at, uint32_t term, uint32_t sort) const {
    if (SortOf(term) == sort) return;
    Fail(at, Excerpt(at.Text()) + " has the sort " + sort_names_[SortOf(term)] + ", not " +
                 sort_names_[sort]);
  }

  uint32_t Application(const SExpression& name, std::span<const SExpression> operands) {
    Term term{Find(functions_, name)};
    const std::vector<uint32_t>& signature = signatures_[term.function];
    if (operands.size() + 1 != signature.size()) {
      Fail(name, Excerpt(name.token) + " has arity " + std::to_string(signature.size() - 1) +
                     ", not " + std::to_string(operands.size()));
    }
    for (const SExpression& operand : operands) {
      term.arguments.push_back(TermOf(operand));
      RequireSort(operand, term.arguments.back(), signature[term.arguments.size() - 1]);
    }
    const auto [entry, fresh] =
        term_of_.try_emplace(std::pair(term.function, term.arguments), script_.terms.size());
    if (fresh) script_.terms.push_back(std::move(term));
    return entry->second;
  }

  TextInput& input_;
  Script script_;
  Formulas formulas_;
  std::string file_;
  bool checked_ = false;
  Table sorts_;
  Table functions_;
  std::vector<std::string> sort_names_;
  std::vector<std::vector<uint32_t>> signatures_;  // by function; the result's sort is last
  absl::flat_hash_map<std::pair<uint32_t, std::vector<uint32_t>>, uint32_t> term_of_;
  absl::flat_hash_map<std::string, std::vector<Value>> bindings_;
};

// "let" can share terms whose text would be exponentially long, so this stops at some length.
void Spell(const Script& script, uint32_t term, std::string& text) {
  constexpr size_t kLongest = 2000;
  const auto& [function, arguments] = script.terms[term];
  text += (arguments.empty() ? "" : "(") + script.functions[function];
  for (const uint32_t argument : arguments) {
    text += ' ';
    if (text.size() > kLongest) {
      text += "...";
      break;
    }
    Spell(script, argument, text);
  }
  if (!arguments.empty()) text += ')';
}

}  // namespace

std::string Script::Text(uint32_t term) const {
  std::string text;
  Spell(*this, term, text);
  return text;
}

Script ReadSmtLib(TextInput& input) { return SmtLibReader(input).Read(); }

}  // namespace elsat::congruence
