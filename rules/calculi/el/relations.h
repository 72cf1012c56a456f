// Reads the property assertions that follow off the links between contexts.
#pragma once

#include <vector>

#include "elsat/rules/calculi/el/index/named_concepts.h"
#include "elsat/rules/calculi/el/model.h"

namespace elsat::el {

// As Logic::Relations. A data value is given by the first literal that denotes it.
std::vector<Relation> FindRelations(const LogicInput& input, Index& index, Translator& translator,
                                    const NamedConcepts& names, Model& model);

}  // namespace elsat::el
