// Which of the edges that a source gets across are needed by a sink. An object often carries input
// in one field to a sink that reads another, and then what fills the first need not open.
#pragma once

#include <span>

#include "analyser/opened_graph.h"
#include "analyser/spread.h"

namespace cocoa::analyser {

/// A part of a node's value.
struct Need {
  using Path = flow::FieldPath<kNeedDepth>;

  Node node;
  Path path;
};

/// Walks back from `sinks`, as long as `spread` says that a source may reach the part that is
/// needed, and adds the nodes and edges on its way to `needed`.
void mark_needed(const OpenedGraph& graph, std::span<const Need> sinks, const Spread& spread,
                 const Rooms& rooms, unsigned jobs, Subgraph& needed);

}  // namespace cocoa::analyser
