// The native half of one OWLReasoner. Native.java documents the members.
#pragma once

#include <absl/container/flat_hash_set.h>

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "elsat/reasoner/reasoner.h"
#include "glossary.h"
#include "relatives.h"

namespace elsat::java {

// It is for one thread at a time, but another may call Cancel and Progress meanwhile. Arguments are
// the ids of terms, and answers hold handles. An answer has no value if the question is beyond the
// logic.
class Session {
 public:
  using Answer = std::optional<Ints>;

  Session(std::string logic, int threads);

  void Cancel() { options_.cancellation.Cancel(); }
  Ints Progress();
  void Resume();

  Ints Read(const Ints& code, const std::string& texts, int32_t handles);
  void Edit(const Ints& added, const Ints& removed);
  std::string Gaps(bool only_new);

  bool IsConsistent() { return reasoner().IsConsistent(); }
  void Classify() { classes_ = &reasoner().Classify(); }
  void Realize() { reasoner().Realize(); }
  void Relate() { relations(); }
  void ClassifyProperties(bool data) { PropertiesOf(data); }

  bool Covers(int32_t expression, bool positive);
  Ints Decide(const Ints& axioms);
  Answer LookUp(int32_t handle, Direction direction, bool direct);
  Answer Relatives(int32_t term, Direction direction, bool direct);
  Ints Types(int32_t individual, bool direct);
  Ints Instances(int32_t expression, bool direct);
  Ints Values(int32_t individual, int32_t property);

 private:
  struct Properties {
    std::vector<TermId> members;  // beside the classes of the shape
    Taxonomy shape;
  };

  Reasoner& reasoner();
  const std::vector<Relation>& relations();
  const Properties& PropertiesOf(bool data);
  bool CoversInverses();
  void RequireWhole() const;
  void ForgetAnswers();
  Ints ClassNodes(const Taxonomy& taxonomy, const std::vector<NodeId>& nodes) const;
  Ints HandlesOf(std::span<const TermId> terms) const;

  ReasonerOptions options_;
  Ontology ontology_;
  const Place place_{ontology_.AddDocument("")};
  Glossary glossary_{ontology_.terms()};
  // By term. Axioms that differ only in their annotations are several to the OWL API.
  std::vector<uint32_t> copies_;
  std::optional<Reasoner> reasoner_;
  bool half_edited_ = false;  // memory ran out in Edit

  bool gaps_are_known_ = false;  // but for those of `unchecked_`
  std::vector<TermId> unchecked_;
  absl::flat_hash_set<std::string> known_gaps_;

  const Taxonomy* classes_ = nullptr;
  std::optional<std::vector<Relation>> relations_;
  std::optional<Properties> object_properties_;
  std::optional<Properties> data_properties_;
};

}  // namespace elsat::java
