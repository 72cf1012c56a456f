// How the names that users type are looked up.
#include <absl/strings/ascii.h>

#include <algorithm>
#include <array>
#include <numeric>
#include <tuple>

#include "elsat/ontology/io/scanner.h"
#include "elsat/ontology/names.h"
#include "elsat/ontology/naming/wordings.h"

namespace elsat {
namespace {

constexpr size_t kSuggestions = 5;
constexpr size_t kCandidates = 20;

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

TermId Names::FindById(std::string_view name, std::span<const Kind> kinds) const {
  const auto find = [&](std::string_view iri) {
    for (const Kind kind : kinds) {
      if (const TermId entity = ontology_.terms().FindLeaf(kind, iri)) return entity;
    }
    return TermId();
  };
  if (const TermId entity = find(Unwrapped(name, '<', '>'))) return entity;
  const size_t colon = name.find(':');
  if (colon == std::string_view::npos) return {};
  if (const TermId entity = find(prefixes_.Expand(name).value_or(""))) return entity;
  const std::string local(name.substr(colon + 1));
  for (const Document& document : ontology_.documents()) {
    for (const auto& [prefix, iri] : document.prefixes) {
      if (prefix != name.substr(0, colon)) continue;
      if (const TermId entity = find(iri + local)) return entity;
    }
  }
  return find(std::string(kObo).append(name, 0, colon) + '_' + local);
}

TermId Names::FindAsWritten(std::string_view name, std::span<const Kind> kinds) const {
  if (const TermId entity = FindById(name, kinds)) return entity;
  // OBO files call the relation "part of" part_of.
  std::string spaced(name);
  std::ranges::replace(spaced, '_', ' ');
  const std::string_view plain =
      name.starts_with(':') ? name.substr(1) : Unwrapped(name, '\'', '\'');
  for (const std::string_view text : {name, plain, std::string_view(spaced)}) {
    const TermId entity = FindByText(
        text, kinds, [&](const Entry& entry) { return !entry.is_synonym && entry.text == text; });
    if (entity) return entity;
  }
  return {};
}

// A name that is exact for one kind of entity is not bent to fit another.
TermId Names::Find(std::string_view name, std::span<const Kind> kinds) const {
  if (const TermId entity = FindAsWritten(name, kinds)) return entity;
  for (const auto& [kind, kind_name] : kEntityKinds) {
    if (FindById(name, std::span(&kind, 1))) return {};
  }
  const std::string_view plain = Unwrapped(name, '\'', '\'');
  const bool is_exact = std::ranges::any_of(EntriesFor(plain), [&](const Entry& entry) {
    return !entry.is_synonym && entry.text == plain;
  });
  return is_exact ? TermId() : FindLoosely(plain, kinds);
}

TermId Names::Resolve(std::string_view name, std::span<const Kind> kinds) const {
  if (const TermId entity = FindAsWritten(name, kinds)) return entity;
  name = Unwrapped(name, '\'', '\'');
  if (const TermId entity = FindLoosely(name, kinds)) return entity;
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

TermId Names::FindLoosely(std::string_view name, std::span<const Kind> kinds) const {
  const std::string folded = Folded(name);
  if (folded.empty()) return {};
  for (const bool synonyms : {false, true}) {
    for (const bool any_case : {false, true}) {
      const TermId entity = FindByText(name, kinds, [&](const Entry& entry) {
        return entry.is_synonym == synonyms &&
               (any_case ? Folded(entry.text) == folded : entry.text == name);
      });
      if (entity) return entity;
    }
  }
  const std::string_view id = Unwrapped(name, '<', '>');
  const TermId entity = FindByText(LocalName(id), kinds, [&](const Entry& entry) {
    return Folded(ShortId(entry.leaf)) == Folded(id) ||
           Folded(ontology_.terms().text(entry.leaf)) == Folded(id);
  });
  return entity ? entity : FindByBoth(name, kinds);
}

// "label (id)", as elsat shows an entity, or "id |term|", as SNOMED CT does.
TermId Names::FindByBoth(std::string_view name, std::span<const Kind> kinds) const {
  if (name.ends_with('|')) return FindAsWritten(Trimmed(name.substr(0, name.find('|'))), kinds);
  const size_t open = name.rfind(" (");
  if (open == std::string_view::npos || !name.ends_with(')')) return {};
  const std::string_view id = Unwrapped(name.substr(open + 1), '(', ')');
  const TermId by_id = FindById(id, kinds);
  const std::string label = Folded(name.substr(0, open));
  return FindByText(label, kinds, [&](const Entry& entry) {
    return Folded(entry.text) == label &&
           (by_id ? AsOneOf(entry.leaf, kinds) == by_id : ShortId(entry.leaf) == id);
  });
}

// Of labels in several languages, the one that is shown settles a tie.
TermId Names::FindByText(std::string_view text, std::span<const Kind> kinds,
                         absl::FunctionRef<bool(const Entry&)> fits) const {
  std::vector<TermId> found;
  std::vector<TermId> shown;
  for (const Entry& entry : EntriesFor(text)) {
    const TermId entity = fits(entry) ? AsOneOf(entry.leaf, kinds) : TermId();
    if (!entity) continue;
    found.push_back(entity);
    if (IsEntity(ontology_.terms().kind(entry.leaf)) || ontology_.Label(entity) == entry.text) {
      shown.push_back(entity);
    }
  }
  if (!shown.empty()) found = std::move(shown);
  std::ranges::sort(found);
  found.erase(std::unique(found.begin(), found.end()), found.end());
  if (found.size() <= 1) return found.empty() ? TermId() : found[0];
  std::vector<std::string> choices;
  for (const TermId entity : std::span(found).first(std::min(found.size(), kCandidates))) {
    const std::string_view label = ontology_.Label(entity);
    choices.push_back(UniqueId(entity) +
                      (label.empty() || label == text ? "" : " (" + Excerpt(label) + ')'));
  }
  if (found.size() > kCandidates) {
    choices.push_back("one of " + std::to_string(found.size() - kCandidates) + " more ids");
  }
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
  const std::string_view plain = name.find(' ') == std::string_view::npos ? LocalName(name) : name;
  const size_t bound = std::min<size_t>(plain.size() / 3 + 1, 8);
  std::vector<std::tuple<size_t, bool, std::string_view, TermId>> ranked;
  for (const Entry& entry : Entries()) {
    size_t distance = EditDistance(plain, entry.text, bound);
    if (plain != name) distance = std::min(distance, EditDistance(name, entry.text, bound));
    if (distance > bound) {
      if (plain.size() < 3 || entry.text.find(plain) == std::string_view::npos) continue;
      distance = bound + entry.text.size();
    }
    const TermId entity = AsOneOf(entry.leaf, kinds);
    if (entity) ranked.emplace_back(distance, entry.is_synonym, entry.text, entity);
  }
  std::ranges::sort(ranked);
  std::vector<std::string> nearest;
  for (const auto& [distance, is_synonym, text, entity] : ranked) {
    if (nearest.size() == kSuggestions) break;
    const std::string_view label = is_synonym ? text : ontology_.Label(entity);
    const std::string id = UniqueId(entity);
    const std::string choice =
        label.empty() || label == id ? Excerpt(id) : Excerpt(label) + " (" + id + ")";
    if (std::ranges::find(nearest, choice) == nearest.end()) nearest.push_back(choice);
  }
  return nearest;
}

std::span<const Names::Entry> Names::EntriesFor(std::string_view text) const {
  return std::ranges::equal_range(Entries(), HashBytes(Folded(text)), {}, &Entry::hash);
}

const std::vector<Names::Entry>& Names::Entries() const {
  std::call_once(indexed_, [this] {
    ForEachWording(ontology_.terms(), [&](const Wording& wording) {
      if (wording.role == Wording::Role::kOtherSynonym) return;
      entries_.push_back({HashBytes(Folded(wording.text)), wording.leaf, wording.text,
                          wording.role == Wording::Role::kExactSynonym});
    });
    std::ranges::sort(entries_, {}, &Entry::hash);
  });
  return entries_;
}

}  // namespace elsat
