#include "elsat/ontology/analysis/gaps.h"

#include <algorithm>
#include <utility>

namespace elsat {
namespace {

constexpr uint8_t kSame = 1;
constexpr uint8_t kOpposite = 2;

// How the polarity of an operand relates to that of its term.
uint8_t Direction(Kind kind, size_t position) {
  switch (kind) {
    case Kind::kSubClassOf:
      return position == 0 ? kOpposite : kSame;
    case Kind::kDisjointClasses:
    case Kind::kHasKey:
    case Kind::kObjectComplementOf:
    case Kind::kDataComplementOf:
    case Kind::kObjectMaxCardinality:
    case Kind::kDataMaxCardinality:
      return kOpposite;
    case Kind::kEquivalentClasses:
    case Kind::kDisjointUnion:
    case Kind::kDatatypeDefinition:
    case Kind::kObjectExactCardinality:
    case Kind::kDataExactCardinality:
      return kSame | kOpposite;
    default:
      return kSame;
  }
}

Polarity Opposite(Polarity polarity) {
  return polarity == Polarity::kPositive ? Polarity::kNegative : Polarity::kPositive;
}

}  // namespace

std::string Objection(std::span<const Limitation> table, Kind kind, Polarity polarity) {
  const auto row = std::ranges::find(table, kind, &Limitation::kind);
  if (row == table.end() || static_cast<int>(row->support) == static_cast<int>(polarity)) return {};
  std::string words(InfoOf(kind).name);
  if (row->support == Support::kNowhere) return words;
  return words +
         (polarity == Polarity::kPositive ? " on the superclass side" : " on the subclass side");
}

void GapFinder::Inspect(TermId term, Polarity polarity, Place place, Judge judge) {
  if (Visit(term, polarity, judge)) return;
  for (const std::string& what : std::exchange(objections_, {})) Add(what, place);
  faulty_.clear();
}

void GapFinder::InspectAll(const Ontology& ontology, std::span<const AxiomId> axioms,
                           const Workers& workers, Judge judge) {
  InspectEach(axioms, workers, [&](GapFinder& finder, AxiomId axiom) {
    finder.Inspect(ontology.term(axiom), Polarity::kPositive, ontology.place(axiom), judge);
  });
}

void GapFinder::InspectEach(std::span<const AxiomId> axioms, const Workers& workers,
                            absl::FunctionRef<void(GapFinder&, AxiomId)> inspect) {
  const size_t share = std::max<size_t>(axioms.size() / workers.size() + 1, 1 << 12);
  std::vector<std::vector<Gap>> found(axioms.size() / share + 1);
  workers.ForEachRange(axioms.size(), share, [&](size_t begin, size_t end, int /*worker*/) {
    GapFinder finder(terms_);
    for (const AxiomId axiom : axioms.subspan(begin, end - begin)) inspect(finder, axiom);
    found[begin / share] = finder.gaps();
  });
  for (const std::vector<Gap>& part : found) {
    for (const Gap& gap : part) Add(gap.what, gap.first, gap.count);
  }
}

void GapFinder::Add(std::string_view what, Place place, size_t count) {
  const auto known = std::ranges::find(gaps_, what, &Gap::what);
  if (known == gaps_.end()) {
    gaps_.push_back({std::string(what), count, place});
  } else {
    known->count += count;
  }
}

// Returns whether the term is faultless.
bool GapFinder::Visit(TermId term, Polarity polarity, Judge judge) {
  const auto bit = static_cast<uint8_t>(polarity);
  if (term.index() >= faultless_.size() && ++visits_ > 256) faultless_.resize(terms_.size());
  const bool remembers = term.index() < faultless_.size();
  if (remembers && (faultless_[term.index()] & bit) != 0) return true;
  if (!faulty_.empty() && faulty_.contains({term, polarity})) return false;
  std::string objection = judge(term, polarity);
  bool faultless = objection.empty();
  if (!faultless && std::ranges::count(objections_, objection) == 0) {
    objections_.push_back(std::move(objection));
  }
  const Kind kind = terms_.kind(term);
  const std::span<const TermId> operands = terms_.operands(term);
  for (size_t i = 0; i < operands.size() && kind != Kind::kLiteral; ++i) {
    const uint8_t direction = Direction(kind, i);
    if ((direction & kSame) != 0) faultless &= Visit(operands[i], polarity, judge);
    if ((direction & kOpposite) != 0) faultless &= Visit(operands[i], Opposite(polarity), judge);
  }
  if (faultless && remembers) faultless_[term.index()] |= bit;
  if (!faultless) faulty_.insert({term, polarity});
  return faultless;
}

}  // namespace elsat
