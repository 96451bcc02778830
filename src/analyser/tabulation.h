// The backward search, after Reps, Horwitz and Sagiv, "Precise interprocedural dataflow analysis
// via graph reachability" (POPL 1995), with summaries made on demand.
//
// It explores triples of a context, a node and a demand. A context is either the root, in which a
// parameter leads to every caller, or one demand on one function's result, in which a parameter
// leads back to just the calls that made that demand. All sinks share the one table of triples.
//
// A sink needs one path and not all, so the search takes the triples nearest to a source first,
// and stops soon after it has one. Only a sink that nothing reaches is explored to the end. Widened
// triples wait until no exact one is left, so that they never hide an exact path.
#pragma once

#include <absl/container/flat_hash_map.h>

#include <cstdint>
#include <optional>
#include <vector>

#include "analyser/opened_graph.h"
#include "analyser/roles.h"
#include "analyser/spread.h"
#include "flow/demand.h"
#include "flow/query.h"

namespace cocoa::analyser {

using ItemId = std::uint32_t;
inline constexpr std::uint32_t kNone = ~0U;

/// A way from one triple to another: one edge, or a whole call.
struct ItemLink {
  ItemId from = kNone;
  ItemId to = kNone;
  flow::Witness::Step step;
  /// For a whole call, `step` enters the callee, which is walked up to `parameter`.
  ItemId parameter = kNone;
  flow::Witness::Step leave;
  std::uint32_t sibling = kNone;  ///< The previous link from the same triple.
};

struct Item {
  std::uint32_t context = 0;
  Node node = 0;
  std::uint32_t demand = 0;
  std::uint32_t found_by = kNone;  ///< The link that first reached it from within its context.
  std::uint32_t distance = 0;      ///< From the nearest source, at best.
  std::uint32_t last_link = kNone;
  std::uint32_t search = 0;  ///< The last search that met it,
  ItemId met_from = kNone;   ///< and from where.
  enum class Status : std::uint8_t {
    New,
    Expanded,
    Fruitful,   ///< It leads to a source exactly.
    Exhausted,  ///< It does not, but it might once it is widened,
    Doubtful,   ///< or is known to.
    Barren,
  } status = Status::New;
};

struct SourceHit {
  ItemId item = 0;
  std::uint32_t source = 0;  ///< Index into Query::sources.
  bool is_exact = true;
};

class Tabulation {
 public:
  Tabulation(const OpenedGraph& graph, const Spread& spread, const Roles& roles);

  /// Searches from a sink's value, and returns its triple unless no source lies behind it.
  ItemId search(Node node, flow::Language language);

  [[nodiscard]] const std::vector<Item>& items() const { return items_; }
  [[nodiscard]] const std::vector<ItemLink>& links() const { return links_; }
  [[nodiscard]] const std::vector<SourceHit>& hits() const { return hits_; }

 private:
  struct Call {
    ItemId item;
    std::uint32_t site;
    flow::Witness::Step step;
  };
  struct Context {
    ItemId entry = kNone;
    std::vector<Call> calls;
    std::vector<ItemId> parameters;
  };
  struct Arrival {
    std::uint32_t demand;
    bool widened;
    std::uint32_t distance;
  };

  std::uint32_t intern(const flow::Demand& demand);
  std::optional<Arrival> arrive(Node node, std::uint32_t demand, bool may_widen = true);
  ItemId reach(std::uint32_t context, Node node, const Arrival& arrival, std::uint32_t found_by);
  void add_link(ItemLink link);
  void meet(ItemId id, ItemId from);
  void visit(ItemId id);
  void conclude();
  void expand(ItemId id);
  void follow(ItemId from, std::uint32_t context, const Edge& edge);
  void enter(ItemId from, const Edge& edge);
  void leave(const Call& call, ItemId parameter);

  const OpenedGraph& graph_;
  const Spread& spread_;
  absl::flat_hash_map<Node, const NodeRole*> roles_;
  std::vector<bool> has_role_;
  std::vector<std::uint32_t> visits_;

  std::vector<flow::Demand> demands_;
  absl::flat_hash_map<flow::Demand, std::uint32_t> demand_ids_;
  std::vector<Context> contexts_{1};
  absl::flat_hash_map<std::pair<Node, std::uint32_t>, std::uint32_t> context_ids_;
  std::vector<Item> items_;
  absl::flat_hash_map<std::array<std::uint32_t, 3>, ItemId> item_ids_;
  std::vector<ItemLink> links_;
  std::vector<SourceHit> hits_;

  std::uint32_t search_ = 0;
  std::vector<ItemId> met_;
  std::vector<std::pair<std::uint32_t, ItemId>> frontier_;  ///< A heap, by rank.
  ItemId fruit_ = kNone;  ///< The first triple of this search that leads to a source exactly,
  ItemId doubt_ = kNone;  ///< and the first that does so widened.
};

}  // namespace cocoa::analyser
