#include "elsat/ontology/rf2/descriptions.h"

#include <absl/strings/ascii.h>
#include <absl/strings/match.h>

#include <algorithm>
#include <cstdlib>
#include <string>
#include <utility>

#include "elsat/base/prefetch.h"
#include "elsat/ontology/io/folder.h"
#include "elsat/ontology/io/iri.h"
#include "elsat/ontology/io/term_batch.h"

namespace elsat {
namespace {

constexpr uint64_t kFullName = 900000000000003001;
constexpr uint64_t kSynonym = 900000000000013009;
constexpr uint64_t kPreferred = 900000000000548007;
constexpr uint64_t kUsEnglish = 900000000000509007;
constexpr uint64_t kGbEnglish = 900000000000508004;

// Why a term would be the label, from the best reason down.
enum class Standing : uint8_t { kInDialect, kInUsEnglish, kInOtherDialect, kFullName, kAcceptable };

// The language reference sets that a tag means. "en-x-ID" names one by its id. Of other regions
// than US and GB, the file's name tells, as in LanguageSnapshot-en-AU_ or
// LanguageSnapshot-fr_BE1000172.
class Dialect {
 public:
  explicit Dialect(const std::string& tag) {
    std::string lower = absl::AsciiStrToLower(tag.empty() ? "en" : tag);
    std::ranges::replace(lower, '_', '-');
    language_ = lower.substr(0, lower.find('-'));
    region_ = lower.substr(std::min(language_.size() + 1, lower.size()));
    if (region_.starts_with("x-")) set_ = std::strtoull(region_.c_str() + 2, nullptr, 10);
    if (lower == "en" || lower == "en-us") set_ = kUsEnglish;
    if (lower == "en-gb") set_ = kGbEnglish;
  }

  const std::string& language() const { return language_; }

  bool IsOfRegion(const Reading& table) const {
    const std::string name = absl::AsciiStrToLower(FileNameOf(table.source().name()));
    const size_t space = name.rfind('_', name.rfind('_') - 1);
    return !region_.empty() && (absl::StrContains(name, '-' + region_ + '_') ||
                                name.compare(space + 1, region_.size(), region_) == 0);
  }

  Standing StandingOf(uint64_t set, bool of_region) const {
    const bool international = set == kUsEnglish || set == kGbEnglish;
    if (set_ != 0 ? set == set_ : of_region && !international) return Standing::kInDialect;
    return set == kUsEnglish ? Standing::kInUsEnglish : Standing::kInOtherDialect;
  }

 private:
  std::string language_;
  std::string region_;
  uint64_t set_ = 0;
};

using Preferences = absl::flat_hash_map<uint64_t, Standing>;  // by description

Preferences ReadPreferences(std::span<const std::unique_ptr<Reading>> tables,
                            const Dialect& dialect, size_t concepts, const Workers& workers) {
  struct Preference {
    uint64_t description;
    uint32_t row;
    Standing standing;
  };
  const auto find = [&](Rf2Rows::Block block, std::vector<Preference>& found) {
    const bool of_region = dialect.IsOfRegion(*block.front().table);
    for (const Rf2Row& row : block) {
      if (!row.active || row.Id(6) != kPreferred) continue;
      found.push_back({row.Id(5), row.number, dialect.StandingOf(row.Id(4), of_region)});
    }
  };
  Preferences preferences(2 * concepts);
  const auto note = [&](Reading& /*table*/, std::span<const Preference> found) {
    constexpr size_t kLead = 8;
    for (size_t at = 0; at < found.size(); ++at) {
      if (at + kLead < found.size()) preferences.prefetch(found[at + kLead].description);
      Standing& best = preferences.emplace(found[at].description, found[at].standing).first->second;
      best = std::min(best, found[at].standing);
    }
  };
  Rf2Rows(Rf2Kind::kLanguage, tables, workers).Read<Preference>(find, note);
  return preferences;
}

// "Asthma" for "Asthma (disorder)".
std::string_view WithoutTag(std::string_view full_name) {
  return full_name.ends_with(')') ? full_name.substr(0, full_name.rfind(" (")) : full_name;
}

class Labeller {
 public:
  Labeller(const Rf2Concepts& concepts, const Dialect& dialect, Preferences preferences)
      : concepts_(concepts),
        dialect_(dialect),
        preferences_(std::move(preferences)),
        labels_(concepts.size()) {}

  // With `synonyms`, it also notes the rows of all other terms.
  void Choose(Rf2Rows& rows, bool synonyms) {
    rows.Read<Claim>([&](Rf2Rows::Block block, std::vector<Claim>& claims) { Find(block, claims); },
                     [&](Reading& /*table*/, const std::vector<Claim>& claims) {
                       for (const Claim& claim : claims) PrefetchAt(&labels_[claim.concept_index]);
                       for (const Claim& claim : claims) {
                         labels_[claim.concept_index] =
                             std::min(labels_[claim.concept_index], claim);
                         if (synonyms) terms_.push_back(claim.row);
                       }
                     });
  }

  void State(const Rf2Rows& rows) {
    const auto commit = [](Reading& table, TermBatch& batch) { batch.Commit(table, 0); };
    std::vector<bool> is_label(rows.size());
    for (const Claim& label : labels_) {
      if (label.foreignness != Claim().foreignness) is_label[label.row] = true;
    }
    std::vector<uint32_t> chosen;
    for (uint32_t row = 0; row < is_label.size(); ++row) {
      if (is_label[row]) chosen.push_back(row);
    }
    const auto label = [](Rf2Rows::Block block, TermBatch& batch) {
      for (const Rf2Row& row : block) {
        const std::string_view term = row.cells[kTermColumn];
        Assert(kRdfs, "label", row, row.Id(kTypeColumn) == kFullName ? WithoutTag(term) : term,
               batch);
      }
    };
    rows.Scan<TermBatch>(chosen, label, commit);
    const auto synonym = [&](Rf2Rows::Block block, TermBatch& batch) {
      for (const Rf2Row& row : block) {
        if (is_label[row.number] && row.Id(kTypeColumn) != kFullName) continue;
        Assert(kSkos, "altLabel", row, row.cells[kTermColumn], batch);
      }
    };
    rows.Scan<TermBatch>(std::move(terms_), synonym, commit);
  }

 private:
  static constexpr size_t kConceptColumn = 4;
  static constexpr size_t kLanguageColumn = 5;
  static constexpr size_t kTypeColumn = 6;
  static constexpr size_t kTermColumn = 7;

  // Of a description to be the label. The least wins.
  struct Claim {
    auto operator<=>(const Claim&) const = default;

    uint8_t foreignness = UINT8_MAX;  // the chosen language, then English, then any
    Standing standing = Standing::kAcceptable;
    uint64_t id = 0;
    uint32_t row = 0;
    uint32_t concept_index = 0;
  };

  // Rows come in no order, so each look-up misses the cache. Prefetching lets the misses overlap.
  void Find(Rf2Rows::Block block, std::vector<Claim>& claims) const {
    std::vector<std::pair<Claim, uint64_t>> open;  // with the concept
    for (const Rf2Row& row : block) {
      const uint64_t type = row.active ? row.Id(kTypeColumn) : 0;
      if (type != kFullName && type != kSynonym) continue;  // a definition is no name
      const std::string_view language = row.cells[kLanguageColumn];
      Claim claim = {.id = row.Id(0), .row = row.number};
      claim.foreignness = language == dialect_.language() ? 0 : language == "en" ? 1 : 2;
      if (type == kFullName) claim.standing = Standing::kFullName;
      if (type == kSynonym) preferences_.prefetch(claim.id);
      concepts_.Prefetch(open.emplace_back(claim, row.Id(kConceptColumn)).second);
    }
    claims.reserve(open.size());
    for (auto& [claim, concept_id] : open) {
      claim.concept_index = concepts_.IndexOf(concept_id);
      if (claim.concept_index == Rf2Concepts::kUnmentioned) continue;
      if (claim.standing != Standing::kFullName) {
        const auto found = preferences_.find(claim.id);
        if (found != preferences_.end()) claim.standing = found->second;
      }
      claims.push_back(claim);
    }
  }

  static void Assert(std::string_view name_space, std::string_view property, const Rf2Row& row,
                     std::string_view term, TermBatch& batch) {
    batch.Add(batch.Make(Kind::kAnnotationAssertion,
                         {batch.Leaf(Kind::kAnnotationProperty, name_space, property),
                          batch.Leaf(Kind::kIri, kSnomedIds, row.cells[kConceptColumn]),
                          batch.TaggedLiteral(term, row.cells[kLanguageColumn])}),
              row.line);
  }

  const Rf2Concepts& concepts_;
  const Dialect& dialect_;
  Preferences preferences_;
  std::vector<Claim> labels_;    // by concept
  std::vector<uint32_t> terms_;  // rows, in ascending order
};

}  // namespace

void LabelRf2Concepts(const Rf2Concepts& concepts,
                      std::vector<std::unique_ptr<Reading>> descriptions,
                      std::vector<std::unique_ptr<Reading>> languages, const Workers& workers) {
  if (descriptions.empty()) return;
  const LoadOptions& options = descriptions.front()->options();
  const Dialect dialect(options.language);
  Labeller labeller(concepts, dialect,
                    ReadPreferences(languages, dialect, concepts.size(), workers));
  languages.clear();
  Rf2Rows rows(Rf2Kind::kDescriptions, descriptions, workers);
  labeller.Choose(rows, descriptions.front()->Keeps(kSkos, "altLabel"));
  labeller.State(rows);
}

}  // namespace elsat
