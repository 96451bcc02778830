// The table of the backward search, after Reps, Horwitz and Sagiv, "Precise interprocedural
// dataflow analysis via graph reachability" (POPL 1995), with summaries made on demand.
//
// An item is a context, a node and a demand. A context is either the root, in which a parameter
// leads to every caller, or one demand on one function's result, in which a parameter leads back
// to just the calls that made that demand. All the sinks of a task share one table. Which items
// are expanded is up to the caller; the links that result do not depend on their order.
#pragma once

#include <absl/container/flat_hash_map.h>
#include <absl/container/inlined_vector.h>

#include <array>
#include <cstdint>
#include <optional>
#include <vector>

#include "analyser/opened_graph.h"
#include "analyser/roles.h"
#include "analyser/spread.h"
#include "flow/demand.h"

namespace cocoa::analyser {

using ItemId = std::uint32_t;

struct ItemLink {
  enum class Kind : std::uint8_t {
    Step,    ///< An edge within a function.
    Call,    ///< A whole call: `edge` enters it, and `leave` comes back from its `parameter`.
    Caller,  ///< From a parameter to an argument, in the root context.
    Away,    ///< Into a callee or through shared state.
    Widen,   ///< To the same node, with fields no longer told apart.
  };

  Kind kind = Kind::Step;
  ItemId from = kNone;
  ItemId to = kNone;
  std::uint32_t edge = kNone;
  ItemId parameter = kNone;
  std::uint32_t leave = 0;
  std::uint32_t next_from = kNone;  ///< The previous link from the same item,
  std::uint32_t next_into = kNone;  ///< and the previous one into the same item.
};

struct Item {
  std::uint32_t context = 0;
  Node node = 0;
  std::uint32_t demand = 0;
  std::uint32_t distance = 0;  ///< From the nearest source, at best.
  std::uint32_t last_from = kNone;
  std::uint32_t last_into = kNone;
};

class Tabulation {
 public:
  Tabulation(const OpenedGraph& graph, const Spread& spread, const Roles& roles);

  /// The item of a sink's value, or kNone if no source can lie behind it.
  ItemId start(Node node, flow::Language language);
  /// Links an item to those behind it. That may also finish calls from other items.
  void expand(ItemId id);
  /// Instead links it to an item that tells no fields apart, nor does any behind that.
  void widen(ItemId id);

  /// The index into Query::sources of the source that meets the item's demand, or kNone.
  [[nodiscard]] std::uint32_t source_of(ItemId id) const;
  [[nodiscard]] const flow::Demand& demand_of(ItemId id) const {
    return demands_[items_[id].demand];
  }
  [[nodiscard]] std::size_t edges_of(ItemId id) const {
    return graph_.backward.all(items_[id].node).size();
  }
  /// The first item of the context in which `id` lies, which is not the root.
  [[nodiscard]] ItemId entry_of(ItemId id) const { return contexts_[items_[id].context].entry; }
  [[nodiscard]] const std::vector<Item>& items() const { return items_; }
  [[nodiscard]] const std::vector<ItemLink>& links() const { return links_; }
  template <typename Visit>
  void for_links_from(ItemId id, Visit visit) const {
    for (auto at = items_[id].last_from; at != kNone; at = links_[at].next_from) visit(links_[at]);
  }
  template <typename Visit>
  void for_links_into(ItemId id, Visit visit) const {
    for (auto at = items_[id].last_into; at != kNone; at = links_[at].next_into) visit(links_[at]);
  }
  /// The edges that have been tried.
  [[nodiscard]] std::size_t work() const { return work_; }

 private:
  struct Call {
    ItemId item;
    std::uint32_t site;
    std::uint32_t edge;
  };
  struct Context {
    ItemId entry = kNone;
    absl::InlinedVector<Call, 1> calls;
    absl::InlinedVector<ItemId, 2> parameters;
  };
  struct Arrival {
    std::uint32_t demand;
    std::uint32_t distance;
  };

  std::uint32_t intern(const flow::Demand& demand);
  /// `id` is that of `demand`, or kNone if it may be new.
  std::optional<Arrival> arrive(Node node, const flow::Demand& demand, std::uint32_t id);
  ItemId reach(std::uint32_t context, Node node, const Arrival& arrival);
  void add_link(ItemLink link);
  void follow(ItemId from, const Edge& edge);
  void enter(ItemId from, const Edge& edge);
  void leave(const Call& call, ItemId parameter);

  const OpenedGraph& graph_;
  const Spread& spread_;
  absl::flat_hash_map<Node, const NodeRole*> roles_;
  std::vector<bool> has_role_;

  std::vector<flow::Demand> demands_;
  absl::flat_hash_map<flow::Demand, std::uint32_t> demand_ids_;
  std::vector<Context> contexts_{1};
  absl::flat_hash_map<std::pair<Node, std::uint32_t>, std::uint32_t> context_ids_;
  std::vector<Item> items_;
  absl::flat_hash_map<std::array<std::uint32_t, 3>, ItemId> item_ids_;
  std::vector<ItemLink> links_;
  std::size_t work_ = 0;
};

}  // namespace cocoa::analyser
