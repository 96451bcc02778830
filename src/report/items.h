// The order in which people should read findings, and which of them read as one.
#pragma once

#include <cstddef>
#include <string>
#include <vector>

#include "report/report.h"

namespace cocoa::report {

/// Where a reader should look first: the handover if there is one, and else the sink.
const Location& lead_of(const Finding& finding);

/// The positions of the findings: open ones first, then by confidence, severity, task and place.
std::vector<std::size_t> ranking_of(const Report& report);

/// The findings of one task and status that share a cause. Most items have only one.
struct Item {
  std::vector<const Finding*> findings;  ///< By rank. Never empty.

  [[nodiscard]] const Finding& first() const { return *findings.front(); }
  [[nodiscard]] bool is_group() const { return findings.size() > 1; }
  /// The shared cause of a group, or the lead of a single finding.
  [[nodiscard]] const Location& place() const;
  /// "$_GET['id'] reaches 3 sinks".
  [[nodiscard]] std::string headline() const;
};

/// In the order of each item's first finding. They point into `report`.
std::vector<Item> items_of(const Report& report);

/// How many different sinks the open findings have, counting a sink once for each task.
std::size_t count_open_sinks(const Report& report);

}  // namespace cocoa::report
