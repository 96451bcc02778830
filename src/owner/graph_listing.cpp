#include "owner/graph_listing.h"

#include <fmt/core.h>

#include "base/text.h"
#include "index/list_cipher.h"

namespace cocoa::owner {
namespace {

std::string where(dcfg::Position position, std::span<const std::string> paths) {
  return fmt::format("{}:{}", printable(paths[position.unit]), position.line);
}

/// For each node, a line for each term that it comes out of.
std::vector<std::string> origins(const dcfg::Graph& graph, std::string_view indent) {
  std::vector<std::string> lines(graph.node_count());
  for (const auto& list : graph.outputs) {
    for (const dcfg::NodeId node : list.postings) {
      lines[node] += fmt::format("{}out of {}\n", indent, printable(list.term));
    }
  }
  return lines;
}

template <typename Posting>
std::string member_lines(const std::vector<dcfg::TermList<Posting>>& lists,
                         const dcfg::TermList<Posting>& list) {
  std::string text;
  for (const std::uint32_t member : list.members) {
    text += fmt::format("  all of {}\n", printable(lists[member].term));
  }
  return text;
}

}  // namespace

std::string graph_to_text(const dcfg::Graph& graph, std::span<const std::string> paths) {
  std::string text;
  const std::vector<std::string> origin = origins(graph, "  ");
  for (dcfg::NodeId node = 0; node < graph.node_count(); ++node) {
    text +=
        fmt::format("n{} at {}\n{}", node, where(graph.node_position[node], paths), origin[node]);
    for (std::uint32_t edge = graph.first_edge[node]; edge < graph.first_edge[node + 1]; ++edge) {
      text += fmt::format("  <- n{} {} at {}\n", graph.edge_definition[edge],
                          flow::describe(graph.edge_action[edge]),
                          where(graph.edge_position[edge], paths));
    }
  }
  for (const auto& list : graph.inputs) {
    text += fmt::format("into {}\n", printable(list.term));
    for (const dcfg::Input& input : list.postings) {
      const dcfg::Place& place = graph.places[input.place];
      text +=
          fmt::format("  <- n{} at {}:{}", input.value, where(place.position, paths), place.column);
      text += input.result == dcfg::kNoNode ? "\n" : fmt::format(", result n{}\n", input.result);
    }
    text += member_lines(graph.inputs, list);
  }
  for (const auto& list : graph.outputs) {
    if (list.members.empty()) continue;
    text += fmt::format("out of {}\n{}", printable(list.term), member_lines(graph.outputs, list));
  }
  for (const dcfg::Gap& gap : graph.gaps) {
    text += fmt::format("gap at {}: {}\n", where(gap.position, paths), printable(gap.message));
  }
  return text;
}

std::string graph_to_dot(const dcfg::Graph& graph, std::span<const std::string> paths) {
  std::string dot = "digraph dcfg {\n  rankdir=BT;\n  node [shape=box, style=rounded];\n";
  const std::vector<std::string> origin = origins(graph, "");
  for (dcfg::NodeId node = 0; node < graph.node_count(); ++node) {
    const std::string label =
        fmt::format("n{} at {}\n{}", node, where(graph.node_position[node], paths), origin[node]);
    dot += fmt::format("  n{} [label={}];\n", node, dot_quoted(label));
    for (std::uint32_t edge = graph.first_edge[node]; edge < graph.first_edge[node + 1]; ++edge) {
      dot += fmt::format("  n{} -> n{} [label={}];\n", node, graph.edge_definition[edge],
                         dot_quoted(flow::describe(graph.edge_action[edge])));
    }
  }
  for (std::size_t term = 0; term < graph.inputs.size(); ++term) {
    const auto& list = graph.inputs[term];
    if (list.postings.empty()) continue;
    dot += fmt::format("  t{} [style=filled, label={}];\n", term, dot_quoted(printable(list.term)));
    for (const dcfg::Input& input : list.postings) {
      dot += fmt::format("  t{} -> n{} [label={}];\n", term, input.value,
                         dot_quoted(where(graph.places[input.place].position, paths)));
    }
  }
  return dot + "}\n";
}

std::vector<std::string> explain_graph_entries(const dcfg::Graph& graph) {
  std::vector<std::string> lines;
  for (dcfg::NodeId node = 0; node < graph.node_count(); ++node) {
    for (std::uint32_t edge = graph.first_edge[node]; edge < graph.first_edge[node + 1]; ++edge) {
      lines.push_back(fmt::format("n{} <- n{} {}", node, graph.edge_definition[edge],
                                  flow::describe(graph.edge_action[edge])));
    }
  }
  const auto add_members = [&](const std::string& head, const auto& list, const auto& lists) {
    for (const std::uint32_t member : list.members) {
      lines.push_back(head + " all of " + printable(lists[member].term));
    }
  };
  for (const auto& list : graph.inputs) {
    const std::string head = "into " + printable(list.term) + ":";
    for (const dcfg::Input& input : list.postings) {
      lines.push_back(fmt::format("{} n{} at place {}", head, input.value, input.place));
    }
    add_members(head, list, graph.inputs);
  }
  for (const auto& list : graph.outputs) {
    const std::string head = "out of " + printable(list.term) + ":";
    for (std::size_t at = 0; at < list.postings.size(); ++at) {
      if (at % std::tuple_size_v<index::Tags> == 0) lines.push_back(head);
      lines.back() += fmt::format(" n{}", list.postings[at]);
    }
    add_members(head, list, graph.outputs);
  }
  return lines;
}

std::string dot_quoted(std::string_view text) {
  std::string quoted = "\"";
  for (const char next : text) {
    switch (next) {
      case '\n': quoted += "\\l"; break;
      case '"': quoted += "\\\""; break;
      case '\\': quoted += "\\\\"; break;
      case '&': quoted += "&amp;"; break;
      default: quoted += next;
    }
  }
  return quoted + '"';
}

}  // namespace cocoa::owner
