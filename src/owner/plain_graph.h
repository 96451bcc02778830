#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

#include <absl/container/flat_hash_map.h>

#include "dcfg/graph/graph.h"
#include "flow/graph.h"
#include "owner/naming.h"

namespace cocoa::owner {

/// A graph as the solver sees it with no encryption. A handle is a position, and what it is of.
class PlainGraph final : public NamedGraph {
 public:
  /// `graph` must outlive this object.
  explicit PlainGraph(const dcfg::Graph& graph);

  flow::NodeTag open(const flow::Handle& node, std::vector<flow::Edge>& edges) override;
  std::vector<flow::Input> inputs(const flow::Handle& term) override;
  std::vector<flow::NodeTag> outputs(const flow::Handle& term) override;

  flow::Handle term(Direction direction, std::string_view term) override;
  dcfg::NodeId node_of(const flow::Handle& handle) override;

 private:
  using Positions =
      absl::flat_hash_map<std::string_view, std::uint32_t, std::hash<std::string_view>>;

  const dcfg::Graph& graph_;
  Positions input_lists_;
  Positions output_lists_;
};

}  // namespace cocoa::owner
