#include "elsat/ontology/ontology.h"

#include <absl/strings/ascii.h>

#include <algorithm>
#include <utility>

namespace elsat {
namespace {

constexpr std::string_view kEditsPath = "<edit>";

}  // namespace

void Ontology::Reserve(size_t bytes) {
  const size_t terms = bytes / 32;
  if (terms < std::max(terms_.size(), kWorthReserving)) return;
  terms_.Reserve(terms);
  axiom_of_term_.reserve(terms_.size() + terms);
  axioms_.reserve(axioms_.size() + terms / 2);
}

FileId Ontology::AddDocument(std::string path) {
  documents_.push_back({.path = std::move(path)});
  return FileId(documents_.size() - 1);
}

FileId Ontology::EditsDocument() {
  const auto known = std::ranges::find(documents_, kEditsPath, &Document::path);
  return known != documents_.end() ? FileId(known - documents_.begin())
                                   : AddDocument(std::string(kEditsPath));
}

bool Ontology::IsOwn(FileId file) const {
  return file == FileId(0) || documents_[file.index()].path == kEditsPath;
}

AxiomId Ontology::AddAxiom(TermId axiom, Place place, TermId annotations) {
  AxiomId id = IdOf(axiom);
  if (!id) {
    if (axiom_of_term_.size() <= axiom.index()) axiom_of_term_.resize(terms_.size() + 1024);
    id = axiom_of_term_[axiom.index()] = AxiomId(axioms_.size());
    axioms_.push_back({axiom, {place, annotations}});
  } else if (term(id) == axiom) {
    restatements_[id].push_back({place, annotations});
    return id;
  } else {
    axioms_[id.index()] = {axiom, {place, annotations}};
  }
  if (IsLabel(axiom)) NoteLabel(terms_.operand(axiom, 1), terms_.operand(axiom, 2));
  return id;
}

void Ontology::RemoveAxiom(AxiomId axiom) {
  const TermId removed = term(axiom);
  if (FindAxiom(removed) != axiom) return;
  // Nothing states this term, since a declaration has one operand.
  axioms_[axiom.index()].term = terms_.Make(Kind::kDeclaration, {kThing, kThing});
  restatements_.erase(axiom);
  if (IsLabel(removed)) ReplaceLabel(terms_.operand(removed, 1), terms_.operand(removed, 2));
}

std::vector<Statement> Ontology::StatementsOf(AxiomId axiom) const {
  if (IdOf(term(axiom)) != axiom) return {};
  std::vector<Statement> statements = {axioms_[axiom.index()].first};
  if (const auto more = restatements_.find(axiom); more != restatements_.end()) {
    statements.insert(statements.end(), more->second.begin(), more->second.end());
  }
  return statements;
}

std::vector<TermId> Ontology::AnnotationsOf(AxiomId axiom) const {
  std::vector<TermId> all;
  for (const Statement& statement : StatementsOf(axiom)) all.push_back(statement.annotations);
  std::ranges::sort(all);
  all.erase(std::unique(all.begin(), all.end()), all.end());
  return all;
}

void Ontology::RewriteAxioms(const std::function<TermId(TermId axiom)>& rewrite) {
  for (size_t index = 0; index < axioms_.size(); ++index) {
    if (IdOf(axioms_[index].term) != AxiomId(index)) axioms_[index].term = TermId();
  }
  const std::vector<Axiom> axioms = std::exchange(axioms_, {});
  auto restatements = std::exchange(restatements_, {});
  axiom_of_term_.clear();
  for (size_t index = 0; index < axioms.size(); ++index) {
    if (!axioms[index].term) continue;
    const TermId term = rewrite(axioms[index].term);
    AddAxiom(term, axioms[index].first.place, axioms[index].first.annotations);
    if (const auto more = restatements.extract(AxiomId(index))) {
      for (const auto& [place, annotations] : more.mapped()) AddAxiom(term, place, annotations);
    }
  }
}

std::string_view Ontology::Label(TermId entity) const {
  const TermId literal = LabelLiteral(entity);
  return literal ? terms_.text(terms_.operand(literal, 0)) : std::string_view();
}

TermId Ontology::LabelLiteral(TermId entity) const {
  if (labels_.empty() || !IsLeaf(terms_.kind(entity))) return {};
  const auto label = labels_.find(terms_.FindPun(Kind::kIri, entity));
  return label != labels_.end() ? label->second : TermId();
}

bool Ontology::PreferLanguage(std::string_view language) {
  std::string wanted = absl::AsciiStrToLower(std::string(language));
  std::ranges::replace(wanted, '_', '-');
  const std::string_view primary = std::string_view(wanted).substr(0, wanted.find('-'));
  const auto fitness = [&](TermId literal) {
    if (terms_.kind(terms_.operand(literal, 1)) != Kind::kText) return 0;
    const std::string_view tag = terms_.text(terms_.operand(literal, 1));
    if (tag.substr(0, tag.find_first_of("-_")) != primary) return 0;
    return tag == wanted ? 3 : tag == primary ? 2 : 1;
  };
  bool found = false;
  for (const Axiom& axiom : axioms_) {
    if (terms_.kind(axiom.term) != Kind::kAnnotationAssertion) continue;
    const std::span<const TermId> parts = terms_.operands(axiom.term);
    if (parts[0] != kRdfsLabel || terms_.kind(parts[2]) != Kind::kLiteral) continue;
    const auto label = labels_.find(parts[1]);
    if (label == labels_.end()) continue;
    // A label without a tag passes for English.
    const bool has_tag = terms_.kind(terms_.operand(parts[2], 1)) == Kind::kText;
    found |= has_tag ? fitness(parts[2]) > 0 : primary == "en";
    if (fitness(parts[2]) > fitness(label->second)) label->second = parts[2];
  }
  return found;
}

void Ontology::Omit(std::string_view what, Place place, bool logical) {
  const auto known = std::ranges::find(omissions_, what, &Omission::what);
  if (known == omissions_.end()) {
    omissions_.push_back({std::string(what), place, 1, logical});
  } else {
    ++known->count;
  }
}

bool Ontology::IsLabel(TermId axiom) const {
  return terms_.kind(axiom) == Kind::kAnnotationAssertion && terms_.operand(axiom, 0) == kRdfsLabel;
}

// Another label in the same language comes first, since that may have been chosen.
void Ontology::ReplaceLabel(TermId subject, TermId removed) {
  const auto shown = labels_.find(subject);
  if (shown == labels_.end() || shown->second != removed) return;
  labels_.erase(shown);
  for (const Axiom& axiom : axioms_) {
    if (!IsLabel(axiom.term) || terms_.operand(axiom.term, 1) != subject) continue;
    const TermId label = terms_.operand(axiom.term, 2);
    NoteLabel(subject, label);
    if (terms_.kind(label) == Kind::kLiteral &&
        terms_.operand(label, 1) == terms_.operand(removed, 1)) {
      labels_[subject] = label;
      return;
    }
  }
}

void Ontology::NoteLabel(TermId subject, TermId value) {
  if (terms_.kind(subject) != Kind::kIri || terms_.kind(value) != Kind::kLiteral) return;
  const auto preferred = [&](TermId literal) {
    const TermId tag = terms_.operand(literal, 1);
    return terms_.kind(tag) != Kind::kText || terms_.text(tag) == "en" ||
           terms_.text(tag).starts_with("en-");
  };
  const auto [label, fresh] = labels_.try_emplace(subject, value);
  if (!fresh && !preferred(label->second) && preferred(value)) label->second = value;
}

}  // namespace elsat
