// The axioms of a class or a relation as an OBO stanza: the opposite of frames.h.
#pragma once

#include <optional>
#include <span>
#include <string>
#include <vector>

#include "elsat/ontology/obo/lines.h"

namespace elsat {

class OboStanzaWriter {
 public:
  // Axioms that no clause holds in full are added to `rest`.
  OboStanzaWriter(const OboDialect& dialect, Page& page, std::vector<AnnotatedAxiom>& rest)
      : dialect_(dialect),
        terms_(dialect.outline().terms()),
        page_(page),
        rest_(rest),
        lines_(dialect, page) {}

  // `inclusions` are those about the class with a gci_relation.
  void Write(const Entry& entry, std::span<const AnnotatedAxiom> inclusions = {});

  // The class whose stanza may hold this general inclusion, or none.
  static TermId ClassOfInclusion(const Outline& outline, TermId axiom);

 private:
  using Clause = OboLines::Clause;

  Held Annotation(const Entry& entry, AnnotatedAxiom statement);
  Held ClassAxiom(AnnotatedAxiom statement);
  Held Inclusion(TermId sub, TermId super, TermId annotations);
  Held Definition(TermId expression, TermId annotations);
  Held PropertyAxiom(AnnotatedAxiom statement);
  Held Chain(std::span<const TermId> links, TermId super, TermId annotations);
  // A named class, or a restriction with one as its filler.
  std::optional<Clause> Conjunct(TermId expression) const;
  std::optional<Clause> Restriction(TermId expression) const;
  // Empty if the term is no entity, or has no id as what it is.
  std::string IdOf(TermId term) const;
  // Whether a reader makes this assertion from another entity's alt_id.
  bool FollowsFromAltId(TermId entity, TermId property, TermId value) const;

  const OboDialect& dialect_;
  const Terms& terms_;
  Page& page_;
  std::vector<AnnotatedAxiom>& rest_;
  OboLines lines_;
  std::string id_;       // of the current entity
  bool has_id_ = false;  // whether the entity is said to have it
};

}  // namespace elsat
