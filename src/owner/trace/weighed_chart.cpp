#include "owner/trace/weighed_chart.h"

#include <map>
#include <string_view>
#include <tuple>
#include <utility>

namespace cocoa::owner {
namespace {

using analyser::Routes;
using analyser::Weight;

/// Each is more than any sum of the one before on a path that a person would read.
constexpr std::uint64_t kCostOfGuess = 1000;
constexpr std::uint64_t kCostOfTest = 1'000'000'000;

analyser::Unfolded checked(std::optional<analyser::Unfolded> unfolded, const Atlas& atlas) {
  atlas.require(unfolded.has_value());
  return std::move(*unfolded);  // NOLINT(bugprone-unchecked-optional-access): required above
}

std::vector<dcfg::NodeId> nodes_of(const analyser::Unfolded& unfolded, const Atlas& atlas) {
  std::vector<dcfg::NodeId> nodes;
  nodes.reserve(unfolded.states.size());
  for (const analyser::Unfolded::State& state : unfolded.states) {
    nodes.push_back(atlas.node(state.node));
  }
  return nodes;
}

Weight weight_at(dcfg::Position position, const Atlas& atlas) {
  return {atlas.remark(position).is_guess() ? kCostOfGuess : 1, atlas.fingerprint(position)};
}

/// The numbers of fields and call sites differ between encryptions, so they are left out.
std::uint64_t lasting_bits(flow::Action action) {
  using enum flow::Action::Kind;
  const bool has_number = action.kind() != Splice && action.kind() != Filter;
  const bool is_field = action.kind() == Load || action.kind() == Store;
  if (!has_number || (is_field && action.number() < flow::Action::kFirstNamedField)) {
    return action.bits();
  }
  const std::uint32_t property = is_field ? action.number() & flow::Action::kProperty : 0;
  return flow::Action(action.kind(), flow::Action::kFirstNamedField | property).bits();
}

std::vector<Routes::End> ends_of(const flow::Chart& chart, std::span<const dcfg::NodeId> nodes,
                                 const rules::Task& task, const Atlas& atlas) {
  std::vector<Routes::End> ends;
  std::map<std::tuple<std::uint32_t, std::uint32_t, std::string_view>, std::uint32_t> origins;
  for (std::uint32_t state = 0; state < chart.size(); ++state) {
    if (!chart.is_source(state)) continue;
    const std::uint32_t source = chart.source[state];
    atlas.require(source < task.sources.size());
    const dcfg::Position position = atlas.position(nodes[state]);
    const auto origin =
        origins.try_emplace({position.unit, position.line, task.sources[source].label},
                            static_cast<std::uint32_t>(origins.size()));
    const Weight kind{atlas.is_in_test(position) ? kCostOfTest : 0, source};
    ends.push_back({state, origin.first->second, weight_at(position, atlas).then(kind), source});
  }
  return ends;
}

}  // namespace

WeighedChart::WeighedChart(const flow::Chart& given, analyser::Replayer& replayer,
                           const rules::Task& task, const Atlas& atlas)
    : chart(given),
      unfolded(checked(replayer.unfold(chart), atlas)),
      nodes(nodes_of(unfolded, atlas)),
      ends(ends_of(chart, nodes, task, atlas)),
      routes(chart, weigh_links(atlas), ends) {}

std::vector<Weight> WeighedChart::weigh_links(const Atlas& atlas) {
  std::vector<Weight> weights;
  weights.reserve(chart.links.size());
  positions.reserve(chart.links.size());
  for (std::uint32_t state = 0; state < chart.size(); ++state) {
    const Weight of_node = weight_at(atlas.position(nodes[state]), atlas);
    for (std::uint32_t at = chart.first_link[state]; at < chart.first_link[state + 1]; ++at) {
      const flow::Chart::Link& link = chart.links[at];
      positions.push_back(unfolded.states[state].is_modelled
                              ? atlas.position(nodes[state])
                              : atlas.position(nodes[state], link.edge));
      Weight weight = of_node.then(weight_at(positions.back(), atlas))
                          .then({0, lasting_bits(unfolded.actions[at])});
      if (link.is_call()) {
        weight = weight.then(weight_at(atlas.position(nodes[link.parameter]), atlas))
                     .then(weight_at(atlas.position(nodes[link.parameter], link.leave), atlas));
      }
      weights.push_back(weight);
    }
  }
  return weights;
}

}  // namespace cocoa::owner
