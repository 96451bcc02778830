#include "dcfg/graph/publish.h"

#include <absl/container/flat_hash_map.h>

#include <algorithm>
#include <functional>
#include <tuple>
#include <utility>

namespace cocoa::dcfg {
namespace {

/// Gives numbers that have gaps the numbers from `first` up, in the order in which they come.
class Renumbering {
 public:
  explicit Renumbering(std::uint32_t first) : next_(first) {}

  std::uint32_t operator()(std::uint32_t old) {
    if (old >= fresh_.size()) fresh_.resize(2 * std::size_t{old} + 1, kUnmet);
    if (fresh_[old] == kUnmet) fresh_[old] = next_++;
    return fresh_[old];
  }

 private:
  static constexpr std::uint32_t kUnmet = ~0U;

  std::vector<std::uint32_t> fresh_;
  std::uint32_t next_;
};

void publish_edges(Reduced& reduced, Graph& graph) {
  Renumbering fields(flow::Action::kFirstNamedField / 2);
  Renumbering sites(0);
  const auto renumbered = [&](flow::Action action) {
    using enum flow::Action::Kind;
    const flow::Action::Kind kind = action.kind();
    const std::uint32_t old = action.number();
    if (kind == Pass || kind == Return) return flow::Action(kind, sites(old));
    if ((kind != Load && kind != Store && kind != Erase) || !is_named(old)) return action;
    // A field keeps its lowest bit, which tells a property from a key.
    return flow::Action(kind, 2 * fields(old / 2) + old % 2);
  };
  graph.edge_definition.reserve(reduced.edges.size());
  graph.edge_action.reserve(reduced.edges.size());
  graph.edge_position.reserve(reduced.edges.size());
  for (const Reduced::Edge& edge : reduced.edges) {
    graph.edge_definition.push_back(edge.definition);
    graph.edge_action.push_back(renumbered(edge.action));
    graph.edge_position.push_back(edge.position);
  }
  graph.first_edge = std::move(reduced.first_edge);
  graph.node_position = std::move(reduced.nodes);
}

template <typename Posting, typename Key>
void drop_repeats(std::vector<Posting>& postings, Key key) {
  std::ranges::sort(postings, {}, key);
  const auto are_same = [&](const Posting& a, const Posting& b) { return key(a) == key(b); };
  postings.erase(std::unique(postings.begin(), postings.end(), are_same), postings.end());
}

/// Makes a list of each term that has postings, and makes it a member of the terms that cover it.
template <typename Posting>
std::vector<TermList<Posting>> publish_lists(std::vector<std::vector<Posting>> postings,
                                             const Terms& terms) {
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
    lists.push_back({covers[id] ? "own " + terms.spelling(id) : terms.spelling(id),
                     std::move(postings[id]),
                     {}});
  }
  for (Terms::Id id = 0; id < postings.size(); ++id) {
    if (!covers[id]) continue;
    lists.push_back({terms.spelling(id), {}, std::move(members[id])});
  }
  return lists;
}

void publish_inputs(const Reduced& reduced, const Terms& terms, Graph& graph) {
  std::vector<std::vector<Input>> postings(terms.all().size());
  absl::flat_hash_map<std::tuple<std::uint32_t, std::uint32_t, std::uint32_t>, std::uint32_t> known;
  for (const Terms::InputPosting& input : terms.inputs()) {
    const NodeId value = reduced.kept_as[input.value];
    if (value == kNoNode) continue;
    const Place& place = input.place;
    const auto [entry, is_new] =
        known.try_emplace({place.position.unit, place.position.line, place.column},
                          static_cast<std::uint32_t>(graph.places.size()));
    if (is_new) graph.places.push_back(place);
    postings[input.term].push_back({value, entry->second, reduced.kept_as[input.result]});
  }
  for (std::vector<Input>& list : postings)
    drop_repeats(list,
                 [](const Input& each) { return std::tuple(each.place, each.value, each.result); });
  graph.inputs = publish_lists(std::move(postings), terms);
}

}  // namespace

Graph publish(Reduced reduced, const Terms& terms) {
  Graph graph;
  publish_inputs(reduced, terms, graph);

  std::vector<std::vector<NodeId>> outputs(terms.all().size());
  for (const Terms::OutputPosting& output : terms.outputs()) {
    const NodeId value = reduced.kept_as[output.value];
    if (value != kNoNode) outputs[output.term].push_back(value);
  }
  for (std::vector<NodeId>& list : outputs) drop_repeats(list, std::identity());
  graph.outputs = publish_lists(std::move(outputs), terms);
  publish_edges(reduced, graph);
  return graph;
}

}  // namespace cocoa::dcfg
