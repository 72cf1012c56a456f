#include "elsat/rules/calculi/horn/index.h"

#include <algorithm>
#include <utility>

namespace elsat::horn {

Index::Index(sroiq::Knowledge& knowledge) : knowledge_(knowledge), concepts_(knowledge.concepts()) {
  sroiq::Rules& rules = knowledge.rules();
  const std::deque<sroiq::Rule>& all = rules.Complete();
  for (size_t role = 0; role < roles().size(); ++role) {
    domain_marks_.Add(rules.DomainMarks(Role(role)));
    is_data_.push_back(rules.IsData(Role(role)));
  }
  for (uint32_t at = 0; at < concepts_.size(); ++at) {
    const Concept c{at};
    const bool travels =
        concepts_.IsUniversal(c) && !(concepts_[c].role && IsData(concepts_[c].role));
    atoms_.push_back(travels ? Atom{Not(concepts_[c].filler()), rules.PathOf(c)} : Atom{c});
  }
  ListRules(all);
}

void Index::ListRules(const std::deque<sroiq::Rule>& rules) {
  std::vector<uint32_t> uses(concept_count());
  for (const sroiq::Rule& rule : rules) {
    for (const Concept trigger : rule.triggers) {
      ++uses[IndexOf(trigger)];
      misses_rules_ |= AtomOf(trigger).is_universal();
    }
  }
  awaited_.resize(concept_count());
  rules_ = Rows<const sroiq::Rule*>::Group(concept_count(), [&](auto put) {
    for (const sroiq::Rule& rule : rules) {
      const auto rarest =
          std::ranges::min_element(rule.triggers, {}, [&](Concept c) { return uses[IndexOf(c)]; });
      put(IndexOf(rule.triggers.empty() ? sroiq::kTop : *rarest), &rule);
      for (const Concept trigger : rule.triggers) {
        if (trigger != *rarest) awaited_[IndexOf(trigger)] = true;
      }
    }
  });
}

std::span<const PathId> Index::Step(PathId path, Role edge, Steps& known) const {
  const auto [entry, fresh] = known.try_emplace(uint64_t{path.index()} << 32 | edge.index());
  if (fresh) {
    const std::lock_guard lock(paths_mutex_);
    entry->second = knowledge_.paths().Step(path, edge);
  }
  return entry->second;
}

ContextId Index::ContextOf(Core core) const {
  std::erase(core, Atom{sroiq::kTop});
  SortUnique(core);
  Shard& shard = shards_[(absl::HashOf(core) >> 32) % shards_.size()];
  const std::lock_guard lock(shard.mutex);
  const auto [entry, fresh] = shard.ids.try_emplace(std::move(core));
  if (fresh) {
    entry->second = ContextId(core_count_++);
    cores_.FindOrMake(entry->second) = &entry->first;
  }
  return entry->second;
}

}  // namespace elsat::horn
