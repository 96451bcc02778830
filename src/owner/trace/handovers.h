// Sorts the ways to one sink into flaws that each need a fix of their own.
//
// A walk outward from the sink, through the calls that lead to it, notes where the data is handed
// over. That is the outermost call whose caller holds the data itself, so that wrappers are looked
// through. But where a caller writes it into a statement or a tag, the fix belongs there, and its
// own callers make no further flaws. Text that another file composes is handed over in that file.
// The walk ends where the data comes out of a function, a global or shared state: all that lies
// behind such a step is one flaw with several sources.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "owner/trace/atlas.h"
#include "owner/trace/weighed_chart.h"
#include "rules/task.h"

namespace cocoa::owner {

struct Flaw {
  std::optional<dcfg::Position> handover;  ///< None if the data arrives in the sink's own function.
  /// The best first: one through each line that adds the data to a text, and one to each of the
  /// best sources. Empty if the search could not decide this handover.
  std::vector<flow::Witness> witnesses;
  std::size_t origins = 0;           ///< The sources that the witnesses lead to.
  std::size_t more_operands = 0;     ///< Such lines that have no witness.
  std::vector<std::uint32_t> exits;  ///< The states from which routes lead to all its sources.
};

/// `starts` are the chart's decided starts at one place, which is at `sink`.
std::vector<Flaw> flaws_at(dcfg::Position sink, std::span<const flow::Chart::Start> starts,
                           const WeighedChart& weighed, const rules::Task& task,
                           const Atlas& atlas);

}  // namespace cocoa::owner
