#include "elsat/rules/calculi/horn/describe.h"

#include <utility>

namespace elsat::horn {

using sroiq::Form;

Describer::Describer(const Ontology& ontology, std::shared_ptr<sroiq::Knowledge> knowledge,
                     std::shared_ptr<const Index> index)
    : terms_(ontology.terms()),
      names_(ontology),
      knowledge_(std::move(knowledge)),
      index_(std::move(index)),
      concepts_(index_->concepts()),
      meanings_(knowledge_->rules().Meanings()) {}

std::string Describer::Describe(const Assertion& assertion) const {
  const std::string sub = Spell(index_->CoreOf(assertion.home)).text + " SubClassOf ";
  if (assertion.kind == Assertion::Kind::kAtom) return sub + Spell(assertion.atom()).text;
  return sub + Name(assertion.role()) + " some " +
         Spell(index_->CoreOf(assertion.other())).Operand();
}

std::string Describer::Name(Role role) const {
  const std::string name = names_.Render(index_->roles().PropertyOf(role));
  return role < Inverse(role) ? name : "inverse " + name;
}

Spelling Describer::Spell(const Core& core) const {
  std::vector<Spelling> conjuncts;
  for (const Atom atom : core) conjuncts.push_back(Spell(atom));
  return Spelling::Join(conjuncts, " and ", "Thing");
}

Spelling Describer::Spell(Atom atom) const {
  if (!atom.is_universal()) return Spell(atom.what);
  return {knowledge_->paths().Spell(atom.path, [&](Role role) { return Name(role); }) + " only " +
          Spell(atom.what).Operand()};
}

Spelling Describer::SpellIndividual(sroiq::Neighbour individual) const {
  const bool named = individual < sroiq::kFirstMadeUp;
  return {named ? names_.Render(TermId(individual)) : "some individual", true};
}

Spelling Describer::Spell(Concept c) const {
  const sroiq::Node& node = concepts_[c];
  if (node.form == Form::kConstant) return {names_.Render(IsNegated(c) ? kNothing : kThing), true};
  if (node.form == Form::kSome || node.form == Form::kMany) return SpellRestriction(c);
  if (node.form == Form::kPath) return Spell(index_->AtomOf(c));
  if (node.form == Form::kAnd) {
    std::vector<Spelling> operands;
    for (const Concept one : node.operands)
      operands.push_back(Spell(IsNegated(c) ? Not(one) : one));
    return Spelling::Join(operands, IsNegated(c) ? " or " : " and ", "");
  }
  if (IsNegated(c)) return {"not " + Spell(Not(c)).Operand()};
  const sroiq::Neighbour who = concepts_.NeighbourOf(c);
  switch (node.form) {
    case Form::kName:
      return {names_.Render(TermId(node.number)), IsLeaf(terms_.kind(TermId(node.number)))};
    case Form::kMark:
      return SpellMark(c);
    case Form::kNominal:
      return {'{' + SpellIndividual(who).text + '}', true};
    case Form::kLink:
      return {Name(node.role) +
              (who == sroiq::kSelf ? " Self" : " value " + SpellIndividual(who).text)};
    case Form::kValues: {
      const TermId range = knowledge_->values().RangeOf(c);
      const bool literal = terms_.kind(range) == Kind::kLiteral;
      return {literal ? '{' + names_.Render(range) + '}' : names_.Render(range), true};
    }
    default:
      return {SpellIndividual(who).text + " Type " + Spell(node.filler()).Operand()};
  }
}

Spelling Describer::SpellRestriction(Concept c) const {
  const sroiq::Node& node = concepts_[c];
  const bool universal = concepts_.IsUniversal(c);
  const Concept filler = universal ? Not(node.filler()) : node.filler();
  const std::string word = node.form == Form::kSome ? (universal ? "only" : "some")
                           : IsNegated(c)           ? "max " + std::to_string(node.number - 1)
                                                    : "min " + std::to_string(node.number);
  const bool any_value = index_->IsData(node.role) && filler == sroiq::kTop;
  return {Name(node.role) + ' ' + word + ' ' +
          (any_value ? names_.Render(kRdfsLiteral) : Spell(filler).Operand())};
}

Spelling Describer::SpellMark(Concept mark) const {
  const auto found = meanings_.find(mark);
  if (found == meanings_.end())
    return {"auxiliary class " + std::to_string(concepts_[mark].number)};
  const auto& [role, parts, is_union] = found->second;
  std::vector<Spelling> phrases;
  for (const Concept part : parts) {
    if (part != sroiq::kTop) phrases.push_back(Spell(part));
  }
  const std::string top = names_.Render(role && index_->IsData(role) ? kRdfsLiteral : kThing);
  const Spelling whole = Spelling::Join(phrases, is_union ? " or " : " and ", top.c_str());
  return role ? Spelling{Name(role) + " some " + whole.Operand()} : whole;
}

}  // namespace elsat::horn
