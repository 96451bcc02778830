#include "owner/plain_graph.h"

#include <bit>

namespace cocoa::owner {
namespace {

enum class Referent : std::uint64_t { Nothing, Node, InputList, OutputList };

struct PlainHandle {
  std::uint64_t position;
  Referent referent;
};

flow::Handle handle_of(Referent referent, std::uint32_t position) {
  return std::bit_cast<flow::Handle>(PlainHandle{position, referent});
}

/// The position that `handle` holds, or ~0 unless it is that of one of `size` such referents.
std::uint32_t position_in(const flow::Handle& handle, Referent referent, std::size_t size) {
  const auto plain = std::bit_cast<PlainHandle>(handle);
  const bool fits = plain.referent == referent && plain.position < size;
  return fits ? static_cast<std::uint32_t>(plain.position) : ~0U;
}

/// dcfg::kNoNode wraps around to 0, which is no tag.
std::uint32_t plain_tag(dcfg::NodeId node) { return node + 1; }

template <typename Posting, typename Visit>
void for_each_posting(const std::vector<dcfg::TermList<Posting>>& lists, std::uint32_t position,
                      Visit visit) {
  if (position >= lists.size()) return;
  for (const Posting& posting : lists[position].postings) visit(posting);
  for (const std::uint32_t member : lists[position].members) {
    for (const Posting& posting : lists[member].postings) visit(posting);
  }
}

}  // namespace

PlainGraph::PlainGraph(const dcfg::Graph& graph) : graph_(graph) {
  const auto add_terms = [](const auto& lists, Positions& positions) {
    positions.reserve(lists.size());
    for (std::uint32_t at = 0; at < lists.size(); ++at) positions.emplace(lists[at].term, at);
  };
  add_terms(graph.inputs, input_lists_);
  add_terms(graph.outputs, output_lists_);
}

flow::NodeTag PlainGraph::open(const flow::Handle& node, std::vector<flow::Edge>& edges) {
  const dcfg::NodeId id = node_of(node);
  if (id == dcfg::kNoNode) return ~flow::NodeTag{0};
  for (std::uint32_t edge = graph_.first_edge[id]; edge < graph_.first_edge[id + 1]; ++edge) {
    edges.push_back(
        {handle_of(Referent::Node, graph_.edge_definition[edge]), graph_.edge_action[edge]});
  }
  return plain_tag(id);
}

std::vector<flow::Input> PlainGraph::inputs(const flow::Handle& term) {
  std::vector<flow::Input> values;
  for_each_posting(graph_.inputs, position_in(term, Referent::InputList, graph_.inputs.size()),
                   [&](const dcfg::Input& input) {
                     values.push_back({handle_of(Referent::Node, input.value), input.place,
                                       plain_tag(input.result)});
                   });
  return values;
}

std::vector<flow::NodeTag> PlainGraph::outputs(const flow::Handle& term) {
  std::vector<flow::NodeTag> tags;
  for_each_posting(graph_.outputs, position_in(term, Referent::OutputList, graph_.outputs.size()),
                   [&](dcfg::NodeId node) { tags.push_back(plain_tag(node)); });
  return tags;
}

flow::Handle PlainGraph::term(Direction direction, std::string_view term) {
  const bool inward = direction == Direction::Inputs;
  const Positions& positions = inward ? input_lists_ : output_lists_;
  const auto found = positions.find(term);
  if (found == positions.end()) return handle_of(Referent::Nothing, 0);
  return handle_of(inward ? Referent::InputList : Referent::OutputList, found->second);
}

dcfg::NodeId PlainGraph::node_of(const flow::Handle& handle) {
  return position_in(handle, Referent::Node, graph_.node_count());
}

}  // namespace cocoa::owner
