// Reads Turtle and N-Triples with Serd.
#include <absl/cleanup/cleanup.h>
#include <serd/serd.h>

#include <array>
#include <cstdarg>
#include <cstdio>
#include <exception>
#include <new>

#include "elsat/ontology/io/encoding.h"
#include "elsat/ontology/io/iri.h"
#include "elsat/ontology/io/scanner.h"
#include "elsat/ontology/rdf/reader.h"
#include "elsat/ontology/rdf/turtle_feed.h"

namespace elsat {
namespace {

std::string_view TextOf(const SerdNode* node) {
  return {reinterpret_cast<const char*>(node->buf), node->n_bytes};
}

class TurtleReader {
 public:
  TurtleReader(Reading& reading, RdfGraph& graph)
      : reading_(reading),
        graph_(graph),
        feed_(reading.source()),
        base_(FileIri(reading.source().name())) {}

  void Read() {
    SerdReader* const reader =
        serd_reader_new(SERD_TURTLE, this, nullptr, OnBase, OnPrefix, OnStatement, nullptr);
    if (reader == nullptr) throw std::bad_alloc();
    const absl::Cleanup freer = [reader] { serd_reader_free(reader); };
    serd_reader_set_strict(reader, true);
    serd_reader_set_error_sink(reader, OnError, this);
    const SerdStatus status = serd_reader_read_source(
        reader, OnRead, [](void*) { return 0; }, this, reinterpret_cast<const uint8_t*>(""), 1);
    if (!feed_.refusal().empty()) throw Error(Here(), feed_.refusal());
    if (failure_) std::rethrow_exception(failure_);
    if (status > SERD_FAILURE || !feed_.exhausted()) throw Error(Here(), "bad Turtle");
  }

 private:
  // No exception may pass through Serd. After the first, it is given no more input.
  template <typename Event>
  static SerdStatus Guard(void* handle, Event event) {
    auto& self = *static_cast<TurtleReader*>(handle);
    try {
      if (!self.failure_) event(self);
    } catch (...) {
      self.failure_ = std::current_exception();
    }
    return self.failure_ ? SERD_ERR_UNKNOWN : SERD_SUCCESS;
  }

  static size_t OnRead(void* buffer, size_t /*size*/, size_t /*count*/, void* handle) {
    auto& self = *static_cast<TurtleReader*>(handle);
    return !self.failure_ && self.feed_.Next(*static_cast<char*>(buffer)) ? 1 : 0;
  }

  static SerdStatus OnBase(void* handle, const SerdNode* iri) {
    return Guard(handle, [&](TurtleReader& self) { self.base_ = self.Resolved(iri); });
  }

  static SerdStatus OnPrefix(void* handle, const SerdNode* name, const SerdNode* iri) {
    return Guard(handle, [&](TurtleReader& self) {
      const Document::Prefix prefix = {std::string(TextOf(name)), self.Resolved(iri)};
      self.prefixes_.Set(prefix.name, prefix.iri);
      self.reading_.document().prefixes.push_back(prefix);
    });
  }

  static SerdStatus OnStatement(void* handle, SerdStatementFlags /*flags*/, const SerdNode* graph,
                                const SerdNode* subject, const SerdNode* predicate,
                                const SerdNode* object, const SerdNode* datatype,
                                const SerdNode* language) {
    return Guard(handle, [&](TurtleReader& self) {
      self.reading_.options().cancellation.ThrowIfCancelled();
      if (graph != nullptr && graph->buf != nullptr)
        throw Error(self.Here(), "Turtle has no named graphs");
      RdfNode qualifier;
      if (datatype != nullptr && datatype->buf != nullptr) qualifier = self.NodeOf(datatype);
      if (language != nullptr && language->buf != nullptr) {
        qualifier = self.graph_.Language(TextOf(language));
      }
      const std::array nodes = {self.NodeOf(subject), self.NodeOf(predicate),
                                self.NodeOf(object, qualifier)};
      self.graph_.Add(nodes[0], nodes[1], nodes[2], self.feed_.line());
    });
  }

  static SerdStatus OnError(void* handle, const SerdError* error) {
    return Guard(handle, [&](TurtleReader& self) {
      if (self.feed_.exhausted()) {
        throw Error(self.Here(),
                    "the Turtle ends inside a statement; is a \".\" or a quote missing?");
      }
      std::array<char, 200> message = {};
      std::vsnprintf(message.data(), message.size(), error->fmt, *error->args);
      const std::string_view rest = self.reading_.source().text().substr(self.feed_.offset());
      const std::string quoted = Excerpt(Trimmed(message.data()));
      throw Error(self.Here(), "bad Turtle: " + quoted.substr(1, quoted.size() - 2) + ", at " +
                                   Excerpt(rest.substr(0, rest.find('\n', 1))));
    });
  }

  RdfNode NodeOf(const SerdNode* node, RdfNode qualifier = {}) {
    std::string_view text = TextOf(node);
    // Java tools escape a character past U+FFFF as two surrogates, and Serd encodes each alone.
    std::string mended;
    if (text.find('\xED') != std::string_view::npos) text = mended = WithoutSurrogates(text);
    if (node->type == SERD_LITERAL) return graph_.Literal(text, qualifier);
    if (node->type == SERD_BLANK) {
      if (text.starts_with(TurtleFeed::kLabelMark)) return graph_.Blank(text.substr(1));
      return graph_.Blank('[' + std::string(text) + ']');
    }
    if (node->type == SERD_URI) {
      return HasScheme(text) ? graph_.Iri(text) : graph_.Iri(ResolveIri(base_, text));
    }
    const std::optional<std::string> iri = prefixes_.Expand(text);
    if (iri) return graph_.Iri(*iri);
    const std::string prefix(text.substr(0, text.find(':') + 1));
    if (prefix.empty()) throw Error(Here(), "expected an IRI, but found " + Excerpt(text));
    throw Error(Here(), "the prefix " + Excerpt(prefix) + " is not declared; add \"@prefix " +
                            prefix + " <...> .\" above");
  }

  std::string Resolved(const SerdNode* iri) const {
    return ResolveIri(base_, WithoutSurrogates(TextOf(iri)));
  }

  Location Here() const { return reading_.source().Locate(feed_.offset()); }

  Reading& reading_;
  RdfGraph& graph_;
  TurtleFeed feed_;
  std::string base_;
  Prefixes prefixes_;
  std::exception_ptr failure_;
};

}  // namespace

Completion ReadTurtle(Reading& reading) {
  reading.source().RequireUtf8();
  auto graph = std::make_unique<RdfGraph>();
  TurtleReader(reading, *graph).Read();
  return MapGraph(std::move(graph), reading);
}

}  // namespace elsat
