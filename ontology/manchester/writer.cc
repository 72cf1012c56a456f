// Writes Manchester syntax as the OWL API reads it. That has no frame about an inverse property, so
// an axiom about one is turned round, into an equivalent one about the property itself.
#include <algorithm>
#include <string>
#include <utility>

#include "elsat/ontology/io/encoding.h"
#include "elsat/ontology/manchester/renderer.h"
#include "elsat/ontology/manchester/sections.h"
#include "elsat/ontology/output/writers.h"

namespace elsat {
namespace {

using enum Kind;

Kind KindForInverse(Kind kind) {
  for (const auto& [one, other] :
       {std::pair(kObjectPropertyDomain, kObjectPropertyRange),
        std::pair(kFunctionalObjectProperty, kInverseFunctionalObjectProperty)}) {
    if (kind == one || kind == other) return kind == one ? other : one;
  }
  return kind;
}

class ManchesterWriter {
 public:
  ManchesterWriter(const Outline& outline, Page& page)
      : outline_(outline), terms_(outline.terms()), page_(page), text_(page.text) {}

  void Header() {
    const Document& header = outline_.header();
    for (const auto& [name, iri] : outline_.prefixes().SortedByName()) {
      text_ += "Prefix: " + name + ": <" + EscapedIri(iri) + ">\n";
    }
    text_ += "\nOntology:";
    if (!header.ontology_iri.empty()) {
      text_ += " <" + EscapedIri(header.ontology_iri) + '>';
      if (!header.version_iri.empty()) text_ += "\n    <" + EscapedIri(header.version_iri) + '>';
    }
    text_ += '\n';
    for (const Document::Import& import : header.imports)
      text_ += "Import: <" + EscapedIri(import.iri) + ">\n";
    for (const TermId annotation : header.annotations)
      text_ += "Annotations: " + Annotation(annotation) + '\n';
  }

  void Write(const Entry& entry) {
    frame_ = {};
    const Kind kind = terms_.kind(entry.subject);
    // The grammar depends on the kinds of names, so even built-in ones get a frame.
    const bool is_known = entry.subject == kThing || entry.subject == kNothing;
    if (IsEntity(kind) && !(is_known && entry.axioms.empty())) OpenFrame(entry.subject);
    for (const bool annotates : {true, false}) {
      for (const auto [axiom, annotations] : entry.axioms) {
        if ((terms_.kind(axiom) == kAnnotationAssertion) != annotates) continue;
        page_.axiom = axiom;
        notes_ = annotations;
        const size_t start = text_.size();
        is_spelled_ = true;
        Axiom(annotates ? entry.subject : TermId(), axiom);
        if (is_spelled_) continue;
        text_.erase(start);
        frame_ = {};
        page_.Lose("axioms with a facet that Manchester syntax does not have");
      }
    }
  }

 private:
  using TermSpan = std::span<const TermId>;

  void Axiom(TermId annotated, TermId axiom) {
    const Kind kind = terms_.kind(axiom);
    const TermSpan operands = outline_.order().operands(axiom);
    if (notes_ && (kind == kDeclaration || kind == kDlSafeRule))
      page_.Lose("annotations of declarations and rules");
    if (kind == kDeclaration) return;
    if (kind == kDlSafeRule) return Rule(operands[0], operands[1]);
    if (annotated)
      return Item(annotated, "Annotations:", Spell(operands[0]) + ' ' + Spell(operands[2]));
    if (kind == kClassAssertion) return Item(operands[1], "Types:", Spell(operands[0]));
    if (kind > kClassAssertion && kind < kDeclaration) {
      const bool denies =
          kind == kNegativeObjectPropertyAssertion || kind == kNegativeDataPropertyAssertion;
      return Item(operands[1],
                  "Facts:", (denies ? "not " : "") + Spell(operands[0]) + ' ' + Spell(operands[2]));
    }
    if (kind == kHasKey) return Key(operands);
    if (kind == kDisjointUnion)
      return Item(operands[0], "DisjointUnionOf:", Joined(operands.subspan(1)), true);
    if (kind == kSubClassOf && !IsLeaf(terms_.kind(operands[0])) &&
        IsLeaf(terms_.kind(operands[1]))) {
      return Item(operands[1], "SuperClassOf:", Spell(operands[0]));
    }
    if (terms_.kind(operands[0]) == kObjectPropertyChain) return Chain(operands[0], operands[1]);
    if (InfoOf(kind).repetition != Repetition::kFixed &&
        (operands.size() > 2 || terms_.kind(operands[0]) > kAnonymousIndividual)) {
      return Group(kind, operands);
    }
    const bool is_swapped = kind == kInverseObjectProperties && !IsLeaf(terms_.kind(operands[0])) &&
                            IsLeaf(terms_.kind(operands[1]));
    About(kind, operands[is_swapped ? 1 : 0],
          operands.size() == 1 ? TermId() : operands[is_swapped ? 0 : 1]);
  }

  // An axiom of one or two operands.
  void About(Kind kind, TermId subject, TermId other) {
    const auto [property, is_inverse] = Unwrapped(subject);
    if (is_inverse) kind = KindForInverse(kind);
    if (!other) {
      const std::string_view name = InfoOf(kind).name;
      return Item(property, "Characteristics:",
                  std::string(name.substr(0, name.find(InfoOf(terms_.kind(property)).name))));
    }
    const ManchesterSection& section =
        *std::ranges::find(kManchesterSections, kind, &ManchesterSection::axiom);
    const bool is_turned = is_inverse && Fits(terms_.kind(other), Sort::kObjectProperty);
    Item(property, section.keyword, is_turned ? Inverse(other) : Spell(other));
  }

  void Chain(TermId chain, TermId super) {
    const auto [property, is_inverse] = Unwrapped(super);
    const TermSpan links = terms_.operands(chain);
    std::string text;
    for (size_t at = 0; at < links.size(); ++at) {
      text += (at == 0 ? "" : " o ") +
              (is_inverse ? Inverse(links[links.size() - 1 - at]) : Spell(links[at]));
    }
    Item(property, "SubPropertyChain:", text, true);
  }

  void Key(TermSpan operands) {
    const std::string object = Joined(outline_.order().operands(operands[1]));
    const std::string data = Joined(outline_.order().operands(operands[2]));
    if (object.empty() && data.empty()) return page_.Lose("keys without a property");
    Item(operands[0], "HasKey:", object + (object.empty() || data.empty() ? "" : ", ") + data,
         true);
  }

  void Group(Kind kind, TermSpan operands) {
    const auto* const group = std::ranges::find_if(
        kManchesterGroups,
        [&](const ManchesterGroup& one) { return one.axiom == kind || one.data_axiom == kind; });
    text_.append("\n")
        .append(group->keyword)
        .append("\n    ")
        .append(Notes(notes_))
        .append(Joined(operands)) += '\n';
    frame_ = {};
  }

  void Rule(TermId body, TermId head) {
    text_ += "\nRule:\n    " + Atoms(body) + " -> " + Atoms(head) + '\n';
  }

  std::string Atoms(TermId list) {
    std::string text;
    for (const TermId atom : terms_.operands(list)) {
      const Kind kind = terms_.kind(atom);
      std::vector<TermId> arguments(terms_.operands(atom).begin(), terms_.operands(atom).end());
      if (!text.empty()) text += ", ";
      if (kind == kSameIndividualAtom || kind == kDifferentIndividualsAtom) {
        text += kind == kSameIndividualAtom ? "SameAs" : "DifferentFrom";
      } else {
        const auto [predicate, is_inverse] = Unwrapped(arguments[0]);
        arguments.erase(arguments.begin());
        if (is_inverse) std::swap(arguments[0], arguments[1]);
        const bool is_name = IsLeaf(terms_.kind(predicate));
        text += kind == kBuiltInAtom ? FullIri(predicate)
                : is_name            ? Spell(predicate)
                                     : '(' + Spell(predicate) + ')';
      }
      text += '(' + Joined(arguments) + ')';
    }
    return text;
  }

  // A section that is a list itself has only one item.
  void Item(TermId subject, std::string_view keyword, const std::string& item,
            bool is_list = false) {
    if (subject != frame_) OpenFrame(subject);
    if (keyword == section_ && !is_list) {
      text_.back() = ',';
      text_ += '\n';
    } else {
      text_.append("    ").append(keyword) += '\n';
    }
    section_ = keyword;
    text_.append("        ").append(Notes(notes_)).append(item) += '\n';
  }

  // Only a frame can annotate an IRI, so one that is no entity is made an individual.
  void OpenFrame(TermId subject) {
    const Kind kind = terms_.kind(subject);
    const bool is_individual =
        kind == kNamedIndividual || kind == kAnonymousIndividual || kind == kIri;
    text_.append("\n")
        .append(is_individual ? "Individual" : InfoOf(IsEntity(kind) ? kind : kClass).name)
        .append(": ")
        .append(Spell(subject)) += '\n';
    frame_ = subject;
    section_ = {};
  }

  std::string Notes(TermId annotations) {
    if (!annotations) return {};
    std::string text;
    for (const TermId annotation : outline_.order().operands(annotations)) {
      text += (text.empty() ? "Annotations: " : ", ") + Annotation(annotation);
    }
    return text + "\n        ";
  }

  std::string Annotation(TermId annotation) {
    const TermSpan parts = terms_.operands(annotation);
    return Notes(parts.size() > 2 ? parts[2] : TermId()) + Spell(parts[0]) + ' ' + Spell(parts[1]);
  }

  // The term inside any inverses, and whether their number is odd.
  std::pair<TermId, bool> Unwrapped(TermId term) const {
    bool is_inverse = false;
    for (; terms_.kind(term) == kObjectInverseOf; is_inverse = !is_inverse)
      term = terms_.operand(term, 0);
    return {term, is_inverse};
  }

  std::string Inverse(TermId term) {
    const auto [property, is_inverse] = Unwrapped(term);
    return (is_inverse ? "" : "inverse ") + Spell(property);
  }

  std::string Joined(TermSpan members) {
    std::string text;
    for (const TermId member : members) text += (text.empty() ? "" : ", ") + Spell(member);
    return text;
  }

  std::string Spell(TermId term) {
    const Kind kind = terms_.kind(term);
    if (kind == kSwrlVariable) return '?' + FullIri(terms_.operand(term, 0));
    std::string text = RenderManchester(outline_.order(), term, [&](TermId name) {
      if (terms_.kind(name) == kAnonymousIndividual) return "_:" + BlankLabel(terms_, name);
      is_spelled_ &= terms_.kind(name) != kIri || name == term;
      // The OWL API takes an IRI that is no entity only in full.
      if (terms_.kind(name) == kIri) return FullIri(name);
      return outline_.prefixes().Abbreviate(terms_.text(name)).value_or(FullIri(name));
    });
    if (const size_t count = ReplaceControls(text, 0)) page_.Lose(kLostControls, count);
    return text;
  }

  std::string FullIri(TermId leaf) const {
    std::string text = "<";
    AppendAbsoluteIri(text, terms_.text(leaf));
    return text += '>';
  }

  const Outline& outline_;
  const Terms& terms_;
  Page& page_;
  std::string& text_;
  TermId frame_;  // the open one, and its open section
  std::string_view section_;
  TermId notes_;  // of the current axiom
  bool is_spelled_ = true;
};

}  // namespace

void PrintManchester(const Outline& outline, Printer& printer) {
  Page head;
  ManchesterWriter(outline, head).Header();
  printer.Print(head);
  printer.Print(outline.entries(), [&](std::span<const Entry> entries, Page& page) {
    ManchesterWriter writer(outline, page);
    for (const Entry& entry : entries) writer.Write(entry);
  });
}

}  // namespace elsat
