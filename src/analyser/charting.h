#pragma once

#include <span>

#include "analyser/search.h"
#include "analyser/tabulation.h"
#include "flow/chart.h"

namespace cocoa::analyser {

/// The part of a finished search by which `starts`, whose states are items, reach sources that are
/// at least as sure as `least`. A start or a caller's argument that is less sure ends as undecided.
flow::Chart draw_chart(const Tabulation& table, const Search& search,
                       std::span<const flow::Chart::Start> starts, Verdict least);

}  // namespace cocoa::analyser
