// What a query says about the nodes that a walk meets.
#pragma once

#include <absl/container/flat_hash_map.h>
#include <absl/container/node_hash_map.h>

#include <cstdint>
#include <optional>
#include <vector>

#include "flow/demand.h"
#include "flow/graph.h"
#include "flow/query.h"

namespace cocoa::analyser {

/// A graph's term lists, each read once however many queries name it.
class TermLists {
 public:
  explicit TermLists(flow::Graph& graph) : graph_(graph) {}

  const std::vector<flow::Input>& inputs(const flow::Handle& term);
  const std::vector<flow::NodeTag>& outputs(const flow::Handle& term);

 private:
  flow::Graph& graph_;
  absl::node_hash_map<flow::Handle, std::vector<flow::Input>> inputs_;
  absl::node_hash_map<flow::Handle, std::vector<flow::NodeTag>> outputs_;
};

struct NodeRole {
  /// Index into Query::sources. Of several that name the node, the one that supplies least.
  std::optional<std::uint32_t> source;
  flow::Chars supplies = 0;
  flow::Chars keeps = flow::chars::kAll;
  /// If set, these values replace the node's edges, as if each had a Flatten edge.
  std::optional<std::vector<flow::Handle>> passes;

  /// What is left of `demand` behind the node's sanitisers.
  [[nodiscard]] std::optional<flow::Demand> admit(const flow::Demand& demand) const {
    return demand.across(flow::Action(flow::Filter{keeps}));
  }
  [[nodiscard]] bool meets(const flow::Demand& demand) const {
    return (demand.needs() & supplies) != 0;
  }
};

using Roles = absl::flat_hash_map<flow::NodeTag, NodeRole>;

Roles assign_roles(TermLists& lists, const flow::Query& query);

}  // namespace cocoa::analyser
