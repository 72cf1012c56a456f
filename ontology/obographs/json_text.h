// Writes JSON piece by piece, in the layout that ROBOT's files have.
#pragma once

#include <string>
#include <string_view>

#include "elsat/ontology/io/encoding.h"

namespace elsat {

// Every member and item gets its comma, unless it is the first after a bracket. So text that starts
// in the middle of a list starts with one.
class JsonText {
 public:
  JsonText(std::string& text, size_t depth) : text_(text), depth_(depth) {}

  // An empty key is for an item of a list.
  void OpenObject(std::string_view key = {}) {
    Start(key);
    text_ += '{';
    ++depth_;
  }
  void CloseObject() { text_.append("\n").append(2 * --depth_, ' ') += '}'; }
  void OpenList(std::string_view key) {
    Start(key);
    text_ += '[';
  }
  void CloseList() { text_ += " ]"; }

  void True(std::string_view key) {
    Start(key);
    text_ += "true";
  }
  void String(std::string_view key, std::string_view value) {
    Start(key);
    AppendEscapedString(text_, value);
  }

 private:
  void Start(std::string_view key) {
    if (text_.empty() || (text_.back() != '{' && text_.back() != '[')) text_ += ',';
    if (key.empty()) {
      text_ += ' ';
    } else {
      text_.append("\n").append(2 * depth_, ' ').append("\"").append(key) += "\" : ";
    }
  }

  std::string& text_;
  size_t depth_;
};

}  // namespace elsat
