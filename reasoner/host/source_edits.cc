#include "elsat/reasoner/host/source_edits.h"

#include <algorithm>
#include <optional>
#include <utility>

#include "elsat/ontology/io/scanner.h"

namespace elsat {
namespace {

constexpr const char* kEditsSource = "<edit>";

bool HaveSameNotes(const WrittenAxiom::Statement* one, const WrittenAxiom::Statement* other) {
  return std::ranges::equal(one->annotations, other->annotations, [](const auto& a, const auto& b) {
    return a.property == b.property && a.value == b.value;
  });
}

}  // namespace

SourceEdits::SourceEdits(Reasoner& reasoner) : reasoner_(reasoner) {
  const std::span<const WrittenAxiom> written = reasoner.logic().WrittenAxioms();
  for (const WrittenAxiom& axiom : written) texts_ += axiom.text;
  axioms_.reserve(written.size());
  std::string_view rest = texts_;
  for (const WrittenAxiom& axiom : written) {
    auto& known = axioms_[rest.substr(0, axiom.text.size())];
    for (const WrittenAxiom::Statement& statement : axiom.statements) known.push_back(&statement);
    rest.remove_prefix(axiom.text.size());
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
  for (WrittenAxiom& read : Read(whole)) {
    WrittenAxiom& axiom = newer_.emplace_back(std::move(read));
    auto& known = axioms_[axiom.text];
    for (WrittenAxiom::Statement& statement : axiom.statements) {
      if (std::ranges::any_of(known, std::bind_front(HaveSameNotes, &statement))) continue;
      statement.place.line = 0;
      known.push_back(&statement);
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
  for (const auto* one : axiom.mapped()) blanked_.emplace(one->place.file, one->place.line);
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

std::vector<Source> SourceEdits::Apply() && {
  const std::span<const Source> old = reasoner_.options().sources;
  std::vector<Source> sources = Sources();
  reasoner_.Replace(sources);
  try {
    Verify(old);
  } catch (...) {
    reasoner_.Replace(old);
    throw;
  }
  return sources;
}

// From here on, only the texts of the earlier axioms are at hand.
void SourceEdits::Verify(std::span<const Source> old) {
  const auto refuse = [&](const Location& place, const std::string& reason) {
    return Error(place, "this edit is not possible: " + reason +
                            (blanked_.empty() ? "" : "; a removed axiom needs a line of its own"));
  };
  std::span<const WrittenAxiom> written;
  try {
    if (!added_.empty()) reasoner_.IsConsistent();  // a rule may fail on what is new
    written = reasoner_.logic().WrittenAxioms();
  } catch (const Undecided&) {
    throw;
  } catch (const Error& error) {
    throw refuse(error.location(), error.message());
  }
  std::optional<std::string> unwanted;
  for (const WrittenAxiom& axiom : written) {
    const auto found = axioms_.find(axiom.text);
    if (found != axioms_.end()) found->second.clear();
    if (found == axioms_.end() && !unwanted) unwanted = axiom.text;
  }
  std::set<std::string_view> lost;
  for (const auto& [text, statements] : axioms_) {
    if (!statements.empty()) lost.insert(text);
  }
  if (!lost.empty()) {
    reasoner_.Replace(old);
    written = reasoner_.logic().WrittenAxioms();
    const auto axiom = std::ranges::find(written, *lost.begin(), &WrittenAxiom::text);
    throw refuse(axiom != written.end() ? axiom->statements.at(0).place : Location{kEditsSource},
                 Excerpt(*lost.begin()) + " would be lost");
  }
  if (unwanted) throw refuse({}, Excerpt(*unwanted) + " would be stated");
}

}  // namespace elsat
