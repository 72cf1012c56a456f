#include "elsat/ontology/data/line.h"

namespace elsat {
namespace {

bool IsDiscrete(Axis axis) { return axis <= Axis::kBoolean; }

mpz_class Floor(const mpq_class& number) {
  mpz_class floor;
  mpz_fdiv_q(floor.get_mpz_t(), number.get_num_mpz_t(), number.get_den_mpz_t());
  return floor;
}

// How many members a dense axis has where a literal can point.
int MembersAt(Axis axis, const mpq_class& position) {
  if (axis == Axis::kIrrational) return 0;
  if (axis == Axis::kLocalTime) return 1;
  if (axis == Axis::kZonedTime) return 2 * kFarthestZone + 1;
  mpz_class rest = position.get_den();
  if (rest == 1) return 0;
  for (const int prime : {2, 5}) {
    mpz_remove(rest.get_mpz_t(), rest.get_mpz_t(), mpz_class(prime).get_mpz_t());
  }
  return (rest == 1) == (axis == Axis::kDecimal) ? 1 : 0;
}

}  // namespace

Line Line::Whole() {
  Line line;
  line.from_start_ = true;
  return line;
}

Line Line::Above(Axis axis, const mpq_class& bound, bool inclusive) {
  Line line;
  if (IsDiscrete(axis)) {
    line.cuts_.push_back({inclusive && bound.get_den() == 1 ? bound : mpq_class(Floor(bound) + 1)});
  } else {
    line.cuts_.push_back({bound, inclusive ? 0 : MembersAt(axis, bound)});
  }
  return line;
}

Line Line::Point(Axis axis, const mpq_class& position, int member) {
  Line line;
  line.cuts_ = {{position, member},
                IsDiscrete(axis) ? Cut{position + 1} : Cut{position, member + 1}};
  return line;
}

Line Line::Combine(SetOperation operation, const Line& left, const Line& right) {
  Line line;
  bool in_left = left.from_start_;
  bool in_right = right.from_start_;
  bool inside = line.from_start_ = Apply(operation, in_left, in_right);
  auto one = left.cuts_.begin();
  auto other = right.cuts_.begin();
  while (one != left.cuts_.end() || other != right.cuts_.end()) {
    int order = one == left.cuts_.end() ? 1 : -1;
    if (one != left.cuts_.end() && other != right.cuts_.end()) {
      order = cmp(one->position, other->position);
      if (order == 0) order = one->passed - other->passed;
    }
    const Cut& cut = order <= 0 ? *one : *other;
    if (order <= 0) in_left = !in_left, ++one;
    if (order >= 0) in_right = !in_right, ++other;
    if (Apply(operation, in_left, in_right) == inside) continue;
    inside = !inside;
    line.cuts_.push_back(cut);
  }
  return line;
}

uint64_t Line::Size(Axis axis) const {
  if (from_start_ || cuts_.size() % 2 != 0) return kCountless;
  mpz_class size;
  for (size_t at = 0; at < cuts_.size(); at += 2) {
    const mpq_class length = cuts_[at + 1].position - cuts_[at].position;
    if (!IsDiscrete(axis) && length != 0) return kCountless;
    size += length.get_num() + cuts_[at + 1].passed - cuts_[at].passed;
  }
  return size.fits_ulong_p() ? size.get_ui() : kCountless;
}

Line Line::Sample(Axis axis) const {
  Cut low;
  if (!cuts_.empty()) low = from_start_ ? Cut{cuts_[0].position - 1} : cuts_[0];
  const size_t end = from_start_ ? 0 : 1;
  const mpq_class high = end < cuts_.size() ? cuts_[end].position : mpq_class(low.position + 1);
  if (IsDiscrete(axis) || low.position == high) return Point(axis, low.position, low.passed);
  for (mpq_class step = 1;; step /= 10) {
    const mpq_class position =
        (Floor(low.position / step) + 1) * step + step / (axis == Axis::kFraction ? 3 : 2);
    if (position < high) return Point(axis, position);
  }
}

}  // namespace elsat
