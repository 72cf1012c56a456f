#include "elsat/reasoner/host/source_edits.h"

#include <algorithm>
#include <utility>

#include "elsat/ontology/io/scanner.h"

namespace elsat {
namespace {

constexpr const char* kEditsSource = "<edit>";

bool HaveSameNotes(const WrittenAxiom::Statement& one, const WrittenAxiom::Statement& other) {
  return std::ranges::equal(one.annotations, other.annotations, [](const auto& a, const auto& b) {
    return a.property == b.property && a.value == b.value;
  });
}

}  // namespace

SourceEdits::SourceEdits(Reasoner& reasoner) : reasoner_(reasoner) {
  for (const WrittenAxiom& axiom : reasoner.logic().WrittenAxioms()) {
    std::ranges::copy(axiom.statements, std::back_inserter(axioms_[axiom.text]));
  }
}

std::vector<WrittenAxiom> SourceEdits::Read(std::string& text) const {
  const auto read = [this](const std::string& whole) {
    const Source source = Source::FromBytes(whole, kEditsSource);
    ReasonerOptions options = reasoner_.options();
    options.sources = {&source, 1};
    options.warn = nullptr;
    Reasoner alone(reasoner_.ontology(), std::move(options));
    const std::span<const WrittenAxiom> written = alone.logic().WrittenAxioms();
    if (written.empty()) throw Error("there is no axiom");
    return std::vector(written.begin(), written.end());
  };
  std::string mistake;
  for (const char* const end : {"", "."}) {
    try {
      std::vector<WrittenAxiom> axioms = read(text + end);
      text += end;
      return axioms;
    } catch (const Undecided&) {
      throw;
    } catch (const Error& error) {
      if (mistake.empty()) mistake = error.message();
    }
  }
  throw Error("in " + Excerpt(text) + ": " + mistake);
}

bool SourceEdits::Add(const std::string& text) {
  std::string whole = text;
  bool is_new = false;
  for (const WrittenAxiom& axiom : Read(whole)) {
    std::vector<WrittenAxiom::Statement>& known = axioms_[axiom.text];
    for (const WrittenAxiom::Statement& statement : axiom.statements) {
      if (std::ranges::any_of(known, std::bind_front(HaveSameNotes, statement))) continue;
      known.push_back(statement);
      known.back().place.line = 0;
      is_new = true;
    }
  }
  if (is_new) added_ += whole + '\n';
  return is_new;
}

bool SourceEdits::Remove(const std::string& text) {
  if (Blank(text)) return true;
  std::string whole = text;
  bool removed = false;
  for (const WrittenAxiom& axiom : Read(whole)) removed |= Blank(axiom.text);
  return removed;
}

bool SourceEdits::Blank(const std::string& shown) {
  const auto axiom = axioms_.extract(shown);
  if (!axiom) return false;
  for (const auto& [place, annotations] : axiom.mapped()) blanked_.emplace(place.file, place.line);
  return true;
}

std::vector<Source> SourceEdits::Sources() const {
  std::vector<Source> sources;
  std::string edits;
  for (const Source& source : reasoner_.options().sources) {
    const bool is_edits = source.name() == kEditsSource;
    std::string text;
    Line line{source.name(), 0};
    for (std::string_view rest = source.text(); !rest.empty();) {
      const size_t length = std::min(rest.find('\n'), rest.size() - 1) + 1;
      ++line.second;
      // Blank lines must not pile up among the edits.
      text += !blanked_.contains(line) ? rest.substr(0, length) : is_edits ? "" : "\n";
      rest.remove_prefix(length);
    }
    if (is_edits) {
      edits = std::move(text);
    } else {
      sources.push_back(Source::FromBytes(text, source.name()));
    }
  }
  edits += added_;
  if (!edits.empty()) sources.push_back(Source::FromBytes(edits, kEditsSource));
  return sources;
}

void SourceEdits::Verify(Reasoner& edited) const {
  const auto refuse = [&](const Location& place, const std::string& reason) {
    return Error(place, "this edit is not possible: " + reason +
                            (blanked_.empty() ? "" : "; a removed axiom needs a line of its own"));
  };
  std::set<std::string_view> texts;
  try {
    for (const WrittenAxiom& axiom : edited.logic().WrittenAxioms()) texts.insert(axiom.text);
  } catch (const Undecided&) {
    throw;
  } catch (const Error& error) {
    throw refuse(error.location(), error.message());
  }
  for (const auto& [text, statements] : axioms_) {
    if (texts.erase(text) != 0) continue;
    throw refuse(statements.at(0).place, Excerpt(text) + " would be lost");
  }
  if (!texts.empty()) throw refuse({}, Excerpt(*texts.begin()) + " would be stated");
}

}  // namespace elsat
