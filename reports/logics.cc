#include "elsat/reports/logics.h"

#include <absl/strings/str_format.h>
#include <absl/strings/str_join.h>

#include <algorithm>

#include "elsat/base/printable.h"
#include "elsat/ontology/io/reading.h"
#include "elsat/reports/wording.h"

namespace elsat {
namespace {

std::string Suggestion(const Ontology& ontology, const std::string& logic) {
  if (std::ranges::any_of(ontology.omissions(), &Omission::logical)) return "";
  for (const LogicEntry& other : Logics()) {
    if (other.name == logic || !other.covers || !other.covers(ontology)) continue;
    return "; --logic " + other.name + " covers all of this ontology";
  }
  return "";
}

}  // namespace

std::string LogicsReport(std::span<const LogicEntry> logics, Format format) {
  const auto inputs = [](const LogicEntry& logic) {
    if (!logic.extensions.empty()) return logic.extensions;
    return std::vector<std::string>{logic.abilities.classes ? "ontologies" : "its own files"};
  };
  const auto tasks = [](const LogicEntry& logic) {
    return logic.tasks.empty() ? std::vector<std::string>{"all"} : TasksOf(logic);
  };
  std::string text;
  for (const LogicEntry& logic : logics) {
    if (format == Format::kJson) {
      text.append(absl::StrFormat("{\"name\":%s,\"summary\":%s,\"inputs\":%s,\"tasks\":%s}\n",
                                  JsonString(logic.name), JsonString(logic.summary),
                                  JsonArray(inputs(logic), JsonString),
                                  JsonArray(tasks(logic), JsonString)));
    } else {
      text.append(absl::StrFormat("%-11s %s\n    reads   %s\n    tasks   %s\n",
                                  Printable(logic.name), Printable(logic.summary),
                                  Printable(absl::StrJoin(inputs(logic), " ")),
                                  absl::StrJoin(tasks(logic), " ")));
    }
  }
  return text;
}

std::vector<std::string> TasksOf(const LogicEntry& logic) {
  std::vector<std::string> tasks = logic.tasks;
  if (!tasks.empty() && logic.abilities.listings) tasks.emplace_back("--derive");
  return tasks;
}

std::string Refusal(const LogicEntry& logic, const std::string& task) {
  const bool explains = task.starts_with("--explain") || task == "--diagnose";
  const std::string reason =
      explains && !logic.abilities.explanations
          ? ": justifications need monotonicity, and it has none, but a yes comes with a witness"
          : "";
  return "the logic " + logic.name + " cannot serve " + task + reason + "; its tasks are " +
         absl::StrJoin(TasksOf(logic), ", ");
}

std::vector<Warning> GapWarnings(std::span<const Gap> gaps, const Ontology& ontology,
                                 const std::string& logic, bool each) {
  const auto place_of = [&](const Gap& gap) {
    return gap.first.file ? ontology.Locate(gap.first) : Location();
  };
  const auto alone = [&](const Gap& gap) -> Warning {
    const std::string where = !gap.first.file ? "in the question"
                              : gap.count > 1 ? Count(gap.count, "time") + ", first here"
                                              : "only here";
    return {place_of(gap), absl::StrFormat("%s (%s) is beyond %s, so consequences may be missed",
                                           gap.what, where, logic)};
  };
  std::vector<Warning> warnings;
  std::vector<Gap> beyond;
  size_t uses = 0;
  for (const Gap& gap : gaps) {
    // What a reader left out may be a slip, which must not drown in what is expected.
    const bool left_out = gap.what != kSwrlRules &&
                          std::ranges::count(ontology.omissions(), gap.what, &Omission::what) > 0;
    if (left_out) {
      warnings.push_back(
          {place_of(gap),
           absl::StrFormat("%s: %s left out, the first here, so consequences may be missed",
                           gap.what, Grouped(gap.count))});
    } else if (each) {
      warnings.push_back(alone(gap));
    } else {
      uses += beyond.emplace_back(gap).count;
    }
  }
  if (beyond.size() == 1) warnings.push_back(alone(beyond[0]));
  if (beyond.size() > 1) {
    const Gap& first = *std::ranges::min_element(
        beyond, {}, [](const Gap& gap) { return std::pair(gap.first.file, gap.first.line); });
    warnings.push_back(
        {place_of(first),
         absl::StrFormat("%s of %d constructs are beyond %s, so consequences may be "
                         "missed; %s is %s, and --list-gaps lists the rest",
                         Count(uses, "use"), beyond.size(), logic,
                         first.first.file ? "the first" : "in the question", first.what)});
  }
  if (!gaps.empty() && gaps[0].first.file) warnings.back().message += Suggestion(ontology, logic);
  return warnings;
}

std::string TranslationReport(std::span<const WrittenAxiom> axioms) {
  std::string text;
  for (const WrittenAxiom& axiom : axioms) {
    text += axiom.text + "  % " + Printable(axiom.statements.at(0).place.ToString()) + '\n';
  }
  return text;
}

}  // namespace elsat
