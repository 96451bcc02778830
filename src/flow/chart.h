// An analyser's answer to one query: the part of its search that leads from sinks to sources.
//
// A chart holds every way that was found and not one chosen path, because the choice needs what
// only the owner knows: files, lines, and which steps are guesses. It also makes the report the
// same for every encryption, although each one orders its lists differently.
#pragma once

#include <cstdint>
#include <vector>

namespace cocoa::flow {

inline constexpr std::uint32_t kNone = ~0U;

/// How far from a sink a chart has every call that hands data toward it. A value is followed
/// outward while it is nested in at most this many fields,
inline constexpr unsigned kHandoverDepth = 2;
/// and through this many calls in a row that pass it inside a container. Past that, the container
/// is the context of a request and no longer an argument.
inline constexpr unsigned kHandoverCalls = 3;

/// A state is a node together with what an attacker would have to control there. Neither is
/// written down: both follow from the edges that lead to the state.
struct Chart {
  /// In place of a source: the search could neither reach one from here nor rule that out.
  static constexpr std::uint32_t kUndecided = kNone - 1;

  struct Start {
    std::uint32_t sink = 0;   ///< Index into Query::sinks.
    std::uint32_t input = 0;  ///< Index into that sink's inputs.
    std::uint32_t state = 0;

    bool operator==(const Start&) const = default;
  };

  /// One edge, or a whole call: `edge` then leads to the callee's `entry`, links lead from there to
  /// its `parameter`, and that node's edge `leave` comes back to the caller.
  struct Link {
    std::uint32_t edge = 0;  ///< A position among the node's edges, or kNone for a widening.
    std::uint32_t to = 0;
    std::uint32_t entry = kNone;
    std::uint32_t parameter = kNone;
    std::uint32_t leave = 0;

    [[nodiscard]] bool is_call() const { return entry != kNone; }
    bool operator==(const Link&) const = default;
  };

  std::vector<Start> starts;
  /// For each state, an index into Query::sources if it ends in one; otherwise kNone or kUndecided.
  std::vector<std::uint32_t> source;
  /// State n has the links from first_link[n] up to first_link[n + 1].
  std::vector<std::uint32_t> first_link{0};
  std::vector<Link> links;

  [[nodiscard]] std::uint32_t size() const { return static_cast<std::uint32_t>(source.size()); }
  [[nodiscard]] bool is_source(std::uint32_t state) const { return source[state] < kUndecided; }
  bool operator==(const Chart&) const = default;
};

}  // namespace cocoa::flow
