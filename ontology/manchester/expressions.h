// The expressions of Manchester syntax, for files and for what users type.
#pragma once

#include <string>
#include <string_view>

#include "elsat/ontology/io/scanner.h"
#include "elsat/ontology/terms.h"

namespace elsat {

inline constexpr Delimiters kManchesterDelimiters("()[]{},<>\"^@");

// Gives names their meaning. A name is a word, an <IRI> or a 'quoted text', with its brackets or
// quotes. An Error that a member throws gets the name's place.
class Lexicon {
 public:
  virtual ~Lexicon() = default;

  // Whether the name is known to be of this kind. The grammar depends on that.
  virtual bool Knows(std::string_view name, Kind kind) = 0;
  // The leaf of this kind, or for an individual perhaps an anonymous one.
  virtual TermId Get(std::string_view name, Kind kind) = 0;
};

class ExpressionParser {
 public:
  ExpressionParser(Scanner& in, Terms& terms, Lexicon& lexicon)
      : in_(in), terms_(terms), lexicon_(lexicon) {}

  TermId ClassExpression() { return Union(false); }
  TermId DataRange() { return Union(true); }
  TermId ObjectProperty();
  TermId Literal();
  // A name where this sort is expected.
  TermId Name(Sort sort);

  bool AtLiteral() const;
  // Whether the next token is a name that is known to be of this kind.
  bool AtKnown(Kind kind);
  // Whether the next token is known as a data property, and not as an object property too.
  bool AtDataProperty() { return AtKnown(Kind::kDataProperty) && !AtKnown(Kind::kObjectProperty); }
  bool AcceptWord(std::string_view word);

 private:
  TermId Union(bool data);
  TermId Intersection(bool data);
  TermId Primary(bool data);
  TermId Enumeration(bool data);
  TermId Datatype();
  TermId Facet();
  bool AtRestriction() const;
  bool AtDataRestriction();
  TermId Restriction();
  bool AtFiller() const;
  bool AcceptInfix(std::string_view keyword);

  Scanner& in_;
  Terms& terms_;
  Lexicon& lexicon_;
};

// Passes the next token if it is a name, and gives it as a Lexicon takes it; else gives nothing.
std::string ScanName(Scanner& in);

}  // namespace elsat
