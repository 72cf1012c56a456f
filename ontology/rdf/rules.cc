#include "elsat/ontology/rdf/rules.h"

#include <algorithm>
#include <vector>

namespace elsat {

TermId RdfRules::RuleOf(RdfNode node) {
  if (!forms_) {
    forms_.emplace();
    for (const Triple& triple : graph_.triples()) {
      const Word type = RdfGraph::WordOf(triple.object);
      if (triple.predicate != RdfGraph::Node(Word::kType) || type == Word::kOther) continue;
      const auto* const form = std::ranges::find(kAtomForms, type, &AtomForm::type);
      if (form != kAtomForms.end()) forms_->emplace(triple.subject, form);
    }
  }
  return expressions_.Make(Kind::kDlSafeRule,
                           {Atoms(Kind::kSwrlBody, graph_.Take(node, Word::kBody)),
                            Atoms(Kind::kSwrlHead, graph_.Take(node, Word::kHead))});
}

TermId RdfRules::Atoms(Kind kind, RdfNode list) {
  const auto members = expressions_.List(list ? list : RdfGraph::Node(Word::kNil));
  if (!members) return {};
  std::vector<TermId> atoms;
  for (const RdfNode member : *members) atoms.push_back(Atom(member));
  return expressions_.Make(kind, atoms);
}

TermId RdfRules::Atom(RdfNode node) {
  const auto found = forms_->find(node);
  if (found == forms_->end()) return {};
  const AtomForm& form = *found->second;
  const KindInfo& info = InfoOf(form.kind);
  std::vector<TermId> operands;
  for (size_t at = 0; at < info.positions; ++at) {
    const RdfNode operand = graph_.Take(node, form.operands[at]);
    if (form.operands[at] == Word::kArguments)
      return expressions_.OfList(form.kind, operand, operands);
    operands.push_back(expressions_.Operand(operand, info.operands[at]));
  }
  return expressions_.Make(form.kind, operands);
}

}  // namespace elsat
