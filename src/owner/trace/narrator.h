// Tells a walk as a trace that a developer can act on.
#pragma once

#include "analyser/replay.h"
#include "owner/trace/atlas.h"
#include "report/report.h"
#include "rules/task.h"

namespace cocoa::owner {

/// The trace of a walk from `source` to the sink of `finding`.
report::Trace narrate(const analyser::Walk& walk, const rules::Task::Source& source,
                      const report::Finding& finding, const Atlas& atlas);

/// Where the program gets hold of the walk's data: at the source, or where the functions that only
/// fetch it have returned. One check there would close every flow from it. For stored data, it
/// is the write, and all that is read from the same storage shares it.
report::Cause cause_of(const analyser::Walk& walk, const rules::Task::Source& source,
                       const Atlas& atlas);

}  // namespace cocoa::owner
