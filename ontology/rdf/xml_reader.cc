// Plain RDF/XML is parsed in parallel chunks, which begin at the children of rdf:RDF. A thread
// guesses where: at the first tag in its chunk that is indented like the first child. The guess is
// right if the chunk before ended there. Otherwise the chunk is parsed again from that end, so the
// graph is that of a serial reader.
#include <absl/strings/ascii.h>

#include <algorithm>
#include <atomic>
#include <optional>
#include <utility>
#include <vector>

#include "elsat/base/workers.h"
#include "elsat/ontology/rdf/reader.h"
#include "elsat/ontology/rdf/xml_grammar.h"

namespace elsat {
namespace {

class PlainRdfXml {
 public:
  explicit PlainRdfXml(const Reading& reading)
      : reading_(reading), text_(reading.source().text()) {}

  // Gives nothing if the document is not plain.
  std::optional<RdfXmlContent> Read() {
    Chunk head;
    Parse(head, 0, 0);
    if (!head.part) return {};
    whole_ = std::move(head.content);
    offset_ = head.part->end;
    line_ = head.part->last_line;
    if (offset_ < text_.size()) ReadChildren();
    if (given_up_) return {};
    return std::move(whole_);
  }

 private:
  static constexpr size_t kBytesOfATriple = 64;  // or more, as tools write them

  struct Chunk {
    RdfXmlContent content;
    size_t begin = 0;
    std::optional<XmlParser::Part> part;
  };

  void Parse(Chunk& chunk, size_t begin, size_t until, size_t bound = SIZE_MAX) const {
    const auto extent = begin == 0 ? RdfGraph::Extent::kWhole : RdfGraph::Extent::kPart;
    chunk = {{std::make_unique<RdfGraph>(extent)}, begin};
    chunk.content.graph->Reserve((begin == 0 ? text_.size() : until - begin) / kBytesOfATriple);
    chunk.part = MakeRdfXmlParser(reading_, chunk.content)->ParseIfPlain(begin, until, bound);
  }

  void ReadChildren() {
    const size_t indent = text_.find_last_not_of(" \t", offset_ - 1);
    if (text_[indent] == '\n') lead_ = text_.substr(indent, offset_ + 1 - indent);
    // Each chunk reads again what comes before the first child.
    chunk_bytes_ = std::max(kRdfXmlChunkBytes, 16 * offset_);
    const size_t count = text_.size() / chunk_bytes_ + 1;
    const Workers workers(count == 1 ? 1 : reading_.options().threads);
    std::vector<Chunk> window(std::min<size_t>(count, size_t{3} * workers.size()));
    workers.Pipeline(
        count, window.size(), [&](size_t index) { Guess(index, window[index % window.size()]); },
        [&](size_t index) { Commit(index, window[index % window.size()]); });
  }

  void Guess(size_t index, Chunk& chunk) const {
    chunk.part.reset();
    if (index == 0 || lead_.empty() || given_up_) return;
    const size_t until = (index + 1) * chunk_bytes_;
    const std::string_view own = text_.substr(0, until);
    size_t at = index * chunk_bytes_ + 1 - lead_.size();
    do {
      at = own.find(lead_, at);
      if (at == std::string_view::npos) return;
      at += lead_.size();
    } while (at < text_.size() && !absl::ascii_isalpha(text_[at]));
    // A wrong guess must not wander through the whole file.
    Parse(chunk, at - 1, until, until + chunk_bytes_);
  }

  void Commit(size_t index, Chunk& chunk) {
    reading_.options().cancellation.ThrowIfCancelled();
    const size_t until = (index + 1) * chunk_bytes_;
    if (given_up_ || offset_ >= std::min(until, text_.size())) return;
    if (!chunk.part || chunk.begin != offset_) Parse(chunk, offset_, until);
    if (!chunk.part) {
      given_up_ = true;
      return;
    }
    whole_.graph->Absorb(*chunk.content.graph, line_);
    for (const uint32_t line : chunk.content.strays) whole_.strays.push_back(line_ + line);
    offset_ = chunk.part->end;
    line_ += chunk.part->last_line;
    // Reading a page maps its neighbours too, so the chunk just committed might come back.
    if (index > 0)
      reading_.source().Release(text_.substr((index - 1) * chunk_bytes_, chunk_bytes_));
  }

  const Reading& reading_;
  std::string_view text_;
  std::string_view lead_;  // the line end, the indentation and the "<" of the first child
  size_t chunk_bytes_ = 0;
  RdfXmlContent whole_;
  size_t offset_ = 0;  // of the first child that is not committed
  uint32_t line_ = 1;
  std::atomic<bool> given_up_ = false;
};

}  // namespace

Completion ReadRdfXml(Reading& reading) {
  std::optional<RdfXmlContent> content = PlainRdfXml(reading).Read();
  if (!content) {
    content.emplace(std::make_unique<RdfGraph>());
    MakeRdfXmlParser(reading, *content)->Parse();
  }
  reading.document().prefixes = std::move(content->prefixes);
  for (const auto* const lines : {&content->strays_of_root, &content->strays}) {
    for (const uint32_t line : *lines)
      reading.Omit("RDF/XML attributes without a namespace", line, false);
  }
  return MapGraph(std::move(content->graph), reading);
}

}  // namespace elsat
