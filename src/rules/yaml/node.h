// A read-only view of a YAML tree. Each accessor checks the shape that it expects, and otherwise
// throws an Error of kind Rules that starts with "FILE:LINE: ".
#pragma once

#include <cstdint>
#include <initializer_list>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "base/error.h"

namespace cocoa::yaml {

enum class Kind : std::uint8_t { Nothing, Text, List, Mapping };

/// A node as it is stored. It holds no pointer, so a tree can be compiled into the program.
struct Record {
  Kind kind = Kind::Nothing;
  std::uint32_t line = 1;
  std::uint32_t first =
      0;  ///< Of its bytes or its children. A mapping's keys and values alternate.
  std::uint32_t count = 0;
};

struct Tree {
  std::string_view file;
  std::string_view text;
  std::span<const Record> records;  ///< The last is the root.
};

/// Valid for as long as its Tree is.
class Node {
 public:
  struct Entry;

  /// The root of `tree`.
  explicit Node(const Tree& tree) : Node(tree, tree.records.back()) {}

  [[nodiscard]] Kind kind() const { return record_->kind; }
  [[nodiscard]] unsigned line() const { return record_->line; }

  [[nodiscard]] std::string_view text() const;
  [[nodiscard]] std::int64_t integer(std::int64_t least, std::int64_t most) const;
  [[nodiscard]] bool boolean() const;

  /// The items of a list. An absent value has none, and any other value is its own only item.
  [[nodiscard]] std::vector<Node> items() const;
  /// The words of a text, or of a list of texts, split at white space and commas.
  [[nodiscard]] std::vector<std::string_view> words() const;

  /// These take a mapping, or an absent value for an empty one.
  [[nodiscard]] std::vector<Entry> entries() const;
  [[nodiscard]] std::optional<Node> find(std::string_view key) const;
  [[nodiscard]] Node at(std::string_view key) const;
  /// Refuses any key that is in neither list.
  void allow_keys(std::initializer_list<std::string_view> keys,
                  std::span<const std::string_view> more = {}) const;

  [[noreturn]] void fail(std::string_view message, ErrorKind kind = ErrorKind::Rules) const;
  /// Fails with "unknown WHAT 'name'", and the closest of `known` or else all of them.
  [[noreturn]] void fail_unknown(std::string_view what, std::string_view name,
                                 std::span<const std::string_view> known) const;

 private:
  Node(const Tree& tree, const Record& record) : tree_(&tree), record_(&record) {}

  [[nodiscard]] std::span<const Record> mapping() const;
  /// The line of a no-break space in this node's line or in one of its own keys, or 0.
  [[nodiscard]] unsigned line_of_no_break_space() const;

  const Tree* tree_;
  const Record* record_;
};

struct Node::Entry {
  Node key;
  Node value;
};

/// The words of `text`, split at white space and commas.
std::vector<std::string_view> split_words(std::string_view text);

/// It looks like a space, and comes along when YAML is copied from a web page or a document.
inline constexpr std::string_view kNoBreakSpace = "\xc2\xa0";

/// What to add to the message of an error that a no-break space may have caused.
std::string no_break_space_hint(std::size_t line);

/// `text` with its ASCII letters in lower case.
std::string lower_case(std::string_view text);

/// `text` in quotes for a message: shortened, without control characters, and with tabs and
/// no-break spaces named.
std::string quoted(std::string_view text);

/// "unknown WHAT 'name'", and the closest of `known` or else all of them.
std::string unknown_name(std::string_view what, std::string_view name,
                         std::span<const std::string_view> known);

}  // namespace cocoa::yaml
