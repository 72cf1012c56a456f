// The tasks that explain and diagnose, in any logic.

#include <algorithm>
#include <array>

#include "elsat/ontology/io/query_table.h"
#include "elsat/ontology/write.h"
#include "elsat/reasoner/explain/explainer.h"
#include "elsat/reasoner/explain/words.h"
#include "elsat/reports/explain/report.h"
#include "elsat/reports/extract.h"
#include "elsat/tools/command/log.h"
#include "elsat/tools/command/tasks/tasks.h"
#include "elsat/tools/command/trust.h"

namespace elsat {
namespace {

using enum Format;

constexpr std::initializer_list<Format> kReportFormats = {kText, kJson, kMarkdown, kHtml, kDot};
constexpr std::initializer_list<Format> kAllFormats = {kText, kJson, kMarkdown, kHtml,
                                                       kDot,  kOfn,  kTtl,      kRdfXml};

Inclusion ParseInclusion(Session& session, const Words& words) {
  return ParseQuestion(words, session.logic().abilities, session.ontology(), session.names());
}

std::vector<Inclusion> ReadQueries(Session& session, const std::string& path) {
  const QueryTable table(Source::Open(path, session.cancellation()));
  for (const TableRow& row : table.rows()) {
    for (const std::string& cell : row.cells) session.ExpectName(cell);
  }
  session.ontology();  // its errors have places of their own
  std::function<bool(const std::string&)> is_name = [&](const std::string& cell) {
    try {
      ParseClassOrIndividual(cell, session.ontology(), session.names());
      return true;
    } catch (const Error&) {
      return false;
    }
  };
  if (!session.logic().abilities.classes) is_name = nullptr;  // any word may be one
  const std::vector<QueryLine> lines = table.Queries(is_name, session.load_options().warn);
  std::vector<Inclusion> queries;
  for (const auto& [words, place] : lines) {
    try {
      queries.push_back(ParseInclusion(session, words));
    } catch (const Error& error) {
      throw Error(place, error.message());
    }
  }
  return queries;
}

// What the tasks share. It checks the usage before the ontology is read.
class ExplainRun {
 public:
  ExplainRun(Session& session, std::initializer_list<Format> formats)
      : session_(session), options_(session.options()), report_(session.style()) {
    options_.RequireFormat(session.logic().abilities.classes ? formats : kReportFormats);
    if (options_.explanation.automaton.empty()) return;
    session.RequireNoInput(options_.explanation.automaton);
    spell_automaton_ = SpellingFor(options_.explanation.automaton);
    automaton_file_.emplace(options_.explanation.automaton);
  }

  ExitStatus ExplainInclusions(std::span<const Inclusion> goals) {
    ExplainOptions parts = Prepare();
    const std::vector<bool> covered = ReportGaps(goals);
    WriteAutomaton(goals);
    if (goals.size() == 1) Stream(parts);
    bool all_hold = true;
    size_t done = 0;
    try {
      explainer_->ExplainEach(goals, parts, [&](size_t at, const Explanation& explanation) {
        all_hold &= explanation.entailed;
        Write(explanation, covered[at], std::array{goals[at].sub, goals[at].super});
        ++done;
      });
    } catch (const Undecided& stop) {
      if (done == 0) throw;
      report_.NoteInterruption(stop.message());
    }
    return Finish(all_hold ? kExitYes : kExitNo);
  }

  ExitStatus ExplainClash() {
    ExplainOptions parts = Prepare();
    WriteAutomaton({});
    Stream(parts);
    const Explanation explanation = explainer_->ExplainClash(parts);
    Write(explanation, session_.covered(), {});
    return Finish(explanation.entailed ? kExitYes : kExitNo);
  }

  ExitStatus Diagnose() {
    const ExplainOptions parts = Prepare();
    // These are all about each root.
    const Options::Explanation& asked = options_.explanation;
    const bool all_roots = options_.all_roots || options_.format == kDot || asked.repairs ||
                           asked.kernel || asked.formula || asked.proof || asked.weigh;
    const Diagnosis diagnosis = explainer_->Diagnose({.explain = parts,
                                                      .cures = !WantsOntology(),
                                                      .all_roots = all_roots,
                                                      .baseline = trust_->baseline()});
    if (WantsOntology()) {
      AxiomSet causes;
      for (const Diagnosis::Root& root : diagnosis.roots) {
        causes.insert(causes.end(), root.cause.begin(), root.cause.end());
      }
      SortUnique(causes);
      WriteExtract(causes, {});
    } else {
      Show(report_.Add(diagnosis, session_.covered(), all_roots));
    }
    return Finish(diagnosis.blame.failures == 0 ? kExitYes : kExitNo);
  }

 private:
  bool WantsOntology() const { return IsOntologySyntax(options_.format); }

  ExplainOptions Prepare() {
    Reasoner& reasoner = session_.reasoner();
    explainer_.emplace(reasoner, session_.names());
    trust_.emplace(session_);
    session_.monitor().Phase("explain");
    const Options::Explanation& asked = options_.explanation;
    ExplainOptions parts = report_.Parts({.limit = WantsOntology() ? 1 : asked.limit,
                                          .repairs = asked.repairs,
                                          .kernel = asked.kernel,
                                          .formula = asked.formula,
                                          .proof = asked.proof},
                                         reasoner.abilities());
    parts.trusted = options_.task == Task::kDiagnose ? trust_->axioms() : trust_->AllAxioms();
    if (asked.weigh) parts.weighing = explainer_->WeighingBy(*asked.weigh, WeightProperty());
    return parts;
  }

  TermId WeightProperty() {
    const std::string& name = options_.explanation.weight_property;
    if (name.empty()) return {};
    return session_.logic().abilities.classes
               ? session_.names().Resolve(name, {Kind::kAnnotationProperty})
               : session_.ontology().terms().Leaf(Kind::kText, name);
  }

  void WriteAutomaton(std::span<const Inclusion> goals) {
    if (!automaton_file_) return;
    automaton_file_->Write(spell_automaton_(explainer_->AutomatonOf(goals)));
    automaton_file_->Commit();
  }

  void Show(std::string_view text) {
    session_.output().Write(text);
    session_.output().Flush();
  }

  ExitStatus Finish(ExitStatus answer) {
    Show(report_.Finish());
    if (report_.interruption().empty()) return answer;
    LogError({}, report_.interruption() + "; what was found until then is kept");
    return kExitUndecided;
  }

  // Returns for each goal whether the logic covers it and the ontology.
  std::vector<bool> ReportGaps(std::span<const Inclusion> goals) {
    std::vector<bool> covered;
    std::vector<Gap> kinds;
    for (const Inclusion goal : goals) {
      const std::vector<Gap> gaps = session_.reasoner().GapsOf(goal);
      covered.push_back(session_.covered() && gaps.empty());
      for (const Gap& gap : gaps) {
        if (std::ranges::count(kinds, gap.what, &Gap::what) == 0) kinds.push_back(gap);
      }
    }
    session_.ReportGaps(kinds);
    return covered;
  }

  void Stream(ExplainOptions& parts) {
    parts.on_justification = [this](const Explanation& growing) {
      Show(report_.Continue(growing));
    };
  }

  void Write(const Explanation& explanation, bool covered, std::span<const TermId> question) {
    if (!WantsOntology()) return Show(report_.Add(explanation, covered));
    const SetList& found = explanation.justifications;
    if (found.sets.empty() && explanation.entailed) throw Undecided(explanation.interruption);
    if (!explanation.entailed) LogWarning({}, "this does not follow, so no axiom is written");
    if (found.end == SetList::End::kLimit)
      LogNote({}, "this is a smallest of several justifications");
    WriteExtract(found.sets.empty() ? AxiomSet() : found.sets.front(), question);
  }

  void WriteExtract(const AxiomSet& axioms, std::span<const TermId> question) {
    Extract extract(session_.ontology());
    for (const TermId term : question) extract.Copy(term);
    extract.Restate(axioms);
    WriteAs(options_.format, extract.Take(),
            [&](std::string_view text) { session_.output().Write(text); });
  }

  Session& session_;
  const Options& options_;
  ExplanationReport report_;
  AutomatonSpelling spell_automaton_ = nullptr;
  std::optional<Output> automaton_file_;
  std::optional<Explainer> explainer_;
  std::optional<Trust> trust_;
};

}  // namespace

ExitStatus RunExplain(Session& session) {
  ExplainRun run(session, kAllFormats);
  const std::vector<std::string>& arguments = session.options().task_arguments;
  return run.ExplainInclusions(std::array{ParseInclusion(session, {arguments[0], arguments[1]})});
}

ExitStatus RunExplainEach(Session& session) {
  ExplainRun run(session, kReportFormats);
  return run.ExplainInclusions(ReadQueries(session, session.options().task_arguments[0]));
}

ExitStatus RunExplainClash(Session& session) {
  return ExplainRun(session, kAllFormats).ExplainClash();
}

ExitStatus RunDiagnose(Session& session) { return ExplainRun(session, kAllFormats).Diagnose(); }

}  // namespace elsat
