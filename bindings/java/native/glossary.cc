#include "glossary.h"

#include <string>

#include "elsat/base/check.h"
#include "elsat/base/error.h"
#include "elsat/ontology/io/leniency.h"

namespace elsat::java {

std::vector<TermId> Glossary::Read(std::span<const int32_t> code, std::string_view texts,
                                   size_t handles) {
  by_handle_.resize(handles);  // Java forgets those of a reading that failed
  terms_.Reserve(code.size() / 4);
  std::vector<TermId> stack;
  for (size_t at = 0; at < code.size(); ++at) {
    if (code[at] >= 0) {
      stack.push_back(TermOf(code[at]));
      continue;
    }
    if (code[at] == kKeep) {
      Keep(stack.back());
      continue;
    }
    const auto kind = static_cast<Kind>(~code[at]);
    const auto size = static_cast<uint32_t>(code[++at]);
    if (kind == Kind::kNumber) {
      stack.push_back(terms_.Number(size));
    } else if (IsLeaf(kind)) {
      stack.push_back(terms_.Leaf(kind, texts.substr(0, size)));
      texts.remove_prefix(size);
    } else {
      ELSAT_CHECK(size <= stack.size());
      const TermId made = Make(kind, std::span(stack).last(size));
      stack.resize(stack.size() - size);
      stack.push_back(made);
    }
  }
  return stack;
}

int32_t Glossary::HandleOf(TermId term) const {
  if (terms_.kind(term) == Kind::kObjectInverseOf) return ~HandleOf(terms_.operand(term, 0));
  ELSAT_CHECK(term.index() < by_term_.size() && TermOf(by_term_[term.index()]) == term);
  return by_term_[term.index()];
}

void Glossary::Keep(TermId term) {
  if (by_term_.size() <= term.index()) by_term_.resize(term.index() + 1);
  by_term_[term.index()] = static_cast<int32_t>(by_handle_.size());
  by_handle_.push_back(term);
}

// The OWL API holds operands in sets, so it has terms that are shorter than the grammar allows.
TermId Glossary::Make(Kind kind, std::span<const TermId> operands) {
  if (kind == Kind::kLiteral) {
    const std::string_view text = terms_.text(operands[0]);
    return terms_.kind(operands[1]) == Kind::kText
               ? terms_.TaggedLiteral(text, terms_.text(operands[1]))
               : terms_.Literal(text, operands[1]);
  }
  if (operands.size() >= InfoOf(kind).min_operands) return terms_.Make(kind, operands);
  if (!MayBeShort(kind, operands.size())) {
    throw Error(std::string(InfoOf(kind).name) + " has too few operands");
  }
  if (const TermId made = MakeShort(terms_, kind, operands)) return made;
  const bool names = !operands.empty() && IsEntity(terms_.kind(operands[0]));
  return terms_.Make(Kind::kDeclaration, {names ? operands[0] : kThing});
}

}  // namespace elsat::java
