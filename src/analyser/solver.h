#pragma once

#include <span>
#include <vector>

#include "flow/graph.h"
#include "flow/query.h"

namespace cocoa::analyser {

/// The alarms of each query, one for each place. The answer depends only on the graph's shape and
/// order: not on its handles, nor on `jobs`.
///
/// Reads every list that the queries name and every node that those lead to, each exactly once,
/// past sanitisers too. That is all that the holder of the queries could read.
std::vector<std::vector<flow::Alarm>> solve(flow::Graph& graph,
                                            std::span<const flow::Query> queries, unsigned jobs);

/// The nodes that a sink leads to and a source may reach, in no particular order. Closing every
/// other node, and every edge to one, changes no answer of `solve`. It judges no sink: characters,
/// contexts and sanitisers play no part.
std::vector<flow::Handle> within_reach(flow::Graph& graph, std::span<const flow::Query> queries,
                                       unsigned jobs);

}  // namespace cocoa::analyser
