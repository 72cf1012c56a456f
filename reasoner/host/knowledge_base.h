// An input together with its names and its reasoner, edited by text. A program that keeps one open
// for its user, as a binding does, starts here.
#pragma once

#include <filesystem>
#include <memory>
#include <optional>
#include <set>
#include <span>
#include <string>
#include <vector>

#include "elsat/ontology/load.h"
#include "elsat/ontology/names.h"
#include "elsat/ontology/write.h"
#include "elsat/reasoner/reasoner.h"
#include "elsat/rules/registry.h"

namespace elsat {

// It is for one thread at a time. What it gives by reference lasts until the next member that is
// not const. After an Error, it is as it was.
class KnowledgeBase {
 public:
  // `logic` is a name or a path, as for LoadLogic; empty lets the files' extensions choose. The
  // threads, the cancellation and the warnings of the options serve the reasoning too. With
  // `labels_only`, the other annotations are read when they are first needed.
  KnowledgeBase(const std::vector<std::string>& paths, const std::string& logic,
                LoadOptions options);
  // For a document in memory.
  KnowledgeBase(Source source, const std::string& logic, LoadOptions options);

  const LogicEntry& logic() const { return choice_.logic; }
  Ontology& ontology() const { return *ontology_; }
  const Names& names() const { return *names_; }
  ReasonerOptions reasoner_options() const;
  // It is made on first use.
  Reasoner& reasoner() const;

  // The texts are as for ParseAxioms, or in the logic's own syntax. All are taken, or none. These
  // return the texts that changed nothing.
  std::vector<std::string> Add(std::span<const std::string> texts);
  std::vector<std::string> Remove(std::span<const std::string> texts);

  // The gaps of the kinds that this has not given before. Unlike Reasoner::Gaps, it looks
  // again only after an edit has added what may be beyond the logic.
  std::vector<Gap> NewGaps();

  // Makes the ontology hold all that a writer needs. If that takes reading the files again, the
  // reasoning starts afresh, and it is an Error if they have changed.
  void ReadAnnotations();

  void Resume(const Cancellation& cancellation);

 private:
  struct Stamp {
    explicit Stamp(const std::string& file);
    bool operator==(const Stamp&) const = default;

    std::string path;
    std::filesystem::file_time_type time;
    uintmax_t size;
  };

  void Adopt(Ontology ontology);
  std::vector<std::string> Edit(std::span<const std::string> texts, bool adds);
  std::vector<std::string> EditSources(std::span<const std::string> texts, bool adds);
  bool MayHaveGaps(TermId axiom) const;
  void RepeatEdits(Ontology& whole) const;

  const LogicChoice choice_;
  LoadOptions options_;
  std::vector<Stamp> stamps_;  // of the files that were read
  std::vector<Source> sources_;
  std::unique_ptr<Ontology> ontology_;
  std::optional<Names> names_;
  size_t named_terms_ = 0;  // the names know of so many terms
  mutable std::unique_ptr<Reasoner> reasoner_;
  std::set<TermId> edited_;
  std::set<std::string> given_gaps_;
  bool gaps_are_given_ = false;
};

}  // namespace elsat
