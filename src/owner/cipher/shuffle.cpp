#include "owner/cipher/shuffle.h"

#include <algorithm>
#include <numeric>
#include <span>
#include <utility>
#include <vector>

#include "crypto/stream.h"

namespace cocoa::owner {
namespace {

using flow::Action;

std::vector<std::uint32_t> permutation(std::size_t size, crypto::RandomStream& random) {
  std::vector<std::uint32_t> fresh(size);
  std::iota(fresh.begin(), fresh.end(), 0);
  random.shuffle(std::span(fresh));
  return fresh;
}

bool names_site(Action action) {
  return action.kind() == Action::Kind::Pass || action.kind() == Action::Kind::Return;
}

bool names_field(Action action) {
  using enum Action::Kind;
  const Action::Kind kind = action.kind();
  return (kind == Load || kind == Store || kind == Erase) &&
         action.number() >= Action::kFirstNamedField;
}

/// Named fields, counted from 0. A field's lowest bit tells a property from a key, and stays.
std::uint32_t field_index(Action action) {
  return (action.number() - Action::kFirstNamedField) / 2;
}

void renumber_actions(dcfg::Graph& graph, crypto::RandomStream& random) {
  std::uint32_t field_count = 0;
  std::uint32_t site_count = 0;
  for (const Action action : graph.edge_action) {
    if (names_field(action)) field_count = std::max(field_count, field_index(action) + 1);
    if (names_site(action)) site_count = std::max(site_count, action.number() + 1);
  }
  const std::vector<std::uint32_t> fields = permutation(field_count, random);
  const std::vector<std::uint32_t> sites = permutation(site_count, random);
  for (Action& action : graph.edge_action) {
    if (names_site(action)) {
      action = Action(action.kind(), sites[action.number()]);
    } else if (names_field(action)) {
      action = Action(action.kind(), Action::kFirstNamedField + 2 * fields[field_index(action)] +
                                         (action.number() & Action::kProperty));
    }
  }
}

void renumber_places(dcfg::Graph& graph, crypto::RandomStream& random) {
  const std::vector<std::uint32_t> fresh = permutation(graph.places.size(), random);
  std::vector<dcfg::Place> places(fresh.size());
  for (std::size_t old = 0; old < fresh.size(); ++old) places[fresh[old]] = graph.places[old];
  graph.places = std::move(places);
  for (auto& list : graph.inputs) {
    for (dcfg::Input& input : list.postings) input.place = fresh[input.place];
  }
}

void swap_edges(dcfg::Graph& graph, std::size_t one, std::size_t other) {
  std::swap(graph.edge_definition[one], graph.edge_definition[other]);
  std::swap(graph.edge_action[one], graph.edge_action[other]);
  std::swap(graph.edge_position[one], graph.edge_position[other]);
}

void shuffle_edges(dcfg::Graph& graph, crypto::RandomStream& random) {
  for (dcfg::NodeId node = 0; node < graph.node_count(); ++node) {
    const std::size_t first = graph.first_edge[node];
    for (std::size_t left = graph.first_edge[node + 1] - first; left > 1; --left) {
      swap_edges(graph, first + left - 1, first + random.below(left));
    }
  }
}

template <typename Posting>
void shuffle_lists(std::vector<dcfg::TermList<Posting>>& lists, crypto::RandomStream& random) {
  for (dcfg::TermList<Posting>& list : lists) {
    random.shuffle(std::span(list.postings));
    random.shuffle(std::span(list.members));
  }
}

}  // namespace

void shuffle(dcfg::Graph& graph, const crypto::Key& key) {
  crypto::RandomStream random(key.derive("flow order"));
  renumber_actions(graph, random);
  renumber_places(graph, random);
  shuffle_edges(graph, random);
  shuffle_lists(graph.inputs, random);
  shuffle_lists(graph.outputs, random);
}

}  // namespace cocoa::owner
