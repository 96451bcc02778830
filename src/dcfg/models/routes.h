// A route's pattern limits the characters of its handler's parameters. A program may state the
// limits after the handler, so they are added to a call that is drawn already.
#pragma once

#include <absl/container/flat_hash_set.h>

#include <string_view>
#include <vector>

#include "dcfg/models/call_context.h"

namespace cocoa::dcfg {

struct Route {
  std::vector<const Instance*> handlers;
  std::size_t first_edge = 0;  ///< The call's Pass edges lie between these two.
  std::size_t end_edge = 0;
};

/// The calls that `call` has made of its callback.
inline Route route_of(const CallContext& call) {
  return {call.callbacks, call.first_edge, call.world.draft.edges.size()};
}

struct Routes final : World::Part {
  std::vector<Route> all;
  absl::flat_hash_set<RoutineId> handlers;
};

/// What a placeholder can hold if it must match `expression`, which has no delimiters.
flow::Chars matched_by(World& world, std::string_view expression);

/// Limits the parameter of that name or, without one, that key of the last parameter.
void constrain(World& world, const Route& route, std::string_view placeholder, flow::Chars keeps);

/// For the placeholders in `pattern` that have an expression, as `{id:\d+}` or `{id<\d+>}` do.
void constrain_by_pattern(World& world, const Route& route, std::string_view pattern);

/// For a pattern and requirements that stand in the handler's attributes, the latter in the
/// argument of that name.
void constrain_by_settings(World& world, const Route& route, const Routine& handler,
                           std::string_view requirements);

}  // namespace cocoa::dcfg
