#pragma once

#include <span>
#include <vector>

#include "analyser/opened_graph.h"

namespace cocoa::analyser {

/// Marks the nodes that `sinks` lead to, in linear time. A walk that has entered a function leaves
/// it only at call sites where some walk entered: the two phases of Horwitz, Reps and Binkley,
/// "Interprocedural slicing using dependence graphs" (1990), without their summary edges.
std::vector<bool> slice(const OpenedGraph& graph, std::span<const Node> sinks);

}  // namespace cocoa::analyser
