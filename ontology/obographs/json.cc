#include "elsat/ontology/obographs/json.h"

#include <algorithm>
#include <iterator>
#include <nlohmann/json.hpp>
#include <utility>

#include "elsat/ontology/io/scanner.h"
#include "elsat/ontology/limits.h"

namespace elsat {
namespace {

using Json = nlohmann::json;
using Take = absl::FunctionRef<bool(std::span<const JsonValue>, const JsonValue&)>;

// The parser does not say where it is, but its iterator can.
struct TellingIterator {
  using iterator_category = std::input_iterator_tag;
  using value_type = char;
  using difference_type = std::ptrdiff_t;
  using pointer = const char*;
  using reference = char;

  char operator*() const { return **at; }
  TellingIterator& operator++() {
    ++*at;
    return *this;
  }
  bool operator==(const TellingIterator& other) const { return *at == *other.at; }

  const char** at;
};

class Builder final : public Json::json_sax_t {
 public:
  Builder(const Source& source, Take take) : source_(source), take_(take) {}

  JsonValue Build() {
    const char* end = at_ + source_.text().size();
    Json::sax_parse(TellingIterator{&at_}, TellingIterator{&end}, this);
    // The parser takes a zero byte for the end.
    if (at_ != end) FailAt(at_ - source_.text().data(), "a zero byte");
    return std::move(root_);
  }

  bool null() override { return Add(Start(JsonValue::Type::kNull)); }
  bool boolean(bool value) override { return Scalar(value ? "true" : "false"); }
  bool number_integer(int64_t value) override { return Scalar(std::to_string(value)); }
  bool number_unsigned(uint64_t value) override { return Scalar(std::to_string(value)); }
  bool number_float(double /*value*/, const std::string& text) override { return Scalar(text); }
  bool string(std::string& text) override { return Scalar(text, JsonValue::Type::kString); }
  bool binary(Json::binary_t& /*bytes*/) override { return false; }
  bool key(std::string& text) override {
    key_ = text;
    return true;
  }
  bool start_object(size_t /*size*/) override { return Open(JsonValue::Type::kObject); }
  bool start_array(size_t /*size*/) override { return Open(JsonValue::Type::kArray); }
  bool end_object() override { return Close(); }
  bool end_array() override { return Close(); }

  bool parse_error(size_t position, const std::string& /*token*/,
                   const Json::exception& failure) override {
    // The text repeats the place before the reason, and all of the last token after it.
    std::string reason = failure.what();
    reason.erase(std::min(reason.find("; last read"), reason.size()));
    const size_t dash = reason.find(" - ");
    reason.erase(0, dash != std::string::npos ? dash + 3 : reason.find("] ") + 2);
    FailAt(position, reason.substr(0, 200));
  }

 private:
  [[noreturn]] void FailAt(size_t position, const std::string& reason) const {
    const bool at_end = position > source_.text().size();
    throw Error(source_.Locate(std::min(std::max<size_t>(position, 1) - 1, source_.text().size())),
                "this is not JSON: " + reason + (at_end ? "; is the file cut short?" : ""));
  }

  JsonValue Start(JsonValue::Type type) {
    line_ += std::count(counted_, at_ - 1, '\n');
    counted_ = at_ - 1;
    const bool is_item = !open_.empty() && open_.back().type == JsonValue::Type::kArray;
    // Each item has a copy of the key, so that must be short.
    return {type, line_, is_item ? open_.back().key.substr(0, 40) : key_};
  }

  bool Scalar(const std::string& text, JsonValue::Type type = JsonValue::Type::kScalar) {
    JsonValue value = Start(type);
    if (text.size() > kMaxTokenBytes) value.Fail(TooLongMessage());
    value.text = text;
    return Add(std::move(value));
  }

  bool Open(JsonValue::Type type) {
    open_.push_back(Start(type));
    if (open_.size() > kMaxNesting) open_.back().Fail(TooDeepMessage());
    if (type == JsonValue::Type::kObject) open_.back().parts.reserve(4);
    return true;
  }

  bool Close() {
    JsonValue value = std::move(open_.back());
    open_.pop_back();
    return take_(open_, value) || Add(std::move(value));
  }

  bool Add(JsonValue value) {
    (open_.empty() ? root_ : open_.back().parts.emplace_back()) = std::move(value);
    return true;
  }

  const Source& source_;
  Take take_;
  const char* at_ = source_.text().data();
  const char* counted_ = at_;
  uint32_t line_ = 1;
  std::string key_;
  std::vector<JsonValue> open_;
  JsonValue root_;
};

}  // namespace

const JsonValue& JsonValue::operator[](std::string_view name) const {
  static const JsonValue absent;
  const std::span<const JsonValue> members = Members();
  const auto found = std::ranges::find(members, name, &JsonValue::key);
  return found == members.end() ? absent : *found;
}

std::span<const JsonValue> JsonValue::Members() const {
  if (type != Type::kObject && !is_null()) Fail("expected an object {...} in " + Excerpt(key));
  return parts;
}

std::span<const JsonValue> JsonValue::Items() const {
  if (type != Type::kArray && !is_null()) Fail("expected a list [...] as " + Excerpt(key));
  return parts;
}

const std::string& JsonValue::Text() const {
  if (type == Type::kArray || type == Type::kObject) Fail("expected a text in " + Excerpt(key));
  return text;
}

const std::string& JsonValue::Required(std::string_view name) const {
  const std::string& value = (*this)[name].Text();
  if (value.empty()) Fail("this member of " + Excerpt(key) + " has no " + Excerpt(name));
  return value;
}

void JsonValue::Fail(const std::string& message) const { throw Error({"", line}, message); }

JsonValue ReadJson(const Source& source, Take take) {
  source.RequireUtf8();
  return Builder(source, take).Build();
}

}  // namespace elsat
