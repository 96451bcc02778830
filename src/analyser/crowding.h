#pragma once

#include <cstddef>

#include "flow/field_path.h"

namespace cocoa::analyser {

/// When a search stops telling a node's fields apart, which keeps it linear in the graph. A path
/// that finds no room is widened, never dropped.
struct Crowding {
  std::size_t nested;  ///< A node this full takes no more paths of several fields,
  std::size_t fields;  ///< and one this full, none of any field.

  [[nodiscard]] std::size_t room(const flow::FieldPath& path) const {
    return path.depth() > 1 ? nested : fields;
  }
};

/// For a search that has used up its share of work.
inline constexpr Crowding kLeastRoom{.nested = 2, .fields = 4};

}  // namespace cocoa::analyser
