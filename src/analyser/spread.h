// Which parts of which values the sources can reach at all, whatever their characters.
//
// Most of a program is clean, and a backward search would try every field of it in vain. This
// forward pass, by the same tabulation, is made once for all tasks and confines that search.
#pragma once

#include <optional>
#include <span>
#include <vector>

#include "analyser/opened_graph.h"
#include "flow/field_path.h"

namespace cocoa::analyser {

class Spread {
 public:
  struct Part {
    std::uint32_t path = 0;      ///< Index into a table of paths.
    std::uint32_t distance = 0;  ///< In edges from the nearest source.
  };

  Spread(const OpenedGraph& graph, std::span<const Node> sources);

  /// Whether the pass ran out of work, and so told few fields and no callers apart from then on.
  [[nodiscard]] bool is_coarse() const { return is_coarse_; }
  [[nodiscard]] bool reaches(Node node) const { return first_[node] != first_[node + 1]; }
  /// How far the nearest source is that could reach that part of the node's value.
  [[nodiscard]] std::optional<std::uint32_t> distance(Node node,
                                                      const flow::FieldPath& wanted) const;

 private:
  std::vector<flow::FieldPath> paths_;
  std::vector<Part> parts_;  ///< Node by node, the nearest first.
  std::vector<std::uint32_t> first_;
  bool is_coarse_ = false;
};

}  // namespace cocoa::analyser
