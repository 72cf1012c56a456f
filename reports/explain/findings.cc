#include "elsat/reports/explain/findings.h"

#include <absl/strings/ascii.h>
#include <absl/strings/str_cat.h>

#include <algorithm>

#include "elsat/base/printable.h"
#include "elsat/reports/explain/drawings.h"
#include "elsat/reports/explain/json.h"
#include "elsat/reports/explain/prose.h"
#include "elsat/reports/explain/suspects.h"
#include "elsat/reports/wording.h"

namespace elsat {
namespace {

using AxiomTexts = std::map<AxiomId, AxiomText>;
using Lines = std::vector<Layout::Item>;

constexpr const char* kAllRoots = "--all-roots lists every root cause";

// Keeps the first few items, and says how many it drops.
void Shorten(Lines& items) {
  constexpr size_t kFirstFew = 10;
  if (items.size() <= kFirstFew + 1) return;
  const size_t more = items.size() - kFirstFew;
  items.resize(kFirstFew);
  items.push_back({absl::StrCat("and ", more, " more, which --format json lists")});
}

std::string Capitalized(std::string text) {
  text[0] = absl::ascii_toupper(text[0]);
  return text;
}

std::string LeftOut(const Accusation& one) {
  return "and " + Count(one.left_out, "more axiom") + ", which --format json lists";
}

Lines OutlineItems(const Layout& layout, const Outline& cause, const AxiomTexts& axioms) {
  Lines items;
  for (const auto [axiom, depth] : cause)
    items.push_back(AxiomItem(layout, axioms.at(axiom), "", depth));
  return items;
}

std::string SuspectsPart(const Layout& layout, const Findings& findings, const AxiomTexts& axioms) {
  std::string text;
  for (const Accusation& one : Accusations(findings, layout)) {
    Lines items = {AxiomItem(layout, axioms.at(one.axiom)),
                   {one.example + (one.cause.empty() ? "" : ", because:")}};
    for (Layout::Item& item : OutlineItems(layout, one.cause, axioms)) {
      ++item.depth;
      items.push_back(std::move(item));
    }
    if (one.left_out > 0) items.push_back({LeftOut(one), "", 1});
    text += layout.Heading(Capitalized(one.heading)) + layout.List(items);
  }
  Lines summary;
  for (const std::string& sentence : SummaryOf(findings, layout)) summary.push_back({sentence});
  if (const std::string cure = CureSentence(findings.blame); !cure.empty())
    summary.push_back({Capitalized(cure)});
  return text + layout.Heading("In all") + layout.List(summary);
}

// Where nothing can be blamed, a first cause at least shows what is wrong.
std::span<const Failure> FailuresToList(const Findings& findings, bool all_roots) {
  const std::span<const Failure> all = findings.failures;
  return all_roots ? all : all.first(findings.suspects.empty() && !all.empty() ? 1 : 0);
}

std::string FailuresPart(const Layout& layout, std::span<const Failure> failures,
                         const AxiomTexts& axioms) {
  std::string text;
  size_t number = 0;
  for (const Failure& failure : failures) {
    text += layout.Heading(absl::StrCat(++number, ". ", FailureSentence(failure, layout))) +
            layout.List(OutlineItems(layout, failure.cause, axioms));
  }
  return text;
}

std::string RemediesPart(const Layout& layout, const Diagnosis& diagnosis) {
  std::string text;
  Lines items;
  for (const auto& [axiom, cures] : diagnosis.suspects) {
    if (cures == 0) continue;
    const std::string lead = absl::StrCat("cures ", cures, " of ", diagnosis.unsatisfiable(), ": ");
    items.push_back(
        AxiomItem(layout, diagnosis.axioms.at(axiom), diagnosis.inconsistent ? "" : lead));
  }
  Shorten(items);
  if (!items.empty())
    text += layout.Heading("Axioms whose removal alone helps") + layout.List(items);
  if (const auto& cure = diagnosis.cure; cure && !cure->axioms.empty()) {
    const char* const effect =
        !cure->verified          ? " cures all that a removal can; some problems remain"
        : diagnosis.inconsistent ? " restores consistency, as reasoning again confirms"
                                 : " cures all, as reasoning again confirms";
    text += layout.Heading("Removing " + Count(cure->axioms.size(), "axiom") + effect);
    text += AxiomList(layout, diagnosis.axioms, cure->axioms);
  }
  return text;
}

std::string RootsPart(const Diagnosis& diagnosis, Markup markup) {
  const Layout layout(markup);
  std::string text;
  std::vector<Lines> heirs(diagnosis.roots.size());
  for (const auto& [subject, roots] : diagnosis.derived) {
    for (const uint32_t root : roots) heirs[root].push_back({layout.Quote(subject.text)});
  }
  for (size_t at = 0; at < heirs.size(); ++at) {
    const Diagnosis::Root& root = diagnosis.roots[at];
    if (!diagnosis.inconsistent)
      text += layout.Paragraph(absl::StrCat("Root ", at + 1, " of ", heirs.size()));
    text +=
        (diagnosis.inconsistent ? "\n" : "") + ExplanationProse(markup).Finish(root.explanation);
    if (std::ranges::count(root.explanation.justifications.sets, root.cause) == 0) {
      text += layout.Heading("Its own fault") + AxiomList(layout, diagnosis.axioms, root.cause);
    }
    if (heirs[at].empty()) continue;
    const char* const bound = heirs.size() > 1 ? "at least " : "";
    text += layout.Heading(
        absl::StrCat("Inherited by ", bound, Count(heirs[at].size(), "class", "classes")));
    Shorten(heirs[at]);
    text += layout.List(heirs[at]);
  }
  return text;
}

std::string CheckProse(const CheckResult& result, const std::vector<Warning>& warnings, Style style,
                       bool all_roots) {
  const Layout layout(MarkupOf(style));
  const bool passed = result.failures.empty();
  std::string text =
      passed ? layout.Title("The check passed", "")
             : layout.Title("The check failed", Count(result.blame.failures, "failure"));
  if (!style.covered)
    text += layout.Paragraph("The input goes beyond the logic, so problems may be missed.");
  const Findings findings{result.suspects, result.blame, result.failures};
  if (!passed) text += SuspectsPart(layout, findings, result.axioms);
  text += FailuresPart(layout, FailuresToList(findings, all_roots), result.axioms);
  if (!passed && !all_roots) text += layout.Paragraph(std::string(kAllRoots) + '.');
  Lines items;
  for (const auto& [place, message] : all_roots ? warnings : FirstFew(warnings)) {
    items.push_back({layout.Quote(message), place.ToString()});
  }
  return items.empty() ? text : text + layout.Heading("Warnings") + layout.List(items);
}

}  // namespace

std::string DiagnosisProse(const Diagnosis& diagnosis, Markup markup, bool all_roots) {
  const Layout layout(markup);
  if (diagnosis.blame.failures == 0) return layout.Title("No class is unsatisfiable", "");
  const std::string roots =
      absl::StrCat(diagnosis.roots_exact ? "" : "at least ", Count(diagnosis.roots.size(), "root"));
  std::string text =
      diagnosis.inconsistent
          ? layout.Title("Every class is unsatisfiable", "diagnose again once the clash is mended")
          : layout.Title(
                Count(diagnosis.unsatisfiable(), "unsatisfiable class", "unsatisfiable classes"),
                diagnosis.blame.sampled ? ""
                                        : absl::StrCat(roots, ", and ", diagnosis.derived.size(),
                                                       " inheriting a fault"));
  const Findings findings{diagnosis.suspects, diagnosis.blame, FailuresOf(diagnosis)};
  text += SuspectsPart(layout, findings, diagnosis.axioms);
  if (all_roots) return text + RemediesPart(layout, diagnosis) + RootsPart(diagnosis, markup);
  return text + FailuresPart(layout, FailuresToList(findings, false), diagnosis.axioms) +
         layout.Paragraph(std::string(kAllRoots) + '.');
}

std::string CheckReport(const CheckResult& result, const std::vector<Warning>& warnings,
                        Style style, bool all_roots) {
  if (style.format == Format::kJson)
    return CheckJson(result, warnings, style.covered, /*abridged=*/false);
  if (style.format == Format::kHtml)
    return HtmlPage(CheckJson(result, warnings, style.covered, !all_roots));
  return CheckProse(result, warnings, style, all_roots);
}

std::vector<Message> CheckMessages(const CheckResult& result, bool all_roots) {
  const Layout layout(Markup::kPlain);
  std::vector<Message> messages;
  const auto place_of = [&](AxiomId axiom) { return result.axioms.at(axiom).places.at(0); };
  const auto text_of = [&](AxiomId axiom) { return Printable(result.axioms.at(axiom).text); };
  const Findings findings{result.suspects, result.blame, result.failures};
  for (const Accusation& one : Accusations(findings, layout)) {
    const Location place = place_of(one.axiom);
    messages.push_back({one.mistake, place, text_of(one.axiom) + " is " + one.heading});
    messages.push_back(
        {false, place, "  " + one.example + (one.cause.empty() ? "" : ", because:")});
    for (const auto [axiom, depth] : one.cause)
      messages.push_back({false, place_of(axiom), "    " + text_of(axiom)});
    if (one.left_out > 0) messages.push_back({false, Location(), "    " + LeftOut(one)});
  }
  for (const Failure& failure : FailuresToList(findings, all_roots)) {
    messages.push_back({true, failure.cause.empty() ? Location() : place_of(failure.cause[0].axiom),
                        FailureSentence(failure, layout)});
    for (const auto [axiom, depth] : failure.cause) {
      for (const Location& place : result.axioms.at(axiom).places)
        messages.push_back({false, place, text_of(axiom)});
    }
  }
  for (const std::string& sentence : SummaryOf(findings, layout))
    messages.push_back({true, Location(), sentence});
  if (result.blame.cure_size > 1)
    messages.push_back({false, Location(), CureSentence(result.blame)});
  if (!all_roots && !result.failures.empty()) messages.push_back({false, Location(), kAllRoots});
  if (!result.blame.sampled && !result.roots_exact) {
    messages.push_back({false, Location(),
                        "there are too many faults to list them all; every unsatisfiable class is "
                        "counted, but one that inherits a fault may have another of its own"});
  }
  return messages;
}

std::string CheckVerdict(const CheckResult& result) {
  if (result.failures.empty()) return "passed\n";
  // The number of root causes in a sample says nothing.
  const size_t problems = result.blame.sampled
                              ? result.blame.cure_size + (result.blame.uncured > 0 ? 1 : 0)
                              : result.failures.size();
  return "failed, with " + Count(problems, "problem") + '\n';
}

std::vector<Warning> FirstFew(std::vector<Warning> warnings) {
  constexpr size_t kFew = 6;
  if (warnings.size() <= kFew + 1) return warnings;
  const size_t more = warnings.size() - kFew;
  warnings.resize(kFew);
  warnings.push_back(
      {Location(),
       "and " + Grouped(more) + " more doubtful names, which --all-roots and --format json list"});
  return warnings;
}

}  // namespace elsat
