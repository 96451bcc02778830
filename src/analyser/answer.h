#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "flow/graph.h"
#include "flow/query.h"
#include "index/result.h"

namespace cocoa::analyser {

/// Solves the queries, and encodes each answer for a result of `version`.
std::vector<index::Answer> answer(flow::Graph& graph, std::span<const flow::Query> queries,
                                  std::uint32_t version, unsigned jobs);

}  // namespace cocoa::analyser
