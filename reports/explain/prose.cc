#include "elsat/reports/explain/prose.h"

#include <absl/strings/str_cat.h>
#include <absl/strings/str_format.h>
#include <absl/strings/str_join.h>

#include <algorithm>
#include <cmath>
#include <utility>

#include "elsat/reports/wording.h"

namespace elsat {
namespace {

using Items = std::vector<Layout::Item>;

constexpr size_t kShortList = 10;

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
    return layout.Paragraph(explanation.trusted_suffice
                                ? "So there is no repair."
                                : "There is no repair: this holds without any axiom.");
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

std::string Amount(double number) { return absl::StrFormat("%.12g", number); }

std::string ProofPart(const Layout& layout, const Explanation& explanation) {
  const WeightKind kind = explanation.weight ? explanation.weight->kind : WeightKind();
  Items items;
  size_t number = 0;
  for (const ProofStep& step : *explanation.proof) {
    items.push_back({absl::StrCat("(", ++number, ") ", layout.Quote(step.conclusion))});
    if (step.weight && PicksProof(kind)) {
      absl::StrAppend(&items.back().text, "   [", std::string(NameOf(kind)), " ",
                      Amount(*step.weight), "]");
    }
    const auto cite = [](std::string* out, uint32_t at) { absl::StrAppend(out, "(", at + 1, ")"); };
    const std::string premises = absl::StrJoin(step.premises, ", ", cite);
    const std::string reason = layout.Quote(step.reason.empty() ? step.rule : step.reason);
    items.push_back({premises.empty() ? reason : "from " + premises + ": " + reason, "", 1});
    for (const AxiomId axiom : step.axioms) {
      items.push_back(AxiomItem(layout, explanation.axioms.at(axiom), "", 2));
    }
  }
  const char* const title = kind == WeightKind::kCost         ? "A cheapest proof, "
                            : kind == WeightKind::kConfidence ? "A most confident proof, "
                                                              : "A smallest proof, ";
  return layout.Heading(title + Count(number, "step")) + layout.List(items);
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
  if (weight.kind == WeightKind::kCount) {
    return layout.Paragraph("Derivations: " +
                            (weight.count == "infinite" ? "infinitely many" : weight.count));
  }
  if (const auto* const number = std::get_if<double>(&weight.value)) {
    if (weight.kind == WeightKind::kConfidence) {
      return layout.Paragraph("Confidence: " + Amount(*number));
    }
    if (weight.kind == WeightKind::kCost) {
      return layout.Paragraph("Cost: " + (std::isinf(*number) ? "infinite" : Amount(*number)));
    }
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
    if (explanation.trusted_suffice)
      text += layout.Paragraph("The trusted axioms alone have this consequence.");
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

Layout::Item AxiomItem(const Layout& layout, const AxiomText& axiom, const std::string& lead,
                       uint32_t depth) {
  const auto spell = [](std::string* out, const Location& place) { *out += place.ToString(); };
  return {lead + layout.Quote(axiom.text), absl::StrJoin(axiom.places, ", ", spell), depth};
}

std::string AxiomList(const Layout& layout, const std::map<AxiomId, AxiomText>& texts,
                      const AxiomSet& axioms) {
  Items items;
  for (const AxiomId axiom : axioms) items.push_back(AxiomItem(layout, texts.at(axiom)));
  return layout.List(items);
}

}  // namespace elsat
