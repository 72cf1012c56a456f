#include "elsat/rules/rule_file/facts.h"

#include <absl/container/inlined_vector.h>
#include <absl/strings/ascii.h>
#include <absl/strings/str_cat.h>

#include <array>

#include "elsat/rules/rule_file/lexer.h"

namespace elsat::rule_file {
namespace {

using From = Predicate::Source;

constexpr Value kUntranslated = UINT32_MAX;

bool IsNested(Kind kind) { return IsConnective(kind) || kind == Kind::kObjectPropertyChain; }

bool IsPairwise(Kind kind) {
  return IsAxiom(kind) && InfoOf(kind).repetition != Repetition::kFixed &&
         InfoOf(kind).positions == 1;
}

}  // namespace

std::optional<size_t> ArityInRules(Kind kind) {
  if (IsNested(kind) || IsPairwise(kind)) return 2;
  if (InfoOf(kind).repetition != Repetition::kFixed || kind == Kind::kHasKey) return std::nullopt;
  return InfoOf(kind).positions;
}

// Reads fact files. A fact that is written twice is one axiom with two places.
class Facts::Reader {
 public:
  Reader(Facts& facts, TextInput& input) : facts_(facts), input_(input) {}

  void Read(const Source& source) {
    source.RequireUtf8();
    for (Lexer lexer(source.text(), source.name()); !lexer.AtEnd();) {
      input_.cancellation.ThrowIfCancelled();
      ReadFact(lexer, {source.name(), lexer.line()});
    }
  }

  // A word of a question. A constant that would need quotes in a file does without them here.
  Value Known(const std::string& word) {
    const Value count = facts_.universe_.size();
    Lexer lexer(word, "");
    const bool term = word.ends_with(')') || word.starts_with('"');
    const Value value = term ? ReadTerm(lexer) : facts_.Constant(word);
    if ((term && !lexer.AtEnd()) || (value >= count && !facts_.program_.builds_terms) ||
        (value >= count && !term)) {
      throw Error(Excerpt(word) + " does not occur in the input");
    }
    return value;
  }

 private:
  void ReadFact(Lexer& lexer, Location place) {
    const std::vector<Predicate>& predicates = facts_.program_.predicates;
    const Lexer start = lexer;
    const std::string name = lexer.Name("a fact");
    const auto declared = std::ranges::find(predicates, name, &Predicate::name);
    if (declared == predicates.end() || declared->source != From::kAxiom) {
      start.Fail(Excerpt(name) + " is not among the axioms that the rule file declares");
    }
    const auto predicate = static_cast<uint32_t>(declared - predicates.begin());
    std::vector<Value> row;
    lexer.Arguments([&] { row.push_back(ReadTerm(lexer)); });
    RequireArity(start, name, declared->parameters.size(), row.size());
    std::vector<WrittenAxiom::Annotation> annotations = ReadAnnotations(lexer);
    lexer.Expect('.');
    AxiomId& axiom = axiom_of_[{predicate, row}];
    if (axiom) {
      input_.axioms[axiom.index()].statements.push_back({std::move(place), std::move(annotations)});
      return;
    }
    axiom = input_.AddAxiom(facts_.Text(predicate, row), std::move(place), std::move(annotations));
    facts_.Add(predicate, row, axiom);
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
      RequireArity(start, name, functor->second, operands.size());
    }
    return facts_.universe_.Make(facts_.universe_.SymbolNamed(name), operands);
  }

  static void RequireArity(const Lexer& start, const std::string& name, size_t arity,
                           size_t given) {
    if (given == arity) return;
    start.Fail(absl::StrCat(Excerpt(name), " has arity ", arity, " in the rule file, not ", given));
  }

  Facts& facts_;
  TextInput& input_;
  absl::flat_hash_map<std::pair<uint32_t, std::vector<Value>>, AxiomId> axiom_of_;
};

Facts::Facts(const Program& program, TextInput& input)
    : program_(program), tables_(program.predicates.size()) {
  Reader reader(*this, input);
  for (const Source& source : input.sources) reader.Read(source);
  for (const Rule& rule : program.rules) {
    for (const Pattern& pattern : rule.patterns) {
      if (pattern.shape == Pattern::Shape::kConstant) Constant(pattern.name);
    }
  }
  for (const auto& [first, second] : input.questions) {
    Add(kAsked, std::array{value_of_word_[first] = reader.Known(first),
                           value_of_word_[second] = reader.Known(second)});
  }
  Finish();
}

Facts::Facts(const Program& program, const OntologyInput& input)
    : program_(program),
      ontology_(&input.ontology),
      names_(input.ontology),
      tables_(program.predicates.size()),
      value_of_term_(input.ontology.terms().size(), kUntranslated) {
  std::array<std::optional<uint32_t>, kKindCount> predicate_of;
  for (size_t kind = 0; kind < kKindCount; ++kind) {
    const std::string_view name = InfoOf(static_cast<Kind>(kind)).name;
    symbol_of_kind_.push_back(universe_.SymbolNamed(name));
    const auto found = std::ranges::find(program.predicates, name, &Predicate::name);
    if (found == program.predicates.end() || found->source != From::kAxiom) continue;
    predicate_of[kind] = found - program.predicates.begin();
  }
  for (const AxiomId axiom : input.axioms) {
    input.cancellation.ThrowIfCancelled();
    const Kind kind = ontology_->terms().kind(ontology_->term(axiom));
    if (const auto predicate = predicate_of[static_cast<size_t>(kind)]) AddAxiom(*predicate, axiom);
  }
  for (const auto [sub, super] : input.questions) {
    Add(kAsked, std::array{Translate(sub), Translate(super)});
  }
  AddAwaited(input);
  Finish();
}

void Facts::Add(uint32_t predicate, std::span<const Value> row, AxiomId axiom) {
  tables_[predicate].rows.Add(row);
  tables_[predicate].axioms.push_back(axiom);
}

Value Facts::Translate(TermId term) {
  if (value_of_term_[term.index()] != kUntranslated) return value_of_term_[term.index()];
  const Kind kind = ontology_->terms().kind(term);
  if (kind <= Kind::kLiteral) return value_of_term_[term.index()] = universe_.MakeOpaque(term);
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

void Facts::AddAxiom(uint32_t predicate, AxiomId axiom) {
  const TermId term = ontology_->term(axiom);
  absl::InlinedVector<Value, 4> row;
  for (const TermId operand : ontology_->terms().operands(term)) row.push_back(Translate(operand));
  if (!IsPairwise(ontology_->terms().kind(term))) return Add(predicate, row, axiom);
  for (size_t i = 0; i < row.size(); ++i) {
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

void Facts::Finish() {
  bool needs_all_terms = false;
  for (const Rule& rule : program_.rules) {
    needs_all_terms |= std::ranges::count(rule.body, kOccurs, &Atom::predicate) != 0;
    std::vector<uint32_t>& resolved = resolved_.emplace_back();
    for (const Pattern& pattern : rule.patterns) {
      resolved.push_back(pattern.shape == Pattern::Shape::kConstant
                             ? Constant(pattern.name)
                             : universe_.SymbolNamed(pattern.name));
    }
  }
  for (Value value = 0; needs_all_terms && value < universe_.size(); ++value)
    Add(kOccurs, {&value, 1});
}

std::string Facts::Text(Value value, bool nested) const {
  const auto [symbol, operands] = universe_.Get(value);
  const auto bracketed = [&](const std::string& text) {
    return nested && !operands.empty() ? '(' + text + ')' : text;
  };
  if (const TermId origin = universe_.OriginOf(value)) return bracketed(names_->Render(origin));
  const std::string& name = universe_.NameOf(symbol);
  if (const auto kind = KindNamed(name); names_ && kind && IsNested(*kind) && !operands.empty()) {
    const char* const word = name.ends_with("IntersectionOf") ? " and "
                             : name.ends_with("UnionOf")      ? " or "
                                                              : " o ";
    std::string text;
    for (; universe_.Get(value).symbol == symbol; value = universe_.Get(value).operands[1]) {
      text += Text(universe_.Get(value).operands[0], /*nested=*/true) + word;
    }
    return bracketed(text + Text(value, /*nested=*/true));
  }
  std::string text = name;
  for (size_t at = 0; at < operands.size(); ++at)
    text += (at == 0 ? "(" : ", ") + Text(operands[at]);
  return operands.empty() ? text : text + ')';
}

std::string Facts::Text(uint32_t predicate, std::span<const Value> arguments) const {
  const auto& [name, source, parameters, wording] = program_.predicates[predicate];
  std::string text;
  if (wording.empty()) {
    for (const Value value : arguments) text += (text.empty() ? "(" : ", ") + Text(value);
    return name + text + (arguments.empty() ? "" : ")");
  }
  for (size_t at = 0; at < wording.size();) {
    size_t end = at;
    while (end < wording.size() && (absl::ascii_isalnum(wording[end]) || wording[end] == '_'))
      ++end;
    const std::string word = wording.substr(at, std::max<size_t>(end - at, 1));
    const size_t position = std::ranges::find(parameters, word) - parameters.begin();
    text += position < parameters.size() ? Text(arguments[position]) : word;
    at += word.size();
  }
  return text;
}

}  // namespace elsat::rule_file
