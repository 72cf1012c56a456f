#include "elsat/tools/command/trust.h"

#include <algorithm>
#include <set>

#include "elsat/reasoner/diagnose/baseline.h"
#include "elsat/tools/command/log.h"

namespace elsat {

Trust::Trust(Session& session) : session_(session) {
  const Options& options = session.options();
  std::vector<std::string> files = options.trusted;
  const bool classes = session.logic().abilities.classes;
  if (!options.baseline.empty() && !classes) files.push_back(options.baseline);
  for (const std::string& path : files) {
    const size_t before = axioms_.size();
    classes ? AddFromOntology(path) : AddFromOwnSyntax(path);
    if (axioms_.size() == before)
      LogWarning({path}, "this file has no axiom in common with the input");
  }
  SortUnique(axioms_);
  if (options.baseline.empty() || !classes) return;
  session.monitor().Phase("read baseline");
  LoadOptions load = session.load_options();
  load.kept_annotations.clear();
  load.labels_only = true;
  load.for_writing = false;
  baseline_ = LoadOntology({options.baseline}, load);
  const auto& omissions = baseline_->omissions();
  if (const auto lost = std::ranges::find_if(omissions, &Omission::logical);
      lost != omissions.end() && session.ontology().omissions().empty()) {
    LogWarning(baseline_->Locate(lost->first), lost->what + ": left out of the baseline");
  }
}

void Trust::AddFromOntology(const std::string& path) {
  Ontology& ontology = session_.ontology();
  const auto& documents = ontology.documents();
  const auto known = std::ranges::find_if(
      documents, [&](const Document& one) { return IsSameFile(one.path, path); });
  const FileId file(known - documents.begin());
  if (known != documents.end()) {
    std::ranges::copy_if(
        session_.reasoner().input().axioms, std::back_inserter(axioms_), [&](AxiomId axiom) {
          return std::ranges::any_of(ontology.StatementsOf(axiom),
                                     [&](const Statement& one) { return one.place.file == file; });
        });
    return;
  }
  // What it imports is not trusted, so it need not be found.
  LoadOptions load = session_.load_options();
  load.ignore_missing_imports = true;
  load.warn = nullptr;
  for (const auto [term, place] :
       LoadAxioms(Source::Open(path, session_.cancellation()), ontology, load)) {
    const AxiomId axiom = ontology.FindAxiom(term);
    if (axiom && place.file == file && IsLogicalAxiom(ontology.terms().kind(term)))
      axioms_.push_back(axiom);
  }
}

void Trust::AddFromOwnSyntax(const std::string& path) {
  const Source source = Source::Open(path, session_.cancellation());
  ReasonerOptions options = session_.reasoner().options();
  options.sources = {&source, 1};
  options.warn = nullptr;
  Reasoner other(session_.ontology(), std::move(options));
  std::set<std::string> texts;
  for (const WrittenAxiom& axiom : other.logic().WrittenAxioms()) texts.insert(axiom.text);
  const std::span<const WrittenAxiom> own = session_.reasoner().logic().WrittenAxioms();
  for (size_t at = 0; at < own.size(); ++at) {
    if (texts.contains(own[at].text)) axioms_.emplace_back(at);
  }
}

AxiomSet Trust::AllAxioms() {
  AxiomSet all = baseline_ ? SharedAxioms(session_.reasoner().input(), *baseline_) : AxiomSet();
  all.insert(all.end(), axioms_.begin(), axioms_.end());
  SortUnique(all);
  return all;
}

}  // namespace elsat
