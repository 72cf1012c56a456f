#include "elsat/rules/calculi/el/describe.h"

#include <absl/strings/str_join.h>

#include <vector>

#include "elsat/ontology/data/datatypes.h"

namespace elsat::el {

using Shape = Meaning::Shape;

std::string Describer::Describe(Assertion assertion) const {
  const auto under = [&](ConceptId sub, const std::string& super) {
    const TermId instance = OnlyInstance(sub);
    return (instance ? names_.Render(instance) + " Type " : Concept(sub) + " SubClassOf ") + super;
  };
  switch (assertion.form()) {
    case Assertion::Form::kLink:
      return under(assertion.other(), Some(assertion.role(), assertion.home()));
    case Assertion::Form::kNonempty:
      return Operand(assertion.home()) + " has an instance";
    case Assertion::Form::kSubRole:
      return Role(SubRoleOf(assertion)) + " SubPropertyOf " + Role(assertion.role());
    default:
      return under(assertion.home(), Concept(assertion.other()));
  }
}

std::string Describer::Concept(ConceptId id) const {
  const Meaning& meaning = index_.concepts.meaning(id);
  switch (meaning.shape) {
    case Shape::kTerm: {
      const std::string text = names_.Render(TermId(meaning.first));
      return OnlyInstance(id) ? '{' + text + '}' : text;
    }
    case Shape::kAnd: {
      std::vector<std::string> operands;
      for (const Meaning* both = &meaning; both->shape == Shape::kAnd;
           both = &index_.concepts.meaning(id)) {
        operands.push_back(Operand(ConceptId(both->second)));
        id = ConceptId(both->first);
      }
      operands.push_back(Operand(id));
      return absl::StrJoin(operands.rbegin(), operands.rend(), " and ");
    }
    case Shape::kSome:
      return Some(meaning.role(), meaning.filler());
    case Shape::kOnly:
      return Role(meaning.role()) + " only " + Operand(meaning.filler());
    case Shape::kSelf:
      return Role(meaning.role()) + " Self";
    case Shape::kValueOf:
      return "value of " + Role(meaning.role());
    case Shape::kBuiltIn: {
      const DatatypeInfo& info = DatatypeInfos()[meaning.first];
      const char* const prefix = info.prefix == kXsd   ? "xsd:"
                                 : info.prefix == kOwl ? "owl:"
                                                       : "rdf:";
      return prefix + std::string(info.name);
    }
    case Shape::kAnything:
      break;
  }
  return "{some individual}";
}

std::string Describer::Operand(ConceptId id) const {
  const Meaning& meaning = index_.concepts.meaning(id);
  const bool atomic = meaning.shape == Shape::kTerm
                          ? IsLeaf(terms_.kind(TermId(meaning.first))) || OnlyInstance(id)
                          : meaning.shape == Shape::kBuiltIn || meaning.shape == Shape::kAnything;
  return atomic ? Concept(id) : '(' + Concept(id) + ')';
}

std::string Describer::Some(RoleId role, ConceptId filler) const {
  const std::vector<RoleId> steps = index_.roles.Unfold(role);
  std::string text;
  for (size_t i = 0; i + 1 < steps.size(); ++i) text += Role(steps[i]) + " some (";
  const TermId value = OnlyInstance(filler);
  text +=
      Role(steps.back()) + (value ? " value " + names_.Render(value) : " some " + Operand(filler));
  return text.append(steps.size() - 1, ')');
}

std::string Describer::Role(RoleId role) const {
  return names_.Render(index_.roles.PropertyOf(role));
}

TermId Describer::OnlyInstance(ConceptId id) const {
  const Meaning& meaning = index_.concepts.meaning(id);
  if (meaning.shape != Shape::kTerm) return {};
  const Sort sort = InfoOf(terms_.kind(TermId(meaning.first))).sort;
  return sort == Sort::kIndividual || sort == Sort::kLiteral ? TermId(meaning.first) : TermId();
}

}  // namespace elsat::el
