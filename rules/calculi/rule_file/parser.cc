// Reads the text of a rule file.

#include <absl/strings/str_cat.h>

#include <algorithm>
#include <array>

#include "elsat/ontology/analysis/coverage.h"
#include "elsat/rules/calculi/rule_file/facts.h"
#include "elsat/rules/calculi/rule_file/lexer.h"
#include "elsat/rules/calculi/rule_file/program.h"

namespace elsat::rule_file {
namespace {

using Shape = Pattern::Shape;
using From = Predicate::Source;

enum class Section : uint8_t { kSignature, kAxioms, kInitialization, kRules, kClashes };

constexpr auto kSections =
    std::to_array<std::string_view>({"signature", "axioms", "initialization", "rules", "clashes"});

bool IsVariable(std::string_view name) {
  return (name[0] == '_' || (name[0] >= 'A' && name[0] <= 'Z')) &&
         name.find(':') == std::string_view::npos;
}

class Parser {
 public:
  explicit Parser(const Source& source)
      : lexer_(source.text(), source.name()), file_(source.name()) {
    program_.Declare({"contradiction"});
    program_.Declare({"asked", From::kCondition, {"A", "B"}});
    program_.Declare({"occurs", From::kCondition, {"T"}});
    program_.Declare({"awaited", From::kCondition, {"T"}});
  }

  Program Parse() && {
    ParseHeader();
    std::optional<Section> section;
    while (!lexer_.AtEnd()) {
      const auto* const keyword = std::ranges::find_if(
          kSections, [&](std::string_view word) { return lexer_.AcceptKeyword(word); });
      if (keyword != kSections.end()) {
        section = static_cast<Section>(keyword - kSections.begin());
      } else if (lexer_.AcceptKeyword("goal")) {
        ParseGoal();
      } else if (!section) {
        lexer_.FailExpecting("signature, axioms, goal, initialization, rules or clashes");
      } else if (*section <= Section::kAxioms) {
        ParseDeclaration(*section == Section::kAxioms ? From::kAxiom : From::kAssertion);
      } else {
        ParseRule(*section);
      }
    }
    if (program_.reads_ontologies && !program_.goal) {
      throw Error({file_}, "rules for ontologies need a goal: the assertion that A is under B");
    }
    program_.builds_terms = CheckRules(program_);
    return std::move(program_);
  }

 private:
  void ParseHeader() {
    if (!lexer_.AcceptKeyword("elsat-rules")) {
      lexer_.FailExpecting(absl::StrCat("the header \"elsat-rules ", kFormatVersion, "\""));
    }
    if (lexer_.PeekName() != std::to_string(kFormatVersion)) {
      lexer_.Fail(absl::StrCat("this elsat reads version ", kFormatVersion, " of rule files, not ",
                               Excerpt(lexer_.PeekName())));
    }
    lexer_.Name("a version");
    if (lexer_.Peek() == '"') program_.summary = lexer_.Quoted();
    const bool input = lexer_.AcceptKeyword("input");
    program_.reads_ontologies = input && lexer_.AcceptKeyword("ontology");
    if (!input || (!program_.reads_ontologies && !lexer_.AcceptKeyword("facts"))) {
      lexer_.FailExpecting("\"input ontology\" or \"input facts\"");
    }
  }

  void ParseDeclaration(From source) {
    const Lexer start = lexer_;
    if (source == From::kAxiom && program_.reads_ontologies) {
      start.Fail("the axioms of an ontology are not declared; use them as in SubClassOf(C, D)");
    }
    Predicate predicate{lexer_.Name("the name of a predicate"), source};
    if (program_.Find(predicate.name))
      start.Fail("the name " + Excerpt(predicate.name) + " is taken");
    lexer_.Arguments([&] { predicate.parameters.push_back(lexer_.Name("a parameter")); });
    if (predicate.parameters.size() > kMaxArity) {
      start.Fail(absl::StrCat("a predicate is limited to ", kMaxArity, " arguments"));
    }
    if (lexer_.Peek() == '"') predicate.wording = lexer_.Quoted();
    lexer_.Expect('.');
    program_.Declare(std::move(predicate));
  }

  void ParseGoal() {
    const Lexer start = lexer_;
    if (program_.goal) start.Fail("there is a goal already");
    program_.goal = program_.Find(lexer_.Name("the name of a predicate"));
    const Predicate* const goal = program_.goal ? &program_.predicates[*program_.goal] : nullptr;
    if (goal == nullptr || goal->source != From::kAssertion || goal->parameters.size() != 2) {
      start.Fail("the goal must be a predicate of the signature above, with two arguments");
    }
    lexer_.Accept('.');
  }

  void ParseRule(Section section) {
    rule_ = {.place = {file_, lexer_.line()}};
    if (lexer_.PeekAfterName() != ':' && lexer_.PeekAfterName() != '"') {
      lexer_.FailExpecting("a rule, as in \"name: premises -> conclusions.\"");
    }
    rule_.name = lexer_.Name("the name of a rule");
    if (lexer_.Peek() == '"') rule_.description = lexer_.Quoted();
    lexer_.Expect(':');
    if (!lexer_.rest().starts_with("->")) ParseBody(/*cited=*/true);
    for (const Atom& premise : rule_.body) {
      if (section != Section::kInitialization || !program_.IsAssertion(premise)) continue;
      throw Error(rule_.place,
                  "the initialization starts from axioms and conditions; put a rule with "
                  "assertions for premises under \"rules\"");
    }
    if (section == Section::kClashes) {
      rule_.heads.push_back({kClash});
    } else {
      if (!lexer_.AcceptSymbol("->")) lexer_.FailExpecting("\",\" or \"->\"");
      do {
        const Lexer start = lexer_;
        rule_.heads.push_back(ParseAtom());
        if (!program_.IsAssertion(rule_.heads.back())) {
          start.Fail("a rule can conclude only assertions of the signature");
        }
      } while (lexer_.Accept(','));
    }
    if (lexer_.AcceptKeyword("when")) ParseBody(/*cited=*/false);
    lexer_.Expect('.');
    program_.rules.push_back(std::move(rule_));
  }

  void ParseBody(bool cited) {
    do {
      const Lexer start = lexer_;
      if (lexer_.PeekAfterName() == '!') {
        const Slot left = ParseTerm();
        if (!lexer_.AcceptSymbol("!=")) lexer_.FailExpecting("\"!=\"");
        rule_.different.emplace_back(left, ParseTerm());
        continue;
      }
      Atom& atom = rule_.body.emplace_back(ParseAtom());
      const From source = program_.predicates[atom.predicate].source;
      if (cited && source == From::kCondition)
        start.Fail("this is a condition; put it after \"when\"");
      if (atom.predicate == kAwaited && !program_.reads_ontologies) {
        start.Fail("\"awaited\" is for ontologies; for facts there is \"occurs\"");
      }
      atom.cited = cited;
    } while (lexer_.Accept(','));
  }

  Atom ParseAtom() {
    const Lexer start = lexer_;
    const std::string name = lexer_.Name("a predicate");
    if (const std::optional<Kind> kind = KindNamed(name);
        program_.reads_ontologies && !program_.Find(name) && kind && IsLogicalAxiom(*kind)) {
      program_.Declare(
          {name, From::kAxiom, std::vector<std::string>(ArityOfConstruct(start, *kind))});
    }
    const std::optional<uint32_t> predicate = program_.Find(name);
    if (!predicate) start.Fail(Excerpt(name) + " is not declared above");
    Atom atom{*predicate};
    lexer_.Arguments([&] { atom.arguments.push_back(ParseTerm()); });
    start.RequireArity(name, program_.predicates[*predicate].parameters.size(),
                       atom.arguments.size());
    return atom;
  }

  size_t ArityOfConstruct(const Lexer& start, Kind kind) {
    const std::string name(InfoOf(kind).name);
    const std::optional<size_t> arity = ArityInRules(kind);
    if (!arity) start.Fail("rules cannot match " + name + ", whose arity is not fixed");
    program_.constructs.push_back(name);
    return *arity;
  }

  Slot ParseTerm() {
    const Lexer start = lexer_;
    Pattern pattern{Shape::kConstant};
    if (lexer_.Peek() == '"') {
      pattern.name = lexer_.Quoted();
    } else if (lexer_.Peek() == '<') {
      pattern.name = lexer_.FullIri();
    } else {
      pattern.name = lexer_.Name("a term");
      lexer_.Arguments([&] { pattern.operands.push_back(ParseTerm()); });
      if (IsVariable(pattern.name)) pattern.shape = Shape::kVariable;
    }
    if (!pattern.operands.empty()) {
      pattern.shape = Shape::kCompound;
      const size_t arity = ArityOfFunctor(start, pattern);
      start.RequireArity(pattern.name, arity, pattern.operands.size());
    } else if (pattern.name.starts_with("owl:") && program_.reads_ontologies) {
      if (!Coverage::IsConstruct(pattern.name)) start.Fail("OWL has no " + Excerpt(pattern.name));
      program_.constructs.push_back(pattern.name);
    }
    return SlotOf(start, std::move(pattern));
  }

  // The first use of a functor fixes its arity.
  size_t ArityOfFunctor(const Lexer& start, const Pattern& pattern) {
    if (!program_.reads_ontologies || !IsVariable(pattern.name)) {
      return program_.functors.try_emplace(pattern.name, pattern.operands.size()).first->second;
    }
    const std::optional<Kind> kind = KindNamed(pattern.name);
    if (!kind || IsAxiom(*kind) || IsLeaf(*kind)) {
      start.Fail("OWL has no expression " + Excerpt(pattern.name) +
                 "; write a functor of your own in lower case");
    }
    return ArityOfConstruct(start, *kind);
  }

  Slot SlotOf(const Lexer& start, Pattern pattern) {
    std::vector<Pattern>& patterns = rule_.patterns;
    const auto same = std::ranges::find_if(patterns, [&](const Pattern& known) {
      return known.shape == pattern.shape && known.name == pattern.name &&
             known.operands == pattern.operands;
    });
    const bool anonymous = pattern.shape == Shape::kVariable && pattern.name == "_";
    if (same != patterns.end() && !anonymous) return same - patterns.begin();
    if (patterns.size() == kMaxSlots) {
      start.Fail(absl::StrCat("a rule is limited to ", kMaxSlots, " different terms"));
    }
    const auto slot = static_cast<Slot>(patterns.size());
    if (pattern.shape != Shape::kConstant) pattern.within = Only(slot);
    for (const Slot operand : pattern.operands) pattern.within |= patterns[operand].within;
    patterns.push_back(std::move(pattern));
    return slot;
  }

  Lexer lexer_;
  std::string file_;
  Program program_;
  Rule rule_;
};

}  // namespace

Program ParseProgram(const Source& source) {
  source.RequireUtf8();
  return Parser(source).Parse();
}

}  // namespace elsat::rule_file
