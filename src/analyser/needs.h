// Which of the values that a source reaches are needed by a sink. An object often carries input in
// one field to a sink that reads another, and then what fills the first need not open.
#pragma once

#include <span>
#include <vector>

#include "analyser/opened_graph.h"
#include "analyser/spread.h"

namespace cocoa::analyser {

/// A part of a node's value.
struct Need {
  using Path = flow::FieldPath<kNeedDepth>;

  Node node;
  Path path;

  auto operator<=>(const Need&) const = default;  // NOLINT(modernize-use-nullptr): no pointer
};

/// Walks back from `sinks` through the `allowed` nodes, as long as `spread` says that a source may
/// reach the part that is needed. The outcome depends on no order and no number.
std::vector<bool> needed_nodes(const OpenedGraph& graph, std::vector<Need> sinks,
                               const std::vector<bool>& allowed, const Spread& spread);

}  // namespace cocoa::analyser
