#include "dcfg/graph/twins.h"

#include <absl/container/flat_hash_map.h>

#include <algorithm>
#include <array>
#include <numeric>

#include "dcfg/graph/by_node.h"

namespace cocoa::dcfg {
namespace {

using flow::Action;

/// A term that a node comes out of; or one of its call's, with the `argument` that goes in. A rule
/// may put those arguments in the place of the node's edges.
struct Mention {
  Terms::Id term;
  NodeId argument;
};

/// One thing that twins have in common.
using Trait = std::array<std::uint64_t, 3>;

Trait trait(NodeId node, std::uint64_t what, Position at) {
  return {std::uint64_t{node} << 32U | at.remark, what, std::uint64_t{at.unit} << 32U | at.line};
}

/// Calls that hand nothing over are all alike, so those on one line get one site.
void unify_bare_calls(Reduced& graph) {
  std::vector<bool> passes;
  for (const Reduced::Edge& edge : graph.edges) {
    if (edge.action.kind() != Action::Kind::Pass) continue;
    if (edge.action.number() >= passes.size())
      passes.resize(2 * std::size_t{edge.action.number()} + 1);
    passes[edge.action.number()] = true;
  }
  absl::flat_hash_map<Trait, Action> first_on_line;
  for (Reduced::Edge& edge : graph.edges) {
    const std::uint32_t site = edge.action.number();
    if (edge.action.kind() == Action::Kind::Return && (site >= passes.size() || !passes[site]))
      edge.action =
          first_on_line.try_emplace(trait(kNoNode, 0, edge.position), edge.action).first->second;
  }
}

class Merger {
 public:
  Merger(Reduced& graph, const Terms& terms)
      : graph_(graph),
        mentions_(
            graph.nodes.size(),
            [&](auto add) {
              for (const auto& [term, value] : terms.outputs()) {
                if (graph.kept_as[value] != kNoNode)
                  add(graph.kept_as[value], Mention{term, kNoNode});
              }
              for (const auto& input : terms.inputs()) {
                if (graph.kept_as[input.result] != kNoNode && graph.kept_as[input.value] != kNoNode)
                  add(graph.kept_as[input.result], Mention{input.term, graph.kept_as[input.value]});
              }
            }),
        twin_(graph.nodes.size()),
        progress_(graph.nodes.size()) {
    std::iota(twin_.begin(), twin_.end(), 0);
    unify_bare_calls(graph);
    first_with_.reserve(twin_.size());
  }

  void run() {
    for (NodeId root = 0; root < twin_.size(); ++root) {
      for (pending_.push_back(root); !pending_.empty();) visit(pending_.back());
    }
    graph_.merge(twin_);
  }

 private:
  enum class Progress : std::uint8_t { New, Waiting, Done };

  /// A node waits for its definitions. A cell has no twin, and would lead through most of the
  /// graph.
  void visit(NodeId node) {
    if (progress_[node] == Progress::New) {
      progress_[node] = Progress::Waiting;
      for (const Reduced::Edge& edge : graph_.edges_of(node)) {
        if (edge.action.kind() == Action::Kind::Pass) progress_[node] = Progress::Done;
        if (progress_[node] == Progress::Waiting && edge.action.kind() != Action::Kind::Share &&
            progress_[edge.definition] == Progress::New)
          pending_.push_back(edge.definition);
      }
      return;
    }
    pending_.pop_back();
    if (std::exchange(progress_[node], Progress::Done) == Progress::Waiting) find_twin(node);
  }

  void find_twin(NodeId node) {
    describe(node, own_);
    const auto [entry, is_new] = first_with_.try_emplace(absl::HashOf(own_), node);
    if (is_new) return;
    describe(entry->second, other_);
    if (own_ == other_) twin_[node] = entry->second;
  }

  void describe(NodeId node, std::vector<Trait>& traits) const {
    traits.assign(1, trait(kNoNode, 0, graph_.nodes[node]));
    for (const Reduced::Edge& edge : graph_.edges_of(node))
      traits.push_back(trait(twin_[edge.definition], edge.action.bits(), edge.position));
    for (const auto& [term, argument] : mentions_[node])
      traits.push_back(
          trait(argument == kNoNode ? kNoNode : twin_[argument], ~std::uint64_t{term}, {}));
    std::sort(traits.begin() + 1, traits.end());
  }

  Reduced& graph_;
  ByNode<Mention> mentions_;

  std::vector<NodeId> twin_;  ///< The first that was found, or the node itself.
  std::vector<Progress> progress_;
  std::vector<NodeId> pending_;
  absl::flat_hash_map<std::size_t, NodeId> first_with_;  ///< By the hash of its traits.
  std::vector<Trait> own_;
  std::vector<Trait> other_;
};

}  // namespace

void merge_twins(Reduced& graph, const Terms& terms) { Merger(graph, terms).run(); }

}  // namespace cocoa::dcfg
