// Turns a finished table into paths: a shortest one from each triple to each of its nearest
// sources.
#pragma once

#include <cstdint>
#include <vector>

#include "analyser/tabulation.h"

namespace cocoa::analyser {

/// A sink lists at most this many sources.
inline constexpr unsigned kMaxSources = 5;

class Witnesses {
 public:
  /// One triple's next step toward one source.
  struct Route {
    ItemId item = 0;
    std::uint32_t hit = 0;       ///< Index into Tabulation::hits.
    std::uint32_t link = kNone;  ///< None at the source itself.
    std::uint32_t rest = kNone;  ///< The route from that link's end.
    std::uint32_t sibling = kNone;
  };

  explicit Witnesses(const Tabulation& table);

  /// The routes that start at `item`. Their numbers put exact ones first, and then short ones.
  [[nodiscard]] std::vector<std::uint32_t> routes_from(ItemId item) const;
  [[nodiscard]] const SourceHit& hit(std::uint32_t route) const {
    return table_.hits()[routes_[route].hit];
  }
  [[nodiscard]] Node source_node(std::uint32_t route) const {
    return table_.items()[hit(route).item].node;
  }
  [[nodiscard]] std::vector<flow::Witness::Step> steps(std::uint32_t route) const;

 private:
  void offer(Route route);

  const Tabulation& table_;
  std::vector<Route> routes_;
  std::vector<std::uint32_t> latest_route_;  ///< Of each triple; the others are its siblings.
};

}  // namespace cocoa::analyser
