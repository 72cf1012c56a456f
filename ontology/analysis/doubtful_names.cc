#include "elsat/ontology/analysis/doubtful_names.h"

#include <absl/container/flat_hash_map.h>
#include <absl/container/flat_hash_set.h>
#include <absl/strings/str_join.h>

#include <algorithm>

#include "elsat/ontology/analysis/signature.h"

namespace elsat {
namespace {

using enum Kind;

constexpr std::string_view kDeprecated = "http://www.w3.org/2002/07/owl#deprecated";
constexpr std::string_view kReplacedBy = "http://purl.obolibrary.org/obo/IAO_0100001";
constexpr std::string_view kConsider = "http://www.geneontology.org/formats/oboInOwl#consider";
constexpr std::string_view kObsoleteClass =
    "http://www.geneontology.org/formats/oboInOwl#ObsoleteClass";

class NameCheck {
 public:
  NameCheck(const Ontology& ontology, const Names& names)
      : ontology_(ontology),
        terms_(ontology.terms()),
        names_(names),
        seen_(terms_.size()),
        declared_(terms_.size()),
        described_(terms_.size()) {
    for (size_t at = 0; at < ontology.axiom_count(); ++at) Note(ontology.term(AxiomId(at)));
    const std::vector<TermId> classes = Signature(ontology).classes;
    const auto share = [&](auto is) {
      return std::count_if(classes.begin() + 2, classes.end(), is) /
             std::max(classes.size() - 2.0, 1.0);
    };
    labels_usual_ = share([&](TermId one) { return !!ontology.LabelLiteral(one); }) >= 0.9;
    definitions_usual_ = share([&](TermId one) {
                           return declared_[one.index()] || ontology.LabelLiteral(one);
                         }) >= 0.5;
  }

  void Inspect(AxiomId axiom, std::vector<Warning>& warnings) {
    const TermId whole = ontology_.term(axiom);
    // This is how older tools say that a class is obsolete.
    const TermId last = terms_.operands(whole).back();
    if (terms_.kind(last) == kClass && terms_.text(last) == kObsoleteClass) return;
    for (std::vector<TermId> pending = {whole}; !pending.empty();) {
      const TermId term = pending.back();
      pending.pop_back();
      if (seen_[term.index()]) continue;
      seen_[term.index()] = true;
      pending.insert(pending.end(), terms_.operands(term).rbegin(), terms_.operands(term).rend());
      const Kind kind = terms_.kind(term);
      if ((kind != kClass && kind != kObjectProperty) || term <= kBottomDataProperty) continue;
      if (std::string doubt = DoubtOf(term); !doubt.empty()) {
        warnings.push_back({ontology_.Locate(ontology_.place(axiom)), std::move(doubt)});
      }
    }
  }

 private:
  void Note(TermId axiom) {
    const Kind kind = terms_.kind(axiom);
    const TermId first = terms_.operand(axiom, 0);
    if (kind == kDeclaration) declared_[first.index()] = true;
    if (kind == kSubClassOf || kind == kEquivalentClasses) described_[first.index()] = true;
    if (kind != kAnnotationAssertion || first == kRdfsLabel) return;
    const TermId subject = terms_.operand(axiom, 1);
    const TermId value = terms_.operand(axiom, 2);
    if (terms_.kind(subject) != kIri || terms_.kind(value) == kAnonymousIndividual) return;
    const std::string_view text =
        terms_.text(IsLeaf(terms_.kind(value)) ? value : terms_.operand(value, 0));
    const std::string_view property = terms_.text(first);
    if (property == kDeprecated && (text == "true" || text == "1"))
      obsolete_.insert(terms_.text(subject));
    if (property == kReplacedBy) replacements_[terms_.text(subject)].push_back(text);
    if (property == kConsider) candidates_[terms_.text(subject)].push_back(text);
  }

  std::string Spell(TermId entity) const {
    const std::string id = names_.ShortId(entity);
    const std::string_view label = ontology_.Label(entity);
    return label.empty() ? id : std::string(label) + " (" + id + ')';
  }

  std::string SpellAll(const std::vector<std::string_view>& ids) const {
    return absl::StrJoin(ids, " or ", [&](std::string* out, std::string_view id) {
      const TermId known = names_.FindById(id, std::array{kClass, kObjectProperty, kIri});
      *out += known ? Spell(known) : std::string(id);
    });
  }

  std::string DoubtOf(TermId entity) {
    const std::string_view iri = terms_.text(entity);
    if (obsolete_.contains(iri)) {
      const std::string advice =
          replacements_.contains(iri) ? "; it is replaced by " + SpellAll(replacements_[iri])
          : candidates_.contains(iri) ? "; consider " + SpellAll(candidates_[iri])
                                      : ", and has no replacement";
      return Spell(entity) + " is obsolete" + advice;
    }
    const bool bare = labels_usual_ && terms_.kind(entity) == kClass && !described_[entity.index()];
    const bool defined = ontology_.LabelLiteral(entity) || (declared_[entity.index()] && !bare);
    const bool expected = definitions_usual_ && terms_.kind(entity) == kClass;
    return defined || !expected
               ? ""
               : "no file defines " + Spell(entity) + "; is it a slip, or is an import missing?";
  }

  const Ontology& ontology_;
  const Terms& terms_;
  const Names& names_;
  std::vector<bool> seen_;
  std::vector<bool> declared_;
  std::vector<bool> described_;
  bool labels_usual_ = false;
  bool definitions_usual_ = false;
  absl::flat_hash_set<std::string_view> obsolete_;
  absl::flat_hash_map<std::string_view, std::vector<std::string_view>> replacements_;
  absl::flat_hash_map<std::string_view, std::vector<std::string_view>> candidates_;
};

}  // namespace

std::vector<std::string> ObsolescenceProperties() {
  return {std::string(kDeprecated), std::string(kReplacedBy), std::string(kConsider)};
}

std::vector<Warning> DoubtfulNames(const Ontology& ontology, const Names& names,
                                   std::span<const AxiomId> axioms) {
  NameCheck check(ontology, names);
  std::vector<Warning> warnings;
  for (const AxiomId axiom : axioms) check.Inspect(axiom, warnings);
  return warnings;
}

}  // namespace elsat
