// The concepts of the signature's classes and individuals, in both directions.
#pragma once

#include <span>
#include <vector>

#include "elsat/rules/calculi/el/index/expressions.h"

namespace elsat::el {

// A root is the concept whose context tells what is above a class or an individual. Edits renumber
// the signature, but never the concepts.
class NamedConcepts {
 public:
  // Call when the axioms are translated.
  NamedConcepts(const LogicInput& input, const Index& index, Expressions& expressions);

  // The same after an edit. Returns the roots of the classes that are new.
  std::vector<ConceptId> Renumber(const LogicEdit& edit);

  std::span<const ConceptId> class_roots() const { return class_roots_; }
  ConceptId RootOf(ClassId named) const { return class_roots_[named.index()]; }
  ConceptId RootOf(IndividualId named) const { return individual_roots_[named.index()]; }

  // None for any other concept than such a root.
  ClassId ClassAt(ConceptId root) const { return Find<ClassId>(root, signature_.classes); }
  IndividualId IndividualAt(ConceptId root) const {
    return Find<IndividualId>(root, signature_.individuals);
  }
  // Whether it is a class, also one that has left the signature.
  bool IsClass(ConceptId subsumer) const;

  // Replaces `out` with the classes among the subsumers of a context.
  void ClassesAmong(std::span<const ConceptId> subsumers, std::vector<ClassId>& out) const;

 private:
  TermId TermOf(ConceptId id) const;

  template <typename Named>
  Named Find(ConceptId root, std::span<const TermId> terms) const {
    const TermId term = TermOf(root);
    if (!term) return {};
    const auto found = std::ranges::lower_bound(terms, term);
    const Named named(found - terms.begin());
    return found != terms.end() && RootOf(named) == root ? named : Named();
  }

  const Terms& terms_;
  const Signature& signature_;
  const ConceptGraph& concepts_;
  Expressions& expressions_;
  std::vector<ConceptId> class_roots_;
  std::vector<ConceptId> individual_roots_;
  std::vector<ClassId> classes_;  // by concept; empty while each has the id of its concept
};

}  // namespace elsat::el
