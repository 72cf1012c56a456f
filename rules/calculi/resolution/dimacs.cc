#include "elsat/rules/calculi/resolution/dimacs.h"

#include <absl/container/flat_hash_map.h>
#include <absl/strings/str_cat.h>
#include <absl/strings/str_join.h>

#include <charconv>
#include <cstdlib>

#include "elsat/ontology/io/scanner.h"

namespace elsat::resolution {
namespace {

constexpr Delimiters kBraces("{}");

class DimacsReader {
 public:
  // The scanner's own comments would start at the "c" of "cnf", so a line end stands for none.
  DimacsReader(const Source& source, TextInput& input, std::vector<InputClause>& clauses)
      : scanner_(source.text(), source.name(), '\n'),
        file_(source.name()),
        input_(input),
        clauses_(clauses) {}

  void Read() {
    SkipComments();
    const Location header{file_, scanner_.line()};
    ReadHeader();
    size_t count = 0;
    // SATLIB ends its files with "%".
    for (SkipComments(); !scanner_.AtEnd() && scanner_.Peek() != '%'; SkipComments(), ++count) {
      input_.cancellation.ThrowIfCancelled();
      ReadClause();
    }
    if (count == promised_) return;
    input_.warnings.push_back({header, absl::StrCat("the header promises ", promised_,
                                                    " clauses, but the file has ", count)});
  }

 private:
  void SkipComments() {
    while (scanner_.Peek() == 'c') {
      scanner_.Skip(std::min(scanner_.rest().find('\n'), scanner_.rest().size()));
    }
  }

  bool Accept(std::string_view word) { return scanner_.AcceptWord(word, kBraces); }

  int32_t Number(std::string_view expected, int32_t least, int32_t greatest) {
    const std::string_view word = scanner_.PeekWord(kBraces);
    int64_t value = 0;
    const auto [end, error] = std::from_chars(word.data(), word.data() + word.size(), value);
    if (error != std::errc() || end != word.data() + word.size()) scanner_.FailExpecting(expected);
    if (value < least || value > greatest) {
      scanner_.FailExpecting(
          absl::StrCat(std::string(expected), " from ", least, " to ", greatest));
    }
    scanner_.Skip(word.size());
    return static_cast<int32_t>(value);
  }

  void ReadHeader() {
    if (!Accept("p")) scanner_.FailExpecting("the header \"p cnf VARIABLES CLAUSES\"");
    grouped_ = Accept("gcnf");
    if (!grouped_ && !Accept("cnf")) scanner_.FailExpecting("\"cnf\" or \"gcnf\"");
    variables_ = Number("the number of variables", 0, INT32_MAX);
    promised_ = Number("the number of clauses", 0, INT32_MAX);
    if (grouped_) last_group_ = Number("the number of groups", 0, INT32_MAX);
  }

  void ReadClause() {
    const Location place{file_, scanner_.line()};
    int32_t group = 0;
    if (grouped_) {
      scanner_.Expect('{');
      group = Number("a group", 0, last_group_);
      scanner_.Expect('}');
    }
    InputClause& clause = clauses_.emplace_back();
    for (SkipComments();; SkipComments()) {
      if (scanner_.AtEnd()) throw Error(place, "this clause lacks its closing 0");
      const int32_t literal = Number("a literal", -variables_, variables_);
      if (literal == 0) break;
      clause.literals.push_back(literal);
    }
    const std::string text =
        clause.literals.empty() ? "the empty clause" : absl::StrJoin(clause.literals, " or ");
    if (!grouped_) {
      clause.axiom = input_.AddAxiom(text, place);
    } else if (group != 0) {
      AxiomId& axiom = groups_[group];
      const char* const separator = axiom ? " and (" : " (";
      if (!axiom) axiom = input_.AddAxiom(absl::StrCat("group ", group, ":"), place);
      absl::StrAppend(&input_.axioms[axiom.index()].text, separator, text, ")");
      clause.axiom = axiom;
    }
  }

  Scanner scanner_;
  const std::string& file_;
  TextInput& input_;
  std::vector<InputClause>& clauses_;
  bool grouped_ = false;
  int32_t variables_ = 0;
  size_t promised_ = 0;
  int32_t last_group_ = 0;
  absl::flat_hash_map<int32_t, AxiomId> groups_;
};

}  // namespace

std::vector<InputClause> ReadDimacs(TextInput& input) {
  std::vector<InputClause> clauses;
  for (const Source& source : input.sources) DimacsReader(source, input, clauses).Read();
  return clauses;
}

}  // namespace elsat::resolution
