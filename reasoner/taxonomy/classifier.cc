#include "elsat/reasoner/taxonomy/classifier.h"

#include <algorithm>

#include "elsat/reasoner/taxonomy/mending.h"

namespace elsat {
namespace {

// A larger edit may add a long chain, which only a new skeleton would notice.
constexpr size_t kMostAxiomsToMend = 4096;

// So many more subsumptions than the essential ones are worth keeping.
size_t Affordable(const Reduction& reduction, const LogicInput& input) {
  return reduction.subsumptions() + 64 * input.signature.classes.size() + (1 << 20);
}

}  // namespace

// A logic is made largely on one thread, so another has the time for the skeleton.
Classifier::Classifier(const LogicFactory& make_logic, const LogicInput& input) : input_(input) {
  constexpr size_t kWorthAThread = 1 << 14;
  if (input.axioms.size() < kWorthAThread) {
    logic_ = make_logic(input);
    return;
  }
  input.workers.Run([&](int worker) {
    if (worker == 0) logic_ = make_logic(input);
    if (worker == 1) skeleton_.emplace(input, /*read_off=*/true);
  });
  if (!logic_->abilities().told_inclusions) skeleton_.reset();
}

bool Classifier::IsConsistent() {
  if (!consistent_) consistent_ = logic_->IsConsistent();
  return *consistent_;
}

void Classifier::Note(const LogicEdit& edit) {
  edited_ = true;
  consistent_.reset();
  current_ = false;
  kept_ = std::min(kept_, edit.kept_classes);
  if (!allowance_ || edit.added.size() > kMostAxiomsToMend) Forget();
}

void Classifier::Forget() {
  allowance_.reset();
  taxonomy_.reset();
  reduction_.reset();
  skeleton_.reset();
}

void Classifier::Saturate() { allowance_ ? static_cast<void>(Classify()) : SaturateEssential(); }

void Classifier::SaturateEssential() {
  if (!skeleton_) skeleton_.emplace(input_, logic_->abilities().told_inclusions);
  if (IsConsistent()) logic_->ClassifyWithoutTypes(skeleton_->essential());
}

const Taxonomy& Classifier::Classify() {
  if (current_) return *taxonomy_;
  if (allowance_ && !Mend()) Forget();
  if (!allowance_) Reduce();
  current_ = true;
  kept_ = input_.signature.classes.size();
  return *taxonomy_;
}

bool Classifier::Mend() {
  try {
    if (!IsConsistent() || reduction_->subsumptions() > *allowance_) return false;
    const std::optional<std::vector<ClassId>> changed = logic_->Reclassify();
    if (!changed) return false;
    Mending(input_, kept_, *reduction_, *taxonomy_).Mend(*changed);
  } catch (...) {
    Forget();
    throw;
  }
  return true;
}

void Classifier::Reduce() {
  SaturateEssential();
  if (!*consistent_) {
    taxonomy_.emplace(CollapsedTaxonomy(input_));
    return;
  }
  reduction_.emplace(*logic_, input_, *skeleton_);
  const bool mends = edited_ && reduction_->Spared() <= Affordable(*reduction_, input_);
  if (mends) logic_->Reclassify();
  if (mends && logic_->abilities().told_inclusions) {
    reduction_.emplace(*logic_, input_, skeleton_.emplace(input_, /*read_off=*/false));
  }
  taxonomy_.emplace(reduction_->MakeTaxonomy());
  if (mends) allowance_ = reduction_->subsumptions() + Affordable(*reduction_, input_);
}

Rows<NodeId> Classifier::DirectTypes() {
  const Taxonomy& taxonomy = Classify();
  Rows<NodeId> types;
  if (taxonomy.consistent() && !input_.signature.individuals.empty()) {
    allowance_ ? logic_->Classify() : logic_->ClassifySome(skeleton_->essential());
    types = reduction_->DirectTypes(taxonomy);
  }
  while (types.size() < input_.signature.individuals.size()) types.Add({});
  return types;
}

}  // namespace elsat
