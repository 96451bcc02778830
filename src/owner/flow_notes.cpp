#include "owner/flow_notes.h"

#include "base/codec.h"

namespace cocoa::owner {
namespace {

using dcfg::Position;
using dcfg::Remark;

/// Most positions are a few lines from the one before, and take one byte.
void write_near(Encoder& out, Position position, Position near) {
  if (position.unit != near.unit) {
    out.number(std::uint64_t{position.line} << 1U | 1U);
    out.number(position.unit);
  } else if (position.line >= near.line) {
    out.number(std::uint64_t{position.line - near.line} << 2U);
  } else {
    out.number(std::uint64_t{near.line - position.line} << 2U | 2U);
  }
}

Position read_near(Decoder& in, Position near, std::size_t units) {
  const std::uint64_t bits = in.number();
  if ((bits & 1U) != 0) return {in.below(units), static_cast<std::uint32_t>(bits >> 1U)};
  const auto distance = static_cast<std::uint32_t>(bits >> 2U);
  return {near.unit, (bits & 2U) == 0 ? near.line + distance : near.line - distance};
}

/// Version 1 ends before the remarks. They stand apart from the lines, so that both compress well.
void write_remarks(Encoder& out, const dcfg::Graph& graph) {
  out.list(graph.remarks, [&](const Remark& remark) {
    out.choice(remark.subject);
    out.choice(remark.doubt);
    out.text(remark.name);
  });
  for (dcfg::NodeId node = 0; node < graph.node_count(); ++node) {
    const std::uint32_t own = graph.node_position[node].remark;
    out.number(own);
    // Most edges have the remark of their node.
    for (std::uint32_t edge = graph.first_edge[node]; edge < graph.first_edge[node + 1]; ++edge) {
      const std::uint32_t remark = graph.edge_position[edge].remark;
      out.number(remark == own ? 0 : remark + 1);
    }
  }
}

void read_remarks(Decoder& in, dcfg::Graph& graph) {
  graph.remarks = in.list([&] {
    return Remark{in.choice(Remark::Subject::Included), in.choice(Remark::Doubt::Library),
                  std::string(in.text())};
  });
  if (graph.remarks.empty()) in.fail("it lacks the empty remark");
  for (dcfg::NodeId node = 0; node < graph.node_count(); ++node) {
    const std::uint32_t own = graph.node_position[node].remark = in.below(graph.remarks.size());
    for (std::uint32_t edge = graph.first_edge[node]; edge < graph.first_edge[node + 1]; ++edge) {
      const std::uint32_t code = in.below(graph.remarks.size() + 1);
      graph.edge_position[edge].remark = code == 0 ? own : code - 1;
    }
  }
}

}  // namespace

std::string encode_positions(const dcfg::Graph& graph) {
  Encoder out;
  out.number(graph.node_count());
  out.number(graph.edge_position.size());
  Position previous;
  for (dcfg::NodeId node = 0; node < graph.node_count(); ++node) {
    write_near(out, graph.node_position[node], previous);
    previous = graph.node_position[node];
    out.number(graph.first_edge[node + 1] - graph.first_edge[node]);
    for (std::uint32_t edge = graph.first_edge[node]; edge < graph.first_edge[node + 1]; ++edge) {
      write_near(out, graph.edge_position[edge], previous);
    }
  }
  out.list(graph.places, [&](const dcfg::Place& place) {
    out.number(place.position.unit);
    out.number(place.position.line);
    out.number(place.column);
  });
  write_remarks(out, graph);
  return out.take();
}

std::vector<Position> lines_of_findings(const dcfg::Graph& graph) {
  std::vector<Position> lines;
  for (const dcfg::Place& place : graph.places) lines.push_back(place.position);
  for (std::size_t edge = 0; edge < graph.edge_action.size(); ++edge) {
    const flow::Action::Kind kind = graph.edge_action[edge].kind();
    if (kind == flow::Action::Kind::Pass || kind == flow::Action::Kind::Splice) {
      lines.push_back(graph.edge_position[edge]);
    }
  }
  return lines;
}

dcfg::Graph decode_positions(std::string_view bytes, std::size_t units) {
  Decoder in(bytes, "the index");
  if (units == 0) in.fail("it names no file");
  dcfg::Graph graph;
  const std::size_t nodes = in.count();
  graph.node_position.reserve(nodes);
  graph.first_edge.reserve(nodes + 1);
  graph.edge_position.reserve(in.count());
  Position previous;
  while (graph.node_position.size() < nodes) {
    previous = read_near(in, previous, units);
    graph.node_position.push_back(previous);
    for (std::size_t left = in.count(); left > 0; --left) {
      graph.edge_position.push_back(read_near(in, previous, units));
    }
    graph.first_edge.push_back(static_cast<std::uint32_t>(graph.edge_position.size()));
  }
  graph.places = in.list([&] {
    return dcfg::Place{{in.below(units), in.number32()}, in.number32()};
  });
  if (!in.rest().empty()) read_remarks(in, graph);
  in.finish();
  return graph;
}

}  // namespace cocoa::owner
