// Reads the text of a rule file.

#include <absl/strings/str_cat.h>

#include <algorithm>
#include <array>

#include "elsat/ontology/kind.h"
#include "elsat/rules/calculi/rule_file/term_parser.h"

namespace elsat::rule_file {
namespace {

using Shape = Pattern::Shape;
using From = Predicate::Source;

enum class Section : uint8_t { kSignature, kAxioms, kInitialization, kRules, kClashes };

constexpr auto kSections =
    std::to_array<std::string_view>({"signature", "axioms", "initialization", "rules", "clashes"});

// Whether the rule needs none of the arithmetic that came after names could hold its signs.
bool IsPlain(const Rule& rule) {
  Slots matched = 0;
  for (const Atom& atom : rule.body) matched |= rule.Within(atom);
  for (Slot slot = 0; slot < static_cast<Slot>(rule.patterns.size()); ++slot) {
    if (rule.Is(slot, Shape::kOperation)) return false;
    if (Has(rule.variables & ~matched, slot)) return false;
  }
  return std::ranges::all_of(
      rule.comparisons, [](const Comparison& one) { return one.is == Comparison::Is::kDifferent; });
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
    CheckRules(program_);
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
    predicate.place = {file_, start.line()};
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

  // A rule that makes sense with N+1 as one name keeps that meaning.
  void ParseRule(Section section) {
    const Lexer start = lexer_;
    bool plain = false;
    try {
      ParseRule(section, /*splits=*/false);
      plain = IsPlain(rule_);
    } catch (const Error&) {  // NOLINT(*-empty-catch): the second reading reports what is left
    }
    if (!plain) {
      lexer_ = start;
      ParseRule(section, /*splits=*/true);
    }
    program_.rules.push_back(std::move(rule_));
  }

  void ParseRule(Section section, bool splits) {
    rule_ = {.place = {file_, lexer_.line()}};
    terms_.emplace(lexer_, program_, rule_, splits);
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
        rule_.heads.push_back(ParseAtom(/*premise=*/false));
        if (!program_.IsAssertion(rule_.heads.back())) {
          start.Fail("a rule can conclude only assertions of the signature");
        }
      } while (lexer_.Accept(','));
    }
    if (lexer_.PeekName() == "when" && lexer_.AcceptSymbol("when")) ParseBody(/*cited=*/false);
    lexer_.Expect('.');
  }

  void ParseBody(bool cited) {
    do {
      const Lexer start = lexer_;
      if (terms_->AtComparison()) {
        terms_->ParseComparison();
        continue;
      }
      Atom& atom = rule_.body.emplace_back(ParseAtom(/*premise=*/true));
      const From source = program_.predicates[atom.predicate].source;
      if (cited && source == From::kCondition)
        start.Fail("this is a condition; put it after \"when\"");
      if (atom.predicate == kAwaited && !program_.reads_ontologies) {
        start.Fail("\"awaited\" is for ontologies; for facts there is \"occurs\"");
      }
      atom.cited = cited;
    } while (lexer_.Accept(','));
  }

  Atom ParseAtom(bool premise) {
    const Lexer start = lexer_;
    const std::string name = lexer_.Name("a predicate");
    if (const std::optional<Kind> kind = KindNamed(name);
        program_.reads_ontologies && !program_.Find(name) && kind && IsLogicalAxiom(*kind)) {
      program_.Declare(
          {name, From::kAxiom, std::vector<std::string>(ArityOfConstruct(start, *kind, program_))});
    }
    const std::optional<uint32_t> predicate = program_.Find(name);
    if (!predicate) start.Fail(Excerpt(name) + " is not declared above");
    Atom atom{*predicate};
    lexer_.Arguments([&] { atom.arguments.push_back(terms_->ParseArgument(premise)); });
    start.RequireArity(name, program_.predicates[*predicate].parameters.size(),
                       atom.arguments.size());
    return atom;
  }

  Lexer lexer_;
  std::string file_;
  Program program_;
  Rule rule_;
  std::optional<TermParser> terms_;
};

}  // namespace

Program ParseProgram(const Source& source) {
  source.RequireUtf8();
  return Parser(source).Parse();
}

}  // namespace elsat::rule_file
