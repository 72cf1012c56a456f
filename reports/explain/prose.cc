#include "elsat/reports/explain/prose.h"

#include <absl/strings/str_cat.h>
#include <absl/strings/str_join.h>

#include <algorithm>
#include <utility>

#include "elsat/reports/wording.h"

namespace elsat {
namespace {

using Axioms = std::map<AxiomId, AxiomText>;
using Items = std::vector<Layout::Item>;

constexpr size_t kShortList = 10;

Layout::Item AxiomItem(const Layout& layout, const AxiomText& axiom, const std::string& lead = "",
                       uint32_t depth = 0) {
  const auto spell = [](std::string* out, const Location& place) { *out += place.ToString(); };
  return {lead + layout.Quote(axiom.text), absl::StrJoin(axiom.places, ", ", spell), depth};
}

std::string AxiomList(const Layout& layout, const Axioms& texts, const AxiomSet& axioms) {
  Items items;
  for (const AxiomId axiom : axioms) items.push_back(AxiomItem(layout, texts.at(axiom)));
  return layout.List(items);
}

std::string QuoteAll(const Layout& layout, const std::vector<std::string>& words,
                     const char* separator) {
  return absl::StrJoin(words, separator,
                       [&](std::string* out, const auto& word) { *out += layout.Quote(word); });
}

std::string Claim(const Layout& layout, const Explanation& explanation) {
  if (!explanation.question) {
    return explanation.entailed ? "The input is inconsistent" : "The input is consistent";
  }
  if (const std::string& claim = explanation.question->claim; !claim.empty()) {
    return layout.Quote(claim);
  }
  return layout.Quote(explanation.question->sub.text) + (explanation.entailed ? "  ⊑  " : "  ⋢  ") +
         layout.Quote(explanation.question->super.text);
}

std::string Tally(const SetList& list, std::string_view noun) {
  const std::string count = Count(list.sets.size(), noun);
  if (list.end == SetList::End::kComplete) return count + ", all shown";
  return count + (list.end == SetList::End::kLimit ? " shown, cut by --limit; there are more"
                                                   : " found before the search was stopped");
}

std::string NearMissPart(const Layout& layout, const Explanation& explanation) {
  const NearMiss& miss = *explanation.near_miss;
  const std::string sub = layout.Quote(explanation.question->sub.text);
  const std::string super = layout.Quote(explanation.question->super.text);
  std::string text;
  if (miss.converse_holds) text += layout.Paragraph("The converse holds: " + super + " ⊑ " + sub);
  if (!miss.shared_superclasses.empty()) {
    Items items;
    for (const Subject& shared : miss.shared_superclasses) {
      items.push_back({layout.Quote(shared.text)});
    }
    text += layout.Heading("Nearest shared superclasses") + layout.List(items);
  }
  Items items;
  for (const auto& [axiom, conjuncts] : miss.definitions) {
    items.push_back(axiom ? AxiomItem(layout, explanation.axioms.at(axiom)) : Layout::Item{super});
    for (const auto& [conjunct, holds] : conjuncts) {
      items.push_back({(holds ? "has    " : "lacks  ") + layout.Quote(conjunct), "", 1});
    }
  }
  if (!items.empty()) text += layout.Heading("What it would take") + layout.List(items);
  return text;
}

std::string RepairsPart(const Layout& layout, const Explanation& explanation) {
  const SetList& repairs = *explanation.repairs;
  if (repairs.sets.empty() && repairs.end == SetList::End::kComplete) {
    return layout.Paragraph("There is no repair: this holds without any axiom.");
  }
  std::string text = layout.Paragraph(Tally(repairs, "repair") + ". Any one ends the consequence.");
  for (size_t at = 0; at < repairs.sets.size(); ++at) {
    const AxiomSet& repair = repairs.sets[at];
    text +=
        layout.Heading(absl::StrCat("Repair ", at + 1, ". Remove ", Count(repair.size(), "axiom")));
    text += AxiomList(layout, explanation.axioms, repair);
  }
  return text;
}

std::string ProofPart(const Layout& layout, const Explanation& explanation) {
  Items items;
  size_t number = 0;
  for (const ProofStep& step : *explanation.proof) {
    items.push_back({absl::StrCat("(", ++number, ") ", layout.Quote(step.conclusion))});
    const auto cite = [](std::string* out, uint32_t at) { absl::StrAppend(out, "(", at + 1, ")"); };
    const std::string premises = absl::StrJoin(step.premises, ", ", cite);
    const std::string reason = layout.Quote(step.reason.empty() ? step.rule : step.reason);
    items.push_back({premises.empty() ? reason : "from " + premises + ": " + reason, "", 1});
    for (const AxiomId axiom : step.axioms) {
      items.push_back(AxiomItem(layout, explanation.axioms.at(axiom), "", 2));
    }
  }
  return layout.Heading("A smallest proof, " + Count(number, "step")) + layout.List(items);
}

// Each inner gate gets a line of its own, so the text is as large as the circuit and no larger.
std::string FormulaPart(const Layout& layout, const Explanation& explanation) {
  const std::vector<Circuit::Gate>& gates = explanation.formula->gates;
  std::vector<std::string> names;
  Items definitions;
  Items legend;
  for (const Circuit::Gate& gate : gates) {
    if (gate.axiom) {
      names.push_back(absl::StrCat("a", legend.size() + 1));
      legend.push_back(AxiomItem(layout, explanation.axioms.at(gate.axiom), names.back() + ": "));
      if (gates.size() == 1) definitions.push_back({"holds = a1"});
      continue;
    }
    const bool all = gate.kind == Circuit::Kind::kAnd;
    const auto name = [&](std::string* out, uint32_t input) { *out += names[input]; };
    std::string body = absl::StrJoin(gate.inputs, all ? " and " : " or ", name);
    if (body.empty()) body = all ? "true" : "false";
    names.push_back(&gate == &gates.back() ? "holds" : absl::StrCat("g", definitions.size() + 1));
    definitions.push_back({names.back() + " = " + body});
  }
  std::ranges::reverse(definitions);
  definitions.insert(definitions.end(), legend.begin(), legend.end());
  return layout.Heading("Pinpointing formula") + layout.List(definitions);
}

std::string WeightPart(const Layout& layout, const Weight& weight) {
  if (const auto* const number = std::get_if<double>(&weight.value)) {
    const char* const name = weight.kind == WeightKind::kFuzzy ? "Degree: " : "Probability: ";
    return layout.Paragraph(absl::StrCat(name, *number));
  }
  if (const auto* const groups = std::get_if<Weight::Groups>(&weight.value)) {
    return layout.Paragraph("Can be derived by: " + (groups->empty() ? "no group"
                                                     : groups->front() == kEveryone
                                                         ? "everyone"
                                                         : QuoteAll(layout, *groups, ", ")));
  }
  Items items;
  for (const auto& sources : std::get<Weight::SourceSets>(weight.value)) {
    items.push_back({sources.empty() ? "no source is needed" : QuoteAll(layout, sources, " + ")});
  }
  return layout.Heading(Count(items.size(), "minimal set") + " of sources") + layout.List(items);
}

std::string OptionalParts(const Layout& layout, const Explanation& explanation) {
  std::string text;
  if (explanation.near_miss) text += NearMissPart(layout, explanation);
  if (explanation.weight) text += WeightPart(layout, *explanation.weight);
  if (explanation.entailed) {
    if (explanation.proof) text += ProofPart(layout, explanation);
    if (explanation.repairs) text += RepairsPart(layout, explanation);
    if (const auto& kernel = explanation.kernel) {
      text += layout.Heading("Kernel, " + Count(kernel->size(), "axiom"));
      text += AxiomList(layout, explanation.axioms, *kernel);
    }
    if (explanation.formula) text += FormulaPart(layout, explanation);
  }
  if (!explanation.interruption.empty()) {
    text += layout.Paragraph("This is incomplete: " + layout.Quote(explanation.interruption));
  }
  return text;
}

// Keeps the first few items, and says how many it drops.
void Shorten(Items& items) {
  if (items.size() <= kShortList + 1) return;
  const size_t more = items.size() - kShortList;
  items.resize(kShortList);
  items.push_back({absl::StrCat("and ", more, " more, which --format json lists")});
}

std::string RemediesPart(const Layout& layout, const Diagnosis& diagnosis) {
  std::string text;
  Items items;
  for (const auto& [axiom, cures] : diagnosis.suspects) {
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

// "A", "A and B", "A, B, C and 12 more".
std::string NameSome(const Layout& layout, const std::vector<Subject>& subjects) {
  constexpr size_t kFew = 4;
  std::vector<std::string> names;
  for (const Subject& subject : subjects) {
    if (names.size() == kFew && subjects.size() > kFew + 1) {
      names.push_back(Grouped(subjects.size() - kFew) + " more");
      break;
    }
    names.push_back((subject.property ? "the property " : "") + layout.Quote(subject.text));
  }
  if (names.size() == 1) return names.front();
  return absl::StrJoin(names.begin(), names.end() - 1, ", ") + " and " + names.back();
}

}  // namespace

std::string ExplanationProse::NewJustifications(const Explanation& explanation) {
  std::string text;
  for (; written_ < explanation.justifications.sets.size(); ++written_) {
    const AxiomSet& axioms = explanation.justifications.sets[written_];
    text += layout_.Heading(absl::StrCat(written_ + 1, ". ", Count(axioms.size(), "axiom"),
                                         axioms.empty() ? ": this holds in any case" : ""));
    if (explanation.outlines.empty()) {
      text += AxiomList(layout_, explanation.axioms, axioms);
      continue;
    }
    Items items;
    for (const auto& [axiom, depth] : explanation.outlines[written_]) {
      items.push_back(AxiomItem(layout_, explanation.axioms.at(axiom), "", depth));
    }
    text += layout_.List(items);
  }
  return text;
}

std::string ExplanationProse::Continue(const Explanation& explanation) {
  if (explanation.justifications.sets.size() <= kShortList) return "";
  const std::string title = written_ == 0 ? layout_.Title(Claim(layout_, explanation), "") : "";
  return title + NewJustifications(explanation);
}

std::string ExplanationProse::Finish(const Explanation& explanation) {
  const std::string tally = explanation.entailed
                                ? Tally(explanation.justifications, "justification")
                            : explanation.question ? "does not follow"
                                                   : "no clash to explain";
  std::string text = Continue(explanation);
  if (written_ > 0) {
    text += layout_.Paragraph(tally);
  } else {
    text += layout_.Title(Claim(layout_, explanation), tally) + NewJustifications(explanation);
  }
  return text + OptionalParts(layout_, explanation);
}

std::string DiagnosisProse(const Diagnosis& diagnosis, Markup markup) {
  const Layout layout(markup);
  if (diagnosis.roots.empty()) return layout.Title("No class is unsatisfiable", "");
  std::string text =
      diagnosis.inconsistent
          ? layout.Title("Every class is unsatisfiable", "diagnose again once the clash is mended")
          : layout.Title(
                Count(diagnosis.unsatisfiable(), "unsatisfiable class", "unsatisfiable classes"),
                absl::StrCat(diagnosis.roots_exact ? "" : "at least ",
                             Count(diagnosis.roots.size(), "root"), ", and ",
                             diagnosis.derived.size(), " inheriting a fault"));
  text += RemediesPart(layout, diagnosis);

  std::vector<Items> heirs(diagnosis.roots.size());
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

std::string FailureSentence(const Failure& failure, Markup markup) {
  if (failure.kind == Failure::Kind::kInconsistent) return "the ontology is inconsistent";
  const Layout layout(markup);
  const auto are = [](const auto& subjects) { return subjects.size() == 1 ? " is" : " are"; };
  std::string text = NameSome(layout, failure.subjects) + are(failure.subjects);
  if (failure.kind == Failure::Kind::kEquivalent) return text + " equivalent, but not asserted so";
  text += " unsatisfiable";
  if (failure.heirs.empty()) return text;
  return text + ", and therefore so" + are(failure.heirs) + ' ' + NameSome(layout, failure.heirs);
}

std::string CheckProse(const CheckResult& result, bool covered, Markup markup) {
  const Layout layout(markup);
  std::string text =
      result.failures.empty()
          ? layout.Title("The check passed", "")
          : layout.Title("The check failed", Count(result.failures.size(), "problem"));
  if (!covered) {
    text += layout.Paragraph("The input goes beyond the logic, so problems may be missed.");
  }
  size_t number = 0;
  for (const Failure& failure : result.failures) {
    text += layout.Heading(absl::StrCat(++number, ". ", FailureSentence(failure, markup)));
    Items items;
    for (const auto [axiom, depth] : failure.cause) {
      items.push_back(AxiomItem(layout, result.axioms.at(axiom), "", depth));
    }
    text += layout.List(items);
  }
  return text;
}

}  // namespace elsat
