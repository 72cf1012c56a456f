// Where the texts and the weights of axioms come from: the ontology, or the logic's own syntax.
#include <absl/strings/match.h>
#include <absl/strings/str_join.h>

#include <algorithm>
#include <set>

#include "elsat/base/check.h"
#include "elsat/reasoner/explain/explainer.h"

namespace elsat {
namespace {

void RequireAnnotation(const std::string& given, std::span<const WrittenAxiom> axioms) {
  std::set<std::string> names;
  for (const WrittenAxiom& axiom : axioms) {
    for (const WrittenAxiom::Statement& statement : axiom.statements) {
      for (const auto& annotation : statement.annotations) names.insert(annotation.property);
    }
  }
  const auto fits = [&](const std::string& name) { return absl::EqualsIgnoreCase(name, given); };
  if (std::ranges::any_of(names, fits)) return;
  throw Error("no axiom has the annotation \"" + given + '"' +
              (names.empty() ? "" : "; choose from " + absl::StrJoin(names, ", ")));
}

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
  // Tables spell their headings in any letter case, but an exact match comes first.
  const std::string given(ontology.terms().text(property));
  const bool exact =
      std::ranges::count(statement.annotations, given, &WrittenAxiom::Annotation::property) != 0;
  std::vector<Note> notes;
  for (const auto& [name, value] : statement.annotations) {
    if (exact ? name == given : absl::EqualsIgnoreCase(name, given)) {
      notes.push_back({value, statement.place});
    }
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
  if (!property && NeedsProperty(kind)) {
    throw Error("weighing by " + std::string(NameOf(kind)) + " needs an annotation property");
  }
  const auto notes_on = [&ontology = ontology_, property](const auto& statement) {
    return NotesOn(ontology, statement, property);
  };
  const bool numbers = NeedsProperty(kind) && kind != WeightKind::kAccess;
  const auto check = [&](const auto& statements) {
    for (const auto& statement : statements) {
      std::ranges::for_each(notes_on(statement),
                            kind == WeightKind::kCost ? ParseCost : ParseDegree);
    }
  };
  const std::span<const WrittenAxiom> written = reasoner_.logic().WrittenAxioms();
  // The name of an ontology's property is known to exist.
  if (property && !classes)
    RequireAnnotation(std::string(ontology_.terms().text(property)), written);
  if (numbers) {
    for (const WrittenAxiom& axiom : written) check(axiom.statements);
    for (const AxiomId axiom : LogicalAxioms(ontology_)) check(ontology_.StatementsOf(axiom));
  }
  return {kind, [&reasoner = reasoner_, notes_on](AxiomId axiom) {
            return WithStatements(reasoner, axiom, [&](const auto& statements) {
              return NotesOfAlternatives(statements, notes_on);
            });
          }};
}

}  // namespace elsat
