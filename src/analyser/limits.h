// Every threshold of the solver. Each applies to one node or to one connected part of the graph,
// so that unrelated code changes no answer, and none is counted in time.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>

namespace cocoa::analyser {

/// When a pass stops telling things apart at a node. It then widens, and loses no flow.
struct Precision {
  std::size_t nested;    ///< A node with this many parts takes no more of several fields,
  std::size_t fields;    ///< and one with this many, none of any field.
  std::size_t contexts;  ///< Past this many visits, what reaches a node returns to every caller.
};

/// The fields that a pass follows into a value: from the sources, and back from the sinks.
inline constexpr unsigned kSpreadDepth = 2;
inline constexpr unsigned kNeedDepth = 4;
/// For the gate, which crosses all that the sinks lead to. More closes hardly any more.
inline constexpr Precision kGatePrecision{.nested = 32, .fields = 128, .contexts = 64};
/// In a connected part with more edges than this, the gate's time and memory would be many times
/// those of the search, and it makes do with less.
inline constexpr std::size_t kEdgesOfLargePart = 600'000;
inline constexpr Precision kCoarseGatePrecision{.nested = 4, .fields = 16, .contexts = 16};
/// For the pass that guides the search, within the gate. More costs more than it spares the search.
inline constexpr Precision kGuidePrecision{.nested = 4, .fields = 16, .contexts = 32};

/// The demands that one task's search expands at one node: those on at most one field, on two, on
/// three, and on more; and widened ones. Real data is seldom deep, while a cycle makes ever deeper
/// demands.
inline constexpr std::array<std::uint32_t, 5> kRoom{1024, 256, 128, 64, 32};

/// In choosing what to expand next, a field of a demand counts as this many edges.
inline constexpr std::uint32_t kDepthCost = 2;
/// And this many edges that were taken count as one that is still to go. With none counted, dead
/// ends near a source would keep short flows waiting.
inline constexpr std::uint32_t kStepsPerEdge = 2;

/// Work is the number of edges that one task tries in one connected part of the graph. The search
/// starts with this much patience, and earns more for each sink and for each goal that gets its
/// source. Once that is spent, it gives up the goals that have met a crowded node, and all rooms
/// shrink by a factor.
inline constexpr std::size_t kPatience = 50'000;
inline constexpr std::size_t kPatiencePerSink = 100;
inline constexpr std::size_t kPatiencePerGoal = 40;
inline constexpr std::uint32_t kShrinkage = 16;

/// The work that goes into ruling out the goals that were given up. It succeeds soon or not at all.
inline constexpr std::size_t kWorkOnDoubts = 20'000;

/// The work that goes into finding further sources: this much, or what the goals have left of
/// kWorkOnSmallPart, which exhausts a small program.
inline constexpr std::size_t kWorkOnSmallPart = 100'000;
inline constexpr std::size_t kLeisure = 10'000;
inline constexpr std::size_t kLeisurePerGoal = 4;
/// A node with more edges is a hub, which would use up that work at once.
inline constexpr std::size_t kHubEdges = 64;

/// The last resort: about 150 MB of tables. What is left to do after this much work is undecided.
inline constexpr std::size_t kWork = 2'000'000;

/// A finding lists at most this many sources, and counts the rest.
inline constexpr unsigned kMaxSources = 5;

}  // namespace cocoa::analyser
