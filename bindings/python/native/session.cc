#include "session.h"

#include <algorithm>

#include "elsat/ontology/parts.h"
#include "elsat/ontology/typed/axioms.h"
#include "elsat/reasoner/diagnose/check.h"
#include "elsat/reasoner/explain/words.h"
#include "elsat/reports/answers.h"
#include "elsat/reports/explain/findings.h"
#include "elsat/reports/explain/json.h"
#include "elsat/reports/explain/prose.h"
#include "elsat/reports/files.h"
#include "elsat/reports/logics.h"

namespace elsat::python {
namespace {

OutputSyntax SyntaxFor(const Writing& asked) {
  const std::optional<Format> format =
      asked.format.empty() ? FormatOfFile(asked.path) : FormatNamed(asked.format);
  if (const auto syntax = OutputSyntaxOf(format.value_or(Format::kText))) return *syntax;
  throw Error((asked.format.empty() ? "the name \"" + asked.path + "\" shows no syntax"
                                    : "an ontology cannot be written as " + asked.format) +
              "; choose a format from ofn, rdfxml, ttl, nt, owx, omn, obo, obographs");
}

}  // namespace

void Session::WarnOfOmissions() {
  for (const Omission& omission : base_.ontology().omissions()) {
    if (!omission.logical) warn_(WarningOf(omission, base_.ontology()));
  }
}

void Session::Require(bool able, const std::string& what) const {
  if (!able) throw Error("the logic " + base_.logic().name + " has no " + what);
}

void Session::ReportGaps(std::span<const Gap> gaps) {
  if (gaps.empty()) return;
  for (const Warning& one : GapWarnings(gaps, base_.ontology(), base_.logic().name, false)) {
    if (strict_) throw Undecided(one.location, one.message);
    warn_(one);
  }
}

// A misspelt IRI would otherwise give a plain no.
void Session::WarnOfNewNames(TermId term) {
  const Terms& terms = base_.ontology().terms();
  const Signature& signature = base_.reasoner().signature();
  for (const TermId part : PartsOf(terms, term)) {
    const Kind kind = terms.kind(part);
    const auto* const known = kind == Kind::kClass             ? &signature.classes
                              : kind == Kind::kNamedIndividual ? &signature.individuals
                              : kind == Kind::kObjectProperty  ? &signature.object_properties
                                                               : nullptr;
    if (known == nullptr || part <= kBottomObjectProperty) continue;
    if (std::ranges::binary_search(*known, part)) continue;
    warn_({{}, "no axiom of the ontology has <" + std::string(terms.text(part)) + '>'});
  }
}

void Session::WarnIfInconsistent() {
  if (base_.logic().abilities.classes && !base_.reasoner().IsConsistent()) {
    warn_({{}, Inconsistent().message()});
  }
}

Reasoner& Session::Ask() {
  strict_ ? ReportGaps(base_.reasoner().Gaps()) : ReportGaps(base_.NewGaps());
  return base_.reasoner();
}

Inclusion Session::Question(const std::string& sub, const std::string& super) {
  Require(base_.logic().abilities.questions, "goal to ask for");
  const Inclusion goal =
      ParseQuestion({sub, super}, base_.logic().abilities, base_.ontology(), base_.names());
  ReportGaps(Ask().GapsOf(goal));
  WarnOfNewNames(goal.sub);
  WarnOfNewNames(goal.super);
  return goal;
}

TermId Session::Expression(const std::string& text) {
  Require(base_.logic().abilities.classes, "classes");
  const TermId expression = ParseClassExpression(text, base_.ontology(), base_.names());
  Reasoner& reasoner = Ask();
  if (!IsLeaf(base_.ontology().terms().kind(expression))) {
    ReportGaps(reasoner.GapsOf({expression, expression}));
  }
  WarnOfNewNames(expression);
  return expression;
}

bool Session::IsConsistent() { return Ask().IsConsistent(); }

bool Session::IsSatisfiable(const std::string& expression) {
  const Abilities& logic = base_.logic().abilities;
  Require(logic.satisfiability, "test of satisfiability");
  const TermId subject = ParseSubject(expression, logic, base_.ontology(), base_.names());
  ReportGaps(Ask().GapsOf({subject, kNothing}));
  WarnOfNewNames(subject);
  WarnIfInconsistent();
  return base_.reasoner().IsSatisfiable(subject);
}

bool Session::Entails(const std::string& axiom) {
  Require(base_.logic().abilities.classes, "OWL axioms; ask for its goal with two arguments");
  std::vector<TermId> axioms;
  for (const AnnotatedAxiom one : ParseAxioms(axiom, base_.ontology(), base_.names())) {
    if (!IsLogicalAxiom(base_.ontology().terms().kind(one.axiom))) {
      throw Error("only a logical axiom can follow, and this is none: " + axiom);
    }
    WarnOfNewNames(axioms.emplace_back(one.axiom));
  }
  const std::vector<Verdict> verdicts = Ask().Decide(axioms);
  WarnIfInconsistent();
  if (const std::optional<bool> entailed = Overall(verdicts)) return *entailed;
  const auto open =
      std::ranges::find_if(verdicts, [](const Verdict& one) { return !one.entailed; });
  throw Undecided(open->obstacle + " is beyond " + base_.logic().name);
}

bool Session::Holds(const std::string& sub, const std::string& super) {
  const Inclusion goal = Question(sub, super);
  WarnIfInconsistent();
  return base_.reasoner().Entails(goal);
}

Table Session::Derive(const std::string& predicate) {
  Require(base_.logic().abilities.listings, "predicates to list, as a rule file has");
  Listing listing = Ask().logic().List(predicate);
  if (listing.clash) warn_({{}, "the input is inconsistent; explain_clash() tells why"});
  Table table{{}, std::move(listing.cells), std::move(listing.columns), listing.size};
  for (Listing::Term& term : listing.terms) table.texts.push_back(std::move(term.text));
  return table;
}

Session::Texts Session::Gaps() {
  Texts texts;
  for (const auto& [place, message] :
       GapWarnings(base_.reasoner().Gaps(), base_.ontology(), base_.logic().name, true)) {
    texts.emplace_back(Error(place, message).what());
  }
  return texts;
}

Session::Texts Session::Spell(const std::map<AxiomId, AxiomText>& axioms) const {
  const Ontology& ontology = base_.ontology();
  Texts texts;
  for (const auto& [axiom, shown] : axioms) {
    texts.push_back(base_.logic().abilities.classes
                        ? ToFunctional(ontology.terms(), ontology.term(axiom))
                        : shown.text);
  }
  return texts;
}

Report Session::Explain(const Texts& words, const Explaining& asked) {
  Require(base_.logic().abilities.explanations, "explanations");
  std::optional<Inclusion> goal;
  if (!words.empty()) goal = Question(words.at(0), words.at(1));
  Explainer explainer(Ask(), base_.names());
  ExplainOptions parts{
      .limit = asked.limit, .outlines = true, .repairs = asked.repairs, .proof = asked.proof};
  if (!asked.weigh.empty()) {
    const std::optional<WeightKind> kind = WeightKindNamed(asked.weigh);
    if (!kind) throw Error("there is no weight \"" + asked.weigh + '"');
    const std::string& name = asked.weight_property;
    parts.weighing =
        explainer.WeighingBy(*kind, name.empty() ? TermId()
                                    : base_.logic().abilities.classes
                                        ? base_.names().Resolve(name, {Kind::kAnnotationProperty})
                                        : base_.ontology().terms().Leaf(Kind::kText, name));
  }
  const Explanation why = goal ? explainer.Explain(*goal, parts) : explainer.ExplainClash(parts);
  if (!why.interruption.empty()) warn_({{}, "this explanation is incomplete: " + why.interruption});
  return {ExplanationJson(why, /*covered=*/true), ExplanationProse(Markup::kPlain).Finish(why),
          ExplanationProse(Markup::kHtml).Finish(why), Spell(why.axioms)};
}

Report Session::Diagnose(bool all_roots) {
  Require(base_.logic().abilities.classes, "classes");
  const Diagnosis found = Explainer(Ask(), base_.names())
                              .Diagnose({.explain = {.outlines = true}, .all_roots = all_roots});
  return {DiagnosisJson(found, /*covered=*/true, /*abridged=*/false),
          DiagnosisProse(found, Markup::kPlain, all_roots),
          DiagnosisProse(found, Markup::kHtml, all_roots), Spell(found.axioms)};
}

bool Session::Edit(const Texts& axioms, bool adds) {
  const Texts idle = adds ? base_.Add(axioms) : base_.Remove(axioms);
  for (const std::string& text : adds ? Texts() : idle) {
    warn_({{}, "this axiom is not stated, so it cannot be removed: " + text});
  }
  return idle.size() < axioms.size();
}

std::string Session::Write(const Writing& asked) {
  Require(base_.logic().abilities.classes, "ontology to write");
  const OutputSyntax syntax = SyntaxFor(asked);
  base_.ReadAnnotations();
  Ontology& ontology = base_.ontology();
  OntologyContents contents = asked.Start(ontology);
  if (asked.reason) {
    const std::vector<TermId> properties =
        ObjectPropertiesCalled(asked.materialized, base_.names());
    const CheckResult result = Check(
        Ask(), base_.names(), {.allow_equivalent = asked.allow_equivalent, .all_roots = false});
    if (!result.failures.empty()) throw CheckFailed(CheckReport(result, {}, {}, false));
    asked.Infer(base_.reasoner(), properties, contents.axioms);
  }
  const ReasonerOptions options = base_.reasoner_options();
  asked.Finish(ontology, options, contents.axioms);
  const auto report = [&](const Warning& loss) {
    if (strict_) throw Undecided(loss.location, loss.message);
    warn_(loss);
  };
  for (const Omission& omission : UnwrittenOmissions(ontology, asked.keep_imports)) {
    report(WarningOf(omission, ontology));
  }
  std::string text;
  for (const WritingLoss& loss :
       WriteOntology(ontology, std::move(contents), {syntax, options.threads, options.cancellation},
                     [&](std::string_view piece) { text += piece; })) {
    report(WarningOf(loss, ontology));
  }
  return text;
}

}  // namespace elsat::python
