// MyBatis's statements, in annotations and in XML. `#{name}` in one is a bound value, and
// `${name}` is pasted into its text.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "itl/builder.h"

namespace cocoa::java {

/// The variables in which a statement finds its parameters: by name, or else, if it was given a
/// lone text, as that text under any name.
inline constexpr std::string_view kNamedParameters = "#named";
inline constexpr std::string_view kLoneParameter = "#lone";

/// Lowers one statement, piece by piece.
class StatementWriter {
 public:
  explicit StatementWriter(itl::Builder& build) : build_(build) {}

  /// `line` is that of the text's start. It counts on, unless the text was joined from literals.
  void add_text(std::string_view text, std::uint32_t line, bool counts_lines = true);
  /// From here on, `name` is what `path` is or, for a loop, each of its elements.
  void add_name(std::string_view name, std::string_view path, bool is_element, std::uint32_t line);
  /// The body of a function that runs the statement.
  itl::NodeId finish(std::uint32_t line);

 private:
  itl::NodeId add(itl::Op op, std::initializer_list<itl::NodeId> children,
                  std::string_view text = {});
  itl::NodeId value_of(std::string_view path);

  itl::Builder& build_;
  itl::Position at_{1, 1};
  std::string sql_;
  std::vector<std::string> names_;
  std::vector<itl::NodeId> steps_;
  std::vector<itl::NodeId> bound_;
};

/// Whether the start of a file is that of a mapper.
bool is_mapper(std::string_view text);

/// Adds the names of the file's statements to `names`.
itl::Unit lower_mapper(std::string path, std::string_view text, std::vector<std::string>& names);

}  // namespace cocoa::java
