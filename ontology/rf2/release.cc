#include "elsat/ontology/rf2/release.h"

#include <algorithm>
#include <memory>
#include <utility>

#include "elsat/ontology/functional/parser.h"
#include "elsat/ontology/rf2/concepts.h"
#include "elsat/ontology/rf2/descriptions.h"

namespace elsat {
namespace {

constexpr uint64_t kAxiomSet = 733073007;
constexpr uint64_t kHeaderSet = 762103008;
constexpr size_t kSetColumn = 4;
constexpr size_t kSubjectColumn = 5;
constexpr size_t kExpressionColumn = 6;

class Release {
 public:
  Release(const LoadOptions& options, size_t bytes)
      : options_(options), workers_(bytes < size_t{1} << 18 ? 1 : options.threads) {}

  void Open(std::vector<Source> sources, bool has_stated_relationships, Ontology& ontology,
            std::vector<StatedAxiom>* aside) {
    has_stated_relationships_ = has_stated_relationships;
    const std::string first = sources.front().name();
    std::array<std::vector<Source>, 4> sorted;
    for (Source& source : sources) {
      const Rf2Kind kind = Rf2KindOfTable(source);
      has_stated_relationships_ |= kind == Rf2Kind::kStated;
      if (kind < Rf2Kind::kStated) {
        sorted[static_cast<size_t>(kind)].push_back(std::move(source));
      } else {
        options_.Warn({source.name()}, "leaving out this table, which holds no axioms or terms");
      }
    }
    if (sorted[0].empty()) FailWithoutAxioms(first);
    size_t bytes = 0;
    for (const Source& source : sorted[0]) bytes += source.text().size();
    if (aside == nullptr) ontology.Reserve(bytes);
    for (size_t kind = 0; kind < sorted.size(); ++kind) {
      for (Source& source : sorted[kind]) {
        tables_[kind].push_back(
            std::make_unique<Reading>(std::move(source), ontology, options_, aside));
      }
    }
  }

  void ReadAxioms() {
    Tables tables = std::move(Of(Rf2Kind::kAxioms));
    Rf2Rows rows(Rf2Kind::kAxioms, tables, workers_);
    Document& document = tables.front()->document();
    const std::vector<uint32_t> axioms = ReadHeader(rows, document);
    if (axioms.empty()) FailWithoutAxioms(tables.front()->source().name());
    const Prefixes prefixes(std::span(&document, 1));
    rows.Scan<TermBatch>(
        axioms, [&](Rf2Rows::Block block, TermBatch& batch) { Parse(block, prefixes, batch); },
        [](Reading& table, TermBatch& batch) { batch.Commit(table, 0); });
    terms_ = &tables.front()->terms();
  }

  void Complete() {
    Rf2Concepts concepts(*terms_);
    concepts.Declare(Of(Rf2Kind::kConcepts), has_stated_relationships_, workers_);
    LabelRf2Concepts(concepts, std::move(Of(Rf2Kind::kDescriptions)),
                     std::move(Of(Rf2Kind::kLanguage)), workers_);
  }

 private:
  using Tables = std::vector<std::unique_ptr<Reading>>;

  Tables& Of(Rf2Kind kind) { return tables_[static_cast<size_t>(kind)]; }

  [[noreturn]] void FailWithoutAxioms(const std::string& file) const {
    throw Error({file},
                has_stated_relationships_
                    ? "this release has no OWL axioms: it is from before the OWL reference set "
                      "replaced stated relationships; use one of July 2019 or later, or, for an "
                      "extension or a Delta, give the release that it builds on too"
                    : "this release has no active axiom in a table of the OWL reference set, "
                      "sct2_sRefset_OWLExpression*.txt; if it is an extension or a Delta, give the "
                      "release that it builds on too");
  }

  static Scanner ScannerAt(const Rf2Row& row) {
    const size_t offset = row.cells[kExpressionColumn].data() - row.text.data();
    return {row.text, row.table->source().name(), '#', offset, row.line};
  }

  // Gives the rows that hold axioms. A table is in the order of its random ids, and taking the rows
  // by concept instead keeps related terms close in memory, which speeds up all later phases.
  static std::vector<uint32_t> ReadHeader(Rf2Rows& rows, Document& document) {
    struct Member {
      uint64_t set;
      uint64_t subject;
      uint32_t row;
    };
    const auto digest = [](Rf2Rows::Block block, std::vector<Member>& members) {
      for (const Rf2Row& row : block) {
        if (row.active) members.push_back({row.Id(kSetColumn), row.Id(kSubjectColumn), row.number});
      }
    };
    std::vector<std::pair<uint64_t, uint32_t>> by_concept;
    std::vector<uint32_t> header;
    rows.Read<Member>(digest, [&](Reading& table, std::span<const Member> members) {
      for (const auto& [set, subject, row] : members) {
        if (set == kAxiomSet) {
          by_concept.emplace_back(subject, row);
        } else if (set == kHeaderSet) {
          header.push_back(row);
        } else {
          table.Omit("OWL expressions of other reference sets than 733073007", rows.LineOf(row));
        }
      }
    });
    using Found = std::vector<Rf2Row>;
    rows.Scan<Found>(
        header,
        [](Rf2Rows::Block block, Found& found) { found.assign(block.begin(), block.end()); },
        [&](Reading& /*table*/, const Found& found) {
          for (const Rf2Row& row : found) ReadHeaderRow(ScannerAt(row), document);
        });
    if (std::ranges::count(document.prefixes, "", &Document::Prefix::name) == 0) {
      document.prefixes.push_back({"", std::string(kSnomedIds)});
    }
    std::ranges::sort(by_concept);
    std::vector<uint32_t> numbers;
    for (const auto& [id, number] : by_concept) numbers.push_back(number);
    return numbers;
  }

  // An extension may restate the header, so the first row that gives a part of it counts.
  static void ReadHeaderRow(Scanner in, Document& document) {
    if (in.AcceptWord("Prefix", kFunctionalDelimiters)) {
      in.Expect('(');
      const std::string_view name = in.PeekWord(kFunctionalDelimiters);
      if (!name.ends_with(':')) in.FailExpecting("a prefix name that ends in a colon");
      in.Skip(name.size());
      in.Expect('=');
      document.prefixes.push_back(
          {std::string(name.substr(0, name.size() - 1)), std::string(in.FullIri())});
    } else if (in.AcceptWord("Ontology", kFunctionalDelimiters)) {
      in.Expect('(');
      for (std::string* iri : {&document.ontology_iri, &document.version_iri}) {
        const std::string_view given = in.Peek() == '<' ? in.FullIri() : "";
        if (iri->empty()) *iri = given;
      }
    } else {
      in.FailExpecting(R"("Prefix(" or "Ontology(")");
    }
    in.Expect(')');
    if (!in.AtEnd()) in.FailExpecting("the end of the row");
  }

  static void Parse(Rf2Rows::Block block, const Prefixes& prefixes, TermBatch& batch) {
    Scanner in = ScannerAt(block.front());
    FunctionalParser parser(in, prefixes, *block.front().table, batch);
    for (const Rf2Row& row : block) {
      in = ScannerAt(row);
      if (in.AtEnd() || in.Peek() == ')') in.FailExpecting("an axiom");
      parser.Axioms(row.text.size());
      if (!in.AtEnd()) in.FailExpecting("the end of the row");
    }
  }

  const LoadOptions& options_;
  const Workers workers_;
  std::array<Tables, 4> tables_;  // by kind
  bool has_stated_relationships_ = false;
  Terms* terms_ = nullptr;
};

}  // namespace

Completion ReadRf2(std::vector<Source> tables, bool has_stated_relationships, Ontology& ontology,
                   const LoadOptions& options, std::vector<StatedAxiom>* aside) {
  size_t bytes = 0;
  for (const Source& table : tables) bytes += table.text().size();
  const auto release = std::make_shared<Release>(options, bytes);
  release->Open(std::move(tables), has_stated_relationships, ontology, aside);
  release->ReadAxioms();
  return [release] { release->Complete(); };
}

}  // namespace elsat
