#include "elsat/ontology/output/outline.h"

#include <algorithm>
#include <array>
#include <functional>
#include <utility>

#include "elsat/ontology/rdf/vocabulary.h"

namespace elsat {
namespace {

using enum Kind;

Section SectionOf(Kind subject) {
  switch (subject) {
    case kAnnotationProperty:
      return Section::kAnnotationProperties;
    case kDatatype:
      return Section::kDatatypes;
    case kObjectProperty:
      return Section::kObjectProperties;
    case kDataProperty:
      return Section::kDataProperties;
    case kClass:
      return Section::kClasses;
    case kNamedIndividual:
    case kAnonymousIndividual:
      return Section::kIndividuals;
    case kIri:
      return Section::kAnnotations;
    default:
      return subject == kDlSafeRule ? Section::kRules : Section::kGeneralAxioms;
  }
}

}  // namespace

std::string_view TitleOf(Section section) {
  static constexpr std::array<std::string_view, kSectionCount> kTitles = {
      "Annotation properties", "Datatypes",      "Object Properties",
      "Data properties",       "Classes",        "Individuals",
      "Annotations",           "General axioms", "Rules"};
  return kTitles[static_cast<size_t>(section)];
}

Outline::Outline(const Ontology& ontology, OntologyContents contents, const WriteOptions& options)
    : ontology_(ontology),
      header_(std::move(contents.header)),
      prefixes_(std::span(&header_, 1)),
      workers_(contents.axioms.size() < 1000 ? 1 : options.threads),
      cancellation_(options.cancellation),
      order_(ontology.terms()) {
  const std::vector<bool> used = MarkParts(contents.axioms);
  order_.SortSets(held_);
  std::ranges::sort(header_.annotations, std::cref(order_));
  header_.annotations.erase(std::ranges::unique(header_.annotations).begin(),
                            header_.annotations.end());
  std::ranges::sort(header_.imports, {}, &Document::Import::iri);
  header_.imports.erase(std::ranges::unique(header_.imports, {}, &Document::Import::iri).begin(),
                        header_.imports.end());
  Group(contents.axioms, used);
  workers_.ForEachRange(entries_.size(), 1024, [&](size_t begin, size_t end, int /*worker*/) {
    cancellation_.ThrowIfCancelled();
    for (size_t at = begin; at < end; ++at) Sort(entries_[at]);
  });
  std::ranges::sort(entries_, [&](const Entry& a, const Entry& b) {
    return a.section != b.section ? a.section < b.section : order_(a.subject, b.subject);
  });
}

std::span<const Entry> Outline::entries(Section section) const {
  return std::ranges::equal_range(entries_, section, {}, &Entry::section);
}

// Gives the terms that are part of something other than a declaration.
std::vector<bool> Outline::MarkParts(std::span<const AnnotatedAxiom> axioms) {
  held_.resize(terms().size());
  std::vector<bool> used(terms().size());
  for (const TermId annotation : header_.annotations) held_[annotation.index()] = true;
  for (const auto [axiom, annotations] : axioms) {
    held_[axiom.index()] = true;
    if (annotations) held_[annotations.index()] = true;
  }
  for (size_t index = terms().size(); index-- > 0;) {
    if (!held_[index]) continue;
    for (const TermId operand : terms().operands(TermId(index))) {
      held_[operand.index()] = true;
      if (terms().kind(TermId(index)) != kDeclaration) used[operand.index()] = true;
    }
  }
  return used;
}

TermId Outline::SubjectOf(TermId axiom) const {
  const Kind kind = terms().kind(axiom);
  const std::span<const TermId> operands = order_.operands(axiom);
  TermId subject = operands[0];
  if (kind >= kClassAssertion && kind <= kAnnotationAssertion && kind != kDeclaration)
    subject = operands[1];
  if (terms().kind(subject) == kObjectPropertyChain) subject = operands[1];
  if (kind == kInverseObjectProperties && !IsLeaf(terms().kind(subject))) subject = operands[1];
  const bool is_group =
      InfoOf(kind).repetition == Repetition::kBag && kind != kDisjointUnion && operands.size() > 2;
  return is_group || terms().kind(subject) > kAnonymousIndividual ? axiom : subject;
}

// The entity under which the annotations of an IRI stand, or else the IRI.
TermId Outline::OwnerOf(TermId iri) const {
  for (const Kind kind :
       {kClass, kAnnotationProperty, kObjectProperty, kDataProperty, kDatatype, kNamedIndividual}) {
    if (const TermId entity = terms().FindPun(kind, iri); entity && Holds(entity)) return entity;
  }
  return iri;
}

void Outline::Group(const std::vector<AnnotatedAxiom>& axioms, const std::vector<bool>& used) {
  constexpr uint32_t kNoEntry = UINT32_MAX;
  std::vector<uint32_t> entry_of(terms().size(), kNoEntry);
  std::vector<size_t> counts;
  const auto entry_for = [&](TermId term) {
    if (entry_of[term.index()] != kNoEntry) return entry_of[term.index()];
    const TermId subject = terms().kind(term) == kIri ? OwnerOf(term) : term;
    if (entry_of[subject.index()] == kNoEntry) {
      entry_of[subject.index()] = entries_.size();
      entries_.push_back({subject, SectionOf(terms().kind(subject)), used[subject.index()]});
      counts.push_back(0);
    }
    return entry_of[term.index()] = entry_of[subject.index()];
  };
  for (size_t index = 0; index < terms().size(); ++index) {
    if (held_[index] && IsEntity(terms().kind(TermId(index)))) entry_for(TermId(index));
  }
  std::vector<uint32_t> homes;
  homes.reserve(axioms.size());
  for (const AnnotatedAxiom& one : axioms) {
    homes.push_back(entry_for(SubjectOf(one.axiom)));
    ++counts[homes.back()];
  }
  axioms_.resize(axioms.size());
  for (size_t at = 0, first = 0; at < entries_.size(); ++at) {
    entries_[at].axioms = std::span(axioms_).subspan(first, counts[at]);
    first += std::exchange(counts[at], first);
  }
  for (size_t at = 0; at < axioms.size(); ++at) axioms_[counts[homes[at]]++] = axioms[at];
}

void Outline::Sort(Entry& entry) {
  const std::span<AnnotatedAxiom> axioms =
      std::span(axioms_).subspan(entry.axioms.data() - axioms_.data(), entry.axioms.size());
  for (AnnotatedAxiom& one : axioms) {
    if (one.annotations && terms().operands(one.annotations).empty()) one.annotations = {};
  }
  std::ranges::sort(axioms, [&](AnnotatedAxiom a, AnnotatedAxiom b) { return ComesBefore(a, b); });
  entry.axioms = {axioms.begin(), std::ranges::unique(axioms).begin()};
  if (!IsEntity(terms().kind(entry.subject))) return;
  const std::string_view iri = terms().text(entry.subject);
  const bool is_declared = !axioms.empty() && terms().kind(axioms[0].axiom) == kDeclaration;
  entry.needs_declaration = !is_declared && !IsReserved(iri) && !IsBuiltInDatatype(iri);
}

}  // namespace elsat
