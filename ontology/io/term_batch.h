// Terms and axioms that one thread has read, waiting to enter the shared table.
#pragma once

#include <cstdint>
#include <initializer_list>
#include <span>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "elsat/base/id_table.h"
#include "elsat/ontology/io/reading.h"
#include "elsat/ontology/terms.h"

namespace elsat {

// Interning is serial, so that ids do not depend on the threads, and it is bound by cache misses.
// A batch does ahead what needs no table: it hashes its texts and merges equal ones. `Commit` then
// interns all terms of one height together. Those do not depend on each other, so their misses
// can overlap.
class TermBatch {
 public:
  using Ref = Id<struct RefTag>;

  // These mirror the members of Terms.
  Ref Leaf(Kind kind, std::string_view text) { return Leaf(kind, text, {}); }
  // The leaf whose text is `head` followed by `tail`.
  Ref Leaf(Kind kind, std::string_view head, std::string_view tail);
  Ref Number(uint32_t value) { return Append({.first = value, .kind = Kind::kNumber}); }
  Ref Make(Kind kind, std::span<const Ref> operands);
  Ref Make(Kind kind, std::initializer_list<Ref> operands) {
    return Make(kind, std::span(operands));
  }
  Ref Literal(std::string_view lexical_form, Ref datatype);
  Ref TaggedLiteral(std::string_view lexical_form, std::string_view language);

  // These mirror the members of Reading. `what` must outlive the batch.
  void Add(Ref axiom, uint32_t line, Ref annotations = {}) {
    axioms_.push_back({axiom, annotations, line});
  }
  void Omit(std::string_view what, uint32_t line, bool logical = true) {
    omissions_.push_back({what, line, logical});
  }
  void Warn(uint32_t line, std::string message) {
    warnings_.emplace_back(line, std::move(message));
  }
  void AnnotateOntology(Ref annotation) { ontology_annotations_.push_back(annotation); }

  // Hands everything to the reading, with `line_offset` added to each line, and clears the batch.
  void Commit(Reading& reading, uint32_t line_offset);
  void Clear();

 private:
  struct Item {
    uint32_t first = 0;  // in `texts_` or `operands_`; or the number
    uint32_t size = 0;
    uint32_t hash = 0;
    uint16_t height = 0;
    Kind kind;
  };
  struct Axiom {
    Ref term;
    Ref annotations;
    uint32_t line;
  };
  struct Omitted {
    std::string_view what;
    uint32_t line;
    bool logical;
  };

  Ref Append(Item item);
  std::string_view TextOf(const Item& item) const { return {&texts_[item.first], item.size}; }
  void InternLeaves(Terms& terms);
  void InternLevel(const std::vector<uint32_t>& level, Terms& terms);

  std::vector<Item> items_;
  std::vector<std::vector<uint32_t>> items_by_height_;
  std::string texts_;
  IdTable leaves_;
  std::vector<Ref> operands_;
  std::vector<Axiom> axioms_;
  std::vector<Omitted> omissions_;
  std::vector<std::pair<uint32_t, std::string>> warnings_;
  std::vector<Ref> ontology_annotations_;
  std::vector<TermId> item_terms_;
  std::vector<TermId> operand_terms_;
};

}  // namespace elsat
