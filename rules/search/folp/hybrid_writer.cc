// Translates the axioms of a hybrid knowledge base into rules.

#include <absl/strings/str_cat.h>
#include <absl/strings/str_join.h>

#include <algorithm>
#include <set>
#include <utility>

#include "elsat/ontology/analysis/axiom_reader.h"
#include "elsat/ontology/parts.h"
#include "elsat/rules/search/folp/hybrid.h"

namespace elsat::folp {
namespace {

using enum Kind;

}  // namespace

// Writes the rules as text and has them read, so that what is printed is what is decided.
class Hybrid::Writer final : private AxiomReader {
 public:
  Writer(Hybrid& hybrid, Reader& reader)
      : AxiomReader(hybrid.ontology_), hybrid_(hybrid), reader_(reader) {}

  void Write() {
    for (size_t at = 0; at < ontology_.axiom_count(); ++at) {
      const TermId axiom = ontology_.term(AxiomId(at));
      const Kind kind = terms_.kind(axiom);
      place_ = ontology_.Locate(ontology_.place(AxiomId(at)));
      if (IsLogicalAxiom(kind)) Read(axiom);
      if (kind != kDeclaration && !IsLogicalAxiom(kind)) continue;
      for (const TermId part : PartsOf(terms_, axiom)) {
        if (hybrid_.names_.contains(part))
          terms_.kind(part) == kObjectProperty ? Role(part) : Name(part);
      }
    }
    for (const std::string& name : made_up_) {
      const Predicate predicate = reader_.Find(name, Arity::kUnary);
      if (predicate) reader_.program().predicates[predicate.index()].auxiliary = true;
    }
  }

 private:
  template <typename... Pieces>
  void Rule(const Pieces&... pieces) {
    reader_.Read(absl::StrCat(pieces..., "."), place_.file);
    reader_.program().rules.back().place = place_;
  }

  std::string MakeUp() {
    std::string name;
    do {
      name = absl::StrCat("_c", ++counter_);
    } while (reader_.Find(name, Arity::kUnary) ||
             hybrid_.entities_.contains({name, Arity::kUnary}));
    return made_up_.emplace_back(name);
  }

  const std::string& Spelling(TermId entity) const { return hybrid_.names_.at(entity); }

  std::string Role(TermId property) {
    const std::string& name = Spelling(property);
    if (predicates_.emplace(property, name).second) Rule("{", name, "(X,Y)}");
    return name;
  }

  // The predicate of a class expression, or of the class of one individual.
  std::string Name(TermId term) {
    if (const auto known = predicates_.find(term); known != predicates_.end()) return known->second;
    const bool named = terms_.kind(term) == kClass && term > kNothing;
    const std::string name = predicates_[term] = named ? Spelling(term) : MakeUp();
    if (named) Rule("{", name, "(X)}");
    if (!named && term != kNothing) Define(name, term);
    return name;
  }

  std::string In(TermId term, const char* variable = "X") {
    return absl::StrCat(Name(term), "(", variable, ")");
  }

  void Define(const std::string& name, TermId term) {
    const std::span<const TermId> operands = terms_.operands(term);
    const Kind kind = terms_.kind(term);
    const std::string head = name + "(X) :- ";
    std::vector<std::string> body;
    if (term == kThing) return Rule(name, "(X)");
    if (kind == kNamedIndividual) return Rule(name, "(", Spelling(term), ")");
    if (kind == kObjectUnionOf || kind == kObjectOneOf) {
      for (const TermId operand : operands) Rule(head, In(operand));
      return;
    }
    if (kind == kObjectIntersectionOf) {
      for (const TermId operand : operands) body.push_back(In(operand));
    } else if (kind == kObjectComplementOf) {
      body = {"not " + In(operands[0])};
    } else if (kind == kObjectAllValuesFrom) {
      body = {"not " + Some(operands[0], "not " + Name(operands[1])) + "(X)"};
    } else if (!IsCardinality(kind)) {
      body = {Some(operands[0], Name(operands[1])) + "(X)"};
    } else {
      const uint32_t bound = terms_.number(operands[0]);
      if (kind != kObjectMaxCardinality)
        body.push_back(AtLeast(bound, operands[1], operands[2]) + "(X)");
      if (kind != kObjectMinCardinality) {
        body.push_back("not " + AtLeast(bound + 1, operands[1], operands[2]) + "(X)");
      }
    }
    Rule(head, absl::StrJoin(body, ", "));
  }

  // The edges of a transitive property are not closed, so the restriction follows their paths.
  std::string Some(TermId property, const std::string& filler) {
    const auto [entry, fresh] = existentials_.try_emplace({property, filler});
    if (!fresh) return entry->second;
    const std::string name = entry->second = MakeUp();
    Rule(name, "(X) :- ", Role(property), "(X,Y), ", filler, "(Y)");
    RoleHierarchy& roles = hybrid_.roles_;
    for (const TermId sub : hybrid_.signature_.object_properties) {
      const RoleId role = roles.Of(sub);
      if (std::ranges::count(roles.TransitiveSupers(role), role) == 0 ||
          !roles.Implies(role, roles.Of(property))) {
        continue;
      }
      Rule(name, "(X) :- ", Role(sub), "(X,Y), ", Some(sub, filler), "(Y)");
    }
    return name;
  }

  std::string AtLeast(uint32_t count, TermId property, TermId filler) {
    if (count < 2) return count == 0 ? Name(kThing) : Some(property, Name(filler));
    std::vector<std::string> body;
    for (uint32_t i = 1; i <= count; ++i) {
      body.push_back(absl::StrCat(Role(property), "(X,Y", i, ")"));
      if (filler != kThing) body.push_back(absl::StrCat(Name(filler), "(Y", i, ")"));
      for (uint32_t j = 1; j < i; ++j) body.push_back(absl::StrCat("Y", j, " != Y", i));
    }
    std::string name = MakeUp();
    Rule(name, "(X) :- ", absl::StrJoin(body, ", "));
    return name;
  }

  // One constraint or fact makes the rules that it needs first, from left to right.
  void Forbid(std::initializer_list<std::string> body) { Rule(":- ", absl::StrJoin(body, ", ")); }

  std::string Edge(TermId property) { return Role(property) + "(X,Y)"; }
  bool IsIndividual(TermId term) const { return terms_.kind(term) == kNamedIndividual; }

  void Include(TermId sub, TermId super) override {
    if (!IsIndividual(sub)) return Forbid({In(sub), "not " + In(super)});
    const std::string fact = In(super, Spelling(sub).c_str());
    // A rule cannot derive what is defined, so that is demanded instead.
    hybrid_.names_.contains(super) && !IsIndividual(super) ? Rule(fact) : Forbid({"not " + fact});
  }

  void Separate(Members members) override {
    const bool different = std::set(members.begin(), members.end()).size() == members.size();
    if (IsIndividual(members[0]) && different) return;  // as constants are anyway
    for (size_t i = 0; i < members.size(); ++i) {
      for (size_t j = 0; j < i; ++j) Forbid({In(members[j]), In(members[i])});
    }
  }

  void Cover(TermId whole, Members parts) override {
    std::string none = In(whole);
    for (const TermId part : parts) none += ", not " + In(part);
    Forbid({none});
  }

  void Domain(TermId property, TermId domain) override {
    Forbid({Edge(property), "not " + In(domain)});
  }

  void Range(TermId property, TermId range) override {
    Forbid({Edge(property), "not " + In(range, "Y")});
  }

  void Relate(TermId property, TermId subject, TermId object, bool holds) override {
    if (holds) return Rule(Role(property), "(", Spelling(subject), ",", Spelling(object), ")");
    Forbid({Some(property, Name(object)) + '(' + Spelling(subject) + ')'});
  }

  void IncludeProperty(TermId sub, TermId super) override {
    Forbid({Edge(sub), "not " + Edge(super)});
  }

  void Functional(TermId property, bool /*inverse*/) override {
    Forbid({Edge(property), Role(property) + "(X,Z)", "Y != Z"});
  }

  Hybrid& hybrid_;
  Reader& reader_;
  Location place_;
  std::map<TermId, std::string> predicates_;
  std::map<std::pair<TermId, std::string>, std::string> existentials_;
  std::vector<std::string> made_up_;
  size_t counter_ = 0;
};

void Hybrid::Translate(Reader& reader) { Writer(*this, reader).Write(); }

}  // namespace elsat::folp
