// What docblocks say.
#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

namespace cocoa::php {

/// The `@param`, `@var`, `@property` and `@return` tags of one docblock.
class Docblock {
 public:
  enum class Tag : std::uint8_t { Param, Var, Property, Return };

  explicit Docblock(std::string_view comment);

  /// The classes in the type given for `variable`, as they are written. Scalars, arrays and
  /// template parameters are left out. A tag that names no variable is taken for any, except
  /// @param.
  [[nodiscard]] std::vector<std::string_view> classes(Tag tag, std::string_view variable) const;

  [[nodiscard]] std::vector<std::string_view> properties() const;

  /// The tags whose names hold "taint", such as Psalm's: each is its name, and the words after it.
  [[nodiscard]] const std::vector<std::vector<std::string_view>>& taint_tags() const {
    return taint_tags_;
  }

 private:
  struct Entry {
    Tag tag = Tag::Param;
    std::string_view type;
    std::string_view variable;
  };

  std::vector<Entry> entries_;
  std::vector<std::vector<std::string_view>> taint_tags_;
};

}  // namespace cocoa::php
