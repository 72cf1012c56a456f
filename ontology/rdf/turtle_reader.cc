// The grammar of "RDF 1.1 Turtle", of which N-Triples is a part, by recursive descent.
#include <absl/strings/ascii.h>

#include <string>

#include "elsat/ontology/io/iri.h"
#include "elsat/ontology/io/leniency.h"
#include "elsat/ontology/io/scanner.h"
#include "elsat/ontology/rdf/reader.h"
#include "elsat/ontology/rdf/turtle_lexer.h"

namespace elsat {
namespace {

class TurtleReader {
 public:
  TurtleReader(Reading& reading, RdfGraph& graph)
      : reading_(reading),
        graph_(graph),
        in_(reading.source()),
        base_(FileIri(reading.source().name())) {}

  void Read() {
    constexpr size_t kReleaseBytes = size_t{1} << 20;
    for (size_t released = 0; !in_.AtEnd();) {
      reading_.options().cancellation.ThrowIfCancelled();
      Statement();
      for (; in_.offset() - released > 2 * kReleaseBytes; released += kReleaseBytes) {
        reading_.source().Release(reading_.source().text().substr(released, kReleaseBytes));
      }
    }
  }

 private:
  // A triple that waits for its object. Without a subject, the node is itself one.
  struct Slot {
    RdfNode subject;
    RdfNode predicate;
  };

  void Statement() {
    if (in_.Peek() == '@') {
      const size_t start = in_.offset();
      const std::string word = absl::AsciiStrToLower(std::string(in_.LanguageTag()));
      if (word != "@prefix" && word != "@base") {
        in_.Fail(start, "expected @prefix or @base, but found " + Excerpt(word));
      }
      word == "@base" ? Base() : Prefix();
    } else if (in_.AcceptKeyword("prefix", true)) {
      Prefix();
      in_.Accept('.');
      return;
    } else if (in_.AcceptKeyword("base", true)) {
      Base();
      in_.Accept('.');
      return;
    } else {
      const bool may_stand_alone = in_.Peek() == '[';
      const RdfNode subject = Resource({}, "a subject");
      if (!may_stand_alone || in_.Peek() != '.') Properties(subject);
    }
    if (!in_.Accept('.')) in_.FailExpecting(R"(the "." that ends the statement, or ";" or ",")");
  }

  void Base() { base_ = ResolveIri(base_, in_.IriReference()); }

  void Prefix() {
    const size_t start = in_.offset();
    const auto [name, local] = in_.PrefixedName("a prefix name that ends in a colon");
    if (!local.empty()) in_.Fail(start, "a prefix name must end in its only colon");
    const Document::Prefix prefix = {std::string(name), ResolveIri(base_, in_.IriReference())};
    prefixes_.Set(prefix.name, prefix.iri);
    reading_.document().prefixes.push_back(prefix);
  }

  void Properties(RdfNode subject) {
    for (bool more = true; more;) {
      const RdfNode predicate = in_.Peek() == 'a' && in_.AcceptKeyword("a")
                                    ? RdfGraph::Node(Word::kType)
                                    : Iri("a predicate");
      do {
        Object({subject, predicate});
      } while (in_.Accept(','));
      more = false;
      while (in_.Accept(';')) more = in_.Peek() != '.' && in_.Peek() != ']';
    }
  }

  void Object(Slot slot) {
    const uint32_t line = in_.line();
    const char next = in_.Peek();
    if (next == '"' || next == '\'') {
      Fill(slot, QuotedLiteral(), line);
    } else if (absl::ascii_isdigit(next) || next == '+' || next == '-' || next == '.') {
      const auto [text, type] = in_.Numeral();
      Fill(slot, BareLiteral(text, type), line);
    } else if (const char* word = next == 't' ? "true" : "false";
               next == *word && in_.AcceptKeyword(word)) {
      Fill(slot, BareLiteral(word, "boolean"), line);
    } else {
      Resource(slot, "an object");
    }
  }

  RdfNode Resource(Slot slot, std::string_view expected) {
    const uint32_t line = in_.line();
    const char next = in_.Peek();
    if (next == '_') return Fill(slot, graph_.Blank(in_.BlankLabel()), line);
    if (next != '[' && next != '(') return Fill(slot, Iri(expected), line);
    if (++depth_ > kMaxNesting) in_.Fail(in_.offset(), TooDeepMessage());
    in_.Accept(next);
    const RdfNode node = next == '[' ? Anonymous(slot, line) : Collection(slot, line);
    --depth_;
    return node;
  }

  RdfNode Anonymous(Slot slot, uint32_t line) {
    const RdfNode node = Fill(slot, graph_.FreshBlank(), line);
    if (in_.Peek() != ']') Properties(node);
    if (!in_.Accept(']')) in_.FailExpecting(R"("]", ";" or ",")");
    return node;
  }

  RdfNode Collection(Slot slot, uint32_t line) {
    RdfNode head;
    for (; !in_.Accept(')'); line = in_.line()) {
      const RdfNode cell = Fill(slot, graph_.FreshBlank(), line);
      if (!head) head = cell;
      Object({cell, RdfGraph::Node(Word::kFirst)});
      slot = {cell, RdfGraph::Node(Word::kRest)};
    }
    const RdfNode nil = Fill(slot, RdfGraph::Node(Word::kNil), line);
    return head ? head : nil;
  }

  RdfNode Fill(Slot slot, RdfNode object, uint32_t line) {
    if (slot.subject) graph_.Add(slot.subject, slot.predicate, object, line);
    return object;
  }

  RdfNode QuotedLiteral() {
    const std::string_view text = in_.String();
    if (in_.Peek() != '@' && in_.Peek() != '^') return graph_.Literal(text, {});
    lexical_form_ = text;
    if (in_.Peek() == '@')
      return graph_.Literal(lexical_form_, graph_.Language(in_.LanguageTag().substr(1)));
    if (in_.Peek(1) != '^') in_.FailExpecting("\"^^\"");
    in_.Accept('^');
    in_.Accept('^');
    return graph_.Literal(lexical_form_, Iri("a datatype"));
  }

  RdfNode BareLiteral(std::string_view text, std::string_view type) {
    return graph_.Literal(text, graph_.Iri(iri_.assign(kXsd).append(type)));
  }

  RdfNode Iri(std::string_view expected) {
    if (in_.Peek() == '<') {
      const std::string_view iri = in_.IriReference();
      return HasScheme(iri) ? graph_.Iri(iri) : graph_.Iri(ResolveIri(base_, iri));
    }
    const size_t start = in_.offset();
    const auto [prefix, local] = in_.PrefixedName(expected);
    const std::string* const name_space = prefixes_.Find(prefix);
    if (name_space == nullptr) {
      const std::string name = std::string(prefix) + ':';
      in_.Fail(start, "the prefix " + Excerpt(name) + " is not declared; add \"@prefix " + name +
                          " <...> .\" above");
    }
    return graph_.Iri(iri_.assign(*name_space).append(local));
  }

  Reading& reading_;
  RdfGraph& graph_;
  TurtleLexer in_;
  std::string base_;
  Prefixes prefixes_;
  int depth_ = 0;
  std::string iri_;  // this and the next only save allocations
  std::string lexical_form_;
};

}  // namespace

Completion ReadTurtle(Reading& reading) {
  RequireUtf8OutsideComments(reading.source(), '#', "\"'");
  auto graph = std::make_unique<RdfGraph>();
  TurtleReader(reading, *graph).Read();
  return MapGraph(std::move(graph), reading);
}

}  // namespace elsat
