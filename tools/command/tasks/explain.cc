// The tasks that explain and diagnose an ontology.

#include <algorithm>
#include <array>

#include "elsat/ontology/io/query_table.h"
#include "elsat/ontology/write.h"
#include "elsat/reasoner/explain/explainer.h"
#include "elsat/reports/extract.h"
#include "elsat/tools/command/log.h"
#include "elsat/tools/command/tasks/explanation_writer.h"
#include "elsat/tools/command/tasks/tasks.h"

namespace elsat {
namespace {

using enum Format;

constexpr std::initializer_list<Format> kAllFormats = {kText, kJson, kMarkdown, kHtml,
                                                       kDot,  kOfn,  kTtl,      kRdfXml};

Inclusion ParseInclusion(Session& session, const std::string& sub, const std::string& super) {
  return {ParseClassOrIndividual(sub, session.ontology(), session.names()),
          ParseClassExpression(super, session.ontology(), session.names())};
}

std::vector<Inclusion> ReadQueries(Session& session, const std::string& path) {
  const QueryTable table(Source::Open(path, session.cancellation()));
  for (const TableRow& row : table.rows()) {
    for (const std::string& cell : row.cells) session.ExpectName(cell);
  }
  session.ontology();  // its errors have places of their own
  const auto is_name = [&](const std::string& cell) {
    try {
      ParseClassOrIndividual(cell, session.ontology(), session.names());
      return true;
    } catch (const Error&) {
      return false;
    }
  };
  const std::vector<QueryLine> lines = table.Queries(is_name, session.load_options().warn);
  std::vector<Inclusion> queries;
  for (const auto& [words, place] : lines) {
    try {
      queries.push_back(ParseInclusion(session, words.first, words.second));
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
      : session_(session), options_(session.options()) {
    options_.RequireFormat(formats);
    if (options_.explanation.automaton.empty()) return;
    session.RequireNoInput(options_.explanation.automaton);
    automaton_file_.emplace(options_.explanation.automaton);
  }

  ExitStatus ExplainInclusions(std::span<const Inclusion> goals) {
    ExplainOptions parts = Prepare();
    const std::vector<bool> covered = ReportGaps(goals);
    if (automaton_file_) automaton_file_->Write(explainer_->AutomatonOf(goals));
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
      writer_->NoteInterruption(stop.message());
    }
    return writer_->Finish(all_hold ? kExitYes : kExitNo);
  }

  ExitStatus ExplainClash() {
    ExplainOptions parts = Prepare();
    if (automaton_file_) automaton_file_->Write(explainer_->AutomatonOf({}));
    Stream(parts);
    const Explanation explanation = explainer_->ExplainClash(parts);
    Write(explanation, session_.covered(), {});
    return writer_->Finish(explanation.entailed ? kExitYes : kExitNo);
  }

  ExitStatus Diagnose() {
    const ExplainOptions parts = Prepare();
    const Diagnosis diagnosis = explainer_->Diagnose({parts, /*cures=*/!WantsOntology()});
    if (WantsOntology()) {
      AxiomSet causes;
      for (const Diagnosis::Root& root : diagnosis.roots) {
        causes.insert(causes.end(), root.cause.begin(), root.cause.end());
      }
      SortUnique(causes);
      WriteExtract(causes, {});
    } else {
      writer_->Write(diagnosis, session_.covered());
    }
    return writer_->Finish(diagnosis.roots.empty() ? kExitYes : kExitNo);
  }

 private:
  bool WantsOntology() const {
    return options_.format == kOfn || options_.format == kTtl || options_.format == kRdfXml;
  }

  ExplainOptions Prepare() {
    explainer_.emplace(session_.reasoner(), session_.names());
    session_.monitor().Phase("explain");
    writer_.emplace(options_, session_.output());
    ExplainOptions parts = writer_->Parts();
    if (WantsOntology() || options_.format == kDot) parts.limit = 1;
    const Options::Explanation& asked = options_.explanation;
    // The page shows a proof only where the logic has one.
    if (options_.format == kHtml && session_.reasoner().tree_logic() != nullptr)
      parts.proof = asked.proof;
    if (asked.weigh) {
      const TermId property =
          asked.weight_property.empty()
              ? TermId()
              : session_.names().Resolve(asked.weight_property, {Kind::kAnnotationProperty});
      parts.weighing = explainer_->WeighingBy(*asked.weigh, property);
    }
    return parts;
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
    parts.on_justification = [this](const Explanation& growing) { writer_->Continue(growing); };
  }

  void Write(const Explanation& explanation, bool covered, std::span<const TermId> question) {
    if (!WantsOntology()) return writer_->Write(explanation, covered);
    const SetList& found = explanation.justifications;
    if (found.sets.empty() && explanation.entailed) throw Undecided(explanation.interruption);
    if (!explanation.entailed) LogWarning({}, "this does not follow, so no axiom is written");
    if (found.end == SetList::End::kLimit)
      LogNote({}, "this is a smallest of several justifications");
    WriteExtract(found.sets.empty() ? AxiomSet() : found.sets.front(), question);
  }

  void WriteExtract(const AxiomSet& axioms, std::span<const TermId> question) {
    const auto write = options_.format == kOfn   ? WriteFunctional
                       : options_.format == kTtl ? WriteTurtle
                                                 : WriteRdfXml;
    Extract extract(session_.ontology());
    for (const TermId term : question) extract.Copy(term);
    extract.Restate(axioms);
    write(extract.Take(), [&](std::string_view text) { session_.output().Write(text); });
  }

  Session& session_;
  const Options& options_;
  std::optional<AutomatonFile> automaton_file_;
  std::optional<Explainer> explainer_;
  std::optional<ExplanationWriter> writer_;
};

}  // namespace

ExitStatus RunExplain(Session& session) {
  ExplainRun run(session, kAllFormats);
  const std::vector<std::string>& arguments = session.options().task_arguments;
  return run.ExplainInclusions(std::array{ParseInclusion(session, arguments[0], arguments[1])});
}

ExitStatus RunExplainEach(Session& session) {
  ExplainRun run(session, {kText, kJson, kMarkdown, kHtml, kDot});
  return run.ExplainInclusions(ReadQueries(session, session.options().task_arguments[0]));
}

ExitStatus RunExplainClash(Session& session) {
  return ExplainRun(session, kAllFormats).ExplainClash();
}

ExitStatus RunDiagnose(Session& session) { return ExplainRun(session, kAllFormats).Diagnose(); }

}  // namespace elsat
