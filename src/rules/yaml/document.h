// Parses one YAML document, with libyaml, under limits that make any input safe to read.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include "rules/yaml/node.h"

namespace cocoa::yaml {

inline constexpr std::size_t kMaxBytes = 4U << 20U;
inline constexpr std::size_t kMaxDepth = 32;
/// Nodes plus bytes of text, with every alias counted as a copy of what it names.
inline constexpr std::size_t kMaxExpansion = 2 * kMaxBytes;

class Document {
 public:
  /// `bytes` is UTF-8 or UTF-16, with any line ends. Throws an Error of kind Rules for bad syntax,
  /// a repeated key or a second document, and of kind Limit past a limit; both name `file`.
  Document(std::string file, std::string_view bytes);

  // Nodes point into the document, so it stays where it is.
  Document(const Document&) = delete;
  Document& operator=(const Document&) = delete;
  Document(Document&&) = delete;
  Document& operator=(Document&&) = delete;
  ~Document() = default;

  [[nodiscard]] Node root() const { return Node(tree_); }
  [[nodiscard]] const Tree& tree() const { return tree_; }

 private:
  std::string file_;
  std::string text_;
  std::vector<Record> records_;
  Tree tree_;
};

}  // namespace cocoa::yaml
