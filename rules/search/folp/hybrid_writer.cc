// Translates the axioms of a hybrid knowledge base into rules.

#include <absl/strings/str_cat.h>
#include <absl/strings/str_join.h>

#include <algorithm>
#include <set>
#include <utility>

#include "elsat/ontology/parts.h"
#include "elsat/rules/search/folp/hybrid.h"

namespace elsat::folp {
namespace {

using enum Kind;

}  // namespace

// Writes the rules as text and has them read, so that what is printed is what is decided.
class Hybrid::Writer {
 public:
  Writer(Hybrid& hybrid, Reader& reader)
      : hybrid_(hybrid), terms_(hybrid.terms_), reader_(reader) {}

  void Write() {
    for (size_t at = 0; at < hybrid_.ontology_.axiom_count(); ++at) {
      const TermId axiom = hybrid_.ontology_.term(AxiomId(at));
      const Kind kind = terms_.kind(axiom);
      place_ = hybrid_.ontology_.Locate(hybrid_.ontology_.place(AxiomId(at)));
      if (IsLogicalAxiom(kind)) WriteAxiom(kind, terms_.operands(axiom));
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
    shif::Roles& roles = hybrid_.roles_;
    for (const TermId sub : hybrid_.signature_.object_properties) {
      const shif::Role role = roles.Of(sub);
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

  void Separate(std::span<const TermId> members) {
    for (size_t i = 0; i < members.size(); ++i) {
      for (size_t j = 0; j < i; ++j) Forbid({In(members[j]), In(members[i])});
    }
  }

  void WriteAxiom(Kind kind, std::span<const TermId> operands) {
    const size_t count = operands.size();
    const auto edge = [&](size_t at) { return Role(operands[at % count]) + "(X,Y)"; };
    const auto of = [&](size_t at) { return Spelling(operands[at]); };
    switch (kind) {
      case kSubClassOf:
      case kEquivalentClasses:
      case kSameIndividual:
        for (size_t at = 0; at < (kind == kSubClassOf ? 1 : count); ++at) {
          Forbid({In(operands[at]), "not " + In(operands[(at + 1) % count])});
        }
        return;
      case kDisjointUnion: {
        std::string none = In(operands[0]);
        for (const TermId part : operands.subspan(1)) {
          Forbid({In(part), "not " + In(operands[0])});
          none += ", not " + In(part);
        }
        Forbid({none});
        return Separate(operands.subspan(1));
      }
      case kDisjointClasses:
        return Separate(operands);
      case kDifferentIndividuals:
        if (std::set(operands.begin(), operands.end()).size() < count) Separate(operands);
        return;
      case kSubObjectPropertyOf:
      case kEquivalentObjectProperties:
        if (terms_.kind(operands[0]) == kObjectPropertyChain) return;
        for (size_t at = 0; at < (kind == kSubObjectPropertyOf ? 1 : count); ++at) {
          Forbid({edge(at), "not " + edge(at + 1)});
        }
        return;
      case kObjectPropertyDomain:
      case kObjectPropertyRange:
        return Forbid(
            {edge(0), "not " + In(operands[1], kind == kObjectPropertyRange ? "Y" : "X")});
      case kFunctionalObjectProperty:
        return Forbid({edge(0), Role(operands[0]) + "(X,Z)", "Y != Z"});
      case kClassAssertion:
        if (!hybrid_.names_.contains(operands[0]))
          return Forbid({"not " + In(operands[0], of(1).c_str())});
        return Rule(In(operands[0], of(1).c_str()));
      case kObjectPropertyAssertion:
        return Rule(Role(operands[0]), "(", of(1), ",", of(2), ")");
      case kNegativeObjectPropertyAssertion:
        return Forbid({Some(operands[0], Name(operands[2])) + '(' + of(1) + ')'});
      default:
        return;
    }
  }

  Hybrid& hybrid_;
  const Terms& terms_;
  Reader& reader_;
  Location place_;
  std::map<TermId, std::string> predicates_;
  std::map<std::pair<TermId, std::string>, std::string> existentials_;
  std::vector<std::string> made_up_;
  size_t counter_ = 0;
};

void Hybrid::Translate(Reader& reader) { Writer(*this, reader).Write(); }

}  // namespace elsat::folp
