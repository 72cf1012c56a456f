#include "elsat/ontology/xml/parser.h"

#include <absl/cleanup/cleanup.h>

#define XML_DTD  // declares the limits on entity expansion
#include <expat.h>

#include <algorithm>
#include <new>

#include "elsat/base/find_byte.h"
#include "elsat/base/utf8.h"
#include "elsat/ontology/io/encoding.h"
#include "elsat/ontology/io/iri.h"
#include "elsat/ontology/io/scanner.h"
#include "elsat/ontology/limits.h"

namespace elsat {
namespace {

constexpr std::string_view kXmlBase = "http://www.w3.org/XML/1998/namespacebase";
constexpr size_t kPieceBytes = size_t{1} << 18;

std::string_view OrEmpty(const char* text) { return text == nullptr ? "" : text; }

[[noreturn]] void RefuseUndefined(std::string_view entity) {
  throw Error("the entity " + Excerpt(entity) + " is undefined");
}

[[noreturn]] void RefuseExternal(std::string_view what, const char* address) {
  throw Error("elsat reads no external " + std::string(what) + ", such as " +
              Excerpt(OrEmpty(address)) + "; put its content into this file");
}

}  // namespace

const std::string_view* XmlElement::Find(std::string_view attribute) const {
  const auto found = std::ranges::find(attributes, attribute, &XmlAttribute::name);
  return found == attributes.end() ? nullptr : &found->value;
}

struct XmlParser::Callbacks {
  // No exception may pass through Expat, which may also call again after it was told to stop.
  template <typename Event>
  static void Guard(void* data, Event event) {
    auto& self = *static_cast<XmlParser*>(data);
    if (self.stopped_) return;
    try {
      event(self);
      return;
    } catch (const Undecided&) {
      self.failure_ = std::current_exception();
    } catch (const Error& error) {
      self.failure_ =
          error.location().line != 0
              ? std::current_exception()
              : std::make_exception_ptr(Error(self.source_.Locate(self.offset()), error.message()));
    } catch (...) {
      self.failure_ = std::current_exception();
    }
    self.Stop();
  }

  static void Install(XML_Parser parser) {
    XML_SetStartElementHandler(parser, [](void* data, const char* name, const char** attributes) {
      Guard(data, [&](XmlParser& self) { self.Start(name, attributes); });
    });
    XML_SetEndElementHandler(
        parser, [](void* data, const char*) { Guard(data, [](XmlParser& self) { self.End(); }); });
    XML_SetCharacterDataHandler(parser, [](void* data, const char* text, int size) {
      Guard(data, [&](XmlParser& self) { self.OnText({text, static_cast<size_t>(size)}); });
    });
    XML_SetStartNamespaceDeclHandler(parser, [](void* data, const char* prefix, const char* iri) {
      Guard(data, [&](XmlParser& self) {
        self.namespaces_.push_back({std::string(OrEmpty(prefix)), std::string(OrEmpty(iri))});
        self.OnNamespace(OrEmpty(prefix), OrEmpty(iri));
      });
    });
    XML_SetEndNamespaceDeclHandler(parser, [](void* data, const char*) {
      Guard(data, [](XmlParser& self) { self.namespaces_.pop_back(); });
    });
    XML_SetEntityDeclHandler(parser, [](void* data, const char* name, int is_parameter,
                                        const char* value, int size, auto...) {
      Guard(data, [&](XmlParser& self) {
        self.Declare(name, is_parameter != 0,
                     {value, value == nullptr ? 0 : static_cast<size_t>(size)});
      });
    });
    XML_SetSkippedEntityHandler(parser, [](void* data, const char* name, int) {
      Guard(data, [&](XmlParser&) { RefuseUndefined(name); });
    });
    XML_SetExternalEntityRefHandler(parser,
                                    [](XML_Parser owner, const char* context, const char*,
                                       const char* address, const char*) -> int {
                                      Guard(XML_GetUserData(owner), [&](XmlParser& self) {
                                        if (context != nullptr)
                                          RefuseExternal("XML entity", address);
                                        if (!self.AllowsExternalDtd())
                                          RefuseExternal("DTD", address);
                                      });
                                      return XML_STATUS_OK;
                                    });
    XML_SetParamEntityParsing(parser, XML_PARAM_ENTITY_PARSING_ALWAYS);
    XML_SetBillionLaughsAttackProtectionActivationThreshold(parser, kFreeExpansionBytes);
    XML_SetBillionLaughsAttackProtectionMaximumAmplification(parser, kMaxEntityExpansion);
  }
};

void XmlParser::Parse() {
  // The source is UTF-8 by now, whatever its declaration says.
  XML_Parser parser = XML_ParserCreateNS("UTF-8", '\0');
  if (parser == nullptr) throw std::bad_alloc();
  const absl::Cleanup freer = [parser] { XML_ParserFree(parser); };
  parser_ = parser;
  XML_SetUserData(parser, this);
  Callbacks::Install(parser);
  bases_ = {{FileIri(source_.name()), 0}};
  // Editors and scripts leave white space before the XML declaration, which Expat would refuse.
  const std::string_view text = source_.text();
  first_byte_ = std::min(text.find_first_not_of(" \t\r\n"), text.size());
  size_t parsed = 0;
  for (size_t at = first_byte_; !stopped_; at += kPieceBytes) {
    cancellation_.ThrowIfCancelled();
    const std::string_view piece = WithReadableComments(text.substr(at, kPieceBytes));
    const bool last = at + piece.size() == text.size();
    const XML_Status status =
        XML_Parse(parser, piece.data(), static_cast<int>(piece.size()), static_cast<int>(last));
    if (failure_) std::rethrow_exception(failure_);
    if (status != XML_STATUS_OK && !stopped_) FailWithParserError();
    if (last) return;
    // Expat scans an unfinished token again with each piece.
    parsed = std::max(parsed, offset());
    if (at > parsed + 2 * kMaxTokenBytes) throw Error(source_.Locate(parsed), TooLongMessage());
    if (at >= kPieceBytes) source_.Release(text.substr(at - kPieceBytes, kPieceBytes));
  }
}

std::optional<XmlParser::Part> XmlParser::ParseIfPlain(size_t begin, size_t until, size_t bound) {
  using Event = PlainXmlScanner::Event;
  const std::string_view text = source_.text();
  PlainXmlScanner scanner(text.substr(0, bound), namespaces_);
  plain_ = &scanner;
  const absl::Cleanup forgetter = [this] { plain_ = nullptr; };
  bases_ = {{FileIri(source_.name()), 0}};
  counted_bytes_ = begin;
  line_ = begin == 0 ? 1 : 0;
  try {
    for (size_t released = begin;;) {
      const Event event = scanner.Next();
      if (event == Event::kGiveUp || (event == Event::kDone && offset() < text.size())) return {};
      if (event == Event::kDone ||
          (event == Event::kStart && depth_ == 1 && offset() >= until && HasSeams())) {
        return Part{offset(), line()};
      }
      if (event == Event::kText) OnText(scanner.value());
      if (event == Event::kEnd) End();
      if (event == Event::kStart) {
        for (size_t announced = scanner.outer_namespaces(); announced < namespaces_.size();
             ++announced) {
          OnNamespace(namespaces_[announced].prefix, namespaces_[announced].iri);
        }
        attributes_ = scanner.attributes();
        Start(scanner.value());
        if (depth_ == 1 && begin > 0) scanner.JumpTo(begin);
      }
      if (offset() < released + 4 * kPieceBytes) continue;
      cancellation_.ThrowIfCancelled();
      source_.Release(text.substr(released, kPieceBytes));
      released += kPieceBytes;
    }
  } catch (const Undecided&) {
    throw;
  } catch (const Error&) {
    return {};
  }
}

// Expat checks the encoding of comments too, so their bytes past ASCII are blanked if need be.
std::string_view XmlParser::WithReadableComments(std::string_view piece) {
  const std::string_view text = source_.text();
  const size_t begin = piece.data() - text.data();
  const size_t end = begin + piece.size();
  mended_piece_.clear();
  const auto blank = [&] {
    const size_t first = bad_comment_.data() - text.data();
    if (mended_piece_.empty()) mended_piece_ = piece;
    for (size_t at = std::max(first, begin); at < std::min(first + bad_comment_.size(), end);
         ++at) {
      if (static_cast<unsigned char>(text[at]) >= 0x80) mended_piece_[at - begin] = ' ';
    }
    return first + bad_comment_.size();
  };
  size_t at = begin;
  if (!bad_comment_.empty() && bad_comment_.data() + bad_comment_.size() > piece.data())
    at = blank();
  for (int step = 0; step < 3 && at > 0 && at < end && ContinuesUtf8(text[at]); ++step) ++at;
  while (at < end) {
    // The last character may reach into the next piece.
    const size_t bad = FindInvalidUtf8(text.substr(at, end + 3 - at));
    if (bad == std::string_view::npos || at + bad >= end) break;
    const size_t open = text.rfind("<!--", at + bad);
    const size_t close = text.find("-->", open);
    if (close == std::string_view::npos || close < at + bad) break;
    if (text.substr(close, 4096).find("]]>") < text.substr(close, 4096).find("<![CDATA[")) break;
    bad_comment_ = text.substr(at + bad, close - at - bad);
    at = blank();
  }
  return mended_piece_.empty() ? piece : mended_piece_;
}

std::string XmlParser::CanonicalContent(std::string_view markup) const {
  const bool needs_dtd = declarations_ > 0 && markup.find('&') != std::string_view::npos;
  return CanonicalXml(markup, namespaces_, needs_dtd ? prolog_ : "").value_or(std::string(markup));
}

std::string_view XmlParser::markup() const {
  if (plain_ != nullptr) return plain_->markup();
  return source_.text().substr(offset(), XML_GetCurrentByteCount(static_cast<XML_Parser>(parser_)));
}

uint32_t XmlParser::line() {
  // This is several times faster than XML_GetCurrentLineNumber.
  const size_t now = offset();
  const std::string_view text = source_.text().substr(0, now + kVectorBytes);
  while (counted_bytes_ < now) {
    counted_bytes_ = FindByte(text, counted_bytes_, [](auto byte) { return byte == '\n'; });
    if (counted_bytes_ >= now) break;
    ++counted_bytes_;
    ++line_;
  }
  return line_;
}

void XmlParser::Stop() {
  stopped_ = true;
  XML_StopParser(static_cast<XML_Parser>(parser_), XML_FALSE);
}

void XmlParser::Declare(const char* entity, bool is_parameter, std::string_view value) {
  if (++declarations_ > kMaxXmlEntities) {
    throw Error("the DTD is past the limit of " + std::to_string(kMaxXmlEntities) + " entities");
  }
  has_parameter_entity_ |= is_parameter;
  if (is_parameter) return;
  entities_.emplace(entity);
  entity_values_ += value;
}

// Once a DTD uses a parameter entity, Expat drops undefined entities from attribute values, and
// tells no handler.
void XmlParser::RequireDefinedEntities(std::string_view text) const {
  for (size_t at = text.find('&'); at != std::string_view::npos; at = text.find('&')) {
    text.remove_prefix(at + 1);
    const std::string name(text.substr(0, text.find_first_of(";&")));
    if (!name.starts_with('#') && !entities_.contains(name)) RefuseUndefined(name);
  }
}

void XmlParser::Start(const char* name, const char** attributes) {
  if (depth_ == 0) prolog_ = source_.text().substr(first_byte_, offset() - first_byte_);
  if (has_parameter_entity_) {
    RequireDefinedEntities(std::exchange(entity_values_, {}));
    RequireDefinedEntities(markup());
  }
  attributes_.clear();
  for (; *attributes != nullptr; attributes += 2)
    attributes_.push_back({attributes[0], attributes[1]});
  Start(name);
}

void XmlParser::Start(std::string_view name) {
  if (++depth_ > kMaxNesting) throw Error(TooDeepMessage());
  const auto base = std::ranges::find(attributes_, kXmlBase, &XmlAttribute::name);
  if (base != attributes_.end()) {
    bases_.push_back({ResolveIri(this->base(), base->value), depth_});
    attributes_.erase(base);
  }
  OnStart({name, attributes_});
}

void XmlParser::End() {
  OnEnd();
  if (bases_.back().depth == depth_--) bases_.pop_back();
}

size_t XmlParser::offset() const {
  if (plain_ != nullptr) return plain_->offset();
  const XML_Index index = XML_GetCurrentByteIndex(static_cast<XML_Parser>(parser_));
  return std::min(first_byte_ + std::max<XML_Index>(index, 0), source_.text().size());
}

void XmlParser::FailWithParserError() const {
  const XML_Error code = XML_GetErrorCode(static_cast<XML_Parser>(parser_));
  const Location place = source_.Locate(offset());
  switch (code) {
    case XML_ERROR_NO_MEMORY:
      throw std::bad_alloc();
    case XML_ERROR_AMPLIFICATION_LIMIT_BREACH:
      throw Error(place, "XML entities expand past the limit of " +
                             std::to_string(kMaxEntityExpansion) + " times the file's size");
    case XML_ERROR_NO_ELEMENTS:
    case XML_ERROR_UNCLOSED_TOKEN:
      throw Error(place, "the XML ends before its last element is closed; is the file cut short?");
    case XML_ERROR_INVALID_TOKEN:
      source_.RequireUtf8(source_.text().substr(offset()));
      [[fallthrough]];
    default:
      throw Error(place, "bad XML: " + std::string(OrEmpty(XML_ErrorString(code))));
  }
}

}  // namespace elsat
