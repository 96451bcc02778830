#pragma once

#include <cstdint>
#include <string_view>

#include "dcfg/graph/graph.h"
#include "flow/graph.h"
#include "flow/query.h"
#include "rules/task.h"

namespace cocoa::owner {

/// The numbers are part of the derivation of term keys.
enum class Direction : std::uint8_t { Inputs = 1, Outputs = 2 };

/// What the owner knows and the analyser does not: which handle of a flow::Graph stands for what.
/// An object serves one thread at a time.
class Naming {
 public:
  virtual ~Naming() = default;

  virtual flow::Handle term(Direction direction, std::string_view term) = 0;
  /// The node behind a handle, or dcfg::kNoNode.
  virtual dcfg::NodeId node_of(const flow::Handle& handle) = 0;

  /// `task` with handles in place of its terms.
  flow::Query query_for(const rules::Task& task);
};

/// A graph as its owner sees it.
class NamedGraph : public flow::Graph, public Naming {};

}  // namespace cocoa::owner
