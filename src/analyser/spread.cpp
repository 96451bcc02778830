#include "analyser/spread.h"

#include <absl/container/flat_hash_set.h>

#include <numeric>

#include "analyser/crowding.h"

namespace cocoa::analyser {
namespace {

using flow::Action;
using flow::FieldPath;

constexpr Crowding kParts{.nested = 12, .fields = 32, .work_per_node = 2, .work = 400'000};
constexpr unsigned kSpreadDepth = 3;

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

/// The parts that have reached one node, each with its distance.
using Known = std::vector<std::pair<std::uint32_t, std::uint32_t>>;

class ForwardSearch {
 public:
  explicit ForwardSearch(const OpenedGraph& graph) : edges_(graph.forward), parts_(graph.size()) {}

  std::vector<Known> run(std::span<const Node> sources) {
    for (const Node source : sources)
      reach(kEverywhere, source, intern(FieldPath(FieldPath::Extent::Everything)));
    for (std::size_t next = 0; next < facts_.size();) {
      ++distance_;
      for (const std::size_t end = facts_.size(); next < end; ++next) expand(facts_[next]);
    }
    return std::move(parts_);
  }

  [[nodiscard]] const FieldPath& path(std::uint32_t part) const { return paths_[part]; }

 private:
  static constexpr std::uint32_t kEverywhere = 0;

  struct Reached {
    std::uint32_t context;
    Node node;
    std::uint32_t part;
  };
  struct Summary {
    std::vector<std::pair<std::uint32_t, std::uint32_t>> calls;  ///< Context and site.
    std::vector<Reached> results;
  };

  std::uint32_t intern(const FieldPath& path) {
    const auto [entry, is_new] =
        path_ids_.try_emplace(path, static_cast<std::uint32_t>(paths_.size()));
    if (is_new) paths_.push_back(path);
    return entry->second;
  }

  std::uint32_t admit(Node node, std::uint32_t part) {
    Known& known = parts_[node];
    while (std::none_of(known.begin(), known.end(),
                        [&](const auto& each) { return each.first == part; })) {
      FieldPath path = paths_[part];
      if (path.depth() == 0 || known.size() < kParts.room(path, facts_.size(), parts_.size())) {
        known.emplace_back(part, distance_);
      } else {
        path.cut(path.depth() > 1 ? 1 : 0);
        part = intern(path);
      }
    }
    return part;
  }

  void reach(std::uint32_t context, Node node, std::uint32_t part) {
    part = admit(node, part);
    // What holds in every context need not be found again in one.
    if (context != kEverywhere && seen_.contains(key(kEverywhere, node, part))) return;
    if (seen_.insert(key(context, node, part)).second) facts_.push_back({context, node, part});
  }

  static std::pair<std::uint64_t, std::uint32_t> key(std::uint32_t context, Node node,
                                                     std::uint32_t part) {
    return {std::uint64_t{context} << 32U | node, part};
  }

  void expand(Reached at) {
    for (const Edge& edge : edges_.inner(at.node)) {
      if (edge.action.kind() == Action::Kind::Pass) {
        enter(at, edge);
      } else if (const auto next = carried(paths_[at.part], edge.action)) {
        reach(edge.action.kind() == Action::Kind::Share ? kEverywhere : at.context, edge.to,
              *next == paths_[at.part] ? at.part : intern(*next));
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
    const std::uint32_t part = admit(edge.to, at.part);
    const auto [entry, is_new] =
        summary_ids_.try_emplace({edge.to, part}, static_cast<std::uint32_t>(summaries_.size()));
    const std::uint32_t id = entry->second;
    if (is_new) {
      summaries_.emplace_back();
      reach(id, edge.to, part);
    }
    summaries_[id].calls.emplace_back(at.context, edge.action.number());
    for (const Reached& result : summaries_[id].results)
      leave(result, at.context, edge.action.number());
  }

  void leave(Reached result, std::uint32_t context, std::uint32_t site) {
    for (const Edge& edge : edges_.leaving(result.node, site)) reach(context, edge.to, result.part);
  }

  const Adjacency& edges_;
  std::vector<Known> parts_;
  std::uint32_t distance_ = 0;
  std::vector<FieldPath> paths_;
  absl::flat_hash_map<FieldPath, std::uint32_t> path_ids_;
  std::vector<Reached> facts_;
  absl::flat_hash_set<std::pair<std::uint64_t, std::uint32_t>> seen_;
  std::vector<Summary> summaries_{1};
  absl::flat_hash_map<std::pair<Node, std::uint32_t>, std::uint32_t> summary_ids_;
};

}  // namespace

Spread::Spread(const OpenedGraph& graph, std::span<const Node> sources) : first_{0} {
  ForwardSearch search(graph);
  for (const Known& parts : search.run(sources)) {
    for (const auto& [part, distance] : parts) parts_.push_back({search.path(part), distance});
    first_.push_back(static_cast<std::uint32_t>(parts_.size()));
  }
}

}  // namespace cocoa::analyser
