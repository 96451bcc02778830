// What docblocks say.
#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include "itl/unit.h"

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

 private:
  struct Entry {
    Tag tag = Tag::Param;
    std::string_view type;
    std::string_view variable;
  };

  std::vector<Entry> entries_;
};

}  // namespace cocoa::php
