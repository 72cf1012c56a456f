#include "elsat/reports/explain/json.h"

#include <absl/container/flat_hash_map.h>

#include <nlohmann/json.hpp>

namespace elsat {
namespace {

using Json = nlohmann::ordered_json;

template <typename Range, typename Convert>
Json Each(const Range& range, Convert convert) {
  Json list = Json::array();
  for (const auto& item : range) list.push_back(convert(item));
  return list;
}

// Numbers the axioms of one object from 0, so that an id is a position in its "axioms".
class AxiomTable {
 public:
  explicit AxiomTable(const std::map<AxiomId, AxiomText>& axioms) : axioms_(axioms) {
    for (const auto& [axiom, text] : axioms) ids_.emplace(axiom, ids_.size());
  }

  Json Id(AxiomId axiom) const { return axiom ? Json(ids_.at(axiom)) : Json(); }
  Json Ids(const AxiomSet& set) const {
    return Each(set, [&](AxiomId axiom) { return Id(axiom); });
  }
  Json Sets(const SetList& list) const {
    return Each(list.sets, [&](const AxiomSet& set) { return Ids(set); });
  }

  Json Entries() const {
    return Each(axioms_, [&](const auto& entry) {
      const auto& [text, places] = entry.second;
      const Location first = places.empty() ? Location() : places.front();
      Json json = {
          {"id", Id(entry.first)}, {"file", first.file}, {"line", first.line}, {"text", text}};
      if (places.size() > 1) {
        json["places"] = Each(places, [](const Location& place) {
          return Json{{"file", place.file}, {"line", place.line}};
        });
      }
      return json;
    });
  }

 private:
  const std::map<AxiomId, AxiomText>& axioms_;
  absl::flat_hash_map<AxiomId, size_t> ids_;
};

Json SubjectJson(const Subject& subject) {
  Json json = {{"text", subject.text}, {"iri", subject.iri.empty() ? Json() : Json(subject.iri)}};
  if (subject.property) json["property"] = true;
  return json;
}

Json FormulaJson(const Circuit& circuit, const AxiomTable& table) {
  const auto gate_json = [&](const Circuit::Gate& gate) {
    Json json;
    if (gate.axiom) {
      json["axiom"] = table.Id(gate.axiom);
    } else {
      json[gate.kind == Circuit::Kind::kAnd ? "and" : "or"] = gate.inputs;
    }
    return json;
  };
  return {{"output", circuit.gates.size() - 1}, {"gates", Each(circuit.gates, gate_json)}};
}

Json NearMissJson(const NearMiss& miss, const AxiomTable& table) {
  const auto conjunct_json = [](const NearMiss::Conjunct& conjunct) {
    return Json{{"text", conjunct.text}, {"holds", conjunct.holds}};
  };
  const auto definition_json = [&](const NearMiss::Definition& definition) {
    return Json{{"axiom", table.Id(definition.axiom)},
                {"conjuncts", Each(definition.conjuncts, conjunct_json)}};
  };
  return {{"converse", miss.converse_holds},
          {"sharedSuperclasses", Each(miss.shared_superclasses, SubjectJson)},
          {"definitions", Each(miss.definitions, definition_json)}};
}

Json ToObject(const Explanation& explanation, bool covered) {
  const AxiomTable table(explanation.axioms);
  Json json = {{"entailed", explanation.entailed},
               {"complete", explanation.complete()},
               {"covered", covered}};
  if (explanation.question) {
    json["sub"] = SubjectJson(explanation.question->sub);
    json["super"] = SubjectJson(explanation.question->super);
    if (!explanation.question->claim.empty()) json["claim"] = explanation.question->claim;
  }
  json["axioms"] = table.Entries();
  json["justifications"] = table.Sets(explanation.justifications);
  if (!explanation.outlines.empty()) {
    json["outlines"] = Each(explanation.outlines, [&](const Outline& outline) {
      return Each(outline, [&](OutlineEntry one) {
        return Json::array({table.Id(one.axiom), one.depth});
      });
    });
  }
  if (explanation.repairs) json["repairs"] = table.Sets(*explanation.repairs);
  if (explanation.trusted_suffice) json["trustedSuffice"] = true;
  if (explanation.kernel) json["kernel"] = table.Ids(*explanation.kernel);
  if (explanation.formula) json["formula"] = FormulaJson(*explanation.formula, table);
  if (explanation.proof) {
    json["proof"] = Each(*explanation.proof, [&](const ProofStep& step) {
      Json one = {{"conclusion", step.conclusion},
                  {"rule", step.rule},
                  {"reason", step.reason},
                  {"premises", step.premises},
                  {"axioms", table.Ids(step.axioms)}};
      if (step.weight) one["weight"] = *step.weight;
      return one;
    });
  }
  if (explanation.weight) {
    json["weighedBy"] = NameOf(explanation.weight->kind);
    std::visit([&](const auto& value) { json["weight"] = value; }, explanation.weight->value);
    if (const std::string& count = explanation.weight->count; !count.empty()) {
      json["weight"] = json["count"] = count;
    }
  }
  if (explanation.near_miss) json["nearMiss"] = NearMissJson(*explanation.near_miss, table);
  const auto is_cut = [](const SetList& list) { return list.end != SetList::End::kComplete; };
  if (is_cut(explanation.justifications)) json["cut"].push_back("justifications");
  if (explanation.repairs && is_cut(*explanation.repairs)) json["cut"].push_back("repairs");
  if (!explanation.interruption.empty()) json["interrupted"] = explanation.interruption;
  return json;
}

Json FailureJson(const Failure& failure, const AxiomTable& table) {
  constexpr std::array kKinds = {"inconsistent", "unsatisfiable", "equivalent"};
  return {{"kind", kKinds[static_cast<size_t>(failure.kind)]},
          {"subjects", Each(failure.subjects, SubjectJson)},
          {"heirs", Each(failure.heirs, SubjectJson)},
          {"cause", Each(failure.cause, [&](OutlineEntry one) { return table.Id(one.axiom); })}};
}

Json FailuresJson(const std::vector<Failure>& failures, const AxiomTable& table) {
  return Each(failures, [&](const Failure& failure) { return FailureJson(failure, table); });
}

void AddBlame(const std::vector<Suspect>& suspects, const Blame& blame, const AxiomTable& table,
              Json& json) {
  json["suspects"] = Each(suspects, [&](const Suspect& suspect) {
    return Json{{"axiom", table.Id(suspect.axiom)}, {"cures", suspect.cures}};
  });
  json["examples"] = Each(blame.examples, [&](const Failure& failure) {
    Json example = FailureJson(failure, table);
    example["depths"] = Each(failure.cause, [](OutlineEntry one) { return one.depth; });
    return example;
  });
  json["failureCount"] = blame.failures;
  json["mistakes"] = blame.mistakes;
  json["sampled"] = blame.sampled;
  json["inBaseline"] = FailuresJson(blame.old, table);
  json["fromTrusted"] = FailuresJson(blame.trusted, table);
}

// Each list that is cut gets its length under the key with "Count" appended.
void Abridge(Json& json) {
  const auto cut = [](Json& owner, const std::string& key, size_t most) {
    if (!owner.contains(key) || owner[key].size() <= most) return;
    owner[key + "Count"] = owner[key].size();
    owner[key].erase(owner[key].begin() + static_cast<ptrdiff_t>(most), owner[key].end());
  };
  for (const char* const key : {"roots", "failures"}) cut(json, key, 25);
  for (const char* const key : {"derived", "inBaseline", "fromTrusted", "warnings"})
    cut(json, key, 1000);
  if (!json.contains("failures")) return;
  for (Json& failure : json["failures"]) {
    for (const char* const key : {"subjects", "heirs"}) cut(failure, key, 100);
  }
}

std::string Line(const Json& json) {
  std::string text = json.dump(-1, ' ', /*ensure_ascii=*/true, Json::error_handler_t::replace);
  // The JSON library has no integers of any length, so a count sheds its quotes here.
  constexpr std::string_view kCount = R"("weighedBy":"count","weight":")";
  for (size_t at = 0; (at = text.find(kCount, at)) != std::string::npos;) {
    at += kCount.size();
    if (text[at] != 'i') text.erase(text.find('"', at), 1).erase(at - 1, 1);
  }
  return text + "\n";
}

}  // namespace

std::string ExplanationJson(const Explanation& explanation, bool covered) {
  return Line(ToObject(explanation, covered));
}

std::string DiagnosisJson(const Diagnosis& diagnosis, bool covered, bool abridged) {
  const AxiomTable table(diagnosis.axioms);
  const auto root_json = [&](const Diagnosis::Root& root) {
    return Json{{"class", SubjectJson(root.subject)},
                {"cause", table.Ids(root.cause)},
                {"dependants", root.dependants},
                {"explanation", ToObject(root.explanation, covered)}};
  };
  const auto derived_json = [](const Diagnosis::Derived& derived) {
    return Json{{"class", SubjectJson(derived.subject)}, {"roots", derived.roots}};
  };
  Json json = {{"consistent", !diagnosis.inconsistent},
               {"covered", covered},
               {"unsatisfiable", diagnosis.inconsistent ? Json() : Json(diagnosis.unsatisfiable())},
               {"rootsExact", diagnosis.roots_exact},
               {"axioms", table.Entries()},
               {"roots", Each(diagnosis.roots, root_json)},
               {"derived", Each(diagnosis.derived, derived_json)}};
  AddBlame(diagnosis.suspects, diagnosis.blame, table, json);
  if (const auto& cure = diagnosis.cure) {
    json["cure"] = {{"axioms", table.Ids(cure->axioms)}, {"verified", cure->verified}};
  }
  if (abridged) Abridge(json);
  return Line(json);
}

std::string CheckJson(const CheckResult& result, const std::vector<Warning>& warnings, bool covered,
                      bool abridged) {
  const AxiomTable table(result.axioms);
  const auto warning_json = [](const Warning& one) {
    return Json{{"file", one.location.file}, {"line", one.location.line}, {"message", one.message}};
  };
  Json json = {{"passed", result.failures.empty()},
               {"covered", covered},
               {"rootsExact", result.roots_exact},
               {"axioms", table.Entries()},
               {"failures", FailuresJson(result.failures, table)},
               {"warnings", Each(warnings, warning_json)}};
  AddBlame(result.suspects, result.blame, table, json);
  if (abridged) Abridge(json);
  return Line(json);
}

}  // namespace elsat
