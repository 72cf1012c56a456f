#include "elsat/reports/explain/suspects.h"

#include <absl/strings/str_cat.h>
#include <absl/strings/str_join.h>

#include <algorithm>
#include <set>

#include "elsat/reports/wording.h"

namespace elsat {
namespace {

constexpr size_t kFewSuspects = 3;
constexpr size_t kLinesOfCauses = 30;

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

std::string Effect(Suspect suspect, const Findings& findings) {
  const size_t all = findings.blame.failures;
  const bool clash = findings.failures[0].kind == Failure::Kind::kInconsistent;
  const std::string what = clash ? "the inconsistency" : all == 1 ? "the failure" : "";
  if (suspect.cures == 0)
    return (what.empty() ? "its failures go" : what + " goes") +
           " only if another suspect goes too";
  if (!what.empty()) return "without it, " + what + " goes";
  if (suspect.cures == 2 && all == 2) return "without it, both failures go";
  return suspect.cures == all ? "without it, all " + Count(all, "failure") + " go"
                              : "without it, " + Grouped(suspect.cures) + " of the " +
                                    Count(all, "failure") + (suspect.cures == 1 ? " goes" : " go");
}

// Keeps the suspect with its neighbours, and the end, where the axioms clash.
void Abridge(Accusation& one, size_t lines) {
  Outline& cause = one.cause;
  while (cause.size() > lines) {
    const size_t own = std::ranges::find(cause, one.axiom, &OutlineEntry::axiom) - cause.begin();
    cause.erase(cause.begin() +
                static_cast<ptrdiff_t>(2 * own > cause.size() ? 0 : cause.size() - 2));
    ++one.left_out;
  }
  if (one.left_out == 0) return;
  for (OutlineEntry& entry : cause) entry.depth = 0;
}

// A sentence for each kind of failure among these.
std::vector<std::string> Tally(const std::vector<Failure>& failures, const Layout& layout) {
  std::vector<std::string> sentences;
  std::vector<Subject> empty;
  std::set<std::pair<std::string, bool>> seen;
  std::vector<const Failure*> pairs;
  for (const auto list : {&Failure::subjects, &Failure::heirs}) {
    for (const Failure& failure : failures) {
      for (const Subject& subject : failure.*list) {
        const bool counts = failure.kind == Failure::Kind::kUnsatisfiable;
        if (counts && seen.emplace(subject.iri, subject.property).second) empty.push_back(subject);
      }
    }
  }
  for (const Failure& failure : failures) {
    if (failure.kind == Failure::Kind::kInconsistent)
      sentences.push_back(FailureSentence(failure, layout));
    if (failure.kind == Failure::Kind::kEquivalent) pairs.push_back(&failure);
  }
  if (!empty.empty())
    sentences.push_back(FailureSentence({Failure::Kind::kUnsatisfiable, empty}, layout));
  if (!pairs.empty()) sentences.push_back(FailureSentence(*pairs[0], layout));
  if (pairs.size() > 1) {
    sentences.back() += (pairs.size() == 2 ? ", and so is " : ", and so are ") +
                        Count(pairs.size() - 1, "more pair");
  }
  return sentences;
}

}  // namespace

std::string FailureSentence(const Failure& failure, const Layout& layout) {
  if (failure.kind == Failure::Kind::kInconsistent) return "the ontology is inconsistent";
  const auto are = [](const auto& subjects) { return subjects.size() == 1 ? " is" : " are"; };
  std::string text = NameSome(layout, failure.subjects) + are(failure.subjects);
  if (failure.kind == Failure::Kind::kEquivalent) return text + " equivalent, but not asserted so";
  text += " unsatisfiable";
  if (failure.heirs.empty()) return text;
  return text + ", and therefore so" + are(failure.heirs) + ' ' + NameSome(layout, failure.heirs);
}

std::vector<Accusation> Accusations(const Findings& findings, const Layout& layout) {
  const Blame& blame = findings.blame;
  const size_t count = std::min(blame.examples.size(), std::max(kFewSuspects, blame.mistakes));
  std::vector<Accusation> accusations;
  std::vector<AxiomSet> causes;
  size_t lines = kLinesOfCauses;
  for (size_t at = 0; at < count; ++at) {
    const Suspect suspect = findings.suspects[at];
    const bool mistake = at < blame.mistakes;
    Accusation& one = accusations.emplace_back(
        Accusation{suspect.axiom,
                   absl::StrCat("suspect ", at + 1, mistake ? "" : ", less likely", ": ",
                                Effect(suspect, findings)),
                   mistake, FailureSentence(blame.examples[at], layout), blame.examples[at].cause});
    AxiomSet& axioms = causes.emplace_back();
    for (const OutlineEntry entry : one.cause) axioms.push_back(entry.axiom);
    std::ranges::sort(axioms);
    if (const size_t same = std::ranges::find(causes, axioms) - causes.begin(); same < at) {
      one.example = absl::StrCat("it is in the explanation of suspect ", same + 1);
      one.cause.clear();
      continue;
    }
    // The later ones keep some lines for themselves.
    constexpr size_t kLeastLines = 5;
    const size_t share =
        mistake ? lines / (std::min(blame.mistakes, count) - at) : lines / (count - at);
    Abridge(one, std::min(share, lines - kLeastLines * (count - at - 1)));
    lines -= one.cause.size();
  }
  return accusations;
}

std::vector<std::string> SummaryOf(const Findings& findings, const Layout& layout) {
  const Blame& blame = findings.blame;
  std::vector<std::string> sentences = Tally(findings.failures, layout);
  const auto set_apart = [&](const std::vector<Failure>& some, const std::string& what) {
    if (some.empty()) return;
    const std::string share = some.size() == blame.failures ? "all of this"
                                                            : Grouped(some.size()) + " of these " +
                                                                  Count(blame.failures, "failure");
    sentences.push_back(
        what + share +
        (some.size() == blame.failures ? "" : ": " + absl::StrJoin(Tally(some, layout), "; ")));
  };
  set_apart(blame.old, "the baseline already had ");
  set_apart(blame.trusted, "the trusted axioms alone cause ");
  return sentences;
}

std::string CureSentence(const Blame& blame) {
  if (blame.mistakes == 0) return "";
  const size_t more = blame.cure_size - blame.mistakes;
  const std::string which =
      blame.mistakes == 1 ? "suspect 1" : "the first " + Grouped(blame.mistakes) + " suspects";
  const std::string effect =
      blame.uncured == 0 ? " cures all" : " leaves " + Count(blame.uncured, "failure");
  return "removing " + Count(blame.cure_size, "axiom") + effect +
         ", as reasoning again confirms: " + which +
         (more == 0 ? "" : " and " + Grouped(more) + " more");
}

}  // namespace elsat
