// The one interface through which the solver sees a program, whether encrypted or plain.
#pragma once

#include <array>
#include <cstdint>
#include <vector>

#include "flow/action.h"

namespace cocoa::flow {

/// What it takes to read a node's edges, or a term's list. In an index it is a secret.
using Handle = std::array<std::uint8_t, 16>;

/// Recognises a node but does not open it. Never 0.
using NodeTag = std::uint64_t;

struct Edge {
  Handle definition;
  Action action;
};

/// A value that goes into a term, such as one call's second argument.
struct Input {
  Handle value;
  std::uint32_t place = 0;   ///< Opaque; equal for inputs at one place in the source.
  std::uint32_t result = 0;  ///< The low half of the tag of the same call's result, or 0.
};

/// Lists come in one fixed order, the same for every implementation of one program's graph.
/// A handle that names nothing has an empty list. An object serves one thread at a time.
class Graph {
 public:
  Graph() = default;
  Graph(const Graph&) = delete;
  Graph& operator=(const Graph&) = delete;
  virtual ~Graph() = default;

  /// Appends the definitions that reach `node` to `edges`, and returns the node's tag.
  virtual NodeTag open(const Handle& node, std::vector<Edge>& edges) = 0;

  /// The values that go into a term: its own, then those of its members, in order.
  virtual std::vector<Input> inputs(const Handle& term) = 0;

  /// The values that come out of a term, members included.
  virtual std::vector<NodeTag> outputs(const Handle& term) = 0;
};

}  // namespace cocoa::flow
