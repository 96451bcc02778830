// What identifies a finding from one run to the next. Baselines store these values, so the way in
// which they are computed must never change.
#pragma once

#include <string>
#include <vector>

#include "report/report.h"

namespace cocoa::report {

struct Fingerprint {
  std::string line;     ///< Of the task, the path and the sink's line. Twin lines share it.
  std::string context;  ///< Of the lines around the sink. Empty if the code is not at hand.
  std::string unique;   ///< `line`, a colon, and the finding's rank among its twins, from 1.
};

/// One for each finding, in order.
std::vector<Fingerprint> fingerprints(const Report& report);

}  // namespace cocoa::report
