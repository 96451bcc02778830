// Which parts of which values the sources can reach at all, whatever their characters.
//
// Most of a program is clean, and a backward search would try every field of it in vain. This
// forward pass matches returns to calls by summaries, as that search does, and confines it.
#pragma once

#include <optional>
#include <span>
#include <vector>

#include "analyser/limits.h"
#include "analyser/opened_graph.h"
#include "analyser/waves.h"

namespace cocoa::analyser {

class Spread {
 public:
  using Path = flow::FieldPath<kSpreadDepth>;
  using Part = Reached<Path>;

  /// Keeps to the nodes that are `allowed`.
  Spread(const OpenedGraph& graph, std::span<const Node> sources, const std::vector<bool>& allowed,
         const Rooms& rooms, unsigned jobs);

  [[nodiscard]] bool reaches(Node node) const { return first_[node] != first_[node + 1]; }

  /// How far the nearest source is that could reach that part of the node's value.
  template <unsigned kDepth>
  [[nodiscard]] std::optional<std::uint32_t> distance(Node node,
                                                      const flow::FieldPath<kDepth>& wanted) const {
    for (const Part& part : parts_of(node)) {
      if (part.path.can_supply(wanted)) return std::uint32_t{part.distance};
    }
    return std::nullopt;
  }

 private:
  [[nodiscard]] std::span<const Part> parts_of(Node node) const {
    return {parts_.data() + first_[node], parts_.data() + first_[node + 1]};
  }

  std::vector<Part> parts_;  ///< Node by node, the nearest first.
  std::vector<std::uint32_t> first_;
};

}  // namespace cocoa::analyser
