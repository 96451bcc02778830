#include "dcfg/graph/changes.h"

#include <absl/container/flat_hash_map.h>

#include <algorithm>
#include <bit>

#include "dcfg/limits.h"

namespace cocoa::dcfg {
namespace {

bool hands_on(flow::Action action) {
  return action == flow::Action() || action.kind() == flow::Action::Kind::Erase;
}

/// The nodes of which some values are copies, but for erased fields.
class Ancestry {
 public:
  Ancestry(Draft& draft, std::span<const NodeId> values, NodeTest is_opaque) : draft_(draft) {
    // Depth first, so that a node comes after its definitions unless a loop lies between.
    std::vector<std::pair<NodeId, bool>> pending;
    for (const NodeId value : values) pending.emplace_back(value, false);
    while (!pending.empty()) {
      const auto [node, is_done] = pending.back();
      pending.pop_back();
      if (is_done) {
        index_[node] = nodes_.size();
        nodes_.push_back(node);
      } else if (!is_opaque(node) && index_.try_emplace(node).second) {
        pending.emplace_back(node, true);
        draft.edges_of(node, [&](const Draft::Edge& edge) {
          if (hands_on(edge.action)) pending.emplace_back(edge.definition, false);
        });
      }
    }
    for (std::size_t use = 0; use < nodes_.size(); ++use) {
      draft.edges_of(nodes_[use], [&](const Draft::Edge& edge) {
        if (const auto from = index_of(edge)) copies_.push_back({use, *from, edge.action});
      });
    }
  }

  /// The fields that are erased on every way from `origin` to the one value, if there is any way.
  [[nodiscard]] std::optional<std::vector<flow::Action>> erased_since(NodeId origin) const {
    const auto start = index_.find(origin);
    if (start == index_.end()) return std::nullopt;
    std::vector<flow::Action> fields;
    const auto bit_of = [&](flow::Action action) -> std::uint64_t {
      if (action == flow::Action()) return 0;
      const auto at = static_cast<std::size_t>(std::ranges::find(fields, action) - fields.begin());
      if (at == fields.size() && at < 64) fields.push_back(action);
      return at < 64 ? std::uint64_t{1} << at : 0;
    };
    std::vector<std::optional<std::uint64_t>> erased(nodes_.size());
    erased[start->second] = 0;
    settle([&](const Copy& copy) {
      const auto earlier = erased[copy.definition];
      if (!earlier) return false;
      const std::uint64_t both =
          erased[copy.use].value_or(~0ULL) & (*earlier | bit_of(copy.action));
      return std::exchange(erased[copy.use], both) != both;
    });
    std::vector<flow::Action> always;
    for (std::uint64_t bits = erased.back().value_or(0); bits != 0; bits &= bits - 1)
      always.push_back(fields[std::countr_zero(bits)]);
    return always;
  }

  /// Draws the values again, as they would be if the origins had been handed nothing.
  void leave_out(NodeTest is_origin, std::span<NodeId> values) {
    std::vector<bool> is_redrawn(nodes_.size());
    for (std::size_t at = 0; at < nodes_.size(); ++at) is_redrawn[at] = is_origin(nodes_[at]);
    settle([&](const Copy& copy) {
      const bool is_news = is_redrawn[copy.definition] && !is_redrawn[copy.use];
      if (is_news) is_redrawn[copy.use] = true;
      return is_news;
    });
    std::vector<NodeId> twins = nodes_;
    for (std::size_t at = 0; at < nodes_.size(); ++at) {
      if (is_redrawn[at]) twins[at] = kClean;
    }
    // The head of a loop is needed before its own turn.
    for (const Copy& copy : copies_) {
      if (copy.definition >= copy.use && twins[copy.definition] == kClean)
        twins[copy.definition] = draft_.add_node(draft_.nodes[nodes_[copy.definition]]);
    }
    for (std::size_t at = 0; at < nodes_.size(); ++at) {
      if (is_redrawn[at]) redraw(at, twins);
    }
    for (NodeId& value : values) {
      if (const auto found = index_.find(value); found != index_.end())
        value = twins[found->second];
    }
  }

 private:
  /// An edge between two of the nodes, by their positions.
  struct Copy {
    std::size_t use;
    std::size_t definition;
    flow::Action action;
  };

  [[nodiscard]] std::optional<std::size_t> index_of(const Draft::Edge& edge) const {
    const auto found = hands_on(edge.action) ? index_.find(edge.definition) : index_.end();
    return found == index_.end() ? std::nullopt : std::optional(found->second);
  }

  /// Applies `step` to all copies, until it says of none that it changed anything.
  template <typename Step>
  void settle(Step step) const {
    for (bool has_changed = true; has_changed;) {
      has_changed = false;
      for (const Copy& copy : copies_) has_changed = step(copy) || has_changed;
    }
  }

  void redraw(std::size_t at, std::vector<NodeId>& twins) {
    absl::InlinedVector<Draft::Edge, 4> kept;
    draft_.edges_of(nodes_[at], [&](Draft::Edge edge) {
      if (const auto from = index_of(edge)) edge.definition = twins[*from];
      if (edge.definition != kClean && edge.action.kind() != flow::Action::Kind::Pass)
        kept.push_back(edge);
    });
    NodeId& twin = twins[at];
    if (twin == kClean && kept.size() == 1 && kept[0].action == flow::Action()) {
      twin = kept[0].definition;
      return;
    }
    if (twin == kClean && !kept.empty()) twin = draft_.add_node(draft_.nodes[nodes_[at]]);
    for (const Draft::Edge& edge : kept) draft_.add_edge(twin, edge.definition, edge.action);
    if (twin != kClean) draft_.seal(twin);
  }

  Draft& draft_;
  std::vector<NodeId> nodes_;  ///< If there is one value, it is the last.
  absl::flat_hash_map<NodeId, std::size_t> index_;
  std::vector<Copy> copies_;
};

}  // namespace

std::optional<Change> change_between(Draft& draft, NodeId before, NodeId after, NodeTest is_opaque,
                                     NodeTest is_known) {
  if (before == kClean || after == kClean) return std::nullopt;
  if (before == after && draft.last_edge[before] == Draft::kNoEdge) return Change();
  Ancestry ancestry(draft, {&after, 1}, is_opaque);
  const auto erased = ancestry.erased_since(before);
  if (!erased || erased->size() > kMaxErasedFields) return std::nullopt;
  // What is known may have come after an erasure, which the caller would apply to it too.
  const auto is_origin = [&](NodeId node) {
    return node == before || (erased->empty() && is_known(node));
  };
  ancestry.leave_out(is_origin, {&after, 1});
  return Change{after, {erased->begin(), erased->end()}};
}

void drop_copies(Draft& draft, std::span<NodeId> values, NodeTest is_opaque, NodeTest is_known) {
  Ancestry(draft, values, is_opaque).leave_out(is_known, values);
}

}  // namespace cocoa::dcfg
