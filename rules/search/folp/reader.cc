#include "elsat/rules/search/folp/reader.h"

#include <absl/strings/ascii.h>

#include <algorithm>
#include <utility>
#include <vector>

#include "elsat/base/rows.h"
#include "elsat/ontology/io/scanner.h"

namespace elsat::folp {
namespace {

constexpr Delimiters kDelimiters("()[]{}<>,.;:|!=%\"#");
// The search for successors recurses once for each.
constexpr size_t kMaxBranches = 1000;

bool IsWord(std::string_view word, bool (*starts)(unsigned char)) {
  const size_t first = word.find_first_not_of('_');
  return first != std::string_view::npos && starts(word[first]) &&
         std::ranges::all_of(
             word, [](char c) { return absl::ascii_isalnum(c) || c == '_' || c == '\''; });
}

struct Term {
  std::string text;
  Element constant = kVariable;
  size_t anonymous = 0;  // tells one _ from another

  bool operator==(const Term&) const = default;
};

// Without a predicate, it is an inequality.
struct Atom {
  Literal literal;
  std::vector<Term> terms;
  std::string text;
};

// Arranges a rule around its root, or says which condition it breaks.
class Shaper {
 public:
  explicit Shaper(Rule& rule) : rule_(rule) {}

  void Shape(const std::optional<Atom>& head, const std::vector<Atom>& body) {
    root_ = head ? head->terms[0] : RootOfConstraint(body);
    rule_.root = root_.constant;
    if (head) rule_.head = head->literal.predicate;
    if (head && head->terms.size() == 2) {
      BranchOfEdge(*head);
      rule_.binary = true;
    }
    for (const Atom& atom : body) {
      if (!atom.literal.predicate) {
        AddInequality(atom);
      } else if (atom.terms.size() == 2) {
        rule_.branches[BranchOfEdge(atom)].edge.push_back(atom.literal);
      } else if (atom.terms[0] == root_) {
        rule_.own.push_back(atom.literal);
      } else {
        rule_.branches[BranchOf(atom.terms[0])].node.push_back(atom.literal);
      }
    }
    SortUnique(rule_.inequalities);
    for (size_t at = 0; at < successors_.size() && !rule_.free; ++at) {
      const Branch& branch = rule_.branches[at];
      if (branch.term != kVariable || std::ranges::any_of(branch.edge, &Literal::positive))
        continue;
      Refuse("the variable " + successors_[at].text +
             " must be reached by a positive binary atom of the body, such as f(" + root_.text +
             ',' + successors_[at].text + ')');
    }
  }

 private:
  [[noreturn]] void Refuse(const std::string& condition) const {
    throw Error(rule_.place, "this rule is not forest-shaped: " + condition);
  }

  Term RootOfConstraint(const std::vector<Atom>& body) const {
    const auto fitness = [](const Atom& atom) {
      if (!atom.literal.predicate) return 0;
      return atom.terms.size() == 2 ? 3 : atom.terms[0].constant == kVariable ? 2 : 1;
    };
    const Atom& best = *std::ranges::max_element(body, {}, fitness);
    if (fitness(best) == 0) Refuse("a constraint needs an atom");
    return best.terms[0];
  }

  size_t BranchOf(const Term& term) {
    const size_t at = std::ranges::find(successors_, term) - successors_.begin();
    if (at < successors_.size()) return at;
    if (rule_.binary)
      Refuse("a binary rule may speak only of the two terms of its head, not of " + term.text);
    if (at == kMaxBranches) {
      throw Error(rule_.place, "a rule may have at most " + std::to_string(at) + " successors");
    }
    successors_.push_back(term);
    rule_.branches.push_back({term.constant});
    return at;
  }

  bool IsRootVariable(const Term& term) const {
    return term == root_ && term.constant == kVariable;
  }

  size_t BranchOfEdge(const Atom& atom) {
    if (atom.terms[0] != root_) {
      Refuse("each binary atom must start at the root term " + root_.text + ", and " + atom.text +
             " does not");
    }
    if (IsRootVariable(atom.terms[1])) Refuse(atom.text + " leads from a variable to itself");
    return BranchOf(atom.terms[1]);
  }

  void AddInequality(const Atom& atom) {
    if (rule_.binary) Refuse("a binary rule may have no inequality");
    if (atom.terms[0] == atom.terms[1] ||
        std::ranges::any_of(atom.terms, [&](const Term& term) { return IsRootVariable(term); })) {
      Refuse("an inequality must be between two successors of " + root_.text + ", and " +
             atom.text + " is not");
    }
    const size_t one = BranchOf(atom.terms[0]);
    const size_t other = BranchOf(atom.terms[1]);
    rule_.inequalities.emplace_back(std::minmax(one, other));
  }

  Rule& rule_;
  Term root_;
  std::vector<Term> successors_;  // beside the branches
};

}  // namespace

bool IsIdentifier(std::string_view name) {
  return name != "not" && IsWord(name, absl::ascii_islower);
}

class Reader::Parser {
 public:
  Parser(Reader& reader, std::string_view text, const std::string& file, const Rename& rename)
      : reader_(reader), scanner_(text, file, '%'), file_(file), rename_(rename) {}

  void Parse() {
    while (!scanner_.AtEnd()) {
      reader_.cancellation_.ThrowIfCancelled();
      reader_.program_.rules.push_back(ParseRule());
    }
  }

 private:
  Location Here() const { return {file_, scanner_.line()}; }

  Rule ParseRule() {
    Rule rule{.place = Here()};
    if (scanner_.Peek() == '#')
      scanner_.Fail("directives such as #show are not part of the syntax");
    std::optional<Atom> head;
    if (!scanner_.rest().starts_with(":-")) head = ParseHead(rule);
    std::vector<Atom> body;
    if (scanner_.AcceptSymbol(":-")) {
      if (rule.free)
        throw Error(rule.place, "this rule is not forest-shaped: a free rule has no body");
      do {
        rule.text += !body.empty() ? ", " : head ? " :- " : ":- ";
        rule.text += body.emplace_back(ParseLiteral()).text;
      } while (scanner_.Accept(','));
    }
    scanner_.Expect('.');
    rule.text += '.';
    Shaper(rule).Shape(head, body);
    return rule;
  }

  Atom ParseHead(Rule& rule) {
    const bool braced = scanner_.Accept('{');
    Atom head = ParseLiteral();
    bool fits = head.literal.predicate && head.literal.positive;
    if (braced) scanner_.Expect('}');
    rule.free = braced;
    if (!braced && (scanner_.Accept('|') || scanner_.Accept(';'))) {
      Atom other = ParseLiteral();
      if (!head.literal.positive) std::swap(head, other);
      fits = rule.free = other.text == "not " + head.text;
    }
    if (!fits) {
      throw Error(rule.place,
                  "this rule is not forest-shaped: a head is one atom, or an atom and its own "
                  "negation, as in p(X) | not p(X)");
    }
    rule.text = rule.free ? head.text + " | not " + head.text : head.text;
    return head;
  }

  Atom ParseLiteral() {
    const bool negated = scanner_.AcceptWord("not", kDelimiters);
    const Location place = Here();
    std::string name = ParseWord("an atom");
    if (!negated && scanner_.AcceptSymbol("!=")) {
      Atom inequality{.terms = {TermOf(name, place), ParseTerm()}};
      inequality.text = inequality.terms[0].text + " != " + inequality.terms[1].text;
      return inequality;
    }
    if (!scanner_.Accept('(')) scanner_.FailExpecting("\"(\" with one or two terms, or \"!=\"");
    if (name[0] != '<' && !IsIdentifier(name)) {
      throw Error(place, "the predicate " + Excerpt(name) + " must start with a lower-case letter");
    }
    Atom atom{.terms = {ParseTerm()}};
    if (scanner_.Accept(',')) atom.terms.push_back(ParseTerm());
    if (scanner_.Peek() == ',')
      scanner_.Fail("a predicate of a forest logic program is unary or binary");
    scanner_.Expect(')');
    const Arity arity = atom.terms.size() == 2 ? Arity::kBinary : Arity::kUnary;
    if (rename_) name = rename_(name, arity, place);
    atom.literal = {Predicate(reader_.Intern(name, arity)), !negated};
    atom.text = (negated ? "not " : "") + name + '(' + atom.terms[0].text +
                (arity == Arity::kBinary ? ',' + atom.terms[1].text : "") + ')';
    return atom;
  }

  // A name, a variable, a number, a string, or an IRI in angle brackets.
  std::string ParseWord(std::string_view expected) {
    if (scanner_.Peek() == '<') return '<' + std::string(scanner_.FullIri()) + '>';
    std::string word;
    if (scanner_.Peek() == '"') {
      AppendQuoted(word, scanner_.Quoted());
      return word;
    }
    word = scanner_.PeekWord(kDelimiters);
    if (word != "_" && !IsWord(word, absl::ascii_isalnum)) scanner_.FailExpecting(expected);
    scanner_.Skip(word.size());
    return word;
  }

  Term ParseTerm() {
    const Location place = Here();
    return TermOf(ParseWord("a variable or a constant"), place);
  }

  Term TermOf(std::string word, const Location& place) {
    if (word == "_") return {word, kVariable, ++anonymous_};
    if (IsWord(word, absl::ascii_isupper)) return {word};
    if (rename_) word = rename_(word, Arity::kConstant, place);
    return {word, reader_.Intern(word, Arity::kConstant)};
  }

  Reader& reader_;
  Scanner scanner_;
  const std::string& file_;
  const Rename& rename_;
  size_t anonymous_ = 0;
};

void Reader::Read(std::string_view text, const std::string& file, const Rename& rename) {
  Parser(*this, text, file, rename).Parse();
}

Predicate Reader::Find(const std::string& name, Arity arity) const {
  const auto found = numbers_.find({name, arity});
  return found == numbers_.end() ? Predicate() : Predicate(found->second);
}

uint32_t Reader::Intern(const std::string& name, Arity arity) {
  const bool constant = arity == Arity::kConstant;
  const auto [entry, fresh] = numbers_.try_emplace(
      {name, arity}, constant ? program_.constants.size() : program_.predicates.size());
  if (fresh && constant) program_.constants.push_back(name);
  if (fresh && !constant) program_.predicates.push_back({name, arity == Arity::kBinary});
  return entry->second;
}

}  // namespace elsat::folp
