// Answers in version 1 of a result, for grants that the first release made.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "flow/chart.h"
#include "flow/query.h"

namespace cocoa::analyser {

/// One alarm for each of the `places`, which are those of the starts. The two charts have the same
/// starts. One that is undecided in `exact` gets a widened witness from `widened`.
std::vector<flow::Alarm> alarms_of(const flow::Chart& exact, const flow::Chart& widened,
                                   std::span<const std::uint32_t> places);

}  // namespace cocoa::analyser
