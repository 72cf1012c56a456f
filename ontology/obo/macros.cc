#include "elsat/ontology/obo/macros.h"

#include <absl/container/flat_hash_map.h>
#include <absl/strings/str_split.h>

#include <algorithm>
#include <string>
#include <vector>

#include "elsat/ontology/manchester/expressions.h"
#include "elsat/ontology/obo/ids.h"

namespace elsat {
namespace {

using enum Kind;

// The names in a template: ?X and ?Y, an IRI, an id, an id with "_" for its colon, or a label.
class TemplateNames : public Lexicon {
 public:
  TemplateNames(Ontology& ontology, const OboIds& ids) : ontology_(ontology), ids_(ids) {}

  void Bind(TermId x, TermId y) {
    x_ = x;
    y_ = y;
  }

  bool Knows(std::string_view name, Kind kind) override {
    if (name.starts_with('?')) return kind == kClass;
    return static_cast<bool>(ontology_.terms().FindLeaf(kind, IriOfName(name)));
  }

  TermId Get(std::string_view name, Kind kind) override {
    Terms& terms = ontology_.terms();
    if (name == "Thing" || name == "Nothing") return name == "Thing" ? kThing : kNothing;
    if (!name.starts_with('?')) return terms.Leaf(kind, IriOfName(name));
    const TermId value = name == "?X" ? x_ : name == "?Y" ? y_ : TermId();
    if (!value) throw Error("the variable " + Excerpt(name) + " has no value here");
    return IsLeaf(terms.kind(value)) ? terms.Pun(kind, value) : value;
  }

 private:
  std::string IriOfName(std::string_view name) {
    if (name[0] == '<') return std::string(name.substr(1, name.size() - 2));
    if (name[0] == '\'') return IriOfLabel(name.substr(1, name.size() - 2));
    std::string id(name);
    const size_t split = id.rfind('_');
    const bool has_number = split != std::string::npos && ParseCardinality(name.substr(split + 1));
    if (has_number && id.find(':') == std::string::npos) id[split] = ':';
    return ids_.Iri(id);
  }

  std::string IriOfLabel(std::string_view label) {
    const auto [known, fresh] = labelled_.try_emplace(std::string(label));
    const Terms& terms = ontology_.terms();
    for (size_t index = 0; fresh && index < terms.size() && known->second.empty(); ++index) {
      const TermId term(index);
      if (IsEntity(terms.kind(term)) && ontology_.Label(term) == label)
        known->second = terms.text(term);
    }
    if (known->second.empty()) throw Error("nothing has the label " + Excerpt(label));
    return known->second;
  }

  Ontology& ontology_;
  const OboIds& ids_;
  TermId x_;
  TermId y_;
  absl::flat_hash_map<std::string, std::string> labelled_;
};

class MacroExpander {
 public:
  MacroExpander(Ontology& ontology, const LoadOptions& options)
      : ontology_(ontology), terms_(ontology.terms()), options_(options) {}

  void Run() {
    Collect();
    const size_t count = ontology_.axiom_count();
    for (size_t index = 0; index < count; ++index) {
      options_.cancellation.ThrowIfCancelled();
      const TermId axiom = ontology_.term(AxiomId(index));
      if (terms_.kind(axiom) != kAnnotationAssertion) continue;
      ExpandAssertion(axiom, ontology_.place(AxiomId(index)));
      if (!Is(terms_.operand(axiom, 0), kOboInOwl, "hasDbXref")) continue;
      for (const Statement& statement : ontology_.StatementsOf(AxiomId(index)))
        ExpandXref(axiom, statement.place);
    }
    if (expression_macros_.empty()) return;
    expanded_.resize(terms_.size());
    ontology_.RewriteAxioms(
        [&](TermId axiom) { return IsLogicalAxiom(terms_.kind(axiom)) ? Expanded(axiom) : axiom; });
  }

 private:
  struct Template {
    std::string_view text;
    Place place;
  };
  struct XrefMacro {
    std::string_view how;
    std::vector<std::string> words;  // the id space, and perhaps a relation and a filler
  };

  bool Is(TermId leaf, std::string_view name_space, std::string_view name) const {
    return terms_.text(leaf).starts_with(name_space) &&
           terms_.text(leaf).substr(name_space.size()) == name;
  }

  std::string_view TextOf(TermId value) const {
    return terms_.kind(value) == kLiteral ? terms_.text(terms_.operand(value, 0)) : "";
  }

  void Collect() {
    for (const Document& document : ontology_.documents()) CollectHeader(document);
    for (size_t index = 0; index < ontology_.axiom_count(); ++index) {
      const TermId axiom = ontology_.term(AxiomId(index));
      if (terms_.kind(axiom) != kAnnotationAssertion ||
          terms_.kind(terms_.operand(axiom, 1)) != kIri)
        continue;
      const TermId property = terms_.operand(axiom, 0);
      const TermId subject = terms_.operand(axiom, 1);
      const Template value = {TextOf(terms_.operand(axiom, 2)), ontology_.place(AxiomId(index))};
      if (Is(property, kObo, "IAO_0000424")) expression_macros_.emplace(subject, value);
      if (Is(property, kObo, "IAO_0000425")) assertion_macros_[subject].push_back(value);
      if (!Is(property, kOboInOwl, "shorthand")) continue;
      for (OboIds& ids : ids_)
        ids.Borrow(std::string(value.text), std::string(terms_.text(subject)), {});
    }
    for (const OboIds& ids : ids_) names_.emplace_back(ontology_, ids);
  }

  void CollectHeader(const Document& document) {
    OboIds& ids = ids_.emplace_back();
    std::string_view id = document.ontology_iri;
    if (id.starts_with(kObo) && id.ends_with(".owl"))
      id = id.substr(kObo.size(), id.size() - kObo.size() - 4);
    if (!id.empty()) ids.SetOntology(std::string(id));
    for (const auto& [name, iri] : document.prefixes) ids.SetIdSpace(name, iri);
    std::vector<XrefMacro>& macros = xref_macros_.emplace_back();
    const std::string start = std::string(kOboInOwl) + "treat-xrefs-as-";
    for (const TermId annotation : document.annotations) {
      const std::string_view iri = terms_.text(terms_.operand(annotation, 0));
      if (!iri.starts_with(start)) continue;
      const std::string value(TextOf(terms_.operand(annotation, 1)));
      const XrefMacro macro = {iri.substr(start.size()),
                               absl::StrSplit(value, absl::ByAnyChar(" \t"), absl::SkipEmpty())};
      const bool defines =
          macro.how == "genus-differentia" || macro.how == "reverse-genus-differentia";
      const bool is_plain =
          macro.how == "equivalent" || macro.how == "is_a" || macro.how == "has-subclass";
      if (macro.words.size() != (defines                       ? 3
                                 : is_plain                    ? 1
                                 : macro.how == "relationship" ? 2
                                                               : SIZE_MAX)) {
        throw Error({document.path}, "cannot expand " +
                                         Excerpt(std::string(LocalName(iri)) + ": " + value) +
                                         "; check its tag, and that it has an id space, and a "
                                         "relation and a filler where it needs them");
      }
      macros.push_back(macro);
    }
  }

  void ExpandXref(TermId assertion, Place place) {
    const TermId subject = terms_.operand(assertion, 1);
    const std::string xref(TextOf(terms_.operand(assertion, 2)));
    if (terms_.kind(subject) != kIri || !terms_.FindPun(kClass, subject)) return;
    const OboIds& ids = ids_[place.file.index()];
    const auto add = [&](Kind kind, TermId left, TermId right) {
      ontology_.AddAxiom(terms_.Make(kind, {left, right}), place);
    };
    for (const auto& [how, words] : xref_macros_[place.file.index()]) {
      if (!xref.starts_with(words[0] + ':')) continue;
      TermId own = terms_.Pun(kClass, subject);
      TermId other = terms_.Leaf(kClass, ids.Iri(xref));
      if (how == "has-subclass" || how.starts_with("reverse")) std::swap(own, other);
      if (words.size() > 1) {
        const TermId relation = terms_.Leaf(kObjectProperty, ids.Iri(words[1]));
        const TermId filler = words.size() == 2 ? other : terms_.Leaf(kClass, ids.Iri(words[2]));
        const TermId restriction = terms_.Make(kObjectSomeValuesFrom, {relation, filler});
        other = words.size() == 2 ? restriction
                                  : terms_.Make(kObjectIntersectionOf, {other, restriction});
      }
      add(how == "equivalent" || words.size() == 3 ? kEquivalentClasses : kSubClassOf, own, other);
    }
  }

  void ExpandAssertion(TermId assertion, Place place) {
    const auto macros = assertion_macros_.find(terms_.FindPun(kIri, terms_.operand(assertion, 0)));
    const TermId x = terms_.operand(assertion, 1);
    const TermId y = terms_.operand(assertion, 2);
    if (macros == assertion_macros_.end() || terms_.kind(x) != kIri || terms_.kind(y) != kIri)
      return;
    for (const Template& macro : macros->second) {
      Instantiate(macro, x, y, [&](Scanner& in, ExpressionParser& parser) {
        for (TermId subject; !in.AtEnd();) {
          if (parser.AcceptWord("Class:") || !subject) subject = parser.ClassExpression();
          const Kind kind = AxiomOfKeyword(in);
          do {
            ontology_.AddAxiom(terms_.Make(kind, {subject, parser.ClassExpression()}), place);
          } while (in.Accept(','));
        }
      });
    }
  }

  static Kind AxiomOfKeyword(Scanner& in) {
    for (const auto& [keyword, kind] :
         {std::pair("SubClassOf", kSubClassOf), std::pair("EquivalentTo", kEquivalentClasses),
          std::pair("DisjointWith", kDisjointClasses)}) {
      if (!in.AcceptSymbol(keyword)) continue;
      in.Accept(':');
      return kind;
    }
    in.FailExpecting("SubClassOf:, EquivalentTo: or DisjointWith:");
  }

  // What a template gives is not expanded again, so macros cannot loop.
  TermId Expanded(TermId term) {
    const Kind kind = terms_.kind(term);
    if (kind <= kFacet) return term;
    if (expanded_[term.index()]) return expanded_[term.index()];
    options_.cancellation.ThrowIfCancelled();
    std::vector<TermId> operands(terms_.operands(term).begin(), terms_.operands(term).end());
    for (TermId& operand : operands) operand = Expanded(operand);
    TermId result = terms_.Make(kind, operands);
    if ((kind == kObjectSomeValuesFrom || kind == kObjectHasValue) &&
        IsLeaf(terms_.kind(operands[0]))) {
      if (const auto macro = expression_macros_.find(terms_.FindPun(kIri, operands[0]));
          macro != expression_macros_.end()) {
        Instantiate(macro->second, {}, operands[1],
                    [&](Scanner&, ExpressionParser& parser) { result = parser.ClassExpression(); });
        RequireBearable(result, macro->second.place);
      }
    }
    return expanded_[term.index()] = result;
  }

  // A template that repeats ?Y, used inside itself, doubles the expression at each level.
  void RequireBearable(TermId expression, Place place) {
    for (size_t index = measures_.size(); index <= expression.index(); ++index) {
      Measure measure;
      for (const TermId operand : terms_.operands(TermId(index))) {
        measure.size =
            std::min<size_t>(size_t{measure.size} + measures_[operand.index()].size, UINT32_MAX);
        measure.height = std::max(measure.height, measures_[operand.index()].height + 1);
      }
      measures_.push_back(measure);
    }
    const auto [size, height] = measures_[expression.index()];
    if (size <= kMaxExpressionParts && height <= kMaxNesting) return;
    throw Error(ontology_.Locate(place),
                "this macro expands past the limits on an expression's size and nesting");
  }

  template <typename Parse>
  void Instantiate(const Template& macro, TermId x, TermId y, Parse parse) {
    TemplateNames& names = names_[macro.place.file.index()];
    names.Bind(x, y);
    try {
      Scanner in(macro.text, "", '#');
      ExpressionParser parser(in, terms_, names);
      parse(in, parser);
      if (!in.AtEnd()) in.FailExpecting("its end");
    } catch (const Error& error) {
      throw Error(ontology_.Locate(macro.place), "in this macro: " + error.message());
    }
  }

  struct Measure {
    uint32_t size = 1;
    int height = 0;
  };

  Ontology& ontology_;
  Terms& terms_;
  const LoadOptions& options_;
  std::vector<OboIds> ids_;  // by document, as are the next two
  std::vector<TemplateNames> names_;
  std::vector<std::vector<XrefMacro>> xref_macros_;
  absl::flat_hash_map<TermId, Template> expression_macros_;  // by the IRI of the relation
  absl::flat_hash_map<TermId, std::vector<Template>> assertion_macros_;
  std::vector<TermId> expanded_;
  std::vector<Measure> measures_;
};

}  // namespace

void ExpandOboMacros(Ontology& ontology, const LoadOptions& options) {
  MacroExpander(ontology, options).Run();
}

}  // namespace elsat
