// A chart with the owner's knowledge added, and with the best routes through it.
#pragma once

#include <cstdint>
#include <vector>

#include "analyser/replay.h"
#include "analyser/routes.h"
#include "flow/chart.h"
#include "owner/trace/atlas.h"
#include "rules/task.h"

namespace cocoa::owner {

/// A route is better if its source is not in a test, then if it rests on fewer guesses, and then if
/// it is shorter. Sources that one line reads under one label are one origin.
class WeighedChart {
 public:
  /// Throws Forged if the chart does not fit the graph.
  WeighedChart(const flow::Chart& given, analyser::Replayer& replayer, const rules::Task& task,
               const Atlas& atlas);
  WeighedChart(const WeighedChart&) = delete;
  WeighedChart& operator=(const WeighedChart&) = delete;

  const flow::Chart& chart;
  analyser::Unfolded unfolded;
  std::vector<dcfg::NodeId> nodes;        ///< By state.
  std::vector<dcfg::Position> positions;  ///< By link.
  std::vector<analyser::Routes::End> ends;
  analyser::Routes routes;

 private:
  std::vector<analyser::Weight> weigh_links(const Atlas& atlas);
};

}  // namespace cocoa::owner
