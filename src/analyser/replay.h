// Checks a witness by walking it again, so that the owner need not trust the analyser.
#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "flow/chart.h"
#include "flow/demand.h"
#include "flow/graph.h"
#include "flow/query.h"

namespace cocoa::analyser {

/// A witness that holds, from the sink back to the source.
struct Walk {
  struct Hop {
    flow::Handle from;
    /// The edge of `from` that was taken; none if a pass-through model supplied it.
    std::optional<std::uint32_t> edge;
    flow::Action action;
    flow::Chars needs = 0;  ///< The characters that would do harm if they got as far as `from`.
    /// What the task's sanitisers at `from` let through. It applies after `action`.
    flow::Chars keeps = flow::chars::kAll;
  };

  std::uint32_t place = 0;
  std::vector<Hop> hops;
  flow::Handle source;
  std::string reason;        ///< Where the value lands, and why no defence on the way was enough.
  bool approximate = false;  ///< It holds only because the solver widened: its fields do not match.
};

/// What a chart's states and links stand for.
struct Unfolded {
  struct State {
    flow::Handle node{};
    unsigned depth = 0;        ///< The fields between the node's value and the dangerous data.
    bool is_modelled = false;  ///< A pass-through model supplies its edges.
  };

  std::vector<std::uint32_t> places;  ///< By start.
  std::vector<State> states;
  std::vector<flow::Action> actions;  ///< By link; of a call, that of the edge that enters it.
};

class Replayer {
 public:
  /// Both must outlive the replayer.
  Replayer(flow::Graph& graph, const flow::Query& query);
  ~Replayer();

  /// Nothing unless the edges exist, calls match returns and stores match loads, no sanitiser
  /// stops the flow, and it ends in the source that it names.
  /// A walk that has grown more than `depth` fields deep is widened to that many.
  std::optional<Walk> replay(const flow::Witness& witness,
                             unsigned depth = flow::Demand::kMaxDepth);

  /// Nothing unless a start leads to every state, by edges that exist and that a flow can take.
  /// It does not check that the links of a path fit each other, as `replay` does.
  std::optional<Unfolded> unfold(const flow::Chart& chart);

 private:
  struct State;
  std::unique_ptr<State> state_;
};

}  // namespace cocoa::analyser
