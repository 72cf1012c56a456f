#include "elsat/reports/answers.h"

#include <algorithm>
#include <set>
#include <utility>

#include "elsat/base/printable.h"
#include "elsat/ontology/parts.h"
#include "elsat/reports/wording.h"

namespace elsat {
namespace {

const char* JsonTruth(std::optional<bool> verdict) { return verdict ? JsonBool(*verdict) : "null"; }

std::string Word(std::optional<bool> verdict) {
  return !verdict ? "unknown" : *verdict ? "yes" : "no";
}

std::string Where(const Ontology& ontology, Place place) {
  return Printable(ontology.Locate(place).file) + ':' + std::to_string(place.line);
}

// The members "file", "line" and "text", without braces.
std::string JsonAxiom(const EntailmentReport& report, TermId axiom, Place place) {
  return R"("file":)" + JsonString(report.ontology.Locate(place).file) + R"(,"line":)" +
         std::to_string(place.line) + R"(,"text":)" + JsonString(report.names.Render(axiom));
}

}  // namespace

std::optional<bool> Overall(std::span<const Verdict> verdicts) {
  if (std::ranges::count(verdicts, false, &Verdict::entailed) > 0) return false;
  return std::ranges::count(verdicts, true, &Verdict::entailed) == std::ssize(verdicts)
             ? std::optional(true)
             : std::nullopt;
}

std::vector<Omission> OmissionsSince(std::span<const Omission> before, const Ontology& ontology,
                                     FileId file) {
  std::vector<Omission> omissions = ontology.omissions();
  for (size_t at = 0; at < before.size(); ++at) {
    omissions[at].count -= before[at].count;
    omissions[at].first = {file};
  }
  std::erase_if(omissions, [](const Omission& omission) { return omission.count == 0; });
  return omissions;
}

std::string EntailmentReport::In(Format format) const {
  return format == Format::kJson ? Json() : format == Format::kTsv ? Tsv() : Text();
}

std::string EntailmentReport::Summary() const {
  const size_t yes = std::ranges::count(verdicts, true, &Verdict::entailed);
  const size_t no = std::ranges::count(verdicts, false, &Verdict::entailed);
  const size_t open = verdicts.size() - yes - no;
  return Count(axioms.size(), "axiom") + ", " + Grouped(yes) + " entailed, " + Grouped(no) +
         " not" + (open == 0 ? "" : ", " + Grouped(open) + " undecided");
}

std::vector<Warning> EntailmentReport::NewNames(size_t terms_before) const {
  const Terms& terms = ontology.terms();
  std::vector<Warning> warnings;
  std::set<TermId> reported;
  for (const StatedAxiom& axiom : axioms) {
    if (axiom.term.index() < terms_before) continue;
    for (const TermId part : PartsOf(terms, axiom.term)) {
      if (part.index() < terms_before || !IsEntity(terms.kind(part)) ||
          terms.kind(part) == Kind::kDatatype || !reported.insert(part).second) {
        continue;
      }
      warnings.push_back({ontology.Locate(axiom.place),
                          "the ontology has no " + std::string(InfoOf(terms.kind(part)).name) +
                              " <" + std::string(terms.text(part)) + '>'});
    }
  }
  return warnings;
}

std::vector<Warning> EntailmentReport::Obstacles(const std::string& logic) const {
  std::vector<Warning> warnings;
  for (size_t at = 0; at < axioms.size(); ++at) {
    if (verdicts[at].entailed.has_value()) continue;
    warnings.push_back({ontology.Locate(axioms[at].place),
                        "undecided: " + verdicts[at].obstacle + " is beyond " + logic});
  }
  return warnings;
}

std::string EntailmentReport::Text() const {
  constexpr size_t kIndent = 9;
  const auto line = [&](std::string start, size_t indent, TermId axiom, Place place) {
    start.resize(indent, ' ');
    return start + Printable(names.Render(axiom)) + "   " + Where(ontology, place) + '\n';
  };
  std::string text;
  for (size_t at = 0; at < axioms.size(); ++at) {
    text += line(Word(verdicts[at].entailed), kIndent, axioms[at].term, axioms[at].place);
    if (justifications.empty() || verdicts[at].entailed != true) continue;
    if (justifications[at].empty()) text += std::string(kIndent + 2, ' ') + "needs no axiom\n";
    for (const AxiomId axiom : justifications[at]) {
      text += line("", kIndent + 2, ontology.term(axiom), ontology.place(axiom));
    }
  }
  return text;
}

std::string EntailmentReport::Tsv() const {
  std::string text;
  for (size_t at = 0; at < axioms.size(); ++at) {
    const Place place = axioms[at].place;
    text += (place.file == file ? std::to_string(place.line) : TsvCell(Where(ontology, place))) +
            '\t' + Word(verdicts[at].entailed) + '\t' + TsvCell(names.Render(axioms[at].term)) +
            '\n';
  }
  return text;
}

std::string EntailmentReport::Json() const {
  std::string json = std::string(R"({"entailed":)") + JsonTruth(entailed) + R"(,"covered":)" +
                     JsonBool(covered) + R"(,"axioms":[)";
  for (size_t at = 0; at < axioms.size(); ++at) {
    const Verdict& verdict = verdicts[at];
    json += (at == 0 ? "{" : ",{") + JsonAxiom(*this, axioms[at].term, axioms[at].place) +
            R"(,"entailed":)" + JsonTruth(verdict.entailed);
    if (!verdict.entailed) json += R"(,"obstacle":)" + JsonString(verdict.obstacle);
    if (!justifications.empty() && verdict.entailed == true) {
      json += R"(,"justification":)" + JsonArray(justifications[at], [&](AxiomId axiom) {
                return '{' + JsonAxiom(*this, ontology.term(axiom), ontology.place(axiom)) + '}';
              });
    }
    json += '}';
  }
  return json + "]}\n";
}

QueryReport::QueryReport(Reasoner& reasoner, const Names& names, TermId expression, bool indirect)
    : ontology_(reasoner.ontology()), names_(names), expression_(expression) {
  const Placement placement = reasoner.Query(expression);
  const Taxonomy& taxonomy = reasoner.Classify();
  consistent_ = taxonomy.consistent();
  satisfiable_ = placement.equivalent != Taxonomy::kBottom;
  const auto classes = [&](std::span<const NodeId> nodes) {
    std::vector<TermId> members;
    for (const NodeId node : nodes) {
      members.insert(members.end(), taxonomy.members(node).begin(), taxonomy.members(node).end());
    }
    return members;
  };
  const auto add = [&](const char* key, const char* relation, const char* heading,
                       const std::vector<TermId>& direct, const std::vector<TermId>& all) {
    Section section{key, relation, heading, indirect ? all : direct, all.size()};
    std::ranges::sort(section.members, {}, [&](TermId one) { return ontology_.terms().text(one); });
    sections_.push_back(std::move(section));
  };
  const std::vector<TermId> same =
      classes(std::span(&placement.equivalent, placement.equivalent ? 1 : 0));
  add("equivalents", "equivalent", "Equivalent classes", same, same);
  add("parents", "parent", indirect ? "Superclasses" : "Parents", classes(placement.parents),
      classes(taxonomy.Upwards(placement.parents)));
  add("children", "child", indirect ? "Subclasses" : "Children", classes(placement.children),
      classes(taxonomy.Downwards(placement.children)));
  add("instances", "instance", indirect ? "Instances" : "Direct instances",
      placement.direct_instances, placement.instances);
}

std::string QueryReport::In(Style style) const {
  return style.format == Format::kJson  ? Json(style.covered)
         : style.format == Format::kTsv ? Tsv()
                                        : Text();
}

std::string QueryReport::Text() const {
  if (!consistent_) return "inconsistent\n";
  std::string text = Printable(names_.Render(expression_));
  text += satisfiable_ ? "\n" : " is unsatisfiable\n";
  for (const Section& section : sections_) {
    if (section.with_indirect == 0) continue;
    text += '\n' + section.heading + ": " + Grouped(section.members.size());
    if (section.with_indirect > section.members.size()) {
      text += " (" + Grouped(section.with_indirect) + " with --indirect)";
    }
    std::vector<std::string> lines;
    for (const TermId member : section.members) {
      lines.push_back(LabelWithId(ontology_, names_, member));
    }
    std::ranges::sort(lines);
    for (const std::string& line : lines) text += "\n  " + line;
    text += '\n';
  }
  return text;
}

std::string QueryReport::Tsv() const {
  std::string text;
  for (const Section& section : sections_) {
    for (const TermId member : section.members) {
      text += section.relation + '\t' + TsvCell(ontology_.terms().text(member)) + '\t' +
              TsvCell(ontology_.Label(member)) + '\n';
    }
  }
  return text;
}

std::string QueryReport::Json(bool covered) const {
  std::string json = R"({"query":)" + JsonString(names_.Render(expression_)) + R"(,"consistent":)" +
                     JsonBool(consistent_) + R"(,"satisfiable":)" + JsonBool(satisfiable_) +
                     R"(,"covered":)" + JsonBool(covered);
  for (const Section& section : sections_) {
    json += ",\"" + section.key + "\":" + JsonEntities(ontology_, section.members);
  }
  return json + "}\n";
}

}  // namespace elsat
