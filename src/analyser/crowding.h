#pragma once

#include <cstddef>

#include "flow/field_path.h"

namespace cocoa::analyser {

/// When a search stops telling a node's fields apart, which keeps it linear in the graph. A path
/// that finds no room is widened, never dropped.
struct Crowding {
  std::size_t nested;  ///< A node this full takes no more paths of several fields,
  std::size_t fields;  ///< and one this full, none of any field.
  /// A search that has done this much work makes do with the least room.
  std::size_t work_per_node;
  std::size_t work;

  [[nodiscard]] std::size_t room(const flow::FieldPath& path, std::size_t work_done,
                                 std::size_t nodes) const {
    constexpr std::size_t kLeastNested = 2;
    constexpr std::size_t kLeastFields = 4;
    const bool is_spent = work_done > work + work_per_node * nodes;
    if (path.depth() > 1) return is_spent ? kLeastNested : nested;
    return is_spent ? kLeastFields : fields;
  }
};

}  // namespace cocoa::analyser
