// A fast scanner for XML as ontology tools write it.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "elsat/ontology/xml/canonical.h"

namespace elsat {

// A name is its namespace IRI joined with its local part, as in RDF.
struct XmlAttribute {
  std::string_view name;
  std::string_view value;
};

// It knows elements with ASCII names, namespaces, comments and the predefined entities. At anything
// else, be it a DTD or a mistake, it gives up, and leaves the whole document to Expat.
class PlainXmlScanner {
 public:
  enum class Event : uint8_t { kStart, kEnd, kText, kDone, kGiveUp };

  // It keeps those that are in scope in `namespaces`.
  PlainXmlScanner(std::string_view text, std::vector<XmlNamespace>& namespaces);

  Event Next();
  // Goes on at another offset. The last event has started an element, and that is in its content.
  void JumpTo(size_t offset) { at_ = offset; }

  // These are of the last event.
  size_t offset() const { return begin_; }
  std::string_view markup() const { return text_.substr(begin_, at_ - begin_); }
  std::string_view value() const { return value_; }  // an element's name, or a text
  const std::vector<XmlAttribute>& attributes() const { return attributes_; }
  // How many of the namespaces the element that started did not declare.
  size_t outer_namespaces() const { return open_.back().namespaces; }

 private:
  struct Open {
    std::string_view name;
    size_t namespaces;  // in scope outside it
  };

  char Peek(size_t ahead = 0) const {
    return at_ + ahead < text_.size() ? text_[at_ + ahead] : '\0';
  }
  bool SkipSpace();
  // These say whether what comes next is plain.
  bool StartTag();
  bool Attribute();
  bool Declare(std::string_view prefix, std::string_view iri);
  bool Comment();
  bool Name(std::string_view& name);
  bool Characters(char end, std::string& buffer, std::string_view& value);
  bool Reference(std::string& buffer);
  bool Expand(std::string_view& name, bool has_default, std::string& buffer) const;

  std::string_view text_;
  std::vector<XmlNamespace>& namespaces_;
  size_t begin_ = 0;
  size_t at_ = 0;
  std::vector<Open> open_;
  bool has_root_ = false;
  bool ends_at_once_ = false;
  bool has_ended_ = false;
  std::string_view value_;
  std::vector<XmlAttribute> attributes_;
  std::vector<std::string> buffers_;  // for the value, then two for each attribute
};

}  // namespace elsat
