#include "dcfg/graph/publish.h"

#include <absl/container/flat_hash_map.h>

#include <algorithm>
#include <numeric>
#include <random>
#include <tuple>

namespace cocoa::dcfg {
namespace {

/// Fisher and Yates, spelled out because std::shuffle differs between standard libraries.
template <typename Iterator>
void shuffle(Iterator first, Iterator last, std::mt19937_64& random) {
  for (auto left = last - first; left > 1; --left) {
    std::iter_swap(first + (left - 1), first + static_cast<std::ptrdiff_t>(
                                                   random() % static_cast<std::uint64_t>(left)));
  }
}

/// Gives the numbers that are in use the numbers from `base` up, in a random order.
class Renumbering {
 public:
  void note(std::uint32_t old) {
    if (old >= fresh_.size()) fresh_.resize(2 * std::size_t{old} + 1);
    if (std::exchange(fresh_[old], 1) == 0) used_.push_back(old);
  }
  void draw(std::uint32_t base, std::mt19937_64& random) {
    shuffle(used_.begin(), used_.end(), random);
    for (const std::uint32_t old : used_) fresh_[old] = base++;
  }
  std::uint32_t operator[](std::uint32_t old) const { return fresh_[old]; }

 private:
  std::vector<std::uint32_t> fresh_;
  std::vector<std::uint32_t> used_;
};

void publish_edges(Reduced& reduced, Graph& graph, std::mt19937_64& random) {
  Renumbering fields;
  Renumbering sites;
  const auto numbering = [&](flow::Action action) -> Renumbering* {
    using enum flow::Action::Kind;
    const auto kind = action.kind();
    if (kind == Pass || kind == Return) return &sites;
    const bool has_field = kind == Load || kind == Store || kind == Erase;
    return has_field && is_named(action.number()) ? &fields : nullptr;
  };
  // A field keeps its lowest bit, which tells a property from a key.
  const auto spacing = [&](const Renumbering* numbers) { return numbers == &fields ? 2U : 1U; };
  const auto renumbered = [&](const Renumbering* numbers, std::uint32_t old) {
    return (*numbers)[old / spacing(numbers)] * spacing(numbers) + old % spacing(numbers);
  };
  for (const Reduced::Edge& edge : reduced.edges) {
    if (Renumbering* numbers = numbering(edge.action))
      numbers->note(edge.action.number() / spacing(numbers));
  }
  fields.draw(field_named(0) / 2, random);
  sites.draw(0, random);

  for (std::size_t node = 0; node < reduced.nodes.size(); ++node) {
    shuffle(reduced.edges.begin() + reduced.first_edge[node],
            reduced.edges.begin() + reduced.first_edge[node + 1], random);
  }
  graph.edge_definition.reserve(reduced.edges.size());
  graph.edge_action.reserve(reduced.edges.size());
  graph.edge_position.reserve(reduced.edges.size());
  for (const Reduced::Edge& edge : reduced.edges) {
    const Renumbering* numbers = numbering(edge.action);
    graph.edge_definition.push_back(edge.definition);
    graph.edge_action.push_back(
        numbers == nullptr
            ? edge.action
            : flow::Action(edge.action.kind(), renumbered(numbers, edge.action.number())));
    graph.edge_position.push_back(edge.position);
  }
  graph.first_edge = std::move(reduced.first_edge);
  graph.node_position = std::move(reduced.nodes);
}

/// Makes a list of each term that has postings, and makes it a member of the terms that cover it.
template <typename Posting>
std::vector<TermList<Posting>> publish_lists(std::vector<std::vector<Posting>> postings,
                                             const Terms& terms, std::mt19937_64& random) {
  std::vector<std::vector<std::uint32_t>> members(postings.size());
  std::vector<bool> covers(postings.size());
  for (Terms::Id id = 0; id < postings.size(); ++id) {
    if (postings[id].empty()) continue;
    for (const Terms::Id broad : terms.all()[id].broader) covers[broad] = true;
  }
  std::vector<TermList<Posting>> lists;
  for (Terms::Id id = 0; id < postings.size(); ++id) {
    if (postings[id].empty()) continue;
    const auto index = static_cast<std::uint32_t>(lists.size());
    for (const Terms::Id broad : terms.all()[id].broader) members[broad].push_back(index);
    // Members do not nest, so a term that covers others keeps its own postings in a member too.
    if (covers[id]) members[id].push_back(index);
    shuffle(postings[id].begin(), postings[id].end(), random);
    lists.push_back({covers[id] ? "own " + terms.spelling(id) : terms.spelling(id),
                     std::move(postings[id]),
                     {}});
  }
  for (Terms::Id id = 0; id < postings.size(); ++id) {
    if (!covers[id]) continue;
    shuffle(members[id].begin(), members[id].end(), random);
    lists.push_back({terms.spelling(id), {}, std::move(members[id])});
  }
  return lists;
}

void publish_inputs(const Reduced& reduced, const Terms& terms, Graph& graph,
                    std::mt19937_64& random) {
  std::vector<std::vector<Input>> postings(terms.all().size());
  absl::flat_hash_map<std::tuple<std::uint32_t, std::uint32_t, std::uint32_t>, std::uint32_t> known;
  std::vector<Place> places;
  for (const Terms::InputPosting& input : terms.inputs()) {
    const NodeId value = reduced.kept_as[input.value];
    if (value == kNoNode) continue;
    const Place& place = input.place;
    const auto [entry, is_new] =
        known.try_emplace({place.position.unit, place.position.line, place.column},
                          static_cast<std::uint32_t>(places.size()));
    if (is_new) places.push_back(place);
    postings[input.term].push_back({value, entry->second, reduced.kept_as[input.result]});
  }

  std::vector<std::uint32_t> fresh(places.size());
  std::iota(fresh.begin(), fresh.end(), 0);
  shuffle(fresh.begin(), fresh.end(), random);
  graph.places.resize(places.size());
  for (std::size_t old = 0; old < places.size(); ++old) graph.places[fresh[old]] = places[old];
  for (auto& list : postings) {
    for (Input& input : list) input.place = fresh[input.place];
  }
  graph.inputs = publish_lists(std::move(postings), terms, random);
}

}  // namespace

Graph publish(Reduced reduced, const Terms& terms, std::uint64_t seed) {
  std::mt19937_64 random(seed);
  Graph graph;
  publish_inputs(reduced, terms, graph, random);

  std::vector<std::vector<NodeId>> outputs(terms.all().size());
  for (const Terms::OutputPosting& output : terms.outputs()) {
    const NodeId value = reduced.kept_as[output.value];
    if (value != kNoNode) outputs[output.term].push_back(value);
  }
  graph.outputs = publish_lists(std::move(outputs), terms, random);
  publish_edges(reduced, graph, random);
  return graph;
}

}  // namespace cocoa::dcfg
