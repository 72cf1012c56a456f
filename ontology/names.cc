#include "elsat/ontology/names.h"

#include <absl/strings/ascii.h>

#include <algorithm>
#include <array>
#include <numeric>
#include <tuple>

#include "elsat/ontology/io/scanner.h"
#include "elsat/ontology/manchester/renderer.h"

namespace elsat {
namespace {

constexpr size_t kNowhere = std::string_view::npos;
constexpr size_t kSuggestions = 5;

struct KindName {
  Kind kind;
  std::string_view name;
};
constexpr std::array<KindName, 6> kEntityKinds = {{
    {Kind::kClass, "class"},
    {Kind::kObjectProperty, "object property"},
    {Kind::kDataProperty, "data property"},
    {Kind::kNamedIndividual, "individual"},
    {Kind::kDatatype, "datatype"},
    {Kind::kAnnotationProperty, "annotation property"},
}};

std::string_view Unwrapped(std::string_view name, char open, char close) {
  const bool wrapped = name.size() >= 2 && name.front() == open && name.back() == close;
  return wrapped ? name.substr(1, name.size() - 2) : name;
}

// GO:0008219 for http://purl.obolibrary.org/obo/GO_0008219, or empty for another kind of IRI.
std::string OboId(std::string_view iri) {
  if (!iri.starts_with(kObo)) return {};
  std::string id(iri.substr(kObo.size()));
  const size_t split = id.rfind('_');
  if (split == kNowhere || id.find_first_of("/#") != kNowhere) return {};
  if (id.find_first_of("0123456789", split) == kNowhere) return {};
  id[split] = ':';
  return id;
}

// Levenshtein's distance with transpositions, ignoring case, or more than `bound` if it is more.
size_t EditDistance(std::string_view a, std::string_view b, size_t bound) {
  if (std::max(a.size(), b.size()) - std::min(a.size(), b.size()) > bound) return bound + 1;
  const auto same = [&](size_t i, size_t j) {
    return absl::ascii_tolower(a[i - 1]) == absl::ascii_tolower(b[j - 1]);
  };
  std::vector<size_t> row(b.size() + 1);
  std::iota(row.begin(), row.end(), 0);
  std::vector<size_t> above = row;
  std::vector<size_t> second_above = row;
  for (size_t i = 1; i <= a.size(); ++i) {
    second_above.swap(above);
    above.swap(row);
    row[0] = i;
    for (size_t j = 1; j <= b.size(); ++j) {
      row[j] = std::min({above[j] + 1, row[j - 1] + 1, above[j - 1] + (same(i, j) ? 0 : 1)});
      if (i > 1 && j > 1 && same(i, j - 1) && same(i - 1, j)) {
        row[j] = std::min(row[j], second_above[j - 2] + 1);
      }
    }
    if (std::ranges::min(row) > bound) return bound + 1;
  }
  return row.back();
}

std::string Join(const std::vector<std::string>& items) {
  std::string text;
  for (const std::string& item : items) text += (text.empty() ? "" : " or ") + item;
  return text;
}

}  // namespace

std::string Names::ShortId(TermId entity) const {
  const Terms& terms = ontology_.terms();
  if (terms.kind(entity) == Kind::kAnonymousIndividual) {
    return "_:" + std::string(terms.text(terms.operand(entity, 0)));
  }
  const std::string_view iri = terms.text(entity);
  if (std::string id = OboId(iri); !id.empty()) return id;
  const std::optional<std::string> curie = prefixes_.Abbreviate(iri);
  if (!curie) return std::string(LocalName(iri));
  return curie->starts_with(':') ? std::string(LocalName(iri)) : *curie;
}

std::string Names::Display(TermId entity) const {
  const std::string_view label = ontology_.Label(entity);
  return label.empty() ? ShortId(entity) : std::string(label);
}

std::string Names::Render(TermId term) const {
  return RenderManchester(ontology_.terms(), term, [this](TermId name) { return Display(name); });
}

TermId Names::Find(std::string_view name, std::span<const Kind> kinds) const {
  if (const TermId entity = FindByIri(name, kinds)) return entity;
  if (const TermId entity = FindByText(name, kinds)) return entity;
  if (name.starts_with('\'')) return FindByText(Unwrapped(name, '\'', '\''), kinds);
  // OBO files call the relation "part of" part_of.
  std::string spaced(name);
  std::ranges::replace(spaced, '_', ' ');
  return FindByText(spaced, kinds);
}

TermId Names::Resolve(std::string_view name, std::span<const Kind> kinds) const {
  if (const TermId entity = Find(name, kinds)) return entity;
  name = Unwrapped(name, '\'', '\'');
  std::vector<std::string> wanted;
  std::string other;
  for (const auto& [kind, kind_name] : kEntityKinds) {
    if (std::ranges::find(kinds, kind) != kinds.end()) {
      wanted.emplace_back(kind_name);
    } else if (other.empty() && Find(name, {kind})) {
      other = kind_name;
    }
  }
  std::string message = "there is no " + Join(wanted) + " called " + Excerpt(name);
  if (!other.empty()) throw Error(message + ", only the " + other + " of that name");
  const std::vector<std::string> nearest = Nearest(name, kinds);
  throw Error(nearest.empty() ? message : message + "; did you mean " + Join(nearest) + "?");
}

TermId Names::FindByIri(std::string_view name, std::span<const Kind> kinds) const {
  const auto find = [&](std::string_view iri) {
    for (const Kind kind : kinds) {
      if (const TermId entity = ontology_.terms().FindLeaf(kind, iri)) return entity;
    }
    return TermId();
  };
  if (const TermId entity = find(Unwrapped(name, '<', '>'))) return entity;
  const size_t colon = name.find(':');
  if (colon == kNowhere) return {};
  if (const TermId entity = find(prefixes_.Expand(name).value_or(""))) return entity;
  const std::string local(name.substr(colon + 1));
  for (const Document& document : ontology_.documents()) {
    for (const auto& [prefix, iri] : document.prefixes) {
      if (prefix != name.substr(0, colon)) continue;
      if (const TermId entity = find(iri + local)) return entity;
    }
  }
  if (const TermId entity = find(std::string(kObo).append(name, 0, colon) + '_' + local)) {
    return entity;
  }
  return colon == 0 ? FindByText(local, kinds) : TermId();
}

TermId Names::FindByText(std::string_view text, std::span<const Kind> kinds) const {
  std::vector<TermId> found;
  for (const Entry& entry :
       std::ranges::equal_range(Entries(), HashBytes(text), {}, &Entry::hash)) {
    const TermId entity = entry.text == text ? AsOneOf(entry.leaf, kinds) : TermId();
    if (entity) found.push_back(entity);
  }
  std::ranges::sort(found);
  found.erase(std::unique(found.begin(), found.end()), found.end());
  if (found.size() <= 1) return found.empty() ? TermId() : found[0];
  std::vector<std::string> choices;
  for (const TermId entity : std::span(found).first(std::min(found.size(), kSuggestions))) {
    const std::string id = ShortId(entity);
    const bool is_unique = id.find(':') != kNowhere;
    choices.push_back(is_unique ? id : '<' + std::string(ontology_.terms().text(entity)) + '>');
  }
  if (found.size() > kSuggestions) choices.emplace_back("another id");
  throw Error("the name " + Excerpt(text) + " is ambiguous; write " + Join(choices));
}

TermId Names::AsOneOf(TermId leaf, std::span<const Kind> kinds) const {
  for (const Kind kind : kinds) {
    if (const TermId entity = ontology_.terms().FindPun(kind, leaf)) return entity;
  }
  return {};
}

// Names that are a few typing errors away, or else that hold this one. A name with a colon is
// compared with ids and IRIs too.
std::vector<std::string> Names::Nearest(std::string_view name, std::span<const Kind> kinds) const {
  name = Unwrapped(name, '<', '>');
  const std::string_view plain = name.find(' ') == kNowhere ? LocalName(name) : name;
  const size_t bound = std::min<size_t>(plain.size() / 3 + 1, 8);
  std::vector<std::tuple<size_t, std::string_view, TermId>> ranked;
  for (const Entry& entry : Entries()) {
    size_t distance = EditDistance(plain, entry.text, bound);
    if (plain != name) distance = std::min(distance, EditDistance(name, entry.text, bound));
    if (distance > bound) {
      if (plain.size() < 3 || entry.text.find(plain) == kNowhere) continue;
      distance = bound + entry.text.size();
    }
    const TermId entity = AsOneOf(entry.leaf, kinds);
    if (entity) ranked.emplace_back(distance, entry.text, entity);
  }
  std::ranges::sort(ranked);
  std::vector<std::string> nearest;
  for (const auto& [distance, text, entity] : ranked) {
    if (nearest.size() == kSuggestions) break;
    const std::string display = Display(entity);
    const std::string id = ShortId(entity);
    const std::string choice = Excerpt(display) + (id == display ? "" : " (" + id + ")");
    if (std::ranges::find(nearest, choice) == nearest.end()) nearest.push_back(choice);
  }
  return nearest;
}

const std::vector<Names::Entry>& Names::Entries() const {
  std::call_once(indexed_, [this] {
    const Terms& terms = ontology_.terms();
    const auto add = [&](TermId leaf, std::string_view text) {
      entries_.push_back({HashBytes(text), leaf, text});
    };
    for (size_t index = 0; index < terms.size(); ++index) {
      const TermId term(index);
      if (IsEntity(terms.kind(term))) add(term, LocalName(terms.text(term)));
      if (terms.kind(term) != Kind::kAnnotationAssertion) continue;
      const std::span<const TermId> operands = terms.operands(term);
      if (operands[0] == kRdfsLabel && terms.kind(operands[1]) == Kind::kIri &&
          terms.kind(operands[2]) == Kind::kLiteral) {
        add(operands[1], terms.text(terms.operand(operands[2], 0)));
      }
    }
    std::ranges::sort(entries_, {}, &Entry::hash);
  });
  return entries_;
}

}  // namespace elsat
