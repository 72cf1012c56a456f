// How much input the readers take. Each limit is far above real use, and going past one is an
// Error.
#pragma once

#include <cstddef>
#include <string>

namespace elsat {

// Of expressions, annotations, XML elements and Turtle brackets. It bounds the readers' recursion.
inline constexpr int kMaxNesting = 2000;
// Of one name or literal.
inline constexpr size_t kMaxTokenBytes = size_t{16} << 20;
// Of the different names, literals, expressions and axioms of an ontology.
inline constexpr size_t kMaxTerms = size_t{1} << 30;
// Of one expression or axiom.
inline constexpr size_t kMaxOperands = (size_t{1} << 24) - 1;
// Of an RDF expression with its shared blank nodes written out.
inline constexpr size_t kMaxExpressionParts = size_t{1} << 24;
// Of a chain of imports.
inline constexpr int kMaxImportDepth = 200;
// Of the files and subfolders of a folder that is searched.
inline constexpr size_t kMaxFolderEntries = 50000;
// Packed files and XML entities may expand to any size up to kFreeExpansionBytes, and beyond that
// to a multiple of their own size.
inline constexpr size_t kFreeExpansionBytes = size_t{64} << 20;
inline constexpr size_t kMaxGzipExpansion = 200;
inline constexpr size_t kMaxPackedExpansion = kMaxGzipExpansion;  // whatever the packing
inline constexpr size_t kMaxEntityExpansion = 20;
// Of the declarations in a DTD.
inline constexpr size_t kMaxXmlEntities = 10000;

inline std::string TooDeepMessage() {
  return "the nesting is deeper than the limit of " + std::to_string(kMaxNesting) + " levels";
}

inline std::string TooWideMessage() {
  return "an expression or axiom is past the limit of " + std::to_string(kMaxOperands) +
         " operands";
}

inline std::string TooPackedMessage(const std::string& what) {
  return "the " + what + " expands past the limit of " + std::to_string(kMaxPackedExpansion) +
         " times its size; unpack it first";
}

// Each layer would multiply the limit on expansion.
inline constexpr const char* kPackedTwiceMessage = "this is packed twice; unpack it first";

inline std::string TooLongMessage() {
  return "a name or literal is longer than the limit of " + std::to_string(kMaxTokenBytes >> 20) +
         " MB";
}

}  // namespace elsat
