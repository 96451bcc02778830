// Which parts of which values the sources can reach at all, whatever their characters.
//
// Most of a program is clean, and a backward search would try every field of it in vain. This
// forward pass, by the same tabulation, is made once for all tasks and confines that search.
#pragma once

#include <span>
#include <vector>

#include "analyser/opened_graph.h"
#include "flow/field_path.h"

namespace cocoa::analyser {

class Spread {
 public:
  struct Part {
    flow::FieldPath path;
    std::uint32_t distance = 0;  ///< In edges from the nearest source.
  };

  Spread(const OpenedGraph& graph, std::span<const Node> sources);

  /// Between them they cover every part of the node's value that a source can reach.
  [[nodiscard]] std::span<const Part> parts(Node node) const {
    return {parts_.data() + first_[node], parts_.data() + first_[node + 1]};
  }

 private:
  std::vector<Part> parts_;
  std::vector<std::uint32_t> first_;
};

}  // namespace cocoa::analyser
