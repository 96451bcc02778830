// A graph for people, as `cocoa inspect` shows it. All of it is safe for a terminal.
#pragma once

#include <span>
#include <string>
#include <vector>

#include "dcfg/graph/graph.h"

namespace cocoa::owner {

/// Each node with the terms that it comes out of and its edges, then what goes into each term.
std::string graph_to_text(const dcfg::Graph& graph, std::span<const std::string> paths);

/// A Graphviz digraph, whose arrows point from a use back to its definitions.
std::string graph_to_dot(const dcfg::Graph& graph, std::span<const std::string> paths);

/// What each entry says, in the order in which `encrypt_graph` writes them.
std::vector<std::string> explain_graph_entries(const dcfg::Graph& graph);

/// `text` in Graphviz's quotes. Its line ends are kept, and each line is set flush left.
std::string dot_quoted(std::string_view text);

}  // namespace cocoa::owner
