// The tasks, from the words of a question to a plain value. Nothing here touches Python.
#pragma once

#include <functional>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "elsat/reasoner/explain/explainer.h"
#include "elsat/reasoner/host/knowledge_base.h"
#include "elsat/reasoner/release/recipe.h"
#include "values.h"

namespace elsat::python {

// For a question about the hierarchy, which then says nothing.
class Inconsistent : public Error {
 public:
  Inconsistent() : Error("the ontology is inconsistent; explain_clash() tells why") {}
};

class CheckFailed : public Error {
 public:
  using Error::Error;
};

struct Explaining {
  size_t limit = 0;
  bool repairs = false;
  bool proof = false;
  std::string weigh;
  std::string weight_property;
};

struct Writing : Recipe {
  std::string path;  // only its extension counts
  std::string format;
  bool reason = false;
  bool allow_equivalent = false;
};

class Session {
 public:
  using Warn = std::function<void(const Warning&)>;
  using Texts = std::vector<std::string>;

  template <typename Input>
  Session(Input input, const std::string& logic, const LoadOptions& options, bool strict)
      : base_(std::move(input), logic, options), warn_(options.warn), strict_(strict) {
    WarnOfOmissions();
  }

  void Resume(const Cancellation& cancellation) { base_.Resume(cancellation); }

  // In hierarchy.cc. Lists of entities are tables without cells.
  void Classify();
  Table Classes();
  Table Unsatisfiable();
  Table Superclasses(const std::string& expression, bool direct);
  Table Subclasses(const std::string& expression, bool direct);
  Table Equivalents(const std::string& expression);
  Table Instances(const std::string& expression, bool direct);
  Table Types(const std::string& individual, bool direct);
  Table Hierarchy(bool direct);
  Table Relations(const Texts& properties, bool direct);
  Table PropertyAssertions();

  bool IsConsistent();
  bool IsSatisfiable(const std::string& expression);
  bool Entails(const std::string& axiom);
  bool Holds(const std::string& sub, const std::string& super);
  Table Derive(const std::string& predicate);
  Texts Gaps();

  // No words ask for the clash.
  Report Explain(const Texts& words, const Explaining& asked);
  Report Diagnose(bool all_roots);

  bool Edit(const Texts& axioms, bool adds);
  std::string Write(const Writing& asked);

 private:
  void WarnOfOmissions();
  void Require(bool able, const std::string& what) const;
  void ReportGaps(std::span<const Gap> gaps);
  void WarnOfNewNames(TermId term);
  void WarnIfInconsistent();
  // These report the gaps of the ontology, and of the question.
  Reasoner& Ask();
  Inclusion Question(const std::string& sub, const std::string& super);
  TermId Expression(const std::string& text);
  const Taxonomy& ConsistentTaxonomy();
  Texts Spell(const std::map<AxiomId, AxiomText>& axioms) const;

  KnowledgeBase base_;
  const Warn warn_;
  const bool strict_;
};

}  // namespace elsat::python
