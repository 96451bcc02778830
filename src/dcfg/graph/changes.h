// Takes a value apart into what it was before some code ran, and what that code added.
//
// A method that sets one field hands the whole object back. Drawn like that, every field of the
// object would go in and out of every such method, and tie all their callers into one cycle.
#pragma once

#include <absl/container/inlined_vector.h>
#include <absl/functional/function_ref.h>

#include <optional>
#include <span>

#include "dcfg/graph/draft.h"

namespace cocoa::dcfg {

using NodeTest = absl::FunctionRef<bool(NodeId)>;

/// The later value is the earlier one without the `erased` fields, and `added`.
struct Change {
  NodeId added = kClean;
  absl::InlinedVector<flow::Action, 2> erased;
};

/// How `after` differs from the parameter `before`. Nothing if it is no copy of it, or has lost
/// more than kMaxErasedFields. A node that `is_opaque` may do more than its edges say, as a call
/// that some task takes for a defence does, so what passes through one counts as added.
/// Copies of the nodes that are `is_known` are left out, where whoever has `before` has them too.
std::optional<Change> change_between(Draft& draft, NodeId before, NodeId after, NodeTest is_opaque,
                                     NodeTest is_known);

/// Leaves of each value all that is no mere copy of a node that `is_known`.
void drop_copies(Draft& draft, std::span<NodeId> values, NodeTest is_opaque, NodeTest is_known);

}  // namespace cocoa::dcfg
