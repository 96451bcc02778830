// The flow scheme's part of the catalogue: where each node, edge and place stands in the source.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include "dcfg/graph/graph.h"

namespace cocoa::owner {

std::string encode_positions(const dcfg::Graph& graph);

/// The lines that could hold a sink or hand data to one, with repeats.
std::vector<dcfg::Position> lines_of_findings(const dcfg::Graph& graph);

/// A graph with `first_edge`, the positions, their remarks and the places, all within `units`, and
/// nothing else.
dcfg::Graph decode_positions(std::string_view bytes, std::size_t units);

}  // namespace cocoa::owner
