// The solver's entry points (docs/solver.md). What they find depends on the graph's shape alone:
// not on its handles, the order of its lists, the numbers of its fields and sites, or `jobs`.
#pragma once

#include <absl/container/inlined_vector.h>

#include <cstddef>
#include <cstdint>
#include <functional>
#include <span>
#include <vector>

#include "analyser/limits.h"
#include "flow/chart.h"
#include "flow/graph.h"
#include "flow/query.h"

namespace cocoa::analyser {

struct SolveOptions {
  unsigned jobs = 1;
  /// Whether to find paths for version 1 of a result, which cannot hold a chart.
  bool wants_alarms = false;
  std::size_t work = kWork;
  /// If set, only the sinks at the places that it holds for are searched. No grant asks that, so
  /// there is no gate to agree with, and none is computed.
  std::function<bool(std::size_t query, std::uint32_t place)> is_wanted;
};

struct Solution {
  flow::Chart chart;
  std::uint64_t decided = 0;        ///< The places that a source reaches.
  std::uint64_t undecided = 0;      ///< Those where that was neither shown nor ruled out.
  std::vector<flow::Alarm> alarms;  ///< If they were wanted: one for each place of either sort.
};

/// One solution for each query. It reads every list that the queries name and every node that
/// their sinks lead to, each exactly once, past sanitisers too. If no grant has closed
/// what is not `within_reach`, it does so itself, and so gives the same answer.
std::vector<Solution> solve(flow::Graph& graph, std::span<const flow::Query> queries,
                            const SolveOptions& options);

struct OpenNode {
  flow::Handle handle;
  absl::InlinedVector<std::uint32_t, 4> edges;  ///< The positions of those that open.
};

/// The nodes and edges that a query's sink leads to and that the same query's sources may reach, in
/// no particular order. It judges no sink: characters, contexts and sanitisers play no part.
std::vector<OpenNode> within_reach(flow::Graph& graph, std::span<const flow::Query> queries,
                                   unsigned jobs);

}  // namespace cocoa::analyser
