#include "analyser/solver.h"

#include <absl/container/flat_hash_map.h>

#include <algorithm>

#include "analyser/opened_graph.h"
#include "analyser/roles.h"
#include "analyser/tabulation.h"
#include "analyser/witnesses.h"
#include "base/parallel.h"

namespace cocoa::analyser {
namespace {

struct SinkValue {
  std::uint32_t sink;
  std::uint32_t input;
  flow::Input value;
  ItemId item = kNone;
};

/// All that a query needs from the term lists, read before the threads start.
struct Problem {
  std::vector<SinkValue> values;
  Roles roles;
};

Problem read_problem(TermLists& lists, const flow::Query& query, std::vector<flow::Handle>& roots) {
  Problem problem{{}, assign_roles(lists, query)};
  for (std::uint32_t sink = 0; sink < query.sinks.size(); ++sink) {
    std::uint32_t position = 0;
    for (const flow::Input& input : lists.inputs(query.sinks[sink].inputs)) {
      problem.values.push_back({sink, position++, input});
      roots.push_back(input.value);
    }
  }
  for (const flow::Query::PassThrough& model : query.pass_throughs) {
    for (const flow::Input& input : lists.inputs(model.inputs)) roots.push_back(input.value);
  }
  return problem;
}

/// Where flows may start: at a source, or at a call whose edges a model replaces.
std::vector<Node> origins(const OpenedGraph& graph, const std::vector<Problem>& problems) {
  std::vector<Node> nodes;
  for (const Problem& problem : problems) {
    for (const auto& [tag, role] : problem.roles) {
      const auto node = role.source || role.passes ? graph.find(tag) : std::nullopt;
      if (node) nodes.push_back(*node);
    }
  }
  std::sort(nodes.begin(), nodes.end());
  nodes.erase(std::unique(nodes.begin(), nodes.end()), nodes.end());
  return nodes;
}

struct Candidate {
  std::uint32_t route;
  const SinkValue* value;
};

flow::Alarm nearest_sources(std::vector<Candidate>& candidates, const Witnesses& witnesses) {
  std::stable_sort(candidates.begin(), candidates.end(),
                   [](const Candidate& a, const Candidate& b) { return a.route < b.route; });
  flow::Alarm alarm;
  std::vector<Node> sources;
  for (const auto& [route, value] : candidates) {
    const Node source = witnesses.source_node(route);
    if (std::find(sources.begin(), sources.end(), source) != sources.end()) continue;
    sources.push_back(source);
    alarm.witnesses.push_back(
        {value->sink, value->input, witnesses.hit(route).source, witnesses.steps(route)});
    if (sources.size() == kMaxSources) break;
  }
  return alarm;
}

std::vector<flow::Alarm> solve_one(const OpenedGraph& graph, const Spread& spread,
                                   const flow::Query& query, Problem& problem) {
  if (problem.values.empty()) return {};
  Tabulation table(graph, spread, problem.roles);
  for (SinkValue& each : problem.values) {
    each.item = table.search(graph.node(each.value.value), query.sinks[each.sink].language);
  }

  const Witnesses witnesses(table);
  absl::flat_hash_map<std::uint32_t, std::size_t> by_place;
  std::vector<std::vector<Candidate>> places;
  for (const SinkValue& each : problem.values) {
    if (each.item == kNone) continue;
    for (const std::uint32_t route : witnesses.routes_from(each.item)) {
      const auto [entry, is_new] = by_place.try_emplace(each.value.place, places.size());
      if (is_new) places.emplace_back();
      places[entry->second].push_back({route, &each});
    }
  }
  std::vector<flow::Alarm> alarms;
  alarms.reserve(places.size());
  for (auto& candidates : places) alarms.push_back(nearest_sources(candidates, witnesses));
  return alarms;
}

}  // namespace

std::vector<std::vector<flow::Alarm>> solve(flow::Graph& graph,
                                            std::span<const flow::Query> queries, unsigned jobs) {
  TermLists lists(graph);
  std::vector<flow::Handle> roots;
  std::vector<Problem> problems;
  for (const flow::Query& query : queries) problems.push_back(read_problem(lists, query, roots));
  absl::flat_hash_set<flow::NodeTag> with_role;
  for (const Problem& problem : problems) {
    for (const auto& entry : problem.roles) with_role.insert(entry.first);
  }
  const OpenedGraph opened(graph, roots, with_role, jobs);
  const Spread spread(opened, origins(opened, problems));

  std::vector<std::vector<flow::Alarm>> alarms(queries.size());
  parallel_for(queries.size(), jobs, [&](std::size_t task, unsigned /*worker*/) {
    alarms[task] = solve_one(opened, spread, queries[task], problems[task]);
  });
  return alarms;
}

std::vector<flow::Handle> within_reach(flow::Graph& graph, std::span<const flow::Query> queries,
                                       unsigned jobs) {
  TermLists lists(graph);
  std::vector<flow::Handle> roots;
  std::vector<Problem> problems;
  for (const flow::Query& query : queries) problems.push_back(read_problem(lists, query, roots));
  absl::flat_hash_set<flow::NodeTag> with_role;
  for (const Problem& problem : problems) {
    for (const auto& entry : problem.roles) with_role.insert(entry.first);
  }
  const OpenedGraph opened(graph, roots, with_role, jobs);
  const Spread spread(opened, origins(opened, problems));
  std::vector<flow::Handle> reached;
  for (Node node = 0; node < opened.size(); ++node) {
    if (spread.reaches(node)) reached.push_back(opened.handles[node]);
  }
  return reached;
}

}  // namespace cocoa::analyser
