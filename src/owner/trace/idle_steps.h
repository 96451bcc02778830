#pragma once

#include "report/report.h"

namespace cocoa::owner {

/// A check takes effect, and a global leaves a function, where paths meet, which is often a line
/// such as `break;`. This moves what is told of such a line to the step before, in the files whose
/// code the report has.
void fold_idle_steps(report::Report& report);

}  // namespace cocoa::owner
