#include "elsat/automata/export.h"

#include <absl/strings/str_cat.h>
#include <absl/strings/str_join.h>
#include <absl/strings/str_replace.h>

#include <algorithm>
#include <nlohmann/json.hpp>

#include "elsat/base/printable.h"

namespace elsat {
namespace {

using Json = nlohmann::ordered_json;

constexpr std::string_view kFormatName = "elsat-tree-automaton";

template <typename Tag>
Json FromId(Id<Tag> id) {
  return id ? Json(id.index()) : Json();
}

template <typename Tag>
Json FromIds(std::span<const Id<Tag>> ids) {
  Json list = Json::array();
  for (const Id<Tag> id : ids) list.push_back(FromId(id));
  return list;
}

// Json::get would cast a number of any sign, size and fraction.
uint32_t ToNumber(const Json& json, const char* what, size_t count = UINT32_MAX) {
  if (!json.is_number_unsigned() || json.get<uint64_t>() >= count) {
    throw Error(absl::StrCat(what, " is no number in its range"));
  }
  return json.get<uint32_t>();
}

template <typename IdType>
IdType ToId(const Json& json, size_t count = UINT32_MAX) {
  return json.is_null() ? IdType() : IdType(ToNumber(json, "an id", count));
}

const Json::array_t& List(const Json& object, const char* key) {
  return object.at(key).get_ref<const Json::array_t&>();
}

LabelledAutomaton Read(const Json& json) {
  if (json.at("format").get<std::string>() != kFormatName) throw Error("it has another format");
  if (json.at("version") != kAutomatonFormatVersion) {
    throw Error("its format version is unknown to this version of elsat");
  }
  LabelledAutomaton result;
  json.at("states").get_to(result.states);
  json.at("rules").get_to(result.rules);
  for (const Json& axiom : List(json, "axioms")) {
    result.axioms[ToId<AxiomId>(axiom.at("id"))] = {
        axiom.at("text").get<std::string>(),
        {{axiom.at("file").get<std::string>(), ToNumber(axiom.at("line"), "a line")}}};
  }
  TreeAutomaton::Builder builder;
  builder.AddStates(result.states.size());
  for (const Json& goal : List(json, "initial")) builder.AddInitial(ToId<StateId>(goal));
  for (const Json& transition : List(json, "transitions")) {
    std::vector<StateId> premises;
    for (const Json& id : List(transition, "premises")) premises.push_back(ToId<StateId>(id));
    std::vector<AxiomId> axioms;
    for (const Json& id : List(transition, "axioms")) {
      axioms.push_back(ToId<AxiomId>(id));
      if (!result.axioms.contains(axioms.back())) throw Error("an axiom is used but not listed");
    }
    builder.AddTransition(ToId<StateId>(transition.at("head")), premises, axioms,
                          ToId<RuleId>(transition.at("rule"), result.rules.size()));
  }
  result.automaton = builder.Build();
  return result;
}

}  // namespace

std::string ToJson(const LabelledAutomaton& labelled) {
  const TreeAutomaton& automaton = labelled.automaton;
  Json axioms = Json::array();
  for (const auto& [id, axiom] : labelled.axioms) {
    const Location place = axiom.places.empty() ? Location() : axiom.places.front();
    axioms.push_back(
        {{"id", id.index()}, {"file", place.file}, {"line", place.line}, {"text", axiom.text}});
  }
  Json transitions = Json::array();
  for (size_t at = 0; at < automaton.transition_count(); ++at) {
    const Transition transition = automaton.transition(TransitionId(at));
    transitions.push_back({{"head", transition.head.index()},
                           {"premises", FromIds(transition.premises)},
                           {"axioms", FromIds(transition.axioms)},
                           {"rule", FromId(transition.rule)}});
  }
  const Json json = {{"format", kFormatName},
                     {"version", kAutomatonFormatVersion},
                     {"states", labelled.states},
                     {"initial", FromIds(automaton.initial())},
                     {"rules", labelled.rules},
                     {"axioms", std::move(axioms)},
                     {"transitions", std::move(transitions)}};
  return json.dump(-1, ' ', /*ensure_ascii=*/true, Json::error_handler_t::replace) + "\n";
}

LabelledAutomaton AutomatonFromJson(std::string_view json, const std::string& file) {
  const auto shallow = [](int depth, Json::parse_event_t, Json&) {
    if (depth > 16) throw Error("it is nested too deeply");
    return true;
  };
  try {
    return Read(Json::parse(json, shallow));
  } catch (const Json::exception& error) {
    throw Error({file}, absl::StrCat("this is no tree automaton: ", error.what()));
  } catch (const Error& error) {
    throw Error({file}, "this is no tree automaton: " + error.message());
  }
}

std::string DotString(std::string_view text) {
  const std::string escaped =
      absl::StrReplaceAll(Printable(text), {{"\\", "\\\\"}, {"\"", "\\\""}, {"&", "&amp;"}});
  return absl::StrCat("\"", escaped, "\"");
}

std::string ToDot(const LabelledAutomaton& labelled) {
  const TreeAutomaton& automaton = labelled.automaton;
  std::string dot = "digraph automaton {\n  node [shape=box, style=rounded];\n";
  for (size_t state = 0; state < automaton.state_count(); ++state) {
    absl::StrAppend(&dot, "  q", state, " [label=", DotString(labelled.states[state]), "];\n");
  }
  for (const StateId goal : automaton.initial()) {
    if (goal) absl::StrAppend(&dot, "  q", goal.index(), " [peripheries=2];\n");
  }
  for (const auto& [id, axiom] : labelled.axioms) {
    absl::StrAppend(&dot, "  a", id.index(),
                    " [shape=note, style=solid, label=", DotString(axiom.text), "];\n");
  }
  for (size_t at = 0; at < automaton.transition_count(); ++at) {
    const Transition transition = automaton.transition(TransitionId(at));
    const std::string rule = transition.rule ? labelled.rules[transition.rule.index()] : "";
    absl::StrAppend(&dot, "  t", at, " [shape=plaintext, label=", DotString(rule), "];\n");
    absl::StrAppend(&dot, "  q", transition.head.index(), " -> t", at, " [arrowhead=none];\n");
    for (const StateId premise : transition.premises) {
      absl::StrAppend(&dot, "  t", at, " -> q", premise.index(), ";\n");
    }
    for (const AxiomId axiom : transition.axioms) {
      absl::StrAppend(&dot, "  t", at, " -> a", axiom.index(), " [style=dashed];\n");
    }
  }
  return dot + "}\n";
}

std::string ToTimbuk(const TreeAutomaton& automaton) {
  size_t arity = 1;
  for (size_t at = 0; at < automaton.transition_count(); ++at) {
    arity = std::max(arity, automaton.transition(TransitionId(at)).premises.size());
  }
  std::vector<std::string> symbols = {"pad:0"};
  std::string transitions = "pad -> qpad\n";
  for (size_t at = 0; at < automaton.transition_count(); ++at) {
    const auto [head, premises, axioms, rule] = automaton.transition(TransitionId(at));
    std::string symbol = rule ? absl::StrCat("r", rule.index()) : "r";
    for (const AxiomId axiom : axioms) absl::StrAppend(&symbol, "_a", axiom.index());
    symbols.push_back(absl::StrCat(symbol, ":", arity));
    std::vector<std::string> children;
    for (const StateId premise : premises) children.push_back(absl::StrCat("q", premise.index()));
    children.resize(arity, "qpad");
    absl::StrAppend(&transitions, symbol, "(", absl::StrJoin(children, ","), ") -> q", head.index(),
                    "\n");
  }
  SortUnique(symbols);
  std::string text =
      absl::StrCat("Ops ", absl::StrJoin(symbols, " "), "\n\nAutomaton derivations\nStates qpad");
  for (size_t at = 0; at < automaton.state_count(); ++at) absl::StrAppend(&text, " q", at);
  text += "\nFinal States";
  for (const StateId goal : automaton.initial()) {
    if (goal) absl::StrAppend(&text, " q", goal.index());
  }
  return absl::StrCat(text, "\nTransitions\n", transitions);
}

}  // namespace elsat
