#include "elsat/rules/registry.h"

#include <array>
#include <string>

#include "elsat/rules/el/el.h"
#include "elsat/rules/shif/shif.h"

namespace elsat {

std::span<const LogicEntry> Logics() {
  static constexpr std::array kLogics = {
      LogicEntry{"el", "OWL 2 EL", el::MakeLogic},
      LogicEntry{"shif", "SHIF, by a tree automaton that is explored on the fly", shif::MakeLogic},
      LogicEntry{"hintikka", "small inputs in SI or ALC, by the explicit automaton",
                 shif::MakeExplicitLogic},
  };
  return kLogics;
}

const LogicEntry& LogicNamed(std::string_view name) {
  std::string names;
  for (const LogicEntry& entry : Logics()) {
    if (entry.name == name) return entry;
    names += (names.empty() ? "" : ", ") + std::string(entry.name);
  }
  throw Error("there is no logic \"" + std::string(name) + "\" for ontologies; choose from " +
              names);
}

}  // namespace elsat
