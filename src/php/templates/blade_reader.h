// Laravel's Blade. A template becomes the code of a file, since it may hold any PHP, and its
// variables are extracted into that file's scope.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "php/templates/script.h"

namespace cocoa::php::templates {

class BladeReader {
 public:
  explicit BladeReader(std::string_view text) : text_(text) {}

  Translation run() &&;

 private:
  struct Range {
    std::size_t begin = 0;
    std::size_t end = 0;
  };

  // blade.cpp: text, echoes and PHP.
  [[nodiscard]] bool has(std::size_t offset, std::string_view prefix) const;
  std::size_t find(std::string_view closer, std::size_t from);
  void cut(std::size_t begin, std::size_t end);
  bool tagged_code(std::size_t offset);
  bool braces(std::size_t offset);
  /// `%` in `php` stands for the argument, and `?` for a condition that cannot be known.
  void write(std::string_view php, std::size_t offset, std::optional<Range> argument = {});
  void copy(Range range);
  void note_comments_in_code();

  // blade_directives.cpp
  bool at_sign(std::size_t offset);
  std::optional<Range> parenthesised(std::size_t offset);
  void directive(std::string_view name, std::string_view php, std::size_t offset,
                 std::optional<Range> argument);
  void custom_directive(const std::string& name, std::size_t offset, std::optional<Range> argument);
  void bind_name(std::string_view name, std::size_t offset, Range argument);
  [[nodiscard]] bool ends_next(const std::string& name, std::size_t offset) const;

  // blade_components.cpp
  struct Attribute {
    std::string name;
    Range value;
    bool is_bound = false;  ///< Its value is PHP.
  };
  bool component(std::size_t offset);
  bool read_attributes(std::size_t& offset, std::vector<Attribute>& found);
  std::size_t value_end(std::size_t offset, char quote);
  void write_text_value(Range value);

  std::string_view text_;
  Translation out_;
  std::size_t html_ = 0;         ///< Where the pending inline text starts.
  std::size_t literal_end_ = 0;  ///< Up to here, nothing is a directive.
  bool before_first_case_ = false;
  unsigned unbalanced_ = 0;
  std::vector<std::string_view> absent_;
  std::vector<std::string> open_ifs_;  ///< The name of each, if the application defines it.
  std::string last_custom_;
  std::optional<std::pair<std::size_t, Range>> parent_;  ///< `@extends`, which runs last.
};

/// Each opener without its closer costs a search to the end of the file, so only so many are tried.
inline constexpr unsigned kMostUnbalanced = 16;

}  // namespace cocoa::php::templates
