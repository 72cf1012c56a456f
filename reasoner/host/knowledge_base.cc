#include "elsat/reasoner/host/knowledge_base.h"

#include <algorithm>
#include <array>
#include <utility>

#include "elsat/ontology/analysis/term_copier.h"
#include "elsat/ontology/parts.h"
#include "elsat/ontology/typed/axioms.h"
#include "elsat/reasoner/host/source_edits.h"

namespace elsat {
namespace {

// A file is mapped, and a logic reads it for each question, by when it may have changed.
Source CopyOf(const Source& source) { return Source::FromBytes(source.text(), source.name()); }

LoadOptions KeepingAll(LoadOptions options) {
  options.labels_only = false;
  options.for_writing = true;
  return options;
}

}  // namespace

KnowledgeBase::Stamp::Stamp(const std::string& file) : path(file) {
  std::error_code ignored;  // it leaves values that no file has
  time = std::filesystem::last_write_time(file, ignored);
  size = std::filesystem::file_size(file, ignored);
}

KnowledgeBase::KnowledgeBase(const std::vector<std::string>& paths, const std::string& logic,
                             LoadOptions options)
    : choice_(ChooseLogic(logic, paths)), options_(std::move(options)) {
  for (const Warning& warning : choice_.logic.warnings) {
    options_.Warn(warning.location, warning.message);
  }
  const auto can_be_read_again = [](const std::string& path) {
    std::error_code ignored;
    return path != "-" && !std::filesystem::is_other(path, ignored);
  };
  if (!options_.labels_only || !std::ranges::all_of(choice_.ontologies, can_be_read_again)) {
    options_ = KeepingAll(std::move(options_));
  }
  LoadOptions noting = options_;
  noting.on_read = [this](const std::string& path) {
    if (options_.on_read) options_.on_read(path);
    stamps_.emplace_back(path);
  };
  Adopt(choice_.ontologies.empty() ? Ontology() : LoadOntology(choice_.ontologies, noting));
  for (const std::string& path : choice_.sources) {
    sources_.push_back(CopyOf(Source::Open(path, options_.cancellation)));
  }
}

KnowledgeBase::KnowledgeBase(Source source, const std::string& logic, LoadOptions options)
    : choice_(ChooseLogic(logic, {&source.name(), 1})), options_(KeepingAll(std::move(options))) {
  for (const Warning& warning : choice_.logic.warnings) {
    options_.Warn(warning.location, warning.message);
  }
  sources_.push_back(std::move(source));
  Adopt(choice_.sources.empty() ? LoadSources(std::exchange(sources_, {}), options_) : Ontology());
}

void KnowledgeBase::Adopt(Ontology ontology) {
  reasoner_.reset();
  ontology_ = std::make_unique<Ontology>(std::move(ontology));
  names_.emplace(*ontology_);
  named_terms_ = ontology_->terms().size();
  edited_.clear();
}

ReasonerOptions KnowledgeBase::reasoner_options() const {
  return {.logic = logic().name,
          .threads = options_.threads,
          .cancellation = options_.cancellation,
          .make_logic = FactoryOf(logic()),
          .sources = sources_,
          .warn = options_.warn};
}

Reasoner& KnowledgeBase::reasoner() const {
  if (!reasoner_) reasoner_ = std::make_unique<Reasoner>(*ontology_, reasoner_options());
  return *reasoner_;
}

void KnowledgeBase::Resume(const Cancellation& cancellation) {
  options_.cancellation = cancellation;
  if (reasoner_) reasoner_->Resume(cancellation);
}

std::vector<std::string> KnowledgeBase::Add(std::span<const std::string> texts) {
  return logic().abilities.classes ? Edit(texts, /*adds=*/true) : EditSources(texts, /*adds=*/true);
}

std::vector<std::string> KnowledgeBase::Remove(std::span<const std::string> texts) {
  return logic().abilities.classes ? Edit(texts, /*adds=*/false)
                                   : EditSources(texts, /*adds=*/false);
}

std::vector<std::string> KnowledgeBase::Edit(std::span<const std::string> texts, bool adds) {
  const Terms& terms = ontology_->terms();
  std::vector<std::vector<AnnotatedAxiom>> parsed;
  bool renames = false;
  for (const std::string& text : texts) {
    for (const AnnotatedAxiom one : parsed.emplace_back(ParseAxioms(text, ontology(), names()))) {
      if (terms.kind(one.axiom) != Kind::kAnnotationAssertion) continue;
      renames = true;
      if (!options_.labels_only || terms.operand(one.axiom, 0) == kRdfsLabel) continue;
      ReadAnnotations();
      return Edit(texts, adds);
    }
  }
  Reasoner& editor = reasoner();
  std::vector<std::string> idle;
  for (size_t at = 0; at < texts.size(); ++at) {
    bool changed = false;
    for (const auto [axiom, annotations] : parsed[at]) {
      changed |= adds ? editor.Add(axiom, annotations) : editor.Remove(axiom);
      gaps_are_given_ &= !adds || !MayHaveGaps(axiom);
      if (options_.labels_only) edited_.insert(axiom);
    }
    if (!changed) idle.push_back(texts[at]);
  }
  for (; named_terms_ < terms.size(); ++named_terms_) {
    renames |= IsEntity(terms.kind(TermId(named_terms_)));
  }
  if (renames) names_.emplace(*ontology_);
  return idle;
}

std::vector<std::string> KnowledgeBase::EditSources(std::span<const std::string> texts, bool adds) {
  if (!logic().solve) throw Error("the logic " + logic().name + " takes no edits");
  SourceEdits edits(reasoner());
  std::vector<std::string> idle;
  for (const std::string& text : texts) {
    if (!(adds ? edits.Add(text) : edits.Remove(text))) idle.push_back(text);
  }
  if (idle.size() == texts.size()) return idle;
  sources_ = std::move(edits).Apply();
  gaps_are_given_ = false;
  return idle;
}

// The default logic covers the core of EL anywhere, and the others start afresh in any case. Asking
// the logic itself would make it take in the edits one by one.
bool KnowledgeBase::MayHaveGaps(TermId axiom) const {
  const Terms& terms = ontology_->terms();
  if (!IsLogicalAxiom(terms.kind(axiom))) return false;
  if (logic().name != Logics().front().name) return true;
  return !std::ranges::all_of(PartsOf(terms, axiom), [&](TermId part) {
    using enum Kind;
    constexpr std::array kCore = {kSubClassOf,     kEquivalentClasses,    kDisjointClasses,
                                  kClassAssertion, kObjectIntersectionOf, kObjectSomeValuesFrom,
                                  kObjectProperty, kNamedIndividual,      kObjectPropertyAssertion,
                                  kClass};
    return part != kTopObjectProperty && std::ranges::count(kCore, terms.kind(part)) != 0;
  });
}

std::vector<Gap> KnowledgeBase::NewGaps() {
  if (gaps_are_given_) return {};
  std::vector<Gap> gaps = reasoner().Gaps();
  std::erase_if(gaps, [&](const Gap& gap) { return !given_gaps_.insert(gap.what).second; });
  gaps_are_given_ = true;
  return gaps;
}

void KnowledgeBase::ReadAnnotations() {
  if (!options_.labels_only || choice_.ontologies.empty()) return;
  LoadOptions quiet = KeepingAll(options_);
  quiet.warn = nullptr;
  for (const Stamp& stamp : stamps_) {
    if (stamp == Stamp(stamp.path)) continue;
    throw Error({stamp.path},
                "this file has changed or moved since it was loaded, and its annotations were not "
                "kept; load it again, with annotations");
  }
  Ontology whole = LoadOntology(choice_.ontologies, quiet);
  RepeatEdits(whole);
  Adopt(std::move(whole));
  options_ = KeepingAll(std::move(options_));
}

void KnowledgeBase::RepeatEdits(Ontology& whole) const {
  if (edited_.empty()) return;
  TermCopier copier(ontology_->terms(), whole.terms());
  const FileId edits = ontology_->EditsDocument();
  for (const TermId axiom : edited_) {
    const TermId copy = copier.Copy(axiom);
    const AxiomId id = ontology_->FindAxiom(axiom);
    const bool was_removed = !id || ontology_->place(id).file == edits;
    if (was_removed && whole.FindAxiom(copy)) whole.RemoveAxiom(whole.FindAxiom(copy));
    if (!id) continue;
    for (const auto [place, annotations] : ontology_->StatementsOf(id)) {
      if (place.file != edits) continue;
      whole.AddAxiom(copy, {whole.EditsDocument()},
                     annotations ? copier.Copy(annotations) : TermId());
    }
  }
}

}  // namespace elsat
