#include "analyser/alarms.h"

#include <absl/container/flat_hash_map.h>

#include "analyser/limits.h"
#include "analyser/routes.h"

namespace cocoa::analyser {
namespace {

/// Adds a witness for each of the nearest sources of the starts that are `wanted`.
void add_witnesses(const flow::Chart& chart, std::span<flow::Alarm* const> wanted, bool widened) {
  std::vector<Routes::End> ends;
  for (std::uint32_t state = 0; state < chart.size(); ++state) {
    if (chart.is_source(state)) ends.push_back({state, state});
  }
  const Routes routes(chart, std::vector(chart.links.size(), Weight{1}), ends);
  for (std::size_t at = 0; at < chart.starts.size(); ++at) {
    if (wanted[at] == nullptr) continue;
    const flow::Chart::Start& start = chart.starts[at];
    for (const Routes::Route* route : routes.from(start.state)) {
      if (wanted[at]->witnesses.size() == (widened ? 1 : kMaxSources)) break;
      flow::Witness witness{start.sink, start.input, chart.source[ends[route->end].state]};
      routes.append(*route, witness.steps);
      for (flow::Witness::Step& step : witness.steps) step.widened = widened;
      wanted[at]->witnesses.push_back(std::move(witness));
    }
  }
}

}  // namespace

std::vector<flow::Alarm> alarms_of(const flow::Chart& exact, const flow::Chart& widened,
                                   std::span<const std::uint32_t> places) {
  std::vector<flow::Alarm> alarms(places.size());
  absl::flat_hash_map<std::uint32_t, flow::Alarm*> by_place;
  std::vector<flow::Alarm*> decided(places.size());
  std::vector<flow::Alarm*> undecided(places.size());
  for (std::size_t at = 0; at < places.size(); ++at) {
    const bool is_decided = exact.source[exact.starts[at].state] != flow::Chart::kUndecided;
    (is_decided ? decided : undecided)[at] =
        by_place.try_emplace(places[at], &alarms[at]).first->second;
  }
  add_witnesses(exact, decided, false);
  add_witnesses(widened, undecided, true);
  std::erase_if(alarms, [](const flow::Alarm& alarm) { return alarm.witnesses.empty(); });
  return alarms;
}

}  // namespace cocoa::analyser
