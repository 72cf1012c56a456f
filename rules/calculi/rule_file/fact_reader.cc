// Reads fact files and tables, and the words of questions about them.

#include <array>
#include <utility>

#include "elsat/rules/calculi/rule_file/fact_table.h"
#include "elsat/rules/calculi/rule_file/facts.h"
#include "elsat/rules/calculi/rule_file/lexer.h"

namespace elsat::rule_file {

// A fact that is written twice is one axiom with two places.
class Facts::Reader {
 public:
  Reader(Facts& facts, TextInput& input)
      : facts_(facts), input_(input), rows_(facts.tables_.size()) {}

  void Read(const Source& source) {
    if (IsTable(source)) return ReadTable(source);
    source.RequireUtf8();
    for (Lexer lexer(source.text(), source.name()); !lexer.AtEnd();) {
      input_.cancellation.ThrowIfCancelled();
      ReadFact(lexer, {source.name(), lexer.line()});
    }
  }

  // A word of a question. A constant that would need quotes in a file does without them here.
  Value Known(const std::string& word) {
    const size_t count = facts_.universe_.mentions();
    Lexer lexer(word, "");
    const bool term = word.ends_with(')') || word.starts_with('"');
    const Value value = term ? ReadTerm(lexer) : facts_.Constant(word);
    const Program& program = facts_.program_;
    const bool may_be_made =
        term ? program.builds_terms : program.calculates && IntegerSpelled(word) != kNoInteger;
    if ((term && !lexer.AtEnd()) || (facts_.universe_.mentions() > count && !may_be_made)) {
      throw Error(Excerpt(word) + " does not occur in the input");
    }
    return value;
  }

  void WarnOfMissingTables() {
    const Program& program = facts_.program_;
    std::vector<bool> warned(program.predicates.size());
    for (const Rule& rule : program.rules) {
      for (const Atom& atom : rule.body) {
        const Predicate& needed = program.predicates[atom.predicate];
        if (needed.source != Predicate::Source::kAxiom || warned[atom.predicate]) continue;
        if (facts_.table(atom.predicate).rows.size() != 0) continue;
        warned[atom.predicate] = true;
        input_.warnings.push_back(
            NeverFires(rule, "no input has a fact of " + Excerpt(needed.name)));
      }
    }
  }

 private:
  void ReadTable(const Source& source) {
    std::vector<Value> row;
    for (FactTable table(source, facts_.program_, input_.warnings); table.Next(); row.clear()) {
      input_.cancellation.ThrowIfCancelled();
      for (const std::string& cell : table.arguments()) row.push_back(facts_.Constant(cell));
      State(table.predicate(), row, table.place(), table.annotations());
    }
  }

  void ReadFact(Lexer& lexer, Location place) {
    const Lexer start = lexer;
    const std::string name = lexer.Name("a fact");
    const std::optional<uint32_t> declared = facts_.program_.FindAxioms(name);
    if (!declared) {
      start.Fail(Excerpt(name) + " is not among the axioms that the rule file declares");
    }
    const uint32_t predicate = *declared;
    std::vector<Value> row;
    lexer.Arguments([&] { row.push_back(ReadTerm(lexer)); });
    start.RequireArity(name, facts_.program_.predicates[predicate].parameters.size(), row.size());
    std::vector<WrittenAxiom::Annotation> annotations = ReadAnnotations(lexer);
    lexer.Expect('.');
    State(predicate, row, std::move(place), std::move(annotations));
  }

  void State(uint32_t predicate, const std::vector<Value>& row, Location place,
             std::vector<WrittenAxiom::Annotation> annotations) {
    const Table& table = facts_.table(predicate);
    const uint32_t at = rows_[predicate].FindOrInsert(
        HashValues(0, row), table.rows.size(),
        [&](uint32_t known) { return std::ranges::equal(table.rows[known], row); });
    if (at < table.rows.size()) {
      input_.axioms[table.axioms[at].index()].statements.push_back(
          {std::move(place), std::move(annotations)});
      return;
    }
    facts_.Add(
        predicate, row,
        input_.AddAxiom(facts_.Text(predicate, row), std::move(place), std::move(annotations)));
  }

  static std::vector<WrittenAxiom::Annotation> ReadAnnotations(Lexer& lexer) {
    std::vector<WrittenAxiom::Annotation> annotations;
    if (!lexer.Accept('{')) return annotations;
    do {
      std::string property = lexer.Name("the name of an annotation");
      lexer.Expect('=');
      annotations.push_back(
          {std::move(property), lexer.Peek() == '"' ? lexer.Quoted() : lexer.Name("a value")});
    } while (lexer.Accept(','));
    lexer.Expect('}');
    return annotations;
  }

  Value ReadTerm(Lexer& lexer) {
    if (lexer.Peek() == '"') return facts_.Constant(lexer.Quoted());
    if (lexer.Peek() == '<') return facts_.Constant(std::string(lexer.FullIri()));
    const Lexer start = lexer;
    const std::string name = lexer.Name("a term");
    std::vector<Value> operands;
    lexer.Arguments([&] { operands.push_back(ReadTerm(lexer)); });
    const auto functor = facts_.program_.functors.find(name);
    if (!operands.empty() && functor != facts_.program_.functors.end()) {
      start.RequireArity(name, functor->second, operands.size());
    }
    return facts_.universe_.Make(facts_.universe_.SymbolNamed(name), operands);
  }

  Facts& facts_;
  TextInput& input_;
  std::vector<IdTable> rows_;  // by predicate
};

void Facts::Read(TextInput& input) {
  Reader reader(*this, input);
  for (const Source& source : input.sources) reader.Read(source);
  if (input.axioms.empty() && !input.sources.empty()) {
    const Location last{input.sources.back().name()};
    input.warnings.push_back({last, "there are no facts"});
  } else if (std::ranges::any_of(input.sources, IsTable)) {
    reader.WarnOfMissingTables();
  }
  for (const Rule& rule : program_.rules) {
    for (const Pattern& pattern : rule.patterns) {
      if (pattern.shape == Pattern::Shape::kConstant) Constant(pattern.name);
    }
  }
  for (const auto& [first, second] : input.questions) {
    Add(kAsked, std::array{value_of_word_[first] = reader.Known(first),
                           value_of_word_[second] = reader.Known(second)});
  }
}

}  // namespace elsat::rule_file
