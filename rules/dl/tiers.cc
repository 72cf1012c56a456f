#include "elsat/rules/dl/tiers.h"

#include "elsat/rules/calculi/el/el.h"
#include "elsat/rules/dl/coverage.h"
#include "elsat/rules/dl/dl.h"
#include "elsat/rules/interface/closure.h"
#include "elsat/rules/search/sroiq/search_logic.h"

namespace elsat::dl {
namespace {

class Tiers final : public sroiq::SearchLogic {
 public:
  explicit Tiers(const LogicInput& input)
      : SearchLogic(input, sroiq::Fragment::kSroiq),
        coverage_(input.ontology, input.axioms, roles_) {}

  Abilities abilities() const override { return kAbilities; }
  const Coverage& coverage() override { return coverage_; }
  std::optional<Derivations> Record(std::span<const Inclusion>) override { return std::nullopt; }

 private:
  const DlCoverage coverage_;
};

}  // namespace

std::unique_ptr<Logic> MakeTiers(const LogicInput& input) {
  return Close(input, {std::make_unique<Tiers>(input), /*trusted=*/true, el::MakeLogic});
}

}  // namespace elsat::dl
