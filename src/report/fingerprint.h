// What identifies a finding from one run to the next. Baselines store these values, so the way in
// which they are computed must never change.
#pragma once

#include <string>
#include <vector>

#include "report/listing.h"
#include "report/report.h"

namespace cocoa::report {

struct Identity {
  std::string lines;    ///< Of the task, and of paths and lines' text. Twin lines share it.
  std::string context;  ///< Of the lines around those. Empty if the code is not at hand.
};

struct Fingerprint {
  Identity sink;       ///< All the findings at one sink share it.
  Identity finding;    ///< Of the sink and the handover. Without a handover it equals `sink`.
  std::string unique;  ///< `finding.lines`, a colon, and the rank among twins, from 1.
};

/// One for each finding, in order.
std::vector<Fingerprint> fingerprints(const Report& report);

/// A digest of the nearest line of code on each side. Empty if the code is not at hand.
std::string context_of(const Listing& listing, const Location& location);

}  // namespace cocoa::report
