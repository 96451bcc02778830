// Turns a chart into paths: the lightest one from each state to each of its nearest sources.
#pragma once

#include <compare>
#include <cstdint>
#include <span>
#include <vector>

#include "flow/chart.h"
#include "flow/query.h"

namespace cocoa::analyser {

/// What a path costs. Of two that cost the same, the one with the lesser story is taken.
struct Weight {
  std::uint64_t cost = 0;
  /// A hash of what the path would tell its reader. It decides ties without the order of any list.
  std::uint64_t story = 0;

  /// This path followed by `next`.
  [[nodiscard]] Weight then(Weight next) const;

  auto operator<=>(const Weight&) const = default;  // NOLINT(modernize-use-nullptr): no pointer
};

class Routes {
 public:
  using Steps = std::vector<flow::Witness::Step>;

  /// A state that ends in a source.
  struct End {
    std::uint32_t state = 0;
    std::uint32_t origin = 0;  ///< Equal for the ends that count as one source.
    Weight weight;
    std::uint32_t kind = 0;  ///< The fields of one form must not crowd out a header or a cookie.
  };
  /// One state's way to one origin.
  struct Route {
    Weight weight;
    std::uint32_t end = 0;             ///< Index into the ends.
    std::uint32_t link = flow::kNone;  ///< Its first; none at the source itself.
    std::uint32_t rest = flow::kNone;  ///< The route from that link's end.
    std::uint32_t sibling = flow::kNone;
  };

  /// `weights` has one element for each link, with a cost above 0. That of a call is for its two
  /// edges. The chart and the ends must outlive this object. The chart may be hostile.
  Routes(const flow::Chart& chart, std::vector<Weight> weights, std::span<const End> ends);

  /// Whether a link can be walked: a call cannot unless its entry leads to its parameter.
  [[nodiscard]] bool is_sound(std::uint32_t link) const;
  /// Of a sound link, with the lightest way through it if it is a call.
  [[nodiscard]] Weight weight(std::uint32_t link) const;

  /// Up to kMaxSources routes, each to another origin, the lightest first; and then up to as many
  /// again, each to another kind.
  [[nodiscard]] std::vector<const Route*> from(std::uint32_t state) const;

  /// Both add the edges that a walker takes. They throw Limit if a path is absurdly long.
  void append(std::uint32_t link, Steps& steps) const;
  void append(const Route& route, Steps& steps) const;

  /// For each set of states, the number of origins that it leads to.
  [[nodiscard]] std::vector<std::size_t> count_origins(
      std::span<const std::vector<std::uint32_t>> sets) const;

 private:
  /// Lists of links, one for each state.
  struct Lists {
    std::vector<std::uint32_t> last;
    std::vector<std::uint32_t> previous;
  };
  /// The lightest way to a state from the entry of its function.
  struct Within {
    Weight weight;
    std::uint32_t link = flow::kNone;
    bool is_known = false;
  };

  [[nodiscard]] Lists lists_by(std::uint32_t flow::Chart::Link::*member) const;
  void cross_calls();
  void find_routes();
  [[nodiscard]] bool takes(std::uint32_t state, std::uint32_t end) const;

  const flow::Chart& chart_;
  std::vector<Weight> weights_;
  std::span<const End> ends_;
  std::vector<std::uint32_t> from_;  ///< By link.
  Lists into_;
  std::vector<Within> within_;
  std::vector<Route> routes_;
  std::vector<std::uint32_t> last_route_;  ///< Of each state; the others are its siblings.
};

}  // namespace cocoa::analyser
