#include "elsat/ontology/manchester/frames.h"

#include <algorithm>
#include <iterator>
#include <vector>

#include "elsat/ontology/io/leniency.h"
#include "elsat/ontology/manchester/rules.h"
#include "elsat/ontology/manchester/sections.h"

namespace elsat {
namespace {

using enum Kind;

const ManchesterGroup* StatementOf(std::string_view keyword) {
  const auto* const found =
      std::ranges::find(kManchesterGroups, keyword, &ManchesterGroup::keyword);
  return found == kManchesterGroups.end() ? nullptr : found;
}

class FrameParser {
 public:
  FrameParser(Scanner in, Lexicon& lexicon, Reading& reading)
      : in_(in), reading_(reading), terms_(reading.terms()), parser_(in_, terms_, lexicon) {}

  void Parse() {
    while (!in_.AtEnd()) {
      const uint32_t line = in_.line();
      const std::string_view keyword = PeekWord();
      if (const std::optional<Kind> kind = KindOfFrame(keyword)) {
        in_.Skip(keyword.size());
        Frame(*kind, line);
      } else if (const ManchesterGroup* const statement = StatementOf(keyword)) {
        in_.Skip(keyword.size());
        const TermId annotations = Annotations();
        const Kind axiom = parser_.AtDataProperty() ? statement->data_axiom : statement->axiom;
        if (const TermId listed = Listed(axiom, {})) {
          reading_.Add(listed, line, annotations);
        } else {
          reading_.Omit(kVacuousAxioms, line, false);
        }
      } else if (const TermId annotations = Annotations()) {
        const std::span<const TermId> each = terms_.operands(annotations);
        std::ranges::copy(each, std::back_inserter(reading_.document().annotations));
      } else if (parser_.AcceptWord("Import:")) {
        ScanName(in_);
      } else if (parser_.AcceptWord("Rule:")) {
        Rule(line);
      } else {
        in_.FailExpecting(R"(a comma, a section of this frame, or a frame such as "Class:")");
      }
    }
  }

 private:
  std::string_view PeekWord() const { return in_.PeekWord(kManchesterDelimiters); }

  bool AtFrame() const {
    return KindOfFrame(PeekWord()) || StatementOf(PeekWord()) != nullptr || PeekWord() == "Rule:";
  }

  // Tools differ in how they spell rules, and no logic needs them, so one that is not understood
  // is only counted.
  void Rule(uint32_t line) {
    const Scanner start = in_;
    try {
      const TermId annotations = Annotations();
      const TermId rule = ParseManchesterRule(in_, parser_, terms_);
      if (in_.AtEnd() || AtFrame()) return reading_.Add(rule, line, annotations);
    } catch (const Undecided&) {
      throw;
    } catch (const Error&) {
    }
    reading_.Omit("SWRL rules in a spelling that is not known", line);
    for (in_ = start; !in_.AtEnd() && !AtFrame();) SkipManchesterToken(in_);
  }

  // The OWL API writes a general inclusion as a frame about a class expression.
  void Frame(Kind kind, uint32_t line) {
    const TermId declared = Annotations();
    const TermId subject =
        Operand(InfoOf(kind).sort == Sort::kDataRange ? Sort::kDatatype : InfoOf(kind).sort);
    if (IsEntity(terms_.kind(subject))) Add(kDeclaration, {subject}, line, declared);
    for (;;) {
      if (parser_.AcceptWord("Annotations:")) {
        AnnotationAssertions(subject);
        continue;
      }
      const std::string_view keyword = PeekWord();
      const auto* const section =
          std::ranges::find_if(kManchesterSections, [&](const ManchesterSection& other) {
            return other.frame == kind && other.keyword == keyword;
          });
      if (section == kManchesterSections.end()) return;
      in_.Skip(keyword.size());
      do {
        const TermId annotations = Annotations();
        const uint32_t item_line = in_.line();
        reading_.Add(Item(*section, subject), item_line, annotations);
      } while (in_.Accept(','));
    }
  }

  TermId Item(const ManchesterSection& section, TermId subject) {
    switch (section.axiom) {
      case kDisjointUnion:
        if (terms_.kind(subject) != kClass) in_.Fail("only a named class can be a disjoint union");
        return Listed(kDisjointUnion, {subject});
      case kHasKey:
        return Key(subject);
      case kObjectPropertyAssertion:
        return Fact(subject);
      case kFunctionalObjectProperty:
      case kFunctionalDataProperty:
        return Characteristic(subject, section.frame);
      default:
        break;
    }
    const TermId other = Operand(InfoOf(section.axiom).OperandSort(section.reversed ? 0 : 1));
    return section.reversed ? terms_.Make(section.axiom, {other, subject})
                            : terms_.Make(section.axiom, {subject, other});
  }

  // The term whose remaining operands come next, with commas between them. None is an axiom that
  // says nothing.
  TermId Listed(Kind kind, std::vector<TermId> operands) {
    const KindInfo& info = InfoOf(kind);
    do {
      operands.push_back(Operand(info.OperandSort(operands.size())));
    } while (in_.Accept(','));
    if (operands.size() < info.min_operands)
      return MakeShort(terms_, kind, std::span<const TermId>(operands));
    return terms_.Make(kind, operands);
  }

  TermId Key(TermId subject) {
    std::vector<TermId> object;
    std::vector<TermId> data;
    do {
      if (parser_.AtDataProperty()) {
        data.push_back(parser_.Name(Sort::kDataProperty));
      } else {
        object.push_back(parser_.ObjectProperty());
      }
    } while (in_.Accept(',') || (!in_.AtEnd() && !PeekWord().ends_with(':')));
    return terms_.Make(kHasKey, {subject, terms_.Make(kObjectProperties, object),
                                 terms_.Make(kDataProperties, data)});
  }

  TermId Fact(TermId subject) {
    const bool negative = parser_.AcceptWord("not");
    const Scanner start = in_;
    const bool known_as_object =
        parser_.AtKnown(kObjectProperty) && !parser_.AtKnown(kDataProperty);
    ScanName(in_);
    const bool data = parser_.AtLiteral() && (in_.Peek() == '"' || !known_as_object);
    in_ = start;
    if (data) {
      return terms_.Make(negative ? kNegativeDataPropertyAssertion : kDataPropertyAssertion,
                         {parser_.Name(Sort::kDataProperty), subject, parser_.Literal()});
    }
    return terms_.Make(negative ? kNegativeObjectPropertyAssertion : kObjectPropertyAssertion,
                       {parser_.ObjectProperty(), subject, parser_.Name(Sort::kIndividual)});
  }

  // "Transitive" is TransitiveObjectProperty, and so on.
  TermId Characteristic(TermId property, Kind frame) {
    const std::string_view word = PeekWord();
    const std::optional<Kind> kind = KindNamed(std::string(word).append(InfoOf(frame).name));
    if (!kind || !IsAxiom(*kind)) in_.FailExpecting("a characteristic, such as Functional");
    in_.Skip(word.size());
    return terms_.Make(*kind, {property});
  }

  TermId Operand(Sort sort) {
    if (sort == Sort::kClassExpression) return parser_.ClassExpression();
    if (sort == Sort::kDataRange) return parser_.DataRange();
    if (sort == Sort::kObjectProperty) return parser_.ObjectProperty();
    if (sort == Sort::kAnnotationValue && parser_.AtLiteral()) return parser_.Literal();
    if (sort != Sort::kPropertyOrChain) return parser_.Name(sort);
    std::vector<TermId> links = {parser_.ObjectProperty()};
    while (parser_.AcceptWord("o")) links.push_back(parser_.ObjectProperty());
    return links.size() == 1 ? links[0] : terms_.Make(kObjectPropertyChain, links);
  }

  void AnnotationAssertions(TermId subject) {
    if (IsEntity(terms_.kind(subject))) subject = terms_.Pun(kIri, subject);
    if (!Fits(terms_.kind(subject), Sort::kAnnotationSubject)) {
      in_.Fail("an expression cannot have annotations");
    }
    do {
      const TermId annotations = Annotations();
      const uint32_t line = in_.line();
      Add(kAnnotationAssertion,
          {Operand(Sort::kAnnotationProperty), subject, Operand(Sort::kAnnotationValue)}, line,
          annotations);
    } while (in_.Accept(','));
  }

  // The Annotations term for a list that comes next, or none.
  TermId Annotations() {
    if (!parser_.AcceptWord("Annotations:")) return {};
    const Scanner::Nested nested(in_);
    std::vector<TermId> each;
    do {
      const TermId annotations = Annotations();
      const TermId property = Operand(Sort::kAnnotationProperty);
      each.push_back(reading_.Annotation(property, Operand(Sort::kAnnotationValue), annotations));
    } while (in_.Accept(','));
    return reading_.Annotations(each);
  }

  void Add(Kind kind, std::initializer_list<TermId> operands, uint32_t line, TermId annotations) {
    reading_.Add(terms_.Make(kind, operands), line, annotations);
  }

  Scanner in_;
  Reading& reading_;
  Terms& terms_;
  ExpressionParser parser_;
};

}  // namespace

std::optional<Kind> KindOfFrame(std::string_view keyword) {
  if (keyword == "Individual:") return kNamedIndividual;
  if (!keyword.ends_with(':')) return std::nullopt;
  const std::optional<Kind> kind = KindNamed(keyword.substr(0, keyword.size() - 1));
  return kind && IsEntity(*kind) ? kind : std::nullopt;
}

void SkipManchesterToken(Scanner& in) {
  // A "<" may also be a facet.
  const std::string_view start = in.rest().substr(0, 2);
  const bool is_iri =
      start.size() == 2 && start[0] == '<' &&
      std::string_view("= \t\n\"+-0123456789").find(start[1]) == std::string_view::npos;
  if (in.Peek() == '"' || in.Peek() == '\'') {
    in.Quoted();
  } else if (is_iri) {
    in.FullIri();
  } else {
    in.Skip(std::max<size_t>(in.PeekWord(kManchesterDelimiters).size(), 1));
  }
}

void ParseManchesterFrames(Scanner in, Lexicon& lexicon, Reading& reading) {
  FrameParser(in, lexicon, reading).Parse();
}

}  // namespace elsat
