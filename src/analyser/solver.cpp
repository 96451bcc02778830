#include "analyser/solver.h"

#include <absl/container/flat_hash_map.h>

#include <algorithm>
#include <map>

#include "analyser/alarms.h"
#include "analyser/charting.h"
#include "analyser/needs.h"
#include "analyser/opened_graph.h"
#include "analyser/roles.h"
#include "analyser/search.h"
#include "analyser/slice.h"
#include "base/parallel.h"

namespace cocoa::analyser {
namespace {

struct SinkValue {
  std::uint32_t sink;
  std::uint32_t input;
  flow::Input value;
  bool is_text;  ///< The sink reads no part of an array or an object.
};

/// All that the queries need from the term lists, read before any thread starts.
struct Problems {
  Problems(flow::Graph& graph, std::span<const flow::Query> queries, const SolveOptions& options) {
    TermLists lists(graph);
    for (const flow::Query& query : queries) {
      std::vector<SinkValue>& own = values.emplace_back();
      for (std::uint32_t sink = 0; sink < query.sinks.size(); ++sink) {
        std::uint32_t position = 0;
        for (const flow::Input& input : lists.inputs(query.sinks[sink].inputs)) {
          ++position;
          if (options.is_wanted && !options.is_wanted(values.size() - 1, input.place)) continue;
          own.push_back(
              {sink, position - 1, input, query.sinks[sink].language != flow::Language::Any});
          roots.push_back(input.value);
        }
      }
      roles.push_back(own.empty() ? Roles() : assign_roles(lists, query));
    }
  }

  std::vector<std::vector<SinkValue>> values;
  std::vector<Roles> roles;
  std::vector<flow::Handle> roots;
};

/// Queries that have sources in common share a forward pass, from all their sources. Most differ
/// in a few nodes only, and each would repeat nearly all of it.
struct Group {
  std::vector<Node> sources;
  std::vector<Node> sinks;
  std::vector<std::size_t> queries;

  void absorb(const Group& other) {
    std::vector<Node> both;
    std::ranges::set_union(sources, other.sources, std::back_inserter(both));
    sources = std::move(both);
    sinks.insert(sinks.end(), other.sinks.begin(), other.sinks.end());
    queries.insert(queries.end(), other.queries.begin(), other.queries.end());
  }
};

std::vector<Group> group(const Problems& problems, const OpenedGraph& graph) {
  std::vector<Group> groups;
  for (std::size_t query = 0; query < problems.roles.size(); ++query) {
    Group own{.queries = {query}};
    for (const auto& [tag, role] : problems.roles[query]) {
      if (const auto node = role.source ? graph.find(tag) : std::nullopt)
        own.sources.push_back(*node);
    }
    if (own.sources.empty()) continue;
    std::ranges::sort(own.sources);
    for (const SinkValue& each : problems.values[query]) {
      if (const auto node = graph.find(each.value.value)) own.sinks.push_back(*node);
    }
    std::erase_if(groups, [&](const Group& other) {
      const bool overlaps = std::ranges::any_of(other.sources, [&](Node source) {
        return std::ranges::binary_search(own.sources, source);
      });
      if (overlaps) own.absorb(other);
      return overlaps;
    });
    groups.push_back(std::move(own));
  }
  return groups;
}

Rooms rooms_of_gate(const OpenedGraph& graph) {
  Rooms rooms{kGatePrecision, kCoarseGatePrecision};
  if (graph.backward.size() <= kEdgesOfLargePart) return rooms;
  const std::vector<Node> components = graph.components();
  std::vector<std::uint32_t> edges(graph.size());
  for (Node node = 0; node < graph.size(); ++node)
    edges[components[node]] += graph.backward.all(node).size();
  for (const Node component : components)
    rooms.is_coarse.push_back(edges[component] > kEdgesOfLargePart);
  return rooms;
}

Subgraph gate(const Problems& problems, const OpenedGraph& graph, unsigned jobs) {
  Subgraph open{std::vector<bool>(graph.size()), std::vector<bool>(graph.backward.size())};
  const Rooms rooms = rooms_of_gate(graph);
  for (const Group& same : group(problems, graph)) {
    const Spread spread(graph, same.sources, slice(graph, same.sinks), rooms, jobs);

    std::vector<Need> needs;
    for (const std::size_t query : same.queries) {
      for (const SinkValue& each : problems.values[query]) {
        if (const auto node = graph.find(each.value.value))
          needs.push_back(
              {*node, Need::Path(each.is_text ? flow::Extent::Nothing : flow::Extent::Everything)});
      }
    }
    mark_needed(graph, needs, spread, rooms, jobs, open);
  }
  return open;
}

/// Keeps the starts that are as sure as any at their place, and counts the places.
Solution conclude(const Tabulation& table, const Search& search,
                  std::span<const flow::Chart::Start> starts, std::span<const std::uint32_t> places,
                  bool wants_alarms) {
  absl::flat_hash_map<std::uint32_t, Verdict> best;
  for (std::size_t at = 0; at < starts.size(); ++at) {
    Verdict& verdict = best[places[at]];
    verdict = std::max(verdict, search.verdict(starts[at].state));
  }
  std::vector<flow::Chart::Start> kept;
  std::vector<std::uint32_t> kept_places;
  for (std::size_t at = 0; at < starts.size(); ++at) {
    const Verdict verdict = search.verdict(starts[at].state);
    if (verdict == Verdict::Nothing || verdict < best[places[at]]) continue;
    kept.push_back(starts[at]);
    kept_places.push_back(places[at]);
  }

  Solution solution{draw_chart(table, search, kept, Verdict::Source)};
  for (const auto& [place, verdict] : best) {
    solution.decided += verdict == Verdict::Source ? 1 : 0;
    solution.undecided += verdict == Verdict::Doubt ? 1 : 0;
  }
  if (wants_alarms) {
    solution.alarms =
        alarms_of(solution.chart, draw_chart(table, search, kept, Verdict::Doubt), kept_places);
  }
  return solution;
}

}  // namespace

std::vector<Solution> solve(flow::Graph& graph, std::span<const flow::Query> queries,
                            const SolveOptions& options) {
  const Problems problems(graph, queries, options);
  OpenedGraph opened(graph, problems.roots, problems.roles, options.jobs);
  if (!opened.has_closed_edges() && !options.is_wanted)
    opened.close_all_but(gate(problems, opened, options.jobs), options.jobs);
  const std::vector<Node> components = opened.components();

  std::vector<Solution> solutions(queries.size());
  const auto solve_one = [&](std::size_t query, const Spread& spread) {
    Tabulation table(opened, spread, problems.roles[query]);
    std::vector<flow::Chart::Start> starts;
    std::vector<std::uint32_t> places;
    std::map<Node, std::vector<ItemId>> by_component;
    for (const auto& [sink, input, value, is_text] : problems.values[query]) {
      const std::optional<Node> node = opened.find(value.value);
      const ItemId item = node ? table.start(*node, queries[query].sinks[sink].language) : kNone;
      if (item == kNone) continue;
      starts.push_back({sink, input, item});
      places.push_back(value.place);
      by_component[components[*node]].push_back(item);
    }
    if (starts.empty()) return;
    Search search(table, opened.size());
    for (const auto& [component, items] : by_component) search.run(items, options.work);
    solutions[query] = conclude(table, search, starts, places, options.wants_alarms);
  };
  for (const Group& same : group(problems, opened)) {
    const Spread spread(opened, same.sources, slice(opened, same.sinks), {kGuidePrecision},
                        options.jobs);
    // The largest first, so that no thread is left alone with it at the end.

    std::vector<std::size_t> members = same.queries;
    std::ranges::sort(members, std::greater(),
                      [&](std::size_t query) { return problems.values[query].size(); });
    parallel_for(members.size(), options.jobs,
                 [&](std::size_t member, unsigned) { solve_one(members[member], spread); });
  }

  return solutions;
}

std::vector<OpenNode> within_reach(flow::Graph& graph, std::span<const flow::Query> queries,
                                   unsigned jobs) {
  const Problems problems(graph, queries, {});
  const OpenedGraph opened(graph, problems.roots, problems.roles, jobs);
  const Subgraph open = gate(problems, opened, jobs);
  std::vector<OpenNode> nodes;
  for (Node node = 0; node < opened.size(); ++node) {
    if (!open.nodes[node]) continue;
    auto& edges = nodes.emplace_back(OpenNode{opened.handle(node)}).edges;
    for (const Edge& edge : opened.backward.all(node)) {
      if (edge.position != kNone && open.edges[opened.backward.number_of(edge)])
        edges.push_back(edge.position);
    }
  }
  return nodes;
}

}  // namespace cocoa::analyser
