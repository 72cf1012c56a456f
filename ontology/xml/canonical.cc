#include "elsat/ontology/xml/canonical.h"

#include <absl/cleanup/cleanup.h>

#define XML_DTD  // as in parser.cc, with which this may share a unit
#include <expat.h>

#include <algorithm>
#include <array>
#include <exception>
#include <map>
#include <new>
#include <utility>
#include <vector>

#include "elsat/ontology/limits.h"

namespace elsat {
namespace {

// Expat's own handling of namespaces hides the declarations, so they are resolved here.
class Canonicalizer {
 public:
  explicit Canonicalizer(std::span<const XmlNamespace> namespaces) : outer_(namespaces) {}

  std::optional<std::string> Run(const std::string& document) {
    parser_ = XML_ParserCreate("UTF-8");
    if (parser_ == nullptr) throw std::bad_alloc();
    const absl::Cleanup freer = [this] { XML_ParserFree(parser_); };
    XML_SetUserData(parser_, this);
    XML_SetParamEntityParsing(parser_, XML_PARAM_ENTITY_PARSING_ALWAYS);
    XML_SetElementHandler(parser_, On<&Canonicalizer::Start>, On<&Canonicalizer::End>);
    XML_SetCharacterDataHandler(parser_, On<&Canonicalizer::Text>);
    XML_SetCommentHandler(parser_, On<&Canonicalizer::Comment>);
    XML_SetProcessingInstructionHandler(parser_, On<&Canonicalizer::Instruction>);
    const XML_Status status =
        XML_Parse(parser_, document.data(), static_cast<int>(document.size()), 1);
    if (failure_) std::rethrow_exception(failure_);
    if (status != XML_STATUS_OK) return std::nullopt;
    return std::move(text_);
  }

 private:
  struct Attribute {
    std::string_view iri;
    std::string_view local_name;
    std::string_view name;
    std::string_view value;
  };
  // From a prefix to its IRIs, the innermost last, each with the depth that gave it.
  using Scope = std::map<std::string, std::vector<std::pair<std::string, int>>, std::less<>>;

  // No exception may pass through Expat.
  template <auto kEvent, typename... Arguments>
  static void On(void* data, Arguments... arguments) {
    auto& self = *static_cast<Canonicalizer*>(data);
    try {
      (self.*kEvent)(arguments...);
    } catch (...) {
      self.failure_ = std::current_exception();
    }
    if (self.failure_ || self.depth_ > kMaxNesting) XML_StopParser(self.parser_, XML_FALSE);
  }

  static std::string_view PrefixOf(std::string_view name) {
    const size_t colon = name.find(':');
    return name.substr(0, colon == std::string_view::npos ? 0 : colon);
  }

  std::string_view IriOf(std::string_view prefix) const {
    if (prefix == "xml") return "http://www.w3.org/XML/1998/namespace";
    const auto inner = declared_.find(prefix);
    if (inner != declared_.end()) return inner->second.back().first;
    const auto outer = std::find_if(outer_.rbegin(), outer_.rend(),
                                    [&](const XmlNamespace& one) { return one.prefix == prefix; });
    return outer == outer_.rend() ? std::string_view() : outer->iri;
  }

  void Start(const char* name, const char** given) {
    if (depth_++ == 0) return;
    std::vector<Attribute> attributes;
    for (; *given != nullptr; given += 2) {
      const std::string_view key = given[0];
      if (key == "xmlns" || key.starts_with("xmlns:")) {
        Bind(declared_, key.substr(std::min<size_t>(6, key.size())), given[1]);
      } else {
        attributes.push_back({{}, key.substr(key.find(':') + 1), key, given[1]});
      }
    }
    std::vector<std::string_view> used = {PrefixOf(name)};
    for (Attribute& attribute : attributes) {
      if (PrefixOf(attribute.name).empty()) continue;
      attribute.iri = IriOf(used.emplace_back(PrefixOf(attribute.name)));
    }
    std::ranges::sort(used);
    std::ranges::sort(attributes, {},
                      [](const Attribute& one) { return std::pair(one.iri, one.local_name); });
    text_.append("<").append(name);
    for (const std::string_view prefix : used) Declare(prefix);
    for (const Attribute& attribute : attributes) Assign(attribute.name, attribute.value);
    text_ += '>';
  }

  void Declare(std::string_view prefix) {
    const std::string_view iri = IriOf(prefix);
    const auto shown = shown_.find(prefix);
    if (prefix == "xml" || iri == (shown == shown_.end() ? "" : shown->second.back().first)) return;
    Bind(shown_, prefix, iri);
    Assign(prefix.empty() ? "xmlns" : "xmlns:" + std::string(prefix), iri);
  }

  void Bind(Scope& scope, std::string_view prefix, std::string_view iri) {
    const auto entry = scope.try_emplace(std::string(prefix)).first;
    entry->second.emplace_back(iri, depth_);
    bindings_.emplace_back(&scope, entry);
  }

  void End(const char* name) {
    for (; !bindings_.empty(); bindings_.pop_back()) {
      const auto [scope, entry] = bindings_.back();
      if (entry->second.back().second != depth_) break;
      entry->second.pop_back();
      if (entry->second.empty()) scope->erase(entry);
    }
    if (--depth_ > 0) text_.append("</").append(name) += '>';
  }

  void Assign(std::string_view name, std::string_view value) {
    text_.append(" ").append(name) += "=\"";
    Escape(value, "&<\"\t\n\r");
    text_ += '"';
  }

  void Text(const char* text, int size) { Escape({text, static_cast<size_t>(size)}, "&<>\r"); }

  void Comment(const char* text) {
    if (depth_ > 0) text_.append("<!--").append(text) += "-->";
  }

  void Instruction(const char* target, const char* data) {
    if (depth_ > 0)
      text_.append("<?").append(target).append(*data == '\0' ? "" : " ").append(data) += "?>";
  }

  void Escape(std::string_view text, std::string_view special) {
    static constexpr std::string_view kBytes = "&<>\"\t\n\r";
    static constexpr std::array kReferences = {"&amp;", "&lt;",  "&gt;", "&quot;",
                                               "&#x9;", "&#xA;", "&#xD;"};
    for (const char byte : text) {
      if (special.find(byte) == std::string_view::npos) {
        text_ += byte;
      } else {
        text_ += kReferences[kBytes.find(byte)];
      }
    }
  }

  std::span<const XmlNamespace> outer_;
  XML_Parser parser_ = nullptr;
  std::exception_ptr failure_;
  int depth_ = 0;
  Scope declared_;
  Scope shown_;
  std::vector<std::pair<Scope*, Scope::iterator>> bindings_;
  std::string text_;
};

}  // namespace

std::optional<std::string> CanonicalXml(std::string_view content,
                                        std::span<const XmlNamespace> namespaces,
                                        std::string_view prolog) {
  if (content.size() > kMaxTokenBytes) return std::nullopt;
  return Canonicalizer(namespaces).Run(std::string(prolog).append("<x>").append(content) + "</x>");
}

}  // namespace elsat
