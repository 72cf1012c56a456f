#include "elsat/ontology/manchester/renderer.h"

#include <string_view>
#include <utility>

#include "elsat/ontology/io/iri.h"
#include "elsat/ontology/io/scanner.h"
#include "elsat/ontology/manchester/facets.h"

namespace elsat {
namespace {

using enum Kind;

// In a pattern, a digit stands for that operand, and "*" for the repeated ones with the separator.
struct Form {
  std::string_view pattern;
  std::string_view separator = ", ";
};

Form ExpressionForm(Kind kind) {
  // clang-format off
  switch (kind) {
    case kObjectInverseOf: return {"inverse 0"};
    case kObjectPropertyChain: return {"*", " o "};
    case kAnnotation: return {"0 1"};
    case kDatatypeRestriction: return {"0[*]"};
    case kObjectIntersectionOf: case kDataIntersectionOf: return {"*", " and "};
    case kObjectUnionOf: case kDataUnionOf: return {"*", " or "};
    case kObjectComplementOf: case kDataComplementOf: return {"not 0"};
    case kObjectOneOf: case kDataOneOf: return {"{*}"};
    case kObjectSomeValuesFrom: case kDataSomeValuesFrom: return {"0 some 1"};
    case kObjectAllValuesFrom: case kDataAllValuesFrom: return {"0 only 1"};
    case kObjectHasValue: case kDataHasValue: return {"0 value 1"};
    case kObjectHasSelf: return {"0 Self"};
    case kObjectMinCardinality: case kDataMinCardinality: return {"1 min 0 2"};
    case kObjectMaxCardinality: case kDataMaxCardinality: return {"1 max 0 2"};
    case kObjectExactCardinality: case kDataExactCardinality: return {"1 exactly 0 2"};
    case kSwrlVariable: return {"?0"};
    case kClassAtom: case kDataRangeAtom: return {"0(1)"};
    case kObjectPropertyAtom: case kDataPropertyAtom: return {"0(1, 2)"};
    case kBuiltInAtom: return {"0(*)"};
    case kSameIndividualAtom: return {"SameAs(0, 1)"};
    case kDifferentIndividualsAtom: return {"DifferentFrom(0, 1)"};
    default: return {"*"};
  }
  // clang-format on
}

std::string_view AxiomPattern(Kind kind, bool binary) {
  // clang-format off
  switch (kind) {
    case kSubClassOf: return "0 SubClassOf 1";
    case kEquivalentClasses: return binary ? "0 EquivalentTo 1" : "EquivalentClasses: *";
    case kDisjointClasses: return binary ? "0 DisjointWith 1" : "DisjointClasses: *";
    case kDisjointUnion: return "0 DisjointUnionOf *";
    case kSubObjectPropertyOf: case kSubDataPropertyOf: case kSubAnnotationPropertyOf:
      return "0 SubPropertyOf 1";
    case kEquivalentObjectProperties: case kEquivalentDataProperties: case kDatatypeDefinition:
      return binary ? "0 EquivalentTo 1" : "EquivalentProperties: *";
    case kDisjointObjectProperties: case kDisjointDataProperties:
      return binary ? "0 DisjointWith 1" : "DisjointProperties: *";
    case kInverseObjectProperties: return "0 InverseOf 1";
    case kObjectPropertyDomain: case kDataPropertyDomain: case kAnnotationPropertyDomain:
      return "0 Domain 1";
    case kObjectPropertyRange: case kDataPropertyRange: case kAnnotationPropertyRange:
      return "0 Range 1";
    case kFunctionalObjectProperty: case kFunctionalDataProperty: return "Functional: 0";
    case kInverseFunctionalObjectProperty: return "InverseFunctional: 0";
    case kReflexiveObjectProperty: return "Reflexive: 0";
    case kIrreflexiveObjectProperty: return "Irreflexive: 0";
    case kSymmetricObjectProperty: return "Symmetric: 0";
    case kAsymmetricObjectProperty: return "Asymmetric: 0";
    case kTransitiveObjectProperty: return "Transitive: 0";
    case kSameIndividual: return binary ? "0 SameAs 1" : "SameIndividual: *";
    case kDifferentIndividuals: return binary ? "0 DifferentFrom 1" : "DifferentIndividuals: *";
    case kClassAssertion: return "1 Type 0";
    case kNegativeObjectPropertyAssertion: case kNegativeDataPropertyAssertion:
      return "not (1 0 2)";
    case kDlSafeRule: return "Rule: 0 -> 1";
    default: return "1 0 2";
  }
  // clang-format on
}

bool NeedsParentheses(Kind kind) {
  return kind >= kDataIntersectionOf && kind < kSubClassOf && kind != kDataOneOf &&
         kind != kObjectOneOf && kind != kDatatypeRestriction;
}

class Renderer {
 public:
  Renderer(const TermOrder& order, absl::FunctionRef<std::string(TermId)> name, bool for_file)
      : order_(order), terms_(order.terms()), name_(name), for_file_(for_file) {}

  std::string Render(TermId term) {
    Term(term);
    return std::move(text_);
  }

 private:
  void Term(TermId term) {
    const Kind kind = terms_.kind(term);
    const std::span<const TermId> operands = order_.operands(term);
    if (kind == kText) {
      text_ += terms_.text(term);
    } else if (kind == kNumber) {
      text_ += std::to_string(terms_.number(term));
    } else if (IsLeaf(kind) || kind == kAnonymousIndividual) {
      text_ += name_(term);
    } else if (kind == kLiteral) {
      Literal(terms_.text(operands[0]), operands[1]);
    } else if (kind == kObjectInverseOf && for_file_ && !IsLeaf(terms_.kind(operands[0]))) {
      Term(terms_.operand(operands[0], 0));
    } else if (kind == kFacet) {
      Facet(operands[0], operands[1]);
    } else if (kind == kHasKey) {
      const bool both =
          !terms_.operands(operands[1]).empty() && !terms_.operands(operands[2]).empty();
      Fill({both ? "0 HasKey 1, 2" : "0 HasKey 12"}, term);
    } else if (kind == kDeclaration) {
      text_ += InfoOf(terms_.kind(operands[0])).name;
      Fill({": 0"}, term);
    } else {
      Fill(IsAxiom(kind) ? Form{AxiomPattern(kind, operands.size() == 2)} : ExpressionForm(kind),
           term);
    }
  }

  void Fill(Form form, TermId term) {
    const Kind kind = terms_.kind(term);
    const std::span<const TermId> operands = order_.operands(term);
    for (const char symbol : form.pattern) {
      if (symbol >= '0' && symbol <= '2') {
        Operand(kind, operands[symbol - '0']);
      } else if (symbol != '*') {
        text_ += symbol;
      } else {
        std::string_view separator;
        for (const TermId operand : operands.subspan(InfoOf(kind).positions - 1)) {
          text_ += std::exchange(separator, form.separator);
          Operand(kind, operand);
        }
      }
    }
  }

  void Operand(Kind parent, TermId operand) {
    const bool wrap = !IsAxiom(parent) && NeedsParentheses(terms_.kind(operand));
    if (wrap) text_ += '(';
    Term(operand);
    if (wrap) text_ += ')';
  }

  void Literal(std::string_view lexical_form, TermId type) {
    const bool tagged = terms_.kind(type) == kText;
    const bool digits = !lexical_form.empty() &&
                        lexical_form.find_first_not_of("+-0123456789") == std::string_view::npos;
    if (digits && !for_file_ && terms_.text(type) == std::string(kXsd) + "integer") {
      text_ += lexical_form;
      return;
    }
    AppendQuoted(text_, lexical_form);
    if (type == kXsdString) return;
    text_ += tagged ? "@" : "^^";
    if (tagged && for_file_) {
      text_ += WellFormedTag(terms_.text(type));
    } else {
      Term(type);
    }
  }

  void Facet(TermId facet, TermId value) {
    std::string keyword;
    for (const FacetSpelling& spelling : kFacetSpellings) {
      if (terms_.text(facet) == std::string(spelling.name_space).append(spelling.local_name)) {
        keyword = spelling.keyword;
      }
    }
    text_ += (keyword.empty() ? name_(facet) : keyword) + ' ';
    Term(value);
  }

  const TermOrder& order_;
  const Terms& terms_;
  absl::FunctionRef<std::string(TermId)> name_;
  bool for_file_;
  std::string text_;
};

}  // namespace

std::string RenderManchester(const Terms& terms, TermId term,
                             absl::FunctionRef<std::string(TermId)> name) {
  return Renderer(TermOrder(terms), name, false).Render(term);
}

std::string RenderManchester(const TermOrder& order, TermId term,
                             absl::FunctionRef<std::string(TermId)> name) {
  return Renderer(order, name, true).Render(term);
}

}  // namespace elsat
