// A thread cannot know where in its chunk the first axiom starts, so it guesses: at the first line
// that begins with an axiom's keyword. The chunks are then committed in order. A guess is right if
// the previous chunk stopped exactly there. Otherwise, or after any error, the chunk is parsed
// again from that stop, so the result and the errors are those of a serial reader.
#include "elsat/ontology/functional/reader.h"

#include <algorithm>
#include <optional>
#include <utility>
#include <vector>

#include "elsat/base/utf8.h"
#include "elsat/base/workers.h"
#include "elsat/ontology/functional/parser.h"
#include "elsat/ontology/io/encoding.h"
#include "elsat/ontology/io/leniency.h"

namespace elsat {
namespace {

constexpr size_t kNowhere = std::string_view::npos;

bool AcceptKeyword(Scanner& in, std::string_view keyword) {
  if (in.PeekWord(kFunctionalDelimiters) != keyword) return false;
  in.Skip(keyword.size());
  in.Expect('(');
  return true;
}

// Parses up to the first axiom.
void ParseHeader(Scanner& in, Reading& reading, Prefixes& prefixes, Document& document) {
  while (AcceptKeyword(in, "Prefix")) {
    std::string_view name = in.PeekWord(kFunctionalDelimiters);
    if (!name.ends_with(':')) in.FailExpecting("a prefix name that ends in a colon");
    in.Skip(name.size());
    name.remove_suffix(1);
    in.Expect('=');
    const std::string_view iri = in.FullIri();
    in.Expect(')');
    prefixes.Set(name, iri);
    document.prefixes.push_back({std::string(name), std::string(iri)});
  }
  if (!AcceptKeyword(in, "Ontology")) in.FailExpecting(R"("Prefix(" or "Ontology(")");
  TermBatch batch;
  FunctionalParser parser(in, prefixes, reading, batch);
  for (std::string* iri : {&document.ontology_iri, &document.version_iri}) {
    if (in.Peek() == '<' || in.PeekWord(kFunctionalDelimiters).find(':') != kNowhere) {
      *iri = parser.Iri();
    }
  }
  for (;;) {
    const uint32_t line = in.line();
    if (AcceptKeyword(in, "Import")) {
      document.imports.push_back({parser.Iri(), line});
      in.Expect(')');
    } else if (in.PeekWord(kFunctionalDelimiters) == "Annotation") {
      parser.Axioms(in.offset() + 1);
    } else {
      return batch.Commit(reading, 0);
    }
  }
}

void ParseEnd(Scanner& in) {
  if (!in.Accept(')')) in.FailExpecting("an axiom or the \")\" that closes Ontology");
  if (!in.AtEnd()) in.FailExpecting("nothing after the \")\" that closes Ontology");
}

class ChunkedReader {
 public:
  ChunkedReader(Reading& reading, const Prefixes& prefixes, const Scanner& start)
      : reading_(reading),
        prefixes_(prefixes),
        text_(reading.source().text()),
        offset_(start.offset()),
        line_(start.line()) {}

  // Reads all axioms, and gives a scanner at what follows them.
  Scanner Read() {
    const size_t count = text_.size() / kFunctionalChunkBytes + 1;
    const Workers workers(count == 1 ? 1 : reading_.options().threads);
    std::vector<Chunk> window(std::min<size_t>(count, size_t{3} * workers.size()));
    workers.Pipeline(
        count, window.size(), [&](size_t index) { Guess(index, window[index % window.size()]); },
        [&](size_t index) { Commit(index, window[index % window.size()]); });
    return ScannerAt(text_, offset_, line_);
  }

 private:
  struct Chunk {
    TermBatch batch;
    bool is_utf8 = false;
    size_t begin = kNowhere;  // the guess, if it could be parsed from
    size_t end = 0;
    uint32_t lines = 0;
  };

  Scanner ScannerAt(std::string_view text, size_t offset, uint32_t line) const {
    return {text, reading_.source().name(), '#', offset, line};
  }

  // The offset where a chunk starts, moved past the rest of a character.
  size_t Boundary(size_t index) const {
    size_t at = std::min(index * kFunctionalChunkBytes, text_.size());
    for (int step = 0; step < 3 && at > 0 && at < text_.size(); ++step) {
      if (ContinuesUtf8(text_[at])) ++at;
    }
    return at;
  }

  std::string_view TextOf(size_t index) const {
    return text_.substr(Boundary(index), Boundary(index + 1) - Boundary(index));
  }

  size_t LikelyAxiom(size_t index) const {
    const std::string_view text = text_.substr(0, Boundary(index + 1));
    for (size_t at = text.find('\n', Boundary(index) - 1); at != kNowhere;
         at = text.find('\n', at)) {
      at = text.find_first_not_of(" \t\n", at);
      if (at == kNowhere) break;
      const std::string_view start = text_.substr(at, 40);
      const std::optional<Kind> kind = KindNamed(start.substr(0, start.find_first_of("( ")));
      if (kind && IsAxiom(*kind)) return at;
    }
    return kNowhere;
  }

  void Guess(size_t index, Chunk& chunk) const {
    chunk.is_utf8 = FindInvalidUtf8(TextOf(index)) == kNowhere;
    chunk.begin = index == 0 ? kNowhere : LikelyAxiom(index);
    if (chunk.begin == kNowhere) return;
    // A wrong guess must not wander through the whole file.
    const std::string_view view = text_.substr(chunk.begin, 2 * kFunctionalChunkBytes);
    try {
      Scanner in = ScannerAt(view, 0, 0);
      FunctionalParser(in, prefixes_, reading_, chunk.batch)
          .Axioms(Boundary(index + 1) - chunk.begin);
      chunk.end = chunk.begin + in.offset();
      chunk.lines = in.line();
      if (in.AtEnd()) chunk.begin = kNowhere;
    } catch (const Error&) {
      chunk.begin = kNowhere;
    }
  }

  void Commit(size_t index, Chunk& chunk) {
    reading_.options().cancellation.ThrowIfCancelled();
    if (!chunk.is_utf8 && !std::exchange(is_checked_, true)) {
      RequireUtf8OutsideComments(reading_.source(), '#', "\"", &kFunctionalDelimiters);
    }
    if (chunk.begin == offset_) {
      chunk.batch.Commit(reading_, line_);
      offset_ = chunk.end;
      line_ += chunk.lines;
    } else {
      chunk.batch.Clear();
      Scanner in = ScannerAt(text_, offset_, line_);
      FunctionalParser(in, prefixes_, reading_, chunk.batch).Axioms(Boundary(index + 1));
      chunk.batch.Commit(reading_, 0);
      offset_ = in.offset();
      line_ = in.line();
    }
    // Reading a page maps its neighbours too, so the chunk just committed might come back.
    if (index > 0) reading_.source().Release(TextOf(index - 1));
  }

  Reading& reading_;
  const Prefixes& prefixes_;
  std::string_view text_;
  size_t offset_;  // of the first axiom that is not committed
  uint32_t line_;
  bool is_checked_ = false;  // the encoding of the whole file
};

}  // namespace

void ReadFunctional(Reading& reading) {
  Scanner in(reading.source().text(), reading.source().name(), '#');
  Prefixes prefixes;
  ParseHeader(in, reading, prefixes, reading.document());
  in = ChunkedReader(reading, prefixes, in).Read();
  ParseEnd(in);
}

void ReadEmbeddedFunctional(Reading& reading, std::string_view document, uint32_t line) {
  Scanner in(document, reading.source().name(), '#');
  try {
    Prefixes prefixes;
    Document header;
    const std::string_view start = in.PeekWord(kFunctionalDelimiters);
    const bool is_whole = start == "Prefix" || start == "Ontology";
    if (is_whole) {
      ParseHeader(in, reading, prefixes, header);
    } else {
      prefixes.Set("", kObo);
      prefixes.Set("oboInOwl", kOboInOwl);
      prefixes.Set("dc", "http://purl.org/dc/elements/1.1/");
    }
    for (const Document::Import& import : header.imports) {
      reading.document().imports.push_back({import.iri, line});
    }
    TermBatch batch;
    while (!in.AtEnd() && in.Peek() != ')') {
      in = Scanner(document, reading.source().name(), '#', in.offset(), line);
      FunctionalParser(in, prefixes, reading, batch).Axioms(in.offset() + 1);
    }
    if (is_whole) ParseEnd(in);
    if (!in.AtEnd()) in.FailExpecting("an axiom");
    batch.Commit(reading, 0);
  } catch (const Undecided&) {
    throw;
  } catch (const Error& error) {
    reading.Fail(line, "in the embedded functional syntax: " + error.message());
  }
}

}  // namespace elsat
