// Streams an XML document to a handler, within the limits on input and without opening anything.
#pragma once

#include <cstddef>
#include <cstdint>
#include <exception>
#include <optional>
#include <set>
#include <span>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "elsat/base/cancellation.h"
#include "elsat/ontology/io/source.h"
#include "elsat/ontology/xml/canonical.h"
#include "elsat/ontology/xml/plain.h"

namespace elsat {

inline constexpr std::string_view kXmlLang = "http://www.w3.org/XML/1998/namespacelang";

struct XmlElement {
  std::string_view name;
  std::span<const XmlAttribute> attributes;

  // Null if the attribute is absent.
  const std::string_view* Find(std::string_view attribute) const;
};

// A subclass gets the events. An Error without a place that it throws gets the current one.
class XmlParser {
 public:
  XmlParser(const Source& source, Cancellation cancellation)
      : source_(source), cancellation_(std::move(cancellation)) {}
  virtual ~XmlParser() = default;

  void Parse();

  // Where a part of the document has ended.
  struct Part {
    size_t end;
    uint32_t last_line;
  };
  // Several times faster, but gives nothing for a part that is not plain or that the handler
  // refuses. Then all events must be forgotten, and a new parser must parse the whole document.
  //
  // A part begins at 0 or at a seam, and ends at the first seam from `until` on, or with the
  // document. A later one gets the start of the root first, and counts its lines from 0. Nothing
  // from `bound` on is read.
  std::optional<Part> ParseIfPlain(size_t begin, size_t until, size_t bound = SIZE_MAX);

 protected:
  virtual void OnStart(const XmlElement& element) = 0;
  virtual void OnEnd() {}
  // A run of text may come in several pieces.
  virtual void OnText(std::string_view /*text*/) {}
  virtual void OnNamespace(std::string_view /*prefix*/, std::string_view /*iri*/) {}
  // Whether the children of the root, which has started, can be handled apart. Then each begins at
  // a seam.
  virtual bool HasSeams() const { return false; }
  // An external DTD is never read. That would drop its entities from attribute values in silence,
  // so by default a document that has one is refused.
  virtual bool AllowsExternalDtd() const { return false; }

  // The bytes of the source behind the current event, and the line where they start.
  std::string_view markup() const;
  uint32_t line();
  // The xml:base in scope, else the file's own IRI.
  const std::string& base() const { return bases_.back().iri; }
  // The content of the element that has just ended, which is `markup`, as an XML literal.
  std::string CanonicalContent(std::string_view markup) const;
  // Ends `Parse` after this event.
  void Stop();

 private:
  struct Callbacks;
  struct Base {
    std::string iri;
    int depth;
  };

  std::string_view WithReadableComments(std::string_view piece);
  void Declare(const char* entity, bool is_parameter, std::string_view value);
  void RequireDefinedEntities(std::string_view text) const;
  void Start(const char* name, const char** attributes);
  void Start(std::string_view name);
  void End();
  size_t offset() const;
  [[noreturn]] void FailWithParserError() const;

  const Source& source_;
  Cancellation cancellation_;
  void* parser_ = nullptr;
  const PlainXmlScanner* plain_ = nullptr;  // in its place
  std::exception_ptr failure_;
  bool stopped_ = false;
  int depth_ = 0;
  size_t declarations_ = 0;
  bool has_parameter_entity_ = false;
  std::set<std::string> entities_ = {"amp", "apos", "gt", "lt", "quot"};
  std::string entity_values_;  // until they are checked
  std::vector<Base> bases_;
  std::vector<XmlNamespace> namespaces_;  // in scope, the innermost last
  std::string_view prolog_;               // all before the root
  std::string mended_piece_;
  std::string_view bad_comment_;  // the last one with bytes that are not UTF-8
  std::vector<XmlAttribute> attributes_;
  size_t first_byte_ = 0;
  size_t counted_bytes_ = 0;
  uint32_t line_ = 1;
};

}  // namespace elsat
