#include "elsat/ontology/data/pattern.h"

#include <utf8proc.h>

#include <algorithm>
#include <utility>
#include <vector>

#include "elsat/base/utf8.h"
#include "elsat/ontology/limits.h"
#include "elsat/ontology/xml/name_characters.h"

namespace elsat {
namespace {

// A class of characters is a language of words with one letter.
Language Between(char32_t first, char32_t last) {
  Language::Builder builder;
  builder.AddEdge(0, {first, last, builder.AddState()});
  return builder.Build(1);
}

Language Either(const Language& one, const Language& other) {
  return Language::Combine(SetOperation::kUnion, one, other);
}

Language AnyOf(std::u32string_view letters) {
  Language all;
  for (const char32_t letter : letters) all = Either(all, Between(letter, letter));
  return all;
}

// The characters are those of XML 1.1.
Language AllBut(const Language& excluded) {
  static const Language characters =
      Either(Either(Between(1, 0xD7FF), Between(0xE000, 0xFFFD)), Between(0x10000, kLastCharacter));
  return Language::Combine(SetOperation::kDifference, characters, excluded);
}

Language Where(auto holds) {
  Language::Builder builder;
  builder.AddState();
  for (char32_t first = 1; first <= kLastCharacter; ++first) {
    if (!holds(first)) continue;
    char32_t last = first;
    while (last < kLastCharacter && holds(last + 1)) ++last;
    builder.AddEdge(0, {first, last, 1});
    first = last;
  }
  return builder.Build(1);
}

std::string_view CategoryOf(char32_t letter) {
  return {utf8proc_category_string(static_cast<utf8proc_int32_t>(letter)), 2};
}

Language InCategory(std::string_view name) {
  return Where([&](char32_t letter) { return CategoryOf(letter).starts_with(name); });
}

// For \s, \i, \c, \d and \w.
std::optional<Language> NamedClass(char32_t name) {
  switch (name) {
    case 's':
      return AnyOf(U" \t\n\r");
    case 'i':
      return Where(StartsXmlName);
    case 'c':
      return Where(ContinuesXmlName);
    case 'd':
      return InCategory("Nd");
    case 'w':
      return Where([](char32_t c) { return CategoryOf(c).find_first_of("PZC") != 0; });
    default:
      return std::nullopt;
  }
}

class PatternParser {
 public:
  struct IllFormed {};

  explicit PatternParser(std::u32string_view pattern) : rest_(pattern) {}

  Language Whole() {
    Language all = Branches(0);
    Require(rest_.empty());
    return all;
  }

 private:
  static void Require(bool condition) {
    if (!condition) throw IllFormed();
  }
  bool Sees(std::u32string_view letters) const {
    return !rest_.empty() && letters.find(rest_[0]) != letters.npos;
  }
  char32_t Take() {
    Require(!rest_.empty());
    return std::exchange(rest_, rest_.substr(1))[0];
  }
  bool Takes(char32_t letter) { return Sees({&letter, 1}) && Take() == letter; }

  Language Branches(int depth) {
    Require(depth < kMaxNesting / 8);
    Language::Builder builder;
    const uint32_t end = builder.AddState();
    do {
      uint32_t at = 0;
      while (!rest_.empty() && !Sees(U"|)")) at = Repeat(Atom(depth), builder, at);
      builder.AddJump(at, end);
    } while (Takes('|'));
    return builder.Build(end);
  }

  uint64_t Number() {
    Require(Sees(U"0123456789"));
    uint64_t number = 0;
    while (Sees(U"0123456789")) number = std::min<uint64_t>(number * 10 + Take() - '0', UINT32_MAX);
    return number;
  }

  // Reads the quantifier, if there is one, and appends that many of the atom.
  uint32_t Repeat(const Language& atom, Language::Builder& builder, uint32_t at) {
    uint64_t least = Sees(U"?*") ? 0 : 1;
    uint64_t most = Sees(U"*+") ? kCountless : 1;
    if (Sees(U"?*+")) {
      Take();
    } else if (Takes('{')) {
      most = least = Number();
      if (Takes(',')) most = Sees(U"}") ? kCountless : Number();
      Require(Takes('}') && least <= most);
    }
    for (uint64_t count = 0; count < least; ++count) at = builder.Append(at, atom);
    const uint32_t end = builder.AddState();
    builder.AddJump(at, end);
    if (most == kCountless) builder.AddJump(builder.Append(end, atom), end);
    for (uint64_t count = least; most != kCountless && count < most; ++count) {
      at = builder.Append(at, atom);
      builder.AddJump(at, end);
    }
    return end;
  }

  Language Atom(int depth) {
    Require(!Sees(U"?*+{}]"));
    if (Takes('.')) return AllBut(AnyOf(U"\n\r"));
    if (Takes('[')) return Group(depth);
    if (!Takes('(')) return Member(/*may_span=*/false);
    Language inner = Branches(depth + 1);
    Require(Takes(')'));
    return inner;
  }

  // After the opening bracket.
  Language Group(int depth) {
    Require(depth < kMaxNesting / 8);
    const bool negated = Takes('^');
    Language members;
    do {
      Require(!Sees(U"[]"));
      members = Either(members, Member(/*may_span=*/true));
    } while (!Sees(U"]") && !rest_.starts_with(U"-["));
    if (negated) members = AllBut(members);
    if (Takes('-') && Takes('[')) {
      members = Language::Combine(SetOperation::kDifference, members, Group(depth + 1));
    }
    Require(Takes(']'));
    return members;
  }

  Language Member(bool may_span) {
    constexpr char32_t kLowerCase = 0x20;
    if (rest_.size() > 1 && rest_[0] == '\\' && rest_[1] >= 'A') {
      const char32_t name = rest_[1];
      const bool category = (name | kLowerCase) == 'p';
      std::optional<Language> named = NamedClass(name | kLowerCase);
      if (named || category) {
        rest_.remove_prefix(2);
        if (!named) named = Category();
        return (name & kLowerCase) != 0 ? *named : AllBut(*named);
      }
    }
    const char32_t first = Letter();
    const bool spans = may_span && rest_.size() > 1 && rest_[1] != '[' && rest_[1] != ']';
    const char32_t last = spans && Takes('-') ? Letter() : first;
    Require(first <= last);
    return Between(first, last);
  }

  Language Category() {
    Require(Takes('{'));
    std::string name;
    while (!Takes('}')) name += static_cast<char>(std::min<char32_t>(Take(), '~'));
    Language members = InCategory(name);
    Require(!name.empty() && !members.empty());
    return members;
  }

  char32_t Letter() {
    if (!Takes('\\')) return Take();
    if (Takes('n')) return '\n';
    if (Takes('r')) return '\r';
    if (Takes('t')) return '\t';
    Require(Sees(U"\\|.?*+(){}-[]^"));
    return Take();
  }

  std::u32string_view rest_;
};

}  // namespace

std::u32string CharactersOf(std::string_view text) {
  std::u32string characters;
  while (!text.empty()) {
    const Utf8Character next = DecodeUtf8(text);
    characters += next.length == 0 ? static_cast<uint8_t>(text[0]) : next.code;
    text.remove_prefix(std::max<size_t>(next.length, 1));
  }
  return characters;
}

std::optional<Language> ParsePattern(std::string_view pattern) {
  try {
    return PatternParser(CharactersOf(pattern)).Whole();
  } catch (const PatternParser::IllFormed&) {
    return std::nullopt;
  }
}

}  // namespace elsat
