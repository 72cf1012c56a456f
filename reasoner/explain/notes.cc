// Where the texts and the weights of axioms come from: the ontology, or the logic's own syntax.
#include <algorithm>

#include "elsat/base/check.h"
#include "elsat/reasoner/explain/explainer.h"

namespace elsat {
namespace {

std::vector<Note> NotesOn(const Ontology& ontology, const Statement& statement, TermId property) {
  if (!property) return {{ontology.Locate(statement.place).file}};
  if (!statement.annotations) return {};
  const Terms& terms = ontology.terms();
  std::vector<Note> notes;
  for (const TermId annotation : terms.operands(statement.annotations)) {
    if (terms.operand(annotation, 0) != property) continue;
    const TermId value = terms.operand(annotation, 1);
    const TermId text = IsLeaf(terms.kind(value)) ? value : terms.operand(value, 0);
    notes.push_back({std::string(terms.text(text)), ontology.Locate(statement.place)});
  }
  return notes;
}

std::vector<Note> NotesOn(const Ontology& ontology, const WrittenAxiom::Statement& statement,
                          TermId property) {
  if (!property) return {{statement.place.file}};
  std::vector<Note> notes;
  for (const auto& [name, value] : statement.annotations) {
    if (name == ontology.terms().text(property)) notes.push_back({value, statement.place});
  }
  return notes;
}

// Calls `use` with the statements of an axiom.
auto WithStatements(Reasoner& reasoner, AxiomId axiom, auto use) {
  if (reasoner.abilities().classes) return use(reasoner.ontology().StatementsOf(axiom));
  const std::span<const WrittenAxiom> written = reasoner.logic().WrittenAxioms();
  ELSAT_CHECK(axiom.index() < written.size());
  return use(written[axiom.index()].statements);
}

}  // namespace

AxiomDescriber Explainer::describer() const {
  return [&reasoner = reasoner_, &ontology = ontology_, &names = names_](AxiomId axiom) {
    if (!reasoner.abilities().classes) {
      const std::span<const WrittenAxiom> written = reasoner.logic().WrittenAxioms();
      ELSAT_CHECK(axiom.index() < written.size());
      AxiomText described{written[axiom.index()].text};
      for (const auto& one : written[axiom.index()].statements)
        described.places.push_back(one.place);
      return described;
    }
    ELSAT_CHECK(axiom.index() < ontology.axiom_count());
    AxiomText described{names.Render(ontology.term(axiom))};
    for (const Statement& statement : ontology.StatementsOf(axiom)) {
      described.places.push_back(ontology.Locate(statement.place));
    }
    return described;
  };
}

Weighing Explainer::WeighingBy(WeightKind kind, TermId property) const {
  const bool classes = reasoner_.abilities().classes;
  if (!property && kind != WeightKind::kSources) {
    throw Error("weighing by " + std::string(NameOf(kind)) + " needs an annotation property");
  }
  const auto notes_on = [&ontology = ontology_, property](const auto& statement) {
    return NotesOn(ontology, statement, property);
  };
  const bool numbers = kind == WeightKind::kFuzzy || kind == WeightKind::kProbability;
  bool used = !property || classes;  // the name of an ontology's property is known to exist
  const auto check = [&](const auto& statements) {
    for (const auto& statement : statements) {
      const std::vector<Note> notes = notes_on(statement);
      used |= !notes.empty();
      if (numbers) std::ranges::for_each(notes, ParseDegree);
    }
  };
  for (const WrittenAxiom& axiom : reasoner_.logic().WrittenAxioms()) check(axiom.statements);
  for (const AxiomId axiom : numbers ? LogicalAxioms(ontology_) : AxiomSet()) {
    check(ontology_.StatementsOf(axiom));
  }
  if (!used) {
    throw Error("no axiom has the annotation \"" + std::string(ontology_.terms().text(property)) +
                '"');
  }
  return {kind, [&reasoner = reasoner_, notes_on](AxiomId axiom) {
            return WithStatements(reasoner, axiom, [&](const auto& statements) {
              return NotesOfAlternatives(statements, notes_on);
            });
          }};
}

}  // namespace elsat
