// Decides which items of a table to expand, and learns where each one leads.
//
// A large program has far more items than can be visited, but a goal needs only one path. The goals
// are the sinks' values, and the values that callers hand toward them. The search has four steps:
//
// 1. It expands the items behind sinks that have no source yet, those on the shortest way first, as
//    A* does. A sink that nothing reaches is explored to the end, but no node may get crowded.
// 2. It does the same for the callers of the sinks that have a source.
// 3. It spends a little more work on all goals, to find their other sources.
// 4. Where crowding has left a goal open, it goes on with fields ignored, to rule it out if it can.
//
// Items are expanded in waves, and every decision is made for a whole wave from what earlier waves
// have left. So the outcome does not depend on the order of any list, nor on any number.
#pragma once

#include <array>
#include <cstdint>
#include <map>
#include <span>
#include <vector>

#include "analyser/limits.h"
#include "analyser/tabulation.h"

namespace cocoa::analyser {

/// What an item is known to lead to.
enum class Verdict : std::uint8_t {
  Nothing,
  Crowd,   ///< An item that found no room. Only a search that is under way says so.
  Doubt,   ///< A source once fields are ignored, or an item for which no work was left.
  Source,  ///< A source, by a path on which everything matches.
};

class Search {
 public:
  Search(Tabulation& table, std::size_t nodes) : table_(table), crowd_(nodes) {}

  /// Decides the sinks of one connected part of the graph, with about `work` edges tried for them
  /// at most, and as many for their callers.
  void run(std::span<const ItemId> sinks, std::size_t work);

  [[nodiscard]] Verdict verdict(ItemId id) const {
    return marks_[id].verdict == Verdict::Crowd ? Verdict::Nothing : marks_[id].verdict;
  }
  [[nodiscard]] bool is_goal(ItemId id) const { return marks_[id].is_goal; }

 private:
  enum class Progress : std::uint8_t { New, Crowded, Done };

  static constexpr std::uint16_t kFar = 60'000;
  struct Marks {
    std::uint32_t round = 0;     ///< The last in which a goal wanted it.
    std::uint16_t steps = kFar;  ///< From the nearest goal, by the links known when it was found.
    std::uint8_t depth = 0;
    std::uint8_t calls_left = 0;  ///< Above 0 while it is near enough to a sink to be handed over.
    bool is_exact = true;
    bool is_goal = false;
    Progress progress = Progress::New;
    Verdict verdict = Verdict::Nothing;
  };

  void start_step(std::size_t work);
  void add_goal(ItemId id);
  void enqueue(ItemId id);
  void pursue(Verdict sought);
  std::size_t gather();
  std::size_t want(ItemId id);
  void browse(std::size_t end);

  /// Returns the number of the first link that it has made.
  std::size_t work_on(std::vector<ItemId> wave);
  std::vector<ItemId> admit(std::vector<ItemId> wave, bool is_spent);
  void mark_new_items();
  void draw_near(ItemId id, unsigned calls_left);
  [[nodiscard]] unsigned calls_left_behind(const ItemLink& link) const;
  void conclude(ItemId id, Verdict verdict);

  Tabulation& table_;
  std::vector<std::array<std::uint16_t, kRoom.size()>> crowd_;  ///< By node.
  std::vector<Marks> marks_;

  std::vector<ItemId> goals_;
  std::size_t queued_near_ = 0;  ///< How many of those below are in the queue.
  std::vector<ItemId> near_;     ///< Items on the way to a goal that may still have to be expanded.
  std::size_t end_of_work_ = 0;
  std::size_t end_of_patience_ = 0;
  bool is_patient_ = true;
  Verdict sought_ = Verdict::Source;
  Verdict enough_ = Verdict::Source;  ///< A goal with this verdict is pursued no further.
  std::uint32_t round_ = 0;
  std::map<std::uint32_t, std::vector<ItemId>> queue_;  ///< The most promising first.
  std::vector<ItemId> pending_;
};

}  // namespace cocoa::analyser
