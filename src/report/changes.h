// Tells the flaws that a change adds from those that the code already had.
#pragma once

#include <cstddef>
#include <span>
#include <string>

#include "report/report.h"

namespace cocoa::report {

/// Drops the findings that `earlier` has too, and returns how many. A flaw stays the same flaw when
/// its lines move, its file is renamed or its lines are edited in place. A finding that has
/// gained a source is kept, with only the traces that are new.
///
/// `paths` are all of today's files, sorted. `report` has the code that its traces touch, and
/// `earlier` that of all its files. Both ran the same tasks.
std::size_t keep_added(Report& report, std::span<const std::string> paths, const Report& earlier);

}  // namespace cocoa::report
