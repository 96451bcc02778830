#include "analyser/spread.h"

#include <absl/container/flat_hash_set.h>
#include <absl/container/inlined_vector.h>

#include "analyser/crowding.h"

namespace cocoa::analyser {
namespace {

using flow::Action;
using flow::FieldPath;

constexpr Crowding kParts{.nested = 8, .fields = 32};
constexpr unsigned kSpreadDepth = 3;
/// The facts that the pass may find before it coarsens, or two for each node if that is more.
constexpr std::size_t kFacts = 1'200'000;

/// Where a part ends up across an edge: the converse of flow::Demand::across.
std::optional<FieldPath> carried(FieldPath part, Action action) {
  switch (action.kind()) {
    case Action::Kind::Flatten: return FieldPath(FieldPath::Extent::Everything);
    case Action::Kind::Splice:
      return part.depth() == 0 ? std::optional(FieldPath(FieldPath::Extent::Nothing))
                               : std::nullopt;
    case Action::Kind::Store:
      part.push(action.number());
      if (part.depth() > kSpreadDepth) part.cut(kSpreadDepth);
      return part;
    case Action::Kind::Load:
      if (part.depth() == 0 && action.number() == Action::kAnyField) return part;
      return part.pop(action.number()) ? std::optional(part) : std::nullopt;
    case Action::Kind::Erase:
      return part.starts_with(action.number()) ? std::nullopt : std::optional(part);
    case Action::Kind::Plain: return part.drop_objects() ? std::optional(part) : std::nullopt;
    default: return part;
  }
}

class ForwardSearch {
 public:
  struct Arrival {
    std::uint32_t part;
    std::uint32_t distance : 31;
    std::uint32_t is_everywhere : 1;
  };
  using Known = absl::InlinedVector<Arrival, 3>;

  ForwardSearch(const OpenedGraph& graph, std::vector<FieldPath>& paths)
      : edges_(graph.forward),
        most_facts_(std::max(kFacts, 2 * graph.size())),
        paths_(paths),
        known_(graph.size()) {
    intern(FieldPath(FieldPath::Extent::Everything));
  }

  std::vector<Known> run(std::span<const Node> sources) {
    for (const Node source : sources) reach(kEverywhere, source, kEverything);
    for (std::size_t next = 0; next < facts_.size();) {
      ++distance_;
      for (const std::size_t end = facts_.size(); next < end; ++next) {
        look_ahead(next);
        expand(facts_[next]);
      }
    }
    return std::move(known_);
  }

  [[nodiscard]] bool is_coarse() const { return facts_.size() > most_facts_; }

 private:
  static constexpr std::uint32_t kEverywhere = 0;
  static constexpr std::uint32_t kEverything = 0;

  struct Reached {
    std::uint32_t context;
    Node node;
    std::uint32_t part;
  };
  struct Summary {
    absl::InlinedVector<std::pair<std::uint32_t, std::uint32_t>, 1> calls;  ///< Context and site.
    absl::InlinedVector<Reached, 1> results;
  };

  std::uint32_t intern(const FieldPath& path) {
    const auto [entry, is_new] =
        path_ids_.try_emplace(path, static_cast<std::uint32_t>(paths_.size()));
    if (is_new) paths_.push_back(path);
    return entry->second;
  }

  /// The node's record of `part`, or of a wider one if the node is crowded.
  Arrival& admit(Node node, std::uint32_t part) {
    Known& known = known_[node];
    for (;;) {
      for (Arrival& each : known) {
        if (each.part == part || (each.part == kEverything && each.is_everywhere != 0)) return each;
      }
      FieldPath path = paths_[part];
      if (path.depth() == 0 || known.size() < (is_coarse() ? kLeastRoom : kParts).room(path))
        return known.emplace_back(Arrival{part, distance_, 0});
      path.cut(path.depth() > 1 ? 1 : 0);
      part = intern(path);
    }
  }

  void reach(std::uint32_t context, Node node, std::uint32_t part) {
    if (is_coarse()) context = kEverywhere;

    Arrival& arrival = admit(node, part);
    // What holds in every context need not be found again in one.
    if (arrival.is_everywhere != 0) return;
    if (context == kEverywhere) {
      arrival.is_everywhere = 1;
    } else if (!seen_.insert({std::uint64_t{context} << 32U | node, arrival.part}).second) {
      return;
    }
    facts_.push_back({context, node, arrival.part});
  }

  /// In a large graph nearly every step misses the cache, and the queue says which steps come next.
  void look_ahead(std::size_t next) const {
    constexpr std::size_t kLead = 4;
    if (next + 3 * kLead >= facts_.size()) return;
    edges_.expect(facts_[next + 3 * kLead].node);
    __builtin_prefetch(edges_.inner(facts_[next + 2 * kLead].node).data());
    for (const Edge& edge : edges_.inner(facts_[next + kLead].node))
      __builtin_prefetch(&known_[edge.to]);
  }

  void expand(Reached at) {
    const FieldPath path = paths_[at.part];
    for (const Edge& edge : edges_.inner(at.node)) {
      const Action::Kind kind = edge.action.kind();
      if (kind == Action::Kind::Pass && !is_coarse()) {
        enter(at, edge);
      } else if (const auto next = carried(path, edge.action)) {
        reach(kind == Action::Kind::Share ? kEverywhere : at.context, edge.to,
              *next == path ? at.part : intern(*next));
      }
    }
    if (at.context == kEverywhere) {
      for (const Edge& edge : edges_.leaving(at.node)) reach(kEverywhere, edge.to, at.part);
    } else if (!edges_.leaving(at.node).empty()) {
      summaries_[at.context].results.push_back(at);
      for (const auto& [context, site] : summaries_[at.context].calls) leave(at, context, site);
    }
  }

  void enter(Reached at, const Edge& edge) {
    const Arrival arrival = admit(edge.to, at.part);
    if (arrival.is_everywhere != 0) return;
    const auto [entry, is_new] = summary_ids_.try_emplace(
        {edge.to, arrival.part}, static_cast<std::uint32_t>(summaries_.size()));
    const std::uint32_t id = entry->second;
    if (is_new) {
      summaries_.emplace_back();
      reach(id, edge.to, arrival.part);
    }
    summaries_[id].calls.emplace_back(at.context, edge.action.number());
    for (const Reached& result : summaries_[id].results)
      leave(result, at.context, edge.action.number());
  }

  void leave(Reached result, std::uint32_t context, std::uint32_t site) {
    for (const Edge& edge : edges_.leaving(result.node, site)) reach(context, edge.to, result.part);
  }

  const Adjacency& edges_;
  std::size_t most_facts_;
  std::vector<FieldPath>& paths_;
  std::vector<Known> known_;
  std::uint32_t distance_ = 0;
  absl::flat_hash_map<FieldPath, std::uint32_t> path_ids_;
  std::vector<Reached> facts_;
  absl::flat_hash_set<std::pair<std::uint64_t, std::uint32_t>> seen_;
  std::vector<Summary> summaries_{1};
  absl::flat_hash_map<std::pair<Node, std::uint32_t>, std::uint32_t> summary_ids_;
};

}  // namespace

Spread::Spread(const OpenedGraph& graph, std::span<const Node> sources) : first_{0} {
  ForwardSearch search(graph, paths_);
  for (const ForwardSearch::Known& known : search.run(sources)) {
    for (const ForwardSearch::Arrival& each : known) parts_.push_back({each.part, each.distance});
    first_.push_back(static_cast<std::uint32_t>(parts_.size()));
  }
  is_coarse_ = search.is_coarse();
}

std::optional<std::uint32_t> Spread::distance(Node node, const FieldPath& wanted) const {
  for (std::uint32_t at = first_[node]; at < first_[node + 1]; ++at) {
    const FieldPath& part = paths_[parts_[at].path];
    if (part.can_supply(wanted)) return parts_[at].distance;
  }
  return std::nullopt;
}

}  // namespace cocoa::analyser
